"""The digits of a column of numbers, which share one unit and one number of decimals."""

from collections.abc import Collection, Sequence
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache

from reportgen.document.units import LOADS, is_plain
from reportgen.trace import Step
from reportgen.trace.printing import DIGITS, MOST_WHOLE_DIGITS, plain_or_rounded, significant

_MOST_ADDED = 2
"""Decimals that a column may gain for the sake of its small values."""
_MOST_DECIMALS = 7


def column_digits(
    values: Sequence[Step | float], unit: str, power: int, headline: Collection[str]
) -> list[str]:
    """The digits of each value, which is in the SI `unit`, divided by ten to the `power`.

    The largest worked value has four significant digits, and a given one keeps all of its own. The column
    gains decimals where a small value would lose its digits: a load keeps one, a step whose id is in
    `headline` three, and any other number two. What is smaller still, or huge, takes a power of ten.
    """
    floats = tuple([value.number if isinstance(value, Step) else float(value) for value in values])
    given = tuple([_given_decimals(value, power) for value in values])
    least = 1 if unit in LOADS else 2
    kept = tuple([3 if isinstance(value, Step) and value.id in headline else least for value in values])
    return _digits(floats, given, kept, unit, power).copy()


@lru_cache(maxsize=1024)
def _digits(
    values: tuple[float, ...], given: tuple[int | None, ...], kept: tuple[int, ...], unit: str, power: int
) -> list[str]:
    """A column's digits, from each value's own decimals and the significant digits that it must keep."""
    numbers = [Decimal(repr(value)).scaleb(-power) for value in values]
    worked = [number for number, own in zip(numbers, given, strict=True) if number and own is None]
    size = Decimal(significant(float(max(map(abs, numbers))))).adjusted() if worked else DIGITS
    usual = max(DIGITS - 1 - size, 0)
    whole = MOST_WHOLE_DIGITS if unit in LOADS else DIGITS + 1

    def decimals_needed(number: Decimal, own: int | None, least: int) -> int | None:
        if not number:
            return 0
        if own is not None:
            return own if own <= _MOST_DECIMALS and number.adjusted() < 9 else None
        needed = max(least - 1 - number.adjusted(), usual)
        return needed if needed <= min(usual + _MOST_ADDED, _MOST_DECIMALS) and size < whole else None

    needs = list(map(decimals_needed, numbers, given, kept))
    last = Decimal(1).scaleb(-max(need or 0 for need in needs))
    return [
        _with_power(number) if need is None else f"{number.quantize(last, ROUND_HALF_UP) + 0:f}"
        for number, need in zip(numbers, needs, strict=True)
    ]


def _given_decimals(value: Step | float, power: int) -> int | None:
    """The decimals of a count, or of a value that was given or looked up. None for a worked one."""
    if isinstance(value, Step):
        if not (value.exact or isinstance(value.value, int) or is_plain(value)):
            return None
        digits, number = value.digits() if value.exact else plain_or_rounded(value.number), value.number
    else:
        digits, number = plain_or_rounded(value), value
    return _decimals(digits, number, power)


@lru_cache(maxsize=4096)
def _decimals(digits: str, number: float, power: int) -> int | None:
    if abs(float(digits) - number) > 1e-14 * abs(number):
        return None
    shown = Decimal(digits).scaleb(-power).normalize() if power else Decimal(digits)
    return max(-int(shown.as_tuple().exponent), 0)


def _with_power(number: Decimal) -> str:
    digits = significant(float(number))
    return digits if "e" in digits or abs(number) >= 1 else f"{Decimal(digits):e}"
