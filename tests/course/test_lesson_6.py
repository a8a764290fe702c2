"""Lesson 6: its numbers, from a plain recount, and a challenge that the search can win."""

from random import Random
from statistics import median

import networkx as nx

from below2n.algorithms import count_perfect_matchings, solve_tsp
from below2n.algorithms.experiments import worst
from below2n.graphs.generators import generate
from below2n.graphs.model import average_degree

from .lesson_helpers import lazy_answers, lesson_and_texts, solves

LESSON, TEXTS = lesson_and_texts("6-worst-case")
FRUCHT, CORE, CYCLE, PADDED, TYPICAL, WORST, _ = (step.graph.G for step in LESSON.steps)


def path_sets(G):
    paths, sets = [[next(iter(G))]], set()
    for path in paths:
        sets.add(frozenset(path))
        paths += [[*path, v] for v in G[path[-1]] if v not in path]
    return len(sets)


def matching_sets(G):
    return count_perfect_matchings(G, method="bipartite-dp").sets


def test_the_salesmans_numbers():
    assert f"reach {path_sets(FRUCHT)} of the {2**11:,}" in TEXTS[0]
    assert f"found {path_sets(LESSON.challenge.solution.G)} and" in LESSON.questions[0].why
    assert (len(CORE), CORE.size(), max(degree for _, degree in CORE.degree)) == (16, 24, 4)
    assert f"**{path_sets(CORE):,}**" in TEXTS[1]
    assert round(median(path_sets(generate("regular", 16, 3, s)) for s in range(41)), -2) == 1100
    assert f"reaches {path_sets(CYCLE)} sets" in TEXTS[2]
    assert average_degree(PADDED) == 2 and nx.utils.edges_equal(PADDED.edges, CORE.edges)
    assert f"**{path_sets(PADDED):,}**" in TEXTS[3]


def test_the_bipartite_numbers():
    term = 2 ** ((1 - 1 / (3.55 * 3)) * 14)
    usual = median(matching_sets(generate("bipartite", 28, 3, seed)) for seed in range(101))
    assert {(len(G), G.size()) for G in (TYPICAL, WORST)} == {(28, 42)}
    assert round(usual, -2) == round(matching_sets(TYPICAL), -2) == 300
    assert f"is {term:,.0f}." in TEXTS[4]
    found = matching_sets(WORST)
    assert f"**{found:,}** sets, which is {found / term:.0%}" in TEXTS[5]
    assert found > 15 * usual


def test_the_search_wins_the_challenge_and_luck_rarely_does():
    challenge = LESSON.challenge

    def sets_of(g):
        return solve_tsp(nx.Graph(dict(enumerate(map(list, g.adj)))), method="trimmed").sets

    search = worst.anneal(challenge.start.g, sets_of, Random(1), 2000)
    assert any(best.sets >= 290 for best in search)
    assert sum(solves(challenge, G) for G in lazy_answers(challenge, 18)) <= 1
