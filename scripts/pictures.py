"""Take the manual's pictures again: `.venv/bin/python -m scripts.pictures`.

It needs Chromium and pdftoppm.
"""

import subprocess
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.programs import program
from tests.servers import ROOT, Installation

IMAGES = ROOT / "docs" / "images"
PASSWORD = "only for the pictures"


def main(folder: Path) -> None:
    installation = Installation(folder)
    installation.run("demo")
    user = ("createsuperuser", "--noinput", "--username", "demo")
    installation.run(*user, DJANGO_SUPERUSER_PASSWORD=PASSWORD)
    with installation.serve() as server, sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update"]
        browser = playwright.chromium.launch(executable_path=program("chromium"), args=quiet)
        page = browser.new_page(base_url=server.url, viewport={"width": 1280, "height": 880})
        page.goto("/")
        page.get_by_label("Username").fill("demo")
        page.get_by_label("Password").fill(PASSWORD)
        page.get_by_role("button", name="Sign in").click()
        page.locator("door-view").get_by_text("E 612").wait_for()
        page.get_by_label("Opening width").blur()
        page.screenshot(path=IMAGES / "calculator.png")
        (IMAGES / "top-view.svg").write_bytes(page.request.get("/door/drawing.svg").body())

        for name, path in {"order": "/orders/35/", "range": "/engineering/range/"}.items():
            page.goto(path, wait_until="networkidle")
            page.screenshot(path=IMAGES / f"{name}.png")

        sheet = page.request.get("/orders/35/sheet.pdf").body()
    second_page = ["-f", "2", "-singlefile", "-r", "90", "-png"]
    subprocess.run(["pdftoppm", *second_page, "-", IMAGES / "sheet"], input=sheet, check=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
