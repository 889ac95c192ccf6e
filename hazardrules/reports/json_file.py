"""All the results as JSON, with a line for each row of each table."""

import json
import math
from collections.abc import Iterator
from functools import lru_cache, partial
from typing import Any, BinaryIO

import pandas as pd

from hazardrules.model.results import RESULTS_FORMAT, Results, RuleSetRecord
from hazardrules.model.working import Source
from hazardrules.reports.values import (
    COMPUTED_DIGITS,
    as_json,
    iso_text,
    slope_digits,
    spelt_rows,
    write_texts,
)

_encode = json.JSONEncoder(ensure_ascii=False, default=vars).encode


def write(results: Results, file: BinaryIO) -> None:
    write_texts(_document(results), file)


def _document(results: Results) -> Iterator[str]:
    tables = {
        "slopes": results.slopes,
        "corridors": results.corridors,
        "works": results.works,
        "problems": results.problems,
    }
    tables |= {key: each.frame for key, each in results.listings.items() if key not in tables}
    members = (f" {as_json(key)}: {_of_run(value)}" for key, value in _run(results).items())
    yield '{\n"run": {\n' + ",\n".join(members) + "\n}"
    for key, frame in tables.items():
        yield f",\n{as_json(key)}: ["
        yield from _records(frame, slope_digits(results) if key == "slopes" else None)
        yield "\n]"
    yield "\n}\n"


def _of_run(value: object) -> str:
    """A long list has a line for each item."""
    if isinstance(value, list | tuple) and value and not isinstance(value[0], str):
        return "[\n  " + ",\n  ".join(map(_item, value)) + "\n ]"
    return _encode(value)


def _item(value: object) -> str:
    return _of_the_rules(value) if isinstance(value, Source | RuleSetRecord) else _encode(value)


# A service writes the same few hundred in every answer.
_of_the_rules = lru_cache(maxsize=4096)(_encode)


def _run(results: Results) -> dict[str, Any]:
    run = results.run
    return {
        "format": RESULTS_FORMAT,
        **vars(run),
        "started": run.started.isoformat(),
        "input_names": results.input_names,
        "result_names": results.result_names,
        # A figure's cautions travel with it.
        "notes": [*run.notes, *results.summary.notes],
        **({"agreement": vars(agreement)} if (agreement := results.summary.agreement) else {}),
        **({"next_step": step.sentence} if (step := results.summary.next_step) else {}),
    }


def _records(frame: pd.DataFrame, digits: list[int] | None) -> Iterator[str]:
    if not len(frame):
        return
    pairs = zip(frame.columns.tolist(), digits or [COMPUTED_DIGITS] * frame.shape[1], strict=True)
    spellings = [partial(_member, as_json(str(name)), count) for name, count in pairs]
    for batch, rows in enumerate(spelt_rows(frame, spellings)):
        yield (",\n{" if batch else "\n{") + "},\n{".join(map(", ".join, rows)) + "}"


def _member(key: str, digits: int, value: object) -> str:
    if isinstance(value, float):
        return f"{key}: {value + 0.0:.{digits}g}" if math.isfinite(value) else f"{key}: null"
    if value is None or isinstance(value, int):
        return f"{key}: {'null' if value is None else str(value).lower()}"
    return f"{key}: {as_json(iso_text(value))}"
