from collections import Counter
from itertools import pairwise

import networkx as nx
import pytest
from hypothesis import given

from below2n.algorithms import InputError, count_perfect_matchings
from below2n.algorithms.bitsets import members
from below2n.algorithms.matchings import (
    BIPARTITE_ONLY,
    METHODS,
    bipartite_dp,
    cover_dp,
    inclusion_exclusion,
)
from below2n.algorithms.matchings.sides import NotBipartite
from below2n.algorithms.run import Run
from below2n.graphs.model import Indexed

from ...oracles import atlas, graphs, matching_count

every_method = pytest.mark.parametrize("method", METHODS)


def check(G, method):
    if method in BIPARTITE_ONLY and not nx.is_bipartite(G):
        with pytest.raises(NotBipartite) as caught:
            count_perfect_matchings(G, method)
        cycle = [list(G)[v] for v in caught.value.cycle]
        assert len(set(cycle)) % 2
        assert all(G.has_edge(*edge) for edge in pairwise([*cycle, cycle[0]]))
    elif method == "pfaffian" and not nx.is_planar(G):
        with pytest.raises(InputError, match="not planar"):
            count_perfect_matchings(G, method)
    else:
        assert count_perfect_matchings(G, method).count == matching_count(G)


@every_method
def test_all_graphs_up_to_six_vertices(method):
    for G in atlas(6):
        check(G, method)


@every_method
@given(G=graphs(least=6) | graphs(least=6, most=10, bipartite=True))
def test_random_graphs_in_random_orders(G, method):
    check(G, method)


@every_method
@pytest.mark.parametrize(
    ("G", "count"),
    [
        (nx.heawood_graph(), 24),
        (nx.hypercube_graph(4), 272),
        (nx.grid_2d_graph(4, 4), 36),
        (nx.disjoint_union(nx.cycle_graph(4), nx.cycle_graph(4)), 4),
        (nx.Graph(["ab", "bc", "de", "ef"]), 0),
    ],
)
def test_known_counts(G, count, method):
    if method == "pfaffian" and not nx.is_planar(G):
        check(G, method)
    else:
        assert count_perfect_matchings(G, method).count == count


@pytest.mark.parametrize(
    ("G", "printed"),
    [
        (nx.path_graph(2), 2),
        (nx.cycle_graph(4), 6),
        (nx.complete_graph(4), 8),
        (nx.petersen_graph(), 24),
    ],
)
def test_the_formula_as_printed_overcounts(G, printed):
    assert inclusion_exclusion.count_as_printed(Indexed.of(G), Run()) == printed


@pytest.mark.parametrize(
    ("G", "t", "t2", "sets"),
    [(nx.petersen_graph(), 27, 63, 22), (nx.heawood_graph(), 201, 504, 128)],
)
def test_replaying_cover_dp_gives_its_tables(G, t, t2, sets):
    run = Run(trace=True)
    cover_dp.count(Indexed.of(G), run)
    table = Counter({cover_dp.Cover(0, 0): 1})
    for event in run.events:
        assert event.ways == table[event.source]
        table[event.target] += event.ways
        assert event.value == table[event.target]
    assert Counter(map(type, table)) == {cover_dp.Cover: t, cover_dp.Partial: t2}
    assert (run.states, run.sets) == (t + t2, sets)


def test_cover_dp_table_size_is_what_a_complete_graph_fills():
    for k in range(1, 8):
        run = Run()
        cover_dp.count(Indexed.of(nx.complete_graph(2 * k)), run)
        assert cover_dp.table_size(k) == run.states


def test_replaying_bipartite_dp_gives_the_defined_table():
    G = nx.heawood_graph()
    run = Run(trace=True)
    bipartite_dp.count(Indexed.of(G), run)
    plan, *steps = run.events
    table = {step.X | 1 << step.v: step.value for step in steps}
    assert len(table) + 1 == run.states
    for X, value in table.items():
        assert value == matching_count(G.subgraph(plan.A[: X.bit_count()] + members(X)))


def test_replaying_inclusion_exclusion_gives_its_sum():
    run = Run(trace=True)
    inclusion_exclusion.count(Indexed.of(nx.petersen_graph()), run)
    terms = {e.I: e.term for e in run.events if isinstance(e, inclusion_exclusion.Summed)}
    assert (sorted(terms), sum(terms.values())) == (list(range(32)), 6)


def test_the_neighbours_of_B0_come_last():
    G = nx.circular_ladder_graph(12)
    plan = bipartite_dp.prepare(Indexed.of(G), Run())
    assert (len(plan.A), plan.d, len(plan.B0)) == (12, 3, 1)
    assert set(plan.A[-3:]) == set(plan.A0) == set(G[plan.B0[0]])
