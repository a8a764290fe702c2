"""Beyond the paper: Kasteleyn's count for a planar graph, in polynomial time.

Orient the edges, and let K[u][v] be 1 for an arc u → v and −1 for an arc v → u. The Pfaffian of K,
whose square is det K, has a term ±1 for each perfect matching. If the walk round each face but the
outer one follows an odd number of its arcs, all the terms have the same sign.

It fills no table. Its states are the non-zero entries of K.
"""

from itertools import combinations, pairwise

import networkx as nx

from ....graphs.model import Graph, Indexed
from ...errors import Unsuited
from ...run import Run

Arc = tuple[int, int]
Matrix = dict[int, dict[int, tuple[int, int]]]  # non-zero entries, as numerator and denominator


def count(g: Indexed, run: Run) -> int:
    arcs = orientation(faces(g))
    run.need(states=2 * len(arcs))
    K: Matrix = {v: {} for v in range(g.n)}
    for u, v in arcs:
        K[u][v], K[v][u] = (1, 1), (-1, 1)
    matchings = abs(eliminate(K, run))
    run.finish_layer(1, 2 * len(arcs), 2 * len(arcs), of=1)
    return matchings


def is_planar(g: Indexed) -> bool:
    return nx.is_planar(nx.from_edgelist(g.edges()))


def faces(g: Indexed) -> list[list[Arc]]:
    """The walk round each face of a drawing without crossings. It passes a bridge both ways."""
    _, embedding = nx.check_planarity(nx.from_edgelist(g.edges()))
    if not isinstance(embedding, nx.PlanarEmbedding):
        raise Unsuited("The graph is not planar.")
    walked: set[Arc] = set()
    walks = (embedding.traverse_face(*arc, walked) for arc in embedding.edges if arc not in walked)
    return [list(pairwise([*walk, walk[0]])) for walk in walks]


def orientation(walks: list[list[Arc]]) -> set[Arc]:
    """Orient the edges arbitrarily, then fix each face's parity from the leaves of a dual tree.

    A face reverses the arc that it shares with its parent, if needed. The root is the outer face.
    """
    face_of = {arc: face for face, walk in enumerate(walks) for arc in walk}
    arcs = {(u, v) for u, v in face_of if u < v}
    dual: Graph = nx.Graph()
    dual.add_edges_from((face_of[u, v], face_of[v, u], {"ends": (u, v)}) for u, v in arcs)
    for parent, face in reversed(list(nx.dfs_edges(dual))):  # a tree for each component
        if len(arcs.intersection(walks[face])) % 2 == 0:
            u, v = dual.edges[parent, face]["ends"]
            arcs ^= {(u, v), (v, u)}
    return arcs


def eliminate(K: Matrix, run: Run) -> int:
    """The Pfaffian up to its sign, by Gauss's elimination of two rows and columns at a time.

    The shortest rows go first, which keeps K sparse. P is the Pfaffian of the rows that have gone.
    P times an entry is the Pfaffian of those and two more, so every division is exact (Bareiss).
    """
    n, P = len(K), 1
    while K:
        u = min(K, key=lambda u: len(K[u]))
        if not K[u]:
            return 0
        v = min(K[u], key=lambda v: len(K[v]))
        row_u, row_v = ({x: P * a // b for x, (a, b) in K.pop(w).items()} for w in (u, v))
        pivot = row_u[v]
        near = (row_u.keys() | row_v.keys()) - {u, v}
        for x in near:
            K[x].pop(u, None)
            K[x].pop(v, None)
        for x, y in combinations(near, 2):
            if change := row_u.get(y, 0) * row_v.get(x, 0) - row_u.get(x, 0) * row_v.get(y, 0):
                a, b = K[x].get(y, (0, 1))
                if a := (pivot * (P * a // b) + change) // P:
                    K[x][y], K[y][x] = (a, pivot), (-a, pivot)
                else:
                    del K[x][y], K[y][x]
        P = pivot
        run.progress = 1 - len(K) / n
        run.pulse()
    return P
