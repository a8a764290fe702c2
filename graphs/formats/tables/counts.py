"""A first line of "n" or "n m", as programming contests and textbooks have it."""

import re
from collections.abc import Iterator
from itertools import islice

from ..draft import Draft
from ..limits import MAX_PAIRS, check_order
from ..plausibility import ABOUT, is_closing
from ..source import Source
from ..values import quote
from .cells import Row
from .fit import Fit
from .grid import Grid, trimmed

COUNTED = r"(?:(?:number|no\.) of )?(?:vertices|nodes|cities|points|edges|roads)"
COUNT = re.compile(rf"(?i)(?:(?:{COUNTED}|[nmve]) ?[=:]? ?)?\b([0-9]{{1,9}})\b(?: {COUNTED})?")


def leading_numbers(rows: list[Row]) -> tuple[list[int], int]:
    """One or two whole numbers at the top, and how many rows they take."""
    numbers: list[int] = []
    for top, (_, cells) in enumerate(rows[: min(3, len(rows))]):
        text = " ".join(cells)[:100]
        found = COUNT.findall(text)
        if COUNT.sub("", text).strip(" ,") or not 0 < len(found) <= 2 - len(numbers):
            return numbers, top
        numbers += map(int, found)
    return [], 0


def with_counted_rows(head: list[Row], rest: Iterator[Row]) -> tuple[list[Row], Iterator[Row]]:
    """As many rows as the top announces, and a few more, which show if it is wrong."""
    numbers = leading_numbers(head)[0] + leading_numbers(head[1:])[0]  # perhaps under a title
    wanted = min(max(numbers, default=0), MAX_PAIRS) + 4
    return [*head, *islice(rest, max(0, wanted - len(head)))], rest


def split_counts(rows: list[Row], source: Source) -> tuple[int | None, list[Row]]:
    """The number of vertices, if the top announces it, and the rows that the counts cover."""
    first = " ".join(trimmed(rows[0][1]))
    is_title = first.endswith(":") or ABOUT.fullmatch(first)
    if len(rows) > 3 and is_title and leading_numbers(rows[1:])[1]:
        source.note(f"Line {rows[0][0]}, {quote(first)}, was skipped as a title.")
        rows = rows[1:]
    elif len(rows) > 3 and first.isdigit() and is_case(rows[1:], first):
        if first != "1":
            source.note(f"The top announces {first} graphs, and only the first was read.")
        rows = rows[1 : 2 + leading_numbers(rows[1:])[0][1]]
    numbers, top = leading_numbers(rows)
    if not top or numbers[0] < 2 or Grid([], [], [], [cells for _, cells in rows], []).triangle:
        return None, rows
    body = [trimmed(cells) for _, cells in rows[top:]]
    if len(numbers) == 2 and has_appendix(body, *numbers):
        body = body[: numbers[1]]
    names = {cell for cells in body for cell in cells[:2]}
    if len(numbers) == 1:
        fit = fit_of_one(numbers[0], body, names)
    else:
        fit = fit_of_two(numbers, body, names, could_be_edge=len(trimmed(rows[0][1])) == 2)
    shown = f"Line {rows[0][0]}, {quote(' '.join(trimmed(rows[0][1])))},"
    if not fit:
        if len(numbers) == 1 and len(body[0]) > 1:
            source.note(f"{shown} looks like a count, but does not fit the rows below it.")
        return None, rows
    if not source.choose("header", fit >= Fit.LIKELY, [False, True]):
        source.doubt(f"{shown} was read as an edge; it could also be a header", header=True)
        return None, rows
    if fit == Fit.LIKELY:
        source.doubt(f"{shown} was read as counts; it could also be an edge", header=False)
    if len(body) not in numbers and numbers[1:]:
        source.note(f"{shown} announces {numbers[1]} edges, but {len(body)} follow.")
    for line, _ in rows[top + len(body) :][:1]:
        source.note(f"The announced edges end before line {line}, and the rest was left out.")
    counts_edges = numbers == [len(body)] and len(names) < len(body) and holds(len(names), names)
    return None if counts_edges else numbers[0], rows[top : top + len(body)]


def is_case(rows: list[Row], cases: str) -> bool:
    """Do the rows fall into so many graphs, each under its own "n m"?"""
    found = 0
    while rows and len(counts := leading_numbers([rows[0], rows[0]])[0]) == 2:
        n, m = counts
        if m >= len(rows) or not holds(n, {v for _, cells in rows[1 : m + 1] for v in cells[:2]}):
            return False
        found, rows = found + 1, rows[m + 1 :]
    return not rows and str(found) == cases


def has_appendix(body: list[list[str]], n: int, m: int) -> bool:
    """Do m edges on n vertices come before something else, such as a query or a closing "0 0"?"""
    edges, after = body[:m], body[m:]
    if not after or len({*map(len, edges)}) != 1 or len({v for e in edges for v in e[:2]}) != n:
        return False
    is_query = len(after[0]) < len(edges[0]) and {*after[0]} <= {v for e in edges for v in e[:2]}
    is_remark = len(after[0]) == 1 and bool(ABOUT.fullmatch(after[0][0]))
    return is_query or is_remark or (len(after) == 1 and is_closing(after[0]))


def holds(n: int, names: set[str]) -> bool:
    """Could these be the vertices of a graph that has n, of which a few may have no edge?"""
    if not all(name.isdecimal() and len(name) < 9 for name in names):
        return len(names) == n
    return max(map(int, names), default=0) <= n and len(names) <= n <= 2 * len(names)


def fit_of_one(n: int, body: list[list[str]], names: set[str]) -> Fit:
    """It counts the rows, or those of a triangle without its diagonal, or the vertices."""
    is_triangle = len({*map(len, body)}) == len(body) > 1
    rows = len(body) - any(not cell[:1].isdigit() for cell in body[0][1:])  # without a header
    return (
        Fit.SURE if n in (len(body), rows, len(body) + is_triangle) or holds(n, names) else Fit.NO
    )


def fit_of_two(
    numbers: list[int], body: list[list[str]], names: set[str], *, could_be_edge: bool
) -> Fit:
    n, m = numbers
    ends = {str(n), str(m)}
    widest = max(map(len, body))
    if n == len(body) and m in (widest, sum(map(len, body)) / 2) and widest > 2:
        return Fit.SURE  # the shape of a matrix, or METIS's counts
    no_edge = not could_be_edge or all(len(cells) != 2 for cells in body)
    no_new_edge = no_edge or n == m or any({*cells[:2]} == ends for cells in body)
    if m != len(body):
        miscounted = len(names) == n and (no_new_edge or str(m) not in names)
        return (Fit.SURE if no_edge else Fit.POSSIBLE) if miscounted else Fit.NO
    if no_edge or not holds(n, names):
        return Fit.SURE if no_edge else Fit.NO
    if no_new_edge or m > n or not any(map(str.isdigit, names)):
        return Fit.SURE
    # Above "1 2 / 2 3 / 1 4", the line "4 3" makes a fine edge. Above "0 1 / 1 2 / 2 3", less so.
    return Fit.LIKELY if len(names) == n > 3 and not ends <= names else Fit.POSSIBLE


def add_unlisted(draft: Draft, n: int, source: Source) -> None:
    """The vertices that the count announces and no edge names."""
    if len(draft.names) < n:
        check_order(n)
        start = 0 if "0" in draft.names else 1
        numbered = [str(v) for v in range(start, start + n)]
        if set(numbered).issuperset(draft.names):
            draft.declare(name for name in numbered if name not in draft.index)
            source.note(f"The top announces {n} vertices, so some were added without an edge.")
            return
    if len(draft.names) != n:
        source.note(f"The top announces {n} vertices, but the edges name {len(draft.names)}.")
