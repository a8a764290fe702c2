"""Planar graphs near the limit of 500 vertices, from sparse to as dense as they come."""

from random import Random

import networkx as nx
from scipy.spatial import Delaunay

from below2n.graphs import named
from below2n.graphs.model import Graph


def triangulation(n: int, seed: int) -> Graph:
    rng = Random(seed)
    G: Graph = nx.empty_graph(n)
    for corners in Delaunay([(rng.random(), rng.random()) for _ in G]).simplices.tolist():
        nx.add_cycle(G, corners)
    return G


def largest() -> dict[str, Graph]:
    return {
        "grid 22 × 22": nx.grid_2d_graph(22, 22),
        "Aztec diamond 15": named.aztec(15),
        "hexagon 9": named.benzenoid(9),
        "triangular lattice": nx.triangular_lattice_graph(19, 48),
        "random triangulation": triangulation(500, 1),
        "wheel": nx.wheel_graph(500),
    }
