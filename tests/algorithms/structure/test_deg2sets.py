import time
from collections import Counter
from itertools import combinations, combinations_with_replacement, count
from random import Random

import networkx as nx
import pytest
import scipy.optimize
from hypothesis import given, settings
from hypothesis import strategies as st

from below2n.algorithms import Budget, BudgetExceeded, InputError, deg2sets
from below2n.algorithms.bitsets import bitset, members
from below2n.algorithms.experiments.certificates import is_witness
from below2n.algorithms.run import Run
from below2n.algorithms.structure.deg2 import all_sets
from below2n.algorithms.structure.witness import starved, witness
from below2n.graphs.generators import generate
from below2n.graphs.model import Indexed

from ...oracles import atlas, graphs


def degree_tables(G):
    """The degrees of every edge set F in which none is above 2."""
    sizes = range(min(len(G), G.size()) + 1)
    tables = (Counter(v for e in F for v in e) for k in sizes for F in combinations(G.edges, k))
    return [degree for degree in tables if max(degree.values(), default=0) <= 2]


def by_definition(tables, s, t):
    return {
        frozenset(degree.keys() - {s, t})
        for degree in tables
        if all(degree[v] == (1 if v in (s, t) else 2) for v in degree)
    }


def test_every_graph_up_to_six_vertices_for_every_s_and_t():
    for G in atlas(6):
        tables = degree_tables(G)
        for s, t in combinations_with_replacement(G, 2):
            assert deg2sets(G, s, t) == by_definition(tables, s, t), (G.edges, s, t)


@pytest.mark.slow
@pytest.mark.parametrize("family", ["uniform", "regular", "hubs"])
def test_graphs_with_room_for_several_cycles_and_a_path(family):
    for seed in range(3):
        G = generate(family, 10, 3, seed)
        tables = degree_tables(G)
        for s, t in [("0", "9"), ("7", "2"), ("4", "4")]:
            assert deg2sets(G, s, t) == by_definition(tables, s, t)


@pytest.mark.parametrize(
    ("G", "t", "size"),
    [
        (nx.petersen_graph(), 1, 32),
        (nx.complete_graph(6), 1, 16),
        (nx.cycle_graph(8), 4, 3),
        (nx.cycle_graph(500), 250, 3),
        (nx.complete_graph(13), 1, 2**11),
    ],
)
def test_known_sizes(G, t, size):
    assert len(deg2sets(G, 0, t)) == size


def test_disjoint_triangles_multiply():
    G = nx.disjoint_union_all([nx.path_graph(3), *[nx.cycle_graph(3)] * 7])
    assert len(deg2sets(G, 0, 2)) == 2**8


def test_a_cubic_graph_of_24_vertices_takes_few_steps():
    run = Run()
    assert all_sets(Indexed.of(generate("regular", 24, 3)), 0, 1, run)
    assert run.steps < 2**22 / 40


def test_any_hashable_vertices_and_no_loops_or_parallel_edges():
    G = nx.MultiGraph([((0, 1), "x"), ("x", 2.5), ("y", "y"), ("p", "q"), ("p", "q")])
    assert deg2sets(G, (0, 1), 2.5) == {frozenset(), frozenset({"x"})}


def test_bad_input_is_named():
    with pytest.raises(InputError, match="no vertex named 'z'"):
        deg2sets(nx.path_graph(3), 0, "z")
    with pytest.raises(InputError, match="networkx graph"):
        deg2sets([(0, 1)], 0, 1)
    with pytest.raises(InputError, match="neither s nor t"):
        witness(Indexed.of(nx.path_graph(3)), 0, 2, {0, 1}, Run())


@pytest.mark.parametrize(
    "budget", [Budget(states=1000), Budget(memory=10**6), Budget(seconds=0.05)]
)
def test_too_much_work_ends_by_the_budget(budget):
    with pytest.raises(BudgetExceeded):
        deg2sets(nx.complete_graph(60), 0, 1, budget=budget)


def use_scipy(patch, installed):
    patch.setattr("below2n.algorithms.structure.witness.installed", lambda _: installed)
    patch.setattr("below2n.algorithms.structure.witness.FEW", -1)


@pytest.mark.parametrize("scipy", [True, False])
@settings(max_examples=20)
@given(G=graphs(least=2, most=7), t=st.sampled_from([1, 0]))
def test_a_witness_is_found_exactly_for_the_members(G, t, scipy):
    G = nx.convert_node_labels_to_integers(G)
    g = Indexed.of(G)
    sets = all_sets(g, 0, t, Run())
    with pytest.MonkeyPatch.context() as patch:
        use_scipy(patch, scipy)
        for X in range(0, 1 << g.n, 4):
            F = witness(g, 0, t, members(X), Run())
            assert (F is not None) == (X in sets)
            assert F is None or is_witness(G, 0, t, members(X), F)


@pytest.mark.parametrize(
    "fault",
    [
        lambda result, options: options.get("presolve", True) and result.update(status=2),
        lambda result, options: result.update(status=4, x=None),
        lambda result, options: result.update(x=0 * result.x),
    ],
    ids=["presolve says infeasible", "status unknown", "no solution"],
)
def test_a_witness_is_found_although_highs_fails(fault, monkeypatch):
    def faulty(*arguments, milp=scipy.optimize.milp, **keywords):
        result = milp(*arguments, **keywords)
        fault(result, keywords["options"])
        return result

    use_scipy(monkeypatch, True)
    monkeypatch.setattr(scipy.optimize, "milp", faulty)
    assert witness(Indexed.of(nx.cycle_graph(6)), 0, 3, {1, 2}, Run()) == [(0, 1), (1, 2), (2, 3)]


@pytest.mark.slow
def test_the_search_without_scipy_can_be_cancelled_midway(monkeypatch):
    def cancel_at_the_third_look(run):
        if next(looks) == 3:
            raise InterruptedError

    looks = count(1)
    use_scipy(monkeypatch, False)
    with pytest.raises(InterruptedError):
        g = Indexed.of(nx.grid_2d_graph(20, 20))
        witness(g, 0, 1, range(2, 400), Run(watch=cancel_at_the_third_look))


def test_two_neighbours_each_are_not_enough():
    g = Indexed.of(nx.cycle_graph(6))
    assert not starved(g, 0, 3, [1, 2, 4, 5])
    assert bitset([1, 2, 4, 5]) not in all_sets(g, 0, 3, Run())
    assert witness(g, 0, 3, [1, 2, 4, 5], Run()) is None


@pytest.mark.parametrize("extra", [300, 40_000])
def test_a_witness_on_500_vertices_keeps_to_its_budget(extra):
    """SciPy before 1.15.3 takes sixty times as long on the dense graph, whatever its time limit."""
    G = nx.gnm_random_graph(500, extra, seed=1)
    nx.add_path(G, [0, *Random(1).sample(range(2, 500), 498), 1])
    g, budget = Indexed.of(G), Budget(seconds=5)
    began = time.thread_time()  # processor time, which a busy machine does not stretch
    F = witness(g, 0, 1, range(2, 500), Run(budget))
    assert time.thread_time() - began < budget.seconds
    assert is_witness(G, 0, 1, range(2, 500), F)


def test_no_witness_on_a_large_graph_with_unequal_sides():
    g = Indexed.of(nx.complete_bipartite_graph(60, 64))
    assert witness(g, 0, 1, range(2, 124), Run()) is None
