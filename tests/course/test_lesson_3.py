"""Lesson 3's numbers against the code, and its challenge against answers that have no idea."""

from fractions import Fraction

import pytest

from below2n.algorithms import count_perfect_matchings
from below2n.algorithms.run import Run
from below2n.graphs.frozen import from_gallery
from below2n.topics.inclusion_exclusion.measures import first_term

from ..topics.helpers import all_scenes
from .lesson_helpers import frames_from, lazy_answers, lesson_and_texts, solves

LESSON, TEXTS = lesson_and_texts("3-inclusion-exclusion")


def running_sums(graph):
    summing = next(s for s in all_scenes("inclusion-exclusion", graph) if s["key"] == "sum")
    rows = (row for frame in summing["frames"] for row in frame.get("writes", []))
    return [Fraction(value.replace("−", "-")) for name, value in rows if name == "sum"]


def test_the_numbers_are_those_of_the_runs():
    lantern, petersen = LESSON.steps[0].graph, LESSON.steps[7].graph
    sums = running_sums(lantern)
    assert f"n/2 = {lantern.g.n // 2} arcs" in TEXTS[2]
    assert f"all {len(sums)} sets" in TEXTS[3]
    assert f"gives {sums[0]} here" in TEXTS[5]
    assert f"{count_perfect_matchings(lantern.G, 'brute').count} perfect matchings" in TEXTS[6]
    assert f"= {len(running_sums(petersen))} sets I" in TEXTS[7]


def test_the_steps_open_where_their_text_says():
    for step in LESSON.steps:
        frames = frames_from(step)
        assert "predict" not in step.start or any("ask" in frame for frame in frames[1:5])
    at_the_fraction, explained, *_ = frames_from(LESSON.steps[5])
    assert at_the_fraction["writes"] == [["sum", "28/3"]]
    assert explained["layer"] == "fractions"


def test_the_challenge_measures_the_sum_that_the_player_shows():
    sums = running_sums(LESSON.challenge.solution)
    assert f"starts at {sums[0]}**" in LESSON.challenge.text
    assert f"ends at {sums[-1]}**" in LESSON.challenge.text
    assert solves(LESSON.challenge, LESSON.challenge.solution.G)
    assert first_term(from_gallery("lantern"), Run()) == Fraction(28, 3)


@pytest.mark.slow
def test_answers_without_the_idea_fail():
    answers = lazy_answers(LESSON.challenge, 7)
    assert not any(solves(LESSON.challenge, G) for G in answers)
