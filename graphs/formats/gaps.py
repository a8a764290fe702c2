"""How a matrix says "no edge": by 0, by −1, by 9999 or by a word."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Mapping

from .draft import Draft
from .numerals import NO_EDGE
from .source import Source
from .values import NUMBER, Number, quote

Cell = tuple[int, int]

FEW = 0.15  # of the entries: a map with so few gaps may be meant as complete
HEAVY = {"999+": 1, "99": 2, "100+": 5, ".*": 50}  # how many times the next weight each must be
WORD = re.compile(r"[^\W\d][\w./]*+|[*.?×·/\\]")


def value(entry: object) -> float | str:
    """One spelling for entries that mean the same: "-1" and "-1.0", or "X" and "x"."""
    text = str(entry).strip().replace("−", "-")
    return float(text) if NUMBER.fullmatch(text) and math.isfinite(float(text)) else text.lower()


def edge_cells(cells: Mapping[Cell, str], source: Source) -> list[Cell]:
    """The cells that hold an edge, or a loop."""
    values = {text: value(text) for text in set(cells.values())}
    entries = {cell: values[text] for cell, text in cells.items() if text}
    for above in (True, False):  # a triangle, with zeros for padding
        half = [cell for cell in entries if cell[0] != cell[1] and (cell[0] < cell[1]) == above]
        if 0 < len(half) < len(entries) and not any(entries[cell] for cell in half):
            entries.update({cell: "" for cell in half if cell[::-1] in entries})
            break
    counts = Counter(entry for (u, v), entry in entries.items() if u != v and entry != "")
    marker = value(source.choose("no_edge", guess_marker(counts, entries, source), ()))
    if source.options.no_edge is not None:
        offer(source, source.options.no_edge)
    return [
        (u, v)
        for (u, v), entry in entries.items()
        if entry != marker and entry not in NO_EDGE and (u != v or is_loop(entry))
    ]


def is_loop(entry: float | str) -> bool:
    """On the diagonal, 0 or a mark such as "x" only fills the place."""
    return entry != 0 and not (isinstance(entry, str) and WORD.fullmatch(entry))


def guess_marker(
    counts: Counter[float | str], entries: Mapping[Cell, float | str], source: Source
) -> str:
    """The entry that means no edge, besides a blank, "-" and "inf". It is 0 unless shown not to be.

    `counts` holds the entries off the diagonal.
    """
    weights = {entry for entry in counts if isinstance(entry, float) and entry}
    words = [entry for entry in counts if isinstance(entry, str) and entry not in NO_EDGE]
    zeros, infinities = counts[0], counts["inf"] + counts["infinity"] + counts["∞"]
    if len(words) == 1 and weights and WORD.fullmatch(words[0]) and counts[words[0]] > 1:
        # 0 5 x / 5 0 7 / x 7 0. A missing value, such as "nan", may be a fault.
        if words[0] in ("nan", "-inf") or zeros:
            doubt(source, "0", words[0], f"{quote(words[0])} could stand for a missing edge")
            return "0"
        source.note(f"The entry {quote(words[0])} was read as no edge.")
        return words[0]
    if len(weights) > 1 and [w for w in weights if w < 0] == [-1]:
        if not zeros and not NO_EDGE.intersection(counts):  # 0 5 -1 / 5 0 7 / -1 7 0
            doubt(source, "-1", "0", "The entry −1 was read as no edge; it could also be a weight")
            return "-1"
        doubt(source, "0", "-1", "The entry −1 was read as a weight; it could also mean no edge")
    elif doubt_heavy(weights, "0", source) or not zeros or weights <= {1}:
        return "0"
    elif zeros <= infinities:  # inf 0 5 / 0 inf inf / 5 inf inf
        text = "Beside “inf”, the entry 0 was read as a weight; it could also mean no edge"
        doubt(source, "inf", "0", text)
        return "inf"
    elif zeros <= FEW * counts.total() or NO_EDGE.intersection(counts) or is_depot(entries):
        text = "An entry 0 was read as no edge; it could also be a distance of zero"
        doubt(source, "0", "inf", text)
    return "0"


def is_depot(entries: Mapping[Cell, float | str]) -> bool:
    """Do all zeros belong to one vertex, as when it is added to turn a path into a tour?"""
    gaps = [set(cell) for cell, entry in entries.items() if entry == 0 and cell[0] != cell[1]]
    n = len({v for cell in entries for v in cell})
    return bool(set.intersection(*gaps)) and len(set.union(*gaps)) == n > 3


def doubt_heavy(weights: Iterable[Number], usual: str, source: Source) -> bool:
    """Is the largest weight one like 9999 or 1000000, far above the rest?"""
    *_, second, largest = [0, 0, *sorted(set(weights))]
    text = str(int(largest))
    factor = next(times for digits, times in HEAVY.items() if re.fullmatch(digits, text))
    heavy = second > 0 and largest >= factor * second and largest == int(largest)
    if heavy:
        said = f"The entry {text[:20]} was read as a weight; it could also mean no edge"
        doubt(source, usual, text, said)
    return heavy


def doubt(source: Source, taken: str, other: str, text: str) -> None:
    source.doubt(text, no_edge=other)
    offer(source, taken, other)


def offer(source: Source, taken: object, *others: str) -> None:
    earlier = source.choices["no_edge"].values if "no_edge" in source.choices else ()
    given = source.options.no_edge
    values = [*earlier, "0", "inf", *others]
    source.offer("no_edge", taken if given is None else given, values)


def drop_marked_edges(draft: Draft, source: Source) -> None:
    """Whatever the format, the correction removes the edges of that weight."""
    if source.options.no_edge is not None:
        marker = value(source.choose("no_edge", "", ()))
        draft.weights = {pair: w for pair, w in draft.weights.items() if w != marker}
