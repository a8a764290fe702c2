import math
from itertools import permutations

import networkx as nx
import pytest

from below2n.algorithms.experiments import fit
from below2n.algorithms.experiments.sweep import (
    METHODS,
    Case,
    Limits,
    Plan,
    Row,
    measure,
    on_threads,
)
from below2n.algorithms.run import Run

from .helpers import timeless

ROOMY = Limits(10**6, 100)


def test_a_row_counts_what_all_paths_reach():
    case = Case("trimmed", "hubs", 7, 3, 1)
    G = case.graph()
    orders = (("0", *rest) for k in range(7) for rest in permutations(list(G)[1:], k))
    paths = [order for order in orders if nx.is_path(G, order)]
    closed = [(*path, "0") for path in paths if len(path) == 7 and G.has_edge(path[-1], "0")]
    row = measure(case, ROOMY)
    assert row.sets == len({frozenset(path) for path in paths})
    assert row.states == len({(frozenset(path), path[-1]) for path in paths})
    assert row.answer == str(min(nx.path_weight(G, tour, "weight") for tour in closed))
    assert row.max_degree == max(degree for _, degree in G.degree)


@pytest.mark.parametrize(
    ("case", "exact"),
    [
        (Case("trimmed", "regular", 8, 7, 0), ("sets", "states")),
        (Case("inclusion-exclusion", "regular", 8, 3, 0), ("sets", "states")),
        (Case("bipartite-dp", "bipartite", 10, 5, 0), ("sets", "states")),
        (Case("cover-dp", "regular", 8, 7, 0), ("sets",)),
    ],
)
def test_a_baseline_is_what_a_complete_graph_reaches(case, exact):
    row = measure(case, ROOMY)
    assert row.states <= fit.baseline(case.method, "states").size(case.n)
    for quantity in exact:
        assert fit.amount(row, quantity) == fit.baseline(case.method, quantity).size(case.n)


@pytest.mark.parametrize(
    ("case", "why"),
    [
        (Case("trimmed", "regular", 9, 3, 0), "parity"),
        (Case("trimmed", "regular", 8, 2.5, 0), "whole d"),
        (Case("cover-dp", "hubs", 9, 3, 0), "odd number"),
        (Case("bipartite-dp", "regular", 8, 2, 0), "only on the families bipartite"),
        (Case("trimmed", "uniform", 4, 5, 0), "does not reach d = 5"),
    ],
)
def test_what_cannot_exist_is_said_and_is_no_data(case, why):
    row = measure(case, ROOMY)
    assert row.status == "impossible"
    assert fit.curves([row], "sets") == []
    assert why in fit.impossible([row])[0]


@pytest.mark.parametrize("method", sorted(set(METHODS) - {"bounded"}))
def test_a_run_that_is_cut_off_gives_lower_bounds(method):
    case = Case(method, "bipartite", 10, 4, 0)
    whole = measure(case, ROOMY)
    assert measure(case, Limits(whole.states, 100)).status == "done"
    for states in (3, whole.states - 1):
        cut = measure(case, Limits(states, 100))
        assert (cut.status, cut.answer) == ("over-states", "")
        assert states < cut.states <= whole.states
        assert 0 < cut.sets <= whole.sets


@pytest.mark.slow
def test_memory_cuts_a_run_off_too():
    row = measure(Case("trimmed", "regular", 18, 17, 0), Limits(10**9, 1))
    assert row.status == "over-memory"
    assert 0 < row.states < 17 * 2**16 + 1


def test_threads_give_the_rows_of_one_run_after_another():
    cases = Plan(tuple(METHODS), ("bipartite", "regular"), (7, 8, 10), (3.0,), (0, 1)).cases()
    limits = Limits(100, 100)
    alone = timeless(measure(case, limits) for case in cases)
    assert {row.status for row in alone} == {"done", "over-states", "impossible"}
    assert timeless(on_threads(cases, limits, 3)) == alone


@pytest.mark.slow
def test_the_opening_sweep_is_small_and_makes_its_point():
    runs = []

    def plain_python(budget):
        runs.append(Run(budget, trace=True))
        return runs[-1]

    rows = [measure(case, ROOMY, plain_python) for case in Plan().cases()]
    assert max(run.steps for run in runs) < 60_000  # far from where the compiler is called
    assert all(1 < curve.fit.spread[1] < 1.9 for curve in fit.curves(rows, "sets"))


def made(n, seed, amount, status="done"):
    return Row(Case("trimmed", "regular", n, 3, seed), ROOMY, status, amount, amount)


def two_seeds(sizes):
    return [made(n, seed, 7 * c**n) for n in sizes for seed, c in enumerate((2, 8))]


def test_the_fit_finds_each_seed_and_their_geometric_mean():
    (curve,) = fit.curves(two_seeds([4, 6, 9]), "sets")
    assert curve.fit.c == pytest.approx(4)
    assert curve.fit.spread == pytest.approx((2, 8))
    assert curve.fit.at(5) == pytest.approx(7 * 4**5)
    assert curve.fit.baseline == pytest.approx(2)
    assert not curve.left_out


def test_the_full_table_is_fitted_with_its_polynomial_factor():
    (curve,) = fit.curves(two_seeds([8, 10, 12]), "states")
    assert curve.fit.baseline == pytest.approx(((11 * 2**10 + 1) / (7 * 2**6 + 1)) ** (1 / 4))


def test_survivors_of_the_budget_do_not_pull_the_fit_down():
    later = [made(10, 0, 7 * 2**10), made(10, 1, 9, "over-states"), made(11, 0, 5), made(11, 1, 5)]
    (curve,) = fit.curves(two_seeds([4, 6, 8]) + later, "sets")
    assert (curve.fit.c, curve.fit.sizes) == (pytest.approx(4), [4, 6, 8])
    assert curve.left_out == "n ≥ 10, where 1 of 4 runs hit the budget"
    assert len(curve.rows) == 10


def test_nor_do_the_quick_runs_of_an_interrupted_sweep():
    (curve,) = fit.curves([*two_seeds([4, 6, 8]), made(10, 0, 7 * 2**10)], "sets")
    assert curve.fit.c == pytest.approx(4)
    assert curve.left_out == "n ≥ 10, where some seeds are missing"


def test_fewer_seeds_for_all_large_sizes_are_a_choice():
    (curve,) = fit.curves([*two_seeds([4, 6]), made(8, 0, 9), made(10, 0, 9)], "sets")
    assert (curve.fit.sizes, curve.fit.spread) == ([4, 6, 8, 10], None)


def test_two_sizes_give_no_fit_and_an_empty_table_counts_as_one():
    assert fit.curves(two_seeds([4, 6]), "sets")[0].fit is None
    (curve,) = fit.curves([made(n, 0, y) for n, y in ((2, 0), (4, 3), (6, 9))], "sets")
    assert curve.fit.c == pytest.approx(math.sqrt(3))
