"""Photograph the app for the manual, as a designer and a checker use it. Needs Chromium and Playwright."""

import io
import shutil
import sys
import tempfile
from pathlib import Path

from PIL import Image
from playwright.sync_api import Browser, Locator, Page, expect, sync_playwright

from reportgen.errors import translated
from reportgen.jobs.app.server import AppServer
from reportgen.jobs.app.words import words
from reportgen.jobs.examples import TITLES

DOCS = Path(__file__).resolve().parent.parent / "docs"
FILES = {
    "en": {"home": "pictures/app-home.png", "form": "app.png", "check": "pictures/app-check.png"},
    "it": {screen: f"pictures/guida-{screen}.png" for screen in ("form", "issue", "check")},
}
"""The screens that the manual shows in each language."""


def photograph(browser: Browser, language: str, folder: Path) -> None:
    """Start a shed, issue it, widen it and check its report, and save the screens on the way."""
    page = browser.new_context(viewport={"width": 1440, "height": 800}, locale=language).new_page()
    label, title = words(language), translated(TITLES["portal-shed"], language)
    sheet = page.frame_locator(".output iframe")

    def button(name: str) -> Locator:
        return page.get_by_role("button", name=name, exact=True)

    def save_project() -> None:
        button(label["save"]).click()
        expect(page.locator(".state")).to_have_text(label["saved"])

    def save(screen: str, subject: Page | Locator = page) -> None:
        if file := FILES[language].get(screen):
            page.mouse.move(0, 0)
            page.wait_for_load_state("networkidle")
            page.wait_for_timeout(4000)  # The sheet follows the results, with no event to wait for.
            picture = Image.open(io.BytesIO(subject.screenshot())).convert("RGB")
            picture.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=3).save(DOCS / file, optimize=True)

    with AppServer(folder) as server, server.doorway() as address:
        page.goto(address)
        expect(button(title).locator("img, svg")).to_be_visible()
        page.get_by_text(str(folder)).evaluate("line => line.remove()")  # It is a temporary path.
        save("home")
        button(title).press("Enter")
        page.keyboard.type(title)
        page.keyboard.press("Tab")
        page.keyboard.type("Macerata")
        expect(page.get_by_role("option").first).to_contain_text("Macerata (MC)")
        page.keyboard.press("Enter")
        page.keyboard.press("Enter")
        expect(sheet.locator(".title")).to_be_visible()
        page.get_by_role("radio", name="C –").check()
        save_project()
        save("form")

        button(label["issue"]).click()
        with page.expect_download():
            button(label["issue.go"]).click()
        page.locator('[id="field:structures[1].height"]').fill("7")
        button(label["issue"]).click()
        expect(page.frame_locator("dialog iframe").locator("tbody tr").first).to_be_visible()
        save("issue", page.locator("dialog[open]"))
        button(label["cancel"]).click()
        save_project()

        page.get_by_role("link", name=label["home.projects"]).click()
        page.get_by_role("link", name=label["check.title"]).click()
        page.locator("[type=file]").set_input_files(next(folder.glob("issued/*.pdf")))
        expect(page.locator(".verdict h2")).to_have_text(label["check.verified"])
        expect(sheet.locator(".title")).to_be_visible()
        save("check")
        page.context.close()


def main() -> None:
    """Write the pictures of both languages."""
    chromium = shutil.which("chromium") or sys.exit("Install Chromium first.")
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        for language in FILES:
            with tempfile.TemporaryDirectory() as folder:
                photograph(browser, language, Path(folder).resolve())


if __name__ == "__main__":
    main()
