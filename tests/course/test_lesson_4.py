"""Lesson 4's numbers against the code, and its challenge against answers that have no idea."""

import networkx as nx
import pytest

from below2n.algorithms import count_perfect_matchings
from below2n.algorithms.matchings import pairing
from below2n.algorithms.run import Run
from below2n.algorithms.structure.covers import cycle_covers
from below2n.graphs.model import Indexed

from .lesson_helpers import frames_from, lazy_answers, lesson_and_texts, solves

LESSON, TEXTS = lesson_and_texts("4-cycle-covers")


def test_the_numbers_are_those_of_the_runs():
    assert f"{count_perfect_matchings(LESSON.steps[2].graph.G).count} matchings" in TEXTS[2]
    coronene = LESSON.steps[8].graph
    k, run = coronene.g.n // 2, count_perfect_matchings(coronene.G, "cover-dp")
    assert f"{k} vertices and no loop" in TEXTS[8]
    assert not pairing.loops(coronene.g, list(range(2 * k)))
    assert f"{run.sets} sets of {2**k:,}" in TEXTS[8]


def test_the_steps_open_where_their_text_says():
    for step in LESSON.steps[:8]:
        frames = frames_from(step)
        assert "predict" not in step.start or any("ask" in frame for frame in frames[1:5])
    assert "done" in frames_from(LESSON.steps[0])[0]["marks"]
    assert frames_from(LESSON.steps[1])[1]["layer"] == "carrying edges"
    _, lowest, halves, *_ = frames_from(LESSON.steps[4])
    assert "lowest pair, called a" in lowest["say"] and "x ⊕ 1" in halves["say"]
    assert frames_from(LESSON.steps[6])[1]["ask"]["right"] == ["No: labels clash"]


def test_the_hint_and_the_solution_hold():
    doubled_square = nx.empty_graph(8)
    doubled_square.add_edges_from((x, (x + 2) % 8) for x in range(8))
    covers = list(cycle_covers(Indexed.of(doubled_square), Run(), disjoint=False))
    assert f"has {len(covers)} covers" in LESSON.challenge.hint
    assert not solves(LESSON.challenge, doubled_square)  # the halves matter too
    assert solves(LESSON.challenge, LESSON.challenge.solution.G)


@pytest.mark.slow
def test_answers_without_the_idea_fail():
    assert not any(solves(LESSON.challenge, G) for G in lazy_answers(LESSON.challenge, 8))
