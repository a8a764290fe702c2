"""The edges F of Definition 3.3 for one given X. That is a matching problem, in which a vertex of
X has two places and s and t have one, so it is quick on graphs whose sets are too many to list."""

import time
from collections.abc import Collection
from random import Random

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_array

from ..errors import InputError
from ..graphs.model import Indexed
from ..run import Run

Edge = tuple[int, int]

PLENTY = 12  # edges for each vertex; where there are more, a sample of them usually holds an F
SOLVED, INFEASIBLE = 0, 2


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
    """Of these edges, two at each vertex of X and at most one elsewhere: a 0–1 programme."""
    run.pulse()
    m = len(edges)
    incidence = csr_array((np.ones(2 * m), (np.ravel(edges), np.repeat(np.arange(m), 2))), (n, m))
    in_X = np.isin(np.arange(n), list(X))
    seconds = run.budget.seconds or np.inf
    result = milp(
        np.zeros(m),
        integrality=np.ones(m, dtype=np.uint8),
        bounds=Bounds(0, 1),
        constraints=LinearConstraint(incidence, 2 * in_X, 1 + in_X),
        options={"time_limit": max(run.started + seconds - time.monotonic(), 0.01)},
    )
    if result.status == INFEASIBLE:
        return None
    if result.status != SOLVED or result.x is None:
        run.stop("seconds", f"{seconds:g} seconds")
    return [edge for edge, taken in zip(edges, result.x, strict=True) if taken > 0.5]
