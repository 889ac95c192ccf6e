"""Merges proposals into one package a slope, leaving out whatever is or might be forbidden."""

from collections.abc import Sequence

import numpy as np

from hazardrules.methods.framework.catalogue import Catalogue, WorksStep
from hazardrules.methods.works.proposals import ABSENT, ALTERNATIVE, MAIN, Proposal
from hazardrules.model.arrays import Flags, Integers, some
from hazardrules.model.working import Source
from hazardrules.rules import Evaluation
from hazardrules.rules.values import by_word

_PLACES = 128  # room for one proposal's order of preference


class Package:
    """The matrices are by work of the catalogue, then slope."""

    def __init__(
        self, catalogue: Catalogue, prohibitions: Sequence[WorksStep], evaluation: Evaluation
    ) -> None:
        self.catalogue = catalogue
        shape = (len(catalogue.codes), evaluation.size)
        self.role = np.full(shape, ABSENT, dtype=np.int8)
        self.place = np.zeros(shape, dtype=np.int16)
        self.source = np.zeros(shape, dtype=np.int16)
        self.sources: list[Source] = []
        self.proposed = np.zeros(shape, dtype=bool)  # for some value of the blanks, at least
        self.forbidden = np.zeros(shape, dtype=bool)
        self.doubtful = np.zeros(shape, dtype=bool)  # forbidden for some value of the blanks
        self.may_lead = np.zeros(shape, dtype=bool)
        self._added = 0
        for step in prohibitions:
            for output in step.roles:
                sets = evaluation.word_sets(output)
                for work, rows in by_word(sets.words, sets.sure):
                    self.forbidden[self.index(work)] |= rows
                for work, rows in by_word(sets.words, sets.possible):
                    self.doubtful[self.index(work)] |= rows

    def index(self, work: str) -> int:
        return self.catalogue.codes.index(work)

    def add(self, proposal: Proposal) -> None:
        """A work that is proposed twice keeps its stronger role."""
        if some(proposal.possible) or some(proposal.role != ABSENT):
            self._merge(proposal)
        self.sources += proposal.sources
        self._added += 1

    def _merge(self, proposal: Proposal) -> None:
        works = [self.index(work) for work in proposal.works]
        role = np.where(self.doubtful[works], ABSENT, proposal.role).astype(np.int8)
        # A shed is the last resort, so it leads only once every other stand-in has been tried.
        sheds = np.array([self.catalogue.families[work] == "shed" for work in works], dtype=bool)
        _promote(proposal, role, ~sheds)
        source = np.where(role < proposal.role, proposal.promoted_source, proposal.source)
        unled = ((proposal.role == proposal.lead) & (role == ABSENT)).any(axis=0)
        source = np.where(unled & (role == ALTERNATIVE), proposal.unled_source, source)
        for own in np.flatnonzero((proposal.possible | (role != ABSENT)).any(axis=1)).tolist():
            work = works[own]
            rows = np.flatnonzero(role[own] < self.role[work])
            self.role[work, rows] = role[own, rows]
            self.place[work, rows] = self._added * _PLACES + proposal.place[own, rows].astype(int)
            self.source[work, rows] = len(self.sources) + source[own, rows].astype(int)
            self.proposed[work] |= proposal.possible[own]
            self.may_lead[work] |= proposal.may_lead[own] | (role[own] == MAIN)

    @property
    def held(self) -> Flags:
        """The works that are in each slope's package as more than an alternative."""
        return np.asarray(self.role < ALTERNATIVE)

    def open_works(self, rows: Integers | slice = slice(None)) -> Flags:
        """The works that are not in the package but might be, once the blanks are filled."""
        works = np.asarray(self.role[:, rows] == ABSENT)
        works &= self.proposed[:, rows]
        works[self.forbidden[:, rows]] = False
        return works

    def entries(self, rows: Integers | slice = slice(None)) -> tuple[Integers, Integers]:
        """Each (slope, work) of these slopes' packages, by slope and then best first."""
        role, place = self.role[:, rows], self.place[:, rows]
        work, slope = np.nonzero(role != ABSENT)
        rank = role[work, slope].astype(np.int64) << 16 | place[work, slope]
        order = np.argsort(slope << 20 | rank, kind="stable")
        return slope[order], work[order]


def _promote(proposal: Proposal, role: Integers, eligible: Flags) -> None:
    """Where the leading work was struck out, the best alternative takes its role."""
    alternatives = (role == ALTERNATIVE) & eligible[:, None]
    was_led = (proposal.role == proposal.lead).any(axis=0)
    vacant = was_led & ~(role == proposal.lead).any(axis=0) & alternatives.any(axis=0)
    rows = np.flatnonzero(vacant)
    if len(rows):
        best = np.where(alternatives[:, rows], proposal.place[:, rows], _PLACES - 1).argmin(axis=0)
        role[best, rows] = proposal.lead
