"""The HTML report in a real browser."""

import io

import pypdf
import pytest
from playwright.sync_api import sync_playwright

import checker
from checker.reports.formats import render
from tests.browser import launch, needs_chromium
from tests.support import EXAMPLES, check_element, template

pytestmark = needs_chromium


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as driver:
        yield launch(driver)


@pytest.fixture
def opened(browser, tmp_path):
    page, requests = browser.new_page(), []
    page.on("request", lambda request: requests.append(request.url))
    path = tmp_path / "report.html"

    def open_report(result):
        path.write_text(render("html", result), encoding="utf-8")
        page.goto(path.as_uri())
        return page

    yield open_report
    page.close()
    assert set(requests) == {path.as_uri()}


def test_the_filter_leaves_only_what_needs_attention(opened):
    page = opened(checker.check(EXAMPLES / "grillage-2900kN.yaml"))
    checks = page.locator("section.check:visible")
    assert checks.count() == 14
    page.get_by_label("Failures only").check()
    assert checks.count() == 2
    assert "Bending of the beams, tier 2" in checks.first.inner_text()
    assert page.locator(".badge.pass:visible").count() == 0
    assert page.get_by_text("This is not the whole report").is_visible()
    page.get_by_label("Failures only").uncheck()
    assert checks.count() == 14


def test_a_link_leads_to_the_working_and_fractions_are_typeset(opened):
    page = opened(checker.check(EXAMPLES / "grillage-2900kN.yaml"))
    page.get_by_role("link", name="1.8", exact=True).click()
    assert abs(page.locator("#s1-8").bounding_box()["y"]) < 50
    top, bottom = (page.locator("#s1-8 mfrac > *").nth(n).bounding_box() for n in (0, 1))
    assert top["y"] + top["height"] <= bottom["y"]


@pytest.mark.parametrize("name", ["slab-with-anchors", "grillage-two-columns", "splices"])
def test_it_fits_a_phone(opened, name):
    page = opened(checker.check(EXAMPLES / f"{name}.yaml"))
    page.set_viewport_size({"width": 360, "height": 740})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_it_prints_on_a4_with_the_lines_to_sign_on_the_first_page(opened):
    page = opened(checker.check(EXAMPLES / "splices.yaml"))
    first = pypdf.PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages[0]
    assert (first.mediabox.width, first.mediabox.height) == pytest.approx((595, 842), abs=1)
    assert "Checked by" in first.extract_text()
    assert "Failures only" not in first.extract_text()


def test_markup_in_a_name_does_nothing(opened):
    name = "<img src=x.png><script>document.title='run'</script>"
    page = opened(check_element(template("pocket_base", id=name), project=name))
    assert page.locator("img, script").count() == 0
    assert name in page.title()
