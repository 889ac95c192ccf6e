"""The works method: from the field sheet to a package of works for each slope."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from hazardrules.methods import planar, sizing
from hazardrules.methods.framework.catalogue import Catalogue, WorksStep, works_steps
from hazardrules.methods.framework.context import Context, Findings, joined, name_lists, yes_no
from hazardrules.methods.works import proposals, specialist, table, walls
from hazardrules.methods.works.capacity import Fit
from hazardrules.methods.works.explanation import explain
from hazardrules.methods.works.package import Package
from hazardrules.methods.works.requirements import supply_package_facts
from hazardrules.model.arrays import Flags, exceeds
from hazardrules.model.working import Source, counted
from hazardrules.rules import Evaluation
from hazardrules.rules.steps.base import Caution
from hazardrules.rules.values import by_word

_CONTRADICTED = {
    "smaller": (
        "the measured ditch or roadside is too small for this rating, by Ritchie's chart; the score"
        " keeps the rating, but the measures do not rely on it; check both"
    ),
    "larger": (
        "the ditch is rated as catching nothing, yet it measures up to Ritchie's chart; the rating"
        " is used; check both"
    ),
}


@dataclass(frozen=True, kw_only=True)
class Works(Findings):
    table: pd.DataFrame  # one row for each `row` of the inventory and work
    catalogue: Catalogue
    credited: Flags  # by work, then row: whether the work is within its capacity there


def select(context: Context) -> Works:
    evaluation, book = context.evaluation, context.evaluation.book
    rated = context.any_given(book.behind("rhrs_total").difference(book.producers))
    evaluation.supply("rhrs_begun", yes_no(rated))
    catalogue = Catalogue.read(evaluation)
    steps = book.once(works_steps, lambda: works_steps(evaluation, catalogue))
    specialist.supply_stability(evaluation, context.found(planar.METHOD))
    walls.supply(context, catalogue, steps)
    fit = Fit.of(context.found(sizing.METHOD).demand)
    remedies = _remedies(context, catalogue)
    package = _build(context, fit, steps, remedies)
    stabilised = (remedies & (package.role == proposals.MAIN)).any(axis=0)
    evaluation.supply("block_is_stabilised", yes_no(stabilised))
    referrals = specialist.Referrals.find(evaluation)
    reasons = referrals.sentences(context.found(planar.METHOD))
    slope, work = package.entries()
    frame = table.works_table(context, package, slope, work, reasons)
    lacking = _lacking(
        evaluation, package, steps, [fit.lacking(package), referrals.lacking(context)]
    )
    assumed = evaluation["failure_type"].blank & ~evaluation["site_failure"].blank
    note = (
        f"Rockfall is assumed at {counted(assumed.sum(), 'slope')} with RHRS inputs and no failure"
        " type."
    )
    too_high = Caution(
        "wall_above_slope",
        "wall_height_m",
        exceeds(evaluation.numbers("wall_height_m"), evaluation.numbers("slope_height_m")),
        "the wall is higher than the slope; check both heights",
    )
    return Works(
        results={
            "needs_specialist": referrals.column(),
            "specialist_reason": reasons,
            "recommended_works": table.code_lists(package, slope, work),
            "works_missing": name_lists(lacking, evaluation.size),
        },
        explain=lambda row: [
            *referrals.explain(row),
            *explain(context, package, fit, steps, lacking, row),
        ],
        sources=[*referrals.reasons, *_sources(context, package, steps), *fit.sources(package)],
        counts={specialist.COUNT: int(referrals.needed.sum())} if referrals.needed.any() else {},
        credited=fit.credited(remedies),
        assumed={"failure_type": assumed},
        table=frame,
        catalogue=catalogue,
        notes=[note] if assumed.any() else [],
        cautions=[too_high, *_ditch_cautions(evaluation)],
    )


def _remedies(context: Context, catalogue: Catalogue) -> Flags:
    """By work, then row: the works that a stability method sized for the slope's own block."""
    offered = np.zeros((len(catalogue.codes), context.evaluation.size), dtype=bool)
    for offer in context.found(planar.METHOD).offers:
        if offer.size and offer.role != "alongside":
            found = np.isfinite(offer.size[0].values)
            offered[catalogue.codes.index(offer.work)] |= offer.rows & found
    return offered


def _build(context: Context, fit: Fit, steps: list[WorksStep], remedies: Flags) -> Package:
    evaluation, catalogue = context.evaluation, fit.demand.catalogue
    package = Package(catalogue, [step for step in steps if step.forbids], evaluation)
    fit.strike_out(package)
    # Apart, so that bolts against toppling never hold the place of a remedy for sliding.
    for sized in (True, False):
        if offers := [o for o in context.found(planar.METHOD).offers if bool(o.size) == sized]:
            package.add(proposals.from_offers(offers))
    for_stability = remedies | (package.role == proposals.MAIN)
    offering = [step for step in steps if not step.forbids]
    for step in offering:
        if not step.reads_package:
            package.add(proposals.from_table(step, evaluation, catalogue))
    unstopped = sizing.answer(*fit.fill_the_lead(package))
    evaluation.supply("rock_left_unstopped", unstopped)
    evaluation.supply("shed_leads", sizing.answer(*fit.shed_leads(package)))
    supply_package_facts(evaluation, catalogue, package.held)
    for step in offering:
        if step.reads_package:
            package.add(proposals.from_table(step, evaluation, catalogue))
    fit.demote(package, for_stability)
    return package


def _ditch_cautions(evaluation: Evaluation) -> Iterator[Caution]:
    """Ratings that the measured ditch contradicts, at the cell that holds the rating."""
    against, falls = evaluation.words("ditch_against_rating"), evaluation.words("rock_falls")
    scored = evaluation.numbers("ditch_score") == evaluation.numbers("rated_ditch_points")
    for word, message in _CONTRADICTED.items():
        rows = against.are(word) & falls.are("yes")
        yield Caution("ditch_contradicted", "ditch_effectiveness", rows & ~scored, message)
        yield Caution("ditch_contradicted", "ditch_score", rows & scored, message)


def _lacking(
    evaluation: Evaluation, package: Package, steps: list[WorksStep], others: list[dict[str, Flags]]
) -> dict[str, Flags]:
    """The blank inputs that would settle further works, or which work leads."""
    open_works = package.open_works()
    asked = []
    for step in steps:
        output = next(iter(step.roles))
        if not evaluation.needs(output):
            continue
        rows = np.full(evaluation.size, not step.forbids)
        if step.forbids:  # a doubt matters only if it holds back a work that was proposed
            sets = evaluation.word_sets(output)
            for work, doubted in by_word(sets.words, sets.possible & ~sets.sure):
                rows = rows | (open_works[package.index(work)] & doubted)
        asked.append((output, rows))
    lacking = joined(evaluation.needs_on(asked), *others)
    # With no failure type, nearly every field might matter; that one comes first.
    known = ~evaluation["site_failure"].blank
    return {
        name: rows & (known | (name == "failure_type"))
        for name, rows in evaluation.book.in_order(lacking).items()
    }


def _sources(context: Context, package: Package, steps: list[WorksStep]) -> list[Source]:
    evaluation = context.evaluation
    chosen = package.role != proposals.ABSENT
    outputs = [output for step in steps for output in step.roles]
    sources = evaluation.sources(outputs, np.asarray(chosen.any(axis=0)))
    sources += [package.sources[index] for index in np.unique(package.source[chosen]).tolist()]
    rows_by_work = dict(zip(package.catalogue.codes, chosen, strict=True))
    sources += context.found(sizing.METHOD).size_sources(rows_by_work)
    # A rule's reason is worded for each role that it gives, but it is still one rule.
    return list({source.rule: source for source in reversed(sources)}.values())[::-1]
