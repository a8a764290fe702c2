"""`frontier`, its vertex order, and `auto`."""

import random
from itertools import combinations
from math import cos, factorial, pi, prod

import networkx as nx
import pytest
from hypothesis import given

from below2n.algorithms import Budget, BudgetExceeded, count_perfect_matchings
from below2n.algorithms.matchings.beyond import frontier
from below2n.algorithms.matchings.beyond.ordering import (
    beam_search,
    branch_by_branch,
    forecast,
    induced,
    narrow_order,
)
from below2n.algorithms.matchings.kernels import frontier as frontier_kernel
from below2n.algorithms.run import Run
from below2n.graphs.model import Indexed

from ...oracles import graphs, matching_count

both = pytest.mark.parametrize("method", ["frontier", "auto"])


def shuffled(G):
    H = nx.empty_graph(random.Random(1).sample(list(G), len(G)))
    H.add_edges_from(G.edges)
    return H


def truncated(G):
    """Cut the corners off a polyhedron."""
    embedding = nx.check_planarity(G)[1]
    H = nx.Graph(((u, v), (v, u)) for u, v in G.edges)
    for u in G:
        nx.add_cycle(H, [(u, v) for v in embedding.neighbors_cw_order(u)])
    return H


def domino_tilings(m, n):
    """Kasteleyn's product, in floats."""
    return prod(
        4 * cos(pi * j / (m + 1)) ** 2 + 4 * cos(pi * k / (n + 1)) ** 2
        for j in range(1, m // 2 + 1)
        for k in range(1, n // 2 + 1)
    )


@pytest.mark.slow
@both
@pytest.mark.parametrize(
    ("G", "count"),
    [
        (truncated(nx.icosahedral_graph()), 12_500),  # C₆₀
        (nx.grid_2d_graph(10, 10), 258_584_046_368),  # OEIS A004003
        (nx.hypercube_graph(5), 589_185),  # OEIS A005271
        (nx.tutte_graph(), 960),
        (nx.complete_graph(32), prod(range(1, 32, 2))),
        (nx.disjoint_union_all([nx.complete_graph(4)] * 125), 3**125),
    ],
)
def test_known_counts(G, count, method):
    assert count_perfect_matchings(shuffled(G), method).count == count


@both
@pytest.mark.parametrize(
    ("G", "count"),
    [
        (nx.disjoint_union_all([nx.path_graph(2)] * 30), 1),
        (nx.cycle_graph(64), 2),
        (nx.cycle_graph(500), 2),
        (nx.star_graph(499), 0),
        (nx.wheel_graph(500), 499),
        (nx.disjoint_union(nx.complete_graph(99), nx.complete_graph(99)), 0),
    ],
)
def test_easy_graphs_take_few_states_however_large(G, count, method):
    result = count_perfect_matchings(shuffled(G), method, budget=Budget(states=10 * len(G)))
    assert result.count == count


def test_a_long_grid_is_swept_along_its_length():
    result = count_perfect_matchings(shuffled(nx.grid_2d_graph(10, 50)), "frontier")
    assert result.count == pytest.approx(domino_tilings(10, 50), rel=1e-11)
    assert max(layer.states for layer in result.layers) <= 2**10


def test_a_tree_like_graph_is_taken_branch_by_branch():
    g = Indexed.of(shuffled(nx.dorogovtsev_goltsev_mendes_graph(6)))  # 366 vertices, treewidth 2
    assert forecast(induced(g, narrow_order(g, Run()))).largest_layer < 2**10


@pytest.mark.slow
def test_a_cubic_graph_of_100_vertices_in_two_orders():
    G = nx.random_regular_graph(3, 100, seed=1)
    one, other = (count_perfect_matchings(H) for H in (G, shuffled(G)))
    assert one.count == other.count > 0
    assert max(one.states, other.states) < 1_000_000


@given(G=graphs(least=2, most=8))
def test_the_states_are_the_sets_that_a_prefix_can_use_up(G):
    g, run = Indexed.of(G), Run()
    frontier.fill(g, run)
    states = {layer.size: layer.states for layer in run.layers}
    for i in range(g.n + 1):
        edges = [(u, v) for u, v in g.edges() if u < i]
        covered = {
            ends
            for size in range(g.n // 2 + 1)
            for chosen in combinations(edges, size)
            if len(ends := frozenset(sum(chosen, ()))) == 2 * size and ends >= set(range(i))
        }
        assert states.get(i, 0) == len(covered)


@given(G=graphs(least=2, most=14))
def test_the_bounds_on_the_layers_hold(G):
    g, run = Indexed.of(G), Run()
    frontier.fill(g, run)
    states = {layer.size: layer.states for layer in run.layers}
    moves, largest_layer = forecast(g)
    assert run.steps <= moves
    assert max(states.values()) <= largest_layer
    assert all(frontier.least_states(g, i) <= states.get(i, 0) for i in range(g.n + 3))


@given(G=graphs(least=2, most=12).filter(nx.is_connected))
def test_every_order_lists_each_vertex_once(G):
    g = Indexed.of(G)
    for order in beam_search(g, 1, Run()), beam_search(g, 4, Run()), branch_by_branch(g):
        assert sorted(order) == list(range(g.n))


@pytest.mark.slow
def test_the_kernel_uses_every_bit_of_its_keys():
    G = nx.complete_bipartite_graph(1, 61)  # the hub first, so its 61 leaves are the boundary
    nx.add_cycle(G, range(1, 62))
    assert frontier_kernel.fill(Indexed.of(G), Run()) == 61


@pytest.mark.slow
@pytest.mark.parametrize(
    ("G", "count", "method"),
    [
        (nx.complete_bipartite_graph(21, 21), factorial(21), "ryser"),
        (nx.complete_bipartite_graph(6, 6), factorial(6), "frontier"),
        (nx.complete_bipartite_graph(20, 22), 0, "ryser"),
    ],
)
def test_auto_names_its_method(G, count, method):
    result = count_perfect_matchings(G)
    assert (result.count, result.method) == (count, method)
    assert result.layers == count_perfect_matchings(G, method).layers


@pytest.mark.slow
def test_auto_needs_no_table_when_memory_is_short():
    result = count_perfect_matchings(nx.complete_graph(26), budget=Budget(memory=100_000))
    assert (result.count, result.method) == (prod(range(1, 26, 2)), "inclusion-exclusion")


@pytest.mark.slow
def test_auto_takes_each_component_by_itself():
    parts = [nx.complete_bipartite_graph(18, 18)] * 2 + [nx.petersen_graph(), nx.path_graph(4)]
    result = count_perfect_matchings(shuffled(nx.disjoint_union_all(parts)))
    assert result.count == factorial(18) ** 2 * matching_count(nx.petersen_graph())
    assert result.method == "ryser"
    assert 2 * 2**18 < result.states < 2 * 2**18 + 100


@pytest.mark.slow
@both
def test_a_dense_graph_of_500_vertices_ends_before_any_table(method):
    with pytest.raises(BudgetExceeded, match="budget") as stop:
        count_perfect_matchings(nx.gnp_random_graph(500, 0.3, seed=1), method)
    assert not stop.value.layers
