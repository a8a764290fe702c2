"""Counting perfect matchings, by each method."""

from collections.abc import Callable
from dataclasses import dataclass

from ..errors import InputError
from ..graphs.model import Graph, Indexed
from ..run import Budget, Layer, Run
from . import bipartite_dp, brute, cover_dp, inclusion_exclusion, ryser

COUNTERS: dict[str, Callable[[Indexed, Run], int]] = {
    "brute": brute.count,
    "inclusion-exclusion": inclusion_exclusion.count,
    "cover-dp": cover_dp.count,
    "bipartite-dp": bipartite_dp.count,
    "ryser": ryser.count,
}
METHODS = ("auto", *COUNTERS)
BIPARTITE_ONLY = ("bipartite-dp", "ryser")


@dataclass(frozen=True)
class CountResult:
    count: int
    states: int
    sets: int
    method: str
    layers: tuple[Layer, ...]


def count_perfect_matchings(
    G: Graph, method: str = "auto", *, budget: Budget | None = None
) -> CountResult:
    """The number of ways to pair up all the vertices along edges. Weights play no part.

    >>> import networkx as nx
    >>> count_perfect_matchings(nx.petersen_graph()).count
    6
    """
    return run_count(Indexed.of(G, weighted=False), method, Run(budget))


def run_count(g: Indexed, method: str, run: Run) -> CountResult:
    """`count_perfect_matchings` for a caller that wants to watch or trace the run."""
    if method not in METHODS:
        raise InputError(f"Unknown method {method!r}. Choose from {', '.join(METHODS)}.")
    if method == "auto":
        method = "cover-dp"
    odd = g.n % 2 and method not in BIPARTITE_ONLY  # those two check their own input first
    count = 0 if odd else COUNTERS[method](g, run)
    return CountResult(count, run.states, run.sets, method, tuple(run.layers))
