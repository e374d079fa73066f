"""The app in a real Chromium, as a designer and a checker use it."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
import tampering
from playwright.sync_api import expect, sync_playwright
from support import ROOT, need

import reportgen
from reportgen.jobs.app.server import AppServer

pytestmark = pytest.mark.slow
SHED = ROOT / "projects" / "industrial-shed.yaml"
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    chromium = need("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def server(tmp_path):
    with AppServer(tmp_path) as running:
        yield running


@pytest.fixture
def page(browser, server):
    """The first screen. No script may fail, no policy be broken, and nothing be asked of another address."""
    page = browser.new_context(viewport={"width": 1366, "height": 768}, locale="en-GB").new_page()
    faults, ours = [], (f"http://127.0.0.1:{server.port}/", "file:", "data:", "blob:")
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message))
    page.on("request", lambda request: request.url.startswith(ours) or faults.append(request.url))
    page.on("dialog", lambda dialog: dialog.accept())
    with server.doorway() as address:
        page.goto(address)
        expect(page.get_by_role("heading", name="New project")).to_be_visible()
    yield page
    page.context.close()
    assert faults == []


def field(page, path):
    return page.locator(f'[id="field:{path}"]')


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def sheet(page):
    return page.frame_locator(".output iframe")


def type_in_turn(page, first, *others):
    page.keyboard.type(first)
    for text in others:
        page.keyboard.press("Tab")
        page.keyboard.type(text)


def downloaded(page, name):
    with page.expect_download() as download:
        button(page, name).click()
    return download.value


def opened(page, folder, source=SHED):
    file = Path(shutil.copy(source, folder))
    page.evaluate("name => location.hash = `project=${name}`", file.name)
    expect(sheet(page).locator(".title")).to_be_visible()
    return file


def saved(page):
    page.keyboard.press("Control+s")
    expect(page.locator(".state")).to_have_text("Saved")


def test_a_shed_from_a_towns_name_to_revision_b_in_the_checkers_hands(page, tmp_path):
    button(page, "Shed").press("Enter")
    type_in_turn(page, "<img src=x> & co", "macer")
    expect(page.get_by_role("option").first).to_contain_text("Macerata (MC)zone 3")
    page.keyboard.press("Enter")
    page.keyboard.press("Enter")
    expect(sheet(page).locator(".title")).to_have_text("<img src=x> & co")
    page.get_by_role("radio", name="other urban, suburban").check()
    field(page, "structures[1].height").fill("650,5 cm")
    downloaded(page, "PDF").save_as(pdf := tmp_path / "draft.pdf")
    assert reportgen.verify(pdf)
    assert reportgen.explain(pdf, "roughness_class").steps["roughness_class"]["value"] == "B"

    button(page, "Issue…").click()
    first = downloaded(page, "Save and issue").suggested_filename
    field(page, "structures[1].width").fill("22")
    button(page, "Issue…").click()
    expect(page.frame_locator("dialog iframe").locator("tbody tr").first).to_contain_text("22")
    page.locator("dialog").get_by_label("Description").fill("Wider")
    second = tmp_path / "issued" / downloaded(page, "Save and issue").suggested_filename
    assert (first[-9:], second.name[-9:]) == ("-revA.pdf", "-revB.pdf")
    assert reportgen.verify(second, next(tmp_path.glob("*.yaml")))

    page.get_by_role("link", name="Projects").click()
    page.get_by_role("link", name="Check a report").click()
    page.locator("[type=file]").set_input_files(second)
    expect(page.locator(".verdict h2")).to_have_text("Verified")
    sheet(page).locator('[data-step="v_b"]').first.press("Enter")
    expect(sheet(page).locator("dialog")).to_contain_text("27")  # Zone 3 in NTC 2018 Tab. 3.3.I.
    page.locator("[type=file]").set_input_files([second, second.with_name(first)])
    expect(page.locator(".verdict").first).to_contain_text(f"Before: {first}")
    expect(sheet(page).locator("tbody tr").first).to_contain_text("22")


def test_a_refusal_undo_a_reload_and_a_conflict(page, tmp_path):
    file, original = opened(page, tmp_path), SHED.read_text(encoding="utf-8")
    height = field(page, "structures[1].height")
    height.fill("")
    expect(page.locator(".field .mistake")).to_have_text("This is missing.")
    height.fill("700")
    expect(page.locator(".field .mistake")).to_contain_text("700")
    expect(page.locator(".stale .messages")).to_contain_text("last good")
    expect(button(page, "PDF")).to_be_disabled()
    page.keyboard.press("Control+z")
    expect(height).to_have_value("7")
    height.fill("8")
    page.reload()
    expect(height).to_have_value("8")
    assert file.read_text(encoding="utf-8") == original

    file.write_text(theirs := original.replace("width: 20", "width: 25"), encoding="utf-8")
    expect(page.locator(".banner")).to_be_visible()
    button(page, "Save").click()
    expect(page.locator("dialog")).to_contain_text("width: 25")
    assert file.read_text(encoding="utf-8") == theirs
    button(page, "Overwrite it with mine").click()
    expect(page.locator(".state")).to_have_text("Saved")
    assert file.read_text(encoding="utf-8") == original.replace("height: 7 ", "height: 8 ")

    file.write_text(theirs, encoding="utf-8")
    expect(field(page, "structures[1].width")).to_have_value("25")
    sheet(page).locator('[data-step="altitude"]').first.click()
    expect(field(page, "site.altitude")).to_be_focused()


def test_reasons_lists_types_and_new_sections_reach_the_file(page, tmp_path):
    file = opened(page, tmp_path, tampering.A)
    page.locator('[data-path="site.altitude"] > .sign').click()
    page.keyboard.type("Survey, 2026")
    button(page, "+ Range").first.click()
    type_in_turn(page, "30", "50", "10")
    button(page, "+ Structures").click()
    field(page, "structures[1].type").select_option("building")
    for key, typed in {"name": "Hall", "length": "30", "width": "12", "height": "6"}.items():
        field(page, f"structures[1].{key}").fill(typed)
    field(page, "structures[1].roof.type").select_option("duopitch")
    field(page, "structures[1].roof.pitch").fill("12,5")
    saved(page)
    project = reportgen.load(file)
    assert project.site.altitude.reason == "Survey, 2026"
    assert [height.value for height in project.heights] == [10, 20, 30, 40, 50]
    assert project.structures[0].roof.pitch.value == 12.5

    page.get_by_role("tab", name="YAML").click()
    page.locator(".yaml").fill("project: [\n")
    expect(page.locator(".messages")).to_contain_text("brackets")
    button(page, "Quit").click()
    button(page, "Quit anyway").click()
    expect(page.get_by_role("heading", name="The app has stopped")).to_be_visible()


def test_a_word_or_a_mapping_a_list_of_parts_and_a_number_that_needs_its_reason(page, tmp_path):
    sizes = "height: 8, diameter: 0.16, dynamic_factor: 1, cross_section: {sides: 8}"
    pole = f"{{name: Lamp, type: cylinder, {sizes}}}"
    file = opened(page, tmp_path)
    file.write_text(
        f"{SHED.read_text(encoding='utf-8').partition('structures:')[0]}structures: [{pole}]\n", "utf-8"
    )
    shape = field(page, "structures[1].cross_section.type")
    expect(shape).to_have_value("polygon")
    field(page, "structures[1].cross_section.sides").fill("6")
    page.locator('[data-path="structures[1]"] > .more > summary').click()
    button(page, "+ Attachments").click()
    for key, typed in {"name": "Lantern", "z": "8", "area": "0,2", "coefficient": "1,2"}.items():
        field(page, f"structures[1].attachments[1].{key}").fill(typed)
    expect(page.locator(".messages")).to_contain_text("Structures › Attachments › Force coefficient")
    expect(page.locator(".field .mistake")).to_contain_text("type it in the box above")
    field(page, "structures[1].attachments[1].coefficient.reason").fill("Maker's sheet")
    saved(page)
    (lamp,) = reportgen.load(file).structures
    assert (lamp.cross_section.sides.value, lamp.attachments[0].coefficient.reason) == (6, "Maker's sheet")

    file.write_text(file.read_text(encoding="utf-8").replace("{sides: 6}", "square"), encoding="utf-8")
    expect(shape).to_have_value("square")
    shape.select_option("rectangle")
    field(page, "structures[1].cross_section.depth").fill("20 cm")
    saved(page)
    assert reportgen.load(file).structures[0].cross_section.depth.value == 0.2


def test_an_edit_gives_the_sheet_that_a_fresh_page_would_and_keeps_the_readers_place(page, tmp_path):
    opened(page, tmp_path)
    main, heading = sheet(page).locator("main"), sheet(page).locator("h3").last
    for width in ("9", "44", "45"):  # The first two change how many blocks there are.
        heading.evaluate("heading => heading.scrollIntoView()")
        page.wait_for_timeout(300)
        before = heading.bounding_box()["y"]
        field(page, "structures[1].width").fill(width)
        expect(sheet(page).locator("figure").first).to_contain_text(re.compile(rf"d\s*=\s*{width}\b"))
    page.wait_for_timeout(300)
    assert heading.bounding_box()["y"] == pytest.approx(before, abs=2)
    edited = main.inner_html()
    page.reload()
    expect(sheet(page).locator(".title")).to_be_visible()
    assert main.inner_html() == edited


def test_the_checker_opens_a_dropped_envelope_and_refuses_other_files(page, tmp_path):
    signer = ["-newkey", "rsa:2048", "-nodes", "-keyout", "k.pem", "-out", "c.pem", "-subj", "/CN=Test"]
    subprocess.run([need("openssl"), "req", "-x509", *signer], cwd=tmp_path, capture_output=True, check=True)
    sign = [need("openssl"), "cms", "-sign", "-binary", "-nodetach", "-signer", "c.pem", "-inkey", "k.pem"]
    signed = subprocess.check_output([*sign, "-outform", "PEM"], input=tampering.issued(), cwd=tmp_path)
    drop = """([name, text]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name));
        document.dispatchEvent(new DragEvent("drop", { dataTransfer }));
    }"""
    page.evaluate(drop, ["a.pdf.p7m", signed.decode()])
    expect(page.locator(".verdict h2")).to_have_text("Verified")
    expect(page.locator(".verdict")).to_contain_text("signature")
    page.evaluate(drop, ["notes.pdf", "Not a report"])
    expect(page.locator(".mistake")).to_contain_text("notes.pdf")


def test_axe_finds_nothing_serious(page, tmp_path):
    if not os.environ.get("AXE_JS"):
        pytest.skip("AXE_JS does not name axe-core's axe.min.js")
    axe = Path(os.environ["AXE_JS"]).read_text(encoding="utf-8")
    serious = """async () => (await axe.run({ iframes: false, resultTypes: ["violations"] })).violations
        .filter(({ impact }) => ["serious", "critical"].includes(impact))
        .map(({ id, nodes }) => `${id}: ${nodes[0].html}`)"""

    def assert_accessible(frame=page):
        frame.evaluate(axe)
        assert frame.evaluate(serious) == []

    button(page, "Shed").wait_for()
    assert_accessible()
    button(page, "Shed").click()
    type_in_turn(page, "Shed", "macer")
    page.get_by_role("option").first.wait_for()
    assert_accessible()
    opened(page, tmp_path, ROOT / "projects" / "steel-chimney.yaml")
    page.evaluate("for (const fold of document.querySelectorAll('details')) fold.open = true")
    assert_accessible()
    field(page, "site.zone").fill("12")
    page.locator(".field .mistake").wait_for()
    assert_accessible()
    page.evaluate("location.hash = 'check'")
    page.locator("[type=file]").set_input_files(tampering.saved(tmp_path, "a.pdf", tampering.issued()))
    expect(sheet(page).locator(".title")).to_be_visible()
    assert_accessible()
    assert_accessible(page.frames[1])
    sheet(page).locator('[data-step="v_b"]').first.click()
    sheet(page).locator("dialog h1").wait_for()
    assert_accessible(page.frames[1])


def test_the_sections_in_view_change_before_the_whole_sheet_has_come(page, tmp_path):
    opened(page, tmp_path)
    summary = sheet(page).locator("[id='s1'] ~ .listing").first
    before, held = summary.text_content(), []
    page.route("**/api/sheet", lambda route: held.append(route))
    sheet(page).locator("[id='s1']").evaluate("heading => heading.scrollIntoView()")
    with page.expect_request("**/api/sheet"):
        field(page, "structures[1].height").fill("9")
    expect(summary).not_to_have_text(before)
    expect(page.locator(".output iframe")).to_have_attribute("aria-busy", "true")
    held.pop().continue_()
    expect(page.locator(".output iframe")).not_to_have_attribute("aria-busy", "true")


@pytest.mark.parametrize("source", [SHED, ROOT / "projects" / "everyday" / "terrace.yaml"])
def test_no_result_loses_its_direction_on_a_small_screen_in_italian(page, tmp_path, source):
    page.set_viewport_size({"width": 1280, "height": 720})
    page.evaluate("localStorage.setItem('language', 'it')")
    page.reload()
    opened(page, tmp_path, source)
    expect(page.locator(".figures")).to_contain_text("Θ")
    cut = "all => all.filter(one => one.scrollWidth > one.clientWidth).map(one => one.textContent)"
    assert page.locator(".figures :is(button, .where)").evaluate_all(cut) == []


def test_a_first_file_that_is_refused_is_explained_in_the_browser(browser, tmp_path):
    (tmp_path / "plan.dwg").touch()
    with AppServer(tmp_path, first="plan.dwg") as server, browser.new_context(locale="en-GB") as context:
        page = context.new_page()
        page.goto(server.url)
        expect(page.get_by_role("alert")).to_contain_text("plan.dwg is not a project file")
        page.locator("main a").click()
        expect(page.get_by_role("heading", name="New project")).to_be_visible()
