"""What a result shows when it is printed, and what its layers hold."""

from math import comb

import networkx as nx
import pytest

from below2n.algorithms import count_perfect_matchings, solve_tsp


def test_a_result_prints_as_one_line():
    assert repr(solve_tsp(nx.cycle_graph("abc"))).startswith("TourResult(cost=3, tour=['a', ")
    assert repr(solve_tsp(nx.path_graph(3))) == (
        "TourResult(cost=None, tour=None, method='trimmed', states=3, sets=3)"
    )
    assert str(count_perfect_matchings(nx.path_graph(2), "ryser")) == (
        "CountResult(count=1, method='ryser', states=2, sets=2)"
    )


@pytest.mark.parametrize("solve", [solve_tsp, count_perfect_matchings])
def test_a_large_graph_with_long_names_prints_briefly(solve):
    printed = repr(solve(nx.cycle_graph(f"{v} {'street ' * 20}\n" for v in range(100))))
    assert len(printed) < 300 and "\n" not in printed


def test_layers_unpack_as_the_manual_says():
    """In Kₙ, a path from the first vertex reaches every set, and can end at any other member."""
    sizes, states, sets = zip(
        *solve_tsp(nx.complete_graph(6), method="trimmed").layers, strict=True
    )
    assert sizes == (1, 2, 3, 4, 5, 6)
    assert sets == tuple(comb(5, size - 1) for size in sizes)
    assert states == tuple(comb(5, size - 1) * max(size - 1, 1) for size in sizes)
