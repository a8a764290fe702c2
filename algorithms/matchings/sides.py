"""The two sides of a bipartite graph, or the odd cycle that shows there are none."""

from ...graphs.errors import InputError
from ...graphs.model import Indexed


class NotBipartite(InputError):
    def __init__(self, message: str, cycle: list[int]) -> None:
        super().__init__(message, cycle)
        self.cycle = cycle

    def __str__(self) -> str:
        return str(self.args[0])


def sides(g: Indexed) -> tuple[list[int], list[int]]:
    """A and B, with the first vertex of each component in A."""
    route: dict[int, list[int]] = {}  # a shortest path to v from the first vertex of its component
    for root in range(g.n):
        if root in route:
            continue
        route[root] = [root]
        queue = [root]
        for u in queue:
            for v in g.adj[u]:
                if v not in route:
                    route[v] = [*route[u], v]
                    queue.append(v)
                elif len(route[v]) == len(route[u]):
                    raise odd_cycle(g, route[u], route[v])
    A = [v for v in range(g.n) if len(route[v]) % 2]
    B = [v for v in range(g.n) if not len(route[v]) % 2]
    return A, B


def odd_cycle(g: Indexed, one: list[int], other: list[int]) -> NotBipartite:
    shared = sum(u == v for u, v in zip(one, other, strict=True))
    cycle = one[shared - 1 :] + other[shared:][::-1]
    names = " – ".join(str(g.names[v]) for v in cycle)
    return NotBipartite(f"The graph is not bipartite: it has the odd cycle {names}.", cycle)
