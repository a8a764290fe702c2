"""Each checker accepts the truth, and rejects each way of falsifying it."""

import ast
import inspect
from fractions import Fraction
from math import comb

import networkx as nx
import pytest
from hypothesis import given

from below2n.algorithms import solve_tsp
from below2n.algorithms.experiments import certificates
from below2n.algorithms.experiments import certificates_evidence as evidence
from below2n.algorithms.experiments.certificates import Path
from below2n.algorithms.matchings.bipartite_dp import ALPHA, fill, prepare
from below2n.algorithms.run import Run
from below2n.graphs import gallery
from below2n.graphs.generators import generate
from below2n.graphs.model import Indexed

from ...oracles import graphs, matching_count

C6 = nx.cycle_graph(6)
BOTH = [[(0, 1), (2, 3), (4, 5)], [(1, 2), (3, 4), (5, 0)]]


def frozen(checks):
    return [check.holds for check in checks]


def test_the_checkers_import_nothing_of_ours():
    nodes = list(ast.walk(ast.parse(inspect.getsource(certificates))))
    modules = {alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names}
    modules |= {"." * n.level + (n.module or "") for n in nodes if isinstance(n, ast.ImportFrom)}
    assert "networkx" in modules
    assert not [module for module in modules if module.startswith((".", "algorithms", "below2n"))]


@given(graphs(least=1, most=7))
def test_true_evidence_passes(G):
    g, best = Indexed.of(G), solve_tsp(G, method="trimmed")
    (listed, complete), covers = (
        evidence.matchings(G, Run()),
        evidence.covers(g, Run()) if g.n % 2 == 0 else ([], True),
    )
    states = evidence.states(g, Run())
    checks = certificates.matchings(G, listed, matching_count(G), complete=complete)
    checks += certificates.bijection(G, listed, covers[0], complete=True)
    checks += certificates.reached_states(G, g.names[0], states.found)
    checks += certificates.tour(G, best.tour, best.exact_cost, None) if best.tour else []
    assert complete and states.complete and len(states.found) == best.states
    assert all(frozen(checks))


@pytest.mark.parametrize(
    ("order", "cost", "ends", "expected"),
    [
        ([0, 1, 2, 3, 4, 5], 6, None, [True, True, True]),
        ([0, 1, 2, 3, 4, 5], 5, None, [True, True, False]),
        ([0, 1, 2, 1, 0, 5], 6, None, [False, True, True]),
        ([0, 2, 1, 3, 4, 5], 6, None, [True, False, False]),
        ([0, 1, 2, 3, 4, 5], 5, (0, 5), [True, True, True]),
        ([0, 1, 2, 3, 4, 5], 5, (0, 1), [True, False, True]),
    ],
)
def test_tours(order, cost, ends, expected):
    assert frozen(certificates.tour(C6, order, cost, ends)) == expected


@pytest.mark.parametrize(
    ("listed", "count", "complete", "expected"),
    [
        (BOTH, 2, True, [True, True, True]),
        (BOTH, 3, True, [True, True, False]),
        (BOTH, 3, False, [True, True, True]),
        (BOTH, 1, False, [True, True, False]),
        ([BOTH[0], [(5, 4), (1, 0), (2, 3)]], 2, True, [True, False, True]),
        ([[(0, 3), (1, 2), (4, 5)]], None, True, [False]),
        ([[(0, 1), (1, 2), (4, 5)]], None, True, [False]),
        ([], 2, False, []),
    ],
)
def test_matchings(listed, count, complete, expected):
    assert frozen(certificates.matchings(C6, listed, count, complete=complete)) == expected


def test_a_missing_or_clashing_cover_breaks_the_bijection():
    assert frozen(certificates.bijection(C6, BOTH, BOTH[:1], complete=True)) == [True, True, False]
    K4, clash = nx.complete_graph(4), [[(0, 2), (0, 3)]]
    assert frozen(certificates.bijection(K4, clash, clash, complete=False)) == [False, False]


@pytest.mark.parametrize(
    "state",
    [
        Path([0, 2], 2, [0, 2]),
        Path([0, 1, 2, 3], 2, [0, 1, 2]),
        Path([0, 2], 2, [0, 1, 2]),
        Path([0, 1], 0, [0, 1, 0]),
        Path([1, 2], 2, [0, 1, 2]),
    ],
)
def test_a_state_without_its_witness(state):
    true = Path([0, 1, 2], 2, [0, 1, 2])
    assert frozen(certificates.reached_states(C6, 0, [true])) == [True]
    assert frozen(certificates.reached_states(C6, 0, [true, state])) == [False]


def section_6(G):
    g, run = Indexed.of(G), Run()
    if not (plan := prepare(g, run)) or not plan.A:
        return None
    fill(g, plan.A, plan.B, run)
    A, B, B0 = ([g.names[v] for v in part] for part in (plan.A, plan.B, plan.B0))
    return A, B, B0, {layer.size: layer.sets for layer in run.layers}


def test_section_6_holds_on_seeded_graphs():
    with_B0 = 0
    for seed in range(60):
        G = generate("bipartite", 8 + seed // 2 * 2 % 28, 3.6, seed)
        if found := section_6(G):
            A, B, B0, reached = found
            assert all(frozen(certificates.bipartite_bound(G, A, B, B0, ALPHA, reached)))
            with_B0 += bool(B0)
    assert with_B0 >= 5


def test_section_6_rejects_a_wrong_plan_and_too_many_sets():
    G = gallery.example("benzenoid")
    A, B, B0, reached = section_6(G)

    def failing(A=A, B0=B0, reached=reached):
        checks = certificates.bipartite_bound(G, A, B, B0, Fraction("3.55"), reached)
        return [i for i, check in enumerate(checks) if not check.holds]

    assert B0 and failing() == []
    assert 0 in failing(B0=[max(B, key=G.degree)])
    assert 1 in failing(B0=B)
    assert failing(A=A[::-1]) == [2]
    assert failing(reached={size: comb(12, size) for size in range(13)}) == [3]


@pytest.mark.parametrize("key", ["cube", "heawood", "cycle-16", "benzenoid", "sparse", "grid-6"])
def test_every_check_of_section_6_can_fail_on_evidence_that_could_exist(key):
    """No table reaches more sets than there are."""
    G = gallery.example(key)
    A, B, B0, reached = section_6(G)
    everything = {size: comb(len(B), size) for size in range(len(B) + 1)}
    assert all(frozen(certificates.bipartite_bound(G, A, B, B0, ALPHA, reached)))
    assert not any(frozen(certificates.bipartite_bound(G, A, B, B, ALPHA, everything)))


def test_nothing_is_ticked_for_want_of_evidence():
    assert certificates.reached_states(C6, 0, []) == []
    assert certificates.bijection(C6, [], [], complete=False) == []
    assert frozen(certificates.matchings(C6, [[(0, 3)]], 0, complete=False)) == [False, False]


def test_a_list_that_is_cut_off_says_so():
    G = nx.complete_graph(20)
    for listed in (
        evidence.matchings(G, Run(steps=500)),
        evidence.covers(Indexed.of(G), Run(steps=500)),
        evidence.states(Indexed.of(G), Run(steps=500)),
    ):
        assert listed.found and not listed.complete
