"""What many tests need: the examples, system tools, and an outsider's reading of a trace or a PDF."""

import math
import os
import re
import shutil
import subprocess
from decimal import Decimal
from functools import cache
from pathlib import Path

import pytest
from click.testing import CliRunner

from reportgen.chapters import calculate
from reportgen.chapters.project import load, loads
from reportgen.cli import main

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = sorted((ROOT / "projects").glob("*.yaml"))
TOWER = ROOT / "projects" / "office-tower.yaml"
MM = 72 / 25.4


def lacking(what):
    """A missing system tool skips a test on a user's machine, and fails it in CI."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not installed")


def need(*names):
    """The path of the first of these programs that is installed."""
    return next(filter(None, map(shutil.which, names)), None) or lacking(names[0])


def need_engine(engine):
    if engine == "weasyprint":
        try:
            import weasyprint  # noqa: F401
        except OSError:
            lacking("Pango")


def run(*arguments):
    """The command, in this process. A traceback fails the test."""
    return CliRunner().invoke(main, [str(argument) for argument in arguments], catch_exceptions=False)


def job(text):
    """Calculate a project that is given without its title."""
    return calculate(loads("project: {title: Test}\n" + text))


@cache
def example(path):
    return calculate(load(path))


def _calculator(text, values):
    from scipy.special import kv

    return eval(text, {**vars(math), "kv": kv, "__builtins__": {"min": min, "max": max, "abs": abs}}, values)


def assert_calculator_test(record):
    """Recompute a trace with Python's eval, as a checker's script would, and retype every printed line."""
    values = {}
    for step in record["steps"]:
        operands = {name: values[id] for name, id in step["uses"].items()}
        printed, values[step["id"]] = step["printed"], step["value"]
        if isinstance(step["value"], float):
            assert (float(printed["value"]) == 0) == (step["value"] == 0), step["id"]
        if step["kind"] == "formula":
            assert _calculator(step["expression"], operands) == pytest.approx(step["value"], rel=1e-12, abs=0)
            unit = 10.0 ** Decimal(printed["value"]).as_tuple().exponent if step["value"] else 0
            assert abs(_calculator(printed["substitution"], {}) - float(printed["value"])) <= unit, step
            assert abs(float(printed["value"]) - step["value"]) <= unit * 0.500001, step
        if step["kind"] == "decision":
            assert _calculator(step["condition"], operands), step
            assert _calculator(printed["condition"], {}), step


def _poppler(pdf, *flags):
    command = [need("pdftotext"), "-enc", "UTF-8", *flags, "-", "-"]
    return subprocess.run(command, input=pdf, capture_output=True, check=True).stdout.decode()


def pdf_text(pdf):
    """The words of a PDF, given as bytes, with one space between them."""
    return " ".join(_poppler(pdf, "-raw").split())


def pdf_lines(pdf):
    """The lines of a PDF, given as bytes, as they stand on its pages."""
    return _poppler(pdf, "-layout").splitlines()


def assert_within_margins(pdf):
    """Every word lies between the side margins of 22 and 18 mm, and on the paper."""
    boxes = re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<', _poppler(pdf, "-bbox"))
    assert boxes
    for left, top, right, bottom, word in boxes:
        assert float(left) >= 21.5 * MM and float(right) <= 192.5 * MM, word
        assert float(top) >= 8 * MM and float(bottom) <= 292 * MM, word
