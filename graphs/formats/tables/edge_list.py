"""Edge lists: an edge in each row."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import chain
from statistics import mode
from typing import NamedTuple

from ...errors import InputError
from ..draft import Draft
from ..numerals import is_number, is_weight
from ..source import Options, Source
from ..values import quote, weight_keys
from . import columns, typed
from .candidate import Candidate
from .cells import Rows, column, is_numbering, trimmed
from .frames import Table
from .listing import Listing
from .matrix import two_sides


class Columns(NamedTuple):
    headings: list[str]
    labels: list[str]
    tail: int
    head: int
    weight: int | None

    @property
    def free(self) -> list[int]:
        return [k for k in range(len(self.labels)) if k not in (self.tail, self.head)]


def candidates(table: Table, options: Options) -> Iterator[Candidate]:
    if table.top and not options.header and not could_head(table):
        return
    table = retyped(table)
    headings = completed(table) or commented(table)
    rows = [cells for cells in table.cells if cells != headings]
    labels = columns.labels_of(headings, max(len(headings) or table.width, 2))
    is_headed, fault = columns.names_both_ends(headings), fault_of(table, headings, options)
    for tail, head, is_usual in columns.ends(headings, rows, len(labels)):
        taken = Columns(headings, labels, tail, head, None)
        weight = columns.weight(headings, rows, taken.free, table.sheet.separator)
        build = partial(read, taken._replace(weight=weight))
        found = Candidate("edges", table, build, is_headed, fault=fault)
        weights = [""] * len(rows) if weight is None else column(rows, weight)
        listed = [*zip(column(rows, tail), column(rows, head), weights, strict=True)]
        found.arcs = [arc for arc in listed if arc[0] and arc[1]]
        found.lone = [u for u, v, _ in listed if u and not v]
        found.ends = () if is_usual else (labels[tail], labels[head])
        found.labels = column(rows, 0) if min(tail, head) and weight != 0 else []
        spare = (k for k in taken.free if k != weight and (k or not is_numbering(found.labels)))
        found.unused = [cell for k in spare for cell in column(rows, k) if cell]
        yield found


def could_head(table: Table) -> bool:
    """Headings are words, or pandas' numbers after a blank, and there is one for each column."""
    headings = trimmed(table.headings)
    if columns.names_both_ends(headings):
        return table.sheet.separator != " " or len(headings) <= max(table.width, 3)
    is_words = not any(map(is_number, headings)) or not headings[0]
    is_saved = table.sheet.separator != " " and len(table.headings) == table.width
    return is_words and len(headings) > 1 and (is_saved or table.width - len(headings) in (0, 1))


def completed(table: Table) -> list[str]:
    """The headings, with the one that is missing over R's row numbers, or over the weights."""
    headings, rows = table.headings, table.cells
    if not headings or not rows or any(len(cells) != len(headings) + 1 for cells in rows):
        return headings
    if len(headings) == 2 and (weight_keys(headings[1:]) or columns.word(headings[0]) == "edge"):
        return ["1", "2", headings[1]]  # Edge Weight / a-b 3
    first = column(rows, 0)
    are_serials = len(headings) > 2 and len({*filter(str.isdigit, first)}) == len(rows)
    if table.sheet.separator != "," and (are_serials or is_numbering(first)):
        return ["", *headings]
    return [*headings, ""] if len(headings) == 2 else headings


def commented(table: Table) -> list[str]:
    """Headings in a comment, as in "# from to cost", or after "#" over the row numbers."""
    comment = "".join(table.sheet.comments[-1:])
    cells = [cell.strip() for cell in comment.split(table.sheet.separator)]
    headings = cells if len(cells) == table.width else typed.words(comment)
    return headings if len(headings) == table.width and columns.names_both_ends(headings) else []


def retyped(table: Table) -> Table:
    """Split the lines that lack the separator, unless names here hold spaces or dashes."""
    alone = [row for row in table.rows if len(row[1]) == 1 and table.sheet.separator in ",;\t|"]
    names = {name for cells in table.cells if cells[1:] for name in cells[:2]} if alone else ()
    if not names or any(" " in name or "-" in name for name in names):
        return table
    cut = {line: typed.split(cells[0], typed.Style()) for line, cells in alone}
    edges = {line: rows[0] for line, rows in cut.items() if [*map(len, rows)] in ([2], [3])}
    if not edges or (table.rows[0][0] in edges and {*edges[table.rows[0][0]]}.isdisjoint(names)):
        return table
    ends = " – ".join(map(quote, edges[min(edges)][:2]))
    note = f"Line {min(edges)} is typed unlike the others, and was read as {ends}."
    rows = [(line, edges.get(line, cells)) for line, cells in table.rows]
    return replace(table, rows=rows, notes=[*table.notes, note])


def fault_of(table: Table, headings: list[str], options: Options) -> tuple[int, str] | None:
    """Without headings, rows of more than three cells must all be equally long."""
    widths = [*map(len, table.cells)]
    if headings or table.width < 4 or len({*widths}) == 1 or options.weight is not None:
        return None
    usual = mode(widths)
    line, cells = next(row for row in table.rows if len(row[1]) != usual)
    advice = "Put names with spaces in quotes, or choose another layout."
    return line, f"The row has {len(cells)} cells, and most have {usual}. {advice}"


def read(guess: Columns, found: Candidate, source: Source) -> Draft:
    source.format, table = "Edge list", found.table
    headings, labels, tail, head, weight = corrected(guess, table, source)
    if headings[1:] == table.headings and table.top:
        source.note("The header is one name short, so the first column was taken for row numbers.")
    width = len(headings) or max(table.width, 3)
    if table.width < 3 and not headings and source.options.weight is None:
        weight, labels = 2, [*labels, "3"]  # weights may begin far down the list
    listing, apart = Listing(source), has_two_sides(found, source)
    for source.line, cells in chain(table.rows, table.rest):
        if len(cells) < width:
            cells = cells + [""] * (width - len(cells))
        elif any(cells[width:]):
            raise InputError(f"The row has {len(trimmed(cells))} cells, but the table has {width}.")
        u, v = cells[tail], cells[head]
        if apart and u and v:
            u, v = two_sides([u], [u])[0], two_sides([v], [v])[1]
        if cells != headings:  # as when two exports follow each other
            listing.add(u, v, "" if weight is None else cells[weight])
    draft = listing.draft(table.sheet)
    name = "" if weight is None else labels[weight]
    draft.weight_name = f"column {name}" if name.isdigit() else name
    return draft


def corrected(guess: Columns, table: Table, source: Source) -> Columns:
    """The columns, once the user has had a say."""
    headings, labels, tail, head, _ = guess
    offered = labels if len(labels) > 2 else []
    tail = columns.find(source.choose("source", labels[tail], offered), labels)
    head = columns.find(source.choose("target", labels[head], offered), labels)
    free = Columns(headings, labels, tail, head, None).free
    weight = columns.weight(headings, table.cells, free, table.sheet.separator)
    default = "none" if weight is None else labels[weight]
    name = source.choose("weight", default, [*(labels[k] for k in free), "none"])
    weight = None if name == "none" else columns.find(name, labels)
    if len({tail, head, weight}) < 3:
        raise InputError("The two ends of an edge and its weight must come from different columns.")
    taken = Columns(headings, labels, tail, head, weight)
    if source.options.weight is None:
        explain(taken, table.cells, source)
    return taken


def explain(taken: Columns, rows: Rows, source: Source) -> None:
    """Say so where a column was taken, or left, on no better grounds than its place."""
    headings, labels, _, _, weight = taken
    filled = {k: [*filter(None, column(rows, k))] for k in taken.free if k != weight}
    unused = [k for k in filled if filled[k] and (k or not headings)]
    rivals = [
        k for k in unused if columns.could_weigh(headings, k) and all(map(is_weight, filled[k]))
    ]
    for k in rivals[:2] if headings and weight is None else ():  # from,to,km,minutes
        text = f"No column was taken for the weights, but {quote(labels[k])} could be"
        source.doubt(text, weight=labels[k])
    if headings and weight is not None and not weight_keys([labels[weight]]):
        source.note(f"The column {quote(labels[weight])} was taken for the weights.")
    if unused:
        names = ", ".join(quote(labels[k]) for k in unused[:5]) + ", …" * (len(unused) > 5)
        source.note(f"Columns not used: {names}.")


def has_two_sides(found: Candidate, source: Source) -> bool:
    """Loops suggest that each column counts its own things: worker,job / 1,1 / 1,2 / 2,2."""
    loops = sum(u == v and u.isdigit() for u, v in found.pairs)
    suggested = loops >= (1 if found.table.top and not found.is_headed else 2)
    if suggested:
        text = "The same number in both columns was read as one vertex; the columns could also be"
        source.doubt(f"{text} the two sides of a bipartite graph", biadjacency=True, layout="edges")
    return source.choose("biadjacency", False, [False, True] if suggested else ())
