"""Lesson 1's numbers against the code, and its challenge against answers that have no idea."""

from itertools import combinations
from math import factorial
from statistics import median

import networkx as nx
import pytest

from below2n.algorithms import solve_tsp

from .lesson_helpers import frames_from, lazy_answers, lesson_and_texts, solves

LESSON, TEXTS = lesson_and_texts("1-held-karp")


def ring_with(chords):
    G = nx.cycle_graph(10)
    G.add_edges_from(chords)
    return G


def chord_sets(free):
    """Every way to give each of these vertices of the ring one chord."""
    if not free:
        yield []
    for v in free[1:]:
        if v - free[0] not in (1, 9):
            for rest in chord_sets([u for u in free[1:] if u != v]):
                yield [(free[0], v), *rest]


def test_the_villages_are_as_the_text_says():
    G = LESSON.steps[0].graph.G
    assert len(G) == 8
    assert f"{factorial(len(G) - 1):,} orders" in TEXTS[0]
    for path in "abcd", "acbd":
        assert f"{'→'.join(path)} costs {nx.path_weight(G, list(path), 'weight')}" in TEXTS[1]
    assert "6 beats 7, so t[{a,b,c,d}][d]" in frames_from(LESSON.steps[1])[0]["say"]
    assert f"cheapest tour costs {solve_tsp(G, method='brute').cost}," in TEXTS[3]


def test_the_counts_of_sets_are_those_of_the_runs():
    complete, cycle, cubic = (solve_tsp(s.graph.G, method="trimmed") for s in LESSON.steps[4:7])
    assert f"all {complete.sets} turn" in TEXTS[4]
    assert complete.sets == 2 ** (len(LESSON.steps[4].graph.G) - 1)
    for i, run in (5, cycle), (6, cubic):
        assert f"{run.sets} sets of {2 ** (len(LESSON.steps[i].graph.G) - 1):,}" in TEXTS[i]
    assert {degree for _, degree in LESSON.steps[6].graph.G.degree} == {3}


def test_the_promised_questions_come():
    assert sum("ask" in frame for frame in frames_from(LESSON.steps[2])) >= 5
    assert sum("ask" in frame for frame in frames_from(LESSON.steps[3])) >= 2
    assert "ask" in frames_from(LESSON.steps[7])[2]
    assert frames_from(LESSON.steps[8])[0]["layer"] == "the bound"


@pytest.mark.slow
def test_the_chords_that_solve_the_challenge_are_those_with_the_hints_idea():
    graphs = [ring_with(chords) for chords in chord_sets(list(range(10)))]
    sets = [solve_tsp(G, method="trimmed").sets for G in graphs]
    assert f"reaches {median(sets)}." in LESSON.challenge.text
    assert len(graphs) == 293
    solved = [G for G in graphs if solves(LESSON.challenge, G)]
    assert len(solved) == sum(count <= 90 for count in sets) >= 20
    assert all(nx.edge_connectivity(G) == 2 for G in solved)  # a cluster with two roads out
    assert "at most 90 sets" in LESSON.challenge.text
    assert solves(LESSON.challenge, LESSON.challenge.solution.G)


@pytest.mark.slow
def test_lazy_and_random_answers_fail():
    at_the_start = [ring_with((0, v) for v in ends) for ends in combinations(range(2, 9), 5)]
    cubic = (nx.random_regular_graph(3, 10, seed) for seed in range(40))
    without_a_cluster = [G for G in cubic if nx.edge_connectivity(G) == 3]
    for G in [*at_the_start, *without_a_cluster, *lazy_answers(LESSON.challenge, 15)]:
        assert not solves(LESSON.challenge, G)
