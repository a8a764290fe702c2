"""The search for the worst graph, against every small graph."""

from fractions import Fraction

import networkx as nx
import pytest

from below2n.algorithms import InputError
from below2n.algorithms.experiments import sweep_file
from below2n.algorithms.experiments.sweep import Case, Limits, measure, on_threads
from below2n.algorithms.experiments.worst import worst_graph
from below2n.algorithms.run import Cancelled, Run
from below2n.graphs.errors import LimitError

from .helpers import timeless

LIMITS = Limits(10**6, 100)


def sets_reached(G, start):
    layer, reached = {(frozenset([start]), start)}, set()
    while layer:
        reached |= {X for X, _ in layer}
        layer = {(X | {v}, v) for X, u in layer for v in G[u] if v not in X}
    return len(reached)


@pytest.mark.parametrize(
    "n", [1, 2, 3, 4, 5, *(pytest.param(n, marks=pytest.mark.slow) for n in (6, 7))]
)
def test_it_finds_the_true_maximum_of_small_graphs(n):
    atlas = [G for G in nx.graph_atlas_g() if len(G) == n]
    for m in range(n * (n - 1) // 2 + 1):
        most = max(sets_reached(G, start) for G in atlas if G.size() == m for start in G)
        found = worst_graph("trimmed", n, Fraction(2 * m, n))
        assert (len(found), found.size(), sets_reached(found, "0")) == (n, m, most)


@pytest.mark.parametrize(
    ("method", "family"), [("trimmed", "regular"), ("bipartite-dp", "bipartite")]
)
def test_the_family_is_worse_than_a_random_one_and_the_same_everywhere(method, family):
    cases = [Case(method, "worst", 8, 2.0, seed) for seed in range(2)]
    rows = [measure(case, LIMITS) for case in cases]
    assert timeless(on_threads(cases, LIMITS, 2)) == timeless(rows)
    assert sweep_file.read(sweep_file.write(rows).encode()).rows == rows
    assert rows[0].sets > measure(cases[0]._replace(family=family), LIMITS).sets
    assert "Worst found" in cases[0].graph().name


def test_a_seed_keeps_its_graph():
    """Sweep files and links name a graph by its seed, so the search must never change."""
    assert nx.to_graph6_bytes(worst_graph("trimmed", 9, 3, 1), header=False) == b"HTHQOYP\n"
    assert nx.to_graph6_bytes(worst_graph("bipartite-dp", 10, 3, 1), header=False) == b"I?B|EB?u?\n"


@pytest.mark.parametrize(
    ("arguments", "error", "named"),
    [
        (("trimmed", 40, 3), LimitError, "45 edges"),
        (("bipartite-dp", 42, 3), LimitError, "40 vertices"),
        (("trimmed", 8, 3, 0, 10**9), LimitError, "100,000"),
        (("cover-dp", 8, 3), InputError, "trimmed and bipartite-dp"),
    ],
)
def test_a_request_past_a_limit_is_refused_before_any_work(arguments, error, named):
    def watch(run):
        raise Cancelled

    with pytest.raises(error, match=named):
        worst_graph(*arguments, run=Run(watch=watch))
    with pytest.raises(Cancelled):
        worst_graph("trimmed", 20, 3, run=Run(watch=watch))
