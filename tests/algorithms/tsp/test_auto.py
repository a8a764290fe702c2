"""Which method `auto` takes, and that handing over from one to another keeps the answer."""

import math

import networkx as nx
import pytest

from below2n.algorithms import compiled, solve_tsp
from below2n.algorithms.errors import Unsuited
from below2n.algorithms.run import Run
from below2n.algorithms.tsp import SOLVERS, by_promise
from below2n.algorithms.tsp.beyond import auto, integer_programme, thinning
from below2n.graphs import gallery
from below2n.graphs.model import Indexed
from benchmarks import tourless

from ..processes import printed_by
from .helpers import regular, solved, weighted


def finely_weighted(G):
    return weighted(G, draw=lambda rng: rng.random())


@pytest.fixture
def no_compiler(monkeypatch):
    monkeypatch.setattr(compiled, "PLAIN_WORK", math.inf)


@pytest.mark.parametrize(
    ("G", "method"),
    [
        (nx.petersen_graph(), "trimmed"),
        (nx.cycle_graph(500), "trimmed"),
        (nx.tutte_graph(), "frontier"),
        (tourless.meredith(), "frontier"),
        (finely_weighted(nx.circular_ladder_graph(60)), "frontier"),
        (nx.complete_graph(14), "bounded"),
        (nx.random_regular_graph(4, 100, seed=1), "bounded"),
        (nx.grid_2d_graph(13, 13), "bounded"),
        (nx.karate_club_graph(), "bounded"),
        (regular(4, 100), "integer-programme"),
    ],
    ids=str,
)
def test_auto_names_its_method(G, method):
    result = solved(G)
    assert result.method == method
    assert bool(result.caveat) == (method == "integer-programme")


@pytest.mark.slow
def test_weights_that_the_programme_refuses_go_to_an_exact_method():
    result = solved(finely_weighted(regular(4, 100)))
    assert result.tour
    assert result.method == "bounded"


@pytest.mark.slow
def test_a_failure_of_highs_goes_to_an_exact_method(monkeypatch):
    def fail(*_):
        raise Unsuited

    G = regular(4, 100)
    expected = solve_tsp(G).cost
    monkeypatch.setattr(integer_programme, "solve", fail)
    result = solved(G)
    assert (result.cost, result.method) == (expected, "bounded")


@pytest.mark.parametrize("ends", [None, (3, 8)])
@pytest.mark.parametrize(
    ("weigh", "heir"), [(weighted, "integer-programme"), (finely_weighted, "frontier")]
)
def test_a_table_that_grows_hands_on_the_thinned_graph(weigh, heir, ends, no_compiler, monkeypatch):
    monkeypatch.setattr(auto, "TABLE_STATE_WORK", math.inf)
    monkeypatch.setattr(auto, "ROUND_WORK", 1e-9)
    monkeypatch.setattr(auto.Forecast, "frontier", 10**9)
    monkeypatch.setattr(thinning, "STEPS", 1)  # so that the bounds settle nothing
    monkeypatch.setattr(thinning, "ROUNDS", 1)
    for seed in range(3):
        G = weigh(nx.random_regular_graph(4, 20, seed=seed))
        result = solved(G, ends)
        assert (result.method, result.cost) == (heir, solve_tsp(G, ends, "frontier").cost)
        assert [layer.size for layer in result.layers] == list(range(1, len(result.layers) + 1))


def test_a_programme_that_goes_round_and_round_hands_over_to_the_sweep(monkeypatch):
    G = weighted(tourless.generalised_petersen(47))
    monkeypatch.setattr(auto, "PLAIN_WORK", 0)
    monkeypatch.setattr(auto, "ROUND_WORK", 4000)
    monkeypatch.setattr(auto.Forecast, "integer_programme", 0)
    assert solve_tsp(G) == solve_tsp(G, method="frontier")


@pytest.mark.slow
def test_small_inputs_load_no_library_that_they_can_do_without():
    script = """
import sys
import networkx as nx
from below2n.algorithms import solve_tsp
from below2n.graphs import gallery

for G in [*map(gallery.example, gallery.GALLERY), nx.tutte_graph(), nx.karate_club_graph()]:
    solve_tsp(G)
print("numpy" in sys.modules)
for key in "complete-14", "menage-12", "grid-12":
    solve_tsp(gallery.example(key))
print("scipy.sparse" in sys.modules, "numba" in sys.modules)
"""
    assert printed_by(script).split() == ["False"] * 3


@pytest.mark.parametrize(
    ("G", "first"),
    [
        (gallery.example("c60"), {"frontier", "bounded"}),
        (weighted(nx.complete_graph(52)), {"bounded", "integer-programme"}),
        (nx.cycle_graph(100), {"frontier", "trimmed"}),
        (finely_weighted(nx.complete_graph(18)), {"bounded", "trimmed"}),
    ],
)
def test_the_promising_methods_come_first(G, first):
    methods = by_promise(Indexed.of(G), None, Run())
    assert set(methods[:2]) == first
    assert sorted(methods) == sorted(SOLVERS)


@pytest.mark.parametrize("n", range(4))
def test_tiny_graphs_have_a_forecast(n):
    assert sorted(by_promise(Indexed.of(nx.empty_graph(n)), None, Run())) == sorted(SOLVERS)
