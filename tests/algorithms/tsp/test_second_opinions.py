"""`frontier` and `integer-programme`, beyond what test_methods.py asks of every method."""

import time
from fractions import Fraction
from itertools import count
from pathlib import Path
from random import Random

import networkx as nx
import numpy as np
import pytest
import scipy.optimize

from below2n.algorithms import Budget, BudgetExceeded, read_graph, solve_tsp
from below2n.algorithms.errors import Unsuited
from below2n.algorithms.experiments import crosscheck
from below2n.algorithms.run import Run
from below2n.algorithms.tsp import run_tsp
from below2n.algorithms.tsp.beyond import cuts, edge_order, frontier, integer_programme
from below2n.algorithms.tsp.beyond.integer_programme import MOST_UNITS
from below2n.graphs import gallery
from below2n.graphs.model import Indexed
from benchmarks import tourless

from ...oracles import atlas
from .helpers import regular, solved, weighted

PROGRAMME = "integer-programme"
both = pytest.mark.parametrize("method", ["frontier", PROGRAMME])

WEIGHTS = {
    "ties": lambda rng: rng.randint(1, 2),
    "zeros": lambda rng: rng.choice([0, 0, 0, 1]),
    "negative": lambda rng: rng.randint(-50, 10),
    "decimal": lambda rng: rng.randint(-500, 500) / 100,
    "fractions": lambda rng: Fraction(rng.randint(-9, 9), rng.randint(1, 7)),
    "huge, and close together": lambda rng: 10**30 + rng.randint(0, 9),
    "at the limit of trust": lambda rng: rng.randint(0, 1) * (MOST_UNITS - 3) + rng.randint(0, 3),
}


@pytest.mark.slow
@both
def test_all_graphs_of_seven_vertices(method):
    for seed, G in enumerate(atlas(7)[len(atlas(6)) :]):
        G = weighted(G, seed, lambda rng: rng.randint(-2, 4))
        for ends in None, (seed % 6, 6):
            assert solved(G, ends, method).cost == solve_tsp(G, ends, "brute").cost


@both
@pytest.mark.parametrize("kind", WEIGHTS)
def test_seeded_graphs(kind, method):
    for seed in range(4):
        G = weighted(nx.gnm_random_graph(10, 21, seed=seed), seed, WEIGHTS[kind])
        for ends in None, (7, 2):
            assert solved(G, ends, method).exact_cost == solve_tsp(G, ends, "brute").exact_cost


@pytest.mark.slow
@pytest.mark.parametrize("kind", WEIGHTS)
def test_the_two_agree_on_graphs_that_need_many_cuts(kind):
    for seed in range(4):
        G = weighted(nx.random_regular_graph(3, 50, seed=seed), seed, WEIGHTS[kind])
        for ends in None, (7, 2):
            assert solved(G, ends, PROGRAMME).exact_cost == solved(G, ends, "frontier").exact_cost


@pytest.mark.parametrize(
    "G",
    [
        *map(tourless.flower_snark, [3, 5, 15, 25]),
        *map(tourless.ellingham_horton, [54, 78]),
        tourless.meredith(),
        nx.tutte_graph(),
    ],
    ids=len,
)
def test_published_graphs_without_a_tour(G):
    assert nx.is_regular(G)
    assert nx.is_biconnected(G)
    assert solve_tsp(G, method="frontier").tour is None


@pytest.mark.parametrize(("method", "most"), [("frontier", 30), (PROGRAMME, 7)])
def test_generalised_petersen_graphs_lack_a_tour_exactly_at_5_mod_6(method, most):
    for k in range(5, most):
        cost = solved(tourless.generalised_petersen(k), None, method).cost
        assert cost == (None if k % 6 == 5 else 2 * k)


@pytest.mark.slow
@pytest.mark.parametrize("G", [tourless.flower_snark(5), nx.tutte_graph()], ids=len)
def test_the_programme_finds_no_tour_where_there_is_none(G):
    assert solve_tsp(G, method=PROGRAMME).tour is None


def test_a_cycle_has_one_state_for_each_edge_but_the_last():
    result = solve_tsp(nx.cycle_graph(40), method="frontier")
    assert [layer.states for layer in result.layers] == [1] * 39


@pytest.mark.parametrize("seed", range(10))
def test_any_order_gives_the_answer_within_its_forecast(seed):
    g = Indexed.of(weighted(nx.gnm_random_graph(10, 20, seed=seed)))
    order, run = Random(seed).sample(range(10), 10), Run()
    tour = frontier.solve(g, 0, None, run, order)
    assert (tour and tour.cost) == run_tsp(g, None, "brute", Run()).cost
    assert run.states <= edge_order.most_states(g, order)


def test_the_cuts_of_two_triangles():
    triangles = [(0, 1), (1, 2), (0, 2), (3, 4), (4, 5), (3, 5)]
    rungs = (0, 3), (1, 4), (2, 5)
    sides = frozenset({0, 1, 2}), frozenset({3, 4, 5})
    apart = dict.fromkeys(triangles, 1)
    assert set(cuts.subtours(6, apart)) == {cuts.Cut(S, 2) for S in sides}
    halves = dict.fromkeys(triangles, 0.5) | dict.fromkeys(rungs, 1)
    assert not list(cuts.subtours(6, halves))
    assert set(cuts.blossoms(halves)) == {cuts.Cut(S, 4, rungs) for S in sides}


@pytest.mark.parametrize("heavy", [MOST_UNITS + 1, 10**400, 1e-9])
def test_weights_that_floats_might_blur_are_refused(heavy):
    G = nx.Graph([(0, 1, {"weight": 0}), (1, 2, {"weight": 1}), (2, 0, {"weight": heavy})])
    with pytest.raises(Unsuited, match="floating point") as refusal:
        solve_tsp(G, method=PROGRAMME)
    trial = crosscheck.attempt(crosscheck.TOUR, PROGRAMME, G, Indexed.of(G), Run())
    assert (trial.not_run, trial.fault) == (str(refusal.value), "")


def test_the_manual_quotes_the_caveat():
    manual = (Path(__file__).parents[3] / "docs" / "tours.md").read_text(encoding="utf-8")
    assert integer_programme.CAVEAT in manual.replace("\n> ", " ")


@pytest.fixture
def tamper(monkeypatch):
    """Passes each of HiGHS's results through a function."""
    milp = scipy.optimize.milp

    def install(change):
        def changed(*arguments, **options):
            result = milp(*arguments, **options)
            change(result, options["options"])
            return result

        monkeypatch.setattr(scipy.optimize, "milp", changed)

    return install


@pytest.mark.parametrize(
    ("lie", "words"),
    [
        ({"fun": -1}, "lower bound"),
        ({"status": 4, "message": "(HiGHS Status 15: Unknown)"}, r"could not solve[^(]*frontier"),
        ({"x": np.array([1, 0, 1, 1, 1])}, "not a tour"),
    ],
)
def test_highs_is_not_taken_at_its_word(lie, words, tamper):
    tamper(lambda result, _: result.update(lie))
    with pytest.raises(Unsuited, match=words):
        solve_tsp(nx.cycle_graph(5), method=PROGRAMME)


def test_a_round_that_is_interrupted_starts_again_with_more_time(tamper, monkeypatch):
    G, limits, clock = regular(3, 20), [], [0]
    expected = solve_tsp(G, method=PROGRAMME)

    def too_short(result, options):
        limits.append(options["time_limit"])
        if options["time_limit"] < 20:
            clock[0] += options["time_limit"]
            result.status = integer_programme.OUT_OF_TIME

    tamper(too_short)
    monkeypatch.setattr(time, "monotonic", lambda: clock[0])
    assert solve_tsp(G, method=PROGRAMME) == expected
    assert limits[:3] == sorted(set(limits))
    with pytest.raises(BudgetExceeded, match="5 seconds"):
        solve_tsp(G, method=PROGRAMME, budget=Budget(seconds=5))
    assert limits[-2:] == pytest.approx([2, 3], abs=0.1)


@both
@pytest.mark.parametrize(
    ("budget", "limit"),
    [
        (Budget(states=2), "states"),
        (Budget(memory=100_000), "memory"),
        (Budget(seconds=0.1), "seconds"),
    ],
)
def test_the_budget_ends_a_hard_run(method, budget, limit):
    G = nx.complete_graph(16) if method == "frontier" else tourless.generalised_petersen(95)
    with pytest.raises(BudgetExceeded) as caught:
        solve_tsp(G, method=method, budget=budget)
    assert caught.value.limit == limit


@both
def test_a_run_can_be_cancelled(method):
    pulses = count()

    def cancel(run):
        if run.layers and next(pulses):
            raise InterruptedError

    with pytest.raises(InterruptedError):
        run_tsp(Indexed.of(tourless.meredith()), None, method, Run(watch=cancel))


def test_frontier_confirms_every_example():
    for key in gallery.GALLERY:
        G = gallery.example(key)
        assert solved(G, None, "frontier").cost == solve_tsp(G, method="bounded").cost


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "optimum"), [("gr24", 1272), ("att48", 10628), ("eil51", 426), ("berlin52", 7542)]
)
def test_the_programme_gives_the_published_optima(name, optimum, corpus):
    G = read_graph(corpus / "tsplib" / f"{name}.tsp")
    assert solved(G, None, PROGRAMME, budget=Budget(states=30)).cost == optimum
