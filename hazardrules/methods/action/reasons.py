"""One sentence for each site: the finding that governs, and what to do or measure about it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from hazardrules.methods import risk
from hazardrules.methods.action import calls
from hazardrules.methods.action.calls import Call
from hazardrules.methods.action.facts import bounds
from hazardrules.methods.action.findings import (
    SSPC_NAME,
    USMP_RATING,
    finding,
    quoted_notes,
    referral_is_told,
    site,
)
from hazardrules.methods.framework.context import Context, joined
from hazardrules.methods.framework.figures import (
    Figures,
    around,
    either,
    spoken_lists,
    whole,
)
from hazardrules.methods.framework.subset import Texts
from hazardrules.model.actions import Action, FirstStep
from hazardrules.model.arrays import Flags, Integers
from hazardrules.rules import RuleBook

# Inputs that are taken together, or whose label would not read well in a sentence.
_SPOKEN = {
    "geology": ("structural_condition", "rock_friction", "erosion_features", "erosion_rate"),
    "climate": ("annual_precipitation_mm", "freezing"),
    "block size": ("block_size_m", "event_volume_m3"),
    "joint orientations": ("dip_direction_deg", "dip_deg"),
    "joint condition": ("roughness_large", "roughness_small", "infill", "karst"),
    "joint spacing": ("spacing_m",),
    "damage to the road": ("slide_effects",),
    "why it was overridden": ("override_reason",),
    "rate of movement": ("movement_history",),
    "the dates that the record of falls covers": ("record_start", "record_end"),
    "the state of the fissures": ("fissures_open", "fissures_close", "joints_wet"),
    "the rock's weathering and strength": ("intensely_weathered", "poorly_indurated"),
}
# A row that lacks most of one of these is asked for it by one name. `action_missing` has them all.
_TOGETHER = {
    "traffic and road data": ("adt", "speed_limit_kmh", "sight_distance_m", "roadway_width_m"),
    "a field rating of the face and ditch": (
        *("ditch_effectiveness", "structural_condition", "block_size_m", "water_on_slope"),
    ),
}
_FEWEST_TOGETHER = 3
# These only refine a block's energy, so a sentence asks for its size first.
_AFTER_BLOCK_SIZE = ("overhang", "slope_surface")
_OPEN = {
    calls.RISK: "the risk to life could be too high",
    calls.BLOCK: "a block could slide or topple",
    calls.SSPC: f"{SSPC_NAME} could find it unstable",
    calls.EARTHQUAKE: "it could be highly susceptible to earthquakes",
    calls.USMP: "the Unstable Slope Management Program (USMP) could rate it poor",
    calls.SPECIALIST: "standard measures might not be enough",
    calls.UNREAD: "part of its row could not be read",
    calls.HISTORY: "no risk figure allows for its history of falls past the ditch",
    calls.STRUCTURE: "its joints or the crack behind its crest have not been checked for sliding",
    calls.NO_HISTORY: "that counts a lack of records as few falls",
    calls.UNAPPLIED: "a geologist has entered an override",
    calls.RECORD: "its record of events puts the rating in doubt",
}
_DOUBTS = {
    calls.BLOCK: "check the joints that its warnings say could fail",
    calls.RISK: "count the falls that reach the road for longer",
    calls.HISTORY: "check the count of falls against the rater's history",
    calls.SPECIALIST: "check its size of fall and its room against the measures",
    calls.RECORD: "check the size of its falls and any crash or closure, and rate it again",
}
# For a site to act on now. No crew is sent to scale below rock that may fail as a mass.
_FIRST_STEPS = {
    calls.MOVEMENT: FirstStep.MONITOR,
    calls.BLOCK: FirstStep.CHECK_FACE,
    calls.SSPC: FirstStep.CHECK_FACE,
    calls.SPECIALIST: FirstStep.SPECIALIST,
}


def spoken(book: RuleBook, name: str) -> str:
    """An input as a sentence names it."""
    own = book.columns[name].spoken
    return next((phrase for phrase, names in _SPOKEN.items() if name in names), own)


def _in_brief(book: RuleBook, blank: dict[str, Flags]) -> dict[str, Flags]:
    together: dict[str, Flags] = {}
    for phrase, names in _TOGETHER.items():
        parts = [said for name in names if (said := spoken(book, name)) in blank]
        if parts:
            together[phrase] = np.sum([blank[each] for each in parts], axis=0) >= _FEWEST_TOGETHER
            blank = blank | {each: blank[each] & ~together[phrase] for each in parts}
    return together | blank


@dataclass(frozen=True)
class Reasons:
    context: Context
    calls: Sequence[Call]
    actions: Integers  # as computed
    lacking: Mapping[str, Flags]  # the inputs that could make the action more pressing
    known: Integers  # RHRS categories
    categories: int

    def sentences(self) -> Texts:
        said = np.empty(len(self.actions), dtype=object)
        for rows, say in (
            (self.actions > Action.SURVEY, self._found),
            (self.actions == Action.SURVEY, self._open),
            (self.actions == Action.ROUTINE, self._sound),
        ):
            if rows.any():
                texts = say(Figures(self.context, np.flatnonzero(rows)))
                said[rows] = [f"{text[0].upper()}{text[1:]}." for text in texts.tolist()]
        return said

    def _to_record(self, say: Figures) -> Texts:
        """What would settle the action: cells to correct, and measurements to make."""
        book, size = self.context.evaluation.book, len(say.rows)
        unread: list[dict[str, Flags]] = []
        blank: list[dict[str, Flags]] = []
        for name, rows in self.lacking.items():
            if name in self.context.inventory.slopes.refused:
                refused = self.context.unreadable(name)
                unread.append({book.columns[name].label.lower(): (rows & refused)[say.rows]})
                rows = rows & ~refused
            if name in _AFTER_BLOCK_SIZE:
                rows = rows & ~self.lacking.get("block_size_m", np.False_)
            blank.append({spoken(book, name): rows[say.rows]})
        correct = around("correct the entry for ", spoken_lists(joined(*unread), size))
        record = around("record ", spoken_lists(_in_brief(book, joined(*blank)), size))
        return np.asarray(correct + either((correct != "") & (record != ""), ", and ") + record)

    def _found(self, say: Figures) -> Texts:
        """The first finding that calls for the action, and the next most telling one."""
        first, second, confirm = np.full((3, len(say.rows)), "", dtype=object)
        actions = self.actions[say.rows]
        levels = np.array([call.least[say.rows] for call in self.calls])
        specialist = [call.name for call in self.calls].index(calls.SPECIALIST)
        # Such a referral follows from another finding, which says more.
        told = referral_is_told(say) & ((levels >= Action.INVESTIGATE).sum(axis=0) > 1)
        levels[specialist, told] = Action.ROUTINE
        leader = np.argmax(levels == actions, axis=0)
        # What has happened is told before all else, and otherwise only a like call.
        seen = np.array([[call.name in (calls.MOVEMENT, calls.RECORD)] for call in self.calls])
        telling = levels >= np.minimum(actions, Action.INVESTIGATE)
        weight = (levels + len(Action) * seen) * (telling | (seen & (levels > Action.SURVEY)))
        weight[leader, np.arange(len(actions))] = 0
        follower = np.where(weight.any(axis=0), weight.argmax(axis=0), -1)
        for texts, chosen in ((first, leader), (second, follower)):
            for place in np.unique(chosen[chosen >= 0]).tolist():
                at = np.flatnonzero(chosen == place)
                some = Figures(self.context, say.rows[at])
                texts[at], step = finding(self.calls[place].name, some)
                confirm[at] = either(confirm[at] == "", step, confirm[at])
        record = self._to_record(say)
        rating_open = (self._call(calls.RATING).least[say.rows] == actions) & (record != "")
        confirm = either(rating_open | (confirm == ""), record, confirm)
        step = either(
            actions == Action.INVESTIGATE,
            around("; ", confirm),
            either(actions == Action.PLAN_WORKS, around("; it could be worse, so ", record)),
        )
        step = either(actions == Action.ACT_NOW, self._first_step(say), step)
        subject = site(say)
        again = [
            text.replace(name, "it", 1) if name in lead else text
            for lead, text, name in zip(first, second, subject, strict=True)
        ]
        return np.asarray(first + around(", and ", np.array(again, dtype=object)) + step)

    def _first_step(self, say: Figures) -> Texts:
        """What to do before any measure is designed, by the gravest thing that was found."""
        step = either(say.has("rockfall_site"), FirstStep.SCALE.value, FirstStep.ENGINEER.value)
        for name, said in reversed(_FIRST_STEPS.items()):
            step = either(self._call(name).least[say.rows] >= Action.INVESTIGATE, said.value, step)
        return step

    def _open(self, say: Figures) -> Texts:
        least, most = whole(say["rhrs_min"]), whole(say["rhrs_max"])
        known = self.known[say.rows]
        rated = "rated on " + whole(known.astype(float)) + f" of {self.categories} categories, "
        unrated = rated + site(say) + " could score " + least + " to " + most + " on the RHRS"
        unrated += either(known > 0, around(" (estimate ", whole(say["rhrs_estimate"]), ")"))
        doubt, step = np.full((2, len(say.rows)), "", dtype=object)
        for call in reversed(self.calls):
            rows = call.action[say.rows] == Action.SURVEY
            clause = _OPEN.get(call.name, "another of the rules could call for action")
            if call.name == calls.MOVEMENT:
                clause = "nothing shows whether it is moving"
            elif call.name == calls.RISK:  # a block in doubt keeps the risk open too
                rows = rows & (self._call(calls.BLOCK).action[say.rows] != Action.SURVEY)
            doubt = either(rows, clause, doubt)
            step = either(rows, _DOUBTS.get(call.name, "see its warnings and notes"), step)
        rockfall = say.has("rockfall_site")
        low = site(say) + " scores " + self._total(say) + " on the RHRS, but " + doubt
        # Length and traffic alone can rate a slide poor, which the reader sees beside this.
        poor = site(say) + " is already poor" + USMP_RATING + ", but too little is known of it"
        slide = either(say.are("usmp_band", "poor"), poor, "too little is known of " + site(say))
        slide += " to tell whether it threatens the road"
        slide_open = (self._call(calls.USMP).action[say.rows] == Action.SURVEY) & ~rockfall
        lead = either(
            self._call(calls.RATING).action[say.rows] == Action.SURVEY,
            unrated,
            either(
                rockfall,
                low,
                either(slide_open, slide, site(say) + " shows little damage, but " + doubt),
            ),
        )
        block, record = self._call(calls.BLOCK), self._to_record(say)
        # A doubtful joint leaves the block open though nothing is blank.
        doubtful = block.action == Action.SURVEY
        doubtful &= ~np.any([np.zeros_like(doubtful), *block.lacking.values()], axis=0)
        record += either(doubtful[say.rows] & (record != ""), ", and " + _DOUBTS[calls.BLOCK])
        return np.asarray(lead + around("; ", record, otherwise="; " + step))

    def _sound(self, say: Figures) -> Texts:
        graded = self.context.found(risk.METHOD).verdicts.grades[say.rows] > 0
        low = say.are("risk_grade", "low")
        rock = site(say) + " scores " + self._total(say) + " on the RHRS"
        rock += " (" + say.word("priority") + ")"
        rock += either(
            low,
            ", and its risk to life is low",
            either(
                graded,
                "",
                ", and no method calls for action, though its risk to life has no figure",
            ),
        )
        most = whole(bounds(self.context.evaluation, "usmp_preliminary")[1][say.rows])
        slide = site(say) + " shows only minor movement and damage, and scores "
        slide += either(say.has("usmp_preliminary"), "", "at most ") + most + USMP_RATING
        book, assumed = self.context.evaluation.book, self.context.inventory.slopes.assumed
        taken = joined(*({spoken(book, name): rows[say.rows]} for name, rows in assumed.items()))
        given = around(", given the values assumed for ", spoken_lists(taken, len(say.rows)))
        moves = say.are("movement_noted", "yes")
        given += either(
            moves, "; check the recorded movement against its notes" + quoted_notes(say)
        )
        return np.asarray(either(say.has("rockfall_site"), rock, slide) + given)

    def _total(self, say: Figures) -> Texts:
        return np.asarray(either(say.has("rhrs_total"), "", "at most ") + whole(say["rhrs_max"]))

    def _call(self, name: str) -> Call:
        return next(call for call in self.calls if call.name == name)
