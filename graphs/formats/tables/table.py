"""Reading a table: make the candidates, rank them by their signs, and build the best.

A candidate is a way to cut the rows, a frame round them, and a layout. A close runner-up becomes a
doubt, and an objection to the best becomes a refusal.
"""

from collections.abc import Iterable, Iterator
from pathlib import PurePath
from typing import get_args

from ...errors import InputError, LimitError
from ..draft import Draft
from ..limits import MAX_PAIRS, check_order, check_room
from ..plausibility import Unaccounted
from ..source import Drafts, Layout, Options, Source
from . import cuts, edge_list, matrix, neighbours, objections, points, signs
from .candidate import Candidate
from .cells import Sheet, delimited_sheet, shown
from .frames import Table, tables, with_headings

CLOSE = 2  # a runner-up within so many points is a doubt
LEAST = -5  # points that any layout but the edge list needs
LAYOUTS = {  # of two with equal points, the earlier is taken
    "edges": (edge_list.candidates, "an edge list"),
    "matrix": (matrix.candidates, "a matrix"),
    "neighbours": (neighbours.candidates, "lists of neighbours"),
    "points": (points.candidates, "the coordinates of points"),
}


def parse(text: str, source: Source, separator: str | None) -> Drafts:
    # A million lines fit the size limit only by repeating. Without the repeats, a vertex too many
    # is met at once. Any other error comes again from the whole text, with its right line.
    lines = dict.fromkeys(text.split("\n")) if text.count("\n") > MAX_PAIRS else {}
    if 0 < len(lines) < MAX_PAIRS // 4:
        try:
            parse("\n".join(lines), Source(source.name, source.options), separator)
        except InputError as error:
            if isinstance(error, LimitError):
                raise
    sheets = [delimited_sheet(text, separator, source)] if separator else cuts.sheets(text, source)
    return read_table(sheets, source)


def read_table(sheets: Iterable[Sheet], source: Source) -> Drafts:
    options, source.is_guessed = source.options, True
    if options.layout not in (None, *get_args(Layout)):
        raise InputError(f"The layout must be one of {', '.join(get_args(Layout))}.")
    found = [c for sheet in sheets for c in candidates(announced(sheet, source), options)]
    source.line = 0
    ranked = rank(found, options)
    offer(found, ranked[0][1] if ranked else None, source)
    if not ranked:
        raise Unaccounted(f"The rows do not make {describe(options.layout or 'edges')}.")
    name_doubts(ranked, source)
    return Drafts.one(build(ranked[0][1], source))


def announced(sheet: Sheet, source: Source) -> Sheet:
    """An adjacency list shows itself by the file's name, or by networkx's comments."""
    by_networkx = any(comment.startswith(" GMT ") for comment in sheet.comments)
    is_lists = by_networkx or PurePath(source.name).suffix == ".adjlist"
    return sheet._replace(layout="neighbours") if is_lists and not sheet.layout else sheet


def candidates(sheet: Sheet, options: Options) -> Iterator[Candidate]:
    for table in tables(sheet, options):
        written = table.sheet.layout  # after a colon may also come a matrix's row, or a point
        possible = {"neighbours", "matrix", "points"} if written == "neighbours" else {written}
        for layout, (make, _) in LAYOUTS.items():
            if written is None or layout in (*possible, kind(options.layout)):
                yield from (c for c in make(table, options) if has_grounds(c, options))


def has_grounds(c: Candidate, options: Options) -> bool:
    """No row is set aside as counts or headings only because the graph is better without it."""
    if any(heading.endswith(":") for heading in c.table.headings) > bool(options.header):
        return False
    if c.table.counts and not signs.counts_that_fit(c):
        return False
    return bool(
        not c.table.top or options.header or c.is_headed or c.grid or signs.top_is_unlike(c)
    )


def kind(layout: str | None) -> str | None:
    return "points" if layout == "latlon" else layout


def describe(layout: Layout) -> str:
    return LAYOUTS[str(kind(layout))][1]


def rank(found: list[Candidate], options: Options) -> list[tuple[int, Candidate]]:
    """The candidates that the user's corrections allow, with their points, the best first."""
    layout = kind(options.layout)
    if options.biadjacency and not layout and any(map(could_be_biadjacency, found)):
        layout = "matrix"
    scored = []
    for name in LAYOUTS if layout is None else [layout]:
        for c in found:
            if kind(c.layout) == name and options.header in (None, c.table.has_header):
                points = signs.score(c)
                if (
                    points >= LEAST
                    or name in ("edges", layout, c.table.sheet.layout)
                    or is_small_square(c)
                ):
                    scored.append((points, c))
    return sorted(scored, key=lambda item: -item[0])


def could_be_biadjacency(c: Candidate) -> bool:
    """Two columns under headings are the two sides of an edge list."""
    return bool(c.grid and (c.grid.width > 2 or c.grid.side or not c.grid.top))


def is_small_square(c: Candidate) -> bool:
    """Three rows of three numbers are always a matrix or an edge list, and both are named."""
    rows = c.table.cells
    is_square = len(rows) == 3 and all(len(cells) == 3 for cells in rows)
    return is_square and signs.is_small_matrix(c) and not c.table.counts


def offer(found: list[Candidate], best: Candidate | None, source: Source) -> None:
    layouts = {"edges", *(kind(c.layout) for c in found)}
    if best and best.table.width > 2 and not best.is_headed:
        layouts.add("neighbours")
    offered = [layout for layout in get_args(Layout) if kind(layout) in layouts]
    source.offer("layout", source.options.layout or (best and best.layout), offered)
    is_open = best and not best.table.sheet.layout
    source.offer("header", best and best.table.has_header, [False, True] if is_open else ())


def name_doubts(ranked: list[tuple[int, Candidate]], source: Source) -> None:
    """Name each close runner-up that a correction gives. To a faulty best, all are close."""
    (points, best), *others = ranked
    for score, rival in others:
        is_square = {best.layout, rival.layout} == {"edges", "matrix"} and not best.is_headed
        is_square = is_square and not best.table.counts and any(map(is_small_square, (best, rival)))
        is_close = points - score <= CLOSE or is_square or best.fault
        if not is_close or rival.fault or objections.first_of(rival):
            continue
        if kind(rival.layout) != kind(best.layout):
            text = f"The rows were read as {describe(best.layout)}; they could also be"
            source.doubt(f"{text} {describe(rival.layout)}", layout=rival.layout)
        elif (
            rival.table.has_header != best.table.has_header
            and rival.table.titles == best.table.titles
        ):
            doubt_header(best, source)
        elif rival.ends != best.ends and rival.table is best.table and not best.table.sheet.layout:
            tail, head = rival.ends or ("1", "2")
            text = f"The columns {tail} and {head} could also be the ends of the edges"
            source.doubt(text, source=tail, target=head)
    is_open = best.layout == "edges" and not best.table.counts and signs.starts_with_stranger(best)
    if is_open and edge_list.could_head(with_headings(best.table)):
        doubt_header(best, source)


def doubt_header(best: Candidate, source: Source) -> None:
    table, data = best.table, "an edge" if best.layout == "edges" else "data"
    taken, other = ("a header", data) if table.has_header else (data, "a header")
    text = f"{shown([*table.count_rows, *table.top, *table.rows][0])} was read as {taken}"
    source.doubt(f"{text}; it could also be {other}", header=not table.has_header)


def build(best: Candidate, source: Source) -> Draft:
    table, options = best.table, source.options
    check_room(max(len(best.names), len(table.cells and table.cells[0]) - 1))
    if best.fault:
        source.line, fault = best.fault
        raise Unaccounted(fault)
    is_said = options.layout or options.source or options.target or source.is_json
    if not is_said and (objection := objections.first_of(best)):
        raise Unaccounted(objection)
    explain_frame(best, source)
    draft = best.build(best, source)
    if not is_said and (warning := objections.warning(best)):
        source.note(warning)
    if table.counts and best.layout == "edges":
        apply_counts(draft, table, source)
    return draft


def explain_frame(best: Candidate, source: Source) -> None:
    """Name every row that was set aside, unless its words or its counts leave no doubt."""
    table = best.table
    for note in (*table.sheet.notes, *table.notes):
        source.note(note)
    if table.titles:
        more = f", with the {len(table.titles) - 1} below it" if table.titles[1:] else ""
        source.note(f"{shown(table.titles[0])} was skipped as a title{more}.")
    if table.top and not (best.is_headed or best.grid or source.options.header):
        source.note(f"{shown(table.top[0])} was read as a header, not as data.")
    if table.remarks:
        more = f", with {len(table.remarks) - 1} more," if table.remarks[1:] else ""
        text = f"{shown(table.remarks[0])} was left out{more} as a remark"
        if best.layout == "edges":
            source.doubt(f"{text}; it could also name a vertex", layout="edges")
        else:
            source.note(f"{text}.")


def apply_counts(draft: Draft, table: Table, source: Source) -> None:
    """Add the vertices that the top announces and no edge names, and say where it is wrong."""
    (n, *others), listed = table.counts, len(table.rows)
    if others and others[0] != listed:
        source.note(
            f"{shown(table.count_rows[0])} announces {others[0]} edges, but {listed} follow."
        )
    if len(draft.names) == n or (table.counts == [listed] and len(draft.names) < n):
        return
    check_order(n)
    start = 0 if "0" in draft.names else 1
    numbered = [str(v) for v in range(start, start + n)]
    if set(numbered).issuperset(draft.names):
        draft.declare(name for name in numbered if name not in draft.index)
        source.note(f"The top announces {n} vertices, so some were added without an edge.")
    else:
        source.note(f"The top announces {n} vertices, but the edges name {len(draft.names)}.")
