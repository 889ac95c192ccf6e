"""What each method calls for at each site, at the best and at the worst values of its blanks."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from hazardrules.methods import keefer, kinematics, planar, rating, risk, sspc, trajectory
from hazardrules.methods.action.facts import band_with_constant_falls
from hazardrules.methods.framework.context import Context, Findings, Method, joined
from hazardrules.methods.framework.subset import Joints, recorded
from hazardrules.model.actions import Action
from hazardrules.model.arrays import Flags, Integers
from hazardrules.model.results import LIST_SEPARATOR
from hazardrules.rules import Evaluation
from hazardrules.rules.values import Numbers, Words

PREFIX = "action_by_"  # how the name of an output that calls for an action begins
# In the order in which their findings lead a reason. An agency's own calls follow them.
RATING, MOVEMENT, BLOCK, RISK, SPECIALIST, USMP, SSPC, EARTHQUAKE = (
    PREFIX + name
    for name in ("rating", "movement", "block", "risk", "specialist", "usmp", "sspc", "earthquake")
)
RECORD, NOTES, HISTORY, STRUCTURE, UPKEEP = (
    PREFIX + name for name in ("record", "notes", "history", "structure", "upkeep")
)
# These have no rule, and can call only for a survey: cells that were written and not understood, a
# history of `no_data`, and an override that could not be applied.
UNRULED = UNREAD, NO_HISTORY, UNAPPLIED = "unread", "no_history", "unapplied"
OVERRIDE, REASON = "action_override", "override_reason"
ANY_PERIOD, AWAITING = "least_call_of_any_period", "falls_awaiting_period"
LONGEST = "action_record", "longest_record_years"
_BEGINS_RISK = ("adt", "speed_limit_kmh")
_TREE = ("p_trigger", "p_rockfall", "p_vehicle", "p_fatal")
# A cell in one of these groups, or one of these cells, may hide what a method would object to.
_TELLING_GROUPS = ("RHRS", "Rater's own score", "Traffic", "Climate", "Risk", "USMP")
_TELLING_OF_ROCK = ("Keefer", "Planar sliding", "SSPC")
_TELLING = (
    *("failure_type", "slope_type", "ground", "wall_height_m"),
    *("slope_height_m", "slope_angle_deg"),  # an angle that is out of range may be an overhang
)

Lacking = dict[str, Flags]


@dataclass(frozen=True)
class Call:
    """One method's call at each site, as values of `Action`."""

    name: str
    applies: Flags  # elsewhere the method was not begun, and calls for nothing
    least: Integers  # whatever the blanks are
    most: Integers  # with the blanks at their worst
    lacking: Lacking  # the inputs that keep the two apart

    @cached_property
    def action(self) -> Integers:
        return np.maximum(self.least, np.minimum(self.most, Action.SURVEY)).astype(np.int8)

    def could_exceed(self, actions: Integers) -> Flags:
        """Where its blanks could lead to more than this action, or are why it is to survey."""
        surveyed = (actions == Action.SURVEY) & (self.action == Action.SURVEY)
        return np.asarray((self.most > actions) | surveyed)


def every_call(context: Context) -> list[Call]:
    evaluation = context.evaluation
    rock, rockfall = context.found(rating.METHOD).rock_slope, ~evaluation["rockfall_site"].blank
    values = context.inventory.slopes.values
    jointed = (Joints.of(context).count > 0) | recorded(values, "plane_dip_deg")
    keefer_begun = _has(context, keefer.METHOD, "seismic_susceptibility_max")
    sspc_begun = _has(context, sspc.METHOD, "sspc_missing", "sspc_note", "sspc_p_stable_max")
    stability = _has(context, planar.METHOD, "planar_missing", "planar_note", "stability_class_max")
    stability |= context.found(planar.METHOD).block_fails.possibly
    moves = recorded(values, "movement_history") | evaluation.words("movement_noted").are("yes")
    block, at_risk = _block(context, jointed | (rock & stability)), _risk(context, rockfall)
    calls = [
        _rating(evaluation, rockfall),
        _call(evaluation, MOVEMENT, ~rock | moves),
        block,
        at_risk,
        _call(evaluation, SPECIALIST, True, _specialist_lacks(context)),
        _usmp(context, rock),
        _call(evaluation, SSPC, sspc_begun, _listed(context, sspc.METHOD, "sspc_missing")),
        _call(evaluation, EARTHQUAKE, keefer_begun & rockfall),
        _record(context, recorded(values, "events_since_survey"), at_risk),
        _call(evaluation, NOTES, evaluation.words("danger_noted").are("yes"), {}),
        _history(evaluation, rockfall, at_risk.applies),
        _structure(evaluation, rock & ~block.applies),
        _call(evaluation, UPKEEP, ~rock, {}),
    ]
    calls += _agency_calls(context, {call.name for call in calls})
    return [*calls, _no_history(context, rockfall), _unread(context, rockfall), _unapplied(context)]


def levels(words: Words) -> tuple[Integers, Integers]:
    """The mildest and the most pressing action that each row's word might be."""
    known, ranks = {action.word: action for action in Action}, [Action.ACT_NOW]
    for word in words.words:  # one that an agency has added stands with the one before it
        ranks.append(known.get(word, ranks[-1]))
    which, options = pd.factorize(words.options)
    open_to = [[v for bit, v in enumerate(ranks[1:]) if each >> bit & 1] for each in options]
    least, most = (np.array([end(each) for each in open_to], np.int8) for end in (min, max))
    return least[which], most[which]


def _call(
    evaluation: Evaluation, name: str, applies: Flags | bool, lacking: Lacking | None = None
) -> Call:
    if evaluation.book.columns[name].type != "word":
        file = evaluation.book.producers[name][0].file
        raise file.fault(("outputs", name), "a call for an action needs the actions as its 'words'")
    applies = np.broadcast_to(applies, evaluation.size)
    if not applies.any():
        nothing = np.zeros(evaluation.size, dtype=np.int8)
        return Call(name, applies, nothing, nothing, {})
    least, most = (each * applies for each in levels(evaluation.words(name)))
    return Call(name, applies, least, most, evaluation.needs(name) if lacking is None else lacking)


def _has(context: Context, method: Method[Findings], *names: str) -> Flags:
    results = context.found(method).results
    return np.asarray(np.any([pd.notna(np.asarray(results[name])) for name in names], axis=0))


def _listed(context: Context, method: Method[Findings], name: str) -> Lacking:
    """A method's column of missing inputs, as the rows that lack each."""
    which, lists = pd.factorize(np.asarray(context.found(method).results[name]))
    names = [each.split(LIST_SEPARATOR) for each in lists]
    every = dict.fromkeys(name for each in names for name in each)
    return {name: np.array([*(name in each for each in names), False])[which] for name in every}


def _rating(evaluation: Evaluation, rockfall: Flags) -> Call:
    """The rule sees both bounds, so it is told here that the upper one's band could be reached."""
    call = _call(evaluation, RATING, rockfall, evaluation.needs("rhrs_total"))
    lower, upper = (evaluation.words(f"rhrs_band_at_{end}") for end in ("least", "most"))
    most = _rated_at(evaluation, upper) * (rockfall & (lower.codes != upper.codes))
    return replace(call, most=np.maximum(call.most, most))


def _rated_at(evaluation: Evaluation, band: Words) -> Integers:
    at_worst = Evaluation(evaluation.book, evaluation.table, evaluation.engine)
    at_worst.supply("rhrs_band_at_least", band)
    at_worst.supply("rhrs_band_at_most", band)
    return levels(at_worst.words(RATING))[1]


def _no_history(context: Context, rockfall: Flags) -> Call:
    """The RHRS scores a lack of records as few falls, but they could be constant."""
    evaluation = context.evaluation
    rows = rockfall & evaluation.words("rockfall_history").are("no_data")
    rows &= evaluation["history_score"].blank
    most: Integers = np.zeros(evaluation.size, dtype=np.int8)
    if rows.any():
        band = band_with_constant_falls(evaluation)
        rows &= band.codes != evaluation.words("rhrs_band_at_most").codes
        most = _rated_at(evaluation, band) * rows
    return Call(NO_HISTORY, rows, np.zeros_like(most), most, {"rockfall_history": rows})


def _unapplied(context: Context) -> Call:
    """A geologist who asked for more, however carelessly, is not answered with routine."""
    chosen, unread = context.evaluation.words(OVERRIDE), context.unreadable(OVERRIDE)
    bare = ~chosen.blank & ~recorded(context.inventory.slopes.values, REASON)
    most = (levels(chosen)[1] * (bare | unread)).astype(np.int8)
    return Call(UNAPPLIED, most > 0, np.zeros_like(most), most, {OVERRIDE: unread, REASON: bare})


def _block(context: Context, applies: Flags) -> Call:
    """Joints that could not be tested leave a block open, though no strength was ever given."""
    untested = _listed(context, kinematics.METHOD, "kinematics_missing")
    lacking = joined(_listed(context, planar.METHOD, "planar_missing"), untested)
    call = _call(context.evaluation, BLOCK, applies, lacking)
    doubted = _has(context, kinematics.METHOD, "kinematics_missing")
    return replace(call, most=np.where(doubted, Action.ACT_NOW, call.most))


def _history(evaluation: Evaluation, rockfall: Flags, risk_begun: Flags) -> Call:
    """Where the risk has no figure or rests on something else, it has not weighed the history."""
    counted = evaluation.words("risk_basis").are("frequency")
    tree = ~evaluation["p_trigger"].blank | ~evaluation["p_rockfall"].blank
    lacking = dict.fromkeys(_BEGINS_RISK, ~risk_begun)
    lacking["rockfalls_per_year"] = tree & evaluation["rockfalls_per_year"].blank
    lacking["rockfall_history"] = evaluation["falls_for_screening"].blank
    lacking["ditch_effectiveness"] = evaluation["share_for_screening"].blank
    return _call(evaluation, HISTORY, rockfall & (counted | tree | ~risk_begun), lacking)


def _structure(evaluation: Evaluation, unanalysed: Flags) -> Call:
    """Joints that are not rated are asked for before any analysis of them."""
    call = _call(evaluation, STRUCTURE, unanalysed, {})
    found = call.least > Action.ROUTINE
    lacking = {name: found & evaluation[name].blank for name in ("plane_dip_deg", "friction_deg")}
    lacking["structural_condition"] = ~found & evaluation["rhrs_structure"].blank
    lacking["rock_friction"] = ~found & evaluation["rhrs_friction"].blank
    return replace(call, lacking=lacking)


def _specialist_lacks(context: Context) -> Lacking:
    reasons = (n for n in context.evaluation.book.producers if n.startswith("specialist_for_"))
    return joined(*map(context.evaluation.needs, reasons))


def _usmp(context: Context, rock: Flags) -> Call:
    evaluation, inputs = context.evaluation, context.evaluation.book.tables["slopes"]
    own = (name for name, column in inputs.items() if column.group == "USMP")
    applies = ~rock | recorded(context.inventory.slopes.values, *own)
    call = _call(evaluation, USMP, applies, evaluation.needs("usmp_preliminary"))
    unrated = applies & ~rock & evaluation["slide_effects"].blank
    return replace(call, most=np.where(unrated, Action.INVESTIGATE, call.most))


def _risk(context: Context, rockfall: Flags) -> Call:
    """Traffic or speed begins it at a rock slope, and a count or a probability at any site."""
    evaluation, values = context.evaluation, context.inventory.slopes.values
    found = context.found(risk.METHOD)
    exposed = recorded(values, *_BEGINS_RISK, "queue_hours_per_day")
    exposed |= evaluation["rhrs_vehicle_risk"].blank
    begun = (rockfall & exposed) | recorded(values, "rockfalls_per_year", *_TREE) | found.uncounted
    tree = recorded(values, *_TREE[:2])
    screened = ~evaluation.words("risk_basis").are("frequency", "event_tree")
    worst: dict[str, tuple[Flags, float | str]] = {
        "ditch_effectiveness": (screened & evaluation["share_for_screening"].blank, "none"),
        "rockfall_history": (screened & evaluation["falls_for_screening"].blank, "constant"),
        "sight_distance_m": (evaluation.words("sight_assumed").are("yes"), 0),
        **{name: (tree & evaluation[name].blank, 1) for name in _TREE},
    }
    no_figure = evaluation["risk_grade"].blank | evaluation["individual_risk"].blank
    lacking = {name: rows for name, (rows, _) in worst.items()}
    lacking |= {name: no_figure & evaluation[name].blank for name in _BEGINS_RISK}
    lacking["block_size_m"] = evaluation.words("size_assumed").are("yes")
    # An event at a fill or slide is no reason to ask about its rock.
    of_rock = rockfall | recorded(values, "rockfalls_per_year", *_TREE)
    lacking = {name: rows & of_rock for name, rows in lacking.items()}
    lacking |= dict.fromkeys(("record_start", "record_end"), found.uncounted)
    unsimulated = found.verdicts.not_simulated
    to_simulate = context.found(trajectory.METHOD).lacking
    lacking = joined(lacking, {name: blank & unsimulated for name, blank in to_simulate.items()})
    worst["share_by_simulation"] = (unsimulated, 1)
    call = _call(evaluation, RISK, begun, lacking)
    # A risk that is only too little known is settled by its worst case.
    call = replace(call, least=call.least * (call.least > Action.SURVEY))
    rows = np.flatnonzero(begun & np.any([rows for rows, _ in worst.values()], axis=0))
    most = call.most.copy()
    if len(rows):
        most[rows] = _risk_at_worst(context, rows, worst)
    unbounded = begun & (lacking["block_size_m"] | found.uncounted)
    return replace(call, most=np.where(unbounded, Action.ACT_NOW, np.maximum(most, call.least)))


def _risk_at_worst(
    context: Context, rows: Integers, worst: Mapping[str, tuple[Flags, float | str]]
) -> Integers:
    whole = context.evaluation
    slopes = whole.of_rows(rows)
    for name, (blank, value) in worst.items():
        if isinstance(value, str):
            given = whole.words(name)
            codes = np.where(blank, given.words.index(value), given.codes)[rows]
            slopes.supply(name, Words.from_codes(given.words, codes))
        else:
            slopes.supply(name, Numbers(np.where(blank, value, whole.numbers(name))[rows]))
    return _risk_levels(context, slopes, rows)[1]


def _risk_levels(context: Context, slopes: Evaluation, rows: Integers) -> tuple[Integers, Integers]:
    risk.verdicts_of(slopes, context.found(risk.METHOD).verdicts.take(rows).caveats())
    return levels(slopes.words(RISK))


def _record(context: Context, listed: Flags, at_risk: Call) -> Call:
    """Falls with no period call for no less than they would over the longest one."""
    whole = context.evaluation
    if listed.any():
        least = np.full(whole.size, Action.ROUTINE, dtype=np.int8)
        if len(rows := np.flatnonzero(whole.numbers(AWAITING) > 0)):
            longest, _ = whole.constant(*LONGEST)
            if not longest > 0:
                file = whole.book.rule_sets[LONGEST[0]].file
                raise file.fault(("constants", LONGEST[1]), "it must be more than 0")
            slopes = whole.of_rows(rows)
            for name, values in risk.least_rates(context, rows, longest).items():
                slopes.supply(name, Numbers(values))
            least[rows] = _risk_levels(context, slopes, rows)[0]
            least[least <= at_risk.least] = Action.ROUTINE  # or the reason would say it twice
        words = tuple(whole.book.columns[ANY_PERIOD].words)
        codes = np.array([words.index(each.word) for each in Action], dtype=np.int8)
        whole.supply(ANY_PERIOD, Words.from_codes(words, codes[least]))
    return _call(whole, RECORD, listed, {})


def _agency_calls(context: Context, built_in: set[str]) -> Iterator[Call]:
    """Each is begun by any value that its table reads."""
    evaluation = context.evaluation
    for name, (rule_set, step) in evaluation.book.producers.items():
        if name.startswith(PREFIX) and name not in built_in:
            reads = [n for n in rule_set.spec.steps[step].reads if n in rule_set.bindings]
            unread = [context.unreadable(rule_set.bindings[n].declared.name) for n in reads]
            yield _call(evaluation, name, np.any([context.any_given(reads), *unread], axis=0))


def _unread(context: Context, rockfall: Flags) -> Call:
    """A refused cell that no bound allows for could have held anything."""
    evaluation, inputs = context.evaluation, context.evaluation.book.tables["slopes"]
    lacking: Lacking = {}
    for name in context.inventory.slopes.refused.keys() & inputs.keys():
        group = inputs[name].group
        if group in (*_TELLING_GROUPS, *_TELLING_OF_ROCK) or name in _TELLING:
            bounded = evaluation.needs("rhrs_total").get(name, np.False_)
            applies = rockfall if group in ("RHRS", "Keefer") else np.True_
            lacking[name] = context.unreadable(name) & ~bounded & applies
    rows = np.any([np.zeros(evaluation.size, dtype=bool), *lacking.values()], axis=0)
    most = np.where(rows, Action.ACT_NOW, Action.ROUTINE).astype(np.int8)
    return Call(UNREAD, rows, np.zeros_like(most), most, lacking)
