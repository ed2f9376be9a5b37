"""An edit to one base in the page, against `is800 check` of the same design as a whole process.

An edit is timed in a real browser, from the keystroke to the first frame after its verdicts are
in the page. Run it from the project's root:

    python tasks.py python -m benchmarks.page_edit [--rounds N]

It prints the table of docs/page.md, and exits with 1 if the target is missed.
"""

import argparse
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import Browser, expect, sync_playwright

from benchmarks.building import CASES, SUPPORTS, Building
from benchmarks.process import run_checker
from checker.elements.registry import ELEMENT_TYPES
from tests.browser import launch
from tests.support import EXAMPLES
from tests.web.running_server import RunningServer

TARGET = 0.5
_BASE = ELEMENT_TYPES["slab_base"].template
_PATIENCE_MS = 120_000
_EDIT = """(input, text) => new Promise((resolve) => {
  const results = document.querySelector(".results");
  const start = performance.now();
  const observer = new MutationObserver(() => {
    if (results.ariaBusy === "true") return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
  });
  observer.observe(results, { attributeFilter: ["aria-busy"] });
  input.value = text;
  input.dispatchEvent(new Event("input", { bubbles: true }));
})"""


def measure(browser: Browser, label: str, design: Path, rounds: int) -> bool:
    server = RunningServer(design.parent, design.name)
    try:
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.set_default_timeout(_PATIENCE_MS)
        page.goto(server.address)
        page.locator("[aria-busy=false] .summary .badge").wait_for()
        if page.locator(".marks").count():
            page.locator(".marks td button").first.click()
        thickness = page.locator('[name$="/plate/thickness"]')
        verdict = page.locator(".verdicts > li", has_text="thicker than the flange").first
        verdict.wait_for()
        edits, commands = [], []
        # Taking turns spreads any other load over both sides. The first round fills the caches.
        for size in range(41, 42 + rounds):
            edits.append(thickness.evaluate(_EDIT, str(size)) / 1000)
            assert f"{size} mm" in verdict.inner_text()
            commands.append(run_checker("check", design, "--format", "text").seconds)
        expect(page.get_by_role("alert")).to_have_count(0)
        page.close()
    finally:
        server.stop()
    edit, command = (statistics.median(times[1:]) for times in (edits, commands))
    print(f"| {label} | {edit * 1000:.0f} ms | {command * 1000:.0f} ms | {edit / command:.2f} |")
    return edit < TARGET * command


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=11)
    rounds = parser.parse_args().rounds
    print("| Design | An edit | `is800 check` | Ratio |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as driver:
        examples = Path(shutil.copytree(EXAMPLES, Path(scratch, "examples")))
        large = Building(Path(scratch), SUPPORTS, CASES, to_soil=False)
        designs = {
            "One base with anchors, pedestal and footing": Path(shutil.copy(_BASE, examples)),
            "4 bases with pedestal and footing, 22 cases": examples / "building/schedule.csv",
            large.label: large.design,
        }
        browser = launch(driver)
        met = [measure(browser, label, design, rounds) for label, design in designs.items()]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
