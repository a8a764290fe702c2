"""Reasons for having no tour that can be seen at once."""

import networkx as nx

from ..graphs.model import Graph, Indexed


def has_obstacle(g: Indexed, a: int, b: int | None) -> bool:
    """True only if no tour exists: there is a cut vertex, or two sides of the wrong sizes."""
    if 2 * min(map(len, g.adj)) > g.n:
        return False  # so dense a graph has neither
    G: Graph = nx.empty_graph(g.n)
    G.add_edges_from(g.edges())
    if not nx.is_connected(G):
        return True
    if nx.is_bipartite(G):
        side = nx.bipartite.color(G)
        surplus = 2 * sum(side.values()) - g.n  # a tour alternates between the sides
        if surplus != (0 if b is None else side[a] + side[b] - 1):
            return True
    if b is not None:
        G.add_edge(a, b)
    return not nx.is_biconnected(G)
