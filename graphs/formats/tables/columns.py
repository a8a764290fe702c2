"""The columns of an edge list: whether they have headings, and which hold ends and weights."""

import re
from itertools import combinations
from typing import NamedTuple

from ...errors import InputError
from ..numerals import is_entry, is_number, is_weight
from ..plausibility import Unaccounted, check_used, holds_syntax
from ..source import Options, Source
from ..values import quote, weight_keys

Rows = list[list[str]]

TAILS = (
    "source",
    "from",
    "src",
    "tail",
    "origin",
    "start",
    "von",
    "de",
    "desde",
    "da",
    "od",
    "origen",
    "origem",
)
HEADS = (
    "target",
    "to",
    "dst",
    "dest",
    "destination",
    "head",
    "end",
    "nach",
    "vers",
    "hasta",
    "do",
    "destino",
)
FILLER = re.compile(r"node|vertex|city|name|id$|[\W_]")  # "FromNodeId" says "from"
SERIALS = ("", "id", "index", "no", "nr", "row", "unnamed0", "edge", "edgeid")
NOT_WEIGHTS = (*SERIALS, "year", "date", "timestamp", "label", "type", "key", "group", "color")


class Columns(NamedTuple):
    tail: int
    head: int
    weight: int | None
    weight_name: str


def word(heading: str) -> str:
    return re.sub(r"[\W_]", "", heading[:100].lower())


def end_columns(headings: list[str]) -> tuple[int, int] | None:
    """The columns headed like "source" and "target". An exact word beats "source_id"."""
    for simplify in (word, lambda heading: FILLER.sub("", word(heading))):
        words = [simplify(heading) for heading in headings[:100]]
        tail, head = ([words.index(w) for w in known if w in words] for known in (TAILS, HEADS))
        if tail and head:
            return tail[0], head[0]
    return None


def names_both_ends(cells: list[str]) -> bool:
    return end_columns(cells) is not None and not any(map(is_number, cells))


def is_header(first: list[str], others: Rows) -> bool:
    """Is the first row unlike the others? Rows that share a name with others are edges."""
    if names_both_ends(first):
        return True
    if len(first) > 2 and not first[0] and first[1] and first[2]:  # over R's row numbers
        return True
    names = {cell for cells in others for cell in cells[:2]}
    if names.intersection(first[:2]) or any(map(is_number, first)):
        return False
    if weight_keys(first[2:]):
        return True
    if not others:
        return False
    for k, cell in enumerate(first[:100]):
        column = [cells[k] for cells in others if k < len(cells) and cells[k]]
        enough = len(column) > (k < 2)  # one row says little about the names
        if enough and not is_entry(cell) and all(map(is_entry, column)):
            return True
    return is_foreign(first[:2], names)


def is_foreign(words: list[str], names: set[str]) -> bool:
    """Words above numbers, long words above short names, or "node1, node2" above other names."""
    lengths = [*map(len, words)]
    if all(map(is_number, names)) or (min(lengths) > 1 and max(lengths) > 2 * max(map(len, names))):
        return True
    stems = {re.sub(r"(1|2|(?<=[a-z]{3})[ab])$", "", word(text)) for text in words}
    paired = len(words) == 2 and len(stems) == 1 and stems != {word(words[0])}
    return paired and not any(word(name).startswith(tuple(stems)) for name in names)


def counts_rows(rows: Rows) -> bool:
    column = [cells[0] for cells in rows]
    return any(column == [str(k + start) for k in range(len(rows))] for start in (0, 1))


def pick(headings: list[str], rows: Rows, separator: str, source: Source) -> Columns:
    """Which columns to read. The user's corrections name a column by heading or by number."""
    width = max(len(headings), *map(len, rows), 2)
    labels = [
        heading if not is_entry(heading) and headings.count(heading) == 1 else str(k + 1)
        for k, heading in enumerate((headings + [""] * width)[: min(width, 100)])
    ]
    tail, head = guess_ends(headings, rows, width, source)
    offered = labels if width > 2 else []
    tail = find(source.choose("source", labels[tail], offered), labels)
    head = find(source.choose("target", labels[head], offered), labels)
    if tail == head:
        raise InputError("The two ends of an edge must come from different columns.")
    free = [k for k in range(len(labels)) if k not in (tail, head)]
    guess = guess_weight(
        headings, rows, [k for k in free if headings or not is_serial(rows, k, tail)], separator
    )
    default = "none" if guess is None else labels[guess]
    taken = source.choose("weight", default, [*(labels[k] for k in free), "none"])
    weight = None if taken == "none" else find(taken, labels)
    if weight in (tail, head):
        raise InputError("The weights cannot come from the same column as an end of the edge.")
    unused = [k for k in free if k != weight]
    if not end_columns(headings) and source.options == Options(encoding=source.options.encoding):
        check_columns(rows, [tail, head], weight, unused, bool(headings), separator == " ")
    if source.options.weight is None:
        explain(headings, labels, unused, weight, rows, source)
    name = "" if weight is None else labels[weight]
    return Columns(tail, head, weight, f"column {name}" if name.isdigit() else name)


def find(wanted: str, labels: list[str]) -> int:
    for candidates in (labels, [label.casefold() for label in labels]):
        for spelling in (wanted, str(wanted).casefold()):
            if spelling in candidates:
                return candidates.index(spelling)
    if str(wanted) in (numbers := [str(k + 1) for k in range(len(labels))]):
        return numbers.index(str(wanted))
    known = ", ".join(map(quote, labels[:10]))
    raise InputError(f"There is no column {quote(wanted)}. The columns are {known}.")


def guess_ends(headings: list[str], rows: Rows, width: int, source: Source) -> tuple[int, int]:
    """The columns headed as ends or else the first two, unless two others share more names."""
    if named := end_columns(headings):
        return named
    weights = weight_keys(headings[:100])
    free = [k for k in range(min(width, 100)) if "".join(headings[k : k + 1]) not in weights]
    if len(free) < 2:
        raise InputError("The header must name two columns of vertices, besides any weights.")
    if headings:
        numbered = len(free) > 2 and word(headings[free[0]]) in SERIALS
    else:
        numbered = has_row_numbers(rows, width)
    usual = free[numbered], free[numbered + 1]
    best = max(combinations(free[:5], 2), key=lambda pair: shared(rows, *pair))
    if len(rows) < 3 or shared(rows, *best) < 0.5 or shared(rows, *usual) > shared(rows, *best) / 3:
        return usual
    if not all(map(is_number, filled(rows, best[0]))):  # R1,a,b  or  a,12,b  or  a,knows,b
        return best
    if all(len(cells) > best[1] and cells[best[0]] != cells[best[1]] for cells in rows):  # 12,0,1
        first, second = (str(k + 1) for k in best)
        text = f"The columns {first} and {second} could also be the ends of the edges"
        source.doubt(text, source=first, target=second)
    return usual


def shared(rows: Rows, j: int, k: int) -> float:
    """The share of two columns' values that stand in both."""
    left, right = set(filled(rows, j)), set(filled(rows, k))
    return len(left & right) / (len(left | right) or 1)


def has_row_numbers(rows: Rows, width: int) -> bool:
    """The first column counts up, and the next two make better edges."""
    if len(rows) < 2 or min(map(len, rows)) < 3 or not counts_rows(rows):
        return False
    names_third = not any(is_entry(cells[2]) for cells in rows)
    loops = [any(cells[k] == cells[k + 1] for cells in rows) for k in (0, 1)]
    return names_third or (width > 3 and loops == [True, False])


def is_serial(rows: Rows, k: int, tail: int) -> bool:
    """Before the ends, a column holds weights only if it is numbers that do not count the rows."""
    return k < tail and (counts_rows(rows) or not all(map(is_weight, filled(rows, k))))


def check_columns(
    rows: Rows, ends: list[int], weight: int | None, unused: list[int], headed: bool, typed: bool
) -> None:
    """Columns may be left out, but not so many that hold vertices: "1 2 2 3 3 1" is no one edge."""
    names = {cell for k in ends for cell in filled(rows, k)}
    if any(holds_syntax(name, names) for name in names):
        return  # which is the better reason to give
    numbered = not headed and all(map(is_number, names))
    spare = [cell for k in unused for cell in filled(rows, k)]
    lost = sum(cell in names or (numbered and is_number(cell)) for cell in spare)
    lost = len(spare) if typed and not headed else lost
    if ends != [0, 1] and not headed and 2 * sum(holds_syntax(c, names) for c in spare) > len(rows):
        raise Unaccounted(f"Read as edges, parts such as {quote(spare[0])} would be thrown away.")
    words = [cell for cell in spare if not is_entry(cell)]
    if typed and not headed and len(words) > 2 and names.issuperset(words):  # a b 4 c 8
        raise Unaccounted(
            f"Read as edges, the later names in a row, such as {quote(words[0])}, would be lost."
        )
    tails, heads = (set(filled(rows, k)) for k in ends)
    if (
        len(rows) > 2
        and tails.isdisjoint(heads)
        and sum(not is_entry(c) for c in spare) >= len(rows)
    ):
        for side in (heads, tails):  # 70,interacts with,…  or  von A nach B
            if len(side) == 1 and (typed or side is heads):
                raise Unaccounted(f"Every edge would end at {quote(*side)}, beside unused words.")
    weights = [] if weight is None else filled(rows, weight)
    kept = 2 * len(rows) + len(weights) if len(rows) > 1 else int(len({*rows[0][:2]}) > 1)
    check_used(kept, lost, "columns that are not used")
    if len(weights) > 1 - bool(spare) and not headed and not any(map(is_entry, weights)):
        raise Unaccounted(
            f"The rows have more than two words, and {quote(weights[0])} is no weight."
        )


def filled(rows: Rows, k: int) -> list[str]:
    return [cells[k] for cells in rows if k < len(cells) and cells[k]]


def guess_weight(headings: list[str], rows: Rows, free: list[int], separator: str) -> int | None:
    numeric = [k for k in free if any(map(is_weight, filled(rows, k)))]
    if headings:
        named = weight_keys(headings[k] for k in free if k < len(headings))
        if named:
            return headings.index(named[0])
        likely = [k for k in numeric if k < len(headings) and could_weigh(headings[k], k)]
        return likely[0] if len(likely) == 1 else None
    # Without headings the third column is the weight, unless a saved table has words all down it.
    third = filled(rows, free[0]) if free else []
    wordy = len(third) > 1 and not any(is_entry(c) or re.search(r"\d", c) for c in third)
    if (separator != " " or (wordy and len(set(third)) == 1)) and (
        wordy or (numeric and not third)
    ):
        return numeric[0] if numeric else None
    return free[0] if free else None


def could_weigh(heading: str, column: int) -> bool:
    return word(heading) not in NOT_WEIGHTS if heading else column > 0


def explain(
    headings: list[str],
    labels: list[str],
    unused: list[int],
    weight: int | None,
    rows: Rows,
    source: Source,
) -> None:
    """Say so where a column was taken, or left, on no better grounds than its place."""
    rivals = [k for k in unused if headings and k and could_weigh("".join(headings[k : k + 1]), k)]
    rivals = [
        k
        for k in rivals
        if weight is None and (cells := filled(rows, k)) and all(map(is_weight, cells))
    ]
    for k in rivals[:2]:  # from,to,km,minutes
        text = f"No column was taken for the weights, but {quote(labels[k])} could be"
        source.doubt(text, weight=labels[k])
    if headings and weight is not None and not weight_keys([labels[weight]]):
        source.note(f"The column {quote(labels[weight])} was taken for the weights.")
    ignored = [k for k in unused if filled(rows, k) and not (headings and k == 0)]
    if ignored:
        names = ", ".join(quote(labels[k]) for k in ignored[:5]) + ", …" * (len(ignored) > 5)
        source.note(f"Columns not used: {names}.")
