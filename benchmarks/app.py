"""From an edit of the shed in the app's form to the screen: its results, then its whole sheet."""

import re
import shutil
import subprocess
import tempfile
from contextlib import ExitStack, closing
from functools import partial
from itertools import count

from harness import REPORTGEN, ROOT, Cost, measure, report

# The page times itself, from the input to the first frame after each part has changed.
EDIT = """(width) => {
    const sheet = document.querySelector("iframe").contentDocument.querySelector("main");
    const field = document.getElementById("field:structures[1].width");
    const start = performance.now();
    const painted = (part) => new Promise((resolve) => new MutationObserver((_, observer) => {
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    }).observe(part, { childList: true, subtree: true }));
    const both = Promise.all([painted(document.querySelector(".figures")), painted(sheet)]);
    field.value = width;
    field.dispatchEvent(new Event("input"));
    return both;
}"""
PARTS = ("results, drawing and warnings", "whole sheet")


def main() -> None:
    if not (chromium := shutil.which("chromium") or shutil.which("google-chrome")):
        print("Chromium is not installed, so the app was not measured.")
        return
    from playwright.sync_api import sync_playwright

    with ExitStack() as stack:
        folder = stack.enter_context(tempfile.TemporaryDirectory())
        shed = shutil.copy(ROOT / "projects" / "industrial-shed.yaml", folder)
        command = [*REPORTGEN, "app", shed, "--no-browser", "--port", "0"]
        process = stack.enter_context(subprocess.Popen(command, stdout=subprocess.PIPE, text=True))
        stack.callback(process.terminate)
        browser = stack.enter_context(sync_playwright()).chromium.launch(executable_path=chromium)
        page = stack.enter_context(closing(browser)).new_page(viewport={"width": 1366, "height": 768})
        page.goto(re.search(r"http://\S+", process.stdout.readline())[0])
        page.frame_locator("iframe").locator("main h1").first.wait_for()
        widths = count(21)

        def edit(part: int) -> Cost:
            milliseconds = page.evaluate(EDIT, str(next(widths)))[part]
            page.wait_for_timeout(300)
            return Cost(milliseconds / 1000, float("nan"))

        cost = measure({name: partial(edit, part) for part, name in enumerate(PARTS)})
    for name in PARTS:
        seconds = cost[name].seconds
        report(f"An edit of the shed: {name}, against the floor", seconds / cost["floor"].seconds, 0.4)
        report(f"An edit of the shed: {name}", 1000 * seconds, unit="ms")


if __name__ == "__main__":
    main()
