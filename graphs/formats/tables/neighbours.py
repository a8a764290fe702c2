"""Adjacency lists: in each row a vertex, and then its neighbours."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from ..draft import Draft
from ..source import Options, Source
from .candidate import Candidate
from .cells import Rows
from .frames import Table
from .keyed import HEADING, is_mutual, split, with_weight
from .listing import Listing


def candidates(table: Table, options: Options) -> Iterator[Candidate]:
    is_headed = bool(HEADING.search("".join(table.headings[1:2])))
    if not table.rows or (table.top and not is_headed and not options.header):
        return
    heads = {cells[0] for cells in table.cells}
    if is_headed:  # vertex,neighbours / a,"b c"
        rows = [(k, [cells[0], *split(",".join(cells[1:]), heads)]) for k, cells in table.rows]
        table = replace(table, rows=rows)
    is_said = is_headed or "neighbours" in (options.layout, table.sheet.layout)
    if not is_said and not table.is_whole:
        return
    lists = [[*filter(None, cells)] or [""] for cells in table.cells]
    if is_said or name_each_other(lists, heads):
        yield listed(table, lists, is_headed=is_headed)
    for start in (0, 1) if len(lists) > 2 and table.sheet.layout is None else ():
        named = [[str(k), *row] for k, row in enumerate(lists, start)]  # [[1, 2], [0, 2], [0, 1]]
        if is_mutual(named):
            rows = [(line, cells) for (line, _), cells in zip(table.rows, named, strict=False)]
            yield listed(replace(table, rows=rows), named, is_headed=False)


def name_each_other(lists: Rows, heads: set[str]) -> bool:
    """Bare rows are lists only if their later cells name vertices that have rows of their own."""
    if len(heads) < max(len(lists), 2) or any(len({*row}) < len(row) for row in lists):
        return False
    later = {with_weight(cell, heads)[0] for row in lists for cell in row[2:]}
    return 2 * len(later & heads) >= len(later) > 0


def listed(table: Table, lists: Rows, *, is_headed: bool) -> Candidate:
    heads = {row[0] for row in lists}
    arcs = [(row[0], *with_weight(cell, heads)) for row in lists for cell in row[1:]]
    lone = [row[0] for row in lists if not row[1:]]
    return Candidate("neighbours", table, read, is_headed, arcs=arcs, lone=lone)


def read(found: Candidate, source: Source) -> Draft:
    source.format, table = "Adjacency list", found.table
    listing, heads = Listing(source), {cells[0] for cells in table.cells}
    for cells in table.cells if table.sheet.separator == "[" and table.sheet.layout else ():
        listing.vertex(cells[0])  # a dictionary's order
    for source.line, (name, *others) in chain(table.rows, table.rest):
        listing.vertex(name)
        if not any(others) and table.sheet.layout is None and not name.isdigit():
            listing.add(name, "", "")
        for other in filter(None, others):
            listing.add(name, *with_weight(other, heads))
    return listing.draft(table.sheet, lists=True)
