"""From text to rows of cells: which character separates them, quotes and comments."""

import csv
import io
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import compress, groupby, islice
from typing import NamedTuple

from ...errors import InputError
from ..numerals import is_entry, is_number
from ..source import Layout, Source
from . import typed
from .spreadsheet import ERROR

Row = tuple[int, list[str]]  # a line number, and the cells on that line

SEPARATORS = "\t;,|"  # of two that fit equally well, the earlier is meant
QUOTED = re.compile(r'"[^"]*+"|(?<= )\{[^{}]*+\}')  # or networkx's dictionary of attributes
TUPLE = re.compile(r"\([^()]*+\)")
IDLE_LINE = re.compile(rf"^(?: *+(?!{ERROR.pattern})(?:[#%]|//).*+| ++$)", re.MULTILINE)
TRAILING_COMMENT = re.compile(r'[#%](?<=[ \t].)[ \t][^",;\t|#%\n]*+$', re.MULTILINE)
GAP = re.compile(r" {2,}")
END = "\0"  # follows the last line, and goes missing if a quotation mark is left open
SAMPLE, WIDTH = 100, 2000  # lines and characters, by which a text is judged


class Sheet(NamedTuple):
    rows: Iterator[Row]
    separator: str  # a character, " " if typed by hand, or "sheet"
    layout: Layout | None = None  # if the way in which the rows were written tells it
    text: str | None = None  # that they were cut from, if the cuts were guessed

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
    lines = (
        line for _, line in islice(numbered_lines(text[:1_000_000]), 600) if line.strip(" \t,;")
    )
    cut = (
        line if len(line) < WIDTH else re.sub(r"[,;][^,;]*+$| \S*+$", "", line[:WIDTH])
        for line in islice(lines, SAMPLE)
    )
    return [TRAILING_COMMENT.sub("", QUOTED.sub("q", line)) for line in cut]


def split_text(text: str, source: Source) -> Sheet:
    lines = sample(text)
    style = typed.style_of(lines)
    if declared := re.match(r'"?sep=(.)"?\n', text):  # Excel's way of saying it
        text, separator = text[declared.end() - 1 :], declared[1]
        if separator not in SEPARATORS + " ":
            raise InputError(f"The separator “{separator}” is not read.")
    elif is_notation(lines, style):
        return Sheet(notation_rows(text, lines, style, source), " ", "edges", text)
    elif len(lines) < 20 and (rows := rows_in_runs(text)):
        return Sheet(iter(rows), " ", "edges", text)
    elif is_bits(lines):
        return Sheet(((k, list(line.strip())) for k, line in numbered_lines(text)), " ", None, text)
    else:
        separator = guess_separator(lines)
    if separator == "|" and any(has_many_numbers(line) for line in lines):  # a | 0 1 1
        text, separator = text.replace("|", " "), " "
        style = typed.style_of(lines := sample(text))
    if separator == " ":
        return Sheet(spaced_rows(text, lines, style), separator, None, text)
    return delimited_sheet(text, separator, source)


def delimited_sheet(text: str, separator: str, source: Source) -> Sheet:
    return Sheet(delimited_rows(text, separator, source), separator, None, text)


def rows_in_runs(text: str) -> list[Row] | None:
    """Several edges on a line, with one mark within each and another between: "a b 4; b c 7".

    They are not names with spaces if none comes twice, and their words stand at both ends.
    """
    lines = list(numbered_lines(text)) if len(text) < 50_000 else []
    for between in (";", ",", " ")[: 3 if len(lines) == 1 else 2]:
        items = ((k, item) for k, line in lines for item in line.split(between) if item.strip())
        rows = [(k, item.replace(",", " ").split()) for k, item in items]
        edges = {tuple(cells) for _, cells in rows}
        if len(edges) == len(rows) > len(lines) and {*map(len, edges)} in ({2}, {3}):
            meet = {edge[0] for edge in edges} & {edge[1] for edge in edges}
            if meet and all(is_number(w) for edge in edges for w in edge[2:]):
                return rows
    return None


def is_bits(lines: list[str]) -> bool:
    """A matrix without spaces: 011 / 101 / 110."""
    rows = [line.strip() for line in lines]
    return len({*map(len, rows)}) == 1 < len(rows) and not "".join(rows).strip("01")


def is_notation(lines: list[str], style: typed.Style) -> bool:
    """Do most lines join their names by dashes, arrows or words?"""
    useful = [line for line in lines if not line.strip().isalnum()]
    return 2 * sum(bool(typed.linked(line, style)) for line in useful) > len(useful)


def has_many_numbers(line: str) -> bool:
    cells = (cell for cell in line.split("|") if not is_entry(cell.strip()))
    return any(len(cell.split()) > 1 and all(map(is_entry, cell.split())) for cell in cells)


def guess_separator(lines: list[str]) -> str:
    """The separator that most lines have, or " " if they were typed with spaces."""
    trimmed = [TUPLE.sub("q", line).strip(" \t;,") for line in lines]
    useful = [line for line in trimmed if re.search(r"[\s;,|–—→↔-]", line)]
    if not useful:  # at most one cell on each line, but its column matters
        return next((c for c in SEPARATORS if any(c in TUPLE.sub("", x) for x in lines)), " ")
    shares = {c: sum(c in line for line in useful) / len(useful) for c in SEPARATORS}
    if all(typed.has_decimal_commas(re.sub("[;|]", " ", line)) for line in useful if "," in line):
        shares[","] = 0
    elif shares["\t"] + shares[";"] >= 0.5 and not re.search(r"\D,|,\D", useful[-1]):
        shares[","] = 0  # commas in a title, or in numbers with grouped thousands
    elif any("," in group for line in lines for group in TUPLE.findall(line)) or all(
        re.search(r"(=|: ) *+[\d.]++$", line) for line in useful
    ):
        shares[","] = 0  # (0, 1), (1, 1)  or  a, b = 3
    best = max(shares, key=shares.__getitem__)
    if shares[best] < 0.5 or (best == "\t" and tabs_are_spaces(lines)):
        return " "
    return best


def tabs_are_spaces(lines: list[str]) -> bool:
    """Were tabs and spaces mixed, or repeated to line up the columns of an edge list?"""
    rows = [line.split() for line in lines]
    if any(line.startswith("\t") for line in lines):
        return False
    return all(len(row) == 2 for row in rows) or all(
        len(row) == 3 and is_number(row[2]) for row in rows
    )


def lettered_sheet(text: str) -> Sheet | None:
    """Edges written as two letters, perhaps under one line such as "Edge  Weight"."""
    numbered = list(numbered_lines(text)) if len(text) < 50_000 else []
    for start in (0, 1):
        titles, body = numbered[:start], numbered[start:]
        if len(body) > 2 * start and (found := typed.letter_pairs([line for _, line in body])):
            rows = [(k, edge) for (k, _), edges in zip(body, found, strict=True) for edge in edges]
            if not any(typed.LETTERS.match(line) or re.search(r"\d", line) for _, line in titles):
                rows[:0] = [(k, [line.strip() + " "]) for k, line in titles]
                return Sheet(iter(rows), " ", "edges", text)
    return None


def notation_rows(text: str, lines: list[str], style: typed.Style, source: Source) -> Iterator[Row]:
    triples = [re.fullmatch(r"\s*+\d++( ?- ?)\d++\1\d++\s*+", line) for line in lines]
    if len(lines) > 2 and all(triples):
        source.note("Lines such as “1-2-5” were read as two ends and a weight, not as paths.")
        return ((k, line.replace("-", " ").split()) for k, line in numbered_lines(text))
    return typed_rows(text, style)


def spaced_rows(text: str, lines: list[str], style: typed.Style) -> Iterator[Row]:
    """Names may hold spaces if the columns are lined up, or if numbers mark where they end."""
    cut = [line.split() for line in lines]
    aligned = [GAP.split(line.strip()) for line in lines]
    spaced = [cell for row in aligned for cell in row if " " in cell]
    worded = spaced and not any(is_number(word) for cell in spaced for word in cell.split())
    if worded and len({*map(len, aligned)}) == 1 < len({*map(len, cut)}) and len(aligned[0]) > 1:
        return ((k, GAP.split(line.strip())) for k, line in numbered_lines(text))
    rows = typed_rows(text, style)
    numeric = [row for row in cut if sum(map(is_entry, row)) > 1]
    words_in_row = {sum(not is_entry(cell) for cell in row) for row in numeric}
    if 1 in words_in_row and max(words_in_row) > 1 and len({*map(len, cut)}) > 1:
        return ((k, with_names_joined(cells)) for k, cells in rows)
    return rows


def with_names_joined(cells: list[str]) -> list[str]:
    """
    >>> with_names_joined(["New", "York", "40.7", "-74.0"])
    ['New York', '40.7', '-74.0']
    """
    runs = [(entries, list(run)) for entries, run in groupby(cells, is_entry)]
    if len(runs) == 1:
        return cells
    return [cell for entries, run in runs for cell in (run if entries else [" ".join(run)])]


def typed_rows(text: str, style: typed.Style) -> Iterator[Row]:
    @lru_cache(maxsize=10_000)  # a file of a million lines is mostly repeats
    def rows(line: str) -> list[list[str]]:
        return typed.split(line, style)

    return ((number, cells) for number, line in numbered_lines(text) for cells in rows(line))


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
