"""Beyond the paper: its dynamic programme, asked only for a tour that beats a known one.

docs/tours.md says why the answer is exact. The states are those that survive the pruning.
"""

from importlib.util import resolve_name

from ....graphs.model import Indexed
from ...compiled import Engine
from ...run import Run
from .. import trimmed
from ..kernels.layers import cheapest_tour
from ..tour import Tour, closing_costs
from .obstacles import has_obstacle
from .pruning import Pruner
from .thinning import Squeeze

KERNELS = resolve_name("..kernels.bounded", __package__)
THIN_ENOUGH = 5  # at this average degree, the table costs less than further thinning


def solve(g: Indexed, a: int, b: int | None, run: Run) -> Tour | None:
    if g.n < 3:
        return trimmed.solve(g, a, b, run)
    return finish(squeezed(g, a, b, run), run)


def squeezed(g: Indexed, a: int, b: int | None, run: Run) -> Squeeze | None:
    """The bounds, for three vertices or more. None if an obstacle rules out a tour."""
    if has_obstacle(g, a, b):
        return None
    squeeze = Squeeze(g, a, b, Engine(run, KERNELS), ties=False)
    squeeze.tighten(THIN_ENOUGH)
    return squeeze


def finish(squeeze: Squeeze | None, run: Run) -> Tour | None:
    """Fill the table, unless the bounds have already settled the answer."""
    if squeeze is None or squeeze.settled:
        run.finish_layer(1, 1, 1, of=1)
        return squeeze.best if squeeze else None
    g, a, b = squeeze.g, squeeze.a, None if squeeze.b == squeeze.a else squeeze.b
    found = cheapest_tour(squeeze.p, a, closing_costs(g, a, b), squeeze.engine, Pruner(squeeze))
    return min((tour for tour in (squeeze.best, found) if tour), default=None)


def squeeze_keeping_ties(g: Indexed, a: int, b: int | None, run: Run) -> Squeeze | None:
    """The bounds alone, with every optimal tour kept. None if they show that there is no tour."""
    if has_obstacle(g, a, b):
        return None
    squeeze = Squeeze(g, a, b, Engine(run, KERNELS), ties=True)
    squeeze.tighten(degree=2)
    return None if squeeze.settled else squeeze
