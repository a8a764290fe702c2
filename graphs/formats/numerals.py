"""Numbers as people spell them: with a decimal point or comma, grouped thousands, and a unit."""

import re
from collections.abc import Callable, Iterable

from ..errors import InputError
from .source import Source
from .values import quote

SPACES = " '’\xa0\u202f\u2009"
# In a matrix, besides 0.
NO_EDGE = {"", "-", "--", "–", "—", "−", "inf", "+inf", "infinity", "∞", "false"}
NOT_NUMBERS = {"nan", "na", "n/a", "#n/a", "-inf", "null", "none"}
UNITS = {  # each, and its other spellings
    "km": "kms?|kilomet(?:re|er)s?|км",
    "m": "(?-i:m)|met(?:re|er)s?|м",
    "cm": "cm",
    "mm": "mm",
    "miles": "mi|miles?",
    "ft": "ft|feet|foot",
    "h": "(?-i:h)|hrs?|hours?",
    "min": "mins?|minutes?",
    "s": "(?-i:s)|secs?|seconds?",
    "ms": "ms",
    "days": "days?",
    "units": "units?",
    "$": r"\$|usd|dollars?",
    "€": "€|eur|euros?",
    "£": "£|gbp|pounds?",
}
UNIT = f"(?i:{'|'.join(UNITS.values())})"
MEASURE = re.compile(rf"([$€£]) ?([\d.,]++)|([-+−]?[\d.][\d.,{SPACES}]*+)({UNIT})\.?")


def spelling(mark: str, group: str) -> re.Pattern[str]:
    grouped = rf"[1-9][0-9]{{0,2}}(?:[{group}{SPACES}][0-9]{{3}})++"
    digits = rf"(?:{grouped}|[0-9]++)(?:[{mark}][0-9]*+)?|[{mark}][0-9]++"
    return re.compile(rf"[+−-]?(?:{digits})(?:[eE][+-]?[0-9]++)?")


SPELLINGS = {".": spelling(".", ","), ",": spelling(",", ".")}
STANDARD = {
    mark: str.maketrans({"−": "-", mark: ".", **dict.fromkeys(group + SPACES)})
    for mark, group in (".,", ",.")
}


def is_number(cell: str) -> bool:
    return cell.isdigit() or bool(SPELLINGS["."].fullmatch(cell) or SPELLINGS[","].fullmatch(cell))


def is_weight(cell: str) -> bool:
    return is_number(cell) or bool(MEASURE.fullmatch(cell))


def is_entry(cell: str) -> bool:
    """Could the cell stand where a number should? Then it is no name or heading."""
    return is_weight(cell) or cell.lower() in NO_EDGE or cell.lower() in NOT_NUMBERS


def is_no_edge(cell: str) -> bool:
    return cell.lower() in NO_EDGE or (is_number(cell) and not cell.strip("+-0.,"))


def number_reader(
    cells: Iterable[tuple[int, str]], separator: str, source: Source
) -> Callable[[str], str]:
    """What turns each of these numbered cells into a plain number.

    They must agree on the decimal mark and on the unit: "12 km" beside "300 m" is refused.
    """
    bare: dict[str, str] = {}
    lines: dict[str, int] = {}
    units: dict[str, str] = {}
    for source.line, cell in cells:
        if not cell.isdigit() and cell not in bare:
            bare[cell], unit = without_unit(cell)
            lines.setdefault(bare[cell], source.line)
            if unit and units.setdefault(unit, cell) and len(units) > 1:
                shown = " and ".join(map(quote, units.values()))
                raise InputError(f"{shown} have different units. Give all weights in one.")
    source.line = 0
    mark = decimal_mark(((line, cell) for cell, line in lines.items()), separator, source)
    return lambda cell: standard(bare[cell], mark) if cell in bare else cell


def without_unit(cell: str) -> tuple[str, str]:
    """
    >>> without_unit("12 Miles"), without_unit("$3.50"), without_unit("1e3")
    (('12', 'miles'), ('3.50', '$'), ('1e3', ''))
    """
    measure = MEASURE.fullmatch(cell)
    if not measure:
        return cell, ""
    typed = measure[1] or measure[4]
    unit = next(unit for unit, words in UNITS.items() if re.fullmatch(words, typed, re.IGNORECASE))
    return (measure[2] or measure[3]).strip(), unit


def standard(cell: str, mark: str) -> str:
    """
    >>> standard("1.172,5", ","), standard("1 172", "."), standard("−0.5", ".")
    ('1172.5', '1172', '-0.5')
    """
    if SPELLINGS[mark].fullmatch(cell):
        return cell.translate(STANDARD[mark])
    if is_number(cell) and not cell.isdigit():
        raise InputError(f"The number {quote(cell)} does not use the decimal mark “{mark}”.")
    return cell  # for `Draft.number` to refuse


def decimal_mark(cells: Iterable[tuple[int, str]], separator: str, source: Source) -> str:
    """The decimal mark of these cells: the first that fits only one of the two settles it."""
    doubtful = None
    for line, cell in cells:
        if "." in cell or "," in cell:
            marks = [mark for mark, pattern in SPELLINGS.items() if pattern.fullmatch(cell)]
            if len(marks) == 1:
                return source.choose("decimal", marks[0], ())
            if marks and not doubtful:
                doubtful = line, cell
    if not doubtful:
        return source.choose("decimal", ".", ())
    line, cell = doubtful
    usual = "," if separator == ";" else "."
    if source.options.decimal or usual in cell:
        if usual == "," and not source.options.decimal:
            text = f"{quote(cell)} was read with a decimal comma; it could also be thousands"
            source.doubt(text, decimal=".")
        return source.choose("decimal", usual, [".", ","])
    source.offer("decimal", None, [".", ","])
    for mark, name in ((".", "point"), (",", "comma")):
        source.doubt(f"With a decimal {name} it is {standard(cell, mark)}", decimal=mark)
    source.line = line
    readings = " or ".join(standard(cell, mark) for mark in SPELLINGS)
    raise InputError(f"{quote(cell)} could mean {readings}. Choose the decimal mark.")
