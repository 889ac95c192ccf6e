"""Holds each package to the rock that falls: what may lead, and what takes a vacant lead."""

from dataclasses import dataclass, replace

import numpy as np

from hazardrules.methods import sizing
from hazardrules.methods.framework.catalogue import LIMITS
from hazardrules.methods.framework.offers import Offer
from hazardrules.methods.works import proposals
from hazardrules.methods.works.package import Package
from hazardrules.methods.works.proposals import ALONGSIDE, MAIN
from hazardrules.model.arrays import Flags
from hazardrules.model.working import Source

_STAND_IN_RULE = "works_catalogue/stand_in"
_STANDS_IN = (
    "Every simpler measure is ruled out here, or is too weak for this rock. This one can take it."
)


@dataclass(frozen=True)
class Fit:
    """How each work stands to each slope's rock. The matrices are by work, then slope.

    Where no rock falls, nothing is beyond its capacity.
    """

    demand: sizing.Demand
    beyond: Flags  # whatever the blanks are
    may_be_beyond: Flags
    enough: Flags  # it would hold or stop the rock alone, whatever the blanks are
    may_be_enough: Flags

    @classmethod
    def of(cls, demand: sizing.Demand) -> "Fit":
        falls, capacities = demand.evaluation.words("rock_falls"), demand.catalogue.capacities
        sure, possible = falls.are("yes"), falls.may_be("yes")
        fit = cls(demand, *np.zeros((4, len(capacities), len(sure)), dtype=bool))
        for work, capacity in enumerate(capacities):
            surely, maybe = demand.beyond(work)
            if capacity.action != "none":
                fit.enough[work], fit.may_be_enough[work] = ~maybe, ~surely
            if capacity.action == "fixes":  # a block that is held in place gains no energy
                surely, maybe = demand.beyond(work, ignoring="capacity_energy_kj")
            fit.beyond[work], fit.may_be_beyond[work] = surely & sure, maybe & possible
        return fit

    def credited(self, remedies: Flags) -> Flags:
        """The works that may be credited with an effect, with the remedies that were sized."""
        acts = ~self.demand.catalogue.acting("none")[:, None]
        return np.asarray(~np.where(acts, self.may_be_beyond, self.beyond) | remedies)

    def strike_out(self, package: Package) -> None:
        """A work that stops rock is no use beyond its capacity."""
        stops = package.catalogue.acting("stops")
        package.forbidden[stops] |= self.beyond[stops]
        package.doubtful[stops] |= self.may_be_beyond[stops]

    def demote(self, package: Package, remedies: Flags) -> None:
        """At a rockfall site, a work on the face that cannot hold the rock only goes alongside."""
        falls = self.demand.evaluation.words("site_failure").are("fall")
        for work in np.flatnonzero(package.catalogue.acting("covers", "fixes")):
            rows = (package.role[work] == MAIN) & self.may_be_beyond[work] & falls
            package.role[work, rows & ~remedies[work]] = ALONGSIDE

    def fill_the_lead(self, package: Package) -> tuple[Flags, Flags]:
        """Where nothing that leads is enough, the next work that is takes the lead.

        Returns the rows on which the rock is then surely left unstopped, and those where it may be.
        """
        needed = self.demand.evaluation.words("rock_to_stop")
        vacant = needed.may_be("yes") & ~((package.role == MAIN) & self.enough).any(axis=0)
        possible = self.may_be_enough & ~package.forbidden
        surely = vacant & needed.are("yes") & ~(package.may_lead & possible).any(axis=0)
        offers = []
        for work in package.catalogue.stand_ins:
            serves = self.enough[work] & ~package.doubtful[work]
            code, source = package.catalogue.codes[work], package.catalogue.capacities[work].source
            reason = replace(source, rule=f"{_STAND_IN_RULE}/{code}", because=_STANDS_IN)
            offers.append(Offer(code, "main", surely & serves, reason))
            package.proposed[work] |= vacant & possible[work]
            vacant &= ~serves  # this work leads, unless a blank turns out to allow an earlier one
            surely &= ~possible[work]
        if offers:
            package.add(proposals.from_offers(offers))
        return surely, vacant

    def shed_leads(self, package: Package) -> tuple[Flags, Flags]:
        """The rows on which only a shed can take the rock, and those on which that may be so."""
        sheds = np.array(package.catalogue.families) == "shed"
        leads = (package.role == MAIN) & self.enough
        possible = (self.may_be_enough & ~package.forbidden)[sheds].any(axis=0)
        needed = self.demand.evaluation.words("rock_to_stop").may_be("yes")
        return leads[sheds].any(axis=0), possible & needed & ~leads[~sheds].any(axis=0)

    def sources(self, package: Package) -> list[Source]:
        """The demand and the capacities by which some work was judged."""
        evaluation = self.demand.evaluation
        falls = evaluation.words("rock_falls").are("yes")
        judged = np.flatnonzero((package.proposed & falls).any(axis=1)).tolist()
        capacities = (package.catalogue.capacities[work] for work in judged)
        sources = [each.source for each in capacities if each.action != "none"]
        return [*evaluation.sources(["fall_volume_m3"], falls), *sources]

    def lacking(self, package: Package) -> dict[str, Flags]:
        """The blank inputs that leave it open whether a work in question can take the rock."""
        evaluation = self.demand.evaluation
        falls = evaluation.words("rock_falls").may_be("yes")
        doubts = {name: np.zeros(evaluation.size, dtype=bool) for name in LIMITS}
        for work in np.flatnonzero(package.proposed.any(axis=1)).tolist():
            rows = package.proposed[work] & ~package.forbidden[work] & falls
            rows &= self.may_be_enough[work] & ~self.enough[work]
            for name, value in self.demand.limits_of(work):
                doubts[name] |= rows & self.demand.over(name, value)[1]
        unled = ~((package.role == MAIN) & self.enough).any(axis=0)
        asked = {LIMITS[name]: rows for name, rows in doubts.items()} | {"rock_to_stop": unled}
        return evaluation.needs_on(asked.items())
