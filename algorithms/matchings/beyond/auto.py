"""Beyond the paper: give each component to the method that should be quickest on it.

`frontier` wins unless the component is dense, or planar and not small. On a dense one a signed sum
over the 2^(n/2) sets does, and needs no memory: Ryser's if the component is bipartite, and
inclusion–exclusion if not. On a planar one `pfaffian` does.
"""

from collections.abc import Callable, Mapping
from importlib.util import resolve_name
from math import prod
from typing import NamedTuple

from ....graphs.model import Indexed
from ...compiled import load
from ...run import Budget, Run
from ..sides import NotBipartite, sides
from . import frontier, pfaffian
from .bound import count_bits
from .ordering import forecast, induced, narrow_order

WALK_KERNELS = resolve_name("..kernels.inclusion_exclusion", __package__)

# Work is measured in moves of the frontier DP. In the time of one move, the kernels do about:
RYSER_FACTORS = 20
WALK_STEPS = 40
MOVES_A_SECOND = 500_000_000  # on a fast machine
SMALL = 500_000  # moves; plain Python makes this many before a kernel could be loaded
PFAFFIAN_MOVES = 50_000  # for each vertex
SLOW_TO_ORDER = 100  # vertices; on more, finding a narrow order takes as long as the Pfaffian


class Choice(NamedTuple):
    work: int
    method: str
    vertices: list[int]  # in the order to take them


def count(
    g: Indexed, counters: Mapping[str, Callable[[Indexed, Run], int]], run: Run
) -> tuple[int, str]:
    """The count, and the method that had the hardest component. Layers follow part by part."""
    parts = frontier.components(g, run)
    if parts is None:
        return 0, "frontier"
    choices = [choose(g, part, run) for part in parts]
    swept = [v for choice in choices if choice.method == "frontier" for v in choice.vertices]
    others = [choice for choice in choices if choice.method != "frontier"]
    total = frontier.count_in_order(g, swept, run) if swept or not others else 1
    if not total:
        return 0, "frontier"
    total *= prod(counters[method](induced(g, part), run) for _, method, part in others)
    return total, max(choices).method if choices else "frontier"


def choose(g: Indexed, part: list[int], run: Run) -> Choice:
    h = induced(g, part)
    by_pfaffian = Choice(PFAFFIAN_MOVES * h.n, "pfaffian", part)
    if h.n > SLOW_TO_ORDER and pfaffian.is_planar(h):
        return by_pfaffian
    work, method = signed_sum(h)
    order = narrow_order(h, run, allowance=work // 10)
    moves, largest_layer = forecast(induced(h, order))
    if h.n <= SLOW_TO_ORDER and moves > SMALL and pfaffian.is_planar(h):
        return by_pfaffian
    memory = 2 * largest_layer * 8 * (2 + count_bits(h) // 50)  # two layers of keys and digits
    better = work < moves or memory > run.budget.memory
    worthwhile = better and moves > SMALL and within(run.budget, 2 ** (h.n // 2), work)
    # In plain Python, `ryser` can compete with `frontier`, but inclusion–exclusion cannot.
    if worthwhile and (method == "ryser" or load(WALK_KERNELS, run)):
        return Choice(work, method, part)
    return Choice(moves, "frontier", [part[v] for v in order])


def signed_sum(g: Indexed) -> tuple[int, str]:
    """The work and the name of the better signed sum."""
    k = g.n // 2
    terms = (1 + count_bits(g) // 55) << k  # for each modulus
    try:
        sides(g)
    except NotBipartite:
        return terms * k * k * (2 * g.m // 3 + g.n) // WALK_STEPS, "inclusion-exclusion"
    return terms * k // RYSER_FACTORS, "ryser"


def within(budget: Budget, states: int, work: int) -> bool:
    """Whether a signed sum fits. Its work is known, while `frontier` often beats its forecast."""
    in_time = budget.seconds is None or work < budget.seconds * MOVES_A_SECOND
    return in_time and states <= budget.states
