"""Tables of expected values, and scopes that work a method without a job.

The tests of this folder hold the methods' constants in place: each table entry, each coefficient of a
formula, and each limit from both of its sides. A `grid` comes from a second program, which was written from
the methods' descriptions without sight of this code, unless its test names another source. Never refill one
with this code's results.
"""

from contextlib import suppress

import pytest

from reportgen.trace import Given, Scope, Trace
from reportgen.trace.evaluation import holds_on_paper


def _cell(text):
    with suppress(ValueError):
        return float(text)
    return {"-": None, "yes": True, "no": False}.get(text, text)


def grid(text):
    """Run a test on each row of a table, whose headings name the test's arguments. A dash is None."""
    names, *rows = (line.split() for line in text.strip().splitlines())
    return pytest.mark.parametrize(names, [[_cell(text) for text in row] for row in rows])


def close(*expected):
    """One number or several, to the six digits that a grid holds."""
    return pytest.approx(expected[0] if len(expected) == 1 else expected, rel=1e-5, abs=1e-12)


def scope_with(symbols, **values):
    """A scope on a new trace, in which these values are inputs."""
    scope = Scope(Trace(), symbols)
    for name, value in values.items():
        scope.input(name, Given(value))
    return scope


def numbers(scope, names):
    """The values of the scope's steps, whose names are parted by spaces."""
    return tuple(scope[name].number for name in names.split())


def printed_conditions(scope):
    """The conditions that the scope's trace has recorded, which a sheet prints."""
    return [step.condition for step in scope.trace if step.condition]


def outcome(conditions, **values):
    """The key of the one condition that holds."""
    (key,) = (key for key, condition in conditions.items() if holds_on_paper(condition, values))
    return key
