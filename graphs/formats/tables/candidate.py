"""One way to read a table, with the facts by which it is ranked."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

from ..draft import Draft
from ..plausibility import Pair
from ..source import Layout, Source
from .cells import Rows
from .frames import Table
from .grid import Grid


@dataclass
class Candidate:
    layout: Layout
    table: Table
    build: Callable[["Candidate", Source], Draft]  # reads all rows, and names any bad cell
    is_headed: bool = False  # its headings are words for this layout, such as "from" and "to"
    labels: list[str] = field(default_factory=list)  # a column that names or counts the rows
    unused: list[str] = field(default_factory=list)  # cells that have no part in the graph
    fault: tuple[int, str] | None = None  # a line that does not fit, and why

    # Of an edge list or an adjacency list:
    arcs: list[tuple[str, str, str]] = field(default_factory=list)  # two ends and a weight
    lone: list[str] = field(default_factory=list)  # names that stand alone in their rows
    ends: tuple[str, ...] = ()  # the two columns, if they are not in the usual place

    grid: Grid | None = None  # of a matrix
    numbers: Rows = field(default_factory=list)  # of points: a column for each axis

    @cached_property
    def pairs(self) -> list[Pair]:
        return [(u, v) for u, v, _ in self.arcs]

    @cached_property
    def tails(self) -> set[str]:
        return {u for u, _, _ in self.arcs}

    @cached_property
    def heads(self) -> set[str]:
        return {v for _, v, _ in self.arcs}

    @cached_property
    def names(self) -> set[str]:
        return self.tails | self.heads | {*self.lone}

    @cached_property
    def pieces(self) -> int:
        """The connected components that have an edge. Only a whole table can show them."""
        piece = {name: {name} for name in self.tails | self.heads if self.table.is_whole}
        for u, v in self.pairs if piece else ():
            if piece[u] is not piece[v]:
                small, large = sorted((piece[u], piece[v]), key=len)
                large |= small
                piece.update(dict.fromkeys(small, large))
        return len({*map(id, piece.values())})
