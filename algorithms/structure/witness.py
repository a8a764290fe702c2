"""The edges F of Definition 3.3 for one given X. That is a matching problem, in which a vertex of
X has two places and s and t have one, so it is quick on graphs whose sets are too many to list."""

from collections.abc import Collection
from itertools import compress, count
from random import Random

import networkx as nx

from ...graphs.errors import InputError
from ...graphs.model import Graph, Indexed
from ..compiled import installed
from ..run import Run

Edge = tuple[int, int]

PLENTY = 12  # edges for each vertex; where there are more, a sample of them usually holds an F
FEW = 100  # edges; networkx matches this many in less time than SciPy takes to import
OUT_OF_TIME, INFEASIBLE = 1, 2  # statuses of `milp`
LOOKS_PER_PULSE = 10_000


def starved(g: Indexed, s: int, t: int, X: Collection[int]) -> list[int]:
    """The vertices of X with fewer than two neighbours that F may touch."""
    allowed = {*X, s, t}
    return [x for x in sorted(X) if len(allowed.intersection(g.adj[x])) < 2]


def witness(g: Indexed, s: int, t: int, X: Collection[int], run: Run) -> list[Edge] | None:
    """An F for X, or None if X is not in deg2sets(G, s, t).

    >>> import networkx as nx
    >>> g = Indexed.of(nx.cycle_graph(6))
    >>> witness(g, 0, 3, {1, 2}, Run()), witness(g, 0, 3, {1, 2, 4, 5}, Run())
    ([(0, 1), (1, 2), (2, 3)], None)
    """
    if s in X or t in X:
        raise InputError("X may hold neither s nor t.")
    if not X:
        return []
    if starved(g, s, t, X):
        return None
    allowed = {*X, s, t}
    edges = [(u, v) for u, v in g.edges() if allowed >= {u, v} and {u, v} != {s, t}]
    if len(edges) > PLENTY * len(allowed):
        sample = Random(0).sample(edges, PLENTY * len(allowed))
        if F := choose(g.n, sorted(sample), X, run):
            return F
    return choose(g.n, edges, X, run)


def choose(n: int, edges: list[Edge], X: Collection[int], run: Run) -> list[Edge] | None:
    """Of these edges, two at each vertex of X and at most one elsewhere."""
    run.pulse()
    if len(edges) > FEW and installed("scipy"):
        return by_programme(n, edges, X, run)
    return by_matching(edges, X, run)


def by_programme(n: int, edges: list[Edge], X: Collection[int], run: Run) -> list[Edge] | None:
    """A 0–1 programme with a variable for each edge. If HiGHS fails, the matching decides."""
    with run.waiting():  # the first import takes far longer than most programmes
        import numpy as np
        from scipy.optimize import Bounds, LinearConstraint, milp
        from scipy.sparse import csr_array

    m = len(edges)
    incidence = csr_array((np.ones(2 * m), (np.ravel(edges), np.repeat(np.arange(m), 2))), (n, m))
    in_X = np.isin(np.arange(n), list(X))
    least, most = np.where(in_X, 2, 0), np.where(in_X, 2, 1)
    seconds_left = (run.budget.seconds or np.inf) - run.seconds
    result = milp(
        np.zeros(m),
        integrality=np.ones(m, dtype=np.uint8),
        bounds=Bounds(0, 1),
        constraints=LinearConstraint(incidence, least, most),
        # As for tours, a verdict of "infeasible" is not trusted to presolve.
        options={"time_limit": max(seconds_left, 0.01), "presolve": False},
    )
    if result.status == INFEASIBLE:
        return None
    if result.status == OUT_OF_TIME:
        run.stop_for_time()
    taken = np.zeros(m) if result.x is None else result.x.round()
    degrees = np.asarray(incidence @ taken)
    if ((degrees < least) | (degrees > most)).any():
        return by_matching(edges, X, run)
    return list(compress(edges, taken))


def by_matching(edges: list[Edge], X: Collection[int], run: Run) -> list[Edge] | None:
    """Tutte's gadget, for few edges and for where SciPy is not installed.

    Each edge becomes two joined halves, and each half is joined to the places of its own vertex.
    In a perfect matching an edge's halves take each other, or else both take a place, and then the
    edge is in F. The places of s and t are joined too, so that both can stay out of F.
    """
    in_X = set(X)
    ends = {v for edge in edges for v in edge} - in_X
    places = {v: [(v, 0), (v, 1)] for v in in_X} | {v: [(v, 0)] for v in ends}
    gadget: Graph = nx.empty_graph(place for own in places.values() for place in own)
    if len(ends) == 2:
        gadget.add_edge(*(places[v][0] for v in ends))
    else:  # degrees add up to an even number, so F cannot touch one end alone
        gadget.remove_nodes_from(places.pop(v)[0] for v in ends)
    for edge in edges:
        gadget.add_edge((edge, edge[0]), (edge, edge[1]))
        gadget.add_edges_from(((edge, v), place) for v in edge for place in places.get(v, []))

    def pulse_and_allow(*_: object) -> bool:
        """networkx has no time limit, but it asks this about every edge that it looks at."""
        if next(looks) % LOOKS_PER_PULSE == 0:
            run.pulse()
        return True

    looks = count(1)
    watched = nx.subgraph_view(gadget, filter_edge=pulse_and_allow)
    matching = nx.max_weight_matching(watched, maxcardinality=True)
    if 2 * len(matching) < len(gadget):
        return None
    partner = dict(matching) | {second: first for first, second in matching}
    return [edge for edge in edges if partner[edge, edge[0]] != (edge, edge[1])]
