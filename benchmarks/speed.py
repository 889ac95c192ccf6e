"""Measures hazardrules against its speed targets, and prints the table of docs/performance.md.

Run from the project's folder, on Linux or macOS: python benchmarks/speed.py [PART ...]
The status is 1 if a target is missed.
"""

import argparse
import compileall
import http.client
import importlib.metadata
import json
import multiprocessing
import os
import platform
import re
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import hazardrules

HAZARDRULES = [sys.executable, "-m", "hazardrules"]
COPY = (
    "import sys, pandas;"
    "pandas.read_excel(sys.argv[1], engine='openpyxl')"
    ".to_excel(sys.argv[2], index=False, engine='openpyxl')"
)
FIELD_SHEET = Path(__file__).with_name("field_sheet.py")
ROAD_TABLE = Path(__file__).with_name("road_table.py")
ENGINE_SLOPES = 50_000
REQUESTS = 200
BYTES_A_UNIT = 1 if sys.platform == "darwin" else 1024  # of ru_maxrss


@dataclass(frozen=True)
class Row:
    work: str
    measured: str
    against: str = ""
    target: str = ""
    met: bool | None = None

    def __str__(self) -> str:
        met = {True: "yes", False: "**no**", None: ""}[self.met]
        return f"| {self.work} | {self.measured} | {self.against} | {self.target} | {met} |"


@dataclass(frozen=True)
class Cost:
    seconds: float
    gigabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.gigabytes:.2f} GB"


def run(*command: object) -> Cost:
    """A whole process's time and peak memory."""
    with tempfile.TemporaryFile() as output:
        started = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), stdout=output, stderr=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            output.seek(0)
            raise SystemExit(f"{command} failed:\n{output.read().decode('utf-8', 'replace')}")
    return Cost(seconds, usage.ru_maxrss * BYTES_A_UNIT / 1e9)


def side_by_side(repeats: int, *commands: list[object]) -> list[Cost]:
    """Each command's median time and highest peak. They take turns, so noise falls on all."""
    rounds = [[run(*command) for command in commands] for _ in range(repeats)]
    return [
        Cost(statistics.median(c.seconds for c in costs), max(c.gigabytes for c in costs))
        for costs in zip(*rounds, strict=True)
    ]


def inventory(folder: Path, size: int, ending: str) -> Path:
    """Made in a process of its own: a child's peak memory starts from its parent's size."""
    path = folder / f"{size}.{ending}"
    if not path.exists():
        run(sys.executable, FIELD_SHEET, size, path)
    return path


def assess(path: Path) -> list[object]:
    return [*HAZARDRULES, "assess", path, "-o", path.with_stem("ranked")]


def workbooks(folder: Path, repeats: int) -> Iterator[Row]:
    # A short run is more at the mercy of a slow spell, so it has more turns.
    for size, share, gigabytes, turns in ((50_000, 0.25, 1.5, 1), (5_000, 0.8, None, 3)):
        path = inventory(folder, size, "xlsx")
        copying = [sys.executable, "-c", COPY, path, folder / "copy.xlsx"]
        ours, copy = side_by_side(repeats * turns, assess(path), copying)
        ratio = ours.seconds / copy.seconds
        yield Row(
            f"{size:,} slopes, xlsx to the ranked workbook",
            str(ours),
            f"{ratio:.2f} × the copy ({copy})",
            f"at most {share} ×" + (f"; under {gigabytes} GB" if gigabytes else ""),
            ratio <= share and (gigabytes is None or ours.gigabytes < gigabytes),
        )


def csv(folder: Path, repeats: int) -> Iterator[Row]:
    paths = [inventory(folder, size, "csv") for size in (50_000, 500_000)]
    small, large = side_by_side(repeats, *map(assess, paths))
    times, memory = large.seconds / small.seconds, large.gigabytes / small.gigabytes
    yield Row(
        "500,000 slopes, CSV to CSV",
        str(large),
        f"{times:.1f} × the time and {memory:.1f} × the memory of 50,000 ({small})",
        "at most 11 × each",
        max(times, memory) <= 11,
    )


def million(folder: Path, repeats: int) -> Iterator[Row]:
    cost = run(*assess(inventory(folder, 1_000_000, "csv")))
    yield Row("1,000,000 slopes, CSV to CSV, one run", str(cost))


def roads(folder: Path, repeats: int) -> Iterator[Row]:
    slopes, segments = folder / "placed.csv", folder / "roads.csv"
    for layout, work in (("even", "end to end"), ("long", "on one route, half of them long")):
        run(sys.executable, ROAD_TABLE, layout, slopes, segments)
        joined, alone = side_by_side(
            repeats, [*assess(slopes), "--roads", segments], assess(slopes)
        )
        ratio = joined.seconds / alone.seconds
        yield Row(
            f"50,000 slopes and 200,000 road segments, {work}",
            str(joined),
            f"{ratio:.1f} × the slopes with no roads ({alone})",
            "at most 2 ×",
            ratio <= 2,
        )


def apart(work: Callable[..., Any], *arguments: object) -> Any:
    """Keeps pandas, and so its memory, out of the process that starts those that are measured."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(work, *arguments).result()


def _engine_seconds(repeats: int) -> list[float]:
    import engines as e

    compared = [e.columns, e.durable, e.zen_engine, e.durable_grouped]
    return e.seconds_by_engine(compared, ENGINE_SLOPES, repeats)


def engines(folder: Path, repeats: int) -> Iterator[Row]:
    ours, durable, zen, grouped = apart(_engine_seconds, repeats)
    work, measured = f"Two tables and a tree, {ENGINE_SLOPES:,} slopes", f"{ours * 1000:.1f} ms"
    for name, seconds in (("durable-rules", durable), ("zen-engine", zen)):
        against = f"{seconds / ours:,.0f} × as fast as {name} ({seconds:.2f} s)"
        yield Row(work, measured, against, "at least 50 ×", seconds / ours >= 50)
    yield Row("The same with `--engine durable`", f"{grouped * 1000:.0f} ms")


def start(folder: Path, repeats: int) -> Iterator[Row]:
    [cost] = side_by_side(5 * repeats, [*HAZARDRULES, "--help"])
    yield Row("`--help`", f"{cost.seconds:.2f} s", "", "at most 0.3 s", cost.seconds <= 0.3)


def _slopes() -> list[dict[str, Any]]:
    from field_sheet import field_sheet

    return json.loads(field_sheet(REQUESTS + 1).to_json(orient="records"))


def service(folder: Path, repeats: int) -> Iterator[Row]:
    slopes = apart(_slopes)
    command = [*HAZARDRULES, "serve", "--host", "127.0.0.1", "--port", "0", "--no-browser"]
    tokenless = {k: v for k, v in os.environ.items() if not k.startswith("HAZARDRULES_")}
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=tokenless) as server:
        try:
            address = re.search(rb"127\.0\.0\.1:(\d+)", server.stdout.readline())
            if not address:
                raise SystemExit("the service did not start")
            connection = http.client.HTTPConnection("127.0.0.1", int(address[1]), timeout=120)
            # The first request waits for the worker to start.
            times = sorted([_request(connection, slope) for slope in slopes][1:])
            connection.close()
        finally:
            server.send_signal(signal.SIGINT)
    median = statistics.median(times)
    yield Row(
        f"One slope through a running service, median of {REQUESTS}",
        f"{median:.0f} ms; 95% within {times[len(times) * 95 // 100]:.0f} ms",
        target="at most 100 ms",
        met=median <= 100,
    )


def _request(connection: http.client.HTTPConnection, slope: dict[str, Any]) -> float:
    """The milliseconds from sending a slope to having the whole answer."""
    body = json.dumps({"slopes": [slope]}).encode()
    started = time.perf_counter()
    connection.request("POST", "/v1/assess", body, {"Content-Type": "application/json"})
    response = connection.getresponse()
    answer = response.read()
    seconds = time.perf_counter() - started
    if response.status != 200 or json.loads(answer)["slopes"][0]["rhrs_total"] is None:
        raise SystemExit(f"the service did not rate the slope: {answer[:300]!r}")
    return seconds * 1000


def machine() -> str:
    details = Path("/proc/cpuinfo")
    text = details.read_text(encoding="utf-8") if details.exists() else ""
    named = re.search(r"model name\s*: (.*)", text)
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count()
    versions = (f"{n} {importlib.metadata.version(n)}" for n in ("pandas", "numpy", "openpyxl"))
    return (
        f"{named[1] if named else platform.machine()}, {cores} cores, {memory:.0f} GB;"
        f" {platform.system()}; Python {platform.python_version()}, {', '.join(versions)}."
    )


PARTS = {part.__name__: part for part in (workbooks, csv, million, roads, engines, start, service)}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    if not PARTS.keys() >= set(options.parts) or options.repeats < 1:
        parser.error(f"the parts are {', '.join(PARTS)}, and --repeats is at least 1")
    # pip compiles what it installs, as it did pandas; a checkout may not have been compiled.
    compileall.compile_dir(Path(hazardrules.__file__).parent, quiet=1)
    print(f"{machine()}\n\n| Work | Measured | Against | Target | Met |\n|---|---|---|---|---|")
    missed = False
    with tempfile.TemporaryDirectory() as folder:
        for name in options.parts or PARTS:
            for row in PARTS[name](Path(folder), options.repeats):
                print(row, flush=True)
                missed |= row.met is False
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
