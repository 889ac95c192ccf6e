import numpy as np
import pytest

from hazardrules.reports.xlsx import joining
from hazardrules.reports.xlsx.joining import Chosen, joined_rows, pieces


@pytest.mark.parametrize("bytes_at_once", [1, 100, 10_000])
def test_rows_are_as_if_each_were_formatted_alone(bytes_at_once, monkeypatch):
    monkeypatch.setattr(joining, "_BYTES_AT_ONCE", bytes_at_once)
    numbers, codes = range(90, 113), np.random.default_rng(1).integers(-1, 3, 23)
    ends = Chosen(pieces(b"_a  |" + b"bb_b|" + b"    |" + b"/    ", 4), codes)
    parts = ["<row a_b ", pieces(b"%-5d" * 23 % tuple(numbers), 23), ends, ">"]
    batches = [*joined_rows(parts, 23)]  # each must outlive the making of the next
    said = [" a|", "bb b|", "|", "/"]
    expected = [f"<row a_b {n}{said[code]}>" for n, code in zip(numbers, codes, strict=True)]
    assert b"".join(batches).decode() == "".join(expected)
