"""Every name, flag and route that a release has offered is still there."""

import json
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest
from support import run

import reportgen
from reportgen.cli import main
from reportgen.jobs.app.routes import Routes

RELEASES = {
    file.stem.removeprefix("names-"): json.loads(file.read_bytes())
    for file in sorted(Path(__file__).parent.glob("names-*.json"))
}
each_release = pytest.mark.parametrize("released", RELEASES.values(), ids=RELEASES)


@each_release
def test_every_name_is_there(released):
    wanted = [(module, name) for module, names in released["names"].items() for name in names]
    assert [(module, name) for module, name in wanted if not hasattr(import_module(module), name)] == []


@each_release
def test_each_module_can_be_the_first_that_a_program_imports(released):
    script = """
import json, sys
for module, names in json.loads(sys.argv[1]).items():
    for known in [name for name in sys.modules if name.startswith("reportgen")]:
        del sys.modules[known]
    exec(f"from {module} import {', '.join(names)}" if names else f"import {module}")
"""
    done = subprocess.run([sys.executable, "-c", script, json.dumps(released["names"])], capture_output=True)
    assert done.returncode == 0, done.stderr.decode()


@each_release
def test_no_module_hides_a_function_of_the_package(released):
    for module in released["names"]:
        import_module(module)
    names = ("build", "calculate", "diff", "explain", "issue", "load", "verify")
    assert [getattr(reportgen, name).__name__ for name in names] == list(names)


@each_release
def test_every_flag_is_there(released):
    for command, wanted in released["flags"].items():
        parameters = main.get_command(None, command).params
        assert set(wanted) <= {flag for one in parameters for flag in (*one.opts, *one.secondary_opts)}
        assert run(command, "--help").exit_code == 0


def test_every_route_of_the_app_is_there():
    routes = [route for released in RELEASES.values() for route in released.get("routes", ())]
    assert routes
    assert [route for route in routes if route not in vars(Routes)] == []
