"""The digits in which a number is shown.

Digits are in Python's spelling (``234.6e3``); a sheet respells them for its language.
"""

from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache

DIGITS = 4
LARGER_UNITS = {"N": "kN", "N*m": "kN*m", "N/m": "kN/m", "N*m/m": "kN*m/m"}
"""A thousand times the SI unit, for the quantities that engineers read in kilonewtons."""
MOST_WHOLE_DIGITS = 7
"""A load with more digits than this before its point takes a power of ten."""
_TYPED_DIGITS = 10


def _spell(number: Decimal) -> str:
    """Plain from 0.0001 to 9999; beyond, powers of ten in threes, so that no zero pads the digits."""
    size = number.adjusted()
    if -4 <= size < DIGITS:
        return f"{number:f}"
    power = size - size % 3 if size > 0 else size
    return f"{number.scaleb(-power):f}e{power}"


@lru_cache(maxsize=8192)
def significant(value: float, digits: int = DIGITS) -> str:
    """A computed value to so many digits. Halves round away from zero; only zero prints as zero."""
    if value == 0:
        return "0"
    number = Decimal(repr(float(value)))
    for _ in range(2):  # Again, because 9.9996 gains a digit on the way to 10.00.
        number = number.quantize(Decimal(1).scaleb(number.adjusted() - digits + 1), ROUND_HALF_UP)
    return _spell(number)


@lru_cache(maxsize=8192)
def in_full(value: float) -> str:
    """A typed or tabulated value with all its digits, unless a conversion (120 km/h) gave it many."""
    number = Decimal(f"{value + 0.0:.14g}").normalize()
    if len(number.as_tuple().digits) > _TYPED_DIGITS:
        return significant(value)
    return f"{number:f}" if 0 <= number.adjusted() < 9 else _spell(number)


@lru_cache(maxsize=8192, typed=True)
def plain_or_rounded(value: float) -> str:
    """A number that is no step: in full if it is a count or is short, otherwise to four digits."""
    digits = in_full(value)
    short = isinstance(value, int) or len(Decimal(digits).normalize().as_tuple().digits) <= 5
    return digits if short else significant(value)


@lru_cache(maxsize=8192)
def shifted(digits: str, power: int) -> str:
    """Printed digits divided by ten to the `power`, with no digit gained or lost, and no zero as padding."""
    number = Decimal(digits).scaleb(-power)
    plain = number.adjusted() >= 0 and int(number.as_tuple().exponent) <= 0
    return "0" if not number else f"{number:f}" if plain else _spell(number)


def in_thousands(digits: str) -> str:
    """Printed digits divided by 1000, as from newtons to kilonewtons, with no digit gained or lost."""
    number = Decimal(digits).scaleb(-3)
    return "0" if not number else f"{number:f}" if 0 <= number.adjusted() < 9 else _spell(number)


@lru_cache(maxsize=8192)
def last_digit(printed: str) -> float:
    """One unit of the last printed digit."""
    return 10.0 ** int(Decimal(printed).as_tuple().exponent)
