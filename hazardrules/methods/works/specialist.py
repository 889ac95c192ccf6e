"""The slopes for which nothing in the catalogue will do, and why."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from hazardrules.methods import planar
from hazardrules.methods.framework.context import Context, name_lists, yes_no
from hazardrules.model.arrays import Flags
from hazardrules.model.working import Entry, Section, Source
from hazardrules.rules import Evaluation
from hazardrules.rules.steps.decisions import DecisionTrace
from hazardrules.rules.values import Numbers

LABEL = "Needs a specialist"
COUNT = "Slopes that need a specialist"
_OUTPUT = "specialist_for_"  # how the name of an output that gives reasons begins


@dataclass(frozen=True)
class Referrals:
    outputs: list[str]
    reasons: dict[Source, Flags]  # each rule that gives a reason, with its rows
    needed: Flags
    undecided: Flags

    @classmethod
    def find(cls, evaluation: Evaluation) -> "Referrals":
        outputs = [name for name in evaluation.book.producers if name.startswith(_OUTPUT)]
        reasons = {}
        needed, possible = np.zeros((2, evaluation.size), dtype=bool)
        for name in outputs:
            run = evaluation.run_of(name)
            if evaluation.book.columns[name].type != "words":
                file = evaluation.book.producers[name][0].file
                raise file.fault(("outputs", name), "reasons for a specialist need 'type: words'")
            assert run is not None
            trace = run.trace
            assert isinstance(trace, DecisionTrace)
            found = evaluation.word_sets(name)
            needed |= found.sure != 0
            possible |= found.possible != 0
            for rule, source in enumerate(run.rule_set.sources[run.step]):
                # A reason may hold by one rule or another, so that neither must fire.
                rows = trace.may_fire[trace.pattern, rule]
                rows &= found.sure & trace.decision.results[name][rule] != 0
                if rows.any():
                    reasons[source] = rows
        return cls(outputs, reasons, needed, possible & ~needed)

    def column(self) -> pd.arrays.BooleanArray:
        return pd.arrays.BooleanArray(self.needed, self.undecided)

    def sentences(self, stability: planar.Stability) -> NDArray[np.object_]:
        said: dict[str, Flags] = {}
        for source, rows in self.reasons.items():
            text = source.because or source.statement
            said[text] = said.get(text, False) | rows
        sentences = np.array(name_lists(said, len(self.needed), " "))
        jointed = np.flatnonzero(stability.doubtful_joint.fails & self.needed)
        named = [f"{c[0].upper()}{c[1:]}. " for c in stability.doubtful_joint.clauses(jointed)]
        sentences[jointed] = np.array(named, dtype=object) + sentences[jointed]
        return sentences

    def lacking(self, context: Context) -> dict[str, Flags]:
        """The blank inputs that leave the answer open."""
        return context.evaluation.needs_on((name, self.undecided) for name in self.outputs)

    def explain(self, row: int) -> list[Section]:
        if self.undecided[row]:
            note = "The blanks leave it open whether the standard measures are enough here."
            return [Section("Specialist", notes=(note,))]
        sources = tuple(source for source, rows in self.reasons.items() if rows[row])
        if not sources:
            return []
        note = "The measures that follow do not make this site safe by themselves."
        return [Section("Specialist", (Entry(LABEL, "yes", sources=sources),), (note,))]


def supply_stability(evaluation: Evaluation, stability: planar.Stability) -> None:
    """Tell the rules each slope's class, so that one never analysed differs from one left open,
    and the force that would hold it."""
    force = np.full(evaluation.size, np.nan)
    for offer in stability.offers:
        for figure in offer.size:
            if figure.unit == "kn_m":
                force = np.fmax(force, np.where(offer.rows, figure.values, np.nan))
    evaluation.supply("holding_force_kn_m", Numbers(force))
    evaluation.supply("doubtful_joint_fails", yes_no(stability.doubtful_joint.fails))
    classes = evaluation["stability_class"]
    assert isinstance(classes, Numbers)
    known = Numbers.between(*classes.within(0, 0))
    evaluation.supply("known_stability_class", known, ["stability_class"])
