"""The workbook's pages to read: the answer, what stands behind it, and the contents."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from hazardrules.model.actions import Action
from hazardrules.model.results import Results
from hazardrules.reports.view import fn_chart, plain_words, sites, summary
from hazardrules.reports.view.blocks import (
    Block,
    Chart,
    Document,
    Field,
    Notes,
    Table,
    TableSet,
    Tiles,
)
from hazardrules.reports.view.district.confidence import known_shares
from hazardrules.reports.view.plain_words import SPELT_OUT
from hazardrules.reports.view.site_lists import also_act_now, worst_sites

CONTENTS = "Contents"
_MOST_MISSING = 14
_LONGEST_NOTE, _LONGEST_ASSUMED = 600, 200
_HOW_TO_UNHIDE = (
    "A link cannot open a hidden sheet. Right-click any sheet's tab, choose Unhide in Excel or Show"
    " Sheet in LibreOffice, and pick the name. A sheet prints only while it shows. If there is"
    " a sheet named Chart data, it holds only the points of the charts."
)
_TERMS = {
    "RHRS": f"{SPELT_OUT['RHRS']}. A higher total is more hazardous.",
    "USMP": f"{SPELT_OUT['USMP']}, by which fills and slides are rated.",
    "SSPC": f"{SPELT_OUT['SSPC']}.",
    "F-N": "Frequency (F) of accidents against the number (N) of deaths in each.",
}


def first_pages(results: Results, overview: summary.Overview, most: int) -> Iterator[Document]:
    """The answer with the first `most` sites, and then with one fewer each time."""
    tiles = [t if t.count else replace(t, tone="unknown") for t in overview.tiles.tiles]
    top: list[Block] = [summary.graded_lead(results)]
    top += [Tiles("", tiles)] if len(results.slopes) > 1 else []
    shares = known_shares(results)
    known = [Field.of("What is known", [*shares]), Field.of("Sites", [*shares.values()])]
    foot: list[list[Block]] = [
        [Table(known, "How sure we are", widths=(44, 16))],
        [Notes("Cautions", _bullets(_cautions(results)))],
    ]
    subtitle = f"{overview.subtitle}. {sites.methods_line(results.slopes).phrase}"
    for count in range(min(len(results.slopes), most), 0, -1):
        goes_on = bool((results.actions[count:] > Action.ROUTINE).any())
        rest = f"{also_act_now(results, count)} {'The Actions sheet goes on from here.' * goes_on}"
        answer = [*top, worst_sites(results, count), Notes("", [rest.strip()])]
        yield Document("Summary", summary.TITLE, subtitle, [[answer], foot], fit_one_page=True)


def _cautions(results: Results) -> list[str]:
    assumed = plain_words.shortened(results.run.options.get("--set", ""), _LONGEST_ASSUMED)
    errors = int((results.problems["severity"] == "error").sum())
    return [
        f"Blanks were filled with assumed values: {assumed}." * bool(assumed),
        summary.overrides_caveat(results),
        summary.model_caveat(results),
        "A blank is never taken as safe; filling it may raise an action."
        * bool(results.slopes["action_missing"].notna().any()),
        "A value in error counts as missing; see the Problems sheet." * bool(errors),
        "Measures are preliminary, for an engineer to confirm." * bool(len(results.works)),
        "See Findings for the notes, and Contents for the detail.",
    ]


def findings(results: Results, overview: summary.Overview) -> Document:
    unrated = overview.unrated
    if (more := len(unrated) - _MOST_MISSING) > 0:
        caption = f"{unrated.caption} The Ranking sheet has {more} more."
        unrated = replace(unrated.take(slice(_MOST_MISSING)), caption=caption)
    counts = [overview.priorities, overview.figures], [overview.grades, unrated]
    rows: list[list[list[Block]]] = [[[t for t in each if len(t)] for each in counts]]
    if results.slopes["risk_basis"].notna().any():
        chart = fn_chart.sampled_chart(results)
        if isinstance(chart, Chart):
            chart = replace(chart, title="Frequency against number of deaths (F-N)")
        rows.append([[chart]])
    if notes := overview.notes.notes:
        rows.append([[replace(overview.notes, notes=_bullets(notes))]])
    return Document("Findings", "What stands behind the answer", "", rows)


def contents(sheets: Sequence[TableSet | Document]) -> Document:
    """The sheets must have the names that their tabs will have."""

    def listed(hidden: bool, title: str, caption: str) -> Table:
        some = [each for each in sheets if each.hidden == hidden]
        names = Field.of("Sheet", [each.name for each in some], names_sheets=not hidden)
        holds = Field.of("What it holds", [each.about or each.title for each in some])
        return Table([names, holds], title, caption, widths=(26, 100))

    terms = [Field.of("Term", [*_TERMS]), Field.of("Stands for", [*_TERMS.values()])]
    tables = [
        listed(False, "Sheets that show", "Select a name to go to its sheet."),
        listed(True, "Further detail, on hidden sheets", _HOW_TO_UNHIDE),
        Table(terms, "Abbreviations", widths=(26, 100)),
    ]
    subtitle = "A column that is empty in every row is left out. An empty cell is never zero."
    return Document(CONTENTS, CONTENTS, subtitle, [[tables]])


def _bullets(notes: Sequence[str]) -> list[str]:
    return [f"•  {plain_words.shortened(note, _LONGEST_NOTE)}" for note in notes if note]
