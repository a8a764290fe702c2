from fractions import Fraction
from itertools import permutations

import networkx as nx
import pytest
from hypothesis import given

from below2n.algorithms import Budget, BudgetExceeded, InputError, solve_tsp
from below2n.algorithms.run import Run
from below2n.algorithms.tsp import METHODS, trimmed
from below2n.graphs.model import Indexed

from ...oracles import atlas, cheapest_tour, graphs
from .helpers import solved

SLOW = {"integer-programme": pytest.mark.slow}  # HiGHS takes milliseconds to start, each time
every_method = pytest.mark.parametrize(
    "method", [pytest.param(method, marks=SLOW.get(method, ())) for method in METHODS]
)


def check(G, ends, method):
    assert solved(G, ends, method).exact_cost == cheapest_tour(G, ends)


@every_method
def test_all_graphs_up_to_six_vertices(method):
    for G in atlas(6):
        nx.set_edge_attributes(G, {(u, v): (3 * u + 5 * v) % 7 for u, v in G.edges}, "weight")
        for ends in [None, *permutations(list(G)[:3], 2)]:
            check(G, ends, method)


@every_method
@given(G=graphs(least=2, most=7))
def test_fractional_zero_and_negative_weights(G, method):
    check(G, None, method)
    check(G, (0, 1), method)


@every_method
def test_decimal_weights_add_up_as_typed(method):
    G = nx.cycle_graph(3)
    nx.set_edge_attributes(G, 0.1, "weight")
    result = solve_tsp(G, method=method)
    assert (result.cost, result.exact_cost) == (0.3, Fraction(3, 10))


def test_petersen_layers():
    result = solve_tsp(nx.petersen_graph(), method="trimmed")
    assert [layer.states for layer in result.layers] == [1, 3, 6, 12, 24, 36, 48, 54, 48, 6]
    assert (result.states, result.sets, result.tour) == (238, 128, None)


@pytest.mark.parametrize(
    ("G", "method", "states", "sets"),
    [
        (nx.dodecahedral_graph(), "trimmed", 11_093, 5_539),
        (nx.complete_graph(8), "trimmed", 449, 128),
        (nx.cycle_graph(12), "trimmed", 23, 22),
        (nx.cycle_graph(100), "trimmed", 199, 198),
        (nx.cycle_graph(8), "full", 449, 128),
    ],
)
def test_state_counts(G, method, states, sets):
    result = solve_tsp(G, method=method)
    assert (result.states, result.sets) == (states, sets)


@given(graphs(least=1))
def test_replaying_the_trace_gives_the_table(G):
    run = Run(trace=True)
    table = trimmed.table(Indexed.of(G), 0, run)
    replayed = {1: {0: 0}}
    for event in run.events:
        if isinstance(event, trimmed.Extended) and event.improved:
            replayed.setdefault(event.X | 1 << event.v, {})[event.v] = event.cost
    assert replayed == table


def test_any_hashable_vertices_and_any_kind_of_graph():
    G = nx.MultiDiGraph()
    G.add_weighted_edges_from([((0, 1), "b", 9), ("b", (0, 1), 2), ("b", 3, 1), (3, (0, 1), 1)])
    G.add_edge(3, 3, weight=-5)
    result = solve_tsp(G)
    assert (result.cost, result.tour[0]) == (4, (0, 1))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"ends": (0, "z")}, "'z'"),
        ({"ends": (1, 1)}, "two different ends"),
        ({"ends": (1,)}, "two vertices"),
        ({"method": "fast"}, "'fast'"),
    ],
)
def test_bad_arguments_name_the_cause(arguments, cause):
    with pytest.raises(InputError, match=cause):
        solve_tsp(nx.cycle_graph(4), **arguments)


@pytest.mark.parametrize("weight", [float("nan"), float("inf"), "3"])
def test_bad_weights(weight):
    with pytest.raises(InputError, match="finite number"):
        solve_tsp(nx.Graph([(0, 1, {"weight": weight})]))


def test_the_budget_keeps_the_finished_layers():
    with pytest.raises(BudgetExceeded, match="50 states") as caught:
        solve_tsp(nx.petersen_graph(), method="trimmed", budget=Budget(states=50))
    assert [layer.states for layer in caught.value.layers] == [1, 3, 6, 12, 24]
