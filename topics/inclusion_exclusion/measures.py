"""What a challenge can ask about the signed sum."""

from fractions import Fraction

from ...algorithms.matchings.inclusion_exclusion import arcs, knapsack, nice_walks, unordered
from ...algorithms.run import Run
from ...graphs.frozen import FrozenGraph


def first_term(graph: FrozenGraph, run: Run) -> Fraction:
    """The sum after I = ∅, when nothing has cancelled yet. An odd graph has no sum."""
    g, k = graph.g, graph.g.n // 2
    if g.n % 2:
        return Fraction(0)
    all_arcs, p = arcs(g), [0] * (k + 1)
    for a in range(0, g.n, 2):
        run.pulse()
        p = [x + y for x, y in zip(p, nice_walks(all_arcs, a, k), strict=True)]
    return unordered([row[k] for row in knapsack(p, k)])
