"""The columns of a table: which hold the ends of edges, their weights, or coordinates."""

import re
from collections.abc import Iterator
from itertools import combinations

from ...errors import InputError
from ..numerals import is_entry, is_number, is_weight
from ..values import quote, weight_keys
from .cells import Rows, column, is_numbering

TAIL = re.compile("source|from|src|tail|origin|start|von|de|desde|da|od|origen|origem")
HEAD = re.compile("target|to|dst|dest|destination|head|end|nach|vers|hasta|do|destino")
FILLER = re.compile(r"node|vertex|city|name|id$|[\W_]")  # "FromNodeId" says "from"
SERIALS = ("", "id", "index", "no", "nr", "row", "unnamed0", "edge", "edgeid")
NOT_WEIGHTS = (*SERIALS, "year", "date", "timestamp", "label", "type", "key", "group", "color")
AXES = {  # headings, without capitals and punctuation
    "x": r"(?:pos|position|coord)?x(?:coord\w*|pos\w*|k?m)?|easting",
    "y": r"(?:pos|position|coord)?y(?:coord\w*|pos\w*|k?m)?|northing",
    "z": r"(?:pos|position|coord)?z(?:coord\w*|pos\w*|k?m)?",
    "lat": r"\w*?lat(?:itudin|itud)?e?(?:deg\w*|n)?|breite\w*",
    "lon": r"\w*?(?:lon|lng|long|longitude?|longitudine)(?:deg\w*|e)?|länge\w*",
}
MAX_COLUMNS = 100  # that are looked at


def word(heading: str) -> str:
    return re.sub(r"[\W_]", "", heading[:100].lower())


def end_columns(headings: list[str]) -> tuple[int, int] | None:
    """The columns headed like "source" and "target". An exact word beats "source_id"."""
    exact = [*map(word, headings[:MAX_COLUMNS])]
    for words in (exact, [FILLER.sub("", w) for w in exact]):
        tails, heads = ([*filter(known.fullmatch, words)] for known in (TAIL, HEAD))
        if tails and heads:
            tail, head = min(tails, key=TAIL.pattern.find), min(heads, key=HEAD.pattern.find)
            return words.index(tail), words.index(head)
    return None


def names_both_ends(cells: list[str]) -> bool:
    return end_columns(cells) is not None and not any(map(is_number, cells))


def axes_of(headings: list[str]) -> dict[str, int]:
    """The columns headed as coordinates, in the order x, y, z or latitude, longitude."""
    words = [*map(word, headings[:50])]
    at = {axis: k for axis in AXES for k, w in enumerate(words) if re.fullmatch(AXES[axis], w)}
    if {"lat", "lon"} <= at.keys():
        return {"lat": at["lat"], "lon": at["lon"]}
    return {axis: at[axis] for axis in "xyz" if axis in at} if {"x", "y"} <= at.keys() else {}


def labels_of(headings: list[str], width: int) -> list[str]:
    """What the user calls each column: its heading, or else its number from 1."""
    padded = (headings + [""] * width)[: min(width, MAX_COLUMNS)]
    usable = (not is_entry(heading) and headings.count(heading) == 1 for heading in padded)
    return [padded[k] if is_usable else str(k + 1) for k, is_usable in enumerate(usable)]


def find(wanted: str, labels: list[str]) -> int:
    numbers = [str(k + 1) for k in range(len(labels))]
    for known in (labels, [label.casefold() for label in labels], numbers):
        for spelling in (str(wanted), str(wanted).casefold()):
            if spelling in known:
                return known.index(spelling)
    listed = ", ".join(map(quote, labels[:10]))
    raise InputError(f"There is no column {quote(wanted)}. The columns are {listed}.")


def ends(headings: list[str], rows: Rows, width: int) -> Iterator[tuple[int, int, bool]]:
    """The pairs of columns that could be the ends, and whether they stand in the usual place."""
    if named := end_columns(headings):
        yield *named, True
        return
    weights = weight_keys(headings[:MAX_COLUMNS])
    free = [k for k in range(min(width, 6)) if "".join(headings[k : k + 1]) not in weights]
    if len(free) > 2 and headings and word(headings[free[0]]) in SERIALS:
        free.pop(0)
    free = free if len(free) > 1 else [0, 1]
    yield free[0], free[1], True
    is_wide = len(free) > 3 or not any(map(is_entry, column(rows[:3], 2)))
    if len(free) > 2 and is_wide and len(rows) > 1 and is_numbering(column(rows, free[0])):
        yield free[1], free[2], True
    values = {k: {*column(rows, k)} - {""} for k in free[:5]}
    shares = {
        (j, k): len(values[j] & values[k]) / (len(values[j] | values[k]) or 1)
        for j, k in combinations(values, 2)
    }
    best = max(shares, key=shares.__getitem__)
    if len(rows) > 2 and shares[best] >= max(0.5, 3 * shares[free[0], free[1]]):  # a,knows,b
        yield *best, not all(map(is_number, values[best[0]]))


def weight(headings: list[str], rows: Rows, free: list[int], separator: str) -> int | None:
    """The one of the `free` columns that holds the weights."""
    numeric = [k for k in free if any(map(is_weight, column(rows, k)))]
    if headings:
        named = weight_keys(headings[k] for k in free if k < len(headings))
        likely = [k for k in numeric if could_weigh(headings, k)]
        return headings.index(named[0]) if named else likely[0] if len(likely) == 1 else None
    # Without headings it is the first, unless that is blank, or holds words in a saved table.
    free = [k for k in free if k or (k in numeric and not is_numbering(column(rows, k)))]
    first = [*filter(None, column(rows, free[0]))] if free else []
    is_words = len(first) > 1 and not any(is_entry(c) or re.search(r"\d", c) for c in first)
    is_passed = (separator != " " or len({*first}) == 1) if is_words else numeric and not first
    return next((k for k in free if not is_passed or k in numeric), None)


def could_weigh(headings: list[str], k: int) -> bool:
    heading = "".join(headings[k : k + 1])
    return word(heading) not in NOT_WEIGHTS if heading else k > 0
