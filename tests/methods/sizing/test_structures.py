"""Concrete, catch walls, mesh, second fences, debris and anchor tests, calculated by hand."""

import math
from itertools import pairwise

import numpy as np
import pandas as pd
import pytest

from hazardrules import assess
from hazardrules.methods.registry import calculator_named
from hazardrules.rules import load_rules

BOOK = load_rules()
G = 9.80665
CONCRETE = 2.35 * G
# With no wall friction or surcharge, K is Rankine's 1/3 and the thrust is level.
SMOOTH = {"bearing_ground": "hard_rock_few_cracks", "backfill": "sandy_soil"}
SMOOTH |= {"wall_friction_deg": 0, "surcharge_tf_m2": 0, "wall_height_m": 3}
ROLLING = {"slope_height_m": 15, "slope_angle_deg": 45, "roadside_space_m": 9}


def design(name, **given):
    return calculator_named(name).run(given, BOOK)


def overturning(height):
    return 1.9 * G * height**3 / 18


@pytest.mark.parametrize(
    ("width", "verdict"), [(2, "concrete pass"), (1.2, "slight tension"), (0.6, "concrete FAILS")]
)
def test_stresses_in_a_rectangular_wall_are_its_weight_and_its_bending(width, verdict):
    found = design("wall", **SMOOTH, crown_width_m=width, base_width_m=width)
    direct, bending = CONCRETE * 3, overturning(3) * 6 / width**2
    assert found.results["body_compression_kpa"] == pytest.approx(direct + bending)
    assert found.results["body_tension_kpa"] == pytest.approx(max(0, bending - direct))
    assert verdict in found.verdict


def test_an_earthquake_adds_the_walls_inertia_and_mononobe_okabes_thrust():
    found = design("wall", **SMOOTH, crown_width_m=2, base_width_m=2, seismic_coefficient=0.2)
    moment = overturning(3) * 3 * 0.4733 + 0.2 * CONCRETE * 6 * 1.5  # K is 0.4733 at φ = 30°
    expected = CONCRETE * 3 + moment * 6 / 4
    assert found.results["quake_body_compression_kpa"] == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(("thickness", "outcome"), [(0.6, "passes"), (0.2, "fails")])
def test_a_toe_is_a_cantilever_under_the_ground_reaction(thickness, outcome):
    toe = {"toe_length_m": 0.5, "toe_thickness_m": thickness}
    found = design("wall", **SMOOTH, **toe, crown_width_m=1.5, base_width_m=2).results
    body, step = CONCRETE * 4.5, CONCRETE * 0.5 * thickness
    eccentricity = 1 - (body * 1.25 + step * 0.25 - overturning(3)) / (body + step)
    tip, root = ((body + step) / 2 * (1 + 3 * eccentricity * share) for share in (1, 0.5))
    shear = (tip + root) / 2 * 0.5 - step
    moment = (2 * tip + root) / 6 * 0.25 - step * 0.25
    assert found["toe_shear_kpa"] == pytest.approx(shear / thickness, rel=1e-4)
    assert found["toe_bending_kpa"] == pytest.approx(6 * moment / thickness**2, rel=1e-4)
    assert found["outcome"] == outcome


def test_the_standard_inverted_t_is_table_9_7s_and_is_checked_on_the_sites_ground():
    wall = {"wall_height_m": 5, "wall_type": "cantilever", "standard_section": "yes"}
    found = design("wall", **wall, bearing_ground="dense_sand", backfill="sandy_soil").results
    concrete, fill = 3.5 * 0.65 + 4.35 * (0.35 + 0.65) / 2, 2.15 * 4.35
    assert found["base_width_m"] == 3.5
    assert found["dead_load_kn_m"] == pytest.approx(G * (2.5 * concrete + 1.9 * fill))
    assert found["outcome"] == "passes"
    assert design("wall", **wall, bearing_ground="medium_clay").results["outcome"] == "fails"


@pytest.mark.parametrize(
    ("height", "lightest", "gradient"), [(3, "dry", 0.4), (5, "wet", 0.5), (5.1, "backed", 0.6)]
)
def test_masonry_follows_table_9_5(height, lightest, gradient):
    fill, cut = (
        design("masonry", wall_height_m=height, **m).results for m in ({}, {"wall_holds": "cut"})
    )
    assert (fill["lightest_masonry"], fill["masonry_gradient"]) == (lightest, gradient)
    assert cut["masonry_gradient"] == pytest.approx(gradient - 0.1)


def test_a_catch_walls_base_is_the_narrowest_that_a_sum_over_its_section_passes():
    def passes(base):
        x, y = np.meshgrid((np.arange(800) + 0.5) / 800 * base, (np.arange(800) + 0.5) / 400)
        inside = x >= (base - 0.5) * y / 2
        x, y, each = x[inside], y[inside], 2.35 * 8 * base * 2 / 800**2
        speed, tilt = math.sqrt(2 * G * 15), math.radians(2)
        inertia = each * (x**2 + y**2).sum() + 4
        lift = G * each * (x * math.sin(tilt) + y * (math.cos(tilt) - 1)).sum()
        return (speed * 2) ** 2 / inertia / 2 <= lift

    found = design("catch-wall", **ROLLING, rock_mass_t=1, bearing_ground="soft_rock").results
    assert found["rock_energy_kj"] == pytest.approx(15 * G)
    assert passes(found["catch_wall_base_m"])
    assert not passes(found["catch_wall_base_m"] - 0.05)


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("block_size_m", (0.3, 0.9, 1, 1.05, 1.2, 1.6)),
        ("slope_height_m", (3, 15, 60)),
        ("jump_height_m", (1, 2, 2.2, 2.5, 3, 5)),
        ("bearing_ground", ("soft_rock", "dense_sand", "medium_sand", "firm_clay", "medium_clay")),
    ],
)
def test_a_worse_site_never_gets_a_lighter_catch_wall(name, values):
    site = {**ROLLING, "block_size_m": 1.1, "bearing_ground": "medium_sand"}
    walls = [design("catch-wall", **site | {name: value}).results for value in values]
    sizes = [
        [wall[f"catch_wall_{part}_m"] for part in ("base", "crown", "height")] for wall in walls
    ]
    assert (np.diff(sizes, axis=0) >= -1e-9).all()
    assert sizes[-1] != sizes[0]


def test_a_catch_wall_that_is_too_slight_or_does_not_fit_says_so():
    site = {**ROLLING, "block_size_m": 1, "bearing_ground": "soft_rock"}
    slight = design("catch-wall", **site, catch_wall_base_m=0.8)
    assert slight.results["catch_wall_outcome"] == "fails"
    assert "FAILS" in slight.verdict
    assert (
        "No catch wall that fits" in design("catch-wall", **site | {"roadside_space_m": 1}).verdict
    )


def test_a_catch_wall_is_as_high_as_rock_jumps_at_its_back():
    site = {**ROLLING, "roadside_space_m": 3, "block_size_m": 0.5, "bearing_ground": "soft_rock"}
    wall = design("catch-wall", **site, catch_wall_base_m=2.6).results
    assert wall["catch_wall_height_m"] == pytest.approx(2 * math.sqrt(2) - 0.4)


def test_a_catch_walls_least_base_follows_the_height_that_the_agencys_rule_gives(tmp_path):
    """Rock jumps far higher than this wall, and is so light that half its height is base enough."""
    capped = "format: 1\nsteps: {height: {formula: 'max(min(catch_wall_jump_m, 2.5), 2)'}}\n"
    (tmp_path / "sizing_catch_wall.yaml").write_text(capped, encoding="utf-8")
    site = {**ROLLING, "roadside_space_m": 3, "jump_height_m": 4, "block_size_m": 0.3}
    site["bearing_ground"] = "soft_rock"
    wall = calculator_named("catch-wall").run(site, load_rules(tmp_path)).results
    assert wall["catch_wall_height_m"] == 2.5
    assert wall["catch_wall_base_m"] == pytest.approx(2.5 / 2)


@pytest.mark.parametrize(("space", "ruled_out"), [(3.5, True), (5, False)])
def test_a_catch_walls_back_must_stand_beyond_where_rock_lands(space, ruled_out):
    """Rock lands within 3 m of this face, and the base is 1.7 m."""
    site = {"slope_height_m": 20, "slope_angle_deg": 80, "block_size_m": 1}
    found = design("catch-wall", **site, roadside_space_m=space, bearing_ground="dense_sand")
    assert ("RULED OUT" in found.verdict) == ruled_out


def test_assess_offers_only_the_catch_walls_that_the_calculator_passes():
    """Every rock is within the catalogue's 500 kJ, but a heavy one needs a wider base."""
    common = {"slope_angle_deg": 45, "roadside_space_m": 2.6, "slope_surface": "smooth_hard_rock"}
    sites = {
        "fits": {"slope_height_m": 37, "block_size_m": 1, "bearing_ground": "dense_sand"},
        "too_wide": {"slope_height_m": 4.6, "block_size_m": 2, "bearing_ground": "dense_sand"},
        "sinks": {"slope_height_m": 37, "block_size_m": 1, "bearing_ground": "medium_clay"},
        "no_ground": {"slope_height_m": 10, "block_size_m": 1.5},
    }
    rows = [{"slope_id": name, **common, **site} for name, site in sites.items()]
    found = assess(pd.DataFrame(rows).assign(failure_type="fall", ground="hard_rock"))
    walls = found.works[found.works["work"] == "catch_wall"]
    assert list(walls["slope_id"]) == ["fits"]
    assert walls["size"].iloc[0] == "height 2.23 m, base 2 m, energy 494 kJ"
    missing = found.slopes.set_index("slope_id")["works_missing"]
    assert "bearing_ground" in missing["no_ground"]
    for name in ("fits", "too_wide", "sinks"):
        verdict = design("catch-wall", **common, **sites[name]).verdict
        assert ("RULED OUT" in verdict) == (name != "fits")


def test_a_rock_given_by_its_mass_is_held_to_the_same_limits_as_by_its_size():
    """A sphere of 30 t is 2.8 m across."""
    found = design("fence", **ROLLING | {"slope_height_m": 6}, rock_mass_t=30)
    assert found.results["fence_height_m"] == pytest.approx(2.804, abs=0.001)
    assert "RULED OUT: the size of the block" in found.verdict


@pytest.mark.parametrize("kind", ["anchored", "draped"])
def test_a_bigger_rock_or_higher_face_never_gets_a_lighter_rope(kind):
    site = {"mesh_type": kind, "slope_height_m": 10, "slope_angle_deg": 50, "block_size_m": 0.5}
    changes = ({}, {"block_size_m": 1.4}, {"slope_height_m": 50}, {"event_volume_m3": 8})
    found = [design("mesh", **(site := site | change)).results for change in changes]
    sizes = [[v for v in each.values() if isinstance(v, float)] for each in found]
    assert all(np.all(np.greater_equal(worse, milder)) for milder, worse in pairwise(sizes))
    assert sizes[-1] != sizes[0]


@pytest.mark.parametrize(
    ("makers", "outcome"),
    [
        ({"mesh_rating_kj": 981, "top_rope_mm": 18}, "passes"),
        ({"mesh_rating_kj": 980, "top_rope_mm": 18}, "fails"),
        ({"mesh_rating_kj": 981, "top_rope_mm": 17}, "fails"),
        ({"mesh_rating_kj": 981}, None),
    ],
)
def test_draped_mesh_passes_only_on_the_makers_rating_and_rope(makers, outcome):
    """5 t from 20 m is 980.7 kJ, and its weight needs a rope of 17.7 mm."""
    site = {"slope_height_m": 20, "slope_angle_deg": 90, "rock_mass_t": 5}
    found = design("mesh", mesh_type="draped", **site, **makers)
    assert found.results["outcome"] == outcome
    assert ("FAILS" in found.verdict) == (outcome == "fails")


@pytest.mark.parametrize(("berm_width", "lower_fall"), [(8, 25), (1, 60)])
def test_a_second_fence_relieves_the_lower_only_if_it_can_be_relied_on(berm_width, lower_fall):
    site = {"slope_height_m": 60, "slope_angle_deg": 70, "rock_mass_t": 2, "roadside_space_m": 9}
    found = design("fence", **site, berm_height_m=25, berm_width_m=berm_width).results
    assert found["upper_rock_energy_kj"] == pytest.approx(2 * G * 35)
    assert found["rock_energy_kj"] == pytest.approx(2 * G * lower_fall)


def test_debris_on_a_shed_is_a_load_apart_from_the_impact():
    bare, heaped = (
        design("shed", slope_height_m=20, rock_mass_t=1, **m) for m in ({}, {"roof_width_m": 9})
    )
    assert heaped.results["debris_load_kn_m"] == pytest.approx(2 * G * 81 / math.sqrt(3) / 2)
    assert heaped.results["impact_force_kn"] == bare.results["impact_force_kn"]
    assert bare.results["debris_load_kn_m"] is None
    assert "give the roof width" in bare.verdict


@pytest.mark.parametrize(
    ("anchors", "tested"), [(2, 2), (10, 4), (79, 4), (80, 5), (100, 6), (101, 6)]
)
def test_more_than_three_anchors_and_more_than_5_pct_get_a_tension_test(anchors, tested):
    found = design("anchor", anchor_load_kn=300, anchor_ground="soft_rock", anchor_count=anchors)
    counts = found.results["tension_tests"], found.results["confirmation_tests"]
    assert counts == (tested, anchors - tested)
    assert "between 360 kN and 390 kN" in found.verdict
