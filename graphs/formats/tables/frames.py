"""The ways to frame rows: with and without a title, a row of headings, or counts such as "n m"."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice

from ...errors import InputError
from ...model import MAX_VERTICES
from ..limits import MAX_PAIRS
from ..numerals import is_entry, is_no_edge
from ..plausibility import ABOUT
from ..source import Options
from .cells import Row, Rows, Sheet, trimmed
from .columns import axes_of, names_both_ends, word
from .spreadsheet import ERROR

HEAD = MAX_VERTICES + 20  # rows that decide the layout: more than a matrix and its titles have
MAX_TITLES = 9
SUMS = {"total", "totals", "grandtotal"}  # a spreadsheet's last row or column, and no vertex
COUNTED = r"(?:(?:number|no\.) of )?(?:vertices|nodes|cities|points|edges|roads)"
COUNT = re.compile(rf"(?i)(?:(?:{COUNTED}|[nmve]) ?[=:]? ?)?\b([0-9]{{1,9}})\b(?: {COUNTED})?")


@dataclass
class Table:
    sheet: Sheet
    rows: list[Row]  # the first rows of data
    rest: Iterator[Row]  # and the others, which only the reading that is taken goes through
    titles: list[Row] = field(default_factory=list)
    count_rows: list[Row] = field(default_factory=list)
    counts: list[int] = field(default_factory=list)  # of vertices, and perhaps of edges
    top: list[Row] = field(default_factory=list)  # the row of headings, or none
    remarks: list[Row] = field(default_factory=list)  # rows such as "END"
    notes: list[str] = field(default_factory=list)

    @cached_property
    def cells(self) -> Rows:
        return [cells for _, cells in self.rows[:HEAD]]

    @cached_property
    def width(self) -> int:
        return max(map(len, self.cells), default=0)

    @property
    def headings(self) -> list[str]:
        return self.top[0][1] if self.top else []

    @property
    def has_header(self) -> bool:
        return bool(self.top or self.counts)

    @property
    def is_whole(self) -> bool:
        return len(self.rows) < HEAD - MAX_TITLES - 5


def tables(sheet: Sheet, options: Options) -> Iterator[Table]:
    whole = cropped(sheet)
    if is_blank_square(whole.cells) or (sheet.layout == "neighbours" and not options.header):
        yield whole
        yield from [with_headings(whole)] if sheet.layout != "neighbours" else []
        return
    titles = 0 if options.header is False else count_titles(whole.cells, sheet.separator)
    for k in range(titles + 1):
        table = replace(whole, titles=whole.rows[:k], rows=whole.rows[k:])
        for framed in (table, *with_counts(table)):
            for each in (framed, with_headings(framed)):
                yield from without_remarks(each) if options.layout != "edges" else ()
                yield each


def with_headings(table: Table) -> Table:
    return replace(table, top=table.rows[:1], rows=table.rows[1:])


def cropped(sheet: Sheet) -> Table:
    """The rows without the blank rows and columns around them, and as many as a count announces."""
    rows = (row for row in sheet.rows if not is_comment(row[1]))
    head = [*islice(rows, HEAD)]
    if is_blank_square([cells for _, cells in head]):
        return Table(sheet._replace(layout="matrix"), head, rows)
    rest = (row for row in rows if any(row[1]))
    head = [row for row in head if any(row[1])]
    counts = [n for _, cells in head[:3] if len(cells) < 3 for n in numbers_in(cells)]
    head += islice(rest, max(0, min(max([HEAD, *counts]), MAX_PAIRS) + 5 - len(head)))
    if not head:
        raise InputError("The input has only comments and blank lines.")
    left = next(k for k in range(len(head[0][1])) if any(any(c[k : k + 1]) for _, c in head))
    right = max(len(cells if cells[-1] else trimmed(cells)) for _, cells in head)
    if left:
        rest = ((line, cells if any(cells[:left]) else cells[left:]) for line, cells in rest)
    return Table(sheet, [(line, cells[left:right]) for line, cells in head], rest)


def is_comment(cells: list[str]) -> bool:
    """A comment that went through a spreadsheet, and came out quoted. Or a line with nothing."""
    if not cells or cells[0][:1] not in ("#", "%"):
        return len(cells) < 2 and not any(cells)
    return not ERROR.match(cells[0]) and (not any(cells[1:]) or cells[0][1:2] in (" ", "#", "%"))


def is_blank_square(rows: Rows) -> bool:
    """Is this a matrix with blanks for "no edge", whose blank rows and columns are vertices?"""
    width = len(rows[0]) if rows else 0
    if len(rows) - width not in (0, 1) or any(len(cells) != width for cells in rows):
        return False
    body = rows[-width:]
    has_blanks = not all(map(any, [*body, *zip(*body, strict=True)]))
    is_hollow = all(is_no_edge(cells[i]) for i, cells in enumerate(body))
    is_named = len(rows) == width or all(rows[0])
    return has_blanks and is_hollow and is_named and all(is_entry(c) for r in body for c in r)


def count_titles(rows: Rows, separator: str) -> int:
    """How many of the first rows could be titles. Any row above known headings could."""
    first = [[*filter(None, cells)] for cells in rows[: MAX_TITLES + 1]]
    known = [*map(are_headings, first, rows[1:])]
    headed = known.index(True) if any(known) else 0
    usual = sorted(map(trimmed, rows[-3:]), key=len)[len(rows) > 1]
    for k, cells in enumerate(first[: max(headed, len(rows) // 2)]):
        below = (row for w in cells[:2] if not is_entry(w) for row in rows[k + 1 :] if w in row)
        is_title = k < headed or has_shape_of_title(cells, usual, separator)
        if not is_title or is_entry(cells[0]) or not all(map(names_both_ends, below)):
            return k
    return min(MAX_TITLES, max(headed, len(rows) // 2))


def are_headings(cells: list[str], below: list[str]) -> bool:
    """Of edges or of points. "x y" is an edge, unless numbers stand below it."""
    are_axes = axes_of(cells) and not any(map(is_entry, cells)) and sum(map(is_entry, below)) > 1
    return bool(are_axes) or names_both_ends(cells)


def has_shape_of_title(cells: list[str], usual: list[str], separator: str) -> bool:
    """Words, which make neither a usual row nor the first two cells of one."""
    if len(cells) == 1 or cells[-1].endswith(":"):
        return True
    shape, usual_shape = [*map(is_entry, cells)], [*map(is_entry, usual)]
    if sum(shape) > 1 or (len(cells) == len(usual) and (shape[-1] or separator != " ")):
        return False
    return shape != usual_shape[: len(shape)] or len(shape) < len(usual) > 3


def numbers_in(cells: list[str]) -> list[int]:
    """
    >>> numbers_in(["4", "5"]), numbers_in(["n = 4"]), numbers_in(["a", "4"])
    ([4, 5], [4], [])
    """
    text = " ".join(cells[:9])[:100]
    return [] if COUNT.sub("", text).strip(" ,") else [*map(int, COUNT.findall(text))]


def with_counts(table: Table) -> Iterator[Table]:
    """A top of "n" or "n m", as contests have it. The number of graphs may come before that."""
    first, second = (numbers_in(cells) for cells in [*table.cells, []][:2])
    is_triangle = [len(trimmed(cells)) for cells in table.cells[:4]] in ([1, 2, 3], [1, 2, 3, 4])
    if is_triangle or table.sheet.separator == "[":
        return
    if len(first) == 1 and len(second) == 2 and first[0] * (second[1] + 1) // 2 < len(table.rows):
        note = f"The top announces {first[0]} graphs, and only the first was read."
        if first == [1] or numbers_in(table.rows[min(second[1] + 2, len(table.rows) - 1)][1]):
            yield counted(replace(table, notes=[note] * (first[0] > 1)), 2, second, is_cut=True)
    if len(first) == len(second) == 1:
        yield counted(table, 2, first + second)
    if 0 < len(first) <= 3:
        yield counted(table, 1, first)


def counted(table: Table, top: int, counts: list[int], *, is_cut: bool = False) -> Table:
    """What follows the announced edges is left out, if it starts with a row of another kind."""
    rows = table.rows[top:]
    table = replace(table, count_rows=table.rows[:top], counts=counts, rows=rows)
    m = counts[1] if len(counts) == 2 else 0
    if not 0 < m < len(rows) or len({len(cells) for _, cells in rows[:m]}) > 1:
        return table
    line, after = rows[m]
    if is_cut or len(trimmed(after)) < len(rows[0][1]) or is_closing(after):
        note = f"The announced edges end before line {line}, and the rest was left out."
        return replace(table, rows=rows[:m], rest=iter(()), notes=[*table.notes, note])
    return table


def is_closing(cells: list[str]) -> bool:
    """The line that ends a contest's input: "0 0" or "-1 -1 -1"."""
    return cells == ["-1"] or (len(cells) > 1 and {*cells} in ({"0"}, {"-1"}))


def without_remarks(table: Table) -> Iterator[Table]:
    """The table less any short rows such as "Edges" or "start a", and a last row of totals."""
    if len(table.rows) < 3 or names_both_ends(table.headings):
        return
    width = len(trimmed(table.cells[len(table.cells) // 2]))
    most = max(width - 1, 1) if table.sheet.separator == " " else 1  # a saved row may lack a weight
    short = (row for row in table.rows[:HEAD] if not any(row[1][most:]))
    found = [row for row in short if ABOUT.fullmatch(row[1][0])][:MAX_TITLES]
    last = trimmed(table.rows[-1][1])
    if is_closing(last) or (word(last[0]) in SUMS and all(map(is_entry, last[1:]))):
        found.append(table.rows[-1])
    remarks = [row for row in found if sum(row[1][0] in cells[:2] for cells in table.cells) < 2]
    if remarks:
        yield replace(
            table, rows=[row for row in table.rows if row not in remarks], remarks=remarks
        )
