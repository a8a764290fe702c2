"""Brute force: try every path from a. Its states are the paths that it tried."""

from ...graphs.model import Indexed
from ..run import Run
from .tour import Tour, closing_costs


def solve(g: Indexed, a: int, b: int | None, run: Run) -> Tour | None:
    closing = closing_costs(g, a, b)
    best = None
    paths = [0] * (g.n + 1)
    sets: list[set[int]] = [set() for _ in paths]
    stack: list[tuple[int, int, list[int], int]] = [(0, 1 << a, [], a)]
    while stack:
        cost, X, before, u = stack.pop()
        order = [*before, u]
        run.step()
        paths[len(order)] += 1
        sets[len(order)].add(X)
        if len(order) == g.n and u in closing:
            tour = Tour(cost + closing[u], order)
            best = min(best or tour, tour)
        for v, c in g.adj[u].items():
            if not X >> v & 1:
                stack.append((cost + c, X | 1 << v, order, v))
    for size, count in enumerate(paths):
        run.finish_layer(size, count, len(sets[size]), of=g.n)
    return best
