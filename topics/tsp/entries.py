"""The entries t[X][v] while a run is told: their costs, their paths, and the player's table."""

from ...algorithms.bitsets import members
from ...graphs.model import Indexed
from ..scene.costs import Costs
from ..scene.frames import Row
from ..scene.table import Cell, Table
from ..scene.words import Words, abbreviations

SHADED = 32  # vertices; web/player/table.js shows no more columns at once
SPELLED = 16  # vertices; with more, a column for X would leave the entries no room
FEW = 8  # vertices, whose sets have room for three letters of each name


class TourTable(Table):
    def __init__(self, g: Indexed) -> None:
        self.g, self.words, self.text = g, Words(g.names), Costs.of(g)
        self.shaded = g.n <= SHADED
        self.spelled = g.n <= SPELLED or not self.shaded
        self.brief, columns = self.words, self.words.names  # in the column for X, and as heads
        if g.n <= SPELLED:
            short = abbreviations([str(name) for name in g.names], 3 if g.n <= FEW else 1)
            self.brief = Words(short or range(1, g.n + 1))
            if not short:
                columns = [f"{v}: {name}" for v, name in enumerate(columns, start=1)]
        task = (
            "t[X][v] is the cost of the cheapest path that leaves the start, visits exactly the "
            "set X, and ends at v: the least t[X ∖ {v}][u] + c(uv) over the neighbours u of v. A "
            "dot means that there is no such path."
        )
        if self.shaded:
            task += " The shaded cells of a row are the vertices of its set X."
        if self.text.note:
            task += f" {self.text.note} So are the entries, and your last digit may differ."
        super().__init__(
            f"t[X][v]{', rounded' if self.text.note else ''}: a row for each set X that is reached"
            f"{' (shaded)' if self.shaded else ''}, a column for each end v.",
            ["|X|", "X"] if self.spelled else ["|X|"],
            columns,
            task,
        )
        self.costs: dict[tuple[int, int], int] = {}
        self.paths: dict[tuple[int, int], list[int]] = {}

    def store(self, X: int, path: list[int], cost: int) -> Cell:
        v = path[-1]
        self.costs[X, v], self.paths[X, v] = cost, path
        if X not in self.numbers:
            labels = [self.brief.whole_set(X, range(self.g.n), "V")] if self.spelled else []
            self.add(X, len(path), labels, members(X) if self.shaded else [])
        return self.write(X, v, self.text.bare(cost))

    def tie(self, X: int, path: list[int]) -> None:
        """Of two equally cheap paths, draw the one that the traceback would find."""
        if path[-2] < self.paths[X, path[-1]][-2]:
            self.paths[X, path[-1]] = path

    def entry(self, X: int, v: int, written: str = "", text: Costs | None = None) -> Row:
        """The entry t[X][v], with its set `written` as given."""
        name = f"t[{written or self.words.growth(X, X)[0]}][{self.words[v]}]"
        return name, (text or self.text)(self.costs[X, v]) if (X, v) in self.costs else "undefined"

    def edge(self, u: int, v: int, text: Costs | None = None) -> Row:
        return f"c({self.words.edge(u, v)})", (text or self.text)(self.g.adj[u][v])
