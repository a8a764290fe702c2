"""Counting perfect matchings, by each method."""

from collections.abc import Callable
from dataclasses import dataclass, field

from ...graphs.errors import InputError
from ...graphs.model import Graph, Indexed
from ...graphs.networkx_input import taken_in
from ..compiled import with_twin
from ..run import Budget, Layer, Run
from . import bipartite_dp, brute, cover_dp, inclusion_exclusion, ryser
from .beyond import auto, frontier, pfaffian
from .pairing import AVOID_LOOPS, IN_ORDER, PAIRINGS, with_few_loops

KERNELS = f"{__name__}.kernels"

COUNTERS: dict[str, Callable[[Indexed, Run], int]] = {
    "brute": brute.count,
    "inclusion-exclusion": with_twin(
        inclusion_exclusion.count, f"{KERNELS}.inclusion_exclusion", inclusion_exclusion.step_work
    ),
    "cover-dp": with_twin(cover_dp.count, f"{KERNELS}.cover_dp", lambda g: 2),
    "bipartite-dp": with_twin(bipartite_dp.count, f"{KERNELS}.bipartite_dp", lambda g: 1.5),
    "ryser": with_twin(ryser.count, f"{KERNELS}.ryser", lambda g: 1 + g.n / 20),
    "frontier": frontier.count,
    "pfaffian": pfaffian.count,
}
METHODS = ("auto", *COUNTERS)
BIPARTITE_ONLY = ("bipartite-dp", "ryser")
CHECK_THEIR_INPUT = (*BIPARTITE_ONLY, "pfaffian")

# Section 6's table for any order of A.
fill_bipartite = with_twin(bipartite_dp.fill, f"{KERNELS}.bipartite_dp", lambda g: 1.5)


@dataclass(frozen=True)
class CountResult:
    count: int
    method: str
    states: int
    sets: int
    layers: tuple[Layer, ...] = field(repr=False)


def count_perfect_matchings(
    G: Graph, method: str = "auto", *, budget: Budget | None = None, pairing: str = IN_ORDER
) -> CountResult:
    """The number of ways to pair up all the vertices along edges. Weights play no part.

    `pairing` says how `cover-dp` pairs the vertices. Theorem 1.2 needs "avoid-loops".

    >>> import networkx as nx
    >>> count_perfect_matchings(nx.petersen_graph()).count
    6
    """
    return run_count(taken_in(G, None), method, Run(budget), pairing)


def by_promise(g: Indexed) -> list[str]:
    """Every method but `auto`, likeliest to finish first. One that does not apply fails at once.

    The tables stay small on a sparse graph, while the signed sums gain nothing from sparsity.
    """
    tables, sums = ["frontier", "bipartite-dp", "cover-dp"], ["ryser", "inclusion-exclusion"]
    is_dense = 2 * g.m > g.n**2 // 3
    return ["pfaffian", *(sums + tables if is_dense else tables + sums), "brute"]


def run_count(g: Indexed, method: str, run: Run, pairing: str = IN_ORDER) -> CountResult:
    """`count_perfect_matchings` for a caller that wants to watch or trace the run."""
    if method not in METHODS:
        raise InputError(f"Unknown method {method!r}. Choose from {', '.join(METHODS)}.")
    if pairing not in PAIRINGS:
        raise InputError(f"Unknown pairing {pairing!r}. Choose from {', '.join(PAIRINGS)}.")
    if (method, pairing) == ("cover-dp", AVOID_LOOPS) and g.n % 2 == 0:
        g = with_few_loops(g)
    if method == "auto":
        count, method = auto.count(g, COUNTERS, run)
    elif g.n % 2 and method not in CHECK_THEIR_INPUT:
        count = 0
    else:
        count = COUNTERS[method](g, run)
    return CountResult(count, method, run.states, run.sets, tuple(run.layers))
