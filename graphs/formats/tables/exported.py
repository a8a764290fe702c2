"""Tables that show where their cells end, so that a name in them may hold any mark.

Elsewhere "A-1,B-2" is two edges and "Halle(Saale)" is a call. Here they are names, because the
headings say so, or because whole cells come again, as names do and edges do not.
"""

import csv
import re
from collections.abc import Iterator
from itertools import islice

from ..numerals import is_entry
from ..values import weight_keys
from .cells import SAMPLE, WIDTH, Rows, numbered_lines
from .columns import names_both_ends
from .frames import MAX_TITLES

ONE_NAME = re.compile(r"(?!.*-[->])(?:\w|[\w(\[][^\t;,|]*[\w)\]])")  # not "a:", "a--b" or "a,b"


def has_headings(text: str) -> bool:
    return any(is_headed(rows) for _, rows in cuts(text))


def separator_of(text: str) -> str | None:
    """
    >>> separator_of("A-1;B-2\\nB-2;C-3"), separator_of("a-b;b-c\\nc-d;d-a")
    (';', None)
    """
    return next((mark for mark, rows in cuts(text) if is_headed(rows) or names_recur(rows)), None)


def cuts(text: str) -> Iterator[tuple[str, Rows]]:
    """The first rows below any title, as each separator would give them."""
    lines = [line[:WIDTH] for _, line in islice(numbered_lines(text[: SAMPLE * WIDTH]), SAMPLE)]
    for mark in "\t;, ":
        starts = [k for k, line in enumerate(lines[: MAX_TITLES + 1]) if mark in line]
        if not starts:
            continue
        reader = csv.reader(lines[starts[0] :], delimiter=mark, skipinitialspace=True)
        try:
            rows = [[*map(str.strip, cells)] for cells in reader]
        except csv.Error:  # a quotation mark is left open
            continue
        for body in (rows, rows[1:]) if len(rows) > 3 else [rows]:
            if mark != " " or are_spaced_names(body):
                yield mark, body


def are_spaced_names(rows: Rows) -> bool:
    """Spaces separate in most notations too, so they count only between marked names."""
    ends = [cell for row in rows for cell in row[:2]]
    weighted = all(len(row) == len(rows[0]) and all(map(is_entry, row[2:])) for row in rows[1:])
    return weighted and all(map(ONE_NAME.fullmatch, ends)) and any(map(is_marked, ends))


def is_headed(rows: Rows) -> bool:
    headings, *body = rows
    plain = all(
        (heading[:1].isalnum() and is_whole(heading)) or not heading for heading in headings
    )
    fitting = sum(1 < len(cells) <= len(headings) for cells in body)
    return (
        plain
        and (names_both_ends(headings) or bool(weight_keys(headings[2:])))
        and 2 * fitting > len(body)
    )


def names_recur(rows: Rows) -> bool:
    """A name stands at both ends of edges, or one with marks in it begins several rows."""
    if len({*map(len, rows)}) > 1 or not all(is_whole(cell) for row in rows for cell in row[:2]):
        return False
    if len(rows) > 2 and rows[0][1:] == [row[0] for row in rows[1:]]:  # a matrix's names
        return True
    pairs = [row[:2] for row in rows if len(row) > 1 and not is_entry(row[1])]
    tails, heads = [u for u, _ in pairs], {v for _, v in pairs}
    marked = [*filter(is_marked, tails)]
    return not heads.isdisjoint(tails) or len(set(marked)) < len(marked)


def is_marked(cell: str) -> bool:
    return not cell.isalnum() and not is_entry(cell)


def is_whole(cell: str) -> bool:
    """Not a piece of something in brackets, as "(0" is."""
    return all(cell.count(opener) == cell.count(closer) for opener, closer in ("()", "[]", "{}"))
