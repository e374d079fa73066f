import http.client
import queue
import re
import signal
import subprocess
import sys
import threading
from contextlib import closing
from types import SimpleNamespace

import pytest
from support import TOWER, need, run

from reportgen.jobs.preview import Preview, Server
from reportgen.writers.options import Options

GOOD = TOWER.read_text(encoding="utf-8")
PATIENCE = 60


@pytest.fixture
def preview(tmp_path):
    """A running preview. `save` writes a file as editors do, and gives the mistakes found in it."""
    path, reports, stop = tmp_path / "job.yaml", queue.Queue(), threading.Event()
    path.write_text(GOOD, encoding="utf-8")

    def save(text, file=path):
        (tmp_path / "draft").write_text(text, encoding="utf-8")
        (tmp_path / "draft").replace(file)
        return reports.get(timeout=PATIENCE)

    with Server() as server:
        session = Preview(path, server, Options(), lambda mistakes, _: reports.put(mistakes))
        session.refresh()
        assert reports.get() == []
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        watcher = threading.Thread(target=session.watch, args=[stop], daemon=True)
        watcher.start()
        yield SimpleNamespace(server=server, path=path, save=save, reports=reports)
        stop.set()
        watcher.join()
        server.shutdown()


def get(port, path="/", host=None, method="GET"):
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=PATIENCE)) as connection:
        connection.request(method, path, headers={} if host is None else {"Host": host})
        response = connection.getresponse()
        return response.status, response.read().decode()


def test_it_serves_the_report_alone_and_only_under_its_own_name(preview):
    port = preview.server.port
    assert preview.server.server_address[0] == "127.0.0.1"
    for host in (None, f"localhost:{port}"):
        status, page = get(port, host=host)
        assert (status, "Torre per uffici" in page) == (200, True)
    for host in (f"example.invalid:{port}", f"localhost.example.invalid:{port}", "127.0.0.1", ""):
        for path in ("/", "/events"):
            status, page = get(port, path, host)
            assert (status, "Torre" in page) == (403, False)
    for path in ("/job.yaml", "/../job.yaml", "/%2e%2e/job.yaml", preview.path.as_posix()):
        assert get(port, path)[0] == 404
    assert get(port, method="POST")[0] == 501
    assert [path.name for path in preview.path.parent.iterdir()] == ["job.yaml"]


def test_a_file_that_the_project_names_is_watched_before_it_exists(preview):
    (mistake,) = preview.save(GOOD.replace("  number:", "  logo: logo.svg\n  number:"))
    assert mistake.key == "project.logo"
    logo = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><rect width="9" height="9"/></svg>'
    assert preview.save(logo, preview.path.with_name("logo.svg")) == []
    assert "data:image/svg+xml" in get(preview.server.port)[1]


def test_it_outlives_the_file(preview):
    preview.path.unlink()
    (mistake,) = preview.reports.get(timeout=PATIENCE)
    assert "no such file" in mistake.message
    assert preview.save(GOOD) == []


@pytest.mark.slow
def test_in_a_browser_a_save_refreshes_the_sheet_in_place_and_a_mistake_lies_over_it(preview):
    from playwright.sync_api import expect, sync_playwright

    chromium = need("chromium", "chromium-browser", "google-chrome")
    expect.set_options(timeout=1000 * PATIENCE)
    with (
        sync_playwright() as playwright,
        closing(playwright.chromium.launch(executable_path=chromium)) as browser,
    ):
        page, errors = browser.new_page(), []
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(preview.server.url)
        sheet, mistakes = page.locator("main"), page.locator("#preview-mistakes")
        page.evaluate("scrollTo({top: 1500, behavior: 'instant'})")

        preview.save(GOOD.replace("20 piani", "21 piani").replace("zone: 3", "zone: 8"))
        expect(sheet).to_contain_text("21 piani")
        page.wait_for_function("Math.abs(scrollY - 1500) < 2")
        page.locator('main [data-step="v_b"]').first.dispatch_event("click")
        expect(page.locator("dialog")).to_contain_text("30,00")
        page.keyboard.press("Escape")
        page.evaluate("scrollTo({top: 1500, behavior: 'instant'})")

        wrong = "zone: <img src=x onerror=throw(1)>"
        line = GOOD[: GOOD.index("zone: 3")].count("\n") + 1
        preview.save(GOOD.replace("zone: 3", wrong))
        expect(mistakes).to_contain_text(f"job.yaml:{line}: site.zone")
        expect(mistakes).to_contain_text(wrong)
        expect(mistakes).to_be_in_viewport()
        expect(sheet).to_contain_text("21 piani")

        preview.save(GOOD)
        expect(sheet).to_contain_text("20 piani")
        expect(mistakes).to_have_count(0)
        page.wait_for_function("Math.abs(scrollY - 1500) < 2")

        preview.server.shutdown()
        preview.server.server_close()
        expect(page.locator("#preview-stopped")).to_be_visible()
        assert errors == []


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl-C cannot be sent to one process on Windows")
def test_the_command_starts_on_a_bad_file_and_stops_at_ctrl_c(tmp_path):
    (tmp_path / "project.yaml").write_text(GOOD.replace("zone: 3", "zone: 12"), encoding="utf-8")
    command = [sys.executable, "-m", "reportgen", "preview", "--no-browser", "--port", "0"]
    with subprocess.Popen(
        command,
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as process:
        try:
            page = get(int(re.search(r"127\.0\.0\.1:(\d+)", process.stdout.readline())[1]))[1]
            process.send_signal(signal.SIGINT)
            errors = process.communicate(timeout=PATIENCE)[1]
        finally:
            process.kill()
    assert "will appear at the next good save" in page
    assert re.fullmatch(r"project\.yaml:\d+: site\.zone: .*\n", errors)
    assert process.returncode == 0


def test_a_missing_file_or_a_taken_port_is_refused(preview):
    missing = run("preview", preview.path.with_name("none.yaml"), "--no-browser")
    taken = run("preview", preview.path, "--no-browser", "--port", preview.server.port)
    assert (missing.exit_code, taken.exit_code) == (2, 2)
    assert "no such file" in missing.stderr and "is taken" in taken.stderr
