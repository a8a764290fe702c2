"""Beyond the paper: Dantzig, Fulkerson and Johnson's integer programme, on SciPy's HiGHS.

Choose x[e] ∈ {0, 1} for each edge, with two edges at each vertex, at the least cost. If the choice
falls into several cycles, allow the vertices S of each at most |S| − 1 edges, and solve again.
The first rounds let x be fractional, which finds most such cuts, and others, far more cheaply.

It fills no table. Each round is a layer of one state, whose sets are the S of its cuts.
"""

import math
import time
from collections.abc import Iterable
from importlib import import_module
from itertools import count, pairwise

import networkx as nx

from ....graphs.model import Graph, Indexed
from ...compiled import installed
from ...errors import NotInstalled, Unsuited
from ...run import Run
from ..tour import Tour
from .cuts import Cut, Edge, Shares, blossoms, subtours

CAVEAT = (
    "The integer programme's tour is checked exactly, but its proof that there is no cheaper one, "
    "or none at all, rests on floating-point arithmetic in the solver HiGHS."
)
TOLERANCE = 1e-6  # HiGHS takes an x this close to a whole number for that number
MOST_UNITS = 500_000  # so that such an error in an edge is worth at most half a unit
FRACTIONAL_ROUNDS = 30  # at most
FIRST_PATIENCE = 2.0  # seconds
OPTIMAL, OUT_OF_TIME, INFEASIBLE = 0, 1, 2
BYTES_PER_ENTRY = 1000  # for each non-zero of the matrix, with all of HiGHS's copies


def solve(g: Indexed, a: int, b: int | None, run: Run) -> Tour | None:
    if not installed("scipy"):
        raise NotInstalled("The integer programme needs SciPy, which is not installed.")
    if not trusted(g):
        raise Unsuited(
            "The integer programme works in floating point, and cannot be trusted with weights "
            f"whose range is over {MOST_UNITS:,} times their finest step."
        )
    if a == b:
        return Tour(0, [a])
    if b is not None and g.n == 2:
        return Tour(g.adj[a][b], [a, b]) if b in g.adj[a] else None
    if not any(g.adj):
        return None
    # A path is a cycle through an edge ab that is free, and must be taken.
    forced = None if b is None else (min(a, b), max(a, b))
    cycle = cheapest_cycle(Programme(g, forced, run), run)
    if cycle is None:
        return None
    G: Graph = nx.empty_graph(g.n)
    G.add_edges_from(edge for edge in cycle if edge != forced)
    order = list(nx.dfs_preorder_nodes(G, a))
    walk = [*order, a] if b is None else order
    is_tour = len(order) == len(cycle) == g.n and b in (None, order[-1]) and nx.is_path(G, walk)
    if not is_tour:
        raise Unsuited("HiGHS's solution for this graph is not a tour.")
    return Tour(sum(g.adj[u][v] for u, v in pairwise(walk)), order)


def in_units(g: Indexed) -> dict[int, int]:
    """Each weight as a small whole number. All tours have n edges, so their ranking is kept."""
    weights = {c for row in g.adj for c in row.values()}
    least = min(weights, default=0)
    unit = math.gcd(*(c - least for c in weights)) or 1
    return {c: (c - least) // unit for c in weights}


def trusted(g: Indexed) -> bool:
    return max(in_units(g).values(), default=0) <= MOST_UNITS


def cheapest_cycle(programme: "Programme", run: Run) -> list[Edge] | None:
    whole = False
    for number in count(1):
        x, bound = programme.optimum(whole=whole)
        cuts = dict.fromkeys([*subtours(programme.n, x), *blossoms(x)])
        run.finish_layer(number, 1, len(cuts), of=number + 1)
        if not cuts and (whole or all(share > 1 - TOLERANCE for share in x.values())):
            break
        programme.add(cuts)
        whole = whole or not cuts or number == FRACTIONAL_ROUNDS
    if sum(programme.costs[edge] for edge in x) > bound + 0.5:
        raise Unsuited("HiGHS's lower bound for this graph does not meet its tour.")
    return list(x) or None


class Programme:
    """The constraints so far. Each row bounds the sum of x over some of the edges."""

    def __init__(self, g: Indexed, forced: Edge | None, run: Run) -> None:
        with run.waiting():  # the first import takes far longer than most programmes
            import_module("scipy.optimize")
        self.n, self.forced, self.run = g.n, forced, run
        units = in_units(g)
        self.costs = {(u, v): units[g.adj[u][v]] for u, v in g.edges()}
        self.costs |= {forced: 0} if forced else {}
        self.columns: list[dict[int, int]] = [{} for _ in g.adj]  # of the edge uv
        for column, (u, v) in enumerate(self.costs):
            self.columns[u][v] = self.columns[v][u] = column
        self.rows = [list(at_v.values()) for at_v in self.columns]
        self.least, self.most = [2] * g.n, [2] * g.n
        self.patience = FIRST_PATIENCE
        self.slowness = 1.0  # seconds on the wall for each second of the run's own clock

    def add(self, cuts: Iterable[Cut]) -> None:
        for S, most, teeth in cuts:
            within = [e for u in sorted(S) for v, e in self.columns[u].items() if u < v and v in S]
            self.rows.append(within + [self.columns[u][v] for u, v in teeth])
            self.least.append(0)
            self.most.append(most)

    def optimum(self, *, whole: bool) -> tuple[Shares, float]:
        """The cheapest x, which is empty if there is none, and a lower bound on the cost.

        HiGHS cannot be interrupted. So it gets a time limit, and after a pulse starts afresh with
        a longer one. It works in this thread, whose processor time may be the run's clock.
        """
        import numpy as np
        from scipy.optimize import Bounds, LinearConstraint, milp
        from scipy.sparse import csr_array

        run, m = self.run, len(self.costs)
        starts = np.cumsum([0, *map(len, self.rows)])
        run.need(memory=BYTES_PER_ENTRY * int(starts[-1]))
        entries = np.fromiter((e for row in self.rows for e in row), np.int32)
        matrix = csr_array((np.ones(len(entries)), entries, starts), (len(self.rows), m))
        while True:
            run.pulse()
            began, used = time.monotonic(), run.seconds
            left = math.inf if run.budget.seconds is None else run.budget.seconds - used
            result = milp(
                list(self.costs.values()),
                integrality=np.full(m, int(whole)),
                bounds=Bounds([edge == self.forced for edge in self.costs], 1),
                constraints=LinearConstraint(matrix, self.least, self.most),
                options={
                    "mip_rel_gap": 0,  # the default would settle for 0.01% above the optimum
                    "presolve": False,  # it gains nothing here, and is one more thing to trust
                    "time_limit": min(self.patience, max(left, 0) * self.slowness + 0.01),
                },
            )
            took = time.monotonic() - began
            run.pulse()
            self.slowness = max(took / max(run.seconds - used, 0.001), 1)
            self.patience = max(self.patience, 4 * took)
            if result.status != OUT_OF_TIME:
                break
        if result.status == INFEASIBLE:
            return {}, math.inf
        if result.status != OPTIMAL or result.x is None or result.fun is None:
            raise Unsuited(
                "The solver HiGHS could not solve this graph's integer programme. "
                "Try the method bounded or frontier, which use no floating-point solver."
            )
        shares = zip(self.costs, result.x.tolist(), strict=True)
        x = {edge: share for edge, share in shares if share > (0.5 if whole else TOLERANCE)}
        return x, result.mip_dual_bound if whole else result.fun
