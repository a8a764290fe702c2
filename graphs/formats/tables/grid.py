"""A table seen as a matrix: where its names are, and how much it looks like one."""

import unicodedata
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ..numerals import is_entry, is_no_edge
from ..source import Options
from .cells import Row

MAX_TITLES = 5
SUMS = {"total", "totals", "grandtotal"}  # a spreadsheet's last row or column, and no vertex


@dataclass
class Grid:
    titles: list[Row]
    top: list[str]  # the names of the columns, or none
    side: list[str]  # and of the rows
    body: list[list[str]]
    lines: list[int]  # of the body's rows

    @cached_property
    def numeric(self) -> bool:
        """Nearly all entries are numbers: a slip of the pen should not change the layout."""
        cells = [cell for row in self.body[:30] for cell in row[:30]]
        second = [row[0] for row in self.body[:30] if row]
        if marker := self.marker:
            cells, second = ([cell for cell in some if cell != marker] for some in (cells, second))
        return bool(cells) and mostly(cells, 0.85) and mostly(second, 0.6)

    @cached_property
    def marker(self) -> str | None:
        """The one word in a square of numbers, which may mean "no edge": 0 x 5 / x 0 7 / 5 7 0."""
        return lone_word(self.body)

    @property
    def width(self) -> int:
        return max(len(self.top), *map(len, self.body), 0)

    @property
    def symmetric(self) -> bool:
        return self.body == transposed(self.body)

    @cached_property
    def triangle(self) -> str | None:
        """Which triangle is given, if each row is one entry longer or shorter than the last."""
        lengths = [len(trimmed(row)) for row in self.body]
        step = {b - a for a, b in pairwise(lengths)}
        ragged = len({len(row) for row in self.body}) > 1
        if step == {1} and lengths[0] <= 1:
            return "lower"
        starts_at_diagonal = all(row and row[0] and is_no_edge(row[0]) for row in self.body)
        lacks_last_row = starts_at_diagonal and self.side == self.top[:-1]  # A - 3 4 / B - 6
        if step == {-1} and lengths[-1] <= 1 + lacks_last_row and (ragged or starts_at_diagonal):
            return "upper"
        return None

    @cached_property
    def convincing(self) -> bool:
        n, body = len(self.body), self.body
        if self.side and sorted(map(key, self.side)) == sorted(map(key, self.top)):
            return n > 2 or (self.numeric and (is_hollow(body) or not is_entry(self.side[0])))
        if not self.numeric:
            return False
        if is_staggered(self.top, self.side) and self.triangle:
            return True
        if self.top and self.side and not is_entry(self.side[0]):
            named = is_staggered(self.top, self.side) or (self.triangle is not None and n > 2)
            return named or self.width > 2 or is_binary(body)
        if self.triangle:
            return n > 2 or all(is_no_edge(row[-1]) for row in body if row)
        if n == self.width and (2 * sum(len(row) == n for row in body) > n or is_hollow(body)):
            if n > 3 or (is_binary(body) and n > bool(self.side)) or is_staircase(body):
                return True
            return is_hollow(body) and (self.symmetric or not is_simple(body))
        return n > 1 and self.width > 2 and (is_binary(body) or (n > 2 and is_hollow(body)))


def lone_word(body: list[list[str]]) -> str | None:
    square = len(body) > 2 and all(len(row) >= len(body) for row in body)
    words = {cell for row in body[:30] for cell in row[:30] if not is_entry(cell)} if square else ()
    return next(iter(words)) if len(words) == 1 else None


def key(name: str) -> str:
    """What stays of a name when capitals differ, or R has made "New York" into "New.York"."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFC", name).casefold())) or name


def mostly(cells: list[str], share: float) -> bool:
    return sum(map(is_entry, cells)) >= share * len(cells)


def trimmed(cells: list[str]) -> list[str]:
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return cells[:end]


def transposed(body: list[list[str]]) -> list[list[str]]:
    return [[row[j] if j < len(row) else "" for row in body] for j in range(len(body))]


def is_hollow(body: list[list[str]]) -> bool:
    return all(is_no_edge(row[i]) for i, row in enumerate(body) if i < len(row))


def is_staircase(body: list[list[str]]) -> bool:
    """Blank below the diagonal but full on it: an upper triangle that lost its blank column."""
    return len(body) > 2 and all(
        len(row) > i and not any(row[:i]) and not is_no_edge(row[i]) for i, row in enumerate(body)
    )


def is_staggered(top: list[str], side: list[str]) -> bool:
    """Are these the names of a triangle without its empty row and column, as R prints one?"""
    shifted = top[1:] == side[:-1] or top[:-1] == side[1:]
    return len(top) == len(side) > 1 and shifted and len({*top, *side}) > len(top)


def is_binary(body: list[list[str]]) -> bool:
    return all(cell in ("1", "1.", "1.0") or is_no_edge(cell) for row in body for cell in row)


def is_simple(body: list[list[str]]) -> bool:
    """Read as an edge list, would the rows be distinct edges without loops?"""
    pairs = {frozenset(row[:2]) for row in body}
    return len(pairs) == len(body) and all(len(p) == 2 and not p & {"", "-"} for p in pairs)


def is_numbering(names: list[str]) -> bool:
    """1, 2, 3 or 0, 1, 2, perhaps as R writes them: V1, X1 or [1,]."""
    numbers = [name.strip("VX[,]") for name in names]
    return any(numbers == [str(k + start) for k in range(len(names))] for start in (0, 1))


def find_grid(rows: list[Row], options: Options) -> Grid:
    """The likeliest matrix in these rows, once any lines of title are set aside."""
    grids = []
    for skip in (0, 1):
        if chart := mileage_chart(rows[:skip], rows[skip:]):
            return chart
    for skip in range(min(MAX_TITLES + 1, len(rows))):
        grids.append(frame(rows[:skip], rows[skip:], options))
        if not is_title(trimmed(rows[skip][1])):
            break

    def fits(grid: Grid) -> bool:
        return not grid.top or len(grid.top) >= max(map(len, grid.body), default=0)

    return max(grids, key=lambda grid: (grid.convincing, grid.numeric, fits(grid)))


def mileage_chart(titles: list[Row], rows: list[Row]) -> Grid | None:
    """A triangle with the names on its diagonal: Alby / 12 Brook / 29 19 Cove."""
    body = [cells for _, cells in rows]
    if len(body) < 3 or any(len(cells) <= i for i, cells in enumerate(body)):
        return None
    for i, cells in enumerate(body):
        if not any(map(is_entry, cells[i:])):  # 29 19 New York
            body[i] = [*cells[:i], " ".join(cells[i:])]
    names = [cells[i] for i, cells in enumerate(body)]
    if len(set(names)) < len(names) or any(map(is_entry, names)):
        return None
    body = [
        [*cells[:i], "", *cells[i + 1 :]] + [""] * (len(body) - len(cells))
        for i, cells in enumerate(body)
    ]
    if not all(is_entry(cell) for cells in body for cell in cells):
        return None
    return Grid(titles, names, names, body, [line for line, _ in rows])


def is_title(cells: list[str]) -> bool:
    return bool(cells) and not any(map(is_entry, cells[:2]))


def frame(titles: list[Row], rows: list[Row], options: Options) -> Grid:
    """Split the names on top and at the side from the entries."""
    first, others = rows[0][1], [cells for _, cells in rows[1:]]
    if not options.header and len(first) == len(rows) and first[0] and lone_word([first, *others]):
        return Grid(titles, [], [], [first, *others], [line for line, _ in rows])
    column = [cells[0] for cells in others]
    has_top = names_on_top(first, others) if options.header is None else options.header
    if not has_top:
        others, column = [first, *others], [first[0], *column]
    top = trimmed(first) if has_top else []
    widest = max(map(len, others), default=0)
    cornered = bool(top) and (not top[0] or top[1:] == column)
    has_side = (
        cornered
        or (len(top) > 2 and top[1:] == column[:-1])
        or not mostly(column, 0.6)
        or (bool(top) and widest == len(top) + 1)
    )
    if has_side and top and (cornered or has_corner(top, column, widest)):
        top = top[1:]
    body = [cells[1:] for cells in others] if has_side else others
    lines = [line for line, _ in rows[has_top:]]
    return Grid(titles, top, column if has_side else [], body, lines)


def has_corner(top: list[str], column: list[str], widest: int) -> bool:
    """Does the first name on top stand over the names of the rows?"""
    return widest <= len(top) and key(top[0]) != key(column[0]) and top[1:] != column[:-1]


def names_on_top(first: list[str], others: list[list[str]]) -> bool:
    if not others:
        return False
    if not mostly(trimmed(first)[1:], 0.6):
        return True
    # The names are numbers. They show themselves by standing at the side too, or by counting.
    column = [cells[0] for cells in others]
    if first[1:] == column and not (first[0] and is_entry(first[0])):
        # With a blank corner and a blank diagonal, they may as well be distances.
        blank_diagonal = all(not "".join(cells[i : i + 1]) for i, cells in enumerate(others, 1))
        distinct = all(map(str.isdigit, column)) and len(set(column)) == len(column)
        return distinct and (bool(first[0]) or not blank_diagonal or is_numbering(column))
    if first[1:] == column[:-1] and is_numbering([*first[:1], *column]):  # R's dist
        return all(len(trimmed(cells)) == i + 2 for i, cells in enumerate(others))
    if first == column:
        return all(len(cells) == len(first) + 1 for cells in others)
    if not first[0]:
        labelled = is_numbering(column) or not mostly(column, 0.6)
        return len(first) > 2 and is_numbering(first[1:]) and labelled
    return len(others) == len(first) > 1 and is_numbering(first) and is_hollow(others)
