"""A sweep as CSV. docs/experiments.md describes the format; every version of it must stay readable.

Each row ends with the format's name and version. That survives sorting in a spreadsheet, and
tells a whole line from one that was half written.
"""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...graphs.errors import InputError, LimitError
from ...graphs.formats import Options, safe_cell
from ...graphs.formats.decoding import SIGNATURES, decode
from ...graphs.formats.limits import check_size
from ...graphs.formats.numerals import SPELLINGS, standard
from ...graphs.formats.source import Source
from ...graphs.formats.tables.cells import delimited_rows
from ...graphs.formats.tables.spreadsheet import original_cell
from ...graphs.formats.values import number, quote
from ...graphs.model import MAX_VERTICES
from .sweep import DONE, FAMILIES, IMPOSSIBLE, METHODS, STATUSES, Case, Limits, Row

FORMAT = "below2n-sweep-1"
COLUMNS = (
    *("method", "family", "n", "d", "seed", "status", "sets", "states", "max_degree", "answer"),
    *("seconds", "max_states", "max_memory_mb", "note", "format"),
)
HEADER = ",".join(COLUMNS) + "\n"

MAX_ROWS = 20_000
MAX_NUMBER = 10**10  # spreadsheets round numbers that are much longer
MAX_TEXT = 1000  # characters; more than the longest count has


class Sweep(NamedTuple):
    rows: list[Row]
    notes: list[str]


def line(row: Row) -> str:
    method, family, n, d, seed = row.case
    ran = row.status != IMPOSSIBLE
    counts = (row.sets, row.states, row.max_degree) if ran else ("", "", "")
    cells = method, family, n, degree_text(d), seed, row.status, *counts, safe_cell(row.answer)
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerow(
        [*cells, f"{row.seconds:.4f}", *row.limits, safe_cell(row.note), FORMAT]
    )
    return text.getvalue()


def degree_text(d: float) -> str:
    return str(d).removesuffix(".0")


def write(rows: Iterable[Row]) -> str:
    return HEADER + "".join(map(line, rows))


def read(data: bytes) -> Sweep:
    """The rows of a file, also after a spreadsheet has saved it in its own way."""
    check_size(len(data))
    for signature, kind in (SIGNATURES | {b"PK\x03\x04": "a workbook or a zip archive"}).items():
        if data.startswith(signature):
            raise InputError(f"This is {kind}. Save the sweep as CSV.")
    source = Source("", Options())
    text, notes = decode(data, source), source.notes
    whole, newline, last = text.rpartition("\n")
    if newline and is_half_written(last):
        text = whole
        notes.append("The last line is incomplete and was left out.")
    rows: dict[Case, Row] = {}
    try:
        for count, cells in enumerate(records(text, source), 1):
            if count > MAX_ROWS:
                raise LimitError(f"The file is past the limit of {MAX_ROWS:,} rows.")
            row = parse(cells)
            rows[row.case] = better(rows.get(row.case, row), row)
    except InputError as error:
        raise type(error)(f"Line {source.line}: {error}" if source.line else error) from error
    if len({row.limits for row in rows.values()}) > 1:
        notes.append("The rows were made under different budgets.")
    return Sweep(list(rows.values()), notes)


def is_half_written(last: str) -> bool:
    """Of what follows the last line end."""
    return bool(last.strip(' \t,;"')) and not re.search(r"below2n-sweep-\d", last, re.I)


def records(text: str, source: Source) -> Iterator[dict[str, str]]:
    """The rows below the header, by column. Titles, empty rows and other columns are passed by."""
    header = re.search(r"""\b(?:method|family|seed)["' ]*([,;\t|])""", text[:10_000], re.I)
    columns: list[str] = []
    for cells in source.follow(delimited_rows(text, header[1], source)) if header else ():
        names = [re.sub(r"[ -]", "_", cell.lstrip("\ufeff").lower()) for cell in cells]
        if {"method", "format"} <= set(names):  # again where two files were joined
            columns = names
            if twice := [name for name in COLUMNS if names.count(name) > 1]:
                raise InputError(f"There are two columns named {twice[0]}.")
        elif columns and any(cells):
            yield dict.fromkeys(columns, "") | dict(zip(columns, cells, strict=False))
    if not columns:
        raise InputError(
            "This is not a sweep: no line names the columns method, family, n, d, seed, …, format."
        )


def parse(cells: dict[str, str]) -> Row:
    check_format(cells["format"])
    if missing := [name for name in COLUMNS if name not in cells]:
        raise InputError(f"The column {missing[0]} is missing.")

    def word(column: str, choices: Iterable[str]) -> str:
        if cells[column].lower() not in choices:
            raise InputError(
                f"The {column} {quote(cells[column])} is not one of {', '.join(choices)}."
            )
        return cells[column].lower()

    def whole(column: str, least: int = 0, most: int = MAX_NUMBER + 1) -> int:
        for value in readings(cells[column], ",." if "." in cells[column] else ".,"):
            if isinstance(value, int) and least <= value <= most:
                return value
        raise InputError(
            f"{column} must be a whole number from {least} to {most:,}, not {quote(cells[column])}."
        )

    def decimal(column: str, most: int) -> float:
        for value in readings(cells[column], ",." if "," in cells[column] else ".,"):
            if 0 <= value <= most:
                return float(value)
        raise InputError(
            f"{column} must be a number from 0 to {most:,}, not {quote(cells[column])}."
        )

    n, d = whole("n", 1, MAX_VERTICES), decimal("d", MAX_VERTICES)
    case = Case(word("method", METHODS), word("family", FAMILIES), n, d, whole("seed"))
    limits = Limits(whole("max_states", 1), whole("max_memory_mb", 1))
    status, note = word("status", STATUSES), inert(cells["note"])
    if status == IMPOSSIBLE:
        return Row(case, limits, status, note=note)
    states = whole("states")
    counts = whole("sets", 0, states), states, whole("max_degree", 0, n - 1)
    seconds = decimal("seconds", MAX_NUMBER)
    return Row(case, limits, status, *counts, inert(cells["answer"]), seconds, note)


def check_format(cell: str) -> None:
    if cell.lower() == FORMAT:
        return
    if version := re.fullmatch(r"below2n-sweep-(\d{1,4})", cell.lower()):
        raise InputError(
            f"The sweep has format version {version[1]}, and this release reads version 1. "
            "Open it with a newer release."
        )
    raise InputError(f"This is no row of a sweep: its format is {quote(cell)}, not {FORMAT}.")


def readings(cell: str, marks: str) -> Iterator[float]:
    """The cell as a number, with each of these decimal marks that fits it.

    >>> list(readings("1.500", ",.")), list(readings("2,5", ".,"))
    ([1500, 1.5], [2.5])
    """
    return (number(standard(cell, m), "number") for m in marks if SPELLINGS[m].fullmatch(cell))


def inert(cell: str) -> str:
    return "".join(c if c.isprintable() else " " for c in original_cell(cell)[:MAX_TEXT])


def better(old: Row, new: Row) -> Row:
    """Of two rows for one case, the one that knows more."""
    if old.status == new.status == DONE and (old.sets, old.states) != (new.sets, new.states):
        raise InputError("An earlier line has other counts for the same graph and method.")
    return max(old, new, key=lambda row: (row.status == DONE, row.states))
