"""Excel workbooks: openpyxl gives the cells of a sheet, and they are read as any table is."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import Any

from ...errors import InputError, LimitError
from ..limits import MAX_BYTES
from ..source import Drafts, Source
from ..standard.markup import Walker
from ..values import quote
from .cells import Row, Sheet
from .table import read_table

UNCOMPUTED = re.compile(rb"</f>(<v ?/>|<v></v>)?</c>")
EMPTY_TEXT = re.compile(rb't="str"[^<>]*+><f[^<]*+</f>')  # a formula whose value is ""
MAX_CELLS = MAX_BYTES // 4  # blank ones included: a sheet can claim billions in a few bytes


def parse(members: dict[str, bytes], source: Source) -> Drafts:
    for name, content in members.items():
        if name.endswith((".xml", ".rels")):
            Walker().walk(content)
        if name.startswith("xl/worksheets/") and UNCOMPUTED.search(EMPTY_TEXT.sub(b"", content)):
            raise InputError("A formula in the workbook has no saved value. Save it from Excel.")
    drafts = read_table([Sheet(rows(members, source), "sheet")], source)
    source.format += " (xlsx)"
    return drafts


def rows(members: dict[str, bytes], source: Source) -> Iterator[Row]:
    try:
        sheet = pick_sheet(open_workbook(members), source)
        for line, values in filled_rows(sheet):
            yield line, ["" if value is None else str(value).strip() for value in values]
    except (InputError, ImportError):
        raise
    except Exception as error:  # openpyxl answers a damaged part with any exception at all
        raise InputError("The workbook is damaged and cannot be read.") from error


def open_workbook(members: dict[str, bytes]) -> Any:
    import openpyxl

    checked = io.BytesIO()  # openpyxl sees only what has passed the checks on size
    with zipfile.ZipFile(checked, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    with warnings.catch_warnings(action="ignore"):  # about styles, which play no part
        return openpyxl.load_workbook(checked, read_only=True, data_only=True, keep_links=False)


def filled_rows(sheet: Any) -> Iterator[tuple[int, tuple[object, ...]]]:
    sheet.reset_dimensions()  # the size that a sheet claims is often wrong
    cells = 0
    for line, values in enumerate(sheet.iter_rows(values_only=True), 1):
        cells += len(values) or 1
        if cells > MAX_CELLS:
            raise LimitError(f"The sheet spans more than the limit of {MAX_CELLS:,} cells.")
        if values:
            yield line, values


def pick_sheet(book: Any, source: Source) -> Any:
    """The first sheet named like "Edges", or else the first with a table on it."""
    sheets = {sheet.title: sheet for sheet in book.worksheets if next(filled_rows(sheet), None)}
    if not sheets:
        raise InputError("The workbook is empty.")

    def unlikely(title: str) -> tuple[bool, bool, bool]:
        first = islice(filled_rows(sheets[title]), 20)
        is_prose = all(len(values) - values.count(None) < 2 for _, values in first)
        is_hidden = sheets[title].sheet_state != "visible"
        return is_hidden, is_prose, not re.search("(?i)edge|link|matrix", title)

    title = source.choose("sheet", min(sheets, key=unlikely), list(sheets))
    if title not in sheets:
        raise InputError(f"The workbook has no sheet {quote(title)} with anything on it.")
    if len(sheets) > 1:
        source.note(f"Of the workbook's {len(sheets)} sheets, {quote(title)} was read.")
    return sheets[title]
