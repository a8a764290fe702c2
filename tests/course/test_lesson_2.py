"""Lesson 2: its numbers, its moments, and that its challenge needs hubs to be set aside."""

from itertools import combinations
from pathlib import Path
from random import Random
from statistics import median

import networkx as nx
import pytest

from below2n.algorithms import solve_tsp
from below2n.algorithms.run import Run
from below2n.course.lessons.file import parse
from below2n.course.lessons.goals import MEASURES
from below2n.graphs.frozen import FrozenGraph, from_gallery
from below2n.graphs.gallery import GALLERY
from below2n.graphs.generators import FAMILIES, generate

from ..topics.helpers import all_scenes, frozen

LESSON = parse((Path(__file__).parents[2] / "lessons" / "2-hubs.toml").read_bytes())


def says(step):
    return " ".join(step.text.split())


def solves(graph):
    goals = sorted(LESSON.challenge.goals, key=lambda goal: goal.measure == "tour")  # slowest last
    return all(goal.is_met(MEASURES[goal.measure].of(graph, Run())) for goal in goals)


def ring_with(chords):
    G = nx.cycle_graph(13)
    G.add_edges_from(chords)
    return frozen(G)


def test_the_greedy_choice_finds_what_is_said():
    step = LESSON.steps[1]
    ends = [scene["frames"][-1] for scene in all_scenes(step.picture, step.graph)]
    found = [sum("-" not in id for id in end["marks"]["special"]) for end in ends]
    assert "it finds {} here, and {} without the hubs".format(*found) in says(step)


def test_paths_pass_through_the_wheels_hub():
    step = LESSON.steps[2]
    G = step.graph.G
    start = next(iter(G))
    assert nx.is_isomorphic(G, nx.wheel_graph(12)) and G.degree[start] == 3
    reached = {frozenset(path) for path in nx.all_simple_paths(G, start, set(G))}
    assert f"only {len(reached)} sets" in says(step)


@pytest.mark.slow
def test_a_typical_graph_of_the_wheels_size_reaches_more():
    alike = filter(nx.is_connected, (nx.gnm_random_graph(12, 22, seed) for seed in range(400)))
    typical = median(solve_tsp(G, method="trimmed").sets for G in alike)
    assert f"12 vertices and 22 edges reaches about {round(typical, -1):.0f}" in says(
        LESSON.steps[2]
    )


def test_the_gain_does_not_win_on_the_graph_that_is_said_to_be_too_small():
    step = LESSON.steps[6]
    (scene,) = all_scenes(step.picture, step.graph)
    assert any("at this size says nothing" in frame["say"] for frame in scene["frames"])


def test_the_numbers_of_the_challenge():
    room = [MEASURES["disjoint"].of(frozen(nx.path_graph(n)), Run()) for n in (1, 4, 7, 10)]
    assert (
        "1, 4, 7 or 10 vertices has room for {}, {}, {} or {}".format(*room)
        in LESSON.challenge.hint
    )
    wanted = [goal.wanted() for goal in LESSON.challenge.goals]
    assert wanted == ["13", "yes", "at most 2", "at least 5"]
    assert all(
        words in says(LESSON.challenge) for words in ("13 vertices", "**at most 2**", "**5**")
    )


def test_the_solution_and_another_with_its_idea_pass():
    assert solves(LESSON.challenge.solution)
    first, second = [(3, v) for v in range(6, 12)], [(5, v) for v in (0, 1, 2, 10, 11, 12)]
    assert solves(ring_with(first + second))  # paths of 1 and 10


def test_lazy_answers_fail():
    fans = [ring_with((0, v) for v in range(2, last)) for last in range(2, 13)]
    neighbouring_hubs = ring_with((hub, v) for hub in (0, 1) for v in range(2, 13))
    whole = [frozen(nx.complete_graph(13)), from_gallery("wheel-13"), LESSON.challenge.start]
    assert not any(map(solves, [*fans, neighbouring_hubs, *whole]))


@pytest.mark.slow
def test_the_gallery_and_random_answers_fail():
    rng, pairs = Random(0), list(combinations(range(13), 2))
    chorded = [ring_with(rng.sample(pairs, 1 + i % 30)) for i in range(300)]
    families = [family for family in FAMILIES if family != "planted-matching"]
    generated = [
        FrozenGraph(generate(family, 13, 4, seed)) for family in families for seed in range(10)
    ]
    assert not any(map(solves, [*chorded, *generated, *map(from_gallery, GALLERY)]))
