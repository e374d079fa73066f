"""From an edit of the shed in the app's form to the screen: its results, the sheet in view, and all of it."""

import re
import shutil
import subprocess
import tempfile
from contextlib import ExitStack, closing
from functools import partial
from itertools import count

from harness import REPORTGEN, ROOT, Cost, measure, report

# The page times itself, from the input to the first frame after each part has changed. The summary is in
# view, with its drawing and tables, and the frame is busy until the whole sheet is there.
EDIT = """(width) => {
    const frame = document.querySelector("iframe");
    const sheet = frame.contentDocument.querySelector("main");
    const field = document.getElementById("field:structures[1].width");
    const start = performance.now();
    const content = { childList: true, subtree: true };
    const painted = (part, changes, isDone = () => true) => new Promise((resolve) => {
      new MutationObserver((_, observer) => {
        if (!isDone()) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
      }).observe(part, changes);
    });
    const all = Promise.all([
        painted(document.querySelector(".figures"), content),
        painted(sheet, content),
        painted(frame, { attributes: true }, () => !frame.ariaBusy),
    ]);
    field.value = width;
    field.dispatchEvent(new Event("input"));
    return all;
}"""
PARTS = ("results, drawing and warnings", "the sheet in view", "whole sheet")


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
        page.frame_locator("iframe").locator("main h1").first.evaluate("h => h.scrollIntoView()")
        widths = count(21)

        def edit(part: int) -> Cost:
            milliseconds = page.evaluate(EDIT, str(next(widths)))[part]
            page.wait_for_timeout(300)
            return Cost(milliseconds / 1000, float("nan"))

        cost = measure({name: partial(edit, part) for part, name in enumerate(PARTS)})
    for name in PARTS:
        seconds = cost[name].seconds
        report(f"An edit of the shed: {name} / floor", seconds / cost["floor"].seconds, 0.4)
        report(f"An edit of the shed: {name}", 1000 * seconds, unit="ms")


if __name__ == "__main__":
    main()
