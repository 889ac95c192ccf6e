"""Each method's finding as a clause, with the site's own figures, and what would confirm it.

A clause states figures and classes, never a threshold, so it stays true under any rules.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from hazardrules.methods import planar
from hazardrules.methods.action import calls
from hazardrules.methods.action.facts import bounds
from hazardrules.methods.framework.dates import survey_days
from hazardrules.methods.framework.figures import (
    Figures,
    around,
    each_distinct,
    either,
    numerals,
    whole,
)
from hazardrules.methods.framework.subset import Texts
from hazardrules.model.arrays import Flags, falls_short
from hazardrules.model.working import plain
from hazardrules.rules.values import bits_of

USMP_RATING = " on the preliminary rating of the Unstable Slope Management Program (USMP)"
SSPC_NAME = "the slope stability probability classification (SSPC)"
_LONGEST_NOTE = 100
_KINDS = {"rock_slope": "slope", "debris_flow": "debris flow"}
_MOVEMENT = {
    "minor": "has moved only slightly",
    "steady_creep": "is creeping steadily",
    "yearly_event": "moves about once a year",
    "rapid": "is moving fast",
}
_DAMAGE = {
    "crack": "only cracking or slight debris on the road",
    **{
        f"{degree}_offset": f"{degree} offset or debris on the road"
        for degree in ("slight", "moderate", "severe")
    },
}
_AT_LEAST = {
    "act_now": "intolerable",
    "investigate": "above the tolerable limit",
    "plan_works": "at least near the tolerable limit",
}
_DITCH = {"none": "lack of catchment", "limited": "limited catchment"}


class Finding(NamedTuple):
    clause: Texts
    confirm: Texts | str  # what to do, where the action is to investigate


def site(say: Figures) -> Texts:
    """``this 12 m fill``"""
    soil_cut = say.are("site_kind", "landslide") & ~say.are("failure_type", "landslide")
    cut = say.are("slope_type", "cut") & (say.are("site_kind", "rock_slope") | soil_cut)
    kind = either(cut, "cut", either(soil_cut, "slope", say.word("site_kind", _KINDS)))
    by_length = say.are("failure_type", "landslide", "debris_flow")
    size = either(
        by_length,
        around("", say.amount("slope_length_m"), " wide "),
        around("", say.amount("slope_height_m"), " "),
    )
    return np.asarray("this " + size + kind)


def _leading_scores(say: Figures) -> Texts:
    """The two categories that score most."""
    size = around("", say.amount("block_size_m", 2), " blocks", "size of rock")
    mass = around("falls of ", say.amount("event_volume_m3"), "", size)
    by_mass = ~(say["event_volume_yd3"] / 3 < say["block_size_ft"])  # the RHRS's two exponents
    jointed = say.has("structural_condition") | say.has("structure_score")
    eroded = say.has("erosion_features") | say.has("erosion_features_score")
    phrases: dict[str, Texts | str] = {
        "rhrs_height": "height",
        "rhrs_ditch": either(
            say.are("ditch_effectiveness", *_DITCH),
            say.word("ditch_effectiveness", _DITCH),
            "ditch",
        ),
        "rhrs_vehicle_risk": around("traffic of ", whole(say["adt"]), " a day", "traffic"),
        "rhrs_sight_distance": around("", say.amount("sight_distance_m"), " ") + "sight distance",
        "rhrs_width": around("", say.amount("roadway_width_m"), " ") + "roadway",
        "rhrs_geology": either(
            jointed == eroded, "geology", either(jointed, "adverse joints", "differential erosion")
        ),
        "rhrs_block": either(by_mass, mass, size),
        "rhrs_climate": "climate",
        "rhrs_history": "history of falls",
    }
    scores = np.nan_to_num([say[name] for name in phrases])
    first, second = np.argsort(-scores, axis=0, kind="stable")[:2]
    texts = np.array([either(scores[0] >= 0, phrase) for phrase in phrases.values()])
    places = np.arange(len(say.rows))
    return np.asarray(texts[first, places] + " and " + texts[second, places])


def _rating(say: Figures) -> Finding:
    least, most = whole(say["rhrs_min"]), whole(say["rhrs_max"])
    total = either(say.has("rhrs_total"), least, least + " to " + most)
    worst = plain(say.context.evaluation.words("priority").words[0])
    open_band = either(say.are("rhrs_band_at_most", "worst"), f"possibly {worst}", "band open")
    band = either(say.are("priority", "undetermined"), open_band, say.word("priority"))
    clause = " scores " + total + " on the RHRS (" + band + "), chiefly for its "
    return Finding(site(say) + clause + _leading_scores(say), "")


def _risk(say: Figures) -> Finding:
    ratio, screened = say["risk_ratio"], say.are("risk_basis", "screening")
    rate = numerals(say["rockfalls_per_year"], 2)
    share = either(
        ratio > 1,
        either(ratio < 1.05, "just over", "about " + numerals(ratio, 2) + " times"),
        either(ratio > 0.95, "just within", "about " + numerals(100 * ratio, 2) + "% of"),
    )
    falls = either(
        screened,
        "judged from " + around("", say.word("rockfall_history"), " falls", "the history score"),
        either(
            say.are("risk_basis", "frequency"),
            "from " + rate + either(rate == "1", " fall", " falls") + " a year on the road",
            "by its event tree",
        ),
    )
    rated = " and " + say.word("ditch_effectiveness", {"none": "no"}) + " catchment"
    passing = " and " + numerals(say["reaching_road_pct"], 2) + "% of simulated rocks passing"
    by_rating = either(screened & say.has("ditch_effectiveness"), rated)
    leads = ~falls_short(say["reaching_road_high_pct"] / 100, say["share_by_simulation"])
    falls += either(screened & say.has("share_by_simulation") & leads, passing, by_rating)
    traffic = around(" with ", whole(say["adt"]), " vehicles a day")
    clause = site(say) + " puts the risk to life at " + share + " the tolerable limit"
    clause += " (" + falls + traffic + ")"
    confirm = either(
        screened,
        "count the falls that reach the road to confirm it",
        "check the number and size of the falls to confirm it",
    )
    return Finding(clause, confirm)


def _block(say: Figures) -> Finding:
    results = say.context.found(planar.METHOD).results
    plane, wedge = (
        np.asarray(results[f"{name}_max"], dtype=float)[say.rows]
        for name in ("factor_of_safety", "wedge_factor_of_safety")
    )
    is_wedge = np.nan_to_num(wedge, nan=np.inf) < np.nan_to_num(plane, nan=np.inf)
    dip = np.asarray(results["plane_dip_used_deg"], dtype=float)[say.rows]
    body = site(say) + either(is_wedge, " has a wedge that", " has a block that")
    plane_dip = either(is_wedge, "", around(" on its ", whole(dip), "° joint"))
    exact = np.where(is_wedge, say.has("wedge_factor_of_safety"), say.has("factor_of_safety"))
    factor = np.fmin(plane, wedge)
    figure = either(exact, "", "at most ") + each_distinct(factor.round(2), "{:.2f}".format)
    figure = either(np.isnan(factor), "", " (factor of safety " + figure + " under design loads)")
    still = say.are("fails_without_earthquake", "yes")
    classes = [bounds(say.context.evaluation, n)[0] for n in ("stability_class", "wedge_class")]
    slides = still | (np.maximum(*classes)[say.rows] >= planar.CLASSES[-2])
    fate = either(still | (factor < 1), " would slide", " is close to sliding") + plane_dip
    fate += either(still, " even with no earthquake")
    clause = either(slides, body + fate + figure, site(say) + " has joints that let it topple")
    confirm = either(
        slides,
        "test the strength of the joints and check the water in them",
        "check the face for leaning columns and open cracks behind the crest",
    )
    joint = say.context.found(planar.METHOD).doubtful_joint
    doubted, named = joint.fails[say.rows], joint.clauses(say.rows)
    lead = either(say.are("block_fails", "yes"), clause + ", and ", "on " + site(say) + ", ")
    return Finding(
        either(doubted, lead + named, clause),
        either(
            doubted & ~slides,
            "have a specialist check on the face whether the rock is free to move",
            confirm,
        ),
    )


def _quoted(note: str) -> str:
    note = " ".join(note.split()).rstrip(".")
    return note if len(note) <= _LONGEST_NOTE else note[:_LONGEST_NOTE].rpartition(" ")[0] + " …"


def quoted_notes(say: Figures) -> Texts:
    return around(' ("', each_distinct(say.text("notes"), _quoted), '")')


def _notes(say: Figures) -> Finding:
    clause = site(say) + " has a warning in its notes"
    clause += either(
        say.are("movement_noted", "yes") & ~say.has("movement_history"), "", quoted_notes(say)
    )
    return Finding(clause, "inspect it, and act at once if it could fail")


def _record(say: Figures) -> Finding:
    def some(name: str, one: str, several: str) -> Texts:
        return either(say[name] == 1, one, whole(say[name]) + " " + several)

    dated = ~np.isnat(survey_days(say.context.inventory.slopes))[say.rows]
    since = either(dated, " since it was surveyed")
    new = say["crashes_since_survey"] > 0
    failed = ~new & ~say.are("site_kind", "rock_slope") & (say["events_since_survey"] > 0)
    crashes = either(
        new,
        some("crashes_since_survey", "a crash", "crashes") + since,
        some("crashes_listed", "a crash", "crashes"),
    )
    events = " has had " + some("events_since_survey", "a failure", "failures") + since
    crashed, closed = say["crashes_listed"] > 0, say["closures_listed"] > 0
    closures = " has closed the road " + some("closures_listed", "once", "times")
    told = either(failed, events, either(crashed, " has caused " + crashes))
    told += either((told != "") & closed, " and") + either(closed, closures)
    many = say.are(calls.ANY_PERIOD, "act_now", "investigate")
    many |= say.are(calls.ANY_PERIOD, "plan_works") & (told == "")
    falls = " has had " + some(calls.AWAITING, "a fall", "falls") + " on the road, so that"
    falls += " its risk to life is " + say.word(calls.ANY_PERIOD, _AT_LEAST)
    falls += " however long the record ran"
    told += either((told != "") & many, " and") + either(many, falls)
    step = either(many, "record the dates that the record of falls covers", "rate it again")
    return Finding(site(say) + told, "inspect it, and " + step)


def _upkeep(say: Figures) -> Finding:
    scoured, patched = say.are("river_scour", "yes"), say.are("slide_maintenance", "every_year")
    signs = either(scoured, " is scoured at its toe") + either(scoured & patched, " and")
    signs += either(patched, " is patched or cleared every year")
    return Finding(site(say) + either(signs != "", signs, " needs frequent upkeep"), "")


def _movement(say: Figures) -> Finding:
    noted = site(say) + " is reported to be moving" + quoted_notes(say)
    flows = say.are("site_kind", "debris_flow") & say.are("moving_fast", "yes")
    rate = either(flows, "buries the road every year", say.word("movement_history", _MOVEMENT))
    return Finding(
        either(rate != "", site(say) + " " + rate, noted),
        either(
            rate != "",
            "monitor it and find the cause",
            "measure how fast it moves, and act at once if it is fast",
        ),
    )


def _usmp(say: Figures) -> Finding:
    score = either(say.has("usmp_preliminary"), "", "at least ")
    score += whole(say["usmp_preliminary_least"])
    band = either(say.are("usmp_band", "undetermined"), "", " (" + say.word("usmp_band") + ")")
    damage = around(", with ", say.word("slide_effects", _DAMAGE))
    clause = site(say) + " scores " + score + band + USMP_RATING + damage
    return Finding(clause, "have a geotechnical engineer find the cause")


def _specialist(say: Figures) -> Finding:
    volume = around("a fall of ", say.amount("demand_volume_m3", 2), "", "the mass that can fall")
    energy = around("a block with ", say.amount("demand_energy_kj", 2), "", "the design block")
    reasons: dict[str, tuple[Texts | str, str]] = {
        "landslide": (
            site(say) + " is beyond standard measures",
            "have a specialist find its slip surface and groundwater",
        ),
        "debris_flow": (
            site(say) + " is beyond standard measures",
            "have a specialist study its catchment and likely volume",
        ),
        "mass_fall": (
            volume + " is more than any ditch, fence or shed can take",
            "have a specialist investigate the mass",
        ),
        "huge_rock": (
            energy + " is more than any ditch, fence or ordinary shed can stop",
            "have a specialist find the loose blocks",
        ),
        "no_wall": (
            "no standard retaining wall stands or fits at " + site(say),
            "have a specialist design one",
        ),
    }
    sets = say.context.evaluation.word_sets("specialist_for_site")
    clause = "no standard measure is enough for " + site(say)
    confirm = either(clause != "", "refer it to a specialist")
    for word, (said, step) in reversed(reasons.items()):
        rows = sets.sure[say.rows] & bits_of(sets.words, [word]) != 0
        clause, confirm = either(rows, said, clause), either(rows, step, confirm)
    return Finding(clause, confirm)


def referral_is_told(say: Figures) -> Flags:
    """The only reasons for a specialist are those for which another finding speaks."""
    sets = say.context.evaluation.word_sets("specialist_for_site")
    told = bits_of(sets.words, ["doubtful_joint", "moving_ground", "weak_rock_mass"])
    sure = sets.sure[say.rows]
    return np.asarray((sure != 0) & (sure & told == sure))


def _sspc(say: Figures) -> Finding:
    chance = 100 * bounds(say.context.evaluation, "sspc_p_stable")[1][say.rows]
    figure = either(say.has("sspc_p_stable"), "only ", "at most ") + whole(np.floor(chance))
    return Finding(
        site(say)
        + " is "
        + either(chance < 1, "under 1", figure)
        + f"% likely to stand, by {SSPC_NAME}",
        "have a specialist check the rock mass and its joints",
    )


def _earthquake(say: Figures) -> Finding:
    classes = say.context.evaluation.words("seismic_susceptibility")
    least = np.full(len(say.rows), "", dtype=object)
    for word in reversed(classes.words):
        least[classes.may_be(word)[say.rows]] = plain(word)
    degree = least + either(say.has("seismic_susceptibility"), "", " or greater")
    return Finding(
        site(say) + " has " + degree + " susceptibility to rockfall in an earthquake (Keefer)",
        "check the rock's condition and the shaking expected here",
    )


_BUILT_IN: dict[str, Callable[[Figures], Finding]] = {
    calls.RATING: _rating,
    calls.RISK: _risk,
    calls.BLOCK: _block,
    calls.MOVEMENT: _movement,
    calls.USMP: _usmp,
    calls.SPECIALIST: _specialist,
    calls.SSPC: _sspc,
    calls.EARTHQUAKE: _earthquake,
    calls.RECORD: _record,
    calls.NOTES: _notes,
    calls.UPKEEP: _upkeep,
}


def finding(name: str, say: Figures) -> Finding:
    """An agency's own call is put in the words of the rule that fired."""
    if name in _BUILT_IN:
        return _BUILT_IN[name](say)
    run = say.context.evaluation.run_of(name)
    assert run is not None
    said = [(s.because or s.statement).rstrip(".") for s in run.rule_set.sources[run.step]]
    rules = np.array([*said, ""], dtype=object)[run.trace.fired[say.rows]]
    return Finding(
        f"the agency's rule for {plain(run.step)} applies" + around(" (", rules, ")"), ""
    )
