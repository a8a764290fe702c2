"""Lemma 3.2: |V_{>D}| ≤ nd/D for every D, but for some D ≤ e^α it is α times smaller still."""

from fractions import Fraction
from itertools import count

from ..errors import InputError
from ..graphs.model import Indexed


def above(g: Indexed, D: int | Fraction) -> list[int]:
    """V_{>D}: the vertices of degree more than D."""
    return [v for v in range(g.n) if len(g.adj[v]) > D]


def gap(g: Indexed, alpha: Fraction) -> int:
    """The least D ≥ 1 with |V_{>D}| ≤ nd/(αD).

    >>> import networkx as nx
    >>> gap(Indexed.of(nx.wheel_graph(20)), Fraction(4))
    3
    """
    if alpha <= 0:
        raise InputError(f"Lemma 3.2 needs α > 0, not α = {alpha}.")
    nd = sum(map(len, g.adj))
    return next(D for D in count(1) if len(above(g, D)) * alpha * D <= nd)
