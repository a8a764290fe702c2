"""Adjacency lists: "a: b c d", "a -> b, c" or bare rows. A neighbour may carry a weight: "b(3)"."""

import re
from collections.abc import Container, Iterator
from itertools import islice
from pathlib import PurePath

from ...errors import InputError
from ..draft import Draft
from ..numerals import MEASURE, is_entry, is_number
from ..plausibility import Unaccounted
from ..source import Source
from ..values import quote
from . import typed
from .cells import SAMPLE, Row, Sheet, numbered_lines
from .edge_list import without_titles
from .fit import Fit
from .grid import trimmed
from .listing import Listing

Lists = list[list[str]]  # each a vertex, then its neighbours

HEAD = r'(\s*+)("[^"]*+"|\([^()]*+\)|[^:,;\t"]+?)[ \t]*+'
AFTER_COLON = re.compile(HEAD + r":(?!//)(.*)")
AFTER_ARROW = re.compile(HEAD + r"(?:-+>|=>|[→=|]|--|[-–—](?= |$)|$)(.*)")
WEIGHTED = re.compile(rf"(.*?[^ ]) ?[(\[:=] ?({typed.AMOUNT})[)\]]?")
WEIGHT_AFTER = re.compile(
    rf"\( ?([^(),]++), ?({typed.AMOUNT}) ?\)|(\D.*?) ?[-/,@ ] ?({typed.AMOUNT})"
)
NAME_AND_WEIGHT = re.compile(rf"\b([^\W\d][^,;]{{0,60}}?)[-/@ ]++({typed.AMOUNT})(?:[ ,;]++|$)")
ITEM = re.compile(r"(?:\([^()]*+\)|[^,;])++")
NUMBERED_PAIRS = re.compile(r"\d++(?:\s++\d++,\d++)++\s*+")  # 1  2,30  3,50
NOBODY = {"null", "none", "nil", "-", "∅", "/"}
ROUTE = re.compile(r"(?i)(?:line|route|path|walk|cycle|tour) ")  # Line 1: a, b, c
HEADING = re.compile(r"(?i)neighbou?rs|adjacen|connections")


def keyed_sheet(text: str, lines: list[str], source: Source) -> Sheet | None:
    """The rows, if a colon or an arrow sets a vertex apart from its list."""
    if all(NUMBERED_PAIRS.fullmatch(line) for line in lines) and is_mutual(
        [[cell.partition(",")[0] for cell in line.split()] for line in lines]
    ):
        rows = ((k, re.sub(r",(\d++)", r"(\1)", line).split()) for k, line in numbered_lines(text))
        return Sheet(rows, " ", "neighbours", text)
    if has_colons(lines):
        text = re.sub(r"; (?=\w++: )", "\n", text) if len(lines) == 1 else text
        return Sheet(keyed_rows(text, AFTER_COLON, source), " ", "neighbours", text)
    style = typed.style_of(lines)
    if not style.dashes:
        return None
    entries = [AFTER_ARROW.fullmatch(line[: typed.MAX_EDGE]) for line in lines]
    listed = [entry for entry in entries if entry and entry[3].strip()]
    heads = {entry[2] for entry in listed}
    if len(heads) < len(listed) or 2 * len(listed) <= len(lines) or not all(entries[1:]):
        return None
    lists = [[entry[2], *map(bare, split(entry[3], heads))] for entry in listed]
    # "a -> b -> c" may be a walk, "a -> b, 3" an edge, and "a -> New York" too.
    walks = any(typed.LINK.search(entry[3]) or typed.HYPHEN.search(entry[3]) for entry in listed)
    plural = any(
        len(row) > 2 + is_entry(row[-1]) and ("," in entry[3] or heads.issuperset(row))
        for row, entry in zip(lists, listed, strict=True)
    )
    plural = plural and not any(style.words and typed.WORD_LINK.search(head) for head in heads)
    if (is_mutual(lists) and max(map(len, lists)) > 2) or (plural and not walks):
        return Sheet(keyed_rows(text, AFTER_ARROW, source), " ", "neighbours", text)
    return None


def has_colons(lines: list[str]) -> bool:
    """Do most lines start with a name and a colon? "a b: 3" and "10:30,11:00" are edges."""
    entries = [entry for line in lines if ":" in line and (entry := AFTER_COLON.fullmatch(line))]
    style = typed.style_of(lines)
    prefixed = len({entry[2].split(" ")[0] for entry in entries}) == 1 < len(entries)  # Vertex 1:
    lists = [
        entry
        for entry in entries
        if (":" not in entry[3] or entry[3].startswith(" "))
        and not typed.linked(entry[0], style)
        and (prefixed or not is_entry(entry[3].strip() or "?") or len(typed.words(entry[2])) != 2)
    ]
    plural = not prefixed or any(not is_entry(entry[3].strip()) for entry in entries)
    nested = [line for line in lines if line[0].isspace() and ":" not in line]  # as in YAML
    return 2 * len(lists) > len(lines) - len(nested) and len(lists) > bool(nested) and plural


def keyed_rows(text: str, pattern: re.Pattern[str], source: Source) -> Iterator[Row]:
    first = (pattern.fullmatch(line) for _, line in islice(numbered_lines(text), 6 * SAMPLE))
    entries = [entry for entry in first if entry]
    heads = {entry[2].strip('"') for entry in entries}
    prefix = shared_prefix(heads, [entry[3] for entry in entries])
    if ROUTE.fullmatch(prefix) and not source.options.layout:
        raise Unaccounted(
            f"Each {quote(prefix.strip())} may be a route, and no vertex. "
            "Join the stops of a route with dashes: a-b-c."
        )
    heads = {head.removeprefix(prefix) for head in heads}
    nested = sum(not entry[1] and not entry[3].strip() for entry in entries) > 1  # as in YAML
    pairs = NAME_AND_WEIGHT.findall(",".join(entry[3].strip()[:200] for entry in entries))
    weighted = any(name in heads for name, _ in pairs) and heads.isdisjoint(w for _, w in pairs)
    seen: set[str] = set()
    owner = ""
    for source.line, line in numbered_lines(text):
        if not line.strip(" \t,;") or line.startswith("sep="):
            continue
        entry = None if line in seen else pattern.fullmatch(line)
        if nested and owner and line[0].isspace():
            yield source.line, [owner, *split(line, heads)]
        elif entry:
            seen.add(line)
            owner = entry[2].strip('"').removeprefix(prefix)
            listed = entry[3].strip()
            if weighted and len(listed) < 50_000 and not NAME_AND_WEIGHT.sub("", listed):  # b 4 c 8
                pairs = NAME_AND_WEIGHT.findall(listed)
                yield source.line, [owner, *(f"{name}({w})" for name, w in pairs)]
            elif listed or not HEADING.search(owner):
                yield source.line, [owner, *split(entry[3], heads)]
        elif not seen:
            source.note("The text above the first list was skipped as a title.")
        elif line not in seen:
            raise InputError(f"Expected a vertex and a list of its neighbours, not {quote(line)}.")


def shared_prefix(heads: set[str], lists: list[str]) -> str:
    """The word before each name in "Vertex 0: 1 2", which the neighbours go without."""
    prefixes = {head.rpartition(" ")[0] for head in heads}
    prefix = prefixes.pop() if len(prefixes) == 1 else ""
    return prefix + " " if prefix and not any(prefix in text for text in lists) else ""


def split(text: str, heads: set[str]) -> list[str]:
    """Spaces separate the neighbours only where no commas or arrows do."""
    text = re.sub("-+>|→", ",", typed.COMMENT.sub(r"\1", text)).strip(" \t[]{},;")
    items = [item.strip() for item in ITEM.findall(text)]
    is_one = len(items) == 1 and with_weight(text, heads)[0] in heads and not is_listed(text, heads)
    is_name = any(" " in head for head in heads) and heads.isdisjoint(text.split())  # New York
    is_one = is_one or (is_name and not re.search(r"\d", text)) or bool(MEASURE.fullmatch(text))
    if re.search("(?:^| )[\"']", text) or (len(items) == 1 and not is_one):
        items = typed.words(re.sub(r"(?<=\w) \((?![^()]*,)", "(", text).replace(": ", ":"))
    ended = items and items[-1].lower() in NOBODY and items[-1] not in heads  # 1 -> 4 -> NULL
    return items[:-1] if ended and (items[-1] != "-" or len(items) == 1) else items


def is_listed(text: str, heads: set[str]) -> bool:
    """In "1: 2 3", the last number is a neighbour. In "a: b 3" it is a weight."""
    return text not in heads and all(word in heads for word in text.split())


def with_weight(entry: str, names: Container[str]) -> tuple[str, str]:
    """
    >>> [with_weight(entry, ["b"]) for entry in ["b", "b(3)", "(b, 3)", "b 3", "Gate 3"]]
    [('b', ''), ('b', '3'), ('b', '3'), ('b', '3'), ('Gate 3', '')]
    """
    if entry in names or entry.isalnum() or len(entry) > typed.MAX_EDGE:
        return entry, ""
    if found := WEIGHTED.fullmatch(entry):
        return found[1], found[2]
    found = WEIGHT_AFTER.fullmatch(entry)
    if found and (found[1] or found[3] in names):
        return (found[1] or found[3]).strip("'\" "), found[2] or found[4]
    return entry, ""


def bare(entry: str) -> str:
    return with_weight(entry, ())[0]


def is_mutual(lists: Lists) -> bool:
    """Has each vertex one list, which names exactly those whose lists name it?"""
    arcs = [(row[0], other) for row in lists for other in row[1:]]
    distinct = len({row[0] for row in lists}) == len(lists) and len(set(arcs)) == len(arcs) > 0
    return distinct and {(v, u) for u, v in arcs if u != v} == set(arcs)


def by_position(lists: Lists) -> Lists | None:
    """Row k lists the neighbours of vertex k, without naming k: [[1, 2], [0, 2], [0, 1]]."""
    named = ([[str(k), *row] for k, row in enumerate(lists, start)] for start in (0, 1))
    return next(filter(is_mutual, named), None)


def is_announced(sheet: Sheet, first: list[str], source: Source) -> bool:
    """By the file's name, the comments that networkx writes, or a heading."""
    by_networkx = any(comment.startswith(" GMT ") for comment in sheet.comments)
    return PurePath(source.name).suffix == ".adjlist" or by_networkx or is_heading(first)


def is_heading(cells: list[str]) -> bool:
    return len(cells) > 1 and bool(HEADING.search(cells[1])) and not any(map(is_number, cells))


def fit(lists: Lists, announced: int | None, *, rivalled: bool) -> Fit:
    """Bare rows are lists if their later cells name vertices that have rows of their own."""
    heads = {row[0] for row in lists}
    lengths = {len(row) for row in lists}
    ragged, wide = len(lengths) > 1, max(lengths) > 3
    if len(lists) > 2 and by_position(lists):
        return Fit.SURE if ragged or announced == len(lists) else Fit.POSSIBLE
    lists = [[row[0], *(with_weight(cell, heads)[0] for cell in row[1:])] for row in lists]
    later = {cell for row in lists for cell in row[2:]}
    simple = len(heads) == len(lists) > 1 and all(len(set(row)) == len(row) for row in lists)
    if not simple or not later or 2 * len(later & heads) < len(later):
        return Fit.NO
    closed = heads.issuperset(cell for row in lists for cell in row)
    if not closed:
        unlike_edges = ragged or (not any(map(is_number, later)) and lists[0][1] in heads)
        return Fit.POSSIBLE if unlike_edges and not rivalled else Fit.NO
    if not all(map(is_number, later)) or (ragged and (wide or is_mutual(lists))):
        return Fit.SURE
    # The third cell of "0 1 5 / 1 2 / 5" has always been a weight.
    return Fit.POSSIBLE if ragged or wide or is_mutual(lists) else Fit.NO


def read(head: list[Row], rest: Iterator[Row], sheet: Sheet, source: Source) -> Draft:
    source.format = "Adjacency list"
    heads = {cells[0] for _, cells in head}
    if sheet.layout is None and head and is_heading(head[0][1]):  # vertex,neighbours / a,"b c"
        head = [(k, [cells[0], *split(",".join(cells[1:]), heads)]) for k, cells in head[1:]]
    elif sheet.layout is None and len(trimmed(head[0][1])) == 1:
        head = without_titles(head, source)
    lists = [[*filter(None, cells)] for _, cells in head]
    if sheet.layout is None and not is_mutual(lists) and (named := by_position(lists)):
        head = [(line, cells) for (line, _), cells in zip(head, named, strict=True)]
    listing = Listing(source)
    for _, cells in head if sheet.text is None and sheet.layout else ():  # a dictionary's order
        listing.vertex(cells[0])
    for rows in (head, rest):
        for source.line, (name, *others) in rows:
            listing.vertex(name)
            if not any(others) and sheet.layout is None and not name.isdigit():
                listing.add(name, "", "")
            for other in filter(None, others):
                listing.add(name, *with_weight(other, heads))
    return listing.draft(sheet, lists=True)
