"""What a report's first page says."""

from collections import Counter
from dataclasses import dataclass
from typing import Any, cast

import numpy as np

from hazardrules.model.actions import Action
from hazardrules.model.results import Part, Results
from hazardrules.model.verdicts import Grade, Outcome
from hazardrules.model.working import counted
from hazardrules.reports.values import distinct
from hazardrules.reports.view import plain_words, ratings
from hazardrules.reports.view.actions import ACTIONS, MEANINGS
from hazardrules.reports.view.blocks import Field, Lead, Notes, Phrase, Table, Tile, Tiles
from hazardrules.reports.view.verdicts import (
    OUTCOMES,
    RISK_TO_LIFE,
    STANDINGS,
    UNDETERMINED,
    grade_field,
)

TITLE = "Slope hazard ranking"
_NOT_SAFE = "Even a low grade does not show safety."
_MOST_NAMED, _LONGEST_NAME = 3, 24
_OPEN = OUTCOMES[Outcome.PARTLY_JUDGED].text, OUTCOMES[Outcome.NO_FIGURE].text
_CALLS = {
    Action.ACT_NOW: "act now at {}",
    Action.INVESTIGATE: "investigate {}",
    Action.PLAN_WORKS: "plan mitigation at {}",
    Action.SURVEY: "survey {}",
}


@dataclass(frozen=True)
class Overview:
    """A count of none is left out wherever blanks could be hiding some."""

    subtitle: str
    lead: Lead
    actions: dict[Action, Tile]
    priorities: Table  # each a label and a count of slopes, as are the next three
    grades: Table
    figures: Table
    unrated: Table
    notes: Notes

    @property
    def tiles(self) -> Tiles:
        return Tiles("", list(self.actions.values()))


def overview(results: Results) -> Overview:
    run, summary = results.run, results.summary
    counts = [(label, count) for label, count in summary.counts.items() if count]
    parts = frozenset(row for row, (_, count) in enumerate(counts) if isinstance(count, Part))
    settled = summary.next_step is None and not summary.actions[Action.SURVEY]
    grades = _grades(results)
    return Overview(
        f"{run.input_name}: {counted(len(results.slopes), 'slope')}, assessed on"
        f" {run.started.day} {run.started:%B %Y},"
        f" with {plain_words.problem_counts(results)} in the input",
        _lead(results, _over_the_limit(results, grades)),
        {
            action: Tile(words.text, count, words.tone or "unknown", MEANINGS[action])
            for action, words in ACTIONS.items()
            if (count := summary.actions[action]) or settled
        },
        _priorities(results),
        grades,
        _counts("Key figures", "Finding", counts, parts=parts),
        _unrated(results),
        _notes(results),
    )


def model_caveat(results: Results) -> str:
    """For a report that has no room for the notes, which say it in full."""
    if not results.slopes["risk_basis"].isin([plain_words.SCREENING, "frequency"]).any():
        return ""
    uniform = results.run.options.get("--risk-model") == "uniform"
    fault = "ignores the size of the rock" if uniform else "is fitted to a few observed totals"
    return f"The risk model {fault} and is not validated. {_NOT_SAFE}"


def overrides_caveat(results: Results) -> str:
    """A site that was overridden downwards leaves the first page, so it is named there."""
    codes, words = distinct(results.slopes["computed_action"])
    computed = np.array([Action[word.upper()] for word in words])[codes]
    rows = results.action_order[(results.actions < computed)[results.action_order]]
    if not len(rows):
        return ""
    rows = rows[np.argsort(-computed[rows], kind="stable")]
    named = [
        f"{plain_words.shortened(str(results.slopes['slope_id'].iloc[row]), _LONGEST_NAME)}"
        f" (by the rules, {ACTIONS[Action(int(computed[row]))].text.lower()})"
        for row in rows[:_MOST_NAMED]
    ]
    more = f" and {len(rows) - len(named):,} more" * (len(rows) > len(named))
    return f"The geologist lowered the action at {', '.join(named)}{more}."


def open_questions(results: Results) -> list[Phrase]:
    """How the agency's own rating agrees, and the next step."""
    agreement, step = results.summary.agreement, results.summary.next_step
    return [
        *([Phrase(agreement.sentence, lead="Your own rating:")] if agreement else ()),
        *([Phrase(step.sentence, lead="To settle most blanks:")] if step else ()),
    ]


def graded_lead(results: Results) -> Lead:
    """The answer with the count of every grade, for a page that has no table of them."""
    grades = _grades(results)
    said = ", ".join(
        f"{n:,} {str(grade).lower()}"
        for grade, n in zip(*(f.values for f in grades.fields), strict=True)
    )
    if len(results.slopes) == 1:
        said = str(grades.fields[0].found[0]).lower()
    unknown = results.verdicts.are(Outcome.NO_FIGURE)
    text = f"{said}." + " No figure does not mean no risk." * bool(unknown.any())
    if unknown.all():
        return _lead(
            results, [Phrase(grades.caption, lead="The risk to life cannot yet be judged.")]
        )
    return _lead(results, [Phrase(text, lead=f"{RISK_TO_LIFE}:")])


def _lead(results: Results, of_risk: list[Phrase]) -> Lead:
    summary = results.summary
    counts = [(words, n) for action, words in _CALLS.items() if (n := summary.actions[action])]
    calls = [words.format(counted(count, "site")) for words, count in counts[:1]]
    calls += [words.format(f"{count:,} more") for words, count in counts[1:2]]
    title = f"{plain_words.capitalised(', and '.join(calls) or 'routine upkeep is enough')}."
    sentences = [*of_risk, *reversed(open_questions(results))]
    if (coverage := summary.coverage).mostly_incomplete:
        rated = f"Rated on {coverage.categories_known} of {coverage.categories} categories."
        if len(results.slopes) == 1 or not calls:
            return Lead(f"{rated} {title}", sentences)
        is_urgent = summary.actions[Action.ACT_NOW]
        title = f"{title} {rated}" if is_urgent else f"{rated} Inspect these first."
    return Lead(title, sentences)


def _over_the_limit(results: Results, grades: Table) -> list[Phrase]:
    """Of slopes only. A road is over the limit for its length alone, which is no headline."""
    verdicts = results.verdicts
    failed = verdicts.are(Outcome.INTOLERABLE)
    probable = failed & (verdicts.grades == Grade.PROBABLY_INTOLERABLE)
    by_grade = dict(zip(*(each.values for each in grades.fields), strict=True))
    counts = {
        "intolerable": (failed & ~probable).sum(),
        "probably intolerable": probable.sum(),
        "not fully judged": sum(cast(int, by_grade.get(each, 0)) for each in _OPEN),
    }
    said = ", ".join(f"{count:,} {words}" for words, count in counts.items() if count)
    return [Phrase(f"{said}.", lead=f"{RISK_TO_LIFE}:")] if failed.any() else []


def _priorities(results: Results) -> Table:
    is_slide = ratings.slides(results.slopes)
    found = Counter(results.slopes["priority"][~is_slide].tolist())
    rows = [
        (plain_words.spoken(band), found[band])
        for band in results.summary.bands
        if found[band] or not (found[UNDETERMINED] or band == UNDETERMINED or is_slide.all())
    ]
    rows += [("Fills or slides (rated by USMP)", int(is_slide.sum()))] * int(is_slide.any())
    caption = "RHRS is one of the methods behind the action."
    return _counts("Slopes by RHRS priority", "Priority", rows, caption=caption)


def _grades(results: Results) -> Table:
    field = grade_field(results.verdicts, bare=True)
    found = dict(zip(field.found, np.bincount(field.codes).tolist(), strict=True))
    rows = [(each.text, found[each.text]) for each in STANDINGS if each.text in found]
    unknown = results.verdicts.are(Outcome.NO_FIGURE)
    lacking = "No slope has a risk figure" if unknown.all() else "Some have no figure"
    caption = f"{lacking}, which does not mean no risk." if unknown.any() else _NOT_SAFE
    return _counts("Slopes by risk to life", "Grade", rows, caption=caption)


def _counts(title: str, heading: str, rows: list[tuple[str, int]], **more: Any) -> Table:
    labels, counts = [label for label, _ in rows], [count for _, count in rows]
    return Table([Field.of(heading, labels), Field.of("Slopes", counts, shown_as=0)], title, **more)


def _unrated(results: Results) -> Table:
    summary = results.summary
    rows = [(results.columns[name].label, n) for name, n in summary.missing_fields.items()]
    is_slide = ratings.slides(results.slopes)
    rock = int((results.slopes["priority"][~is_slide] == UNDETERMINED).sum())
    slides = int(results.slopes["usmp_total"][is_slide].isna().sum())
    left = {
        f"{counted(rock, 'slope')} undetermined": rock,
        f"{slides:,} of the fills and slides partly rated": slides,
    }
    said = " and ".join(words for words, count in left.items() if count)
    caption = f"These blanks leave {said}, which does not mean safe." * bool(said)
    return _counts(
        "What could not be rated, and why",
        "Missing input",
        rows,
        caption=caption if rows else "",
        if_empty="No blank keeps a slope from being rated."
        if summary.bands.get(UNDETERMINED)
        else "Every slope has a priority.",
    )


def _notes(results: Results) -> Notes:
    run = results.run
    notes = list(dict.fromkeys([*results.summary.notes, *run.notes]))
    if "--set" in run.options:
        notes.insert(0, f"Blanks were filled with assumed values: {run.options['--set']}.")
    if run.rests_on:
        notes.append(
            f"The results rest on {counted(len(run.rests_on), 'rule')} reconstructed,"
            " assumed or set by the agency, which the record of the run lists."
        )
    return Notes("Notes", notes)
