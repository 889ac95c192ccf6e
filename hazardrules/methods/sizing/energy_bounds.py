"""How far the rock's energy is known. Measures are sized for its safe side."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from hazardrules.mechanics import rockfall
from hazardrules.methods.framework.explaining import RowExplainer
from hazardrules.methods.framework.offers import Dimension
from hazardrules.methods.sizing import falling_rock
from hazardrules.model.arrays import Flags, Floats, exceeds
from hazardrules.rules import Evaluation
from hazardrules.rules.values import Numbers, Words

_ENERGY, _CLASS, _OPEN_CLASS = "rock_energy_kj", "barrier_class", "possible_barrier_class"
_SIZE, _ANGLE, _SURFACE = "block_size_m", "slope_angle_deg", "slope_surface"


@dataclass(frozen=True)
class Bounds:
    """`assumed` holds the blank inputs that make the reported energy an upper bound."""

    least: Floats
    greatest: Floats
    assumed: dict[str, Flags]

    def marked(self, size: Dimension) -> list[Dimension]:
        """A figure that follows from the energy, labelled as a bound where it is one."""
        bounded = np.any(list(self.assumed.values()), axis=0)
        return [
            replace(size, values=np.where(bounded, np.nan, size.values)),
            Dimension(f"{size.label} at most", np.where(bounded, size.values, np.nan), size.unit),
        ]

    def notes(self, slope: RowExplainer) -> tuple[str, ...]:
        names = [name for name, rows in self.assumed.items() if rows[slope.row]]
        if not names:
            return ()
        blanks = slope.named(names)
        least = slope.amount(self.least[slope.row], "kj")
        return (
            f"The energy and the class are upper bounds; the energy may be as low as {least}."
            f" Missing: {blanks}. Measures are sized for the bound, and lead only if they take it.",
        )


def supply(evaluation: Evaluation, falls: Flags) -> Bounds:
    """Hand the works rules every class of barrier that the blanks leave possible."""
    energy = evaluation.numbers(_ENERGY)
    mass, height, angle, friction, rotation = map(evaluation.numbers, falling_rock.ENERGY_INPUTS)
    overhang = evaluation.words("overhang")
    no_size, no_surface = evaluation[_SIZE].blank, evaluation[_SURFACE].blank
    no_angle = evaluation[_ANGLE].blank & ~overhang.are("yes")
    book, surfaces = evaluation.book, evaluation.words(_SURFACE).words
    roughest = book.once(supply, lambda: falling_rock.equivalent_friction(surfaces, book).max())
    slowed = rockfall.rock_energy(
        mass, height, angle, np.where(no_surface, roughest, friction), rotation
    )
    least = np.where(no_size | no_angle, 0 * energy, slowed)
    greatest = np.where(overhang.blank, rockfall.rock_energy(mass, height, 90, 0, 0), energy)
    simulated = evaluation.numbers(falling_rock.SIMULATED)
    leads = (energy == simulated) & ~no_size
    least, slowed = np.where(leads, energy, least), np.where(leads, energy, slowed)
    greatest = np.fmax(greatest, simulated)

    inputs = (_SIZE, "slope_height_m", _ANGLE, _SURFACE, "overhang")
    evaluation.supply(_OPEN_CLASS, _classes(evaluation, least, greatest), inputs)
    bounded = falls & exceeds(energy, least)
    surface_matters = no_surface & (no_angle | exceeds(energy, slowed))
    blanks = {_SIZE: no_size, _ANGLE: no_angle, _SURFACE: surface_matters}
    return Bounds(least, greatest, {name: bounded & rows for name, rows in blanks.items()})


def _classes(evaluation: Evaluation, least: Floats, greatest: Floats) -> Words:
    """The barrier table, run on the whole range of each energy."""
    ranged = Evaluation(evaluation.book, pd.DataFrame(index=range(len(least))), evaluation.engine)
    ranged.supply(_ENERGY, Numbers.between(least, greatest))
    found, words = ranged.words(_CLASS), tuple(evaluation.book.columns[_OPEN_CLASS].words)
    if found.words == words:
        return found
    # An agency's own classes say nothing to the works rules until it declares them there too.
    return Words.from_codes(words, np.full(len(least), -1))
