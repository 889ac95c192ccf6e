"""The report as a reader uses it."""

import base64
import re
from dataclasses import replace

import pytest
from PIL import Image

from hazardrules.model.drawing import Drawing, Shape
from hazardrules.model.working import Section
from hazardrules.reports import save
from tests.reports.support import four_slopes, rated, results_of

MARKUP = "<img src=x onerror=alert(1)></script><!--"
ESTIMATE = "order-of-magnitude estimate"
ONE_PIXEL = "R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw=="
BY_ACTION = ["worst", "middle", "low", "007"]
# Evenly spaced from west to east, so that `middle` is at the centre of the map.
PLACES = {"low": ("B", 7, -80.2), "worst": ("A", 1, -80.0), "middle": ("A", 3, -80.1)}
PHOTOS = {"middle": "North/Face.png; toe.png", "low": "South/face.png"}


def slopes():
    rows = four_slopes()
    for row in rows:
        if place := PLACES.get(row["slope_id"]):
            row.update(zip(("route", "start_mi", "longitude"), place, strict=True), latitude=38)
        if row["slope_id"] in ("worst", "middle"):
            row.update(slope_length_ft=500, failure_type="fall")
        row["photos"] = PHOTOS.get(row["slope_id"])
        if row["slope_id"] == "low":  # a plane at 40° with no cohesion and 20° of friction slides
            row.update(slope_height_ft=60, slope_angle_deg=70, plane_dip_deg=40, friction_deg=20)
            row.update(cohesion_kpa=0, rock_unit_weight_kn_m3=26, water_fill_pct=0)
            row.update(seismic_coefficient=0)
    return rows


def saved(results, folder):
    save(results, folder / "report.html")
    return folder / "report.html"


def visit(page, path):
    page.goto(path.as_uri())
    page.wait_for_selector("#main[aria-busy=false]")
    return page


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    return results_of(tmp_path_factory.mktemp("slopes"), slopes())


@pytest.fixture(scope="module")
def path(results, tmp_path_factory):
    return saved(results, tmp_path_factory.mktemp("report"))


@pytest.fixture
def report(page, path):
    return visit(page, path)


def expect(locator):
    from playwright.sync_api import expect

    expect.set_options(timeout=30_000)
    return expect(locator)


def listed(page):
    return page.locator("#ranking button.link")


def row(page, slope_id):
    return page.locator(".tabulator-row", has=page.get_by_text(slope_id, exact=True))


def chart_series(page):
    return page.evaluate(
        """() => Chart.getChart(document.querySelector("#fn-chart canvas")).data.datasets.map(
            (each) => [each.label, [...new Set(each.data.flatMap((p) => p.slope?.id ?? []))]])"""
    )


def page_count(page):
    return len(re.findall(rb"/Type\s*/Page\b", page.pdf(format="Letter")))


def test_the_ranking_sorts_filters_and_searches(report):
    expect(report.locator("#lead h2")).to_contain_text("Act now at 3 sites")
    expect(listed(report)).to_have_text(BY_ACTION)
    expect(row(report, "007")).to_contain_text(re.compile("Survey Rated on 1 of 9.*No figure"))
    expect(row(report, "middle")).to_contain_text("years*")
    expect(row(report, "worst")).not_to_contain_text("*")
    expect(report.locator("#ranking-caption")).to_contain_text(ESTIMATE)
    for order in (["worst", "middle", "low", "007"], ["low", "middle", "worst", "007"]):
        report.get_by_role("button", name="Start (mi)").click()
        expect(listed(report)).to_have_text(order)  # the blank is last either way

    report.get_by_role("button", name=re.compile("^1 Survey")).click()
    expect(listed(report)).to_have_text(["007"])
    report.get_by_role("button", name="Clear").click()
    report.select_option("#finding-filter", "Priority: urgent")
    expect(listed(report)).to_have_text(["worst"])
    expect(report.locator(".mark:visible")).to_have_count(1)
    assert [ids for _, ids in chart_series(report)[:4]] == [[], [], ["worst"], []]
    report.get_by_role("button", name="Clear").click()
    report.select_option("#corridor-filter", "A")
    expect(listed(report)).to_have_text(["middle", "worst"])
    report.get_by_role("button", name="Clear").click()
    report.select_option("#finding-filter", "Worse than its rating")
    expect(report.locator("#ranking .priority")).to_have_text(["Very low worse than its rating"])
    report.get_by_role("button", name="Clear").click()
    report.fill("#search", "BATH")  # in one of the user's own columns
    expect(listed(report)).to_have_text(["007"])
    expect(report.locator("#shown-count")).to_have_text("1 of 4 slopes")


def test_the_keys_follow_the_list_once_it_is_sorted_or_filtered(report):
    def expect_last(slope_id):
        report.focus(".tabulator-tableholder")
        report.keyboard.press("End")
        expect(report.locator(".tabulator-row.selected button")).to_have_text(slope_id)

    report.select_option("#corridor-filter", "A")
    expect(listed(report)).to_have_text(["worst", "middle"])
    expect_last("middle")
    for _ in range(2):
        report.get_by_role("button", name="Start (mi)").click()
    expect(listed(report)).to_have_text(["middle", "worst"])
    expect_last("worst")
    report.get_by_role("button", name="Clear").click()
    expect(listed(report)).to_have_count(4)
    expect_last("007")


def test_the_table_map_strips_and_chart_select_together(report):
    def expect_selected(slope_id):
        expect(report.locator(".tabulator-row.selected button")).to_have_text(slope_id)
        expect(report.locator(f".mark.selected[title^='{slope_id}:']")).to_be_visible()
        expect(report.locator(".selected-ring")).to_be_visible()
        assert chart_series(report)[0] == [slope_id, [slope_id]]

    row(report, "worst").get_by_text("Urgent", exact=True).click()
    expect_selected("worst")
    report.click("#map")
    expect_selected("middle")
    expect(report.locator(".popup")).to_contain_text("Act now")
    report.click(".mark[title^='worst:']")
    expect_selected("worst")
    screening_point = report.evaluate(
        """() => { const chart = Chart.getChart(document.querySelector("#fn-chart canvas"));
            const { x, y } = chart.getDatasetMeta(3).data[1]; return { x, y }; }"""
    )
    report.click("#fn-chart canvas", position=screening_point)
    expect_selected("middle")


def test_a_slope_is_reached_and_read_by_keyboard(report):
    report.focus(".tabulator-tableholder")
    for key in ("ArrowDown", "ArrowDown", "ArrowUp", "Enter"):
        report.keyboard.press(key)
    sheet = report.locator("#slope")
    expect(sheet.locator("h2")).to_have_text("worst")
    expect(sheet.locator(".answer").first).to_contain_text("Act now.")
    figures = ["1 of 4", "Urgent", "1 of 4", "600", "Intolerable", "90% range"]
    expect(sheet.locator(".headline dd")).to_contain_text(figures)
    expect(sheet.locator(".works")).to_contain_text("Scaling")
    sheet.get_by_text("Inputs, as read").press("Enter")
    expect(sheet.locator(".facts div", has_text="Slope height (ft)")).to_contain_text("62")
    sheet.locator("summary", has_text="(RHRS)").press("Enter")
    total = sheet.locator(".entry", has_text="RHRS total: 600")
    expect(total).to_contain_text("60 + 60 + 60 + 60 + 60 + 120 + 60 + 60 + 60 = 600")
    expect(total).to_contain_text("Hoek (2007)")
    sheet.get_by_role("button", name="Next").press("Enter")
    expect(sheet.locator(".headline")).to_contain_text(ESTIMATE)
    for key in ("Escape", "End", "Enter"):
        report.keyboard.press(key)
    expect(sheet).to_contain_text("Undetermined does not mean safe. Missing:")
    expect(sheet.locator(".scores td:last-child")).to_have_text(["81", *["missing"] * 8])


def test_a_slope_has_its_own_link_its_place_and_its_photographs(page, path, tmp_path):
    page.goto(f"{path.as_uri()}#slope=middle")
    sheet = page.locator("#slope")
    expect(sheet.locator("h2")).to_have_text("middle")
    expect(sheet.locator(".locator .site")).to_have_count(3)
    expect(sheet.locator(".photos")).to_contain_text("North/Face.png (not chosen yet)")
    for name in ("face.png", "toe.png", "other.png"):
        Image.new("RGB", (30, 20)).save(tmp_path / name)
    sheet.locator("input").first.set_input_files(sorted(tmp_path.glob("*.png")))
    expect(sheet.locator(".pictures [aria-busy=false] figcaption")).to_have_text(["toe.png"])
    expect(sheet.locator(".photos")).to_contain_text("Face.png (other photographs share its name)")
    sheet.get_by_role("button", name="Previous").click()
    expect(page).to_have_url(re.compile("#slope=worst$"))
    page.keyboard.press("Escape")
    expect(page).to_have_url(path.as_uri())


def test_the_ranking_is_a_grid_of_only_rows_and_their_groups(report):
    roles = report.locator("#ranking > [role], #ranking > [tabindex]").evaluate_all(
        "(all) => all.map((each) => each.role)"
    )
    assert roles == ["rowgroup", "rowgroup"]


def test_the_base_map_is_fetched_only_once_turned_on(report):
    asked = []

    def stand_in(route):
        asked.append(route.request.url)
        route.fulfill(content_type="image/gif", body=base64.b64decode(ONE_PIXEL))

    report.route("https://*.tile.opentopomap.org/**", stand_in)
    expect(report.locator("#map-caption")).to_contain_text("for want of a position: 1 slope")
    report.click(".leaflet-control-zoom-in")
    assert asked == []
    report.check("#base-map")
    report.wait_for_selector(".leaflet-tile-loaded")
    assert asked
    report.uncheck("#base-map")
    expect(report.locator(".leaflet-tile")).to_have_count(0)


def test_each_slope_prints_on_a_page_of_its_own(report):
    report.evaluate("() => { window.print = () => {}; }")
    report.click("#print")
    report.get_by_label("A page for each slope listed (4)").check()
    report.click("#start-print")
    expect(report.locator("#paper .sheet h2")).to_have_text(BY_ACTION)
    assert page_count(report) == 4
    listed(report).first.click()
    report.wait_for_selector("#slope .sheet")
    assert page_count(report) == 1  # the browser's own command prints the open slope
    report.keyboard.press("Escape")
    report.click("#print")
    report.click("#start-print")
    expect(report.locator("#paper td:nth-child(2)")).to_have_text(BY_ACTION)


def test_nothing_is_wider_than_a_phone(page, path):
    page.set_viewport_size({"width": 360, "height": 740})
    visit(page, path)
    overflow = "(node) => node.scrollWidth - node.clientWidth"
    assert page.locator("html").evaluate(overflow) == 0
    assert page.locator(".tabulator-tableholder").evaluate(overflow) == 0
    for words in ("Act now", "Intolerable"):
        expect(row(page, "worst").get_by_text(words, exact=True)).to_be_visible()
    listed(page).first.click()
    page.wait_for_selector("#slope .sheet")
    assert page.locator("#slope").evaluate(overflow) == 0


def test_a_page_that_frames_the_report_hears_of_an_opened_slope(page, path):
    outer = path.with_name("outer.html")
    outer.write_text(
        f'<iframe sandbox="allow-scripts" src="{path.name}" width="900" height="900"></iframe>'
        "<script>onmessage = (event) => { window.heard = event.data; }</script>",
        encoding="utf-8",
    )
    page.goto(outer.as_uri())
    listed(page.frame_locator("iframe")).nth(1).click()
    heard = page.wait_for_function("window.heard").json_value()
    assert heard == {"type": "hazardrules:slope-opened", "slope_id": "middle", "position": 1}


def test_users_text_stays_text_and_the_policy_stops_a_stray_script(page, faults, tmp_path):
    texts = dict.fromkeys(("slope_id", "route", "side", "notes", "slope_angle_deg", MARKUP), MARKUP)
    results = results_of(tmp_path, [slopes()[2] | texts])
    results = replace(results, run=replace(results.run, input_name=f"</title>{MARKUP}$scripts"))
    visit(page, saved(results, tmp_path))
    assert page.title().endswith(f"</title>{MARKUP}$scripts")
    page.click("#map")
    for place in ("#ranking", ".popup h3", ".route-label", ".strip-name", "#selection"):
        expect(page.locator(place)).to_contain_text(MARKUP)
    # The map may still be panning to fit so long a pop-up, and a pointer would then miss.
    page.locator(".popup button").dispatch_event("click")
    page.wait_for_selector("#slope .sheet")
    page.evaluate("document.querySelectorAll('details').forEach((each) => each.open = true)")
    for place in (".slope-notes", ".evidence .flowing", "#appendices"):
        expect(page.locator(place)).to_contain_text(MARKUP)
    assert page.locator("img").count() == 0
    assert faults == []

    with page.expect_console_message():
        page.evaluate("document.body.append(element('script', {}, 'window.ran = true'))")
    assert page.evaluate("window.ran") is None
    assert "Content Security Policy" in faults.pop()


def test_a_drawing_is_to_scale_with_y_upwards(page, results, tmp_path):
    wedge = Shape("area", ((0, 0), (20, 0), (20, 10)), "ground", MARKUP)
    drawing = Drawing("Section", (wedge, Shape("arrow", ((5, 9), (5, 4)), label="W")), "x", "y")
    drawn = replace(results, working=lambda _: [Section("Planar", drawings=(drawing,))])
    listed(visit(page, saved(drawn, tmp_path))).first.click()
    figure = page.locator(".drawing:not(.section, .locator)")
    corners = figure.locator("> svg polygon").get_attribute("points").split()
    (x0, y0), (x1, y1), (_, y2) = (map(float, corner.split(",")) for corner in corners)
    assert y0 == y1
    assert x1 - x0 == pytest.approx(2 * (y1 - y2))
    expect(figure.locator(".legend")).to_have_text(MARKUP)
    expect(figure.locator(".label")).to_have_text("W")


def test_5000_slopes_build_only_the_rows_in_view(page, tmp_path):
    rows = [
        rated(
            f"S{n}", 10, route=f"R{n % 9}", start_km=n / 10, latitude=n / 999, longitude=n % 9 + 1
        )
        for n in range(5000)
    ]
    results = results_of(tmp_path, rows)
    visit(page, saved(results, tmp_path))
    assert page.locator(".tabulator-row").count() < 100
    expect(page.locator("#fn-caption")).to_contain_text(
        "No slope has a risk figure, which does not mean no risk"
    )
    page.select_option("#map-colour", "By RHRS")
    expect(page.locator("#map-legend li").first).to_have_text("Very low")
    sizes = [int(each.replace(",", "")) for each in page.locator(".slope-group").all_inner_texts()]
    assert 4900 < sum(sizes) <= 5000
    assert len(sizes) < 100
    page.locator(".tabulator-tableholder").press("End")
    expect(page.locator(".tabulator-row.selected button")).to_have_text("S4999")
    expect(page.locator(".tabulator-row.selected")).to_be_in_viewport()
    page.keyboard.press("Enter")
    expect(page.locator("#slope h2")).to_have_text("S4999")
    expect(page.locator(".evidence")).to_contain_text("hazardrules explain")


def test_a_crowded_f_n_chart_draws_the_highest_over_bands(page, tmp_path):
    falls = {"slope_length_m": 100, "adt": 1000, "speed_limit_kmh": 80, "block_size_m": 0.5}
    rows = [falls | {"slope_id": f"S{n}", "rockfalls_per_year": 1.2**n / 1e3} for n in range(41)]
    results = replace(results_of(tmp_path, rows), working=lambda _: [])
    visit(page, saved(results, tmp_path))
    assert dict(chart_series(page))["Counted falls or event tree"] == [
        f"S{n}" for n in range(40, 35, -1)
    ]
    upper, lower = page.evaluate(
        """() => Chart.getChart(document.querySelector("#fn-chart canvas")).data.datasets
            .slice(4, 6).map((each) => each.data[0].y)"""
    )
    figures = results.slopes.set_index("slope_id")["f_1"]
    assert [upper, lower] == pytest.approx(figures[["S30", "S10"]].tolist(), rel=1e-3)


def test_no_figure_in_the_ranking_is_cut_short(page, tmp_path):
    rows = [{"slope_id": "fill", "failure_type": "embankment"}, rated("cut", 60), {"slope_id": "x"}]
    visit(page, saved(results_of(tmp_path, rows), tmp_path))
    cells = page.locator(".tabulator-cell :is(.score, .priority)")
    assert re.search(r"USMP \d+ to \d{4}", str(cells.all_text_contents()))
    cut = "(all) => all.filter((e) => e.scrollWidth > e.clientWidth).map((e) => e.innerText)"
    assert cells.evaluate_all(cut) == []


def test_a_poor_inventory_says_what_cannot_be_drawn_and_what_is_left_out(page, tmp_path):
    slope = {"slope_id": "A", "slope_height_m": 8, "slope_length_m": 20, "adt": 20}
    slope |= {"speed_limit_kmh": 50, "rockfall_history": "few", "ditch_effectiveness": "good"}
    visit(page, saved(results_of(tmp_path, [slope | {"rockfalls_per_year": "lots"}]), tmp_path))
    expect(row(page, "A")).to_contain_text(re.compile("Only partly judged .*leaves out some falls"))
    assert (
        row(page, "A")
        .locator(".verdict")
        .evaluate("(node) => node.offsetHeight <= node.closest('.tabulator-row').offsetHeight")
    )
    expect(page.locator("#map-caption")).to_contain_text("there is no map")
    expect(page.locator("#strips-caption")).to_contain_text("No slope has both a route")
    listed(page).click()
    expect(page.locator("#slope h2")).to_have_text("A")
