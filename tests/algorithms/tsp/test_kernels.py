"""The compiled twin of `trimmed`, called directly so that small inputs reach it."""

import random
import tracemalloc
from fractions import Fraction
from itertools import pairwise

import networkx as nx
import pytest

from below2n.algorithms import Budget, BudgetExceeded, solve_tsp
from below2n.algorithms.run import Run
from below2n.algorithms.tsp import full, trimmed
from below2n.algorithms.tsp.kernels import trimmed as trimmed_kernel
from below2n.graphs.model import Indexed

from ...oracles import atlas

pytestmark = pytest.mark.slow

WEIGHTS = {
    "equal": lambda dice: 1,
    "ties": lambda dice: dice.randint(0, 2),
    "whole": lambda dice: dice.randint(1, 1000),
    "negative": lambda dice: dice.randint(-50, 20),
    "fractions": lambda dice: Fraction(dice.randint(-9, 30), dice.randint(1, 12)),
    "floats": lambda dice: dice.random() * 10 ** dice.randint(-3, 3),
    "word-sized": lambda dice: (
        dice.choice([-1, 1]) * 2 ** dice.randint(61, 63) - dice.randint(0, 2)
    ),
    "last digit decides": lambda dice: 10**40 * dice.randint(0, 2) + dice.randint(0, 5),
    "carries": lambda dice: 2**200 - 2 ** dice.randint(0, 200),
    "outliers": lambda dice: dice.choice([1e300, 1e-30, *range(12)]),
}
every_kind_of_weight = pytest.mark.parametrize("kind", WEIGHTS)


def weighted(G, kind, seed=0):
    dice = random.Random(seed)
    nx.set_edge_attributes(G, {edge: WEIGHTS[kind](dice) for edge in G.edges}, "weight")
    return Indexed.of(G)


def cost_of(g, a, b, tour):
    """The cost of a tour, once it has been checked."""
    if tour is None:
        return None
    walk = [*tour.order, a] if b is None else tour.order
    assert sorted(tour.order) == list(range(g.n))
    assert (walk[0], walk[-1]) == (a, a if b is None else b)
    assert sum(g.adj[u][v] for u, v in pairwise(walk)) == tour.cost
    return tour.cost


def check_twins(g, a, b):
    plain, compiled = Run(), Run()
    expected = cost_of(g, a, b, trimmed.solve(g, a, b, plain))
    assert cost_of(g, a, b, trimmed_kernel.solve(g, a, b, compiled)) == expected
    assert compiled.layers == plain.layers
    return expected


def test_all_graphs_up_to_six_vertices():
    for G in atlas(6)[1:]:
        g = weighted(G, "negative")
        check_twins(g, 0, None)
        check_twins(g, g.n - 1, 0)


@every_kind_of_weight
def test_weights_of_any_size(kind):
    for seed in range(6):
        g = weighted(nx.gnm_random_graph(11, 25 + 5 * seed, seed), kind, seed)
        check_twins(g, 0, None)
        check_twins(g, 7, 3)


@pytest.mark.parametrize("n", [61, 62, 63, 64, 65, 124, 125, 200])
def test_sets_wider_than_a_word(n):
    order = random.Random(n).sample(range(n), n)
    G = nx.empty_graph(n)
    nx.add_cycle(G, order)
    for i in range(0, n - 3, n // 3):  # a choice of two ways through four vertices
        G.add_edges_from([(order[i], order[i + 2]), (order[i + 1], order[i + 3])])
    assert check_twins(weighted(G, "floats"), n - 1, None) is not None


def test_the_size_of_a_slice_changes_nothing(monkeypatch):
    monkeypatch.setattr("below2n.algorithms.compiled.COMPILED_SLICE", 100)
    g, pulses = weighted(nx.dodecahedral_graph(), "ties"), []
    check_twins(g, 0, None)
    trimmed_kernel.solve(g, 0, None, Run(watch=pulses.append))
    assert len(pulses) > 1000


def test_a_table_too_large_for_plain_python():
    n = 19
    G = nx.Graph((u, v, {"weight": v - u}) for u, v in nx.complete_graph(n).edges)
    result = solve_tsp(G, method="trimmed")
    assert (result.cost, result.states, result.sets) == (2 * n - 2, full.table_size(n), 2**n // 2)


@pytest.mark.parametrize("G", [nx.complete_graph(30), nx.random_regular_graph(3, 500, 1)])
@pytest.mark.parametrize("memory", [2_000_000, 30_000_000])
def test_memory_stays_within_the_budget(G, memory):
    g = weighted(G, "floats")
    trimmed_kernel.warm_up()
    tracemalloc.start()
    try:
        with pytest.raises(BudgetExceeded, match="memory"):
            trimmed_kernel.solve(g, 0, None, Run(Budget(memory=memory)))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert memory / 4 < peak <= memory


def test_the_budget_keeps_the_finished_layers():
    with pytest.raises(BudgetExceeded, match="50 states") as caught:
        trimmed_kernel.solve(Indexed.of(nx.petersen_graph()), 0, None, Run(Budget(states=50)))
    assert [layer.states for layer in caught.value.layers] == [1, 3, 6, 12, 24]
