"""Takes docs/images/page.png, the README's picture of the page. It needs Chromium.

python tasks.py python -m tools.page_picture
"""

import tempfile
from io import BytesIO

from PIL import Image
from playwright.sync_api import sync_playwright

from tests.browser import launch
from tests.support import ROOT
from tests.web.running_server import RunningServer

PICTURE = ROOT / "docs/images/page.png"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as driver:
        server = RunningServer(folder)
        try:
            page = launch(driver).new_page(viewport={"width": 1366, "height": 768})
            page.goto(server.address)
            page.get_by_role("button", name="grillage-2900kN.yaml").click()
            page.locator("[aria-busy=false] .summary .badge").wait_for()
            page.locator('[name="elements/0/tiers/1/count"]').focus()
            page.mouse.move(0, 0)
            taken = page.screenshot(animations="disabled")
        finally:
            server.stop()
    # A palette makes the file a third of the size.
    Image.open(BytesIO(taken)).quantize(method=Image.Quantize.FASTOCTREE).save(
        PICTURE, optimize=True
    )
    print(f"Wrote {PICTURE.relative_to(ROOT)}, {PICTURE.stat().st_size // 1024} kB.")


if __name__ == "__main__":
    main()
