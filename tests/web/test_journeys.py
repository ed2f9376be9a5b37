"""What an engineer does in the page, in a real browser."""

import re
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

import checker
from tests.browser import launch, needs_chromium
from tests.support import EXAMPLES
from tests.web.schedules import DOUBTFUL_SCHEDULE

pytestmark = needs_chromium

# In ms. Every wait ends as soon as its condition holds.
PATIENCE = 90_000
HOSTILE = "<img src=x onerror=\"document.title='run'\"></script>{{7*7}}"


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as driver:
        yield launch(driver)


@pytest.fixture
def page(browser, server):
    """The served file, in a browser that has kept nothing."""
    shutil.copy(EXAMPLES / "slab-1500kN.yaml", server.folder / "job.yaml")
    context = browser.new_context(viewport={"width": 1366, "height": 768})
    context.set_default_timeout(PATIENCE)
    requested, complaints = [], []
    context.on("request", lambda request: requested.append(request.url))
    context.on("weberror", lambda error: complaints.append(error.error.message))
    context.on("console", lambda message: complaints.append(message.text))
    page = context.new_page()
    page.goto(server.address)
    expect(page.get_by_role("heading", name="job.yaml")).to_be_visible()
    yield page
    context.close()
    assert all(url.startswith(f"http://127.0.0.1:{server.port}/") for url in requested)
    assert [each for each in complaints if not each.startswith("Failed to load resource")] == []


def press(page, name):
    page.get_by_role("button", name=name, exact=isinstance(name, str)).click()


def start(page, choice):
    press(page, "New")
    press(page, choice)


def field(page, path):
    return page.locator(f'[name="elements/0/{path}"]')


def outcome_is(page, status):
    expect(page.locator("[aria-busy=false] .summary .badge")).to_contain_text(status)


def row(page, words):
    return page.locator(".verdicts > li").filter(has_text=words).first


def download(page, name, folder):
    press(page, "Download")
    with page.expect_download() as started:
        press(page, name)
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path


def give(page, button, *paths):
    with page.expect_file_chooser() as chooser:
        press(page, button)
    chooser.value.set_files(paths)


def drop(page, path):
    page.evaluate(
        """([name, text]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], name));
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        }""",
        [path.name, path.read_text()],
    )


def paste(target, text):
    target.evaluate(
        """(target, text) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", text);
          target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
        }""",
        text,
    )


def test_audit_the_grillage_fix_it_and_download_its_report(page, tmp_path):
    start(page, "grillage-2900kN.yaml")
    outcome_is(page, "FAIL")
    bending = row(page, "Bending of the beams, tier 2")
    expect(bending).to_contain_text("1.062")
    bending.get_by_role("button").click()
    expect(bending.locator(".excerpt")).to_contain_text("233.6")
    expect(page.locator(".field.marked input")).to_have_value("ISLB 250")
    expect(page.locator("rect.marked + text")).to_contain_text("ISLB 250")

    page.get_by_role("tab", name="Editions").click()
    expect(page.locator(".editions th .badge")).to_have_count(4)
    page.keyboard.press("ArrowRight")
    expect(page.get_by_role("tabpanel")).to_contain_text("G1 rates at 0.941")
    page.keyboard.press("ArrowRight")
    press(page, re.compile("Apply"))
    outcome_is(page, "PASS")
    press(page, "Undo the fix")
    outcome_is(page, "FAIL")
    press(page, "Redo")
    outcome_is(page, "PASS")

    assert download(page, "Report as PDF", tmp_path).read_bytes().startswith(b"%PDF")
    design = download(page, "Design file", tmp_path)
    assert checker.check(design).status == "pass"
    assert design.read_text().startswith("# A two-tier grillage")


def test_type_a_base_from_nothing_to_a_pass(page, tmp_path):
    start(page, "Slab base, blank")
    outcome_is(page, "UNCHECKED")
    field(page, "steel").fill("E250")
    outcome_is(page, "ERROR")
    field(page, "machined").select_option("Yes")
    field(page, "column/section").press_sequentially("hb 350")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(field(page, "column/section")).to_have_value(re.compile("ISHB 350 @ "))
    field(page, "plate/length").fill("0.55 m")
    for figure in ("450", "32"):
        page.keyboard.press("Tab")
        page.keyboard.type(figure)

    paste(field(page, "loads/0/name"), "Name\tKind\tPull-out\r\nULS\tfactored\t100\r\n")
    expect(page.get_by_role("alert")).to_contain_text("“Pull-out” is not one of")
    paste(field(page, "loads/0/name"), "Name\tKind\tAxial (t)\r\nULS\tFactored\t100\r\n")
    expect(field(page, "loads/0/axial")).to_have_value("100 t")
    outcome_is(page, "UNCHECKED")
    page.get_by_role("button", name=re.compile("^pedestal( concrete)?$")).first.click()
    expect(field(page, "pedestal/concrete")).to_be_focused()
    page.keyboard.type("M20")
    outcome_is(page, "PASS")
    # 100 t is 980.7 kN, on 550 mm by 450 mm.
    expect(row(page, "Bearing under the plate")).to_contain_text("3.962 MPa")
    assert checker.check(download(page, "Schedule for Excel", tmp_path)).status == "pass"


def test_go_from_a_staad_file_to_a_checked_building(page, tmp_path):
    model = shutil.copy(EXAMPLES / "building/frame.anl", tmp_path)
    drop(page, Path(model))
    expect(page.get_by_role("tabpanel")).to_contain_text("axial = FY")
    outcome_is(page, "UNCHECKED")
    soil = page.get_by_label("Bearing capacity")
    soil.fill("300 kN")
    expect(soil).to_have_attribute("aria-invalid", "true")
    soil.fill("300")
    confirm = page.get_by_role("button", name="Confirm")
    confirm.first.focus()
    for left in reversed(range(confirm.count())):
        page.keyboard.press("Enter")
        expect(confirm).to_have_count(left)
    outcome_is(page, "PASS")
    design = checker.load(download(page, "Design file", tmp_path))
    assert {each["footing"]["soil"]["bearing_capacity"] for each in design.data["elements"]} == {
        "300"
    }
    assert checker.check(design).status == "pass"

    page.get_by_role("tab", name="Plan").click()
    expect(page.locator("[data-support]")).to_have_count(12)
    page.locator('[data-support="6"] path').click()
    expect(page.get_by_label("Section", exact=True)).to_have_value(re.compile("ISHB 350"))


def test_a_schedules_heading_and_doubts_are_settled_by_clicks(page, tmp_path):
    (tmp_path / "odd.csv").write_text(DOUBTFUL_SCHEDULE)
    give(page, "Open…", tmp_path / "odd.csv")
    page.get_by_label("What Zq (t) means").fill("Axial")
    for answer in ("Read it as this", "They are factored", "Compression is negative"):
        press(page, answer)
        expect(page.get_by_role("button", name=answer)).to_have_count(0)
    outcome_is(page, "PASS")
    press(page, "B3")
    # 100 t is 980.7 kN, on 500 mm by 400 mm.
    expect(row(page, "Bearing under the plate")).to_contain_text("4.903 MPa")
    press(page, "Undo")
    expect(page.get_by_role("button", name="Compression is negative")).to_be_visible()


def test_a_schedule_asks_for_its_reactions_and_a_mark_opens(page):
    give(page, "Open…", EXAMPLES / "building/schedule.csv")
    outcome_is(page, "ERROR")
    give(page, "Choose frame.anl…", EXAMPLES / "building/frame.anl")
    outcome_is(page, "PASS")
    press(page, "Mark")
    expect(page.locator(".marks td:first-child")).to_have_text(["BP1", "BP2", "BP3", "BP4"])
    press(page, "BP3")
    page.locator('[name="elements/2/plate/thickness"]').fill("12")
    outcome_is(page, "FAIL")
    press(page, "Whole design (4 elements)")
    press(page, "Result")
    expect(page.locator(".marks tbody tr").first).to_contain_text(re.compile("BP3.*FAIL"))


def test_check_a_concrete_beam(page):
    start(page, "Concrete beam, sample")
    outcome_is(page, "PASS")
    expect(page.get_by_role("status")).to_contain_text("IS 456")
    field(page, "bottom").fill("2-12")
    outcome_is(page, "FAIL")
    expect(page.locator(".figures")).to_contain_text("✗")
    field(page, "bottom").fill("3-20, 2-16")
    outcome_is(page, "PASS")


def test_a_reload_or_a_stopped_server_loses_no_typing(page, server):
    path = server.folder / "job.yaml"
    before = path.read_text()
    field(page, "plate/thickness").fill("25 m")
    page.reload()
    expect(field(page, "plate/thickness")).to_have_value("25 m")

    server.stop()
    try:
        field(page, "plate/thickness").fill("25 mm")
        expect(page.get_by_role("tabpanel")).to_contain_text("The checker has stopped")
        outcome_is(page, "UNCHECKED")
    finally:
        server.start()
    page = page.context.new_page()
    page.goto(server.address)
    expect(field(page, "plate/thickness")).to_have_value("25 mm")
    outcome_is(page, "PASS")
    assert path.read_text() == before

    press(page, "Save")
    expect(page.locator(".notice")).to_contain_text("Saved job.yaml")
    assert path.read_text() == before.replace("thickness: 16", "thickness: 25 mm")
    path.write_text(before)
    field(page, "plate/thickness").fill("28")
    page.keyboard.press("Control+s")
    expect(page.locator(".notice")).to_contain_text("was not overwritten")
    press(page, "Open the file as it is now")
    expect(field(page, "plate/thickness")).to_have_value("16")


def test_bad_input_shows_at_its_field_and_a_hostile_name_stays_text(page, tmp_path):
    field(page, "plate/length").fill("470 kN")
    outcome_is(page, "ERROR")
    expect(field(page, "plate/length")).to_have_attribute("aria-invalid", "true")
    expect(page.locator('[data-path="elements/0/plate"] .faults p')).to_contain_text("470 kN")
    expect(page.locator(".badge.pass")).to_have_count(0)
    field(page, "plate/length").fill("470")

    field(page, "id").fill(HOSTILE)
    field(page, "loads/0/name").fill(HOSTILE)
    outcome_is(page, "PASS")
    row(page, "Bearing under the plate").get_by_role("button").click()
    expect(page.locator(".excerpt")).to_contain_text(HOSTILE)
    assert page.locator("img").count() == 0
    assert "<img src=x" not in download(page, "Report as HTML", tmp_path).read_text()
    assert checker.load(download(page, "Design file", tmp_path)).elements[0].id == HOSTILE
    press(page, "Whole design (1 element)")
    expect(page.locator(".marks small")).to_contain_text(HOSTILE)
    assert page.locator("img").count() == 0

    (tmp_path / "broken.xlsx").write_bytes(b"PK\x03\x04 and no more")
    give(page, "Open…", tmp_path / "broken.xlsx")
    expect(page.get_by_role("alert")).to_contain_text("broken.xlsx")
    expect(page.locator(".marks")).to_contain_text(HOSTILE)
    assert page.title() == "job.yaml – IS 800 checker"
