"""Section 6: perfect matchings of a bipartite graph in O*(2^((1 − 1/(3.55 d)) n/2)) time.

t[X], for X ⊆ B, counts the perfect matchings between X and the first |X| vertices of A. The
neighbours A₀ of a few low-degree vertices B₀ come last in A, so early sets X all avoid B₀.
"""

from collections import Counter
from fractions import Fraction
from typing import NamedTuple

from ...graphs.model import Indexed
from ..run import Run
from .sides import sides

ALPHA = Fraction("3.55")


class Forced(NamedTuple):
    """u had v as its only neighbour left, so the two were matched and removed."""

    u: int
    v: int


class Isolated(NamedTuple):
    """u had no neighbour left, so there is no perfect matching."""

    u: int


class Unbalanced(NamedTuple):
    """The sides differ in size, so there is no perfect matching."""

    A: list[int]
    B: list[int]


class Plan(NamedTuple):
    """The graph after the reduction: A in the order of the DP, and its average degree d."""

    A: list[int]
    B: list[int]
    d: Fraction
    B0: list[int]
    A0: list[int]


class Matched(NamedTuple):
    """Matching a to v added the `ways` of t[X] to t[X ∪ {v}], which is now `value`."""

    X: int
    a: int
    v: int
    ways: int
    value: int


def count(g: Indexed, run: Run, alpha: Fraction = ALPHA) -> int:
    plan = prepare(g, run, alpha)
    return fill(g, plan.A, plan.B, run) if plan else 0


def prepare(g: Indexed, run: Run, alpha: Fraction = ALPHA) -> Plan | None:
    """Everything before the table; None if that already shows the count to be 0."""
    A, B = sides(g)
    if len(A) != len(B):
        run.record(Unbalanced(A, B))
        return None
    N = reduce(g, run)
    if N is None:
        return None
    A, B = [a for a in A if a in N], [b for b in B if b in N]
    k = len(A)
    d = Fraction(sum(len(N[b]) for b in B), k or 1)
    B0 = sorted(B, key=lambda b: len(N[b]))[: size_of_B0(k, d, alpha)]
    A0 = [a for a in A if N[a].intersection(B0)]
    plan = Plan([a for a in A if a not in A0] + A0, B, d, B0, A0)
    run.record(plan)
    return plan


def size_of_B0(k: int, d: Fraction, alpha: Fraction) -> int:
    return k // (alpha * d) if k else 0  # ⌊k / αd⌋


def reduce(g: Indexed, run: Run) -> dict[int, set[int]] | None:
    """Match off vertices of degree 1. Returns the neighbours of those that remain."""
    N = {v: set(g.adj[v]) for v in range(g.n)}
    while (u := next((u for u in N if len(N[u]) < 2), None)) is not None:
        if not N[u]:
            run.record(Isolated(u))
            return None
        (v,) = N.pop(u)
        for w in N.pop(v) - {u}:
            N[w].remove(v)
        run.record(Forced(u, v))
    return N


def fill(g: Indexed, A: list[int], B: list[int], run: Run) -> int:
    """The table for any order of A, one layer at a time and non-zero entries only."""
    t = Counter({0: 1})
    run.finish_layer(0, 1, 1, of=len(A))
    for i, a in enumerate(A, start=1):
        N_a = [v for v in B if v in g.adj[a]]
        shorter, t = t, Counter()
        for X, ways in shorter.items():
            for v in N_a:
                if not X >> v & 1:
                    t[X | 1 << v] += ways  # t[X ∪ {v}]
                    run.record(Matched(X, a, v, ways, t[X | 1 << v]))
        run.finish_layer(i, len(t), len(t), of=len(A))
    return t.total()
