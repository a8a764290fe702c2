"""Rows of cells, and the lines that they are cut from: quotes, comments and blank lines."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from itertools import compress, islice
from typing import NamedTuple

from ...errors import InputError
from ..source import Layout, Source
from ..values import quote
from .spreadsheet import ERROR

Row = tuple[int, list[str]]  # a line number, and the cells on that line
Rows = list[list[str]]

QUOTED = re.compile(r'"[^"]*+"|(?<= )\{[^{}]*+\}')  # or networkx's dictionary of attributes
IDLE_LINE = re.compile(rf"^(?: *+(?!{ERROR.pattern})(?:[#%]|//).*+| ++$)", re.MULTILINE)
TRAILING_COMMENT = re.compile(r'[#%](?<=[ \t].)[ \t][^",;\t|#%\n]*+$', re.MULTILINE)
END = "\0"  # follows the last line, and goes missing if a quotation mark is left open
SAMPLE, WIDTH = 100, 2000  # lines and characters, by which a text is judged


class Sheet(NamedTuple):
    """One way to cut a text."""

    rows: Iterator[Row]
    separator: str  # a character, " " if typed by hand, "[" for data in brackets, or "sheet"
    layout: Layout | None = None  # if the way in which the rows were written tells it
    text: str | None = None  # that they were cut from, if the cuts were guessed
    notes: Sequence[str] = ()  # on the way in which they were cut

    @property
    def comments(self) -> list[str]:
        """Those above the data. The last may be the header."""
        above = re.match(r"(?:\s*+[#%].*+)*+", (self.text or "")[:100_000])
        return re.findall(r"[#%](.*+)", above[0]) if above else []


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that are neither blank nor comments."""
    lines = IDLE_LINE.sub("", text).split("\n")
    return compress(enumerate(lines, 1), lines)


def sample(text: str) -> list[str]:
    """The first lines, with quoted names and comments out of the way."""
    lines = (line for _, line in numbered_lines(text[:1_000_000]) if line.strip(" \t,;"))
    cut = (
        line if len(line) < WIDTH else re.sub(r"[,;][^,;]*+$| \S*+$", "", line[:WIDTH])
        for line in islice(lines, SAMPLE)
    )
    return [TRAILING_COMMENT.sub("", QUOTED.sub("q", line)) for line in cut]


def delimited_sheet(text: str, separator: str, source: Source) -> Sheet:
    return Sheet(delimited_rows(text, separator, source), separator, None, text)


def delimited_rows(text: str, separator: str, source: Source) -> Iterator[Row]:
    text = TRAILING_COMMENT.sub("", IDLE_LINE.sub("", text))
    if separator != ";":
        text = re.sub(r"(?m); ?$", "", text)
    mark = "'" if re.match(r"\s*+'[^'\n]++' *+[,;\t|] *+'[^'\n]++'", text) else '"'  # 'a','b'
    lines = io.StringIO(f"{text}\n{END}")
    reader = csv.reader(lines, delimiter=separator, quotechar=mark, skipinitialspace=True)
    start = 1  # of the row being read: a quoted cell may span several lines
    try:
        for cells in reader:
            if cells == [END]:
                return
            if cells and END not in cells[-1]:
                yield start, [*map(str.strip, cells)]
            elif cells:
                raise csv.Error
            start = reader.line_num + 1
    except csv.Error as error:
        source.line = start
        raise InputError("A quotation mark is never closed, or a cell is far too long.") from error


def trimmed(cells: list[str]) -> list[str]:
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return cells[:end]


def column(rows: Rows, k: int) -> list[str]:
    return [cells[k] if k < len(cells) else "" for cells in rows]


def is_numbering(names: Sequence[str]) -> bool:
    """1, 2, 3 or 0, 1, 2, perhaps as R writes them: V1, X1 or [1,]."""
    start = 0 if names and names[0].strip("VX[,]") == "0" else 1
    return bool(names) and all(name.strip("VX[,]") == str(k) for k, name in enumerate(names, start))


def shown(row: Row) -> str:
    """A row as the subject of a sentence."""
    return f"Line {row[0]}, {quote(' '.join(row[1]).strip())},"
