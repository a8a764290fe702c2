"""Lemma 3.2: |V_{>D}| ≤ nd/D for every D, but for some D ≤ e^α it is α times smaller still."""

import math
from collections import Counter
from fractions import Fraction
from itertools import accumulate

from ...graphs.errors import InputError
from ...graphs.model import Indexed

EULER_GAMMA = 0.5772156649015329


def above(g: Indexed, D: int | Fraction) -> list[int]:
    """V_{>D}: the vertices of degree more than D."""
    return [v for v in range(g.n) if len(g.adj[v]) > D]


def tail_sizes(g: Indexed) -> list[int]:
    """|V_{>D}| for each D from 0 to the maximum degree. They add up to nd.

    >>> import networkx as nx
    >>> tail_sizes(Indexed.of(nx.star_graph(3)))
    [4, 1, 1, 0]
    """
    of_degree = Counter(map(len, g.adj))
    at_most = accumulate(of_degree[D] for D in range(max(of_degree, default=0) + 1))
    return [g.n - vertices for vertices in at_most]


def harmonic(k: int) -> float:
    """1 + 1/2 + … + 1/k. From k = 100, the series for it is as exact as a float."""
    if k < 100:
        return math.fsum(1 / i for i in range(1, k + 1))
    return math.log(k) + EULER_GAMMA + 1 / (2 * k) - 1 / (12 * k**2) + 1 / (120 * k**4)


def gap(g: Indexed, alpha: Fraction) -> int:
    """The least D ≥ 1 with |V_{>D}| ≤ nd/(αD).

    >>> import networkx as nx
    >>> gap(Indexed.of(nx.wheel_graph(20)), Fraction(4))
    3
    """
    if alpha <= 0:
        raise InputError(f"Lemma 3.2 needs α > 0, not α = {alpha}.")
    sizes = tail_sizes(g)
    allowed = sum(sizes) // alpha  # nd/α
    return next((D for D, size in enumerate(sizes) if D >= 1 and size * D <= allowed), 1)
