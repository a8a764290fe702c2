"""Edges as people type them: "a b 3", "a-b-c", "A to B: 12 km", "AB = 12, BC = 7"."""

import re
from dataclasses import dataclass
from itertools import pairwise

from ..limits import check_pairs
from ..numerals import UNIT, is_entry, is_number, is_weight
from ..values import weight_keys

Cells = list[str]

MAX_EDGE = 500  # characters

AMOUNT = rf"[$€£]?[-+−]?\.?\d[\d.]*+(?:,\d++)?(?:[eE][-+]?\d++)?(?: ?{UNIT}\b| ?[$€£])?"
SAYS_WEIGHT = r"(?i:w=|(?:is|with|has|takes|of|weight|costs?|dist|distance|length)[\s:=]++){0,3}"
WEIGHTED = re.compile(rf"(.*?[^\s,;:=(\[>-])([\s,;:=(\[]++{SAYS_WEIGHT})({AMOUNT})[)\]]?")
LINK = re.compile(
    r"<?-{2,3}>?|<?->|<-|<?==?>|[–—→↔⟶⟷⇄⇔]|\\\[UndirectedEdge\]|(?<= )[-~](?= )|(?<=\w)~(?=\w)"
)
WORD_LINK = re.compile(r"(?<=\S) (?:to|To|TO|and) (?=\S)")
HYPHEN = re.compile(r"(?<=[^\s,;:=(-])- ?(?=[^\s,;:=-])|(?<=\w) -(?![\d.])")
LABELLED = re.compile(  # a --12-- b,  a -(12)-> b,  a ---|12| b
    rf"([^-<]+?)(?: ?<?-++>?[(\[|]({AMOUNT})[)\]|]-*+>? ?| <?-++({AMOUNT})-++>? )([^-]++)"
)
LEAD = re.compile(
    r"(?i)(?:edge|road|link|e) ?\d*+ ?[:=] *+"
    r"|(?:[a-z]++ ){0,3}?(?:from|between) (?![-<–—→↔])"
)
NAME = re.compile(
    r""""([^"]++)" | '([^']++)'
    | ( \([^()]*+\) | [^\s,;:=|"]++
        (?:[ ]\w[^\s,;:=|"]*+ | [ ]\([^()\d]*+\) | [ ]\[[\w ]++\] | [ ]&){0,4} )""",
    re.VERBOSE,
)
ITEM = re.compile(r'(?:"[^"]*+"|\([^()]*+\)|(?<=[ :=]\d),\d++(?![\w -]*+-)|[^,;])++')
NEXT_EDGE = re.compile(r"\s++(?=\w++(?:<?--?>?|[–—→↔])\w)")
SPACED_LINK = re.compile(r" (?:<?--?>?|[–—→↔]) (?![\d.]++(?: |$))")  # A-1 -- B-2
PROPER = re.compile(r"\S++|[^\sa-z]\S*+(?: \S++)*? [^\sa-z]\S*+")  # Rio de Janeiro, but no prose
LETTERS = re.compile(
    rf"(?:\||[a-z]\()?([A-Za-z]\d*+)([A-Za-z]\d*+)\b[|)]?"  # AB,  |AB|  or  w(AB)
    rf"(?:[ \t,;:=(]++(?:[-–—] )?({AMOUNT})\)?)?[\s,;.]*+"
)

PLAIN = re.compile(r"""[^"'“,;:=({#%–—→↔⟶⟷⇄⇔~<\\-]*+""")  # a line on which only spaces separate
SIMPLE = re.compile(  # the commonest lines, for speed
    rf" *+(\w++)(?<!\d[eE])(?: *+-[->] *+|-| - )(\w++)(?:(?: ++|: | = )([\d.]++(?: {UNIT})?))?;?"
)
SPACED = re.compile(  # New York -- Boston: 3
    rf"(?!From )([A-Z]\w*+(?: [A-Z\d]\w*+){{0,3}}) [-–]-?>? ([A-Z]\w*+(?: [A-Z\d]\w*+){{0,3}})"
    rf"(?:: | = )([\d.]++(?: {UNIT})?)"
)
WORD = re.compile(
    r""""((?:[^"]|"")*+)"|“([^“”]*+)”|'([^']*+)'(?![^\s,;])|((?:\([^()]{0,99}+\)|[^\s,;])++)"""
)
COMMENT = re.compile(r"""("[^"]*+")|(?<=\s)(?:[#%]|//).*""")
ATTRIBUTE = re.compile(r"""['"](\w++)['"]: *+(?:np\.\w++\()?([^,})]++)""")


@dataclass(frozen=True)
class Style:
    """What a line alone cannot tell, and the lines of a text can together."""

    dashes: bool = True  # join names, where in a matrix they would be entries
    words: bool = False  # "to" and "and" join names
    spaces: bool = False  # may stand in names that a hyphen joins:  New York-Boston
    twos: bool = False  # "a-b b-c" is two edges, where "Saint-Malo Saint-Denis" is one
    stops: bool = False  # lines end in a full stop, which is no part of a name
    tails: frozenset[str] = frozenset()  # names that end in a number:  Gate 2 - Exit


def style_of(lines: list[str]) -> Style:
    if dashes_are_entries(lines):
        return Style(dashes=False)
    twos = [two for line in lines if (two := re.fullmatch(r"(\w+-\w+)[\s,;]+(\w+-\w+),?", line))]
    pairs = [word.split("-") for two in twos for word in two.groups()]
    tails, heads = {u for u, _ in pairs}, {v for _, v in pairs}
    linked_up = bool(tails & heads) or all(len(name) == 1 for name in tails | heads)
    others = [line for line in lines if not WORD_LINK.search(line)]
    is_table = len({len(line.split()) for line in lines}) == 1  # then TO is a name: DE TO 3
    is_column = is_table and any(line[-1].isdigit() for line in others)
    return Style(
        words=2 * len(others) < len(lines) and not is_column,
        spaces=all("-" in line for line in lines[1:]) and any(map(SIMPLE.fullmatch, lines)),
        twos=linked_up and len({*map(tuple, pairs)}) == len(pairs),
        stops=2 * sum(line.endswith(".") for line in lines) > len(lines),
        tails=frozenset(LINK.split(line, 1)[0].strip() for line in lines),
    )


def dashes_are_entries(lines: list[str]) -> bool:
    """Do lone dashes stand for "no edge" in the rows of a matrix? Not in "1 - 2 - 3"."""
    rows = [row for line in lines if len(row := line.split()) > 1]
    top, *body = rows or [[]]
    if len(body) > 1 and [row[0] for row in body] in (top, top[:-1]):  # A B C / A - 3 4 / B - 6
        return all(is_entry(cell) for row in body for cell in row[1:])
    numeric = [row for row in rows if all(map(is_entry, row[1:]))]
    odd = (cell for row in numeric for cell in [*row[::2], *row[-1:]])  # where no link stands
    return 2 * len(numeric) >= len(rows) and not {*"-–—"}.isdisjoint(odd)


def split(line: str, style: Style) -> list[Cells]:
    """The rows that one typed line stands for.

    >>> split("a-b-c # far", Style()), split("a b {'weight': 4}", Style())
    ([['a', 'b'], ['b', 'c']], [['a', 'b', '4']])
    """
    dashed = line.replace(" to ", " - ", 1) if style.words else line
    if style.dashes and (simple := SIMPLE.fullmatch(dashed) or SPACED.fullmatch(dashed)):
        return [[*filter(None, simple.groups())]]
    if not style.words and PLAIN.fullmatch(line):
        return [with_units(line.split())]
    line = COMMENT.sub(r"\1", line).strip().rstrip(";")
    if line.endswith("}") and len(ends := words(line.partition(" {")[0])) == 2:  # networkx's
        attributes = dict(ATTRIBUTE.findall(line))
        return [ends + [attributes[key].strip() for key in weight_keys(attributes)[:1]]]
    if edges := linked(line, style):
        return edges
    weighted = WEIGHTED.fullmatch(line) if len(line) < MAX_EDGE else None
    ends = words(weighted[1]) if weighted and is_balanced(weighted[1]) else []
    if weighted and len(ends) == 2:
        return [[*ends, weighted[3]]]  # a b: 3,  a, b = 3,  a b (3)
    return [with_units(words(line))]


def words(line: str) -> Cells:
    """Split at spaces, commas and semicolons, but not in quotes, parentheses or numbers.

    >>> words('"New York" (0, 1), 3'), words("a b 0,5")
    (['New York', '(0, 1)', '3'], ['a', 'b', '0,5'])
    """
    if "," in line and has_decimal_commas(line):
        line = line.replace(",", "\0")
    found = ("".join(parts).replace('""', '"').replace("\0", ",") for parts in WORD.findall(line))
    return [word.strip() for word in found]


def is_balanced(text: str) -> bool:
    return text.count("(") == text.count(")")


def with_units(cells: Cells) -> Cells:
    """The last two words of "a b 12 km" are one cell."""
    if len(cells) == 4 and is_weight(measure := " ".join(cells[2:])) and cells[3].isalpha():
        return [*cells[:2], measure]
    return cells


def has_decimal_commas(line: str) -> bool:
    """Is every comma part of a number that spaces set apart?"""
    spaced = line.split()
    return len(spaced) > 1 and all(
        is_number(w) and "," not in w[0] + w[-1] for w in spaced if "," in w
    )


def linked(line: str, style: Style) -> list[Cells] | None:
    """The edges of a line whose names are joined by dashes, arrows or words, if all of it is that.

    >>> linked("New York -- Boston: 2, Boston -> Erie (4 km)", Style())
    [['New York', 'Boston', '2'], ['Boston', 'Erie', '4 km']]
    """
    if not style.dashes or not has_link(line[:MAX_EDGE], style):
        return None
    check_pairs(line.count("-") // 2)
    items: list[str] = []
    for item in ITEM.findall(line.strip().removesuffix("." if style.stops else "")):
        if items and WEIGHTED.fullmatch("x," + item.strip()[:50]) and not has_link(item, style):
            items[-1] += "," + item  # a-b, 3
        elif item.strip():
            run = NEXT_EDGE.split(item.strip().removeprefix("and "))
            in_a_row = NEXT_EDGE.match(" " + run[0]) and not SPACED_LINK.search(item)
            items += run if in_a_row else [" ".join(run)]
    chains = [chain(item, style) for item in items]
    edges = [edge for found in chains for edge in found]
    widths = [*map(len, edges)]
    are_names = widths == [2, 3] or (2 in widths and not style.twos)  # A-1 B-2 7
    is_one_edge = are_names and len(items) == 2 and not LINK.search(line)
    return edges if all(chains) and not is_one_edge else None


def has_link(text: str, style: Style) -> bool:
    return bool(
        LINK.search(text) or HYPHEN.search(text) or (style.words and WORD_LINK.search(text))
    )


def chain(item: str, style: Style) -> list[Cells]:
    """One edge with or without a weight, or a walk such as "a-b-c". Nothing if it is neither."""
    if simple := SIMPLE.fullmatch(item):
        return [[*filter(None, simple.groups())]]
    if labelled := LABELLED.fullmatch(item[:MAX_EDGE]):
        return [[labelled[1].strip(), labelled[4].strip(), labelled[2] or labelled[3]]]
    if (lead := LEAD.match(item)) and has_link(item[lead.end() :], style):
        item = item[lead.end() :]
    weighted = WEIGHTED.fullmatch(item) if len(item) < MAX_EDGE else None
    ends = joined_names(weighted[1], style) if weighted and is_balanced(weighted[1]) else []
    if weighted and len(ends) == 2:
        is_name = ends[1] + item[weighted.start(2) :] in style.tails  # Gate 1 - Gate 2
        if not is_name and (weighted[2].strip(" ") or not re.search(r" \d+$", ends[0])):
            return [[*ends, weighted[3]]]
    names = joined_names(item, style)
    amounts = [name for name in names if is_weight(name)]
    if len(names) == 3 and len(amounts) == 1 and amounts != names[:1]:  # a - b - 3,  a - 3 - b
        return [[*(name for name in names if name not in amounts), *amounts]]
    ends_in_weight = len(names) > 2 and WEIGHTED.fullmatch(names[-1])
    if (ends_in_weight and not WEIGHTED.fullmatch(names[0])) or 0 < len(amounts) < len(names) - 2:
        return []  # a - b - c 5,  a - b - 3 - red
    return [*map(list, pairwise(names))]


def joined_names(text: str, style: Style) -> Cells:
    parts = LINK.split(text)
    unjoined = len(parts) == 1 or (len(parts) == 2 and is_weight(parts[1].strip()))
    if unjoined and style.words and WORD_LINK.search(parts[0]):  # a to b - 3
        parts[:1] = WORD_LINK.split(parts[0], 1)
        if not all(map(PROPER.fullmatch, map(str.strip, parts[:2]))):
            return []
    if len(parts) == 1 and not re.search(r"\d[eE]-\d", text):
        parts = HYPHEN.split(text)
        if not style.spaces and any(" " in part.strip() and part[0] != "(" for part in parts):
            return []
    names = [NAME.fullmatch(part.strip()) for part in parts]
    return ["".join(name.groups("")) for name in names if name] if all(names) else []


def letter_pairs(lines: list[str]) -> list[list[Cells]] | None:
    """The edges on each line of a textbook's "AB = 12, BC = 7" or "v1v2, v2v3".

    They are not names, such as "WA OR", if none comes twice, their letters do, and they do not
    stand two to a line.

    >>> letter_pairs(["AB 12", "BC 7"]), letter_pairs(["WA OR", "CA AZ"])
    ([[['A', 'B', '12']], [['B', 'C', '7']]], None)
    """
    if any(LETTERS.sub("", line.strip()) for line in lines):
        return None
    found = [[[*filter(None, edge)] for edge in LETTERS.findall(line)] for line in lines]
    edges = [edge for on_line in found for edge in on_line]
    letters = [letter for edge in edges for letter in edge[:2]]
    alike = len({len(edge) for edge in edges}) == 1 and len({*map(str.isupper, letters)}) == 1
    distinct = len({(u, v) for u, v, *_ in edges}) == len(edges)
    if not alike or not distinct:
        return None
    weighted = len(edges[0]) == 3
    in_twos = all(len(on_line) == 2 for on_line in found)
    return found if weighted or (len(set(letters)) < len(letters) and not in_twos) else None
