"""Lines with a name before a colon or an arrow: "a: b c d", "a -> b, c" or "a: b(3), c(4)"."""

import re
from collections.abc import Container, Iterator
from itertools import islice

from ...errors import InputError
from ..numerals import MEASURE, is_entry
from ..plausibility import Unaccounted, is_about
from ..source import Source
from ..values import quote
from . import typed
from .cells import SAMPLE, Row, Rows, Sheet, numbered_lines

HEAD = r'(\s*+)("[^"]*+"|\([^()]*+\)|[^:,;\t"]+?)[ \t]*+'
AFTER_COLON = re.compile(HEAD + r":(?!//)(.*)")
AFTER_ARROW = re.compile(HEAD + r"(?:-+>|=>|[→=|]|--|[-–—](?= |$)|$)(.*)")
WEIGHTED = re.compile(rf"(.*?[^ ]) ?[(\[:=] ?({typed.AMOUNT})[)\]]?")
WEIGHT_AFTER = re.compile(
    rf"\( ?([^(),]++), ?({typed.AMOUNT}) ?\)|(\D.*?|\d++(?=,)) ?[-/,@ ] ?({typed.AMOUNT})"
)
NAME_AND_WEIGHT = re.compile(rf"\b(\w[^,;]{{0,60}}?)[-/@ ]++({typed.AMOUNT})(?:[ ,;]++|$)")
ITEM = re.compile(r"(?:\([^()]*+\)|[^,;])++")
MAX_NOTES = 3  # on skipped lines
NOBODY = {"null", "none", "nil", "-", "∅", "/"}
ROUTE = re.compile(r"(?i)(?:line|route|path|walk|cycle|tour) ")  # Line 1: a, b, c
HEADING = re.compile(r"(?i)neighbou?rs|adjacen|connections")
REMARK = re.compile(rf"{HEADING.pattern}|distances|(?-i:^END$)")


def sheet(text: str, lines: list[str], style: typed.Style, source: Source) -> Sheet | None:
    notes: list[str] = []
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
    lists = [entry[3].strip() for entry in entries]
    heads = {entry[2].strip('"') for entry in entries}
    prefix = shared_prefix(heads, lists)
    if ROUTE.fullmatch(prefix) and not source.options.layout:
        raise Unaccounted(
            f"Each {quote(prefix.strip())} may be a route, and no vertex. "
            "Join the stops of a route with dashes: a-b-c."
        )
    heads = {head.removeprefix(prefix) for head in heads}
    nested = sum(not entry[1] and not entry[3].strip() for entry in entries) > 1  # as in YAML
    cut = in_pairs if are_pairs(lists, heads) else split
    named = ",".join(listed[:2000] for listed in lists)
    owner = ""
    for source.line, line in numbered_lines(text):
        entry = pattern.fullmatch(line)
        name = entry[2].strip('"').removeprefix(prefix) if entry else line.strip(" \t,;")
        is_alone = not (entry and entry[3].strip())
        is_remark = is_alone and (is_about(name) or REMARK.search(name)) and name not in named
        if nested and owner and line[0].isspace():
            yield source.line, [owner, *split(line, heads)]
        elif entry and not is_remark:
            owner = name
            yield source.line, [owner, *cut(entry[3], heads)]
        elif name and owner and not is_remark:
            raise InputError(f"Expected a vertex and a list of its neighbours, not {quote(line)}.")
        elif name and len(notes) < MAX_NOTES:
            notes.append(f"Line {source.line}, {quote(name)}, was skipped as a title or a remark.")


def are_pairs(lists: list[str], heads: set[str]) -> bool:
    """Does a weight follow each name? Between numbers, only commas can show that: 2 30, 3 50."""
    pairs = NAME_AND_WEIGHT.findall(",".join(text[:200] for text in lists))
    if any(name.isdigit() for name, _ in pairs):
        return any(re.match(r"\w++ [\d.]++, \w++ \d", text) for text in lists)
    return any(name in heads for name, _ in pairs) and heads.isdisjoint(w for _, w in pairs)


def in_pairs(text: str, heads: set[str]) -> list[str]:
    """
    >>> in_pairs("b 4 c 8", set()), in_pairs("2 30, 3 50", set())
    (['b(4)', 'c(8)'], ['2(30)', '3(50)'])
    """
    if len(text) > 50_000 or NAME_AND_WEIGHT.sub("", text).strip():
        return split(text, heads)
    return [f"{name}({w})" for name, w in NAME_AND_WEIGHT.findall(text)]


def shared_prefix(heads: set[str], lists: list[str]) -> str:
    """The word before each name in "Vertex 0: 1 2", which the neighbours go without."""
    prefixes = {head.rpartition(" ")[0] for head in heads}
    prefix = prefixes.pop() if len(prefixes) == 1 else ""
    return prefix + " " if prefix and not any(prefix in text for text in lists) else ""


def split(text: str, heads: set[str]) -> list[str]:
    """Spaces separate the neighbours only where no commas or arrows do."""
    text = re.sub("-+>|→", ",", typed.COMMENT.sub(r"\1", text)).strip(" \t,;")
    text = text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "{}") else text
    items = [item.strip() for item in ITEM.findall(text)]
    is_one = len(items) == 1 and with_weight(text, heads)[0] in heads and not is_listed(text, heads)
    is_name = any(" " in head for head in heads) and heads.isdisjoint(text.split())  # New York
    is_one = is_one or (is_name and not re.search(r"\d", text)) or bool(MEASURE.fullmatch(text))
    if re.search("(?:^| )[\"']", text) or (len(items) == 1 and not is_one):
        items = typed.words(re.sub(r"(?<=\w) \((?![^()]*,)", "(", text).replace(": ", ":"))
    ended = items and items[-1].lower() in NOBODY and items[-1] not in heads  # 1 -> 4 -> NULL
    return items[:-1] if ended and (items[-1] != "-" or len(items) == 1) else items


def is_listed(text: str, heads: set[str]) -> bool:
    """In "1: Depot 2", the last number is a neighbour. In "a: b 3" it is a weight."""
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
