"""The entries t[X][v] while a run is told: their costs, their paths, and the player's table."""

from ...algorithms.bitsets import members
from ...graphs.model import Indexed
from ..scene.frames import Row
from ..scene.table import Cell, Table
from ..scene.words import ROOM, Words

SHADED = 32  # vertices; web/player/table.js shows no more columns at once


class TourTable(Table):
    def __init__(self, g: Indexed) -> None:
        self.g, self.words = g, Words(g.names)
        self.shaded = g.n <= SHADED
        # Where long sets and many columns would compete for room, the shading alone gives X.
        self.spelled = not self.shaded or len(",".join(self.words.names)) <= ROOM * 3 // 4
        super().__init__(
            f"t[X][v]: a row for each set X that is reached{' (shaded)' if self.shaded else ''}, "
            "a column for each end v.",
            ["|X|", "X"] if self.spelled else ["|X|"],
            self.words.names,
            "t[X][v] is the cost of the cheapest path that leaves the start, visits exactly the "
            "set X, and ends at v: the least t[X ∖ {v}][u] + c(uv) over the neighbours u of v. A "
            "dot means that there is no such path.",
        )
        self.costs: dict[tuple[int, int], int] = {}
        self.paths: dict[tuple[int, int], list[int]] = {}

    def store(self, X: int, path: list[int], cost: int) -> Cell:
        v = path[-1]
        self.costs[X, v], self.paths[X, v] = cost, path
        if X not in self.numbers:
            labels = [self.words.whole_set(X, range(self.g.n), "V")] if self.spelled else []
            self.add(X, len(path), labels, members(X) if self.shaded else [])
        return self.write(X, v, self.g.cost_text(cost))

    def tie(self, X: int, path: list[int]) -> None:
        """Of two equally cheap paths, draw the one that the traceback would find."""
        if path[-2] < self.paths[X, path[-1]][-2]:
            self.paths[X, path[-1]] = path

    def entry(self, X: int, v: int, written: str = "") -> Row:
        """The entry t[X][v], with its set `written` as given."""
        name = f"t[{written or self.words.growth(X, X)[0]}][{self.words[v]}]"
        return name, self.g.cost_text(self.costs[X, v]) if (X, v) in self.costs else "undefined"

    def edge(self, u: int, v: int) -> Row:
        return f"c({self.words.edge(u, v)})", self.g.cost_text(self.g.adj[u][v])
