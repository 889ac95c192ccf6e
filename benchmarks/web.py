"""Measures the web report against its speed targets, as ratios to the command's workbook.

Run from the project's folder, on Linux or macOS, with Chromium on PATH: python benchmarks/web.py
It starts its own service on 127.0.0.1. The status is 1 if a target is missed.
"""

import argparse
import shutil
import statistics
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from speed import HAZARDRULES, Cost, Row, apart, machine, side_by_side

INVENTORIES = Path(__file__).parents[1] / "inventories"
STATE, TEN_STATES = 3_600, 36_000
OPENING_SECONDS = 0.5
SLOPES_OPENED = 5
TYPING_PAUSE_SECONDS = 0.2  # for which the what-if form waits on purpose
WAIT_MS = 600_000
READING_SECONDS = 0.3  # between one page and the next click
ROWS, OUTCOME = "#ranking button.link", "#change-step .outcome"
# Playwright's own searches run in the page's thread, and would add a tenth of a second or more.
SHOWN_AT = """([selector, text, limit]) => new Promise((resolve, reject) => {
  setTimeout(() => reject(new Error(`this never appeared: ${selector}`)), limit);
  (function look() {
    const found = document.querySelector(selector);
    if (!found || (text !== null && found.textContent !== text)) return setTimeout(look, 5);
    found.getBoundingClientRect(); // its layout counts too
    resolve(Date.now() / 1000);
  })();
})"""
CLICKED_AT = """([selector, index]) => {
  const now = Date.now() / 1000;
  document.querySelectorAll(selector)[index].click();
  return now;
}"""
TO_THE_REPORT = """(function look() {
  const link = document.querySelector("#steps a[href='#report']");
  if (link?.checkVisibility()) link.click();
  else setTimeout(look, 5);
})()"""
ENTERED_AT = """([selector, value, event]) => {
  const [now, control] = [Date.now() / 1000, document.querySelector(selector)];
  control.value = value;
  control.dispatchEvent(new Event(event, { bubbles: true }));
  return now;
}"""


def write_districts(path: Path, size: int) -> None:
    """Synthetic: the district, with its joints and events, again and again with other figures."""
    import numpy as np
    import pandas as pd

    random = np.random.default_rng(1)
    sheets = {
        name: pd.read_csv(INVENTORIES / f"district{ending}.csv")
        for name, ending in (("slopes", ""), ("joints", "-joints"), ("events", "-events"))
    }
    copies = size // len(sheets["slopes"])
    with pd.ExcelWriter(path, engine="xlsxwriter") as writer:
        for name, sheet in sheets.items():
            copy = np.repeat(np.arange(copies), len(sheet))
            rows = pd.concat([sheet] * copies, ignore_index=True)
            rows["slope_id"] += [f"-{n}" for n in copy]
            if name == "slopes":
                rows["route"] += [f"-{n}" for n in copy]
                rows["latitude"] -= copy // 12 * 0.4
                rows["longitude"] += copy % 12 * 0.5
                for column, decimals in (("slope_height_m", 1), ("adt", -1), ("block_size_m", 2)):
                    rows[column] = (rows[column] * random.uniform(0.8, 1.25, len(rows))).round(
                        decimals
                    )
            rows.to_excel(writer, sheet_name=name, index=False)


def ratio_row(work: str, seconds: float, workbook: Cost, most: float) -> Row:
    ratio = seconds / workbook.seconds
    against = f"{ratio:.2f} × the workbook ({workbook.seconds:.1f} s)"
    return Row(work, f"{seconds:.1f} s", against, f"at most {most} ×", ratio <= most)


def opening_row(work: str, times: list[float]) -> Row:
    median, target = statistics.median(times), f"at most {OPENING_SECONDS} s"
    return Row(work, f"{median:.2f} s", "", target, median <= OPENING_SECONDS)


def shown_at(frame: Any, selector: str, text: str | None = None) -> float:
    """When that element, with that text, was there. It is the browser's clock, which is ours."""
    return float(frame.evaluate(SHOWN_AT, [selector, text, WAIT_MS]))


def clicked_at(frame: Any, selector: str, index: int = 0) -> float:
    return float(frame.evaluate(CLICKED_AT, [selector, index]))


def opening_times(report: Any) -> list[float]:
    shown_at(report, "#main[aria-busy=false]")
    times = []
    for index, name in enumerate(report.locator(ROWS).all_inner_texts()[:SLOPES_OPENED]):
        time.sleep(READING_SECONDS)
        started = clicked_at(report, ROWS, index)
        times.append(shown_at(report, "#slope h2", name) - started)
    return times


def stand_alone(browser: Any, path: Path, size: int) -> Iterator[Row]:
    page = new_page(browser)
    started = time.time()
    page.goto(path.as_uri(), wait_until="commit")
    seconds = shown_at(page, ROWS) - started
    yield Row(f"Opening that of {size:,} ({path.stat().st_size / 1e6:.1f} MB)", f"{seconds:.1f} s")
    yield opening_row(f"Opening a slope in the file of {size:,}", opening_times(page))
    page.context.close()


def new_page(browser: Any) -> Any:
    page = browser.new_context(viewport={"width": 1400, "height": 1000}).new_page()
    page.set_default_timeout(WAIT_MS)
    return page


def uploaded(browser: Any, url: str, path: Path) -> tuple[Any, float]:
    """A new user's page, and the seconds from choosing the file to seeing the ranking."""
    page = new_page(browser)
    page.goto(url)
    page.locator("#drop").wait_for()
    started = time.time()
    page.set_input_files("#file-input", path)
    with page.expect_event("framenavigated", lambda frame: frame.url == "about:srcdoc") as opened:
        page.evaluate(TO_THE_REPORT)
    return page, shown_at(opened.value, ROWS) - started


def slope_rows(page: Any, size: int) -> Iterator[Row]:
    [report] = page.main_frame.child_frames
    times = opening_times(report)
    yield opening_row(f"Opening a slope of {size:,} in the service", times)
    yield Row("The first of those, just after the ranking appears", f"{times[0]:.2f} s")
    started = clicked_at(report, "#what-if")
    times = [shown_at(page, OUTCOME) - started]
    for position in range(1, SLOPES_OPENED):
        time.sleep(READING_SECONDS)
        started = page.evaluate(ENTERED_AT, ["#change-slope", position, "change"])
        times.append(shown_at(page, OUTCOME) - started)
    yield opening_row(f"Opening a what-if, among {size:,}", times)
    times = []
    for width in range(5, 5 + SLOPES_OPENED):
        started = page.evaluate(ENTERED_AT, ["#change-ditch_width_m", width, "input"])
        taken = shown_at(page, f"{OUTCOME}[aria-busy=false]") - started
        times.append(taken - TYPING_PAUSE_SECONDS)
    yield opening_row(f"Widening its ditch, among {size:,}", times)


def third_user(url: str, state: Path, large: Path) -> Row:
    """A state must be answered while two large files are still in hand."""
    from service_load import connect

    def post(path: Path) -> float:
        with connect(url) as client:
            files = {"inventory": (path.name, path.read_bytes())}
            client.post("/v1/check?report=true", files=files).raise_for_status()
        return time.perf_counter()

    with ThreadPoolExecutor(2) as pool, connect(url) as client:
        jobs = [pool.submit(post, large) for _ in range(2)]
        while client.get("/v1/health").json()["big_jobs"] < len(jobs) and not jobs[0].done():
            time.sleep(0.05)
        time.sleep(0.5)  # for their bodies to arrive
        started = time.perf_counter()
        ended, others = post(state), min(job.result() for job in jobs)
    work = f"{STATE:,} slopes, while two users send {TEN_STATES:,} slopes"
    against = f"the first of them took {others - started:.1f} s"
    return Row(work, f"{ended - started:.1f} s", against, "before either", ended < others)


def measure(folder: Path, repeats: int) -> Iterator[Row]:
    paths = {size: folder / f"{size}.xlsx" for size in (STATE, TEN_STATES)}
    for size, path in paths.items():
        apart(write_districts, path, size)
    outputs = ((STATE, "ranked.xlsx"), (STATE, f"{STATE}.html"), (TEN_STATES, f"{TEN_STATES}.html"))
    commands = [[*HAZARDRULES, "assess", paths[n], "-o", folder / name] for n, name in outputs]
    workbook, small = side_by_side(repeats, *commands[:2])
    [large] = side_by_side(1, commands[2])  # long enough to need no repeats
    yield ratio_row(f"The stand-alone file, {STATE:,} slopes", small.seconds, workbook, 3)
    times, memory = large.seconds / small.seconds, large.gigabytes / small.gigabytes
    against = f"{times:.1f} × the time and {memory:.1f} × the memory of {STATE:,} ({small})"
    work = f"The stand-alone file, {TEN_STATES:,} slopes"
    yield Row(work, str(large), against, "at most 11 × each", max(times, memory) <= 11)

    # Not before now: a child's peak memory starts from its parent's size.
    from playwright.sync_api import sync_playwright
    from service_load import connect, service

    with sync_playwright() as playwright, service(1) as url, connect(url) as client:
        client.get("/v1/template").raise_for_status()  # the service has started
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=["--disable-gpu"]
        )
        for size, path in paths.items():
            yield from stand_alone(browser, path.with_suffix(".html"), size)
        uploads = []
        for _ in range(repeats):
            page, seconds = uploaded(browser, url, paths[STATE])
            uploads.append(seconds)
            if len(uploads) < repeats:
                page.context.close()
        work = "Upload to first ranking, {:,} slopes"
        yield ratio_row(work.format(STATE), statistics.median(uploads), workbook, 1.5)
        yield from slope_rows(page, STATE)
        page.context.close()
        page, seconds = uploaded(browser, url, paths[TEN_STATES])
        yield Row(work.format(TEN_STATES), f"{seconds:.1f} s")
        yield from slope_rows(page, TEN_STATES)
        browser.close()
        yield third_user(url, paths[STATE], paths[TEN_STATES])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3, choices=range(1, 10), metavar="1..9")
    repeats, missed = parser.parse_args().repeats, False
    print(f"{machine()}\n\n| Work | Measured | Against | Target | Met |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for row in measure(Path(folder), repeats):
            print(row, flush=True)
            missed |= row.met is False
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
