"""Checkers for what the algorithms claim, straight from the definitions.

This module imports nothing from the rest of the package, and reads the networkx graph itself: a
mistake in the solvers, or in the graph as they number it, cannot be repeated here. A check is
returned only if it could fail.
"""

from collections import Counter
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import pairwise
from math import comb, floor
from typing import NamedTuple

import networkx as nx

Edge = tuple[Hashable, Hashable]


class Check(NamedTuple):
    claim: str
    holds: bool


class Path(NamedTuple):
    """An entry t[X][v] of section 4's table, and the path that is offered for it."""

    X: Collection[Hashable]
    v: Hashable
    order: Sequence[Hashable]


def weights_along(G: "nx.Graph[Hashable]", walk: Sequence[Hashable]) -> list[Fraction]:
    return [Fraction(str(G.edges[edge].get("weight", 1))) for edge in pairwise(walk)]


def tour(
    G: "nx.Graph[Hashable]", order: Sequence[Hashable], cost: Fraction | None, ends: Edge | None
) -> list[Check]:
    """Checks that this is a tour, or a path between `ends`, of this cost. Not its optimality."""
    walk = [*order] if ends else [*order, *order[:1]]
    along_edges = all(G.has_edge(u, v) for u, v in pairwise(walk))
    joins_the_ends = bool(walk) and (walk[0], walk[-1]) == ends
    has_shape = joins_the_ends if ends else len(order) >= 3
    return [
        Check(f"It visits each of the {len(G)} vertices once", Counter(order) == Counter(list(G))),
        Check(
            f"It follows edges of G {'from end to end' if ends else 'back to its start'}",
            along_edges and has_shape,
        ),
        Check(
            "Its weights add up to the cost", along_edges and sum(weights_along(G, walk)) == cost
        ),
    ]


def perfect_matchings(G: "nx.Graph[Hashable]", tick: Callable[[], None]) -> Iterator[list[Edge]]:
    """Every perfect matching, branching on the vertex with fewest choices. `tick` may raise."""
    names = list(G)
    bit = {name: 1 << i for i, name in enumerate(names)}
    partners = [sum(bit[u] for u in G[name] if u != name) for name in names]

    def complete(free: list[int], unmatched: int, chosen: list[Edge]) -> Iterator[list[Edge]]:
        tick()
        if not free:
            yield chosen
            return
        u = min(free, key=lambda v: (partners[v] & unmatched).bit_count())
        for v in free:
            if partners[u] >> v & 1:
                rest = [w for w in free if w not in (u, v)]
                edge = names[u], names[v]
                yield from complete(rest, unmatched - (1 << u) - (1 << v), [*chosen, edge])

    if len(names) % 2 == 0:
        yield from complete(list(range(len(names))), sum(bit.values()), [])


def distinct(edge_sets: Iterable[Iterable[Edge]]) -> set[frozenset[frozenset[Hashable]]]:
    return {frozenset(map(frozenset, edges)) for edges in edge_sets}


def is_perfect_matching(G: "nx.Graph[Hashable]", M: Sequence[Edge]) -> bool:
    ends = [v for edge in M for v in edge]
    return len(ends) == len(set(ends)) == len(G) and all(G.has_edge(u, v) for u, v in M)


def matchings(
    G: "nx.Graph[Hashable]", listed: Sequence[Sequence[Edge]], count: int | None, *, complete: bool
) -> list[Check]:
    """A complete list must have `count` members. A partial list gives only a lower bound."""
    checks = []
    if listed:
        perfect = all(is_perfect_matching(G, M) for M in listed)
        checks.append(Check("Each one listed uses edges of G and every vertex once", perfect))
    if len(listed) > 1:
        checks.append(Check("No two of them are the same", len(distinct(listed)) == len(listed)))
    if count is not None and complete:
        claim = f"A full search lists {len(listed):,}, and the count is {count:,}"
        checks.append(Check(claim, len(listed) == count))
    elif count is not None and listed:
        checks.append(Check(f"The count is at least these {len(listed):,}", len(listed) <= count))
    return checks


def bijection(
    G: "nx.Graph[Hashable]",
    listed: Sequence[Sequence[Edge]],
    covers: Sequence[Sequence[Edge]],
    *,
    complete: bool,
) -> list[Check]:
    """Section 5.2's f and h, on matchings of G and covers of G′. An edge of G′ is its label."""
    pair = {v: i // 2 for i, v in enumerate(G)}

    def is_counted_cover(labels: Sequence[Edge]) -> bool:
        degree = Counter(pair[v] for label in labels for v in label)
        covering = {v for label in labels for v in label} == set(G)
        return covering and set(degree.values()) <= {2} and all(G.has_edge(*e) for e in labels)

    checks = []
    if listed:
        claim = (
            f"f takes each of {len(listed):,} matchings to a cover of G′ whose labels hold all V"
        )
        checks.append(Check(claim, all(map(is_counted_cover, listed))))
    if covers:
        claim = f"h takes each of {len(covers):,} covers found in G′ to a perfect matching"
        checks.append(Check(claim, all(is_perfect_matching(G, C) for C in covers)))
    if complete:
        same = distinct(listed) == distinct(covers) and len(listed) == len(covers)
        checks.append(Check("The two full lists pair off one to one", same))
    return checks


def is_witness(
    G: "nx.Graph[Hashable]", s: Hashable, t: Hashable, X: Collection[Hashable], F: Sequence[Edge]
) -> bool:
    """Definition 3.3."""
    degree = Counter(v for edge in F for v in edge)
    return (
        s not in X
        and t not in X
        and all(G.has_edge(u, v) for u, v in F)
        and len(set(map(frozenset, F))) == len(F)
        and all(degree[v] == 2 for v in X)
        and all(v in X or (v in (s, t) and degree[v] == 1) for v in degree)
    )


def reached_states(G: "nx.Graph[Hashable]", a: Hashable, states: Sequence[Path]) -> list[Check]:
    if not states:
        return []
    holds = all(
        a in X and v in X and is_witness(G, a, v, set(X) - {a, v}, list(pairwise(order)))
        for X, v, order in states
    )
    claim = f"In each of {len(states):,} states (X, v), the path is a witness F for X ∖ {{a, v}}"
    return [Check(claim, holds)]


def bipartite_bound(
    G: "nx.Graph[Hashable]",
    A: Sequence[Hashable],
    B: Sequence[Hashable],
    B0: Collection[Hashable],
    alpha: Fraction,
    reached: Mapping[int, int],
) -> list[Check]:
    """Section 6. A is in the table's order, and `reached[i]` sets of size i are non-zero.

    The bound on late sets is not checked: it counts all that exist, so no table can pass it.
    While B₀ is empty, the same goes for the bound on early sets.
    """
    H, k = G.subgraph([*A, *B]), len(A)
    d = Fraction(H.number_of_edges(), k)
    size, cut = floor(k / (alpha * d)), floor((1 - 1 / alpha) * k)
    if not size:
        return [Check("B₀ is empty, as ⌊k/(αd)⌋ = 0", not B0)]
    least = sorted(len(H[b]) for b in B)[:size]
    A0 = {a for b in B0 for a in H[b]}
    early = sum(sets for i, sets in reached.items() if i <= cut)
    most, possible = 2 ** (k - size), sum(comb(k, i) for i in range(cut + 1))
    return [
        Check(
            f"|B₀| = ⌊k/(αd)⌋ = {size}, and no other vertex of B has a lower degree",
            set(B0) <= set(B) and sorted(len(H[b]) for b in set(B0)) == least,
        ),
        Check(f"|A₀| = {len(A0)} ≤ k/α = {float(k / alpha):.2f}", len(A0) <= k / alpha),
        Check(f"None of the first {cut} vertices of A is next to B₀", A0.isdisjoint(A[:cut])),
        Check(
            f"Of the {possible:,} sets of size up to {cut}, the table reached {early:,} ≤ {most:,}",
            early <= most,
        ),
    ]
