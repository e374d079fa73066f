"""What is remembered for speed gives what would be worked afresh."""

from itertools import product

import pytest

from reportgen.trace import Given, Quantity, Trace, expression
from reportgen.trace.formula import OWN


@pytest.mark.parametrize(
    "text",
    ["a - b * c**a", "-a + max(b, -c) / (a - b)", "a < b <= c or a == '{0}'", "(a**b)**c - -c", "2 * pi"],
)
def test_a_pattern_gives_the_substitution_that_the_tree_does(text):
    for digits in product(["1.5", "-2e3", "'{x}'"], repeat=3):
        shown = dict(zip("abc", digits, strict=True))
        assert expression.substituted(text, shown) == expression.write(expression.parse(text), shown)


def test_equal_values_of_different_types_keep_their_own_digits():
    def printed(value):
        trace = Trace()
        x = trace.procedure(Quantity("x", "", "x"), value, "routine", OWN.cite())
        return trace.decide(Quantity("test", "", ""), "yes", "x > 0", OWN.cite(), x=x).printed.substitution

    assert [printed(value) for value in (1, 1.0, True, 1)] == ["1 > 0", "1.000 > 0", "True > 0", "1 > 0"]


def test_a_step_has_coordinates_of_its_own():
    first, second = (Trace().input(Quantity("x", "", "x"), Given(1), at={"z": 2}) for _ in range(2))
    assert first.at == second.at
    assert first.at is not second.at
