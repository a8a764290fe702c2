"""The rule for text without a grammar of its own: a reading must account for the whole input.

Almost any text can be cut into pairs of words. It is a graph only if no syntax is left inside the
names, little is thrown away, and the result is something that a person might have typed.
"""

import re
from collections.abc import Collection, Sequence
from itertools import groupby, pairwise

from ..errors import InputError
from .numerals import is_number, is_weight
from .values import quote

Pair = tuple[str, str]

SYNTAX = re.compile(
    r"""\A[!-/:-@\[-`{-~–—→↔…]++\Z  # nothing but punctuation:  =  ->  ...
    | \A[\\:,;|] | [:,;=|\\]\Z      # a command, or a separator that stayed:  \draw  a:
    | \w[ ]?(?:=|--|->|<-|=>|\|)    # two things joined:  AB=12  a->b
    | [)\]][ ]?=                    # an equation:  d(a,b)=3
    | :[ ]\w++\(\d                  # the start of a list:  a: b(3)
    | \A[-*+>][ ]                   # a bullet
    | ->|--[ ]?\w
    | ',[ ]|':[ ]                   # a piece of a literal""",
    re.VERBOSE,
)
BRACKETS = re.compile(r'\([^()]*+\)|\[[^\[\]]*+\]|\{[^{}]*+\}|"[^"]*+"')
PARTS = re.compile(r"[^\W_]++(?:\.\d++)?")
PLACE = re.compile(r"[^\W\d][^\d]*+-?[\d.]++[ ,;]++-?[\d.]")
STUCK_WEIGHT = re.compile(r"(.*?)(?: -)? \(?[\d.]++(?: \w++)?\)?")  # Boston 3,  Boston (3 km)
TERMINAL = re.compile("(?i:start|begin|source|target|goal|end|stop)")  # may well name a vertex
ABOUT = re.compile(  # words that speak of a graph
    r"(?i)(?:(?:di)?graph|node|vertex|vertice|edge|weight|citie|road|matrix|cycle|path|grid|tree"
    r"|complete|wheel|(?:hyper)?cube|(?:un)?directed|done|eof|input|output|answer|total|example"
    rf"|case|test|tour|matching|{TERMINAL.pattern})s?:?"
)
PIECEMEAL = 3  # rows from which a pattern is no accident


class Unaccounted(InputError):
    """The text is not in the form that it was tried as, nor in any other that is read."""


def check_names(names: Collection[str], pairs: Collection[Pair], text: str) -> None:
    """No name may hold syntax, unless it is in quotes or stands at both ends of edges."""
    tails, heads = {u for u, _ in pairs}, {v for _, v in pairs}
    for name in names:
        is_stray = not name[:1].isalnum() and name not in tails and name not in heads  # @startuml
        if not is_stray and (not holds_syntax(name, names) or (name in tails and name in heads)):
            continue
        if f'"{name}"' not in text and f"'{name}'" not in text:
            raise Unaccounted(
                f"Read as edges, the text would have a vertex named {quote(name)}. "
                "If that is a name, put it in quotes."
            )


def holds_syntax(name: str, names: Collection[str]) -> bool:
    """
    >>> names = ["a", "b", "Paris"]
    >>> [holds_syntax(name, names) for name in ["=", "[(a", "a/b", "a[Alby]", "b(3)"]]
    [True, True, True, True, True]
    >>> [holds_syntax(name, names) for name in ["C++", "a'", "(0, 1)", "Paris (TX)", "a_b"]]
    [False, False, False, False, False]
    """
    if name.isalnum():
        return False
    if SYNTAX.search(name) or re.search(r'[()\[\]{}"]', BRACKETS.sub("", BRACKETS.sub("", name))):
        return True
    if is_number(name) or "_" in name:
        return False
    parts = PARTS.findall(name)
    is_list = len(parts) > 1 and all(part in names for part in parts)
    # Another name with marks on it:  b(3),  a[Alby],  *a*
    stem = re.match(r"(\w++)(?:[(（:]| ?[\[{])", name) or re.fullmatch(r"\W++(\w++)\W++", name)
    return is_list or bool(stem and stem[1] in names) or bool(re.fullmatch(r"\{.*\}", name))


def check_used(kept: int, dropped: int, what: str) -> None:
    """Most of the text must end up in the graph."""
    if dropped > kept:
        raise Unaccounted(f"Read as edges, most of the text would be thrown away as {what}.")


def is_about(word: str) -> bool:
    return bool(ABOUT.fullmatch(word)) and not TERMINAL.fullmatch(word)


def is_remark(cells: Sequence[str], width: int, names: Collection[str]) -> bool:
    """Is a row unlike the edges, which have this width and these ends, and does it speak of them?

    >>> [is_remark(row.split(), 3, {"a", "b"}) for row in ["END", "start a", "z a", "start a 4"]]
    [True, True, False, False]
    """
    unlike = len(cells) < width or not all(map(is_weight, cells[2:3]))
    return unlike and bool(ABOUT.fullmatch(cells[0])) and cells[0] not in names


def is_closing(cells: Sequence[str]) -> bool:
    """The line that ends a contest's input: "0 0" or "-1 -1 -1"."""
    return list(cells) == ["-1"] or (len(cells) > 1 and {*cells} in ({"0"}, {"-1"}))


def check_kinds(pairs: Sequence[Pair], bare: Sequence[Pair], lone: Collection[str]) -> None:
    """Where the edges join words, a number is no end; where they join numbers, words are no part.

    `bare` are the pairs without a weight, as in "a b 3 / b 4", and `lone` names stand alone.
    """
    ends = {name for pair in {*pairs} - {*bare} for name in pair}
    for u, v in bare if ends and not any(map(is_number, ends)) else ():
        if is_number(v) and not is_number(u):
            raise Unaccounted(f"{quote(u)} has the number {quote(v)}, but no second end.")
    words = [name for name in lone if not is_number(name)]
    if len(words) > 1 and pairs and all(is_number(name) for pair in pairs for name in pair):
        raise Unaccounted(f"Read as edges, the numbers would have no tie to {quote(words[0])}.")


def check_plausible(pairs: Sequence[Pair], *, weighted: bool, spaced: bool) -> str | None:
    """Where no name stands at both ends of edges, nothing shows that the columns are vertices.

    A bipartite graph is written so, but so is any list of things and what is known of them.
    Where it may be either, the result is a note. `spaced` rows have only spaces between the ends.
    """
    tails, heads = [u for u, _ in pairs], [v for _, v in pairs]
    if not pairs or not set(tails).isdisjoint(heads):
        return None if weighted else check_strangers(pairs)
    first, many = quote(" ".join(pairs[0])), len(pairs) >= PIECEMEAL
    if len(pairs) == 1 and not weighted and any(map(is_about, pairs[0])):  # Petersen graph
        raise Unaccounted(f"{first} speaks of a graph, but lists no edge.")
    labels = {"".join(name.partition(": ")[:2]) for name in [*tails, *heads]}
    if len(labels) == 2 and all(label.endswith(": ") for label in labels):  # from: a, to: b
        raise Unaccounted(f"In {first}, the names of fields would become part of the vertices.")
    stems = [stuck[1] for name in heads if (stuck := STUCK_WEIGHT.fullmatch(name))]
    if len(stems) == len(heads) and not weighted and not set(tails).isdisjoint(stems):
        raise Unaccounted(f"In {first}, the weight would become part of a name.")
    for names, others in ((tails, heads), (heads, tails)):
        if many and (are_edges(names) or are_places(names)):
            raise Unaccounted(f"Read as edges, the text would have a vertex {quote(names[-1])}.")
        each_once = len(set(names)) == len(names) and not any(map(is_number, names))
        if each_once and not weighted and all(map(is_weight, others)):
            if many and not is_compact(others):  # Alby 12 / Brook 70 / Cove 33
                raise Unaccounted(f"Each row has a name and a number, as in {first}, but no edge.")
            return f"Each row has a name and a number, as in {first}; both were read as vertices."
    words = {*tails, *heads}  # New York / Los Angeles
    are_phrases = 2 * len(words) > 3 * len(pairs) and all(len(w) > 1 and w.isalpha() for w in words)
    if are_phrases and spaced and not weighted:
        return f"{first} was read as an edge, though it could be a name or a phrase."
    return None


def check_strangers(pairs: Sequence[Pair]) -> str | None:
    """A few words among letters or numbers may be about the graph: "1 2 / 2 3 / find tour"."""
    words = {name for pair in pairs for name in pair if len(name) > 2 and name.isalpha()}
    ends = [name for pair in pairs if words.isdisjoint(pair) for name in pair]
    labels = set(ends)
    if not 0 < len(words) < len(labels) < len(ends):
        return None
    wordy = [pair for pair in pairs if not words.isdisjoint(pair)]
    apart = all(map(labels.isdisjoint, wordy))
    for pair in wordy:
        shown, telling = quote(" ".join(pair)), ABOUT.fullmatch(pair[0])
        if apart and any(map(is_about, pair)):
            raise Unaccounted(f"{shown} speaks of the graph, and is no edge.")
        if len(wordy) == 1 and pair in (pairs[0], pairs[-1]) and (apart or telling):
            return f"{shown} is unlike the other rows, but was read as an edge."
    return None


def are_edges(names: Sequence[str]) -> bool:
    """
    >>> are_edges(["a/b", "b/c", "c/a"]), are_edges(["Saint-Malo", "Saint-Denis"])
    (True, False)
    """
    ends = [parts for name in names if len(parts := PARTS.findall(name)) == 2 and name[0] != "("]
    firsts, seconds = ({parts[k] for parts in ends} for k in (0, 1))
    meet = 2 * len(firsts & seconds) > len(firsts)
    return 2 * len(ends) > len(names) and meet and not any(u == v for u, v in ends)


def are_places(names: Sequence[str]) -> bool:
    """Words around two numbers, as in "POINT (3 4)". A bare "(3, 4)" may be a vertex of a grid."""
    return 2 * sum(bool(PLACE.match(name)) for name in names) > len(names)


def check_fields(lists: Sequence[Sequence[str]]) -> None:
    """The words before a colon may be the fields of records, or the names of columns."""
    keys = [row[0] for row in lists]
    period = len(set(keys))
    in_turn = 1 < period <= len(keys) / 2 and all(a != b for a, b in pairwise(keys))  # from: to:
    entries = [cell for row in lists for cell in row[1:]]
    level = len({*map(len, lists)}) == 1 and len(lists[0]) > max(PIECEMEAL, len(lists))
    # s = [1 2 3] / t = [2 3 1]
    in_columns = level and 1 < len(keys) <= 3 and all(map(is_number, entries))
    in_columns = in_columns and not any(map(is_number, keys))
    if set(keys).isdisjoint(entries) and (in_turn or in_columns):
        named = ", ".join(map(quote, dict.fromkeys(keys[:3])))
        raise Unaccounted(f"{named} look like the names of fields or columns, not of vertices.")


def check_one_table(rows: Sequence[Sequence[str]]) -> None:
    """Rows of one shape and then of another are two tables, such as points and then edges."""
    if 1 < len(rows) <= 3 and min(map(len, rows)) > 3:  # 0 1 2 3 / 1 2 3 0
        tails, heads = ({*row} for row in rows[:2])
        if 2 * len(tails & heads) >= len(tails | heads) and all(map(str.__ne__, *rows[:2])):
            raise Unaccounted("The table seems to have an edge in each column, not in each row.")
    shapes = groupby((row for row in rows if len(row) > 1), lambda row: [*map(is_number, row)])
    runs = [run for _, group in shapes if len(run := list(group)) >= PIECEMEAL]
    if len(runs) == 2:
        described, ends = [row[0] for row in runs[0]], {name for row in runs[1] for name in row[:2]}
        is_edges = {row[1] for row in runs[0]} <= {*described}
        if sorted(described) == sorted(ends) and not is_edges:
            raise Unaccounted("The text has two tables: one of the vertices, and one of edges.")


def is_compact(names: Collection[str]) -> bool:
    """Could these be the numbers of vertices? They leave few gaps, as coordinates would.

    >>> is_compact({"101", "102", "104"}), is_compact({"10", "40", "70"})
    (True, False)
    """
    if not names or not all(re.fullmatch(r"-?\d{1,19}", name) for name in names):
        return False
    numbers = {*map(int, names)}
    return len(numbers) >= 0.7 * (max(numbers) - min(numbers) + 1)
