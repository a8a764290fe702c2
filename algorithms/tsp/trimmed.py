"""Section 4: Held–Karp over the states that a path can reach.

t[X][v] is the cost of the cheapest path from a to v whose vertex set is exactly X. An entry exists
only if such a path does, so time and space are polynomial in Σ_v |deg2sets(G, a, v)|.
"""

from typing import NamedTuple

from ...graphs.model import Indexed
from ..run import Run
from .tour import Tour, closing_costs

Table = dict[int, dict[int, int]]


class Started(NamedTuple):
    """t[{a}][a] = 0."""

    a: int


class Extended(NamedTuple):
    """The path of t[X][u] went on to v at a total `cost`; t[X ∪ {v}][v] held `old` before."""

    X: int
    u: int
    v: int
    cost: int
    old: int | None

    @property
    def improved(self) -> bool:
        return self.old is None or self.cost < self.old


class Stuck(NamedTuple):
    """Every neighbour of u is in X already."""

    X: int
    u: int


class Closed(NamedTuple):
    """The path of t[V][v] finishes at a total `cost`, or cannot finish (None)."""

    v: int
    cost: int | None


class Retraced(NamedTuple):
    """t[X][v] came from t[X ∖ {v}][u]."""

    X: int
    v: int
    u: int


def solve(g: Indexed, a: int, b: int | None, run: Run) -> Tour | None:
    t = table(g, a, run)
    V = (1 << g.n) - 1
    closing = closing_costs(g, a, b)
    totals = {}
    for v, cost in t.get(V, {}).items():
        if v in closing:
            totals[v] = cost + closing[v]
        run.record(Closed(v, totals.get(v)))
    if not totals:
        return None
    last = min(totals, key=lambda v: (totals[v], v))
    return Tour(totals[last], path(g, t, V, last, run))


def table(g: Indexed, a: int, run: Run) -> Table:
    t: Table = {}
    layer = {1 << a: {a: 0}}
    run.record(Started(a))
    for i in range(1, g.n + 1):
        t |= layer
        run.finish_layer(i, sum(map(len, layer.values())), len(layer), of=g.n)
        if i < g.n:
            layer = extend(g, layer, run)
    return t


def extend(g: Indexed, layer: Table, run: Run) -> Table:
    """The entries for sets of size i + 1, from those for size i."""
    t: Table = {}
    for X, ends in layer.items():
        for u, so_far in ends.items():
            onward = [v for v in g.adj[u] if not X >> v & 1]  # N(u) ∖ X
            if not onward:
                run.record(Stuck(X, u))
            for v in onward:
                row = t.setdefault(X | 1 << v, {})  # t[X ∪ {v}]
                cost, old = so_far + g.adj[u][v], row.get(v)
                if old is None or cost < old:
                    row[v] = cost
                run.record(Extended(X, u, v, cost, old))
    return t


def path(g: Indexed, t: Table, X: int, v: int, run: Run) -> list[int]:
    """A path that costs t[X][v], found by asking which entry each one came from."""
    order = [v]
    while rest := X ^ 1 << v:  # X ∖ {v}
        u = next(u for u, c in g.adj[v].items() if t[rest].get(u) == t[X][v] - c)
        run.record(Retraced(X, v, u))
        X, v = rest, u
        order.append(v)
    return order[::-1]
