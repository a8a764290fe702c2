"""The signs by which the candidates are ranked. docs/formats.md prints the table at the end."""

import re
from collections.abc import Callable, Collection
from typing import NamedTuple

from ..numerals import is_entry, is_number
from .candidate import Candidate
from .cells import column, is_numbering, trimmed
from .columns import word
from .objections import is_compact

SEPARATED = re.compile(r"[\t;|]|: |,[^)]*$")
VALUE = re.compile(r"(?i)-?\d++[.,]0*+[1-9]\d*+|inf|∞|-|.*\d°.*")


def is_written_so(c: Candidate) -> bool:
    return c.table.sheet.layout == c.layout


def top_is_unlike(c: Candidate) -> bool:
    """Words above numbers, long words above short names, or counts above longer rows."""
    table, top = c.table, c.table.headings
    if not table.rows or not top:
        return bool(table.counts) and len(trimmed(table.count_rows[-1][1])) < table.width
    if not top[0] and len(top) > 2 and all(top[1:3]):  # over the numbers or the names of rows
        return True
    for k, heading in enumerate(top[:20]):
        below = [*filter(None, column(table.cells[:20], k))]
        if not is_entry(heading) and len(below) > (k < 2) and all(map(is_entry, below)):
            return True
    return bool(c.grid and not any(map(is_entry, top))) or is_foreign(top[:2], c.names)


def is_foreign(words: list[str], names: Collection[str]) -> bool:
    """Long words beside short names, or "node1, node2" beside other names."""
    lengths = [*map(len, words)]
    if not names or any(map(is_number, words)):
        return False
    if min(lengths) > 1 and max(lengths) > 2 * max(map(len, names)):
        return True
    stems = {re.sub(r"(1|2|(?<=[a-z]{3})[ab])$", "", word(text)) for text in words}
    is_pair = len(words) == 2 and len(stems) == 1 and stems != {word(words[0])}
    return is_pair and not any(word(name).startswith(tuple(stems)) for name in names)


def counts_that_fit(c: Candidate) -> int:
    """4 if all the announced counts fit, 1 if one does, and 0 if none does.

    It is less than 4 where the counts would also make a new edge, as "4 3" may.
    """
    table = c.table
    if not table.counts or not table.rows or table.counts[0] < 2:
        return 0
    (n, *others), rows = table.counts, len(table.rows)
    if c.layout != "edges":
        is_order = n == rows or (n == rows + 1 and bool(c.grid and c.grid.triangle))
        return 4 * (is_order and others[:1] in ([], [table.width], [len(c.arcs) / 2 or -1]))
    are_within = all(name.isdecimal() and len(name) < 9 and int(name) <= n for name in c.names)
    has_room = are_within and (len(c.names) < n <= 2 * len(c.names) or not table.is_whole)
    is_edge = len(trimmed(table.count_rows[-1][1])) == table.width
    is_exact = len(c.names) == n and (are_within or not is_edge or not all(map(is_number, c.names)))
    if (is_exact or has_room) and others[:1] in ([], [rows]):
        ends = {str(k) for k in table.counts}
        is_new = is_edge and n > rows and ends not in map(set, c.pairs)
        return 1 if others[1:] else 4 - is_new * len(ends & c.names)
    if is_edge and (others[1:] or {*map(str, others)} <= c.names):
        return 0
    return len(c.names) == n or (table.counts[-1] == rows and not is_edge)


def names_recur(c: Candidate) -> bool:
    if c.layout == "neighbours":
        return c.heads <= c.tails | {*c.lone}
    if c.grid:
        return c.grid.names_recur
    return 3 * len(c.tails & c.heads) >= min(len(c.tails), len(c.heads)) > 0


def is_symmetric(c: Candidate) -> bool:
    if c.grid:
        return bool(c.grid.triangle) or (c.grid.is_square and c.grid.is_symmetric)
    return c.layout == "neighbours" and {*c.pairs} == {(v, u) for u, v in c.pairs if u != v}


def has_empty_diagonal(c: Candidate) -> bool:
    if c.grid and c.grid.triangle:
        end = -1 if c.grid.triangle == "lower" else 0
        marks = {(trimmed(row) or [""])[end] for row in c.grid.body}
        return len(marks) == 1 or "" in marks or len(c.grid.top) > len(c.grid.body)
    return bool(c.grid and (c.grid.is_binary or (c.grid.is_hollow and c.grid.is_square)))


def labels_its_rows(c: Candidate) -> bool:
    are_names = not all(map(is_entry, c.labels)) and len({*c.labels}) == len(c.labels)
    return are_names or is_numbering(c.labels)


def headings_that_recur(c: Candidate) -> int:
    """A saved table that begins "source,target" may well have vertices of those names."""
    first = c.table.headings[:2]
    is_saved = [*map(word, first)] == ["source", "target"] and c.table.sheet.separator != " "
    return 0 if is_saved or not all(first) else len(c.names.intersection(first))


def starts_with_stranger(c: Candidate) -> bool:
    if not c.arcs or c.table.top or len(c.table.rows) < 2:
        return False
    first, others = trimmed(c.table.cells[0]), c.table.cells[1:]
    if is_entry(first[0]) or (c.layout != "edges" and first[1:]):
        return False
    if any(cell in row for cell in first[:2] for row in others):
        return False
    is_apart = not first[0].isalnum() if len(first) == 1 else len(c.names) - 2 < 2 * len(others)
    return (is_apart and not is_entry(first[:2][-1])) or is_foreign(first[:2], c.names - {*first})


def has_slips(c: Candidate) -> bool:
    """Loops, repeated arcs, or two weights for one pair, in one row of ten."""
    weights = {(u, v): w for u, v, w in c.arcs}
    slips = sum(u == v or weights.get((v, u), w) != w for (u, v), w in weights.items())
    return 10 * (slips + len(c.arcs) - len(weights)) > len(c.arcs)


def has_gaps(c: Candidate) -> bool:
    numbers = {
        name.removesuffix(".0") for name in c.names if is_number(name) > bool(VALUE.match(name))
    }
    return c.table.is_whole and len(numbers) > 1 and not is_compact(numbers)


def has_odd_names(c: Candidate) -> bool:
    """A name that stands at both ends of edges may hold any separator."""
    are_axes = c.heads == {"x", "y"} and c.layout == "neighbours" and all(w for *_, w in c.arcs)
    marked = {*filter(SEPARATED.search, c.names)} - (c.tails & c.heads)
    is_miscut = 2 * sum(u in marked or v in marked for u, v in c.pairs) > len(c.pairs)
    return are_axes or is_miscut or any(map(VALUE.fullmatch, c.names))


def has_names_for_values(c: Candidate) -> bool:
    """Weights name vertices, or the first two numbers of points would make a graph of their own."""
    if not c.numbers:
        return any(w in c.names and not is_number(w) for _, _, w in c.arcs)
    tails, heads = (c.labels, c.numbers[0]) if c.labels else c.numbers[:2]
    names = {name.removesuffix(".0") for name in (*tails, *heads)}
    if not c.labels:
        return is_compact(names) and all(map(str.__ne__, tails, heads))
    if c.is_headed or not any(map(is_number, tails)) or not all(map(str.isdecimal, heads)):
        return False
    if not is_numbering(tails):  # Depot, 1, 2  or  1, 2, 4
        return is_compact({*filter(is_number, names)})
    # With one edge from each vertex, a graph is a tree, a ring or a matching.
    ways = {(len(u), u) < (len(v), v) for u, v in zip(tails, heads, strict=True)}
    is_usual = len(ways) == 1 or len({*heads}) == len(heads)
    return is_usual and is_compact(names, 1) and all(map(str.__ne__, tails, heads))


def is_unlike_lists(c: Candidate) -> bool:
    """Bare rows name a vertex that has no row, or are numbers and all as long as an edge."""
    if c.layout != "neighbours" or is_written_so(c) or c.table.counts or c.is_headed:
        return False
    is_short = {*map(len, c.table.cells)} in ({3}, {4}) and all(map(str.isdigit, c.table.cells[0]))
    return is_short or not names_recur(c)


def is_small_matrix(c: Candidate) -> bool:
    grid = c.grid
    return bool(
        grid
        and grid.width < 4
        and all(map(is_entry, grid.side)) > grid.names_recur
        and not grid.triangle
        and not (is_numbering(grid.top) and grid.is_binary and grid.is_symmetric)
    )


def skipped_rows(c: Candidate) -> int:
    """Titles, and one more if any row does not fit."""
    is_ragged = c.grid and not c.grid.triangle and len({*map(len, c.grid.body)}) > 1
    return len(c.table.titles) + bool(is_ragged or c.fault)


def pieces(c: Candidate) -> int:
    return (c.pieces > 1 and len(c.arcs) > 2) + (2 < c.pieces > len(c.names) / 4)


def has_unknown_columns(c: Candidate) -> bool:
    """A column is not used, or points stand under headings that are not those of points."""
    return not c.is_headed and bool(c.unused or (c.numbers and c.table.top))


def has_bare_points(c: Candidate) -> bool:
    return bool(c.numbers and c.table.rows) and not labels_its_rows(c)


class Sign(NamedTuple):
    points: int
    text: str
    times: Callable[[Candidate], int]  # how often it applies


SIGNS = (
    Sign(7, "A matrix has an empty diagonal, or only 0 and 1", has_empty_diagonal),
    Sign(7, "The headings are words such as from and to, or x and y", lambda c: c.is_headed),
    Sign(7, "The headings or counts are unlike the rows below", top_is_unlike),
    Sign(4, "The notation or the file's name shows the layout", is_written_so),
    Sign(2, "An announced count fits; four times if all do", counts_that_fit),
    Sign(2, "Names recur, at both ends of edges or on both sides of a matrix", names_recur),
    Sign(2, "A matrix or an adjacency list is symmetric", is_symmetric),
    Sign(1, "The rows make a matrix", lambda c: bool(c.grid)),
    Sign(1, "A first column merely counts or names the rows", labels_its_rows),
    Sign(-1, "The graph is in pieces; twice if they are many and small", pieces),
    Sign(-1, "A row is skipped as a title, or does not fit; for each", skipped_rows),
    Sign(-2, "The first row has no tie to the others", starts_with_stranger),
    Sign(-2, "Loops or repeated edges are common", has_slips),
    Sign(-2, "The numbers of the vertices leave wide gaps", has_gaps),
    Sign(-2, "A column or its heading is not understood", has_unknown_columns),
    Sign(-3, "A heading is also a vertex; for each", headings_that_recur),
    Sign(-3, "Weights or coordinates look like the names of vertices", has_names_for_values),
    Sign(-3, "Bare lists name a vertex without a row, or look like edges", is_unlike_lists),
    Sign(-4, "A row is taken for headings or counts", lambda c: c.table.has_header),
    Sign(-4, "Points have no names or numbers", has_bare_points),
    Sign(-4, "Numbers in later columns are taken for the ends", lambda c: bool(c.ends)),
    Sign(-6, "A name is a value such as 2.5, or most names hold a separator", has_odd_names),
    Sign(-6, "A matrix has three columns or fewer, and no names at the side", is_small_matrix),
)


def score(c: Candidate) -> int:
    return sum(sign.points * sign.times(c) for sign in SIGNS)
