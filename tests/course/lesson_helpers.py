"""What the tests of a lesson's text and challenge share."""

from itertools import combinations
from pathlib import Path

import networkx as nx

from below2n.algorithms.run import Run
from below2n.course.lessons.file import parse
from below2n.course.lessons.goals import MEASURES
from below2n.graphs.frozen import FrozenGraph, from_gallery
from below2n.graphs.gallery import GALLERY

from ..topics.helpers import all_scenes, resolved


def lesson_and_texts(name):
    lesson = parse((Path(__file__).parents[2] / "lessons" / f"{name}.toml").read_bytes())
    return lesson, [" ".join(step.text.split()) for step in lesson.steps]


def frames_from(step):
    """The frame that a step opens on, and the later ones."""
    scenes = all_scenes(step.picture, step.graph, step.settings)
    [(scene, first)] = resolved(scenes, [step.start])
    return scenes[scene]["frames"][first:]


def solves(challenge, G):
    graph = FrozenGraph(G)
    return all(goal.is_met(MEASURES[goal.measure].of(graph, Run())) for goal in challenge.goals)


def lazy_answers(challenge, edges):
    """The start with up to two chords, the gallery, and random graphs with this many edges."""
    start = challenge.start.G
    for count in range(3):
        for chords in combinations(nx.non_edges(start), count):
            G = start.copy()
            G.add_edges_from(chords)
            yield G
    yield nx.complete_graph(len(start))
    yield from (from_gallery(key).G for key in GALLERY)
    for seed in range(200):
        yield nx.gnm_random_graph(len(start), edges, seed)
