"""Other people's exact TSP solvers, each used as its own documentation suggests.

Each takes the vertices 0 … n−1 and (u, v, weight) triples of integers, and returns the cost of the
cheapest Hamiltonian cycle, or None. They run in an environment of their own, without this project.
"""

from collections.abc import Sequence
from importlib import import_module

Edges = Sequence[tuple[int, int, int]]


def python_tsp_dp(n: int, edges: Edges) -> int | None:
    """python-tsp's Held–Karp. It takes a full matrix, so a missing edge is infinitely long."""
    import numpy as np

    exact = import_module("python_tsp.exact")
    distance = np.full((n, n), np.inf)
    np.fill_diagonal(distance, 0)
    for u, v, w in edges:
        distance[u, v] = distance[v, u] = w
    _, cost = exact.solve_tsp_dynamic_programming(distance)
    return round(cost) if n >= 3 and np.isfinite(cost) else None


def highs_subtours(n: int, edges: Edges) -> int | None:
    """Dantzig, Fulkerson and Johnson's integer programme on scipy's HiGHS.

    One variable an edge and degree 2 at each vertex; every subtour of a solution is cut off,
    and the programme solved again, until the solution is one cycle.
    """
    import numpy as np
    from scipy.optimize import Bounds, LinearConstraint, milp
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import connected_components

    if n < 3 or len(edges) < n:
        return None
    u, v, w = np.array(edges).T
    each, ones = np.arange(len(w)), np.ones(len(w), np.int64)
    incidence = csr_array((np.r_[ones, ones], (np.r_[u, v], np.r_[each, each])), (n, len(w)))
    rows = [LinearConstraint(incidence, 2, 2)]
    while True:
        # The default gap of 0.01% would not prove the optimum.
        result = milp(
            w, constraints=rows, integrality=ones, bounds=Bounds(0, 1), options={"mip_rel_gap": 0}
        )
        if result.status == 2:
            return None
        if result.x is None or not result.success:
            raise RuntimeError(f"HiGHS gave up: {result.message}")
        chosen = result.x > 0.5
        cycles = csr_array((ones[chosen], (u[chosen], v[chosen])), (n, n))
        count, label = connected_components(cycles, directed=False)
        if count == 1:
            return int(w[chosen].sum())
        sides = label == np.arange(count)[:, None]
        sides[2 * sides.sum(axis=1) > n] ^= True  # the smaller side gives the sparser row
        sides = np.unique(sides, axis=0)
        within = csr_array((sides[:, u] & sides[:, v]).astype(float))
        rows.append(LinearConstraint(within, -np.inf, sides.sum(axis=1) - 1))


def cp_sat(n: int, edges: Edges) -> int | None:
    """OR-Tools CP-SAT with its circuit constraint, on every core."""
    cp_model = import_module("ortools.sat.python.cp_model")
    if n < 3 or len({v for edge in edges for v in edge[:2]}) < n:
        return None  # the constraint would overlook a vertex without edges
    model = cp_model.CpModel()
    arcs = [(x, y, w) for u, v, w in edges for x, y in ((u, v), (v, u))]
    used = [model.new_bool_var("") for _ in arcs]
    model.add_circuit([(u, v, x) for (u, v, _), x in zip(arcs, used, strict=True)])
    model.minimize(cp_model.LinearExpr.weighted_sum(used, [w for _, _, w in arcs]))
    solver = cp_model.CpSolver()
    solver.parameters.linearization_level = 2  # subtour cuts, as in OR-Tools' own TSP example
    status = solver.solve(model)
    if status == cp_model.INFEASIBLE:
        return None
    if status != cp_model.OPTIMAL:
        raise RuntimeError(f"CP-SAT gave up: {solver.status_name(status)}")
    return round(float(solver.objective_value))
