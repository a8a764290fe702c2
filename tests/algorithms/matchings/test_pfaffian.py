"""`pfaffian`, and when `auto` turns to it."""

import random
from fractions import Fraction
from itertools import combinations, product
from math import prod

import networkx as nx
import pytest

from below2n.algorithms import Budget, BudgetExceeded, InputError, count_perfect_matchings
from below2n.algorithms.matchings.beyond.pfaffian import eliminate
from below2n.algorithms.run import Run
from below2n.graphs import named
from below2n.graphs.model import MAX_VERTICES

from ...oracles import atlas, matching_count
from .test_frontier import domino_tilings, shuffled


def count(G, method="pfaffian"):
    return count_perfect_matchings(G, method).count


def random_planar(n, keep, rng):
    """A triangulation, less some of its edges: so there are bridges, cut vertices and pieces."""
    G, triangles = nx.complete_graph(3), [(0, 1, 2)] * 2
    for v in range(3, n):
        corners = triangles.pop(rng.randrange(len(triangles)))
        G.add_edges_from((u, v) for u in corners)
        triangles += [(*side, v) for side in combinations(corners, 2)]
    G.remove_edges_from([edge for edge in G.edges if rng.random() > keep])
    return shuffled(G)


@pytest.mark.slow
def test_every_planar_graph_up_to_seven_vertices():
    planar = [G for G in atlas(7) if nx.is_planar(G)]
    assert len(planar) == 1 + 1 + 2 + 4 + 11 + 33 + 142 + 822  # OEIS A005470
    for G in planar:
        assert count(G) == (0 if len(G) % 2 else matching_count(G))


@pytest.mark.parametrize("keep", [0.5, 0.7, 0.85, 1])
def test_seeded_planar_graphs_against_brute_force(keep):
    rng = random.Random(1)
    graphs = [random_planar(n, keep, rng) for n in (8, 10, 12, 14, 16, 18) for _ in range(10)]
    counts = [count(G, "brute") for G in graphs]
    assert [count(G) for G in graphs] == counts
    assert len(set(counts)) > 3


@pytest.mark.parametrize(
    ("G", "matchings"),
    [
        (nx.barbell_graph(3, 0), 1),  # the bridge must be used
        (nx.barbell_graph(4, 0), 9),  # it cannot be
        (nx.Graph(["ab", "bc", "cd", "da", "ae", "ef", "fa"]), 2),  # a cut vertex
        (nx.disjoint_union_all([nx.complete_graph(4), nx.wheel_graph(6), nx.path_graph(2)]), 15),
        (nx.disjoint_union(nx.complete_graph(3), nx.complete_graph(3)), 0),
        (nx.disjoint_union(nx.cycle_graph(4), nx.empty_graph(2)), 0),
        (nx.icosahedral_graph(), 125),
        (named.c60(), 12_500),
        (nx.wheel_graph(500), 499),
    ],
)
def test_bridges_cut_vertices_pieces_and_odd_faces(G, matchings):
    assert count(G) == count(shuffled(G)) == matchings


def plane_partitions(k):
    """MacMahon's formula for a box of side k."""
    cells = product(range(1, k + 1), repeat=2)
    return prod(Fraction(i + j + k - 1, i + j - 1) for i, j in cells)


@pytest.mark.parametrize(
    ("family", "k", "matchings"),
    [(named.aztec, 15, 2 ** (15 * 16 // 2)), (named.benzenoid, 9, plane_partitions(9))],
)
def test_closed_forms_at_the_largest_sizes(family, k, matchings):
    G = family(k)
    assert len(G) <= MAX_VERTICES < len(family(k + 1))
    assert count(shuffled(G)) == matchings


def test_the_largest_square_grid():
    assert count(nx.grid_2d_graph(22, 22)) == pytest.approx(domino_tilings(22, 22), rel=1e-11)


def test_elimination_follows_the_definition_of_the_pfaffian():
    def pfaffian(A, rows):
        if not rows:
            return 1
        u, *rest = rows
        return sum(
            (-1) ** i * A[u, v] * pfaffian(A, rest[:i] + rest[i + 1 :]) for i, v in enumerate(rest)
        )

    rng = random.Random(1)
    for _ in range(100):
        A = {pair: rng.choice([0, 0, 1, -1, 2]) for pair in combinations(range(8), 2)}
        K = {v: {} for v in range(8)}
        for (u, v), entry in A.items():
            if entry:
                K[u][v], K[v][u] = (entry, 1), (-entry, 1)
        assert abs(eliminate(K, Run())) == abs(pfaffian(A, list(range(8))))


@pytest.mark.parametrize("G", [nx.complete_graph(5), nx.petersen_graph(), nx.complete_graph(40)])
def test_a_graph_that_is_not_planar_is_refused(G):
    with pytest.raises(InputError, match="not planar"):
        count(G)


@pytest.mark.parametrize("budget", [Budget(states=10), Budget(seconds=0)])
def test_it_keeps_to_its_budget(budget):
    with pytest.raises(BudgetExceeded):
        count_perfect_matchings(named.c60(), "pfaffian", budget=budget)


def test_auto_gives_it_large_planar_components_and_no_others():
    assert count_perfect_matchings(named.c60()).method == "frontier"
    assert count_perfect_matchings(nx.circulant_graph(120, [1, 60])).method == "frontier"
    parts = [named.aztec(8), nx.petersen_graph(), named.benzenoid(5), nx.path_graph(4)]
    result = count_perfect_matchings(shuffled(nx.disjoint_union_all(parts)))
    assert (result.count, result.method) == (2**36 * 6 * plane_partitions(5), "pfaffian")
