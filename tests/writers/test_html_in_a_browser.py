"""The HTML sheet in a real Chromium."""

import pytest
from playwright.sync_api import expect, sync_playwright
from support import TOWER, need

import reportgen

pytestmark = pytest.mark.slow
Q_P = "q_p[case=design,z=20]"


@pytest.fixture(scope="module")
def open_sheet(tmp_path_factory):
    chromium = need("chromium", "chromium-browser", "google-chrome")
    (sheet,) = reportgen.build(TOWER, tmp_path_factory.mktemp("html"), formats="html").files
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        faults = []

        def opened(**options):
            page = browser.new_context(offline=True, **options).new_page()
            page.on("pageerror", lambda error: faults.append(error))
            page.on("request", lambda r: r.url.startswith(("data:", sheet.as_uri())) or faults.append(r.url))
            page.goto(sheet.as_uri())
            return page

        yield opened
        browser.close()
        assert faults == []


def test_a_table_value_opens_and_leads_to_an_input_by_keyboard(open_sheet):
    page = open_sheet()
    value, dialog = page.locator(f'td [data-step="{Q_P}"]').first, page.locator("dialog")
    value.press("Enter")
    expect(page.locator("#working")).to_contain_text("=0,5·1,25·27,002·2,6064qp=1188")
    expect(dialog).to_contain_text("eq. 3.9")
    page.locator('#working [data-step="c_e[z=20]"]').first.press("Space")
    expect(page.locator("#used-by button")).to_have_count(3)
    for name in ("k_r", "exposure_category", "coast_distance"):
        page.locator("#uses button", has=page.get_by_text(name, exact=True)).press("Enter")
    expect(dialog).to_contain_text("riga 14")
    page.locator("#back").press("Enter")
    expect(page.locator("#derivation")).to_have_text("Categoria di esposizione")
    page.keyboard.press("Escape")
    expect(dialog).to_be_hidden()
    expect(value).to_be_focused()


def test_every_link_opens_its_own_step(open_sheet):
    wrong = open_sheet().evaluate(
        """() => [...document.querySelectorAll("main [data-step]")].filter((link) => {
            link.click();
            return document.querySelector("#working code").textContent !== link.dataset.step;
        }).length"""
    )
    assert wrong == 0


def test_on_a_phone(open_sheet):
    page = open_sheet(viewport={"width": 360, "height": 740}, has_touch=True, is_mobile=True)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.locator(f'td [data-step="{Q_P}"]').first.tap()
    box = page.locator("dialog").bounding_box()
    assert box["x"] >= 0 and box["x"] + box["width"] <= 360
    page.locator("#close").tap()
    expect(page.locator("dialog")).to_be_hidden()


def test_without_javascript_it_reads_and_prints(open_sheet):
    page = open_sheet(java_script_enabled=False)
    expect(page.locator(f'td [data-step="{Q_P}"]').first).to_have_text("1188")
    expect(page.locator("dialog")).to_be_hidden()
    assert page.pdf(prefer_css_page_size=True).count(b"/Type /Page\n") >= 6


@pytest.mark.parametrize("width", [1400, 400])
def test_the_contents_stay_in_view(open_sheet, width):
    page = open_sheet(viewport={"width": width, "height": 800})
    page.locator("h1").last.scroll_into_view_if_needed()
    expect(page.locator("nav a").first).to_be_in_viewport()
    expect(page.locator("body style")).to_have_count(0)
