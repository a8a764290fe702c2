"""Beyond the paper: perfect matchings of any graph, in time exponential only in its boundary.

Take the vertices in order. After the first i, t[X] counts the ways to match all of them, where
X is the set of later vertices that this uses up. X lies within the boundary, however large n is.
"""

from collections import Counter
from importlib.util import resolve_name
from math import prod

import networkx as nx

from ....graphs.model import Indexed
from ...compiled import with_twin
from ...run import Run
from ..bipartite_dp import reduce
from .ordering import induced, narrow_order

KERNELS = resolve_name("..kernels.frontier", __package__)


def count(g: Indexed, run: Run) -> int:
    parts = components(g, run)
    if parts is None:
        return 0
    order = [part[v] for part in parts for v in narrow_order(induced(g, part), run)]
    return count_in_order(g, order, run)


def components(g: Indexed, run: Run) -> list[list[int]] | None:
    """What is left once forced pairs are matched off; None if that shows the count to be 0."""
    N = reduce(g, run)
    if N is None:
        return None
    parts = [sorted(part) for part in nx.connected_components(nx.from_dict_of_lists(dict(N)))]
    return None if any(len(part) % 2 for part in parts) else parts


def count_in_order(g: Indexed, order: list[int], run: Run) -> int:
    h = induced(g, order)
    states = max(least_states(h, i) for i in (8, 16, 32))
    run.need(states=states, memory=16 * states)  # a hopeless run ends at once
    return with_twin(fill, KERNELS, lambda g: 0.5)(h, run)


def least_states(g: Indexed, i: int) -> int:
    """A lower bound on the states of layer i.

    Assign each boundary vertex to one earlier neighbour. Every way for the first i vertices to
    choose among their own gives a different X.
    """
    shares = [0] * min(i, g.n)
    for u in range(i, g.n):
        if takers := [v for v in g.adj[u] if v < i]:
            shares[min(takers, key=shares.__getitem__)] += 1
    return prod(shares)


def fill(g: Indexed, run: Run) -> int:
    """The table for g's own vertex order, one layer at a time and non-zero entries only."""
    t = Counter({0: 1})
    run.finish_layer(0, 1, 1, of=g.n)
    for v in range(g.n):
        later = [u for u in g.adj[v] if u > v]
        shorter, t = t, Counter()
        for X, ways in shorter.items():
            if X >> v & 1:
                t[X ^ 1 << v] += ways  # v has its partner already
                run.step()
                continue
            for u in later:
                if not X >> u & 1:
                    t[X | 1 << u] += ways  # match v to u
                    run.step()
        run.finish_layer(v + 1, len(t), len(t), of=g.n)
    return t[0]
