"""Section 5.1: inclusion–exclusion over the labels of G″. O*(2^(n/2)) time, polynomial space.

G′ is G with a red edge from each v to v ⊕ 1. An arc of G″ is a red edge followed by a black one,
labelled with the red edge. A perfect matching is a set of closed walks that uses every label once.

Each alternating cycle appears in G″ twice, once in each direction. The paper's text counts both;
here a walk counts only if its lowest vertex is even, which holds for exactly one of the two.
"""

from collections import Counter
from collections.abc import Iterable
from fractions import Fraction
from math import comb, factorial
from typing import NamedTuple

from ...graphs.model import Indexed
from ..bitsets import subsets
from ..run import Run


class Arc(NamedTuple):
    tail: int
    head: int
    label: int


class Removed(NamedTuple):
    """The arcs with a label in I were taken out of G″."""

    I: int


class Walked(NamedTuple):
    """There are p[j] closed walks of length j that are nice for the vertex a."""

    I: int
    a: int
    p: list[int]


class Packed(NamedTuple):
    """p[j] nice walks have length j; tuples[r] = t[r][n/2] r-tuples have total length n/2."""

    I: int
    p: list[int]
    tuples: list[int]


class Summed(NamedTuple):
    """Adding `term`, its sign included, brought the sum to `total`."""

    I: int
    term: Fraction
    total: Fraction


def arcs(g: Indexed) -> list[Arc]:
    """G″: two arcs for each edge of G."""
    return [Arc(x ^ 1, y, x // 2) for a, b in g.edges() for x, y in ((a, b), (b, a))]


def count(g: Indexed, run: Run) -> int:
    return signed_sum(g, range(0, g.n, 2), run)


def count_as_printed(g: Indexed, run: Run) -> int:
    """The formula as the paper prints it, which counts a matching with r cycles 2^r times."""
    return 0 if g.n % 2 else signed_sum(g, range(g.n), run)


def signed_sum(g: Indexed, starts: Iterable[int], run: Run) -> int:
    k = g.n // 2
    run.need(states=2**k)
    all_arcs = arcs(g)
    total = Fraction(0)
    for size in range(k + 1):
        for I in subsets(range(k), size):
            kept = [arc for arc in all_arcs if not I >> arc.label & 1]  # G″_I
            run.record(Removed(I))
            p = [0] * (k + 1)
            for a in starts:
                p_a = nice_walks(kept, a, k)
                p = [x + y for x, y in zip(p, p_a, strict=True)]
                if any(p_a):
                    run.record(Walked(I, a, p_a))
                run.pulse()
            tuples = [row[k] for row in knapsack(p, k)]
            run.record(Packed(I, p, tuples))
            term = (-1) ** size * unordered(tuples)
            total += term
            run.record(Summed(I, term, total))
        run.finish_layer(size, comb(k, size), comb(k, size), of=k)
    return int(total)


def nice_walks(arcs: list[Arc], a: int, k: int) -> list[int]:
    """p[j]: the closed walks of length j that visit a once, and no vertex below a."""
    p = [0] * (k + 1)
    t_p = {a: 1}  # t_p[b]: the walks so far from a to b
    for j in range(1, k + 1):
        longer: Counter[int] = Counter()
        for b, c, _ in arcs:
            if b in t_p and c >= a:
                longer[c] += t_p[b]
        p[j] = longer.pop(a, 0)
        t_p = longer
    return p


def knapsack(p: list[int], k: int) -> list[list[int]]:
    """t[q][i]: the q-tuples of nice closed walks whose lengths add up to i."""
    t = [[1] + [0] * k]
    for q in range(k):
        t.append([sum(t[q][i - j] * p[j] for j in range(1, i + 1)) for i in range(k + 1)])
    return t


def unordered(tuples: list[int]) -> Fraction:
    """Σ t[r] / r!. A tuple that repeats a walk has fewer than r! orders, and leaves a fraction."""
    return sum((Fraction(count, factorial(r)) for r, count in enumerate(tuples)), Fraction(0))


def step_work(g: Indexed) -> float:
    """The work between two events: a set I has three or more, and walks from each of k starts."""
    k, arc_count = g.n // 2, 2 * g.m
    return 5 + k * k * (arc_count + 4 * k) / 100
