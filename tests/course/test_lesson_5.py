"""Lesson 5: its numbers, and a challenge that needs both halves of section 6's count."""

import random
from itertools import combinations
from math import comb

import networkx as nx
import pytest

from below2n.algorithms.matchings.bipartite_dp import ALPHA, Matched, fill, prepare
from below2n.algorithms.run import Run
from below2n.algorithms.structure import entropy
from below2n.graphs.frozen import from_gallery
from below2n.graphs.gallery import GALLERY
from below2n.graphs.generators import generate
from below2n.topics.bipartite import measures

from ..topics.helpers import frozen
from . import lesson_helpers

LESSON, _ = lesson_helpers.lesson_and_texts("5-entropy")


def step_saying(words):
    (step,) = [step for step in LESSON.steps if words in " ".join(step.text.split())]
    return step


def table_of(graph, *, own_order=False):
    plan, run = prepare(graph.g, Run()), Run(trace=True)
    fill(graph.g, sorted(plan.A) if own_order else plan.A, plan.B, run)
    return plan, run, entropy.bounds(len(plan.A), len(plan.B0), ALPHA)


def solves(graph):
    return lesson_helpers.solves(LESSON.challenge, graph.G)


def test_the_late_sizes_and_those_that_touch_B0():
    step = step_saying("sizes 9 to 12. Here only sizes 11 and 12 do touch B₀")
    plan, run, bound = table_of(step.graph)
    sets = [event.X | 1 << event.v for event in run.events if isinstance(event, Matched)]
    assert (bound.cut + 1, len(plan.A)) == (9, 12)
    assert {X.bit_count() for X in sets if any(X >> b & 1 for b in plan.B0)} == {11, 12}
    assert f"all {sum(comb(12, size) for size in range(9, 13))} late subsets" in step.text


def test_the_other_numbers():
    plan, _, bound = table_of(step_saying("after 12 of the 18 circles").graph)
    assert (bound.cut, len(plan.A)) == (12, 18)
    graph = step_saying("own order reaches fewer").graph
    assert table_of(graph, own_order=True)[1].sets < table_of(graph)[1].sets
    assert step_saying(f"cross at {entropy.best_alpha(2):.4f}")
    plan, _, bound = table_of(LESSON.challenge.solution)
    hint = " ".join(LESSON.challenge.hint.split())
    assert f"k = {len(plan.A)} leaves {bound.late_sets} late subsets of {2**10:,}" in hint
    assert f"The {bound.cut} early circles" in hint
    assert len(plan.B) - len(plan.B0) - bound.cut == 2 and "whichever two squares" in hint
    assert f"room for {2.8 * 10 - 20:.0f} more edges" in hint
    assert "d ≤ 2.8" in hint and plan.d <= 2.8 <= 10 / ALPHA


def test_the_solution_reaches_every_early_set_by_brute_force():
    graph = LESSON.challenge.solution
    plan, _, bound = table_of(graph)
    G, early = nx.Graph(graph.g.edges()), plan.A[: bound.cut]
    for X in combinations(set(plan.B) - set(plan.B0), bound.cut):
        assert len(nx.bipartite.maximum_matching(G.subgraph([*early, *X]), early)) == 2 * len(X)
    assert solves(graph)


def test_only_one_size_has_a_thin_enough_tail():
    allowed = [measures.allowed_percent(frozen(nx.cycle_graph(2 * k)), Run()) for k in range(7, 13)]
    assert allowed == [100, 62, 58, 55, 59, 56]


@pytest.mark.parametrize("n", [16, 20, 24])
def test_random_graphs_and_rings_with_chords_fail(n):
    for seed in range(25):
        ring, chance = nx.cycle_graph(n), random.Random(seed)
        for _ in range(seed % 9):
            ring.add_edge(chance.randrange(0, n, 2), chance.randrange(1, n, 2))
        assert not solves(frozen(ring))
        assert not solves(frozen(generate("bipartite", n, 2.4 + seed % 5 / 10, seed)))


def test_the_start_the_gallery_and_complete_graphs_fail():
    complete = [frozen(nx.complete_bipartite_graph(k, k)) for k in range(1, 13)]
    assert not any(map(solves, [LESSON.challenge.start, *map(from_gallery, GALLERY), *complete]))
