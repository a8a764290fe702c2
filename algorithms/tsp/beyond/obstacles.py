"""Quick tests that prove that a graph has no tour."""

import networkx as nx

from ....graphs.model import Graph, Indexed
from ...compiled import installed

FEW_ARCS = 1000  # networkx matches this many in less time than SciPy takes to import


def has_obstacle(g: Indexed, a: int, b: int | None) -> bool:
    """True only if g, with three vertices or more, has no tour."""
    if 2 * min(map(len, g.adj)) > g.n:
        return False  # so dense a graph always has one (Ore)
    return falls_apart(g, a, b) or lacks_successors(g, a, b)


def falls_apart(g: Indexed, a: int, b: int | None) -> bool:
    """A cycle stays connected without any one vertex, and so does a path with the edge ab."""
    G: Graph = nx.empty_graph(g.n)
    G.add_edges_from(g.edges())
    if b is not None:
        G.add_edge(a, b)
    return not nx.is_biconnected(G)


def lacks_successors(g: Indexed, a: int, b: int | None) -> bool:
    """A tour gives each vertex a successor of its own, with a after b. An odd grid has too few."""
    arcs = [(u, v) for u, row in enumerate(g.adj) for v in ([a] if u == b else row)]
    if len(arcs) <= FEW_ARCS or not installed("scipy"):
        both_sides: Graph = nx.empty_graph(2 * g.n)
        both_sides.add_edges_from((u, g.n + v) for u, v in arcs)
        return len(nx.bipartite.hopcroft_karp_matching(both_sides, range(g.n))) < 2 * g.n

    from scipy.sparse import csgraph, csr_array  # slow to import, and dense maps never get here

    tails, heads = zip(*arcs, strict=True)
    may_follow = csr_array(([1] * len(arcs), (tails, heads)), shape=(g.n, g.n))
    return bool((csgraph.maximum_bipartite_matching(may_follow) < 0).any())
