"""The step that Theorem 1.2 needs and the paper lacks: pair the vertices so that G′ has few loops.

Section 5 pairs the vertices in their order, and a pair that is an edge of G has a loop in G′.
Lemma 3.4 does not allow loops, and each of them can double the number of sets.
"""

from collections.abc import Sequence
from itertools import product

from ...graphs.model import Indexed

PAIRINGS = IN_ORDER, AVOID_LOOPS = "in-order", "avoid-loops"


def loops(g: Indexed, order: Sequence[int] = ()) -> list[int]:
    """The pairs that are edges of G, and so have a loop in G′. The default is the given order."""
    order = order or range(g.n)
    return [i for i in range(g.n // 2) if order[2 * i + 1] in g.adj[order[2 * i]]]


def has_too_many_loops(g: Indexed) -> bool:
    """Whether the given order pairs all vertices, with more loops than the average degree d."""
    return g.n % 2 == 0 and len(loops(g)) * g.n > sum(map(len, g.adj))


def avoiding_loops(g: Indexed, order: list[int]) -> list[int]:
    """Swap partners while that removes a loop. At most d loops are left.

    If no swap helps, a looped pair has two edges to every other pair, so its degree in G′ is at
    least n. All degrees together add up to dn.
    """
    while True:
        for i, j in product(loops(g, order), range(g.n)):
            u, v, y, z = order[2 * i], order[2 * i + 1], order[j], order[j ^ 1]
            if j // 2 != i and y not in g.adj[u] and z not in g.adj[v]:
                order = with_pair(order, u, y)
                break
        else:
            return order


def with_pair(order: list[int], u: int, v: int) -> list[int]:
    """u and v become a pair, and so do the partners that they leave.

    >>> with_pair([0, 1, 2, 3], 0, 3)
    [0, 3, 2, 1]
    """
    i, j = order.index(u) ^ 1, order.index(v)
    changed = order.copy()
    changed[i], changed[j] = order[j], order[i]
    return changed


def with_few_loops(g: Indexed) -> Indexed:
    """The same graph, numbered in an order that avoids loops."""
    names = [g.names[v] for v in avoiding_loops(g, list(range(g.n)))]
    return Indexed.from_edges(names, ((g.names[u], g.names[v], None) for u, v in g.edges()))
