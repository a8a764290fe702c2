"""What every TSP method returns.

A method is a function `solve(g, a, b, run)`. It finds the cheapest Hamiltonian path from a to b,
or the cheapest Hamiltonian cycle through a when b is None.
"""

from collections.abc import Callable
from typing import NamedTuple

from ...graphs.model import Indexed
from ..run import Run


class Tour(NamedTuple):
    cost: int  # in the graph's scaled weights
    order: list[int]  # every vertex once, starting at a


Solver = Callable[[Indexed, int, int | None, Run], Tour | None]


def closing_costs(g: Indexed, a: int, b: int | None) -> dict[int, int]:
    """The vertices at which a path through all of V may end, and what finishing there adds."""
    if b is not None:
        return {b: 0}
    return g.adj[a] if g.n >= 3 else {}
