"""An assessment on one screen: what to do, where and why. The workbook has the rest."""

from collections.abc import Iterator
from itertools import groupby

from hazardrules.model.actions import Action
from hazardrules.model.results import Results
from hazardrules.model.working import counted
from hazardrules.reports.text.terminal import Line, rows_of
from hazardrules.reports.text.terms import key_to
from hazardrules.reports.view import plain_words, ratings, summary
from hazardrules.reports.view.actions import in_action_order
from hazardrules.reports.view.blocks import Phrase, Table
from hazardrules.reports.view.measures import SPECIALIST
from hazardrules.reports.view.ranking import places, ranking
from hazardrules.reports.view.slope_conclusion import conclusion
from hazardrules.reports.view.slope_head import slope_heads

_NAMED = 10
_FOR_A_SECOND_REASON = 3  # rows by which the screen may run over
_ASKED_FOR = ("ranked_by", "own_rating")  # figures that are there only if an option names them


def answer(results: Results, room: int) -> list[Line]:
    """Reasons are given for as many of the first sites as fit in `room` rows of a screen."""
    overview, slopes = summary.overview(results), counted(len(results.slopes), "slope")
    read = f"{results.run.input_name}: {slopes} ranked, {plain_words.problem_counts(results)}"
    notes: list[Line] = [f"Note: {note}" for note in results.run.notes]
    if assumed := results.run.options.get("--set"):
        notes.append(f"Note: Blanks were filled with assumed values: {assumed}.")
    caveats = summary.overrides_caveat(results), summary.model_caveat(results)
    notes += [f"Note: {caveat}" for caveat in caveats if caveat]
    if agreement := results.summary.agreement:
        notes.append(Phrase(agreement.sentence, lead="Your own rating:"))
    if len(results.slopes) == 1:
        [head] = slope_heads(results, [0])
        name = ", ".join(filter(None, (f"Slope {head.name}", head.place)))
        return _with_key([name, *conclusion(results, 0, head)], ["", read, *notes])

    tiles = overview.actions.values()
    top: list[Line] = [
        Phrase("", lead=overview.lead.title),
        f"Action: {', '.join(f'{tile.count:,} {tile.label.lower()}' for tile in tiles)}",
        _priorities(results),
        _tally("Risk to life", overview.grades),
    ]
    foot: list[Line] = ["", read, *notes]
    step = results.summary.next_step
    blanks: list[Line] = [Phrase(step.sentence, lead="To settle most blanks:")] if step else []
    if results.summary.coverage.mostly_incomplete:
        foot, blanks = [*foot, *blanks], []
    choices = [
        _with_key([*top, *sites], foot) for sites in _sites(in_action_order(results, _NAMED))
    ]
    *fuller, two, one = choices
    fewest = two if rows_of(two) <= room + _FOR_A_SECOND_REASON else one
    lines = next((each for each in fuller if rows_of(each) <= room), fewest)
    return [*lines, *blanks] if rows_of([*lines, *blanks]) <= room else lines


def _with_key(lines: list[Line], foot: list[Line]) -> list[Line]:
    text = " ".join(map(str, lines))
    key = key_to(text, spelt_in=text)
    return [*lines, *[key] * bool(key), *foot]


def _priorities(results: Results) -> str:
    return f"Rockfall Hazard Rating System (RHRS): {', '.join(ratings.band_counts(results))}"


def _tally(title: str, counts: Table) -> str:
    parts = (f"{n} {str(label)[0].lower()}{str(label)[1:]}" for label, n in counts.phrases())
    return f"{title}: {', '.join(parts)}"


def _sites(results: Results) -> Iterator[list[Line]]:
    """The first sites, each time with one fewer reason and one more bare name."""
    slopes, fields = results.slopes.iloc[:_NAMED], ranking(results, _NAMED).fields
    referred = slopes["specialist_reason"].notna().tolist()
    reasons: list[Line] = []
    names = []
    for row, place in enumerate(places(results, slopes)):
        said = {name: phrase for name, field in fields.items() if (phrase := field.phrase(row))}
        name, action = said["slope_id"].text, said["action"]
        texts = [f"({place})."] * bool(place) + [said["action_reason"].text]
        texts += [f"{fields[n].heading}: {said[n]}." for n in _ASKED_FOR if n in said]
        texts += [f"{SPECIALIST}."] * referred[row]
        lead = f"{row + 1}. {action.text}: slope {name}{'' if place else '.'}"
        reasons.append(Phrase(" ".join(texts), action.tone, lead=lead))
        names.append((action.text, name))
    unnamed = results.summary.actions[Action.ACT_NOW] - len(names)
    beyond = [f"{unnamed:,} more to act on now"] * (unnamed > 0)
    for count in range(len(reasons), 0, -1):
        groups = groupby(names[count:], key=lambda each: each[0])
        rest = [f"{', '.join(n for _, n in alike)} ({action.lower()})" for action, alike in groups]
        rest += beyond
        yield [*reasons[:count], *[f"Then {'; '.join(rest)}"] * bool(rest)]
