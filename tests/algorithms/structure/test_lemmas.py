"""Section 3's guarantees, on seeded graphs of every family."""

import math
from decimal import Decimal
from fractions import Fraction
from itertools import combinations
from random import Random

import networkx as nx
import pytest

from below2n.algorithms import InputError
from below2n.algorithms.bitsets import bitset, members
from below2n.algorithms.run import Run
from below2n.algorithms.structure import counting
from below2n.algorithms.structure.deg2 import all_sets
from below2n.algorithms.structure.disjoint import (
    greedy,
    guarantee,
    most_disjoint,
    neighbours,
    share_left,
)
from below2n.algorithms.structure.gap import gap, harmonic
from below2n.algorithms.tsp import trimmed
from below2n.graphs import gallery
from below2n.graphs.generators import FAMILIES, generate
from below2n.graphs.model import Indexed, average_degree

from ...oracles import atlas


def seeded(sizes, degrees, seeds=2):
    made = (
        generate(family, n, d, seed)
        for family in FAMILIES
        for n in sizes
        for d in degrees
        for seed in range(seeds)
        if family != "one-hub" or (d > 2 and n >= 12)
    )
    return [nx.convert_node_labels_to_integers(G) for G in made]


SMALL = [*seeded([8, 12], [2, 3, 5]), nx.star_graph(7), nx.complete_bipartite_graph(2, 7)]
ANY = [*SMALL, *seeded([60, 200], [2, 4], 1), *atlas(5)[1:], nx.wheel_graph(90)]


def test_lemma_3_1():
    for G in ANY:
        d, D = average_degree(G), max(degree for _, degree in G.degree)
        picks = list(greedy(neighbours(Indexed.of(G)), d))
        assert len(picks) >= guarantee(len(G), d, D) >= len(G) / (2 + 4 * d * D)
        for x, marked in picks:
            assert G.degree[x] <= 2 * d
            assert marked == nx.single_source_shortest_path_length(G, x, cutoff=2).keys()
            assert len(marked) <= 1 + 2 * d * D
        for (x, _), (y, _) in combinations(picks, 2):
            assert not {x, *G[x]} & {y, *G[y]}


@pytest.mark.parametrize("alpha", ["0.1", "1", "1.5", "2", "2.5", "4", "16"])
def test_lemma_3_2(alpha):
    alpha = Fraction(alpha)
    for G in ANY:
        D = gap(Indexed.of(G), alpha)
        tails = {i: sum(degree > i for _, degree in G.degree) for i in range(1, D + 1)}
        assert 1 <= D <= math.exp(alpha)
        assert [i for i in tails if tails[i] <= 2 * G.size() / (alpha * i)] == [D]


def test_the_share_left_is_exact_and_holds_every_path():
    for G in SMALL[::3]:
        g = Indexed.of(G)
        A = [x for x, _ in greedy(neighbours(g), average_degree(G))]
        left = {X for X in range(1 << g.n) if all(X & bitset([x, *G[x]]) != 1 << x for x in A)}
        assert len(left) == share_left(neighbours(g), A) * 2**g.n
        assert trimmed.table(g, 0, Run()).keys() - {1} <= left


def test_lemma_3_4_chain_for_every_threshold():
    rng, savings = Random(0), 0
    for G in SMALL + [G for G in atlas(5) if len(G) >= 3]:
        g, (s, t) = Indexed.of(G), rng.sample(range(len(G)), 2)
        sets, counts = all_sets(g, s, t, Run()), counting.counts_by_threshold(g, s, t, Run())
        reached = {X ^ bitset([s, t]) for X, row in trimmed.table(g, s, Run()).items() if t in row}
        assert reached <= sets
        assert len(reached) == counting.reached_from(g, s, Run()).by_end[t]
        for D, count in enumerate(counts):
            proof = counting.argument(g, s, t, D)
            assert len(sets) <= count == proof.count <= 2 ** (g.n - 2)
            largest = max(len(proof.Z(set(members(X)))) for X in sets)
            assert largest <= proof.most_alone <= len(proof.Y) + 1
            assert len(proof.Z(set(members(proof.loneliest(sets, Run()))))) == largest
            savings += count < 2 ** (g.n - 2)
    assert savings > 50


@pytest.mark.slow
def test_the_proof_counts_exactly_the_sets_that_it_describes():
    for G in SMALL[::4]:
        g = Indexed.of(G)
        for D in range(1, 7):
            proof = counting.argument(g, 0, 1, D)
            H = G.subgraph(v for v in G if v > 1 and G.degree[v] <= D)
            alone = (
                sum(X & bitset([x, *H[x]]) == 1 << x for x in proof.A)
                for X in range(0, 1 << g.n, 4)
            )
            assert proof.count == sum(k <= g.n - 2 - len(H) + 1 for k in alone)


def test_the_printed_bound_on_Z_fails_on_three_vertices():
    g = Indexed.of(nx.path_graph(3))
    proof = counting.argument(g, 0, 2, 2)
    assert bitset([1]) in all_sets(g, 0, 2, Run())
    assert (proof.Y, proof.Z({1})) == ([], [1])


def test_the_opening_example_shows_a_trade_off_with_a_real_saving():
    g = Indexed.of(gallery.example("hubs"))
    counts = counting.counts_by_threshold(g, 0, g.n - 1, Run())
    assert min(counts) < 0.9 * 2 ** (g.n - 2) < counts[-1] < counts[0]


@pytest.mark.parametrize("d", [1, 3, 40, 499])
def test_epsilon_against_decimal_arithmetic(d):
    log_inverse = (
        Decimal(20 * d).exp() + (Decimal(2) ** (2 * d + 1) * 20 * d * Decimal(2).ln()).ln()
    )
    expected = (log_inverse / Decimal(10).ln()).log10()
    assert counting.epsilon_tower(d) == pytest.approx(float(expected), rel=1e-12)


def test_measured_epsilon():
    assert counting.measured_epsilon(2**5, 20) == 0.75
    assert counting.measured_epsilon(1, 498) == 1
    assert counting.measured_epsilon(2**20, 20) == 0
    nearly_all = counting.measured_epsilon(2**200 - 2**100, 200)
    assert nearly_all == pytest.approx(2**-100 / math.log(2) / 200, abs=0, rel=1e-9)


def test_arguments_outside_the_lemmas_are_refused():
    g = Indexed.of(nx.path_graph(3))
    for call in (
        lambda: gap(g, Fraction(0)),
        lambda: counting.argument(g, 1, 1, 2),
        lambda: counting.epsilon_tower(0.5),
    ):
        with pytest.raises(InputError):
            call()


@pytest.mark.parametrize("k", [1, 2, 99, 100, 54_321])
def test_harmonic_sums(k):
    assert harmonic(k) == pytest.approx(math.fsum(1 / i for i in range(1, k + 1)), rel=1e-13)


@pytest.mark.parametrize("d", [1, 3.4, 10, 499])
def test_the_gain_wins_from_the_alpha_that_is_named_and_the_papers_is_larger(d):
    log10_alpha = counting.alpha_to_win(d)
    r = 20 * Decimal(d) ** 3 / 10 ** Decimal(log10_alpha)
    assert float(r * (1 - r.ln()) * 2 ** Decimal(2 * d + 1)) == pytest.approx(0.5)
    assert log10_alpha < 20 * d / math.log(10)


def test_the_most_disjoint_neighbourhoods_against_brute_force():
    for seed in range(30):
        G = nx.gnm_random_graph(9, 4 + seed // 3, seed)
        closed = [{v, *G[v]} for v in G]
        families = (chosen for size in range(10) for chosen in combinations(closed, size))
        most = max(len(f) for f in families if sum(map(len, f)) == len(set().union(*f)))
        assert len(most_disjoint(neighbours(Indexed.of(G)), Run())) == most
