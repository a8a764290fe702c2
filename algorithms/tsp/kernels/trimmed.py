"""The compiled twin of `trimmed`, for any number of vertices and weights of any size."""

from ....graphs.model import Indexed
from ...compiled import Engine
from ...run import Budget, Run
from ..tour import Tour, closing_costs
from .layers import cheapest_tour
from .packed import Packed

COMPILE_SECONDS = 3


def solve(g: Indexed, a: int, b: int | None, run: Run) -> Tour | None:
    engine = Engine(run, __name__, compiled=True)
    return cheapest_tour(Packed.of(g.adj, run), a, closing_costs(g, a, b), engine)


def warm_up() -> None:
    solve(Indexed((0, 1), ({1: 1}, {0: 1})), 0, 1, Run(Budget(seconds=None)))
