"""Pins what users script against. A line may be added to surface.txt, but never taken out."""

import inspect
import json
from pathlib import Path

import click
import pandas as pd
import pytest

import hazardrules
from hazardrules.cli import main
from hazardrules.rules import load_rules
from hazardrules.service.app import create_app
from hazardrules.service.settings import Settings
from tests.support import cli

PINNED = Path(__file__).with_name("surface.txt")
DISTRICT = Path(__file__).parents[2] / "inventories/district.csv"
PINNED_PARTS = {"plan": ("totals", "programme", "items", "curve"), "compare": ("slopes",)}
CUT = "--slope-height-m 20 --slope-angle-deg 60"
DESIGNS = {
    "ditch": CUT,
    "fence": f"{CUT} --block-size-m 0.8",
    "catch-wall": f"{CUT} --block-size-m 0.8 --bearing-ground dense_sand",
    "mesh": f"{CUT} --block-size-m 1 --mesh-type anchored",
    "shed": "--slope-height-m 20 --rock-mass-t 1 --roof-width-m 10",
    "anchor": "--anchor-load-kn 300 --anchor-ground soft_rock --anchor-free-length-m 4",
    "wall": "--wall-height-m 4 --bearing-ground dense_sand --backfill sandy_soil",
    "masonry": "--wall-height-m 2.5 --wall-holds cut",
    "planar": f"{CUT} --plane-dip-deg 35 --cohesion-kpa 100 --friction-deg 35 --water-fill-pct 0"
    " --seismic-coefficient 0 --tension-crack no",
    "trajectory": f"{CUT} --block-size-m 0.6 --ditch-width-m 6",
}


def commands(command, name):
    context = click.Context(command)
    if isinstance(command, click.Group):
        for each in command.list_commands(context):
            yield from commands(command.get_command(context, each), f"{name} {each}")
        return
    for parameter in command.params:
        # A number's hidden spellings are the same option in other units.
        if not getattr(parameter, "hidden", False):
            choices = getattr(parameter.type, "choices", ())
            yield from (f"{name} {spelling}" for spelling in parameter.opts)
            yield from (f"{name} {parameter.opts[-1]} {choice}" for choice in choices)


def python_names():
    yield from (f"python {name}" for name in hazardrules.__all__)
    yield from (
        f"python assess {name}" for name in inspect.signature(hazardrules.assess).parameters
    )
    for name in dir(hazardrules.Assessment):
        if not name.startswith("_"):
            yield f"python Assessment.{name}"


def columns(folder):
    book = load_rules()
    for table, declared in book.tables.items():
        for name, column in declared.items():
            yield f"input {table} {name}"
            yield from (f"input {table} {name} {word}" for word in column.words)
    found = hazardrules.assess(pd.DataFrame({"slope_id": ["a"], "slope_height_m": 9, "route": "b"}))
    for table in ("slopes", "corridors", "works", "problems"):
        yield from (f"result {table} {name}" for name in getattr(found, table))
    for name in (*found.slopes, "work"):
        if name not in book.tables["slopes"]:
            yield from (f"word {name} {word}" for word in book.columns[name].words)
    found.save(folder / "saved.json")
    saved = json.loads((folder / "saved.json").read_text(encoding="utf-8"))
    yield from (f"json {key}" for key in saved)
    yield from (f"json run {key}" for key in saved["run"])


def listings(folder):
    """The further tables of the JSON results."""
    hazardrules.assess(DISTRICT.with_suffix(".xlsx")).save(folder / "district.json")
    saved = json.loads((folder / "district.json").read_text(encoding="utf-8"))
    for key in saved.keys() - {"run", "slopes", "corridors", "works", "problems"}:
        yield from (f"listing {key} {name}" for name in saved[key][0])


def designs():
    for name, values in DESIGNS.items():
        result = cli("design", name, *values.split(), "--json")
        assert result.exit_code == 0, result.output
        saved = json.loads(result.stdout)
        yield from (f"design json {key}" for key in saved)
        yield from (f"design json {name} {key}" for key in saved["results"])


def simulated_columns():
    slope = {"slope_id": ["a"], "slope_height_m": 9, "slope_angle_deg": 70, "block_size_m": 0.3}
    found = hazardrules.assess(pd.DataFrame(slope), simulate=True)
    book = load_rules()
    for name in found.slopes:
        if name not in book.tables["slopes"]:
            yield f"result slopes {name}"
            yield from (f"word {name} {word}" for word in book.columns[name].words)


def written(folder):
    """The keys of the JSON that the commands write, with those of its tables and parts."""
    old, new, out = folder / "old.csv", folder / "new.csv", folder / "out.json"
    slopes = pd.read_csv(DISTRICT, dtype=str).head(6).assign(ours=list("ABCDEF"))
    slopes.to_csv(old, index=False)
    slopes.assign(adt="9").head(5).to_csv(new, index=False)
    for name, *arguments in (
        ("assess", old, "--agency-rating", "ours"),
        ("plan", old, "--budget", "1M"),
        ("compare", old, new),
    ):
        result = cli(name, *arguments, "-o", out)
        assert result.exit_code == 0, result.output
        saved = json.loads(out.read_text(encoding="utf-8"))
        if name == "assess":
            yield from (f"json run agreement {key}" for key in saved["run"]["agreement"])
            continue
        yield from (f"{name} json {key}" for key in saved)
        for part in PINNED_PARTS[name]:
            keys = saved[part][0] if isinstance(saved[part], list) else saved[part]
            yield from (f"{name} json {part} {key}" for key in keys)


def routes():
    for path, operations in create_app(Settings()).openapi()["paths"].items():
        for method, operation in operations.items():
            route = f"route {method.upper()} {path}"
            yield route
            yield from (f"{route} {each['name']}" for each in operation.get("parameters", ()))


def surface(folder):
    names = {*commands(main, "hazardrules"), *python_names(), *columns(folder), *routes()}
    return names | {*simulated_columns(), *written(folder), *listings(folder), *designs()}


@pytest.fixture(scope="module")
def today(tmp_path_factory):
    return surface(tmp_path_factory.mktemp("surface"))


@pytest.fixture(scope="module")
def pinned():
    return set(PINNED.read_text(encoding="utf-8").splitlines())


def test_nothing_that_was_released_is_gone(today, pinned):
    assert sorted(pinned - today) == []


def test_nothing_is_public_by_accident(today, pinned):
    assert sorted(today - pinned) == [], "to keep these for good, add them to surface.txt"
