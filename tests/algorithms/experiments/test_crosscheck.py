import time

import networkx as nx
import pytest

from below2n.algorithms import Budget, tsp
from below2n.algorithms.experiments import crosscheck
from below2n.algorithms.experiments.crosscheck import (
    AS_PRINTED,
    MATCHINGS,
    PATH,
    TOUR,
    WITH_PRINTED,
    Problem,
    Trial,
    verdict,
)
from below2n.algorithms.experiments.crosscheck_hunt import (
    all_graphs,
    cross_check,
    hunt,
    random_graphs,
)
from below2n.algorithms.run import Run
from below2n.algorithms.tsp import brute
from below2n.algorithms.tsp.tour import Tour
from below2n.graphs.model import Indexed


def trials_of(problem, G):
    return {trial.method: trial for trial in cross_check(problem, G, Run())}


@pytest.mark.slow
@pytest.mark.parametrize("problem", [TOUR, PATH, MATCHINGS], ids=lambda problem: problem.title)
def test_the_real_methods_agree(problem):
    assert hunt(problem, random_graphs(1, 70), Run()) == ({"agree": 70}, None)
    findings = hunt(problem, all_graphs(1, most=6), Run())
    assert findings.smallest is None
    assert findings.verdicts["agree"] == (2 + 11 + 156 if problem is MATCHINGS else 208 - 3)


def test_the_graphs_follow_from_the_seed():
    def edges(graphs):
        return [list(G.edges(data="weight")) for G in graphs]

    assert len(all_graphs(0)) == 1 + 2 + 4 + 11 + 34 + 156 + 1044  # OEIS A000088
    assert edges(random_graphs(3, 20)) == edges(random_graphs(3, 20)) != edges(random_graphs(4, 20))


@pytest.mark.parametrize("graphs", [random_graphs(0, 10), all_graphs(0, most=4)])
def test_the_printed_formula_is_caught_on_a_single_edge(graphs):
    G, trials = hunt(WITH_PRINTED, graphs, Run()).smallest
    assert (len(G), G.size()) == (2, 1)
    assert {trial.method for trial in trials if trial.answer != 1} == {AS_PRINTED}


def test_a_method_that_is_wrong_only_on_triangles_shrinks_to_one():
    def wrong(G, g, run):
        return MATCHINGS.methods["brute"](G, g, run) + any(nx.triangles(G).values())

    G, _ = hunt(MATCHINGS.including("wrong", wrong), random_graphs(0, 20), Run()).smallest
    assert (len(G), G.size()) == (4, 3)
    assert any(nx.triangles(G).values())


def test_a_crash_is_a_disagreement():
    trials = trials_of(TOUR.including("crash", lambda *_: 1 // 0), nx.path_graph(4))
    assert "ZeroDivisionError" in trials["crash"].fault
    assert verdict(trials.values()) == "disagree"


def test_the_right_cost_with_a_wrong_tour_is_a_disagreement(monkeypatch):
    def scrambled(*arguments):
        return Tour(brute.solve(*arguments).cost, [0, 2, 1, 3])

    monkeypatch.setitem(tsp.SOLVERS, "full", scrambled)
    trials = trials_of(TOUR, nx.cycle_graph(4))
    assert "follows edges" in trials["full"].fault
    assert verdict(trials.values()) == "disagree"


def test_a_method_that_did_not_run_says_why_and_never_agrees():
    G = nx.petersen_graph()
    trials = trials_of(MATCHINGS, G)
    assert "not bipartite" in trials["ryser"].not_run
    short = crosscheck.attempt(MATCHINGS, "cover-dp", G, Indexed.of(G), Run(Budget(states=3)))
    assert short.not_run == "Too many states."
    assert verdict([trials["brute"], trials["ryser"], short], published=6) == "unconfirmed"
    assert verdict([trials["brute"], trials["frontier"], short], published=6) == "agree"
    assert verdict([trials["brute"], trials["frontier"]], published=7) == "disagree"
    assert verdict([Trial("a", None), Trial("b", not_run="Stopped.")]) == "unconfirmed"


def test_shared_shortcuts_are_not_agreement():
    assert "auto" not in {*TOUR.methods, *MATCHINGS.methods}
    assert verdict(trials_of(MATCHINGS, nx.cycle_graph(5)).values()) == "unconfirmed"
    assert verdict(trials_of(TOUR, nx.path_graph(2)).values()) == "unconfirmed"
    assert "differ in size" in trials_of(MATCHINGS, nx.star_graph(3))["ryser"].not_run


@pytest.mark.parametrize(
    ("G", "first"),
    [(nx.grid_2d_graph(6, 6), "frontier"), (nx.complete_bipartite_graph(9, 9), "ryser")],
)
def test_every_count_has_a_place_in_the_order(G, first):
    order = WITH_PRINTED.by_promise(Indexed.of(G), Run())
    assert sorted(order) == sorted(WITH_PRINTED.methods)
    assert (order[:2], order[-2:]) == (["pfaffian", first], ["brute", AS_PRINTED])


def test_a_time_leaves_out_the_waits(monkeypatch):
    clock = [0.0]
    monkeypatch.setattr(time, "monotonic", lambda: clock[0])

    def method(G, g, run):
        clock[0] += 0.125
        with run.waiting():  # as for the compiler, or for a turn on the server
            clock[0] += 30
        return 1

    problem = Problem("", {"m": method})
    assert crosscheck.attempt(problem, "m", None, None, Run()).seconds == 0.125
