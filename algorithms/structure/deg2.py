"""Definition 3.3: the sets X ⊆ V ∖ {s, t} for which some edges F give every vertex of X degree 2,
s and t degree at most 1, and every other vertex degree 0.

Such an F is a set of disjoint cycles, with or without a path from s to t. So the sets are built
a cycle at a time, and the path last; a set reached in many ways is extended only once.
"""

from collections.abc import Hashable, Iterator
from itertools import pairwise

from ...graphs.model import Graph, Indexed
from ..bitsets import bitset, members
from ..run import Budget, Run

BYTES_PER_SET, BYTES_PER_MEMBER = 300, 60  # of a frozenset


def deg2sets(
    G: Graph, s: Hashable, t: Hashable, *, budget: Budget | None = None
) -> set[frozenset[Hashable]]:
    """Every set X of Definition 3.3. As everywhere, G is read as simple and undirected.

    >>> import networkx as nx
    >>> sorted(sorted(X) for X in deg2sets(nx.cycle_graph(8), 0, 4))
    [[], [1, 2, 3], [5, 6, 7]]
    """
    g, run = Indexed.of(G, weighted=False), Run(budget)
    sets = all_sets(g, g.index(s), g.index(t), run)
    run.need(memory=sum(BYTES_PER_SET + BYTES_PER_MEMBER * X.bit_count() for X in sets))
    return {frozenset(g.names[v] for v in members(X)) for X in sets}


def all_sets(g: Indexed, s: int, t: int, run: Run) -> set[int]:
    run.activity = "Listing deg2sets"
    N = [bitset(row) for row in g.adj]
    covered = {0}  # the sets within `inner` that disjoint cycles cover
    inner = 0
    for a in range(g.n):
        if a not in (s, t):
            if (N[a] & inner).bit_count() >= 2:  # a cycle through a is a path between neighbours
                covered |= {X | 1 << a for X in with_path(N, covered, a, a, inner, run)}
            inner |= 1 << a
            run.progress = a / g.n
    if s == t:  # degrees add up to an even number, so F cannot touch s
        return covered
    through_one = {X | v for X in covered for v in singletons(N[s] & N[t] & ~X)}
    return covered | through_one | with_path(N, covered, s, t, inner, run)


def with_path(N: list[int], covered: set[int], s: int, t: int, inner: int, run: Run) -> set[int]:
    """Each covered set, plus the two or more vertices inside an s–t path that avoids it."""
    layers: list[dict[int, int]] = [{} for _ in range(len(N) + 1)]  # by size: X → the path's ends

    def reach(layer: dict[int, int], X: int, end: int) -> None:
        if X in layer:
            layer[X] |= end
        else:
            layer[X] = end
            run.step()

    for X in covered:
        for v in singletons(N[s] & inner & ~X):
            reach(layers[X.bit_count() + 1], X | v, v)
    found = set()
    for layer, longer in pairwise(layers):
        for X, ends in layer.items():
            onward = 0
            for u in singletons(ends):
                onward |= N[u.bit_length() - 1]
            for v in singletons(onward & inner & ~X):
                reach(longer, X | v, v)
                if v & N[t]:
                    found.add(X | v)
        layer.clear()
        run.need(states=run.steps)
    return found


def singletons(X: int) -> Iterator[int]:
    """{v} for each v in X, without a look at the vertices outside X."""
    while X:
        lowest = X & -X
        yield lowest
        X ^= lowest
