"""Other people's counters of perfect matchings, each with its default settings.

Each takes the vertices 0 … n−1 and (u, v, weight) triples, and ignores the weights.
They run in an environment of their own, without this project.
"""

from importlib import import_module

import numpy as np
from numpy.typing import NDArray

from .tsp_peers import Edges


def adjacency(n: int, edges: Edges) -> NDArray[np.float64]:
    matrix = np.zeros((n, n))
    for u, v, _ in edges:
        matrix[u, v] = matrix[v, u] = 1
    return matrix


def hafnian(n: int, edges: Edges) -> int:
    return round(float(import_module("thewalrus").hafnian(adjacency(n, edges)).real))


def perm(n: int, edges: Edges) -> float:
    """One side is the first n/2 vertices. The answer is rounded, so it stays a float."""
    return float(import_module("thewalrus").perm(adjacency(n, edges)[: n // 2, n // 2 :].copy()))


def graphillion(n: int, edges: Edges) -> int:
    GraphSet = import_module("graphillion").GraphSet
    GraphSet.set_universe([(u, v) for u, v, _ in edges])
    return int(GraphSet.perfect_matchings().len())
