"""The service's page, driven as a user would drive it."""

import io
import json
import re

import docx
import openpyxl
import pytest
import yaml
from PIL import Image

from hazardrules.service.settings import Limits, Settings
from tests.service.support import HOSTILE, SLOPE, TOKEN, client_of, running
from tests.support import cli

# RHRS scores a height of 25, 75 and 100 ft as 3, 27 and 81, and a limited ditch as 27.
OURS = f"""\
Slope ID,Tallness,Roadway width,Ditch effectiveness,Slope angle,{HOSTILE}
Low,25,30,good,60,a
{HOSTILE},100,30,meagre,-5,{HOSTILE}
=1+1,75,30,meagre,70,b
"""
RECALL = "(key) => import('./static/scripts/kept.js').then((kept) => kept.recall(key))"


@pytest.fixture(scope="module")
def server():
    with running(Settings(token=TOKEN, limits=Limits(upload_mb=1, jobs=1))) as server:
        # A worker can take longer to start on a busy machine than the browser will wait.
        with client_of(server.url, headers={"Authorization": f"Bearer {TOKEN}"}) as client:
            client.post("/v1/check", json={"slopes": [SLOPE]}).raise_for_status()
        yield server


@pytest.fixture
def expect(browser):
    from playwright.sync_api import expect

    expect.set_options(timeout=30_000)
    return expect


@pytest.fixture
def opened(page, server):
    addresses = []
    page.on("request", lambda request: addresses.append(request.url))
    page.goto(server.url)
    enter_token(page, TOKEN)
    page.get_by_text("Drop a workbook here").wait_for()
    yield page
    assert not [address for address in addresses if TOKEN in address]
    page.goto("about:blank")
    forget = {"origin": server.url, "storageTypes": "indexeddb"}
    page.context.new_cdp_session(page).send("Storage.clearDataForOrigin", forget)


def reload(page):
    # A transaction waits for those before it, so this one ends once all is written.
    page.evaluate(RECALL, "any")
    page.reload()
    enter_token(page, TOKEN)


def press(page, words):
    # By role, the browser would work out the name of every control on the page.
    page.locator(f'button:visible:is(:has-text("{words}"), [aria-label="{words}"])').click()


def unfold(page, words):
    page.locator("summary:visible", has_text=words).click()


def enter_token(page, token):
    page.get_by_label("Token", exact=True).fill(token)
    page.keyboard.press("Enter")


def give(page, name, text, to="#file-input", encoding="utf-8"):
    buffer = text.encode(encoding)
    page.set_input_files(to, {"name": name, "mimeType": "text/plain", "buffer": buffer})


def go_to(page, name):
    page.locator("nav").get_by_role("link", name=name).click()


def downloaded(within, words, folder):
    button = within.get_by_role("button", name=words)
    with button.page.expect_download() as download:
        button.click()
    path = folder / download.value.suggested_filename
    download.value.save_as(path)
    return path


def expect_refusals(faults, status):
    """Chromium logs every answer that is not a success."""
    logged = [fault for fault in faults if f"status of {status}" in fault]
    assert logged
    faults[:] = [fault for fault in faults if fault not in logged]


def test_upload_correct_filter_open_change_and_download(opened, expect, tmp_path):
    page = opened
    give(page, "our slopes.csv", OURS)
    expect(page.get_by_text("No unit is named for 1 column")).to_be_visible()
    expect(page.locator("#needs li", has_text="Roadway width")).to_have_count(0)
    page.get_by_label("Meaning of Tallness").select_option(label="Slope height")
    page.get_by_label("Unit of Tallness").select_option(label="ft")
    page.get_by_label("Units of columns that name none").select_option("us")
    expect(page.locator("#file-facts")).to_have_text(re.compile("^3 slopes, 3 errors"))

    unfold(page, "Problems in the cells")
    expect(page.locator("table.problems tr", has_text="slopes!E3")).to_contain_text(HOSTILE)
    page.get_by_label("Meaning of meagre").select_option("limited")
    expect(page.locator("#file-facts")).to_have_text(re.compile("^3 slopes, 1 error,"))
    unfold(page, "Your corrections")
    saved = downloaded(page, "Save them as a map file", tmp_path)
    column_map = yaml.safe_load(saved.read_text(encoding="utf-8"))
    assert column_map["columns"]["Tallness"] == "slope_height_ft"
    assert column_map["columns"]["Roadway width"] == "roadway_width_ft"
    assert column_map["values"] == {"ditch_effectiveness": {"meagre": "limited"}}

    press(page, "See the ranking")
    report = page.frame_locator("iframe")
    slopes = report.locator("#ranking button.link")
    expect(slopes).to_have_text([HOSTILE, "=1+1", "Low"])
    report.get_by_label("Search the slopes").fill("=1")
    expect(slopes).to_have_text(["=1+1"])
    slopes.click()
    expect(report.locator("#slope-page h2")).to_have_text("=1+1")

    report.get_by_role("button", name="What if…").click()
    height = page.get_by_label("Slope height (ft)")
    expect(height).to_have_value("75")
    height.fill("100")
    expect(page.locator(".categories")).to_contain_text("27 → 81")
    expect(page.locator(".categories small")).to_have_count(1)

    workbook = downloaded(page, "Download the workbook", tmp_path)
    assert workbook.name == "our slopes-ranked.xlsx"
    cells = [c for sheet in openpyxl.load_workbook(workbook) for row in sheet.rows for c in row]
    assert {cell.data_type for cell in cells if cell.value == "=1+1"} == {"s"}
    assert page.locator("main img").count() == 0


def test_a_refused_file_can_be_corrected_by_hand_or_by_a_saved_map(opened, expect, faults):
    page = opened
    give(page, "talus.csv", "Talus,Hauteur\nСевер,12\nЮг,20\n", encoding="cp1251")
    expect(page.get_by_text("No slopes found in talus.csv")).to_be_visible()
    expect(page.get_by_text("say below which column is the slope's id")).to_be_visible()
    page.get_by_label("Encoding").select_option(label="Cyrillic")
    expect(page.locator(".samples").first).to_have_text("Север · Юг")
    expect(page.locator("#download")).to_be_disabled()
    with page.expect_response("**/v1/check?*"):
        page.get_by_label("Meaning of Talus").select_option(label="Slope ID")
    page.get_by_label("Meaning of Hauteur").select_option(label="Slope height")
    page.get_by_label("Unit of Hauteur").select_option(label="m")
    expect(page.locator("#file-facts")).to_have_text("2 slopes, 0 errors, 0 warnings")

    unfold(page, "Your corrections")
    saved = "columns: {Talus: slope_id, Hauteur: slope_height_ft}\nset: {adt: 900}"
    give(page, "map.yaml", saved, "#map-input")
    expect(page.get_by_text("blanks are assumed to be 900")).to_be_visible()
    expect(page.get_by_label("Unit of Hauteur")).to_have_value("slope_height_ft")
    expect_refusals(faults, 422)


def test_what_a_verdict_leaves_out_stays_in_view_when_the_slope_is_changed(opened, expect):
    page = opened
    headers = "slope_height_m,slope_length_m,adt,speed_limit_kmh,rockfall_history"
    headers += ",ditch_effectiveness,rockfalls_per_year"
    give(page, "a.csv", f"slope_id,{headers}\nA,8,20,20,50,few,good,lots\n")
    go_to(page, "What if")
    caution = page.locator(".outcome .callout", has_text="rate of falls that could not be read")
    expect(caution).to_be_visible()
    page.get_by_label("Slope height (m)").fill("22.86")
    expect(page.locator(".categories")).to_contain_text("→ 27")
    page.fill("#change-adt", "200")
    fatalities = page.locator(".outcome .facts > div", has_text="Expected fatalities")
    expect(fatalities).to_contain_text("was")
    expect(caution).to_be_visible()
    expect(page.locator(".outcome")).to_contain_text("Only partly judged")
    assert page.locator(".outcome").inner_text().count("order-of-magnitude") == 1

    marked = page.locator(".outcome .intolerable")
    expect(marked).to_have_count(0)
    page.locator("details:has(#change-rockfalls_per_year)").evaluate("(group) => group.open = true")
    page.fill("#change-rockfalls_per_year", "500")
    page.fill("#change-adt", "20000")
    expect(marked).to_have_text("Intolerable")


def test_a_changed_slope_keeps_the_action_of_its_notes_and_events(opened, expect, tmp_path):
    page, book = opened, openpyxl.Workbook()
    book.active.title = "slopes"
    book.active.append(["slope_id", "slope_height_m", "notes"])
    book.active.append(["A", 9, "tension crack, moving"])
    book.active.append(["B", 8, None])
    events = book.create_sheet("events")
    events.append(["slope_id", "event_date", "crash"])
    events.append(["B", "2020-01-05", "yes"])
    book.save(tmp_path / "a.xlsx")
    page.set_input_files("#file-input", tmp_path / "a.xlsx")
    go_to(page, "What if")
    action = page.locator(".outcome .action")
    for name, height, why in (
        ("A", "9", "15.2 m slope is reported"),
        ("B", "8", "has caused a crash"),
    ):
        if name != "A":  # the first is open already
            page.select_option("#change-slope", name)
        expect(page.get_by_label("Slope height (m)")).to_have_value(height)
        page.get_by_label("Slope height (m)").fill("15.24")
        expect(page.locator(".categories")).to_contain_text("→ 9")
        expect(action).to_contain_text(why)
        expect(action.locator(".badge")).to_have_text("Investigate")


def test_the_example_gives_a_plan(opened, expect, tmp_path):
    page = opened
    # The reading is left unanswered, which also shows that long work can be cancelled.
    held = []
    page.route("**/v1/check?*", lambda route: held.append(route))
    press(page, "Try the example")
    task = page.locator(".task", has_text="Reading district.xlsx")
    expect(task.get_by_role("progressbar")).to_be_visible()
    task.get_by_role("button", name="Cancel").click()
    held[0].abort()
    page.unroute_all()
    press(page, "Try again")
    expect(page.locator("#file-facts")).to_contain_text("150 slopes")

    go_to(page, "Plan")
    page.get_by_label("Budget a year").fill("300k")
    press(page, "Make the plan")
    expect(page.locator("#programme")).to_contain_text("of 300,000 USD")
    costs = page.locator("table.funded td:nth-child(4)").all_inner_texts()
    assert 0 < sum(int(cost.replace(",", "")) for cost in costs) <= 300_000
    # The chart ends at twice the budget, in thousands.
    expect(page.locator("#programme .axes")).to_contain_text("600")
    expect(page.locator("#programme .axes [text-anchor=end]").first).to_have_text("0")
    page.fill("#budget", "400k")
    expect(page.get_by_text("This plan is for your earlier choices")).to_be_visible()

    funded, report = page.locator("table.funded a").all_inner_texts(), page.frame_locator("iframe")
    page.locator("table.funded a").first.click()
    expect(report.locator("#slope h2")).to_have_text(funded[0])
    expect(report.locator("#slope .headline")).to_contain_text("of 150")
    expect(report.locator("#slope .section polygon").first).to_be_visible()
    page.go_back()
    page.set_viewport_size({"width": 1366, "height": 700})
    press(page, "Show them on the map")
    expect(report.locator("#map")).to_be_in_viewport(ratio=0.9)
    expect(report.locator("#shown-count")).to_have_text(f"{len(funded)} of 150 slopes")
    expect(report.locator("#map-legend")).to_contain_text("Funded")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    printed = page.locator("#printed-ranking td:nth-child(2)").all_text_contents()
    assert sorted(printed) == sorted(funded)


LACKING = """\
Tag,Route,Height (ft),Length (ft),Slope angle (°),Block size (ft),Ditch effectiveness,History,Photos
A,US 1,100,400,75,2,none,many,a.jpg
B,US 1,{},300,70,1,limited,many,
"""


def test_what_is_supplied_is_kept_and_goes_into_every_result(opened, expect, faults, tmp_path):
    page, mended = opened, LACKING.format(75)
    give(page, "cuts.csv", LACKING.format("tall"))
    expect(page.get_by_text("No column is the slope's id")).to_be_visible()
    unfold(page, "How the columns were read")  # which folds it; its long lists slow every search
    page.get_by_label("The id is in").select_option("Tag")
    expect(page.get_by_text("No column is the slope's id")).to_have_count(0)
    press(page, "Enter them by route")
    page.get_by_label("Daily traffic (vehicles a day) of route US 1").fill("20000")
    press(page, "Use these values")
    expect(page.locator("#needs")).not_to_contain_text("Daily traffic")
    press(page, "Assume a value: Speed limit")
    page.get_by_label("Speed limit (mph), for every blank").fill("fast")
    press(page, "Assume it")
    expect(page.get_by_role("alert")).to_contain_text("That change was not made")
    expect_refusals(faults, 422)
    expect(page.locator("#file-facts")).to_contain_text("1 error")
    page.get_by_label("Speed limit (mph), for every blank").fill("55")
    press(page, "Assume it")
    expect(page.locator("#needs")).not_to_contain_text("Speed limit")
    go_to(page, "What if")
    page.get_by_label("Slope height (ft)").fill("50")
    go_to(page, "Plan")
    page.get_by_label("Budget a year").fill("5M")
    press(page, "Make the plan")
    press(page, "Leave out: A")
    expect(page.get_by_role("button", name="Undo “Leave out: A”")).to_be_visible()

    assert page.evaluate(RECALL, "choices for cuts.csv")
    give(page, "cuts (2).csv", mended, "#mended-input")
    expect(page.get_by_text("corrections to cuts.csv are in use, with 1 assumed")).to_be_visible()
    reload(page)
    expect(page.locator("#file-facts")).to_contain_text("2 slopes, 0 errors")
    go_to(page, "Plan")
    expect(page.locator("table.funded a")).to_have_text(["B"])
    go_to(page, "What if")
    expect(page.get_by_label("Slope height (ft)")).to_have_value("50")

    (tmp_path / "cuts.csv").write_text(mended, encoding="utf-8")
    (tmp_path / "roads.csv").write_text("route,adt\nUS 1,20000\n", encoding="utf-8")
    unfold(page, "File")
    on_page = json.loads(downloaded(page, re.compile("^JSON"), tmp_path).read_bytes())
    unfold(page, "File")
    with page.expect_download(lambda each: each.suggested_filename.endswith(".yaml")) as saved:
        press(page, "Save the corrections")
    given = "--map", saved.value.path(), "--roads", tmp_path / "roads.csv"
    cli("assess", tmp_path / "cuts.csv", *given, "-o", tmp_path / "again.json")
    assert json.loads((tmp_path / "again.json").read_bytes())["slopes"] == on_page["slopes"]
    assert on_page["slopes"][0]["speed_limit_kmh"] == pytest.approx(55 * 1.609344)

    go_to(page, "Compare")
    give(page, "before.csv", LACKING.format(25), "#other-input")
    unfold(page, "Inputs")
    expect(page.locator("#comparison tr", has_text="Slope height").last).to_contain_text("25 ft")
    go_to(page, "Reports")
    photo = io.BytesIO()
    Image.new("RGB", (2400, 300), "red").save(photo, "JPEG")
    chosen = {"name": "a.jpg", "mimeType": "image/jpeg", "buffer": photo.getvalue()}
    page.set_input_files("#photos-input", chosen)
    expect(page.get_by_role("button", name="Remove the 1 photograph")).to_be_visible()
    page.get_by_label("How many").fill("1")
    report = downloaded(page.get_by_role("form", name="Scoping reports"), "as Word", tmp_path)
    types = [part.content_type for part in docx.Document(report).part.package.image_parts]
    assert "image/jpeg" in types

    press(page, "Clear what this browser keeps")
    with page.expect_navigation():
        press(page, "Clear it all")
    enter_token(page, TOKEN)
    expect(page.get_by_text("Drop a workbook here")).to_be_visible()
    assert page.evaluate(RECALL, "choices for cuts.csv") is None


def test_a_length_and_a_logs_dates_are_supplied_and_outlast_a_reload(opened, expect, tmp_path):
    page, book = opened, openpyxl.Workbook()
    book.active.title = "slopes"
    book.active.append(["Slope ID", "Begin MP", "End MP", "Height (ft)", "Sight (ft)", "Seen"])
    book.active.append(["A", 10.0, 10.1, "8o", 300, 40])
    events = book.create_sheet("events")
    events.append(["slope_id", "event_date"])
    events.append(["A", "2020-01-05"])
    book.save(tmp_path / "a.xlsx")
    page.set_input_files("#file-input", tmp_path / "a.xlsx")
    page.get_by_label("Meaning of Sight (ft)").select_option(label="Sight distance")
    expect(page.get_by_label("Unit of Sight (ft)")).to_have_value("sight_distance_ft")
    shown = page.get_by_label("Meaning of Sight (ft)").locator(":checked")
    expect(shown).to_have_text("Sight distance")
    page.get_by_label("Meaning of Seen").select_option(label="Percent of decision sight distance")
    unfold(page, "How the columns were read")

    press(page, "See the cells: Slope height")
    height = page.locator("#needs li", has_text="Slope height")
    expect(height).to_contain_text("slopes!D2")
    expect(height).not_to_contain_text("Assume a value")
    press(page, "Estimate it: Slope length")
    press(page, "Take it from the start and the end")
    expect(page.locator("#needs")).not_to_contain_text("Slope length")
    unfold(page, "Other blanks")
    page.select_option("#assumed-column", "record_start")
    page.fill("#any-record_start", "2018-01-01")
    page.fill("#any-record_end", "2022-12-31")
    page.locator(".any-column button").click()
    expect(page.locator("summary", has_text="2 assumed values")).to_be_visible()

    reload(page)
    expect(page.locator("#file-facts")).to_contain_text("1 slope")
    unfold(page, "File")
    (slope,) = json.loads(downloaded(page, re.compile("^JSON"), tmp_path).read_bytes())["slopes"]
    assert slope["slope_length_m"] == pytest.approx(160.9344)  # a tenth of a mile
    assert (slope["sight_distance_m"], slope["sight_distance_pct"]) == (pytest.approx(91.44), 40)
    assert (slope["record_start"], slope["record_end"]) == ("2018-01-01", "2022-12-31")
    go_to(page, "Rate one slope")
    expect(page.locator("#rate-units")).to_have_value("us")


def test_slopes_are_rated_and_measures_designed_at_a_phones_width(opened, expect, tmp_path):
    page = opened
    page.set_viewport_size({"width": 375, "height": 740})
    page.context.grant_permissions(["geolocation"])
    page.context.set_geolocation({"latitude": 37.5, "longitude": -79.25})
    go_to(page, "Rate one slope")
    page.get_by_label("Slope ID").fill("=1+1")
    expect(page.locator("#rate-cohesion_kpa")).to_be_hidden()
    press(page, "Use this device's position")
    expect(page.get_by_label("Longitude")).to_have_value("-79.250000")
    page.get_by_label("Slope height (m)").fill("22.86")
    page.get_by_label("Slope angle (°)").fill("120")
    reload(page)
    expect(page.locator(".categories")).to_have_text("Height score27")
    expect(page.locator(".field.error")).to_contain_text("it must be from 0 to 90")
    expect(page.locator(".brief")).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth") == 375
    press(page, "Add to the list")
    expect(page.get_by_text("=1+1 is in the list")).to_be_visible()

    page.get_by_label("Slope ID").fill('B, "north"')
    page.get_by_label("Slope height (m)").fill("30.48")
    page.locator("#rate-units").select_option("us")
    expect(page.get_by_label("Slope height (ft)")).to_have_value("30.48 m")
    page.locator(".field:has(#rate-ditch_effectiveness) li", has_text="Limited").click()
    press(page, "Add to the list")
    expect(page.locator("#rated summary")).to_contain_text("2 slopes")
    unfold(page, "Your list")
    saved = downloaded(page, "Save the list", tmp_path)
    assert "\n'=1+1," in saved.read_text(encoding="utf-8")
    cli("assess", saved, "-o", tmp_path / "rated.json")
    names = "slope_id", "rhrs_height", "rhrs_ditch", "longitude"
    slopes = json.loads((tmp_path / "rated.json").read_bytes())["slopes"]
    assert [[slope[name] for name in names] for slope in slopes] == [
        ['B, "north"', 81, 27, None],
        ["=1+1", 27, None, -79.25],
    ]

    go_to(page, "Design")
    page.fill("#design-slope_height_m", "50 ft")
    page.fill("#design-slope_angle_deg", "0.5:1")
    press(page, "Calculate")
    expect(page.locator(".design-verdict")).to_contain_text(
        re.compile(r"4\.(57|6)")
    )  # Ritchie's 15 ft
    expect(page.locator("#design-result .drawing").first).to_be_visible()
    page.fill("#design-slope_height_m", "30")
    expect(page.locator(".design-verdict")).to_have_count(0)

    go_to(page, "Rules")
    page.get_by_label("Search the rules").fill("urgent 500")
    expect(page.locator("#rule-set")).to_contain_text("If RHRS total is more than 500")


def test_a_wrong_token_is_asked_for_again_and_a_large_file_is_not_sent(
    page, server, expect, faults
):
    page.goto(server.url)
    enter_token(page, "not-the-token")
    expect(page.get_by_text("That token was refused")).to_be_visible()
    enter_token(page, TOKEN)
    expect(page.get_by_text("Drop a workbook here")).to_be_visible()
    expect_refusals(faults, 401)
    assert page.evaluate("localStorage.length + sessionStorage.length + document.cookie") == "0"
    give(page, "large.csv", "x" * 1_000_001)
    expect(page.get_by_role("alert")).to_contain_text("larger than this service's limit of 1 MB")


def test_the_apis_manual_works_offline(page, server, expect):
    page.goto(f"{server.url}/docs")
    page.locator(".opblock-summary", has_text="/v1/health").click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text('"ok"')


def test_widening_a_simulated_ditch_moves_the_catchment_and_the_risk(opened, expect):
    page = opened
    headers = "slope_height_m,slope_angle_deg,block_size_m,ditch_width_m,slope_length_m,adt"
    headers += ",speed_limit_kmh,rockfall_history,ditch_effectiveness"
    give(page, "a.csv", f"slope_id,{headers}\nA,20,60,0.5,0.4,100,5000,80,many,none\n")
    unfold(page, "Methods")
    page.get_by_label("Rockfall trajectories").select_option("true")
    go_to(page, "What if")
    catchment = page.locator(".outcome .facts > div", has_text="Simulated catchment").first
    expect(catchment).to_contain_text("None")
    page.fill("#change-ditch_width_m", "25")
    expect(catchment).to_contain_text("Good")
    expect(page.locator("#change-ditch_effectiveness")).to_have_value("good")
    expect(page.locator(".outcome .facts > div", has_text="Expected fatalities")).to_contain_text(
        "was"
    )
