"""Adjacency, distance and biadjacency matrices."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import chain

from ...errors import InputError
from ...model import MAX_VERTICES
from ..draft import Draft
from ..gaps import edge_cells
from ..limits import check_order, check_room
from ..numerals import is_entry, is_no_edge, is_number, number_reader
from ..plausibility import Unaccounted
from ..source import Options, Source
from ..values import Number, quote
from .candidate import Candidate
from .cells import is_numbering, trimmed
from .frames import Table
from .grid import Grid, are_mostly_entries, grids, key
from .spreadsheet import original_cell

Entries = dict[tuple[int, int], Number | None]

TICKS = {"✓", "✔", "TRUE", "True", "true"}


def candidates(table: Table, options: Options) -> Iterator[Candidate]:
    if not table.rows or (len(table.rows) > MAX_VERTICES and table.width < 4):
        return
    for grid in grids(table):
        is_asked = options.layout == "matrix" or (options.biadjacency and grid.is_numeric)
        if table.sheet.layout == "neighbours" and not (grid.is_square or is_asked):
            continue
        if has_names_for_columns(grid, table, options) and (is_asked or has_shape(grid)):
            yield Candidate("matrix", table, partial(read, grid), labels=grid.side, grid=grid)


def has_names_for_columns(grid: Grid, table: Table, options: Options) -> bool:
    """Numbers on top are names only if they differ, and the entries below show it."""
    if not grid.top or options.header:
        return True
    if not any(map(is_number, grid.top)) and not are_mostly_entries(grid.top):
        return len(grid.top) >= max(len(trimmed(row)) for row in grid.body)
    if len({*grid.top}) < len(grid.top) or any(is_number(v) > v.isdigit() for v in grid.top):
        return False
    if not grid.side:
        return (
            grid.is_square
            and len(grid.body) > 1
            and (grid.is_hollow or (not is_entry(max(grid.top)) and grid.width > 3))
        )
    is_diagonal = all(row[i : i + 1] == table.headings[:1] for i, row in enumerate(grid.body))
    is_diagonal &= len(table.headings) > len(grid.top)
    is_same = sorted(grid.top) == sorted(grid.side) and not is_diagonal
    return is_same or (is_numbering(grid.top) and (grid.names_recur or not table.headings[0]))


def has_shape(grid: Grid) -> bool:
    """A square or a triangle. An oblong needs names for its two sides, or a matrix's entries."""
    n, is_named = len(grid.body), bool(grid.top) and not are_mostly_entries(grid.side)
    if not grid.is_numeric:  # ticks, perhaps, but no further names
        is_full = n > 2 and {*map(len, grid.body)} == {len(grid.top)}
        return (
            is_full and grid.names_recur and {*grid.top, *grid.side}.isdisjoint(chain(*grid.corner))
        )
    if grid.triangle:
        return n > 2 or grid.names_recur or all(is_no_edge(row[-1]) for row in grid.body if row)
    if is_named:
        return grid.width > 2 or grid.is_binary or grid.names_recur
    is_like = grid.is_binary or (n > 2 and grid.is_hollow)
    return n > 1 and (grid.is_square or (grid.width > 2 and is_like))


def read(grid: Grid, found: Candidate, source: Source) -> Draft:
    source.format, separator = "Matrix", found.table.sheet.separator
    check_room(len(grid.body))
    if grid.spare:
        source.note(f"The column {quote(grid.spare)} was left out.")
    if not grid.width:
        raise InputError("The matrix has no entries.")
    for row in source.follow(zip(grid.lines[:1], grid.body, strict=False)):
        is_units = grid.side[:1] == [""] or not any(map(is_entry, filter(None, row)))
        if len(grid.body) > grid.width and any(row) and is_units:
            unit = quote(max(row))
            raise InputError(f"The matrix has a row of units or words, such as {unit}. Remove it.")
    bipartite = source.choose("biadjacency", has_two_kinds(grid), [False, True])
    if all(map(str.isdigit, grid.top)) and grid.top and not is_numbering(grid.top):
        source.note("The first row was read as the names of the vertices, not as entries.")
    check_order(len(grid.body) + grid.width if bipartite else grid.width)
    if not bipartite:
        grid = squared(grid, found.table.counts[:1], source)
    check_rows(grid, separator, source)
    draft = Draft()
    top, side = [*map(original_cell, grid.top)], [*map(original_cell, grid.side)]
    if bipartite:
        source.format = "Biadjacency matrix"
        side, top = side or numerals(len(grid.body)), top or numerals(grid.width)
        rows, columns = [*range(len(side))], [*range(len(side), len(side) + len(top))]
        entries = read_entries(grid, rows, columns, separator, draft, source)
        shifted = {(u, v - len(side)): w for (u, v), w in entries.items()}
        add_biadjacency(draft, side, top, shifted, source)
    else:
        rows, columns = vertices(top, side, grid, draft, source)
        draft.matrix(entries := read_entries(grid, rows, columns, separator, draft, source))
        is_balanced = not any(sum(entries.get((u, v)) or 0 for v in columns) for u in rows)
        if is_balanced and any(u == v for u, v in entries) and not source.options.layout:
            raise Unaccounted("Each row sums to 0, as in a Laplacian matrix, which is not read.")
        if not (top and side) or is_numbering(top):
            doubt_sides(entries, source)
    return draft


def doubt_sides(entries: Entries, source: Source) -> None:
    """A square is no undirected graph's matrix if it is one-way, or has ones on its diagonal."""
    both_triangles = {u < v for u, v in entries if u != v} == {True, False}
    one_way = both_triangles and any(entries.get((v, u), 0) != w for (u, v), w in entries.items())
    marks_loops = any(u == v for u, v in entries) and {*entries.values()} <= {1, None}
    if one_way or marks_loops:
        text = "Rows and columns were read as the same vertices; they could also be the two sides"
        source.doubt(f"{text} of a bipartite graph", biadjacency=True)


def numerals(n: int) -> list[str]:
    return [str(k + 1) for k in range(n)]


def has_two_kinds(grid: Grid) -> bool:
    """Do the rows and the columns have different names, and no look of an adjacency matrix?"""
    if len(grid.side) == 1 < len(grid.top) and len(grid.body[0]) > 2:  # Road AB BC CD / km 4 7 3
        return False
    if not grid.top or not grid.side or {*map(key, grid.top)} & {*map(key, grid.side)}:
        return False
    if len(grid.top) != len(grid.side):
        return True
    if is_numbering(grid.top) or is_numbering(grid.side) or grid.triangle:
        return False
    return not (grid.is_hollow and grid.is_symmetric)


def squared(grid: Grid, announced: list[int], source: Source) -> Grid:
    """Move the entries of a lone triangle to their columns, and add the row that it may lack."""
    body, lines, shape = grid.body, grid.lines, grid.triangle
    if not shape or (grid.top and grid.side and shape != "upper"):
        return grid
    body = [trimmed(row) for row in body]
    longest = max(map(len, body))
    diagonal = all(row and is_no_edge(row[-1 if shape == "lower" else 0]) for row in body)
    n = len(grid.top) or len(grid.side) or max([longest + (not diagonal), *announced])
    if n > longest:
        source.note(f"The rows were read as the {shape} triangle, without the diagonal.")
    if shape == "upper":
        body = [[""] * (n - len(row)) + row for row in body]
    side = grid.top if diagonal and grid.side and grid.side == grid.top[:-1] else grid.side
    if len(body) == n - 1 and len(side) != len(body):
        body = [*body, []] if shape == "upper" else [[], *body]
        lines = [*lines, 0] if shape == "upper" else [0, *lines]
    return Grid(grid.top, side, [row + [""] * (n - len(row)) for row in body], lines)


def check_rows(grid: Grid, separator: str, source: Source) -> None:
    """A short row has lost an entry, unless it is part of a triangle or lacks only the diagonal."""
    lengths = [len(row) for row in grid.body]
    width = len(grid.top) or max(set(lengths), key=lengths.count)
    if separator == "sheet":  # a workbook does not store the blanks that end a row
        width = len(grid.top) or grid.width
    for i, row in enumerate(source.follow(zip(grid.lines, grid.body, strict=True))):
        short = len(row) < width and separator != "sheet" and not grid.triangle
        if len(trimmed(row)) > width or (short and (len(row), i) != (width - 1, width - 1)):
            raise InputError(f"The row has {len(row)} entries, but the matrix has {width} columns.")


def read_entries(
    grid: Grid, rows: list[int], columns: list[int], separator: str, draft: Draft, source: Source
) -> Entries:
    """The weights, by the vertices that their rows and columns stand for."""
    numbered = list(zip(grid.lines, grid.body, strict=True))
    plain = number_reader(((k, cell) for k, row in numbered for cell in row), separator, source)
    cells: dict[tuple[int, int], str] = {}
    for u, row in zip(rows, source.follow(numbered), strict=True):
        cells.update(
            ((u, v), "1" if cell in TICKS else plain(cell))
            for v, cell in zip(columns, row, strict=False)
        )
    line_of = dict(zip(rows, grid.lines, strict=True))
    found = source.follow((line_of[cell[0]], cell) for cell in edge_cells(cells, source))
    return {cell: draft.number(cells[cell]) for cell in found}


def vertices(
    top: list[str], side: list[str], grid: Grid, draft: Draft, source: Source
) -> tuple[list[int], list[int]]:
    """Add the vertices, and return the one that each row and each column stands for."""
    n = len(grid.body)
    if side and top and grid.is_staggered:
        draft.declare(dict.fromkeys([*top, *side] if top[0] not in side[1:] else [*side, *top]))
        return [draft.index[name] for name in side], [draft.index[name] for name in top]
    if n != grid.width:
        source.doubt("The rows and the columns could be two sides", biadjacency=True)
        raise Unaccounted(
            f"The matrix has {n} rows and {grid.width} columns. An adjacency matrix is square, "
            "and an incidence matrix is not read."
        )
    counted = not side or (bool(top) and is_numbering(side) and not is_numbering(top))
    draft.declare((top or numerals(n)) if counted else side)
    return list(range(n)), column_order(top, side, source) if top and side else list(range(n))


def column_order(top: list[str], side: list[str], source: Source) -> list[int]:
    """Columns are matched to rows by name, so their order does not matter."""
    for simplify in (str, key):
        rows = {simplify(name): i for i, name in enumerate(side)}
        if len(rows) == len(side) and rows.keys() == {*map(simplify, top)}:
            return [rows[simplify(name)] for name in top]
    strays = [(a, b) for a, b in zip(top, side, strict=True) if key(a) != key(b)]
    column, row = strays[0] if strays else (top[0], side[0])
    if not (is_numbering(top) or is_numbering(side)):
        if any(key(name) in rows for name, _ in strays):
            stray = next((name for name in top if key(name) not in rows), column)
            raise InputError(f"The column {quote(stray)} has no row of its own in the matrix.")
        source.note(f"The column {quote(column)} was taken for the same vertex as {quote(row)}.")
    return list(range(len(side)))


def two_sides(rows: list[str], columns: list[str]) -> list[str]:
    """The names of both sides, told apart if they share any."""
    if set(rows) & set(columns):
        rows = [f"r{name}" if name.isdigit() else f"{name} (row)" for name in rows]
        columns = [f"c{name}" if name.isdigit() else f"{name} (column)" for name in columns]
    return rows + columns


def add_biadjacency(
    draft: Draft, rows: list[str], columns: list[str], entries: Entries, source: Source
) -> None:
    draft.declare(two_sides(rows, columns))
    for (i, j), w in entries.items():
        draft.edge(i, len(rows) + j, w)
    if source.options.biadjacency is None:
        source.note("The rows and the columns were read as the two sides of a bipartite graph.")
        if len(columns) > 2 and [*Counter(j for _, j in entries).values()] == [2] * len(columns):
            if all(re.fullmatch(r"(?i)e(dge)?[ _]?\d+", name) for name in columns):
                source.doubt("The rows and the columns could be two sides", biadjacency=True)
                raise Unaccounted("This looks like an incidence matrix, which is not read.")
            source.note("If this is an incidence matrix, that form is not read: list the edges.")
    if any(w not in (None, 1) for w in entries.values()):
        source.note("Entries other than 0 and 1 became weights, which counting matchings ignores.")
