"""Tables, typed or saved: is this an edge list, a matrix, an adjacency list or a list of points?"""

from collections.abc import Iterator
from itertools import chain
from typing import get_args

from ...errors import InputError, LimitError
from ...model import MAX_VERTICES
from ..limits import MAX_PAIRS, check_room
from ..numerals import is_entry, is_number
from ..plausibility import ABOUT, check_fields, is_compact
from ..source import Drafts, Layout, Source
from ..values import quote
from . import edge_list, matrix, neighbours, points
from .cells import Row, Sheet, delimited_sheet, lettered_sheet, sample, split_text
from .columns import names_both_ends
from .counts import add_unlisted, split_counts, with_counted_rows
from .fit import Fit
from .grid import SUMS, Grid, find_grid, is_binary, is_hollow, key
from .spreadsheet import ERROR

HEAD = MAX_VERTICES + 20  # rows that decide the layout: more than a matrix and its titles have
DESCRIPTIONS: dict[Layout, str] = {
    "edges": "an edge list",
    "matrix": "a matrix",
    "neighbours": "lists of neighbours",
    "points": "the coordinates of points",
}


def parse(text: str, source: Source, separator: str | None) -> Drafts:
    """Cut the text into cells: at a known separator, or by the first way of writing it shows."""
    layout = source.options.layout
    check_distinct_lines(text, source, separator)
    if separator:
        return read_table(delimited_sheet(text, separator, source), source)
    sheet = lettered_sheet(text) if layout in (None, "edges") else None
    if not sheet and layout != "edges":
        sheet = neighbours.keyed_sheet(text, sample(text), source)
    return read_table(sheet or split_text(text, source), source)


def check_distinct_lines(text: str, source: Source, separator: str | None) -> None:
    """A million lines fit the size limit only by repeating. Without the repeats, a vertex too many
    is met at once."""
    if (
        text.count("\n") > MAX_PAIRS
        and len(lines := dict.fromkeys(text.split("\n"))) < MAX_PAIRS // 4
    ):
        try:
            parse("\n".join(lines), Source(source.name, source.options), separator)
        except LimitError:
            raise
        except InputError:
            pass  # the whole text will show it again, on its right line


def read_table(sheet: Sheet, source: Source) -> Drafts:
    head, rest = cropped(sheet.rows)
    if not head:
        raise InputError("The input has only comments and blank lines.")
    if len(head) > 3 and is_footer(head):
        source.note(f"The row {quote(head.pop()[1][0])} was left out.")
    announced = None
    if sheet.layout != "neighbours" and source.unit == "Line" and not is_blank_square(head):
        head, rest = with_counted_rows(head, rest)
        last = head[-1]
        announced, head = split_counts(head, source)
        rest = rest if head[-1] is last else iter(())  # the counts end the graph early
    grid, places = find_grid(head[:HEAD], source.options), points.locate(head[:HEAD])
    fits = judge(head[:HEAD], grid, places, announced, sheet, source)
    layout = pick_layout(fits, grid, places, source)
    source.line = 0
    filled = [row for row in head if any(row[1])]
    if layout == "matrix":
        check_room(len(grid.body))
        return Drafts.one(matrix.read(grid, sheet.separator, source))
    is_said = source.options.layout or source.is_json or (places and places.layout)
    if sheet.layout == "neighbours" and not is_said:
        check_fields([[*filter(None, cells)] for _, cells in filled])
    if layout in ("points", "latlon"):
        return Drafts.one(points.read(places, layout, sheet.separator, source))
    if layout == "neighbours":
        draft = neighbours.read(filled, rest, sheet, source)
    else:
        draft = edge_list.read(filled[:HEAD], chain(filled[HEAD:], rest), sheet, source)
    if announced:
        add_unlisted(draft, announced, source)
    return Drafts.one(draft)


def is_footer(rows: list[Row]) -> bool:
    """A last row of totals, or a word such as "EOF" below rows of numbers."""
    *above, (_, last) = rows
    headed = names_both_ends(rows[0][1])
    if any(last[1:]):
        is_edge = headed and bool(last[1])  # from a vertex named "total"
        return key(last[0]) in SUMS and all(map(is_entry, last[1:])) and not is_edge
    is_new = all(last[0] not in cells for _, cells in above)
    is_below_numbers = sum(map(is_number, above[-1][1])) > 1 and not headed
    return bool(ABOUT.fullmatch(last[0])) and is_new and is_below_numbers


def judge(
    head: list[Row],
    grid: Grid,
    places: points.Table | None,
    announced: int | None,
    sheet: Sheet,
    source: Source,
) -> dict[Layout, Fit]:
    """How well the rows fit each layout but the edge list, which takes what the others leave."""
    lists = [row for _, cells in head if (row := [*filter(None, cells)])] or [[""]]
    labelled = grid.top == grid.side and len(grid.top) > 2  # perhaps with a vertex "source"
    if sheet.layout == "edges" or (not labelled and any(map(names_both_ends, lists[:10]))):
        return {}
    if sheet.layout == "points":
        return {"points": Fit.SURE}
    if neighbours.is_announced(sheet, lists[0], source):
        return {"neighbours": Fit.SURE}
    fits: dict[Layout, Fit] = {
        "points": points.fit(places, announced),
        "neighbours": neighbours.fit(lists, announced, rivalled=grid.convincing),
        "matrix": matrix.fit(grid, counted=announced is not None),
    }
    if sheet.layout == "neighbours":
        return judge_keyed(lists, fits, places)
    if grid.convincing:
        # The headings x, y and z may name the columns of a matrix.
        is_distances = len(grid.body) > 2 and is_hollow(grid.body) and grid.symmetric
        by_heading = places and places.layout and grid.top != grid.side and not is_distances
        in_doubt = is_binary(grid.body) or not head[0][1][0]
        fits["points"] = (Fit.POSSIBLE if in_doubt else Fit.SURE) if by_heading else Fit.NO
        fits["matrix"] = Fit.NO if fits["points"] == Fit.SURE else fits["matrix"]
        if grid.triangle and not grid.side:  # 0 1 2 3 / 1 2 3 / 2 3 / 3
            fits["neighbours"] = min(fits["neighbours"], Fit.POSSIBLE)
    return fits


def judge_keyed(
    lists: list[list[str]], fits: dict[Layout, Fit], places: points.Table | None
) -> dict[Layout, Fit]:
    """After a colon come neighbours, but "a: 0 1 0" is a matrix's row and "a: 10, 25" a point."""
    entries = {cell for row in lists for cell in row[1:]}
    heads = {row[0] for row in lists}
    numeric = all(map(is_entry, entries)) or places is not None
    repeats = any(len(set(row)) < len(row) for row in lists)
    numbered = is_compact(entries | {*filter(str.isdigit, heads)})
    if not numeric or (heads >= entries and not repeats):
        return {"neighbours": Fit.SURE}
    is_square = all(len(row) == len(lists) + 1 for row in lists)
    if fits["matrix"] >= Fit.LIKELY and is_square and (repeats or not numbered):
        return {"matrix": Fit.SURE}
    if fits["points"] and (repeats or not numbered):
        could_name = not repeats and all(map(str.isdigit, entries))
        return {"points": Fit.SURE, "neighbours": Fit.POSSIBLE if could_name else Fit.NO}
    return {"neighbours": Fit.SURE, "points": min(fits["points"], Fit.POSSIBLE)}


def pick_layout(
    fits: dict[Layout, Fit], grid: Grid, places: points.Table | None, source: Source
) -> Layout:
    """Take the best fit, or the user's choice, and name every other honest reading."""
    good = [layout for layout, fit in fits.items() if fit >= Fit.LIKELY]
    guess: Layout = max(good, key=fits.__getitem__) if good else "edges"
    rivals = [layout for layout, fit in fits.items() if fit == Fit.POSSIBLE]
    if fits.get(guess) == Fit.LIKELY:
        rivals.append("edges")
    if (
        source.options.biadjacency
        and grid.numeric
        and (grid.width > 2 or not grid.top or grid.side)
    ):
        guess, rivals = "matrix", []
    for rival in rivals:
        text = f"The rows were read as {DESCRIPTIONS[guess]}; they could also be"
        source.doubt(f"{text} {DESCRIPTIONS[rival]}", layout=rival)
    if guess == "points" and places:
        guess = points.likely_layout(places, source)
    offered: list[Layout] = ["edges", "matrix"] if grid.numeric else ["edges"]
    if fits and (fits.get("neighbours") or grid.width + bool(grid.side) > 2):
        offered.append("neighbours")
    layout = source.choose("layout", guess, [*offered, "points", "latlon"] if places else offered)
    if layout not in get_args(Layout):
        raise InputError(f"The layout must be one of {', '.join(get_args(Layout))}.")
    return layout


def cropped(rows: Iterator[Row]) -> tuple[list[Row], Iterator[Row]]:
    """The first rows and the rest, without the blank rows and columns around a table."""
    head: list[Row] = []
    filled = 0
    for row in rows:
        if any(row[1]) and not is_comment(row[1]):
            filled += 1
            check_width(row[1])
        elif len(head) > 2 * HEAD or len(row[1]) < 2 or any(row[1]):
            continue
        head.append(row)
        if filled == HEAD:
            break
    if is_blank_square(head):
        return head, rows
    head = [row for row in head if any(row[1])]
    used = [k for _, cells in head for k in extent(cells)] or [0]
    left, right = min(used), max(used) + 1
    rest = (
        (line, cells[left:] if left and not any(cells[:left]) else cells)
        for line, cells in rows
        if any(cells) and (cells[0][:1] not in "#%" or not is_comment(cells))
    )
    return [(line, cells[left:right]) for line, cells in head], rest


def extent(cells: list[str]) -> tuple[int, int]:
    filled = [k for k, cell in enumerate(cells) if cell]
    return filled[0], filled[-1]


def is_comment(cells: list[str]) -> bool:
    """A comment that went through a spreadsheet, and came out quoted."""
    marked = cells[0][:1] in ("#", "%") and not ERROR.match(cells[0])
    return marked and (not any(cells[1:]) or cells[0][1:2] in (" ", "#", "%"))


def check_width(cells: list[str]) -> None:
    if len(cells) > MAX_VERTICES + 1:
        check_room(sum(map(bool, cells)) - 1)


def is_blank_square(rows: list[Row]) -> bool:
    """Is this a matrix with blanks for "no edge", whose blank rows and columns are vertices?"""
    width = len(rows[0][1]) if rows else 0
    body = [cells for _, cells in rows[-width:]]
    if len(rows) - width not in (0, 1) or any(len(cells) != width for _, cells in rows):
        return False
    named = len(rows) == width or all(rows[0][1])
    return named and is_hollow(body) and all(is_entry(c) for cells in body for c in cells)
