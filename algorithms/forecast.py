"""Predicts which runs cannot finish within their budget.

The size of a table is estimated as Knuth estimated a search tree: go down it at random, and
multiply the numbers of choices. Many ways lead to one set, so each step is divided by the number
of predecessors. That is exact for complete graphs, and tends to be too low for sparse ones.
"""

import random
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from ..graphs.model import Indexed
from .run import Budget

Descent = Callable[[random.Random], Iterator[float]]  # by how much each layer exceeds the last

DESCENTS = 24
BYTES_A_SET = 8  # no table holds a set in less
TERMS_A_SECOND = 75_000  # of the signed sum
DENSE_CORE = 44  # at this least degree, no method counts in seconds


def largest_layer(descend: Descent, enough: float) -> float:
    """The estimated number of sets in the largest layer. It stops early once past `enough`."""
    rng = random.Random(0)
    layers: defaultdict[int, float] = defaultdict(float)
    for _ in range(DESCENTS):
        share = 1 / DESCENTS
        for size, growth in enumerate(descend(rng)):
            share *= growth
            layers[size] += share
            if layers[size] > enough:
                return layers[size]
    return max(layers.values(), default=1)


def outgrows(descend: Descent, budget: Budget) -> bool:
    room = budget.memory / BYTES_A_SET
    return largest_layer(descend, room) > room


def paths(g: Indexed, start: int, *, paired: bool = False) -> Descent:
    """The sets that paths from `start` visit. A `paired` path goes on from its end's partner."""

    def descend(rng: random.Random) -> Iterator[float]:
        v, X = start, set[int]()
        while True:
            leaves = v ^ 1 if paired else v
            X |= {v, leaves}
            if not (onward := [u for u in g.adj[leaves] if u not in X]):
                return
            v = rng.choice(onward)
            yield len(onward) / len(X.intersection(g.adj[v]))

    return descend


def matched_sets(g: Indexed, A: Sequence[int]) -> Descent:
    """The sets that the first vertices of A can be matched to."""

    def descend(rng: random.Random) -> Iterator[float]:
        used: set[int] = set()  # on both sides
        for a in A:
            if not (free := [u for u in g.adj[a] if u not in used]):
                return
            v = rng.choice(free)
            used |= {a, v}
            yield len(free) / max(len(used.intersection(g.adj[end])) for end in (a, v))

    return descend


def too_many_covers(g: Indexed, budget: Budget) -> bool:
    """A set has an entry for each start and end of its open path: about (d/2)² of them."""
    entries = max(g.m / max(g.n, 1), 1) ** 2
    room = budget.memory / BYTES_A_SET / entries
    return g.n > 1 and largest_layer(paths(g, 1, paired=True), room) > room


def too_many_terms(g: Indexed, budget: Budget) -> bool:
    """For inclusion–exclusion, whose number of terms is known exactly."""
    return budget.seconds is not None and 1 << g.n // 2 > TERMS_A_SECOND * budget.seconds


def too_dense_to_count(g: Indexed) -> bool:
    return min(map(len, g.adj), default=0) >= DENSE_CORE
