"""Inequalities that every tour satisfies and a given x violates, for the integer programme.

Each is valid whatever x led to it, so rounding in x can only make one useless, never wrong.
"""

from collections.abc import Iterator
from typing import NamedTuple

import networkx as nx

Edge = tuple[int, int]
Shares = dict[Edge, float]  # the x[e] that are not 0

CLEARLY = 0.01  # a smaller violation is not worth a row
NEARLY_WHOLE = CLEARLY, 0.26, 0.34  # each is tried as the distance from 0 or 1 that is overlooked


class Cut(NamedTuple):
    """A tour has at most `most` edges that lie within S or among the `teeth`."""

    S: frozenset[int]
    most: int
    teeth: tuple[Edge, ...] = ()


def subtours(n: int, x: Shares) -> Iterator[Cut]:
    """Sets S in which x has more than |S| − 1 edges: all its cycles, if x is whole.

    The candidates are the groups that form as edges are added, the largest x[e] first.
    """
    group = [frozenset([v]) for v in range(n)]
    inside = [0.0] * n  # x's edges within each vertex's group
    shares: list[dict[int, float]] = [{} for _ in group]
    for (u, v), share in x.items():
        shares[u][v] = shares[v][u] = share
    for u, v in sorted(x, key=x.__getitem__, reverse=True):
        if v not in group[u]:
            small, large = sorted([group[u], group[v]], key=len)
            between = sum(share for w in small for y, share in shares[w].items() if y in large)
            S, edges = small | large, inside[u] + inside[v] + between
            for w in S:
                group[w], inside[w] = S, edges
            if len(S) < n and edges > len(S) - 1 + CLEARLY:
                # The complement gives the same cut, and the smaller set gives the shorter row.
                side = S if 2 * len(S) <= n else frozenset(range(n)) - S
                yield Cut(side, len(side) - 1)


def blossoms(x: Shares) -> Iterator[Cut]:
    """Edmonds: an even number of a tour's edges leave S, so never just an odd set of teeth.

    The candidates for S are the groups that fractional edges join.
    """
    for margin in NEARLY_WHOLE:
        fractional = nx.from_edgelist(edge for edge in x if margin < x[edge] < 1 - margin)
        for S in nx.connected_components(fractional):
            leaving = [(u, v) for u, v in x if (u in S) != (v in S)]
            teeth = tuple(edge for edge in leaving if x[edge] > 0.5)
            if len(teeth) % 2 and sum(min(x[e], 1 - x[e]) for e in leaving) < 1 - CLEARLY:
                yield Cut(frozenset(S), len(S) + len(teeth) // 2, teeth)
