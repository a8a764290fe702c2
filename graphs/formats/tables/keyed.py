"""Lines with a name before a colon or an arrow: "a: b c d", "a -> b, c" or "a: b(3), c(4)"."""

import re
from collections.abc import Container, Iterator
from itertools import islice

from ...errors import InputError
from ..numerals import MEASURE, is_entry
from ..plausibility import Unaccounted
from ..source import Source
from ..values import quote
from . import typed
from .cells import SAMPLE, Row, Rows, Sheet, numbered_lines, sample

HEAD = r'(\s*+)("[^"]*+"|\([^()]*+\)|[^:,;\t"]+?)[ \t]*+'
AFTER_COLON = re.compile(HEAD + r":(?!//)(.*)")
AFTER_ARROW = re.compile(HEAD + r"(?:-+>|=>|[→=|]|--|[-–—](?= |$)|$)(.*)")
WEIGHTED = re.compile(rf"(.*?[^ ]) ?[(\[:=] ?({typed.AMOUNT})[)\]]?")
WEIGHT_AFTER = re.compile(
    rf"\( ?([^(),]++), ?({typed.AMOUNT}) ?\)|(\D.*?) ?[-/,@ ] ?({typed.AMOUNT})"
)
NAME_AND_WEIGHT = re.compile(rf"\b([^\W\d][^,;]{{0,60}}?)[-/@ ]++({typed.AMOUNT})(?:[ ,;]++|$)")
ITEM = re.compile(r"(?:\([^()]*+\)|[^,;])++")
BRACKETED_NAME = re.compile(r"^[^\[{].*\w ?\[\w++\]$")  # Oslo [NO], but no list in brackets
NUMBERED_PAIRS = re.compile(r"\d++(?:\s++\d++,\d++)++\s*+")  # 1  2,30  3,50
NOBODY = {"null", "none", "nil", "-", "∅", "/"}
ROUTE = re.compile(r"(?i)(?:line|route|path|walk|cycle|tour) ")  # Line 1: a, b, c
HEADING = re.compile(r"(?i)neighbou?rs|adjacen|connections")


def sheet(text: str, lines: list[str], style: typed.Style, source: Source) -> Sheet | None:
    notes: list[str] = []
    if all(map(NUMBERED_PAIRS.fullmatch, lines)) and is_mutual(
        [[cell.partition(",")[0] for cell in line.split()] for line in lines]
    ):
        text = re.sub(r"(?m)^\d++", r"\g<0>:", re.sub(r",(\d++)", r"(\1)", text))
        lines = sample(text)
    if has_colons(lines, style):
        text = re.sub(r"; (?=\w++: )", "\n", text) if len(lines) == 1 else text
        return Sheet(rows(text, AFTER_COLON, notes, source), " ", "neighbours", text, notes)
    if style.dashes and has_arrows(lines, style):
        return Sheet(rows(text, AFTER_ARROW, notes, source), " ", "neighbours", text, notes)
    return None


def has_arrows(lines: list[str], style: typed.Style) -> bool:
    """Lists must show themselves: "a -> b -> c" may be a walk, and "a -> b, 3" an edge."""
    entries = [AFTER_ARROW.fullmatch(line[: typed.MAX_EDGE]) for line in lines]
    listed = {entry[2]: entry[3] for entry in entries if entry and entry[3].strip()}
    is_each_once = len(listed) == sum(bool(entry and entry[3].strip()) for entry in entries)
    if not is_each_once or 2 * len(listed) <= len(lines) or not all(entries[1:]):
        return False
    heads = {*listed}
    lists = [[v, *(with_weight(u, ())[0] for u in split(listed[v], heads))] for v in listed]
    if is_mutual(lists):
        return max(map(len, lists)) > 2
    if any(typed.has_link(part, style) for part in listed.values()) or (
        style.words and any(map(typed.WORD_LINK.search, heads))
    ):
        return False
    several = (row for row in lists if len(row) > 2 + is_entry(row[-1]))
    return any("," in listed[row[0]] or heads.issuperset(row) for row in several)


def has_colons(lines: list[str], style: typed.Style) -> bool:
    """Do most lines start with a name and a colon? "a b: 3" and "10:30,11:00" are edges."""
    entries = [entry for line in lines if ":" in line and (entry := AFTER_COLON.fullmatch(line))]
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


def rows(text: str, pattern: re.Pattern[str], notes: list[str], source: Source) -> Iterator[Row]:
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
        if not line.strip(" \t,;"):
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
            notes.append("The text above the first list was skipped as a title.")
        elif line not in seen:
            raise InputError(f"Expected a vertex and a list of its neighbours, not {quote(line)}.")


def shared_prefix(heads: set[str], lists: list[str]) -> str:
    """The word before each name in "Vertex 0: 1 2", which the neighbours go without."""
    prefixes = {head.rpartition(" ")[0] for head in heads}
    prefix = prefixes.pop() if len(prefixes) == 1 else ""
    return prefix + " " if prefix and not any(prefix in text for text in lists) else ""


def split(text: str, heads: set[str]) -> list[str]:
    """Spaces separate the neighbours only where no commas or arrows do."""
    text = re.sub("-+>|→", ",", typed.COMMENT.sub(r"\1", text)).strip(" \t,;")
    text = text if BRACKETED_NAME.search(text) else text.strip(" \t[]{},;")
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


def is_mutual(lists: Rows) -> bool:
    """Has each vertex one list, which names exactly those whose lists name it?"""
    arcs = [(row[0], other) for row in lists for other in row[1:]]
    distinct = len({row[0] for row in lists}) == len(lists) and len(set(arcs)) == len(arcs) > 0
    return distinct and {(v, u) for u, v in arcs if u != v} == set(arcs)
