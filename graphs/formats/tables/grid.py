"""A table seen as a matrix: its entries, and the names on top and at the side."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ..numerals import is_entry, is_no_edge, is_number
from .cells import Rows, column, trimmed
from .frames import SUMS, Table

CORNER = 30  # rows and columns by which the entries are judged


@dataclass
class Grid:
    top: list[str]  # the names of the columns, or none
    side: list[str]  # and of the rows
    body: Rows
    lines: list[int]  # of the body's rows
    spare: str = ""  # the heading of a last column that holds totals or remarks

    @cached_property
    def corner(self) -> Rows:
        return [row[:CORNER] for row in self.body[:CORNER]]

    @cached_property
    def width(self) -> int:
        return max(len(self.top), *map(len, self.body), 0)

    @cached_property
    def is_numeric(self) -> bool:
        """Nearly all entries are numbers, or one word for "no edge". A slip is named later."""
        cells = [cell for row in self.corner for cell in row]
        words = [cell for cell in cells if not is_entry(cell)]
        if len({*words}) == 1 and self.is_square and self.width > 2 and self.is_hollow:
            return any(map(is_number, cells))
        first = [row[0] for row in self.corner if row]
        return (
            len(words) < sum(map(bool, cells))
            and len(words) < 0.15 * len(cells)
            and are_mostly_entries(first)
        )

    @cached_property
    def is_square(self) -> bool:
        n = len(self.body)
        return n == self.width and (
            2 * sum(len(row) == n for row in self.body) > n or self.is_hollow
        )

    @cached_property
    def is_symmetric(self) -> bool:
        return all(row == column(self.corner, k) for k, row in enumerate(self.corner))

    @cached_property
    def is_hollow(self) -> bool:
        """Is the diagonal empty? In a larger matrix, any one filler such as 9999 will do."""
        marks = {row[i] for i, row in enumerate(self.body) if i < len(row)}
        is_filler = len(marks) == 1 and len(self.body) > 2 + "".join(marks).isdigit()
        return is_filler or all(map(is_no_edge, marks))

    @cached_property
    def is_binary(self) -> bool:
        return all(c in ("1", "1.", "1.0") or is_no_edge(c) for row in self.corner for c in row)

    @cached_property
    def names_recur(self) -> bool:
        """Do the names on top stand at the side too, but for one?"""
        if len(self.side) > len(self.top) + 1:
            return False
        shared = {*map(key, self.top)} & {*map(key, self.side)}
        return len(shared) >= max(len(self.top) - 1, 1 if self.triangle else 2)

    @property
    def is_staggered(self) -> bool:
        """Does it lack the row or the column that would be empty, as R's triangles do?"""
        top, side = self.top, self.side
        is_shifted = top[1:] == side[:-1] or top[:-1] == side[1:]
        is_new = len({*top, *side}) > len(top) == len(side) > 1
        return (is_shifted and is_new and not self.is_hollow) or side in (top[1:], top[:-1])

    @cached_property
    def triangle(self) -> str | None:
        """Which triangle is given, if each row is one entry longer or shorter than the last."""
        body = self.body
        lengths = [len(trimmed(row)) for row in body]
        step = {b - a for a, b in pairwise(lengths)}
        if step == {1} and lengths[0] <= 1:
            return "lower"
        starts_at_diagonal = all(row and row[0] and is_no_edge(row[0]) for row in body)
        lacks_last_row = starts_at_diagonal and self.side == self.top[:-1]  # A - 3 4 / B - 6
        is_ragged = len({*map(len, body)}) > 1
        if step == {-1} and lengths[-1] <= 1 + lacks_last_row and (is_ragged or starts_at_diagonal):
            return "upper"
        return None


def key(name: str) -> str:
    """What stays of a name when capitals differ, or R has made "New York" into "New.York"."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFC", name).casefold())) or name


def are_mostly_entries(cells: list[str]) -> bool:
    return sum(map(is_entry, cells)) >= 0.6 * len(cells)


def grids(table: Table) -> Iterator[Grid]:
    """The table with and without names at the side, and as a mileage chart."""
    rows, top = table.cells, trimmed(table.headings)
    lines, side = [line for line, _ in table.rows], column(rows, 0)
    if not top and (chart := mileage_chart(rows, lines)):
        yield chart
    is_keyed = table.sheet.layout == "neighbours"
    if not is_keyed and all(top[:1]):
        is_stairs = not top and len(rows) > 2 and all(map(starts_at, rows, range(len(rows))))
        yield Grid(top, [], [row[i:] for i, row in enumerate(rows)] if is_stairs else rows, lines)
    if top or is_keyed or not are_mostly_entries(side[:CORNER]):
        is_name = top[1:] == side[:-1] or key("".join(top[:1])) == key(side[0])
        has_corner = (
            top[1:] == side or not all(top[:1]) or (table.width <= len(top) and not is_name)
        )
        are_entries = len({*side}) < len(side) and all(map(is_number, side)) and all(top[:1])
        if not are_entries and not (has_corner and top and top[0] and is_entry(top[0])):
            yield without_spare(Grid(top[has_corner:], side, [row[1:] for row in rows], lines))


def starts_at(row: list[str], i: int) -> bool:
    """An upper triangle without its blank first column starts each row on the diagonal."""
    return len(row) > i and not any(row[:i]) and not is_no_edge(row[i])


def without_spare(grid: Grid) -> Grid:
    """A last column that has no row of its own may hold totals, or remarks in words."""
    if len(grid.top) < 3 or grid.top[-1] in grid.side:
        return grid
    *top, last = grid.top
    is_words = {is_entry(cell) for cell in column(grid.body, len(top)) if cell} == {False}
    if key(last) in SUMS or (is_words and top == grid.side):
        return Grid(top, grid.side, [row[: len(top)] for row in grid.body], grid.lines, last)
    return grid


def mileage_chart(rows: Rows, lines: list[int]) -> Grid | None:
    """A triangle with the names on its diagonal: Alby / 12 Brook / 29 19 Cove."""
    names, body = [], []
    for i, cells in enumerate(rows):
        end = i + 1 if any(map(is_entry, cells[i:])) else len(cells)  # 29 19 New York
        names.append(" ".join(cells[i:end]))
        body.append([*cells[:i], "", *cells[end:]] + [""] * (len(rows) - 1 - i - len(cells[end:])))
        if is_entry(names[-1]) or not all(map(is_entry, body[-1])):
            return None
    return Grid(names, names, body, lines) if len({*names}) == len(names) > 2 else None
