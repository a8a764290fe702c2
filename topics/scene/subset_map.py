"""The subset map: which subset each step of a run lights."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from math import comb
from typing import Literal, NamedTuple

from ...algorithms.run import Layer
from .text import sup, total

MAX_CELLS = 2**13  # more subsets than this are shown as shares


class Cut(NamedTuple):
    """Parts the map into early and late sizes. Early sets avoid the universe's last members."""

    size: int  # the largest that is early
    possible: list[float]  # for each size. In the map's order, these sets are a column's lowest.
    early: str  # what is written on either side
    late: str


@dataclass
class MapChange:
    """How the lit sets differ from those of another graph."""

    gained: list[tuple[int, int]]  # cells
    lost: list[tuple[int, int]]
    by_column: list[int]  # how many more sets are lit; negative for fewer


@dataclass
class MapData:
    """A subset map as the browser gets it."""

    caption: str
    fixed: int
    drawn: bool  # as cells; if not, as bars
    columns: list[tuple[float, str]]  # a float sizes the picture; the text is what is read
    subsets: str
    table: str
    cells: list[tuple[int, int]]
    writes: list[tuple[int, int, int]]
    layers: list[tuple[int, int, int, int]]
    change: MapChange | None = None
    cut: Cut | None = None
    kind: Literal["map"] = "map"


class SubsetMap:
    """The subsets of `universe`, by size. Every set also holds `fixed` members outside it."""

    def __init__(
        self, universe: Sequence[int], caption: str, table: int = 0, *, fixed: int = 0
    ) -> None:
        self.universe, self.caption, self.table, self.fixed = universe, caption, table, fixed
        self.drawn = 2 ** len(universe) <= MAX_CELLS
        self.table_caption = "table entries"
        self.sets: dict[int, int] = {}
        self.states: dict[Hashable, int] = {}
        self.cells: list[tuple[int, int]] = []  # for each set: its column, and its place in it
        self.writes: list[tuple[int, int, int]] = []  # step, set, state
        self.layers: list[tuple[int, int, int, int]] = []  # step, column, sets, states
        self.change: MapChange | None = None
        self.cut: Cut | None = None

    def light(self, step: int, X: int, state: Hashable) -> None:
        """The frame numbered `step` writes the entry `state` of the set X."""
        if X not in self.sets:
            self.sets[X] = len(self.sets)
            self.cells.append((X.bit_count() - self.fixed, self.rank(X) if self.drawn else 0))
        self.writes.append((step, self.sets[X], self.states.setdefault(state, len(self.states))))

    def light_layer(self, step: int, layer: Layer) -> None:
        """For a run without a trace, of which only the numbers are known."""
        self.drawn = False
        self.layers.append((step, layer.size - self.fixed, layer.sets, layer.states))

    def mark_change(
        self, gained: Iterable[int], lost: Iterable[int], by_size: Mapping[int, int]
    ) -> None:
        def cells(sets: Iterable[int]) -> list[tuple[int, int]]:
            return sorted((X.bit_count() - self.fixed, self.rank(X)) for X in sets)

        sizes = range(self.fixed, self.fixed + len(self.universe) + 1)
        self.change = MapChange(cells(gained), cells(lost), [by_size.get(i, 0) for i in sizes])

    def rank(self, X: int) -> int:
        """The place of X among the sets of its size, in colexicographic order."""
        places = (place for place, v in enumerate(self.universe) if X >> v & 1)
        return sum(comb(place, i) for i, place in enumerate(places, start=1))

    def message(self) -> MapData:
        u = len(self.universe)
        return MapData(
            self.caption,
            self.fixed,
            self.drawn,
            [(float(comb(u, i)), total(comb(u, i))) for i in range(u + 1)],
            total(2**u) if self.fixed or u > 40 else f"{total(2**u)} (2{sup(u)})",
            f"{total(self.table)} {self.table_caption}" if self.table else "",
            self.cells,
            self.writes,
            self.layers,
            self.change,
            self.cut,
        )
