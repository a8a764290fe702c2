"""The travelling salesman problem, by each method."""

import math
import reprlib
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ...graphs.errors import InputError
from ...graphs.model import Graph, Indexed
from ...graphs.networkx_input import Weight, taken_in
from ..compiled import installed, with_twin
from ..errors import NotInstalled
from ..run import Budget, Layer, Run
from . import brute, full, trimmed
from .beyond import auto, frontier, integer_programme
from .beyond.forecast import Forecast
from .tour import Solver, Tour

Ends = tuple[Hashable, Hashable]


def solve_bounded(g: Indexed, a: int, b: int | None, run: Run) -> Tour | None:
    """This method needs numpy, so it is imported when it is first asked for."""
    require_numpy("The bounded method")
    from .beyond import bounded

    return bounded.solve(g, a, b, run)


def require_numpy(needed_by: str) -> None:
    if not installed("numpy"):
        raise NotInstalled(f"{needed_by} needs numpy, which is not installed.")


SOLVERS: dict[str, Solver] = {
    "brute": brute.solve,
    "full": full.solve,
    "trimmed": with_twin(trimmed.solve, f"{__name__}.kernels.trimmed", lambda g: 1.5),
    "bounded": solve_bounded,
    "frontier": frontier.solve,
    "integer-programme": integer_programme.solve,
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

    @property
    def caveat(self) -> str:
        return caveat(self.method)

    def __repr__(self) -> str:
        """One line, with a long tour cut short."""
        work = f"method={self.method!r}, states={self.states}, sets={self.sets}"
        return f"TourResult(cost={self.cost}, tour={reprlib.repr(self.tour)}, {work})"


@dataclass(frozen=True)
class Thinning:
    edges: list[tuple[int, int]]  # every optimal tour lies within these
    lower: Fraction  # no tour costs less
    upper: Fraction | None  # the cost of a tour, if one was found
    discarded: Sequence[tuple[int, int]] = ()  # what the bounds ruled out, in that order


def solve_tsp(
    G: Graph,
    ends: Ends | None = None,
    method: str = "auto",
    *,
    weight: Weight = "weight",
    budget: Budget | None = None,
) -> TourResult:
    """The cheapest cycle through every vertex, or with `ends` the cheapest such path.

    >>> import networkx as nx
    >>> solve_tsp(nx.cycle_graph(5)).cost, solve_tsp(nx.path_graph(5)).tour
    (5, None)
    """
    return run_tsp(taken_in(G, weight), ends, method, Run(budget))


def run_tsp(g: Indexed, ends: Ends | None, method: str, run: Run) -> TourResult:
    """`solve_tsp` for a caller that wants to watch or trace the run."""
    if method not in METHODS:
        raise InputError(f"Unknown method {method!r}. Choose from {', '.join(METHODS)}.")
    a, b = end_indices(g, ends)
    tour = None
    if method == "auto":
        tour, method = auto.solve(g, a, b, SOLVERS["trimmed"], run) if g.n else (None, "trimmed")
    elif g.n:
        tour = SOLVERS[method](g, a, b, run)
    cost = Fraction(tour.cost, g.scale) if tour else None
    order = [g.names[v] for v in tour.order] if tour else None
    return TourResult(cost, order, run.states, run.sets, method, tuple(run.layers))


def by_promise(g: Indexed, ends: Ends | None, run: Run) -> list[str]:
    """Every method but `auto`, from the least work forecast to the most.

    >>> import networkx as nx
    >>> by_promise(Indexed.of(nx.tutte_graph()), None, Run())[0]
    'frontier'
    """
    if not g.n:
        return list(SOLVERS)
    work = Forecast(g, *end_indices(g, ends), run).by_method()
    return sorted(SOLVERS, key=lambda method: work.get(method, math.inf))


def caveat(method: str) -> str:
    """The warning to show with this method's answers. It is empty if the method is exact."""
    return integer_programme.CAVEAT if method == "integer-programme" else ""


def thin(g: Indexed, ends: Ends | None, run: Run) -> Thinning:
    """Discard edges that provably lie on no optimal tour: all of them, if it proves there is none.

    >>> import networkx as nx
    >>> G = nx.cycle_graph(4)
    >>> G.add_edge(0, 2, weight=5)
    >>> thinning = thin(Indexed.of(G), None, Run())
    >>> thinning.edges, thinning.discarded
    ([(0, 1), (0, 3), (1, 2), (2, 3)], [(0, 2)])
    """
    a, b = end_indices(g, ends)
    if g.n < 3:
        cost = run_tsp(g, ends, "trimmed", Run(run.budget)).exact_cost
        return Thinning([] if cost is None else list(g.edges()), cost or Fraction(0), cost)
    require_numpy("Thinning")
    from .beyond import bounded

    squeeze = bounded.squeeze_keeping_ties(g, a, b, run)
    if squeeze is None:
        return Thinning([], Fraction(0), None)
    upper = Fraction(squeeze.best.cost, g.scale) if squeeze.best else None
    return Thinning(squeeze.edges(), Fraction(squeeze.lower, g.scale), upper, squeeze.discarded())


def end_indices(g: Indexed, ends: Ends | None) -> tuple[int, int | None]:
    if ends is None:
        return 0, None
    if not isinstance(ends, tuple | list) or len(ends) != 2:
        raise InputError(f"The ends of a path are two vertices, not {ends!r}.")
    a, b = map(g.index, ends)
    if a == b and g.n > 1:
        raise InputError(f"A path needs two different ends, but both are {ends[0]!r}.")
    return a, b
