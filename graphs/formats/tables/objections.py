"""Why rows are no graph, although they can be cut into edges. Each objection words a refusal."""

import re
from collections.abc import Collection, Iterator
from itertools import groupby, pairwise

from ..numerals import is_entry, is_number, is_weight
from ..plausibility import ABOUT, PARTS, holds_syntax, is_about, syntax_in
from ..values import quote, weight_keys
from .candidate import Candidate
from .cells import shown, trimmed
from .columns import names_both_ends

PLACE = re.compile(r"[^\W\d][^\d]*+-?[\d.]++[ ,;]++-?[\d.]")  # POINT (3 4)
STUCK_WEIGHT = re.compile(r"(.*?)(?: -)? \(?[\d.]++(?: \w++)?\)?")  # Boston 3,  Boston (3 km)
MANY = 3  # rows from which a pattern is no accident


def first_of(c: Candidate) -> str | None:
    if c.layout not in ("edges", "neighbours") or c.is_headed:
        return None
    kinds = (syntax, waste, values, words, two_tables)
    return next((text for kind in kinds for text in kind(c)), None)


def syntax(c: Candidate) -> Iterator[str]:
    """A name holds notation that was not understood."""
    if c.table.sheet.text is not None:
        yield from syntax_in(c.names, c.pairs, c.table.sheet.text)
    if len(c.arcs) >= MANY and c.tails.isdisjoint(c.heads):
        for names in zip(*c.pairs, strict=True):
            if are_edges(names) or 2 * sum(bool(PLACE.match(v)) for v in names) > len(names):
                yield f"Read as edges, the text would have a vertex {quote(names[-1])}."


def are_edges(names: Collection[str]) -> bool:
    """
    >>> are_edges(["a/b", "b/c", "c/a"]), are_edges(["Saint-Malo", "Saint-Denis"])
    (True, False)
    """
    ends = [parts for name in names if len(parts := PARTS.findall(name)) == 2 and name[0] != "("]
    firsts, seconds = ({parts[k] for parts in ends} for k in (0, 1))
    meet = 2 * len(firsts & seconds) > len(firsts)
    return 2 * len(ends) > len(names) and meet and not any(u == v for u, v in ends)


def waste(c: Candidate) -> Iterator[str]:
    """The reading finds no edge, or throws much of the text away."""
    table, weights = c.table, [w for _, _, w in c.arcs if w]
    if not c.arcs and c.layout == "edges":
        line, cells = [*table.rows, *table.top, *table.count_rows][0]
        first = f"Line {line}: {quote(' '.join(cells))}"
        yield f"{first} is neither an edge nor valid graph6, and no edge follows."
    is_typed = table.sheet.separator == " " and not table.top
    is_numbered = not table.top and all(map(is_number, c.names))
    lost = [x for x in c.unused if is_typed or x in c.names or (is_numbered and is_number(x))]
    words = [cell for cell in c.unused if not is_entry(cell)]
    if is_typed and len(words) > 2 and c.names.issuperset(words):  # a b 4 c 8
        yield f"Read as edges, the later names in a row, such as {quote(words[0])}, would be lost."
    if len(lost) > (2 * len(c.arcs) + len(weights) if len(c.arcs) > 1 else len(c.names) > 1):
        yield "Read as edges, most of the text would be thrown away as columns that are not used."
    if (
        c.labels
        and not table.top
        and 2 * sum(holds_syntax(x, c.names) for x in words) > len(c.arcs)
    ):
        yield f"Read as edges, parts such as {quote(words[0])} would be thrown away."
    if (
        len(words) >= len(c.arcs) >= MANY
        and (is_typed or table.top or not weights)
        and 1 in (len(c.heads), is_typed * len(c.tails))
    ):
        hub = min(c.heads, c.tails, key=len)  # 70,interacts with,…  or  von A nach B
        yield f"Every edge would end at {quote(*hub)}, beside unused words."
    if len(weights) > 1 - bool(c.unused) and not table.top and not any(map(is_entry, weights)):
        yield f"The rows have more than two words, and {quote(weights[0])} is no weight."


def values(c: Candidate) -> Iterator[str]:
    """Names are really values, or have values stuck to them."""
    bare = [(u, v) for u, v, w in c.arcs if not w]
    if len(bare) < len(c.arcs) and not any(is_number(x) for *e, w in c.arcs if w for x in e):
        for u, v in bare:  # a b 3 / b 4
            if is_number(v) and not is_number(u):
                yield f"{quote(u)} has the number {quote(v)}, but no second end."
    if not c.arcs or not c.tails.isdisjoint(c.heads):
        return
    first = quote(" ".join(c.pairs[0]))
    stems = [stuck[1] for _, v in bare if (stuck := STUCK_WEIGHT.fullmatch(v))]
    if len(stems) == len(c.arcs) and not c.tails.isdisjoint(stems):
        yield f"In {first}, the weight would become part of a name."
    if len(c.arcs) >= MANY and (numbers := own_numbers(c)) and not is_compact(numbers):
        yield f"Each row has a name and a number, as in {first}, but no edge."


def own_numbers(c: Candidate) -> set[str] | None:
    """The numbers, if each row has only a name of its own and a number: Alby 12 / Brook 70."""
    for names, others in ((c.tails, c.heads), (c.heads, c.tails)):
        is_each_once = len(names) == len(c.arcs) and not any(map(is_number, names))
        if is_each_once and all(map(is_weight, others)) and not any(w for _, _, w in c.arcs):
            return others
    return None


def words(c: Candidate) -> Iterator[str]:
    """Words that describe the graph, or name the fields of records, would become vertices."""
    for u, v in strangers(c) if len(c.arcs) > 1 else c.pairs:
        if (is_about(u) or is_about(v)) and not c.arcs[0][2]:
            yield f"{quote(f'{u} {v}')} speaks of the graph, and is no edge."
    if len(c.table.headings) == 2 == c.table.width and weight_keys(c.table.headings):
        yield "The header must name two columns of vertices, besides any weights."
    alone = [name for name in c.lone if not is_number(name)]
    if len(alone) > 1 and c.arcs and all(map(is_number, c.tails | c.heads)):
        yield f"Read as edges, the numbers would have no tie to {quote(alone[0])}."
    if not c.arcs or not c.tails.isdisjoint(c.heads):
        return
    fields = [*{name.partition(" ")[0] if " " in name else "" for name in c.names}]
    if len(fields) == 2 and (names_both_ends(fields) or all(f.endswith(":") for f in fields)):
        first = quote(" ".join(c.pairs[0]))  # from: a, to: b
        yield f"In {first}, the names of fields would become part of the vertices."
    keys, width = [cells[0] for cells in c.table.cells], c.table.width
    in_turn = 1 < len({*keys}) <= len(keys) / 2 and all(a != b for a, b in pairwise(keys))
    in_columns = 1 < len(keys) <= 3 < width and len(c.arcs) == len(keys) * (width - 1)
    in_columns = in_columns and all(map(is_number, c.heads)) and not any(map(is_number, keys))
    if c.layout == "neighbours" and (in_turn or in_columns):  # s = [1 2 3] / t = [2 3 1]
        named = ", ".join(map(quote, dict.fromkeys(keys[:3])))
        yield f"{named} look like the names of fields or columns, not of vertices."


def strangers(c: Candidate) -> list[tuple[str, str]]:
    """A few pairs with words, apart from edges between letters or numbers: 1 2 / find tour."""
    words = {name for name in c.names if len(name) > 2 and name.isalpha()}
    wordy = [pair for pair in c.pairs if not words.isdisjoint(pair)] if words else []
    others = {name for pair in c.pairs if words.isdisjoint(pair) for name in pair} if words else ()
    is_few = len(words) < len(others) < 2 * (len(c.pairs) - len(wordy))
    is_tied = any(name in others for pair in wordy for name in pair)
    return wordy if is_few and (not is_tied or len(wordy) == 1) else []


def two_tables(c: Candidate) -> Iterator[str]:
    """The rows are not one list of edges."""
    rows = [*map(trimmed, c.table.cells)] if c.layout == "edges" and c.table.is_whole else []
    if 1 < len(rows) <= 3 and min(map(len, rows)) > 3:  # 0 1 2 3 / 1 2 3 0
        tails, heads = ({*row} for row in rows[:2])
        if 2 * len(tails & heads) >= len(tails | heads) and all(map(str.__ne__, *rows[:2])):
            yield "The table seems to have an edge in each column, not in each row."
    shapes = groupby((row for row in rows if len(row) > 1), lambda row: [*map(is_number, row[:4])])
    runs = [run for _, group in shapes if len(run := list(group)) >= MANY]
    if len(runs) == 2:
        described, ends = [row[0] for row in runs[0]], {name for row in runs[1] for name in row[:2]}
        if sorted(described) == sorted(ends) and not {row[1] for row in runs[0]} <= ends:
            yield "The text has two tables: one of the vertices, and one of edges."


def warning(c: Candidate) -> str | None:
    """What falls short of an objection, and earns a note."""
    if (
        c.arcs
        and c.layout == "edges"
        and not c.table.counts
        and c.lone[:1] == trimmed(c.table.cells[0])
        and c.lone[0].isdigit()
    ):
        return f"{shown(c.table.rows[0])} looks like a count, but does not fit the rows below it."
    if not c.arcs or c.is_headed or any(w for _, _, w in c.arcs):
        return None
    first = quote(" ".join(c.pairs[0]))
    if own_numbers(c):
        return f"Each row has a name and a number, as in {first}; both were read as vertices."
    are_phrases = (
        all(len(name) > 1 and name.isalpha() for name in c.names) and not c.tails & c.heads
    )
    is_spaced = c.table.sheet.separator == " " and not c.table.sheet.layout
    if len(c.arcs) == 1 and all(len(PARTS.findall(name)) > 1 for name in c.names):  # a:b, b:c
        return f"The text was read as one edge, between {' and '.join(map(quote, c.pairs[0]))}."
    if are_phrases and is_spaced and 2 * len(c.names) > 3 * len(c.arcs):  # New York / Los Angeles
        return f"{first} was read as an edge, though it could be a name or a phrase."
    for pair in {c.pairs[0], c.pairs[-1]}.intersection(strangers(c)):
        if ABOUT.fullmatch(pair[0]) or c.pieces > 1:
            return f"{quote(' '.join(pair))} is unlike the other rows, but was read as an edge."
    return None


def is_compact(names: Collection[str], share: float = 0.7) -> bool:
    """Could these be the numbers of vertices? Those leave few gaps, unlike coordinates.

    >>> is_compact({"101", "102", "104"}), is_compact({"10", "40", "70"})
    (True, False)
    """
    if not names or not all(re.fullmatch(r"-?\d{1,19}", name) for name in names):
        return False
    numbers = {*map(int, names)}
    return len(numbers) >= share * (max(numbers) - min(numbers) + 1)
