"""The edges of a table, held as text until all of it has been seen.

The decimal mark, and which names look alike, can only be told from the whole.
"""

import re

from ...errors import InputError
from ..draft import Draft, check_name
from ..limits import check_room
from ..numerals import number_reader
from ..plausibility import Unaccounted
from ..similar_names import spellings
from ..source import Source
from ..values import quote
from .cells import Sheet
from .spreadsheet import ERROR, original_cell

FRACTION = re.compile(r"-?\d++[.,]0*+[1-9]\d*+")


class Listing:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.names: dict[str, int] = {}
        self.edges: list[tuple[int, int, int, str]] = []  # line, ends, weight
        self.lone: dict[int, None] = {}

    def vertex(self, name: str) -> int:
        if name not in self.names:
            if "\n" in name:
                raise InputError(f"The name {quote(name)} spans lines. Is a quote left open?")
            if ERROR.fullmatch(name):
                raise InputError(f"{quote(name)} is a spreadsheet's error, not a name.")
            if name in ("--", "->"):
                raise Unaccounted(f"Expected one edge with one {quote(name)} on the line.")
            check_name(original_cell(name))
            check_room(len(self.names) + 1)
            self.names[name] = len(self.names)
        return self.names[name]

    def add(self, tail: str, head: str, weight: str) -> None:
        """Add the current line's edge or, if it has only a first name, a vertex."""
        names = self.names
        if tail in names and head in names:
            self.edges.append((self.source.line, names[tail], names[head], weight))
        elif tail and head:
            self.edges.append((self.source.line, self.vertex(tail), self.vertex(head), weight))
        elif tail and not weight:
            self.lone[self.vertex(tail)] = None
        else:
            raise InputError("The edge lacks one of its two ends.")

    def draft(self, sheet: Sheet, *, lists: bool = False) -> Draft:
        source, draft = self.source, Draft()
        source.line = 0
        index = [draft.vertex(original_cell(name)) for name in spellings([*self.names], source)]
        if fraction := next(filter(FRACTION.fullmatch, self.names), None):
            source.note(f"{quote(fraction)} was read as a name, not as a weight or a coordinate.")
        weights = ((line, weight) for line, _, _, weight in self.edges if weight)
        plain = number_reader(weights, sheet.separator, source)
        marker = source.options.no_edge
        for source.line, u, v, weight in self.edges:
            if marker is None or weight.lower() != str(marker).lower():
                draft.edge(index[u], index[v], plain(weight) if weight else None)
        if lists:
            draft.listed_at_both_ends((index[u], index[v]) for _, u, v, _ in self.edges)
        joined = {v for pair in draft.weights for v in pair} if self.lone else set()
        for v in self.lone:
            if index[v] not in joined:
                draft.tally("lone", index[v])
        return draft
