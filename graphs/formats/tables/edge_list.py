"""Edge lists: an edge in each row, under a title and a header or not."""

from collections.abc import Iterator
from itertools import chain, zip_longest
from statistics import mode

from ...errors import InputError
from ..draft import Draft
from ..numerals import is_entry
from ..plausibility import Unaccounted, check_one_table, check_used, is_closing, is_remark
from ..source import Source
from ..values import quote, weight_keys
from . import columns, typed
from .cells import Row, Sheet
from .grid import MAX_TITLES, trimmed
from .listing import Listing
from .matrix import two_sides


def read(head: list[Row], rest: Iterator[Row], sheet: Sheet, source: Source) -> Draft:
    source.format = "Edge list"
    if sheet.separator not in (" ", "sheet"):
        head = retyped(head, source)
    head = without_titles(head, source)
    headings, head = split_header(head, sheet, source)
    explicit = columns.names_both_ends(headings)
    if not head and not explicit:
        raise Unaccounted("The text has one line, which is no edge.")
    if source.options.layout is None and not explicit:
        head = without_remarks(head, source, spaced=sheet.separator == " ")
    rows = [cells for _, cells in head]
    if not headings:
        check_shape(head, source)
    if source.options.layout is None and not explicit:
        check_not_matrix(headings, rows, source)
        check_one_table([trimmed(cells) for cells in rows])
    tail, other, weight, name = columns.pick(headings, rows, sheet.separator, source)
    width = len(headings) or max([2, *map(len, rows)])
    if width == 2 and not headings and source.options.weight is None:
        weight, name, width = 2, "column 3", 3  # weights may begin far down the list
    needed = max(tail, other, weight or 0) + 1
    listing = Listing(source)
    listing.explicit = explicit
    apart = has_two_sides(rows, tail, other, bool(headings) and not explicit, source)
    for source.line, cells in chain(head, rest):
        if len(cells) > width and any(cells[width:]):
            raise InputError(f"The row has {len(trimmed(cells))} cells, but the table has {width}.")
        if cells == headings:  # two exports, one after the other
            continue
        if len(cells) < needed:
            cells = cells + [""] * (needed - len(cells))
        ends = cells[tail], cells[other]
        u, v = sided(*ends) if apart and all(ends) else ends
        listing.add(u, v, "" if weight is None else cells[weight])
    draft = listing.draft(sheet)
    draft.weight_name = name
    return draft


def has_two_sides(rows: list[list[str]], u: int, v: int, headed: bool, source: Source) -> bool:
    """Loops suggest that each column counts its own things: worker,job / 1,1 / 1,2 / 2,2."""
    pairs = [(cells[u], cells[v]) for cells in rows if len(cells) > max(u, v)]
    loops = [a for a, b in pairs if a == b and a.isdigit()]
    suggested = len(loops) >= (1 if headed else 2)
    if suggested:
        text = "The same number in both columns was read as one vertex; the columns could also be"
        source.doubt(f"{text} the two sides of a bipartite graph", biadjacency=True, layout="edges")
    return source.choose("biadjacency", False, [False, True] if suggested else ())


def sided(tail: str, head: str) -> tuple[str, str]:
    return two_sides([tail], [tail])[0], two_sides([head], [head])[1]


def retyped(rows: list[Row], source: Source) -> list[Row]:
    """Split the lines that were typed another way, unless names here hold spaces or dashes."""
    names = {cell for _, cells in rows if len(cells) > 1 for cell in cells[:2]}
    if not names or any(" " in name or "-" in name for name in names):
        return rows
    result: list[Row] = []
    for line, cells in rows:
        parts = typed.split(cells[0], typed.Style())[0] if len(cells) == 1 else []
        started = any(len(above) > 1 for _, above in result[:MAX_TITLES])
        if (
            len(parts) in (2, 3)
            and len(typed.split(cells[0], typed.Style())) == 1
            and (started or names.intersection(parts[:2]))
        ):
            if not any("unlike the others" in note for note in source.notes):
                ends = " – ".join(map(quote, parts[:2]))
                source.note(f"Line {line} is typed unlike the others, and was read as {ends}.")
            cells = parts
        result.append((line, cells))
    return result


def without_titles(rows: list[Row], source: Source) -> list[Row]:
    start = next((k for k, row in enumerate(rows[:10]) if is_plain_header(row[1], rows[k:])), None)
    if start is None or not all(is_apart(cells, rows[start:]) for _, cells in rows[:start]):
        start = 0
        while start < min(MAX_TITLES, len(rows) - 1) and is_title(
            rows[start][1], rows[start + 1 :]
        ):
            start += 1
    if start and source.options.header is not False:
        if not any(columns.names_both_ends(cells) for _, cells in rows):
            check_used(len(rows) - start, start, "a title")
        line, cells = rows[0]
        more = f", with the {start - 1} below it" if start > 1 else ""
        source.note(
            f"Line {line}, {quote(' '.join(trimmed(cells)))}, was skipped as a title{more}."
        )
        return rows[start:]
    return rows


def without_remarks(rows: list[Row], source: Source, *, spaced: bool) -> list[Row]:
    """Leave out lines such as "Edges", "start a", "END" or a closing "0 0"."""
    width = mode([len(trimmed(cells)) for _, cells in rows if any(cells[1:])] or [0])
    edges = [cells for _, cells in rows if len(trimmed(cells)) == width]
    names = {name for cells in edges for name in cells[:2]}
    free = [row for row in rows if spaced or not any(row[1][1:])]  # a saved row may lack its weight
    remarks = [row for row in free if is_remark(trimmed(row[1]), width, names)]
    odd = [row for row in rows if len(trimmed(row[1])) not in (1, width) and row not in remarks]
    if odd or len(edges) < 3 or len({cells[0] for _, cells in remarks}) < len(remarks):
        remarks = []  # the rows have no one shape to stand out from
    last = trimmed(rows[-1][1])
    if len(rows) > 2 and is_closing(last) and not any(last[0] in row[:2] for _, row in rows[:-1]):
        remarks.append(rows[-1])
    for line, cells in remarks[:1]:
        more = f", with {len(remarks) - 1} more," if remarks[1:] else ""
        text = f"Line {line}, {quote(' '.join(trimmed(cells)))}, was left out{more} as a remark"
        source.doubt(f"{text}; it could also name a vertex", layout="edges")
    return [row for row in rows if row not in remarks]


def is_plain_header(cells: list[str], below: list[Row]) -> bool:
    """Not a sentence such as "Roads from town to town", which is longer than the rows below."""
    widest = max((len(row) for _, row in below[1:]), default=len(cells))
    rival = any(columns.names_both_ends(row) and row != cells for _, row in below[1:3])
    return columns.names_both_ends(cells) and not (rival and len(cells) >= widest)


def is_apart(cells: list[str], rows: list[Row]) -> bool:
    """Does a row fail to be an edge between vertices that the other rows have?"""
    names = {cell for _, row in rows for cell in row[:2] if cell}
    return not names.intersection(cells[:2]) or not all(map(is_entry, cells[2:3]))


def is_title(cells: list[str], below: list[Row]) -> bool:
    cells, rows = trimmed(cells), [trimmed(row) for _, row in below]
    names = {cell for row in rows for cell in row[:2]}
    if names.intersection(cells[:2]) or is_entry(cells[0]) or max(map(len, rows)) < 2:
        return False
    if cells[-1].endswith(":") and not any(cell.endswith(":") for cell in rows[0]):  # The roads:
        return True
    if len(cells) == 1:
        over_header = len(rows[0]) > 1 and len(rows) > 1 and columns.is_header(rows[0], rows[1:])
        return " " in cells[0] or over_header or columns.is_foreign(cells, names)
    if all(len(row) != len(cells) for row in rows[1:] or rows):
        over_row_numbers = len(rows[0]) == len(cells) + 1 and columns.counts_rows(rows)
        wordy = not all(map(is_entry, cells[2:3])) and len(cells) > max(map(len, rows))
        return wordy or (not over_row_numbers and columns.is_header(rows[0], rows[1:]))
    return False


def split_header(rows: list[Row], sheet: Sheet, source: Source) -> tuple[list[str], list[Row]]:
    (line, first), others = rows[0], [cells for _, cells in rows[1:]]
    if not columns.names_both_ends(first) and (remark := commented_header(sheet, len(first))):
        return remark, rows
    if "header" in source.choices:  # the counts above were the header, or were not
        if not columns.names_both_ends(first):
            return [], rows
        return first, rows[1:]
    is_edge = sheet.layout == "edges" and is_entry("".join(first[2:3])) and not sheet.text
    guess = not is_edge and columns.is_header(first, others)
    has_header = source.choose("header", guess, [False, True])
    if source.options.header is None and not columns.names_both_ends(first):
        shown = f"Line {line}, {quote(' '.join(trimmed(first)).strip())},"
        if has_header:
            source.note(f"{shown} was read as a header, not as an edge.")
        elif stands_out(first, others):
            source.doubt(f"{shown} was read as an edge; it could also be a header", header=True)
    if not has_header:
        return [], rows
    return completed(first, others, sheet.separator, source), rows[1:]


def completed(
    headings: list[str], rows: list[list[str]], separator: str, source: Source
) -> list[str]:
    """Supply the heading that is missing over R's row numbers, or over the weights."""
    if not rows or any(len(cells) != len(headings) + 1 for cells in rows):
        return headings
    if len(headings) == 2 and (weight_keys(headings[1:]) or columns.word(headings[0]) == "edge"):
        return ["1", "2", headings[1]]  # Edge Weight / a-b 3
    serials = {cells[0] for cells in rows if cells[0].isdigit()}
    numbered = columns.counts_rows(rows) if len(headings) == 2 else len(serials) == len(rows)
    if numbered and separator != ",":
        source.note("The header is one name short, so the first column was taken for row numbers.")
        return ["", *headings]
    return [*headings, ""] if len(headings) == 2 else headings


def commented_header(sheet: Sheet, width: int) -> list[str]:
    """Headings in a comment, as in "# from to cost", or after "#" over the row numbers."""
    comment = "".join(sheet.comments[-1:])
    cells = [cell.strip() for cell in comment.split(sheet.separator)]
    headings = cells if len(cells) == width else typed.words(comment)
    return headings if len(headings) == width and columns.names_both_ends(headings) else []


def stands_out(first: list[str], others: list[list[str]]) -> bool:
    """Is the first edge alone, in a list whose other edges meet, or does it count them?"""
    names = [cell for cells in others for cell in cells[:2]]
    if first[:2] == [str(len(set(names))), str(len(others))] and first[1] not in names:
        return len(others) > 3  # n, m and a start
    lonely = len(trimmed(first)) > 1 and not set(first[:2]) & set(names)
    return lonely and len(set(names)) < len(names) and not any(map(is_entry, trimmed(first)))


def check_not_matrix(headings: list[str], rows: list[list[str]], source: Source) -> None:
    """Headings that also run down a column belong to a matrix, with something added or moved."""
    names = {heading for heading in headings if not is_entry(heading)}
    for column in zip_longest(*rows[:100]):
        if len(names.intersection(column)) >= max(2, len(names) - 1) and len(headings) > 2:
            source.offer("layout", None, ["edges", "matrix"])
            raise InputError(
                "The table looks like a matrix, but it has a row or a column too many or too few, "
                "or its names are not in the first column."
            )


def check_shape(rows: list[Row], source: Source) -> None:
    lengths = [len(trimmed(cells)) for _, cells in rows]
    if max(lengths, default=2) < 2:
        source.line, cells = rows[0]
        raise Unaccounted(f"{quote(cells[0])} is neither an edge nor valid graph6.")
    widths = [len(cells) for _, cells in rows]
    if max(lengths, default=0) > 3 and len(set(widths)) > 1 and source.options.weight is None:
        usual = mode(widths)
        source.line, cells = next(row for row in rows if len(row[1]) != usual)
        raise Unaccounted(
            f"The row has {len(cells)} cells, and most have {usual}. Put names with spaces in "
            "quotes, or choose another layout."
        )
