"""Answers straight from the definitions, and the graphs to try them on."""

from fractions import Fraction
from itertools import combinations, pairwise, permutations

import networkx as nx
from hypothesis import strategies as st


def atlas(most):
    """Every graph with at most this many vertices (7 at most), once up to isomorphism."""
    return [G for G in nx.graph_atlas_g() if len(G) <= most]


def walk_cost(G, walk):
    return sum(Fraction(str(G.edges[edge].get("weight", 1))) for edge in pairwise(walk))


def cheapest_tour(G, ends=None):
    if ends is None and len(G) < 3:
        return None
    a, b = ends or [next(iter(G))] * 2
    walks = ([a, *middle, b] for middle in permutations(set(G) - {a, b}))
    return min((walk_cost(G, walk) for walk in walks if nx.is_path(G, walk)), default=None)


def matching_count(G):
    chosen = combinations(G.edges, len(G) // 2)
    return sum(len({v for edge in edges for v in edge}) == len(G) for edges in chosen)


WEIGHTS = st.integers(-5, 20) | st.integers(-50, 200).map(lambda tenths: tenths / 10)


@st.composite
def graphs(draw, least=0, most=8, bipartite=False):
    """Weighted graphs whose vertex order is shuffled."""
    order = draw(st.permutations(range(draw(st.integers(least, most)))))
    G = nx.empty_graph(order)
    for u, v in combinations(order, 2):
        if (not bipartite or (u + v) % 2) and draw(st.integers(0, 2)) < 2:
            G.add_edge(u, v, weight=draw(WEIGHTS))
    return G
