"""The compiled twins, called directly so that no shortcut skips them."""

import tracemalloc
from itertools import combinations
from math import comb, factorial, gcd, prod

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from below2n.algorithms import Budget, BudgetExceeded, count_perfect_matchings
from below2n.algorithms.compiled import OutOfRange
from below2n.algorithms.matchings import (
    bipartite_dp,
    cover_dp,
    fill_bipartite,
    inclusion_exclusion,
    ryser,
)
from below2n.algorithms.matchings.beyond import frontier
from below2n.algorithms.matchings.beyond.bound import count_bits
from below2n.algorithms.matchings.kernels import bipartite_dp as bipartite_dp_kernel
from below2n.algorithms.matchings.kernels import cover_dp as cover_dp_kernel
from below2n.algorithms.matchings.kernels import frontier as frontier_kernel
from below2n.algorithms.matchings.kernels import inclusion_exclusion as inclusion_exclusion_kernel
from below2n.algorithms.matchings.kernels import merging, residues
from below2n.algorithms.matchings.kernels import ryser as ryser_kernel
from below2n.algorithms.matchings.sides import NotBipartite, sides
from below2n.algorithms.run import Run
from below2n.graphs.model import Indexed

from ...oracles import atlas, graphs, matching_count

pytestmark = pytest.mark.slow

GENERAL = {
    "inclusion-exclusion": (inclusion_exclusion.count, inclusion_exclusion_kernel.count),
    "cover-dp": (cover_dp.count, cover_dp_kernel.count),
    "frontier": (frontier.fill, frontier_kernel.fill),
}
BIPARTITE = {
    "bipartite-dp": (bipartite_dp.count, bipartite_dp_kernel.count),
    "ryser": (ryser.count, ryser_kernel.count),
}
TWINS = GENERAL | BIPARTITE
TABLES = ["cover-dp", "frontier", "bipartite-dp"]

every_twin = pytest.mark.parametrize("method", TWINS)


def compiled(method, G, run=None):
    return TWINS[method][1](Indexed.of(G), run or Run())


def check_twins(method, G):
    plain, twin = Run(), Run()
    assert compiled(method, G, twin) == TWINS[method][0](Indexed.of(G), plain)
    assert twin.layers == plain.layers


def double_factorial(n):
    return prod(range(n, 0, -2))


@every_twin
def test_all_graphs_up_to_six_vertices(method):
    for G in atlas(6):
        if nx.is_bipartite(G) if method in BIPARTITE else len(G) % 2 == 0:
            check_twins(method, G)


@pytest.mark.parametrize("method", GENERAL)
@given(G=graphs(least=8, most=8) | graphs(least=10, most=10))
def test_random_graphs(method, G):
    check_twins(method, G)


@pytest.mark.parametrize("method", BIPARTITE)
@given(G=graphs(least=8, most=16, bipartite=True))
def test_random_bipartite_graphs(method, G):
    check_twins(method, G)


@pytest.mark.parametrize("method", BIPARTITE)
def test_an_odd_cycle_is_refused(method):
    with pytest.raises(NotBipartite):
        compiled(method, nx.petersen_graph())


@every_twin
def test_slices_may_end_anywhere(method, monkeypatch):
    for module in merging, cover_dp_kernel, residues:
        monkeypatch.setattr(module, "SLICE", 9)
    check_twins(method, nx.heawood_graph())
    assert compiled(method, nx.complete_bipartite_graph(10, 10)) == factorial(10)


@every_twin
def test_the_hypercube_q5(method):
    assert compiled(method, nx.hypercube_graph(5)) == 589_185  # OEIS A005271


@pytest.mark.parametrize("method", ["frontier", *BIPARTITE])
def test_k21_21_is_exact_past_64_bits(method):
    assert compiled(method, nx.complete_bipartite_graph(21, 21)) == factorial(21) > 2**64


def test_inclusion_exclusion_is_exact_past_one_modulus():
    assert compiled("inclusion-exclusion", nx.complete_graph(32)) == double_factorial(31) > 2**55


@pytest.mark.parametrize("method", ["inclusion-exclusion", "ryser"])
def test_small_moduli_give_the_count(method, monkeypatch):
    monkeypatch.setattr(residues, "EXPONENTS", (13, 11, 9, 8, 7))
    G = nx.complete_bipartite_graph(8, 8)
    assert len(residues.exponents(Indexed.of(G))) > 1
    assert compiled(method, G) == factorial(8)


def test_cover_dp_is_exact_where_ordered_covers_pass_64_bits():
    G = nx.Graph((2 * i, 2 * i + 1) for i in range(21))  # t[21][V] = 21!
    assert compiled("cover-dp", G) == 1


def test_counts_grow_to_many_digits():
    fibonacci = [1, 1]
    while len(fibonacci) <= 400:
        fibonacci.append(sum(fibonacci[-2:]))
    assert compiled("frontier", nx.grid_2d_graph(400, 2)) == fibonacci[400] > 2**256


def test_the_moduli_are_coprime_and_enough_for_any_graph_that_fits():
    assert all(gcd(2**a - 1, 2**b - 1) == 1 for a, b in combinations(residues.EXPONENTS, 2))
    for n in range(0, 2 * residues.MOST_MEMBERS + 1, 2):
        exponents = residues.exponents(Indexed.of(nx.complete_graph(n)))
        assert prod(2**b - 1 for b in exponents) > double_factorial(n - 1)


def test_the_bound_holds_and_is_tight_on_complete_bipartite_graphs():
    for G in atlas(6):
        assert matching_count(G) < 2 ** count_bits(Indexed.of(G))
    for k in range(1, 40):
        bound = 2 ** count_bits(Indexed.of(nx.complete_bipartite_graph(k, k)))
        assert factorial(k) < bound <= 4 * factorial(k)


@pytest.mark.parametrize("k", [5, 62])
def test_batches_list_each_subset_once(k):
    for size in 0, 1, 3, k - 1, k:
        sets = np.concatenate(list(residues.batches(k, size, 1000))).tolist()
        assert len(set(sets)) == len(sets) == comb(k, size)
        assert all(I.bit_count() == size and not I >> k for I in sets)


@given(data=st.data())
def test_the_bipartite_table_in_any_order(data):
    g = Indexed.of(nx.desargues_graph())
    A, B = sides(g)
    A = data.draw(st.permutations(A))
    fills = [bipartite_dp.fill, bipartite_dp_kernel.fill, fill_bipartite]
    runs = [Run() for _ in fills]
    assert {fill(g, A, B, run) for fill, run in zip(fills, runs, strict=True)} == {60}
    assert runs[0].layers == runs[1].layers == runs[2].layers


def ring(n):
    """Disjoint edges, each from one pair to the next, so that G′ is one long cycle."""
    G = nx.empty_graph(n)
    G.add_edges_from((v, (v + 1) % n) for v in range(1, n, 2))
    return G


@pytest.mark.parametrize(
    ("method", "graph", "most", "count"),
    [("cover-dp", ring, 112, 1), ("bipartite-dp", nx.cycle_graph, 124, 2)],
)
def test_plain_python_takes_over_where_the_keys_end(method, graph, most, count):
    check_twins(method, graph(most))
    with pytest.raises(OutOfRange):
        compiled(method, graph(most + 2))
    assert count_perfect_matchings(graph(most + 2), method).count == count


@pytest.mark.parametrize("method", TABLES)
def test_tables_stay_within_the_memory_budget(method):
    G = nx.complete_bipartite_graph(26, 26)
    compiled(method, nx.cycle_graph(4))
    g, run = Indexed.of(G), Run(Budget(memory=40_000_000))
    tracemalloc.start()
    with pytest.raises(BudgetExceeded, match="40 MB") as stop:
        TWINS[method][1](g, run)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert 10_000_000 < peak < 42_000_000
    assert len(stop.value.layers) > 2


def test_inclusion_exclusion_stores_no_table():
    compiled("inclusion-exclusion", nx.cycle_graph(4))
    g = Indexed.of(nx.cycle_graph(38))
    tracemalloc.start()
    assert inclusion_exclusion_kernel.count(g, Run()) == 2
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 2**19  # under a byte for each set I


@every_twin
def test_the_state_budget_ends_both_twins_alike(method):
    stops = []
    for count in TWINS[method]:
        with pytest.raises(BudgetExceeded, match="50 states") as stop:
            count(Indexed.of(nx.heawood_graph()), Run(Budget(states=50)))
        stops.append(stop.value.layers)
    assert stops[0] == stops[1]


@every_twin
def test_progress_only_rises(method):
    seen = []
    compiled(method, nx.hypercube_graph(5), Run(watch=lambda run: seen.append(run.progress)))
    assert seen == sorted(seen)
    assert (seen[0], seen[-1]) == (0, 1)


@every_twin
def test_a_watcher_can_cancel_in_the_middle_of_a_layer(method):
    looks = []

    def watch(run):
        looks.append(len(run.layers))
        if looks[-5:] == [len(run.layers)] * 5:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        compiled(method, nx.complete_bipartite_graph(28, 28), Run(watch=watch))


@pytest.mark.parametrize("method", ["inclusion-exclusion", "cover-dp"])
def test_the_public_function_reaches_real_sizes(method):
    assert count_perfect_matchings(nx.grid_2d_graph(6, 6), method).count == 6728  # OEIS A004003
