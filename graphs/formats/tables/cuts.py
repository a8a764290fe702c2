"""The ways to cut a text into rows of cells. A way drops out if most lines lack its marks."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby

from ...errors import InputError
from ..numerals import is_entry, is_number
from ..source import Source
from . import keyed, typed
from .cells import Row, Sheet, delimited_sheet, numbered_lines, sample
from .objections import is_compact

SEPARATORS = "\t;,|"  # of two that fit equally well, the earlier is meant
TUPLE = re.compile(r"\([^()]*+\)")
BITS = re.compile(r" *+[01]++ *+")
GAP = re.compile(r" {2,}")
TRIPLE = re.compile(r"\s*+\d++( ?- ?)\d++\1\d++\s*+")
THREE_CELLS = re.compile(r"[\w-]++([,;])\d++\1\d++")  # DE,5,3 is no edge of weight 5,3
SHORT = 50_000  # characters: a longer text was not typed by hand


def sheets(text: str, source: Source) -> list[Sheet]:
    if declared := re.match(r'"?sep=(.)"?\n', text):  # Excel's way of saying it
        text, separator = text[declared.end() - 1 :], declared[1]
        if separator not in SEPARATORS + " ":
            raise InputError(f"The separator “{separator}” is not read.")
        if not keyed.has_colons(sample(text), typed.Style()):
            return [delimited_sheet(text, separator, source)]
    lines = sample(text)
    style = typed.style_of(lines)
    are_cells = len(lines) > 2 and all(map(THREE_CELLS.fullmatch, lines))
    found = [] if are_cells else [*notations(text, lines, style, source)]
    # Beside a notation, a separator is a rival only if it is in every row.
    marks = [c for c in separators(lines) if not found or all(c in line for line in lines[1:])]
    if marks == ["|"] and not found and any(map(has_many_numbers, lines)):  # a | 0 1 1
        return sheets(text.replace("|", " "), source)
    found += [delimited_sheet(text, mark, source) for mark in marks]
    if not found or (marks == [","] and "\t" in lines[-1]):  # a tab, and then a list: b,c
        found += [Sheet(rows, " ", None, text) for rows in spaced(text, lines, style)]
    return found


def notations(text: str, lines: list[str], style: typed.Style, source: Source) -> Iterator[Sheet]:
    """The ways of writing that also show a layout."""
    layout = source.options.layout
    short = list(numbered_lines(text)) if len(text) < SHORT else []
    if layout in (None, "edges") and (rows := letter_pairs(short)):
        yield Sheet(iter(rows), " ", "edges", text)
    elif layout != "edges" and (sheet := keyed.sheet(text, lines, style, source)):
        yield sheet
    elif are_triples(lines):
        note = "Lines such as “1-2-5” were read as two ends and a weight, not as paths."
        plain = re.sub("[,;] ", "\n", text).replace("-", " ")
        yield Sheet(typed_rows(plain, style), " ", "edges", text, [note])
    elif is_linked(lines, style):
        yield Sheet(typed_rows(text, style), " ", "edges", text)
    elif len(lines) < 20 and (rows := runs(short)):
        yield Sheet(iter(rows), " ", "edges", text)


def are_triples(lines: list[str]) -> bool:
    """Several on one line are paths, unless their numbers leave wide gaps."""
    is_run = len(lines) == 1 and not is_compact({*re.findall(r"\d++", lines[0])})
    items = re.split("[,;] ", lines[0]) if is_run else lines
    return len(items) > 2 and all(map(TRIPLE.fullmatch, items))


def letter_pairs(lines: list[tuple[int, str]]) -> list[Row] | None:
    """Edges written as two letters, perhaps under one line such as "Edge  Weight"."""
    titled = len(lines) > 3 and not typed.LETTERS.match(top := lines[0][1].strip())
    titles, body = lines[:titled], lines[titled:]
    found = typed.letter_pairs([line for _, line in body])
    if not found or (titled and re.search(r"\d", top)):
        return None
    rows = [(k, edge) for (k, _), edges in zip(body, found, strict=True) for edge in edges]
    return [(k, [line.strip() + " "]) for k, line in titles] + rows


def is_linked(lines: list[str], style: typed.Style) -> bool:
    """Do most lines join their names by dashes, arrows or words?"""
    useful = [line for line in lines if not line.strip().isalnum()]
    return 2 * sum(bool(typed.linked(line, style)) for line in useful) > len(useful)


def runs(lines: list[tuple[int, str]]) -> list[Row] | None:
    """Several edges on a line, with one mark within each and another between: "a b 4; b c 7".

    They are not names with spaces if none comes twice, and their words stand at both ends.
    """
    for between in (";", ",", " ")[: 3 if len(lines) == 1 else 2]:
        items = ((k, item) for k, line in lines for item in line.split(between) if item.strip())
        rows = [(k, typed.words(item.replace(",", " "))) for k, item in items]
        edges = {tuple(cells) for _, cells in rows}
        if len(edges) == len(rows) > len(lines) and {*map(len, edges)} in ({2}, {3}):
            meet = {edge[0] for edge in edges} & {edge[1] for edge in edges}
            if meet and all(is_number(w) for edge in edges for w in edge[2:]):
                return rows
    return None


def has_many_numbers(line: str) -> bool:
    cells = (cell for cell in line.split("|") if not is_entry(cell.strip()))
    return any(len(cell.split()) > 1 and all(map(is_entry, cell.split())) for cell in cells)


def separators(lines: list[str]) -> list[str]:
    """Those that most lines have, outside numbers and parentheses."""
    inner = [TUPLE.sub("q", line).strip(" \t;,") for line in lines]
    useful = [line for line in inner if re.search(r"[\s;,|–—→↔-]", line)]
    if not useful:  # at most one cell on each line, but its column matters
        return [c for c in SEPARATORS if any(c in TUPLE.sub("", line) for line in lines)]
    spaces = {",": commas_are_no_separators, "\t": tabs_are_spaces}
    common = (c for c in SEPARATORS if 2 * sum(c in line for line in useful) >= len(useful))
    return [c for c in common if c not in spaces or not spaces[c](lines)]


def commas_are_no_separators(lines: list[str]) -> bool:
    """As in "a b 0,5", "(0, 1), (1, 1)" and "a, b = 3"."""
    lines = [line for line in lines if "," in line.strip(" \t;,")]
    return (
        all(typed.has_decimal_commas(re.sub("[;|]", " ", line)) for line in lines)
        or any("," in group for line in lines for group in TUPLE.findall(line))
        or all(re.search(r"(=|: ) *+[\d.]++$", line) for line in lines)
    )


def tabs_are_spaces(lines: list[str]) -> bool:
    """Were tabs and spaces mixed, or repeated to line up the columns of an edge list?"""
    rows = [line.split() for line in lines]
    if any(line.startswith("\t") for line in lines):
        return False
    return all(len(row) == 2 for row in rows) or all(
        len(row) == 3 and is_number(row[2]) for row in rows
    )


def spaced(text: str, lines: list[str], style: typed.Style) -> Iterator[Iterator[Row]]:
    """Names may hold spaces if the columns are lined up, or if numbers mark where they end."""
    cut = [line.split() for line in lines]
    if len({*map(len, lines)}) == 1 < len(lines) and all(map(BITS.fullmatch, lines)):  # 011 / 101
        yield ((k, list(line.strip())) for k, line in numbered_lines(text))
    if len({*map(len, cut)}) > 1:
        aligned = [GAP.split(line.strip()) for line in lines]
        words = [word for row in aligned for cell in row if " " in cell for word in cell.split()]
        if len({*map(len, aligned)}) == 1 < len(aligned[0]) and not any(map(is_number, words)):
            yield ((k, GAP.split(line.strip())) for k, line in numbered_lines(text))
        worded = {sum(not is_entry(c) for c in row) for row in cut if sum(map(is_entry, row)) > 1}
        if 1 in worded and max(worded) > 1:
            yield ((k, with_names_joined(cells)) for k, cells in typed_rows(text, style))
    yield typed_rows(text, style)


def with_names_joined(cells: list[str]) -> list[str]:
    """
    >>> with_names_joined(["New", "York", "40.7", "-74.0"])
    ['New York', '40.7', '-74.0']
    """
    groups = [(entries, list(run)) for entries, run in groupby(cells, is_entry)]
    if len(groups) == 1:
        return cells
    return [cell for entries, run in groups for cell in (run if entries else [" ".join(run)])]


def typed_rows(text: str, style: typed.Style) -> Iterator[Row]:
    @lru_cache(maxsize=10_000)  # a file of a million lines is mostly repeats
    def rows(line: str) -> list[list[str]]:
        return typed.split(line, style)

    return ((number, cells) for number, line in numbered_lines(text) for cells in rows(line))
