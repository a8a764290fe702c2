"""Matrix Market: a sparse or dense matrix, as an adjacency or a biadjacency matrix.

SciPy's `mmread` (1.17) is no substitute: it reads "3,5" and "12abc" as 3 and 12 in silence, rounds
large whole numbers, and crashes the process on a file that ends in a space.
"""

from collections.abc import Iterator

from ...errors import InputError
from ..draft import Draft
from ..limits import check_order
from ..source import Drafts, Source
from ..tables.matrix import add_biadjacency, doubt_sides, numerals
from ..values import Number, quote, whole

Cell = tuple[int, int]
Entry = tuple[Cell, str | None]

BANNER = (
    ("matrix",),
    ("coordinate", "array"),
    ("real", "double", "integer", "pattern"),
    ("general", "symmetric", "skew-symmetric"),
)


def parse(text: str, source: Source) -> Drafts:
    source.format = "Matrix Market"
    lines = source.follow(enumerate(map(str.split, text.lower().split("\n")), 1))
    storage, field, symmetry = read_banner(lines)
    body = (words for words in lines if words and words[0][0] not in "%#")
    rows, columns, *stored = read_size(next(body, []), storage)
    if rows != columns and symmetry != "general":
        raise InputError(f"A {symmetry} matrix must be square, not {rows} × {columns}.")
    bipartite = source.choose("biadjacency", rows != columns, [False, True])
    if rows != columns and not bipartite:
        raise InputError(f"An adjacency matrix must be square, not {rows} × {columns}.")
    check_order(rows + columns if bipartite else rows)
    draft = Draft()
    if storage == "array":
        listed = dense_entries(body, rows, columns, symmetry)
    else:
        listed = sparse_entries(body, rows, columns, stored[0], 2 if field == "pattern" else 3)
    entries = collect(listed, symmetry, draft, zeros_are_odd=storage != "array")
    if bipartite:
        add_biadjacency(draft, numerals(rows), numerals(columns), entries, source)
    else:
        draft.declare_numbered(rows)
        draft.matrix(entries)
        doubt_sides(entries, source)
    return Drafts.one(draft)


def read_banner(lines: Iterator[list[str]]) -> list[str]:
    words = next((words for words in lines if words and "%matrixmarket" in words[0]), [])
    if len(words) != 5:
        raise InputError("Expected a line like “%%MatrixMarket matrix coordinate real general”.")
    for word, known in zip(words[1:], BANNER, strict=True):
        if word not in known:
            raise InputError(f"Matrix Market files of the kind {quote(word)} are not read.")
    return words[2:]


def read_size(words: list[str], storage: str) -> list[int]:
    if len(words) != (2 if storage == "array" else 3):
        raise InputError(f"Expected the size of the matrix, not {quote(' '.join(words))}.")
    return [whole(word, "size of the matrix") for word in words]


def sparse_entries(
    body: Iterator[list[str]], rows: int, columns: int, stored: int, width: int
) -> Iterator[Entry]:
    found = 0
    for words in body:
        if len(words) != width:
            raise InputError(f"Expected {width} numbers, not {quote(' '.join(words))}.")
        i, j = whole(words[0], "row"), whole(words[1], "column")
        if not (1 <= i <= rows and 1 <= j <= columns):
            raise InputError(f"The entry ({i}, {j}) is outside the {rows} × {columns} matrix.")
        found += 1
        yield (i - 1, j - 1), words[2] if width == 3 else None
    if found != stored:
        raise InputError(f"The file announces {stored} entries, but lists {found}.")


def dense_entries(
    body: Iterator[list[str]], rows: int, columns: int, symmetry: str
) -> Iterator[Entry]:
    """Column by column; of a symmetric matrix only the lower triangle."""
    words = (word for line in body for word in line)
    for j in range(columns):
        for i in range({"general": 0, "symmetric": j, "skew-symmetric": j + 1}[symmetry], rows):
            word = next(words, None)
            if word is None:
                raise InputError(f"The file ends before row {i + 1} of column {j + 1}.")
            yield (i, j), word
    if next(words, None):
        raise InputError(f"The file has more entries than a {rows} × {columns} matrix.")


def collect(
    listed: Iterator[Entry], symmetry: str, draft: Draft, *, zeros_are_odd: bool
) -> dict[Cell, Number | None]:
    """The non-zero entries of the whole matrix; None stands for an entry of a pattern."""
    entries: dict[Cell, Number | None] = {}
    for (i, j), text in listed:
        w = None if text is None else draft.number(text)
        if w == 0:
            if zeros_are_odd:
                draft.tally("zero", i + 1, j + 1)
            continue
        old = entries.get((i, j), w)
        if w is not None and old is not None and old != w:
            draft.tally("twice", i + 1, j + 1, old, w)
            w = min(old, w)
        entries[i, j] = w
        if symmetry != "general" and i != j:
            entries[j, i] = -w if w and symmetry == "skew-symmetric" else w
    return entries
