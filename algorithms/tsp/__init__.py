"""The travelling salesman problem, by each method."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from fractions import Fraction

from ..errors import InputError
from ..graphs.model import Graph, Indexed
from ..run import Budget, Layer, Run
from . import brute, full, trimmed
from .tour import Tour

Ends = tuple[Hashable, Hashable]

SOLVERS: dict[str, Callable[[Indexed, int, int | None, Run], Tour | None]] = {
    "brute": brute.solve,
    "full": full.solve,
    "trimmed": trimmed.solve,
}
METHODS = ("auto", *SOLVERS)


@dataclass(frozen=True)
class TourResult:
    exact_cost: Fraction | None
    tour: list[Hashable] | None
    states: int
    sets: int
    method: str
    layers: tuple[Layer, ...]

    @property
    def cost(self) -> int | float | None:
        """An int where the cost is whole, otherwise the float nearest to it."""
        if self.exact_cost is None:
            return None
        return int(self.exact_cost) if self.exact_cost.denominator == 1 else float(self.exact_cost)


def solve_tsp(
    G: Graph, ends: Ends | None = None, method: str = "auto", *, budget: Budget | None = None
) -> TourResult:
    """The cheapest cycle through every vertex, or with `ends` the cheapest such path.

    >>> import networkx as nx
    >>> solve_tsp(nx.cycle_graph(5)).cost, solve_tsp(nx.path_graph(5)).tour
    (5, None)
    """
    return run_tsp(Indexed.of(G), ends, method, Run(budget))


def run_tsp(g: Indexed, ends: Ends | None, method: str, run: Run) -> TourResult:
    """`solve_tsp` for a caller that wants to watch or trace the run."""
    if method not in METHODS:
        raise InputError(f"Unknown method {method!r}. Choose from {', '.join(METHODS)}.")
    a, b = end_indices(g, ends)
    if method == "auto":
        method = "trimmed"
    tour = SOLVERS[method](g, a, b, run) if g.n else None
    cost = Fraction(tour.cost, g.scale) if tour else None
    order = [g.names[v] for v in tour.order] if tour else None
    return TourResult(cost, order, run.states, run.sets, method, tuple(run.layers))


def end_indices(g: Indexed, ends: Ends | None) -> tuple[int, int | None]:
    if ends is None:
        return 0, None
    if not isinstance(ends, tuple | list) or len(ends) != 2:
        raise InputError(f"The ends of a path are two vertices, not {ends!r}.")
    a, b = map(g.index, ends)
    if a == b and g.n > 1:
        raise InputError(f"A path needs two different ends, but both are {ends[0]!r}.")
    return a, b
