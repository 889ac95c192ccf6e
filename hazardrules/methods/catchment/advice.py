"""One sentence on the toe of each rockfall slope. It never offers what the works rules rule out."""

import numpy as np

from hazardrules.methods import action, planar, sizing, works
from hazardrules.methods.framework.catalogue import works_steps
from hazardrules.methods.framework.context import Context, Findings
from hazardrules.methods.framework.figures import Figures, around, each_distinct, either
from hazardrules.methods.framework.subset import Texts
from hazardrules.model.actions import Action
from hazardrules.model.arrays import Flags
from hazardrules.model.working import Entry, Section
from hazardrules.rules.values import bits_of

RESULT = "catchment_measure"
_DITCH, _FENCE, _MESHES = "catch_ditch", "catch_fence", ("catch_wire_net", "anchor_wire_net")
_STEPS = ("width_of_need", "depth_of_need", "ditch_lacks")
_BLOCK = "capacity_block_m"
_DIGITS = 2
_OPTIONAL = "Optional, as this site needs only routine maintenance. "


def advise(context: Context) -> Findings:
    """Where the room is known, the recommended measures stand; only their ditch is spelt out."""
    evaluation, table = context.evaluation, context.found(works.METHOD).table
    dug = np.zeros(evaluation.size, dtype=bool)
    is_built = (table["work"].array == _DITCH) & (table["role"].array != "alternative")
    dug[table["row"].to_numpy()[is_built]] = True
    open_room = evaluation["roadside_space_m"].blank & _open(context, _DITCH)
    advised = (
        (open_room | (dug & ~evaluation["ditch_width_m"].blank))
        & evaluation.words("rock_falls").are("yes")
        & evaluation.words("rock_to_stop").may_be("yes")
        & ~context.found(planar.METHOD).block_fails.surely  # digging would undercut the block
    )
    said = np.full(evaluation.size, None)
    if not advised.any():
        return Findings({RESULT: said})
    said[advised] = _sentences(Figures(context, np.flatnonzero(advised)))
    label, others = evaluation.book.columns[RESULT].label, evaluation.book.producers.keys() - _STEPS

    def explain(row: int) -> list[Section]:
        if not advised[row]:
            return []
        steps = context.explainer.entries(["ditch_lacks"], row, skip=others)
        return [Section("The existing ditch", (*steps, Entry(label, said[row])))]

    return Findings({RESULT: said}, explain, evaluation.sources(["ditch_lacks"], advised))


def _open(context: Context, work: str) -> Flags:
    """The rows on which a work is not surely forbidden, and not surely beyond its capacity."""
    evaluation, demand = context.evaluation, context.found(sizing.METHOD).demand
    barred = demand.beyond(demand.catalogue.codes.index(work))[0]
    steps = evaluation.book.once(works_steps, lambda: works_steps(evaluation, demand.catalogue))
    for output in (name for step in steps if step.forbids for name in step.roles):
        sets = evaluation.word_sets(output)
        if work in sets.words:
            barred = barred | (sets.sure & bits_of(sets.words, [work]) != 0)
    return ~barred


def _mesh(say: Figures) -> Texts:
    """With the largest block that any mesh holds, where the blanks allow a larger one."""
    demand = say.context.found(sizing.METHOD).demand
    places = (demand.catalogue.codes.index(work) for work in _MESHES)
    largest = max(dict(demand.limits_of(place)).get(_BLOCK, np.inf) for place in places)
    limit = say.amount("block_size_m", _DIGITS, np.full(len(say.rows), largest))
    doubted = demand.over(_BLOCK, largest)[1][say.rows] & np.isfinite(largest)
    is_open = np.any([_open(say.context, work) for work in _MESHES], axis=0)[say.rows]
    return either(is_open, "mesh" + either(doubted, " for blocks up to " + limit))


def _otherwise(say: Figures) -> Texts:
    """What serves where a ditch cannot be dug."""
    fence = _open(say.context, _FENCE)[say.rows] & ~say.are("fence_at_ditch", "no_answer")
    space = around(" if ", say.amount("fence_space_m", _DIGITS), " is free at the toe")
    back, mesh = either(say.are("fence_at_ditch", "serves"), "", space), _mesh(say)
    both = either(back == "", "a fence or " + mesh, mesh + ", or a fence" + back)
    alone = either(
        fence, "a fence" + back, either(mesh != "", mesh, "a specially designed barrier")
    )
    return either(fence & (mesh != ""), both, alone)


def _sentences(say: Figures) -> Texts:
    wide, deep, by = (
        say.amount(name, _DIGITS, up=True)
        for name in ("design_ditch_width_m", "design_ditch_depth_m", "widen_ditch_by_m")
    )
    simulated = "simulated_ditch_width_m"
    wide = either(say.has(simulated), say.amount(simulated, _DIGITS, up=True), wide)
    other = _otherwise(say)
    if_room = either(say.has("roadside_space_m"), "", " if there is room; otherwise " + other)
    depth = either(
        say["ditch_depth_m"] >= say["design_ditch_depth_m"], "", " and " + deep + " deep"
    )
    blank = either(say.has("slope_height_m"), "angle", "height")
    blank = either(
        say.has("slope_height_m") | say.has("slope_angle_deg"), blank, "height and angle"
    )
    doubted = say.are("rated_ditch", "limited", "none")
    by_lack = {
        "no_size": "Measure the slope's " + blank + " to size a ditch, and dig it" + if_room,
        "unmeasured": "Make the ditch " + wide + " wide and " + deep + " deep" + if_room,
        "width": either(
            say["ditch_width_m"] == 0,
            "Dig a ditch " + wide + " wide and " + deep + " deep" + if_room,
            "Widen the ditch by " + by + " (to " + wide + " wide" + depth + ")" + if_room,
        ),
        "depth": "The ditch is wide enough; deepen it to " + deep + ", or add " + other,
        "perhaps_depth": "The ditch is wide enough; deepen it to " + deep + " if it is shallower",
        "nothing": either(
            doubted,
            "The ditch is large enough but is rated poorly; remove what launches rock, or add "
            + other,
            "The ditch is large enough for this slope; keep it clear",
        ),
    }
    said = np.full(len(say.rows), "", dtype=object)
    for word, texts in by_lack.items():
        said = either(say.are("ditch_lacks", word), texts, said)
    routine = say.context.found(action.METHOD).actions[say.rows] == Action.ROUTINE
    optional = routine & (doubted | ~say.are("ditch_lacks", "nothing"))
    said[optional] = _OPTIONAL + said[optional]
    first = either(say.has("block_size_m"), "the rock's energy", "the block size")
    check = " Check " + first + " first, as a ditch alone may not stop the rock."
    said = said + "." + either(say.has("within_ditch_capacity"), "", check)
    return each_distinct(said, str)  # slopes with one sentence share its memory
