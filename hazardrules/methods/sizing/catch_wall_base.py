"""The narrowest base of a catch wall, and the height that the wall then needs.

The wall's toe is at the road's edge, so a wider base brings its back nearer to the slope, where
rock jumps higher.
"""

import numpy as np
import pandas as pd

from hazardrules.mechanics import rockfall
from hazardrules.methods.sizing.shared import one_of
from hazardrules.model.arrays import Flags, Floats, Integers, exceeds, falls_short
from hazardrules.rules import Evaluation
from hazardrules.rules.values import Numbers

RULES = "sizing_catch_wall"
BASE, HEIGHT, CROWN = "catch_wall_base_m", "catch_wall_height_m", "catch_wall_crown_m"
POCKET, JUMP, OUTCOME = "catch_wall_pocket_m", "catch_wall_jump_m", "catch_wall_outcome"
CHECK, SPACE = "catch_wall_check", "roadside_space_m"
_CARRIED = ("rock_energy_kj", "rock_mass_t", "catch_wall_friction", CROWN)
_PATH = ("design_jump_m", "slope_angle_deg", "slope_height_m")
_DEFAULTED = ("bearing_ground", "block_size_m", "slope_surface")
_TRIALS_AT_ONCE, _MOST_FOR_ONE_WALL = 10_000, 64


def narrowest(evaluation: Evaluation, rows: Flags, widest: Floats, friction: float = 0) -> Floats:
    """The least base that passes on each of these rows; NaN if none does up to `widest`."""
    step = evaluation.constant("sizing_wall", "base_step", "m")[0]
    lowest = evaluation.constant(RULES, "lowest_wall", "m")[0]
    least = np.maximum(evaluation.numbers(CROWN), _least_share(evaluation) * lowest)
    first = np.ceil(np.round(least / step, 9))
    found, left = np.full(evaluation.size, np.nan), np.flatnonzero(rows)
    tried = 0
    while len(left):
        count = min(_TRIALS_AT_ONCE // len(left) + 1, _MOST_FOR_ONE_WALL)
        bases = np.round((first[left, None] + tried + np.arange(count)) * step, 9)
        passes = ~exceeds(bases, widest[left, None])
        passes[passes] = _passes(evaluation, left[np.nonzero(passes)[0]], bases[passes], friction)
        found[left] = np.fmin.reduce(np.where(passes, bases, np.nan), axis=1)
        left = left[np.isnan(found[left]) & (bases[:, -1] < widest[left])]
        tried += count
    return found


def widest_trial(evaluation: Evaluation) -> Floats:
    """By the height that a wall would need at the toe of the slope."""
    at_the_toe = _jump(evaluation, np.arange(evaluation.size), np.zeros(evaluation.size))
    share = evaluation.constant("sizing_wall", "widest_base")[0]
    least = evaluation.constant("sizing_wall", "always_practical_base", "m")[0]
    return np.maximum(share * at_the_toe, np.maximum(least, evaluation.numbers(CROWN)))


def supply(evaluation: Evaluation, bases: Floats) -> None:
    """Hand the rules where the back of a wall on these bases stands, and how high rock is there."""
    rows = np.arange(evaluation.size)
    pocket = _pocket(evaluation, rows, bases)
    evaluation.supply(POCKET, Numbers(pocket))
    jump = np.where(np.isnan(bases), np.nan, _jump(evaluation, rows, pocket))
    evaluation.supply(JUMP, Numbers(jump), _PATH)


def may_fit(evaluation: Evaluation, rows: Flags, widest: Floats) -> Flags:
    """Of rows on which no wall passes, those where a blank may be the reason."""
    weaker_rock = rows & (evaluation["block_size_m"].blank | evaluation["slope_surface"].blank)
    retried = rows & ~weaker_rock & evaluation["bearing_ground"].blank
    if not retried.any():
        return weaker_rock
    grounds = pd.DataFrame(
        {"bearing_ground": list(evaluation.book.columns["bearing_ground"].words)}
    )
    best = Evaluation(evaluation.book, grounds, evaluation.engine).numbers("base_friction").max()
    return weaker_rock | ~np.isnan(narrowest(evaluation, retried, widest, best))


def supply_check(evaluation: Evaluation, checked: Flags, fits: Flags, may: Flags) -> None:
    possible = {"not_sized": ~checked, "passes": checked & (fits | may), "fails": checked & ~fits}
    words = tuple(evaluation.book.columns[CHECK].words)
    evaluation.supply(CHECK, one_of(words, possible), _DEFAULTED)


def _least_share(evaluation: Evaluation) -> float:
    return evaluation.constant(RULES, "least_base")[0]


def _pocket(evaluation: Evaluation, rows: Integers, bases: Floats) -> Floats:
    """With no roadside space recorded, the wall stands at the toe."""
    return np.maximum(np.nan_to_num(evaluation.numbers(SPACE)[rows]) - bases, 0)


def _jump(evaluation: Evaluation, rows: Integers, pocket: Floats) -> Floats:
    jump, angle, face = (evaluation.numbers(name)[rows] for name in _PATH)
    block, simulated = (
        evaluation.numbers(name)[rows] for name in ("block_size_m", "simulated_fence_height_m")
    )
    return np.fmax(rockfall.fence_height(jump, angle, pocket, face), np.fmax(block, simulated))


def _passes(evaluation: Evaluation, rows: Integers, bases: Floats, friction: float) -> Flags:
    """A wall also needs the base of the lowest one, so that a higher wall is never the narrower."""
    jump = _jump(evaluation, rows, _pocket(evaluation, rows, bases))
    values = {name: evaluation.numbers(name)[rows] for name in _CARRIED}
    values["catch_wall_friction"] = np.maximum(values["catch_wall_friction"], friction)
    # A blank bearing ground is not checked, and the calculation says so.
    bearing = np.nan_to_num(evaluation.numbers("allowable_bearing_tf_m2")[rows], nan=1e9)
    values |= {"allowable_bearing_tf_m2": bearing, BASE: bases}
    height = evaluation.of_numbers(values | {JUMP: jump}).numbers(HEIGHT)
    passes = ~falls_short(bases, _least_share(evaluation) * height)
    if len(wide_enough := np.flatnonzero(passes)):
        twice, jump = np.tile(wide_enough, 2), jump[wide_enough]
        values = {name: each[twice] for name, each in values.items()}
        walls = evaluation.of_numbers(values | {JUMP: np.concatenate([jump, 0 * jump])})
        passes[wide_enough] = walls.words(OUTCOME).are("passes").reshape(2, -1).all(axis=0)
    return passes
