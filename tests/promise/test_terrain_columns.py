"""Pins the columns that `terrain` writes. They stand apart, since they need an extra."""

from pathlib import Path

import pandas as pd

from tests.studies.terrain.support import EXAMPLE
from tests.support import cli

PINNED = Path(__file__).with_name("terrain_columns.txt")
LOADS = "--pga 0.12 --cohesion-kpa 20 --friction-deg 35 --water-fill-pct 70"


def test_no_column_is_gone_and_none_is_public_by_accident(tmp_path):
    files = ["--joints", EXAMPLE / "joints.csv", "--road", EXAMPLE / "road.geojson"]
    asked = [*LOADS.split(), "--scenarios", "-o", tmp_path / "cells.csv"]
    result = cli("terrain", EXAMPLE / "valley.tif", *files, *asked)
    assert result.exit_code == 0, result.output
    today = {f"{path.name} {name}" for path in tmp_path.iterdir() for name in pd.read_csv(path)}
    assert today == set(PINNED.read_text(encoding="utf-8").splitlines())
