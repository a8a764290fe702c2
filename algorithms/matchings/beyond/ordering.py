"""Beyond the paper: an order of the vertices that keeps the boundary small.

The boundary of a prefix S of the order is N[S] ∖ S. The best order is NP-hard to find (its
width is the pathwidth), so a beam search looks for a good one, for longer if the DP is slow.
"""

from collections.abc import Iterator
from heapq import nsmallest
from math import comb, inf
from typing import NamedTuple

import networkx as nx
from networkx.algorithms.approximation import treewidth_min_degree

from ....graphs.model import Indexed
from ...bitsets import bitset, members
from ...run import Run

SEARCH_MOVES = 200  # a beam of width 1 takes as long as this many moves of the DP, times n²
MOST_SEARCH_MOVES = 400_000_000


class Prefix(NamedTuple):
    """The start of an order. Prefixes of one length compare by how promising they are."""

    spread: int  # |closed| + |near|: the boundary now, and what it may soon become
    cost: int  # Σ 2^|boundary| so far
    S: int
    closed: int  # N[S]
    near: int  # N[N[S]]
    order: tuple[int, ...]


class Forecast(NamedTuple):
    """Upper bounds for the frontier DP."""

    moves: int
    largest_layer: int


def induced(g: Indexed, order: list[int]) -> Indexed:
    """The subgraph on these vertices, numbered in this order."""
    place = {v: i for i, v in enumerate(order)}
    rows = (sorted(place[u] for u in g.adj[v] if u in place) for v in order)
    return Indexed(tuple(g.names[v] for v in order), tuple(dict.fromkeys(row, 1) for row in rows))


def forecast(g: Indexed) -> Forecast:
    """A state is a subset of the boundary, of known parity, with no more members than partners."""
    boundary: set[int] = set()
    moves, largest, states, partners = 0, 1, 1, 0
    for v in range(g.n):
        later = [u for u in g.adj[v] if u > v]
        moves += states * (len(later) + 1)
        if later:
            partners += 1
        boundary = boundary.union(later) - {v}
        w = len(boundary)
        states = sum(comb(w, size) for size in range((v + 1) % 2, min(partners, w) + 1, 2))
        largest = max(largest, states)
    return Forecast(moves, largest)


def narrow_order(g: Indexed, run: Run, allowance: int = MOST_SEARCH_MOVES) -> list[int]:
    """The best of several orders of a connected graph.

    The search ends when it would take as long as the DP, or as the `allowance` of moves.
    """

    def rated(order: list[int]) -> tuple[int, list[int]]:
        return forecast(induced(g, order)).moves, order

    def worthwhile(width: int) -> bool:
        return width * g.n**2 * SEARCH_MOVES < min(best[0], allowance, MOST_SEARCH_MOVES)

    best = min((forecast(g).moves, list(range(g.n))), rated(beam_search(g, 1, run)))
    if worthwhile(1):
        best = min(best, rated(branch_by_branch(g)))
    width = 4
    while worthwhile(width):
        best = min(best, rated(beam_search(g, width, run)))
        width *= 4
    return best[1]


def branch_by_branch(g: Indexed) -> list[int]:
    """Depth first through a tree decomposition: for tree-like graphs, where a beam does badly."""
    _, tree = treewidth_min_degree(nx.from_edgelist(g.edges()))
    root = nx.center(tree)[0]
    top: dict[int, frozenset[int]] = {}  # the bag nearest to the root that holds v
    for bag in nx.dfs_preorder_nodes(tree, root):
        top |= {v: bag for v in bag if v not in top}
    return [v for bag in nx.dfs_postorder_nodes(tree, root) for v in sorted(bag) if top[v] == bag]


def beam_search(g: Indexed, width: int, run: Run, widest: float = inf) -> list[int]:
    """Once the boundary has more than `widest` vertices, the rest are appended unsorted."""
    V = (1 << g.n) - 1
    N = [bitset([v, *g.adj[v]]) for v in range(g.n)]
    NN = N.copy()
    for u, v in g.edges():
        NN[u] |= N[v]
        NN[v] |= N[u]

    def extensions(prefix: Prefix) -> Iterator[Prefix]:
        """The prefix extended by each nearby vertex that enlarges the boundary least."""
        _, cost, S, closed, near, order = prefix
        unseen = ~closed
        candidates = near & ~S or V & ~S  # any vertex, if none is near
        added = {v: (N[v] & unseen).bit_count() for v in members(candidates)}
        fewest = min(added.values())
        for v in added:
            if added[v] == fewest:
                size = closed.bit_count() + fewest
                spread = size + (near | NN[v]).bit_count()
                total = cost + 2 ** (size - len(order) - 1)
                yield Prefix(spread, total, S | 1 << v, closed | N[v], near | NN[v], (*order, v))
                if not fewest:  # such a vertex never does harm, so no other need be tried
                    return

    beam = [Prefix(0, 0, 0, 0, 0, ())]
    for _ in range(g.n):
        longer: dict[int, Prefix] = {}
        for prefix in beam:
            for extension in extensions(prefix):
                longer.setdefault(extension.S, extension)
        beam = nsmallest(width, longer.values())
        run.pulse()
        if (beam[0].closed & ~beam[0].S).bit_count() > widest:
            break
    return [*beam[0].order, *members(V & ~beam[0].S)]
