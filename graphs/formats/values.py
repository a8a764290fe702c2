"""Single values from a file: numbers, points, and the way a message quotes them."""

import math
import re
import sys
from collections.abc import Iterable
from decimal import Decimal

from ..errors import InputError

Number = int | float
Point = tuple[float, float]

# What a column or an attribute of weights may be called, the likeliest first.
WEIGHT_WORDS = ("weight", "cost", "distance", "dist", "length", "value")

NUMBER = re.compile(r"[+-]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]{1,4})?")
MAX_DIGITS = 400  # more than the largest float has


def quote(value: object) -> str:
    """A value as a message shows it: short, and with nothing invisible in it.

    >>> quote("a\\tb"), len(quote("x" * 1000))
    ('“a\\\\tb”', 43)
    """
    text = str(value)
    shown = "".join(c if c.isprintable() else repr(c)[1:-1] for c in text[:40])
    return f"“{shown}{'…' if len(text) > 40 else ''}”"


def number(value: object, what: str = "weight") -> Number:
    """A finite number, from text or from JSON: an int where it is whole.

    >>> number("2.0"), number("-.5"), number("1e23"), number(7.0)
    (2, -0.5, 100000000000000000000000, 7)
    """
    if type(value) is int:
        if abs(value) > sys.float_info.max:
            raise InputError(f"A {what} is too large: numbers end at about 1e308.")
        return value
    text = value.strip() if isinstance(value, str) else str(value)
    if len(text) > MAX_DIGITS or not NUMBER.fullmatch(text):
        raise InputError(f"The {what} {quote(text)} is not a finite number.")
    nearest = float(text)
    if not math.isfinite(nearest):
        raise InputError(f"The {what} {quote(text)} is too large: numbers end at about 1e308.")
    if not nearest.is_integer():
        return nearest
    return int(nearest) if abs(nearest) < 2**53 else round(Decimal(text))


def is_numeric(value: object) -> bool:
    return type(value) in (int, float) or (isinstance(value, str) and bool(NUMBER.fullmatch(value)))


def is_rounded(text: str, value: Number) -> bool:
    """Did reading `text` as `value` lose digits?

    >>> is_rounded("0.10", 0.1), is_rounded("0.12345678901234567890", 0.12345678901234568)
    (False, True)
    """
    return Decimal(text) != Decimal(repr(value))


def whole(text: str, what: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) <= MAX_DIGITS):
        raise InputError(f"The {what} must be a whole number, not {quote(text)}.")
    return int(text)


def point(x: object, y: object) -> Point:
    return float(number(x, "coordinate")), float(number(y, "coordinate"))


def weight_keys(keys: Iterable[str]) -> list[str]:
    """Those of `keys` that name a weight, the likeliest first.

    >>> weight_keys(["value", "colour", "Distance (km)", "edge_weight", "district"])
    ['edge_weight', 'Distance (km)', 'value']
    """
    words = {key: re.findall(r"[a-z]+", key[:MAX_DIGITS].lower()) for key in keys}
    ranks = {
        key: (rank, len(key))
        for rank, word in reversed(list(enumerate(WEIGHT_WORDS)))
        for key in words
        if word in words[key] or word + "s" in words[key]
    }
    return sorted(ranks, key=ranks.__getitem__)
