"""How much work each method should need for a graph, in a new process.

A unit is what plain Python does in about a microsecond. The figures are rough: they only have to
put the methods in order. A method that cannot be used, or cannot finish, has infinite work.
"""

import math
from dataclasses import dataclass
from functools import cached_property

from ....graphs.model import Indexed
from ...compiled import PLAIN_WORK, installed
from ...run import Run
from ..full import table_size
from . import edge_order, integer_programme
from .frontier import closed_up

# Up to these sizes the paper's table is filled before another method would have started.
FEW_VERTICES = 10
FEW_PATHS = 50_000_000  # by a gross overestimate, which a cubic graph of 20 vertices just meets

SPARSE = 8  # above this average degree, no order of the edges is looked for
PLANNING = 4_000  # the work that may go into a better order, before it is known to be wanted
LONGEST_SWEEP = 100_000_000  # states; a longer one has layers of a gigabyte
SCIPY_IMPORT = 500_000
ROUND_WORK = 20_000  # of one round of the integer programme
TABLE_STATE_WORK = 25  # of one state of `bounded`, compiled


def paths(g: Indexed) -> int:
    """An upper bound on the paths from one vertex, unless that vertex has a high degree."""
    return 2 * g.n * math.prod(max(len(row) - 1, 1) for row in g.adj)


def has_few_states(g: Indexed) -> bool:
    """Whether `trimmed` stays small: few vertices, or few at which a path can fork."""
    return g.n <= FEW_VERTICES or paths(g) <= FEW_PATHS


@dataclass
class Forecast:
    """Each figure is worked out when it is first asked for, as some take a search or an import."""

    g: Indexed
    a: int
    b: int | None
    run: Run

    @property
    def is_sparse(self) -> bool:
        return 2 * self.g.m <= SPARSE * self.g.n

    @property
    def brute(self) -> float:
        """Most paths are soon blocked, so only about the square root of `paths` exist."""
        return self.g.n * math.isqrt(paths(self.g))

    @property
    def full(self) -> float:
        return table_size(self.g.n) * (1 + 2 * self.g.m // self.g.n)

    @property
    def trimmed(self) -> float:
        return min(self.brute, self.full) // 2

    @cached_property
    def plan(self) -> edge_order.Plan:
        return edge_order.plan(closed_up(self.g, self.a, self.b), self.run, PLANNING)

    @property
    def frontier(self) -> float:
        """A state takes a few units, but most of those in the plan's bound never arise."""
        in_reach = self.is_sparse and self.plan.states <= LONGEST_SWEEP
        return self.plan.states if in_reach else math.inf

    @cached_property
    def bounded(self) -> float:
        """The work of computing its bounds. With equal weights, the first tour found is optimal."""
        if not installed("numpy"):
            return math.inf
        weights = {c for row in self.g.adj for c in row.values()}
        return PLAIN_WORK + (self.g.m if len(weights) == 1 else 2 * self.g.n**3)

    @cached_property
    def integer_programme(self) -> float:
        usable = installed("scipy") and integer_programme.trusted(self.g)
        return SCIPY_IMPORT + self.g.m**2 // 2 if usable else math.inf

    def by_method(self) -> dict[str, float]:
        return {
            "trimmed": self.trimmed,
            "frontier": self.frontier,
            "bounded": self.bounded,
            "integer-programme": self.integer_programme,
            "brute": self.brute,
            "full": self.full,
        }
