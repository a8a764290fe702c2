"""The textbook Held–Karp table: every X that holds a, reachable or not. O(2ⁿ n²) time."""

from ...graphs.model import Indexed
from ..bitsets import members, subsets
from ..run import Run
from .tour import Tour, closing_costs
from .trimmed import Table, path


def table_size(n: int) -> int:
    """The entries (X, v) with v ≠ a, and the initial one."""
    return (n - 1) * (1 << n) // 4 + 1


def solve(g: Indexed, a: int, b: int | None, run: Run) -> Tour | None:
    run.need(states=table_size(g.n), memory=64 * table_size(g.n))
    others = [v for v in range(g.n) if v != a]
    t: Table = {1 << a: {a: 0}}  # an entry left out stands for ∞
    run.finish_layer(1, 1, 1, of=g.n)
    for i in range(1, g.n):
        before = len(t)
        for rest in subsets(others, i):
            X = rest | 1 << a
            t[X] = {}
            for v in members(rest):
                row = t[X ^ 1 << v]
                if costs := [row[u] + c for u, c in g.adj[v].items() if u in row]:
                    t[X][v] = min(costs)
                run.step()
        run.finish_layer(i + 1, i * (len(t) - before), len(t) - before, of=g.n)
    V = (1 << g.n) - 1
    totals = [(t[V][v] + c, v) for v, c in closing_costs(g, a, b).items() if v in t[V]]
    if not totals:
        return None
    cost, last = min(totals)
    return Tour(cost, path(g, t, V, last, run))
