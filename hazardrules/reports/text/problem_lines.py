"""Problems as lines of text, with one cause on many rows as one line."""

import re
from collections.abc import Callable, Hashable, Iterator
from typing import NamedTuple

import pandas as pd

from hazardrules.model.problems import Problem
from hazardrules.reports.view.blocks import Phrase, Tone
from hazardrules.reports.view.plain_words import printable

_ADDRESS = re.compile(r"([A-Z]+)(\d+)")


class Brevity(NamedTuple):
    alone: int  # a cause with no more cells than this has a line for each
    cells: int  # how many more cells, or runs of cells, the one line of any other cause names
    every_error: bool = False  # whether that line names all the cells of an error


def problem_line(severity: str, message: str) -> Phrase:
    tone: Tone = "alert" if severity == "error" else "warning"
    return Phrase(printable(message), tone, lead=f"{severity}:")


def problem_lines(problems: pd.DataFrame, brevity: Brevity) -> Iterator[Phrase]:
    for group in _grouped(problems, lambda each: (each.code, each.column)):
        if len(group) <= brevity.alone:
            yield from (problem_line(each.severity, str(each)) for each in group)
            continue
        first, *rest = group
        cells = [*_ranges([each.cell for each in rest if each.cell])]
        if len(cells) > brevity.cells and not (brevity.every_error and first.severity == "error"):
            cells[brevity.cells :] = ["..."]
        named = f": {', '.join(cells)}" if cells else ""
        yield problem_line(first.severity, f"{first} (and {len(rest):,} more like it{named})")


def full_lines(problems: pd.DataFrame) -> Iterator[Phrase]:
    """Every message once, with all the cells to which it applies."""
    for group in _grouped(problems, lambda each: each.message):
        first = group[0]
        cells = ", ".join(_ranges([each.cell for each in group if each.cell]))
        place = "!".join(filter(None, (first.sheet, cells)))
        yield problem_line(first.severity, ": ".join(filter(None, (place, first.message))))


def _grouped(problems: pd.DataFrame, cause: Callable[[Problem], Hashable]) -> list[list[Problem]]:
    """Errors come first, and otherwise the order is kept."""
    groups: dict[Hashable, list[Problem]] = {}
    for row in problems.to_numpy().tolist():
        problem = Problem(*row)
        groups.setdefault((problem.severity, problem.sheet, cause(problem)), []).append(problem)
    return sorted(groups.values(), key=lambda group: group[0].severity != "error")


def _ranges(cells: list[str]) -> Iterator[str]:
    """K2, K3 and K4 as ``K2:K4``."""
    runs: list[list[str]] = []
    below = None
    for cell in cells:
        if cell == below:
            runs[-1][1:] = [cell]
        else:
            runs.append([cell])
        match = _ADDRESS.fullmatch(cell)
        below = f"{match[1]}{int(match[2]) + 1}" if match else None
    return map(":".join, runs)
