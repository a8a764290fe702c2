from pathlib import Path
from urllib.parse import parse_qsl

import pytest
from hypothesis import given
from hypothesis import strategies as st

from below2n.algorithms import InputError
from below2n.algorithms.run import Run
from below2n.course.lessons.file import parse
from below2n.course.lessons.goals import MEASURES

from .lesson_helpers import frames_from

LESSONS = sorted((Path(__file__).parents[2] / "lessons").glob("*.toml"))

# As the first release wrote it. Every later one must open it.
VERSION_1 = """
version = 1
title = "Łódź"

[[step]]
text = "Look at **this**."
picture = "cycle-covers"
graph = '''
a b
b c
c d
'''
part = 2
at = 1
predict = true

[challenge]
text = "Draw."
start = "cycle-4"
goals = { vertices = 4, average_degree = { at_least = 1, at_most = 2.5 }, tour = false }
"""


def unmet(challenge, graph):
    goals = challenge.goals
    return [g.measure for g in goals if not g.is_met(MEASURES[g.measure].of(graph, Run()))]


@pytest.mark.parametrize("path", LESSONS, ids=lambda path: path.stem)
def test_each_challenge_can_be_solved_and_is_not_solved_already(path):
    challenge = parse(path.read_bytes()).challenge
    assert not unmet(challenge, challenge.solution)
    assert unmet(challenge, challenge.start)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_version_1_lesson_opens(encoding):
    lesson = parse(VERSION_1.replace("\n", "\r\n").encode(encoding))
    (step,) = lesson.steps
    assert (
        lesson.title,
        step.picture,
    ) == ("Łódź", "cycle-covers")
    assert "predict=1" in step.start and frames_from(step)[0]["layer"] == "clashes"
    assert list(step.graph.G.edges) == [("a", "b"), ("b", "c"), ("c", "d")]
    assert [goal.wanted() for goal in lesson.challenge.goals] == ["4", "1 to 2.5", "no"]
    assert unmet(lesson.challenge, lesson.challenge.start) == ["tour"]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("version = 1", "version = 4", "version = 3"),
        ('title = "', "title = ", "line 3"),
        ("cycle-covers", "film", "Step 1: there is no picture “film”"),
        ("c d\n", "", "Step 1: .* even number"),
        ("at = 1", "at = 1.5", "Step 1: “at” must be a whole number"),
        ("predict", "quiz", "no key “quiz”"),
        ("cycle-4", "moon", "The challenge: “start”: .*'moon'"),
        ("vertices = 4", "colour = 4", "no key “colour”"),
        ("2.5", "nan", "finite"),
        ("Draw.", "x" * 200_000, "100 kB"),
    ],
    ids=lambda value: value[:12],
)
def test_a_faulty_lesson_names_the_cause(old, new, cause):
    with pytest.raises(InputError, match=cause):
        parse(VERSION_1.replace(old, new).encode())


@given(st.integers(0, len(VERSION_1)), st.integers(0, 12), st.binary(max_size=4))
def test_damage_gives_a_lesson_or_an_input_error(at, cut, junk):
    source = VERSION_1.encode()
    try:
        lesson = parse(source[:at] + junk + source[at + cut :])
    except InputError as error:
        assert str(error)
    else:
        assert lesson.challenge.goals


@pytest.mark.parametrize("path", LESSONS, ids=lambda path: path.stem)
def test_each_step_opens_on_the_layer_that_it_names(path):
    for step in parse(path.read_bytes()).steps:
        if layer := dict(parse_qsl(step.start)).get("layer"):
            assert frames_from(step)[0]["layer"] == layer


DOCUMENTED = (LESSONS[0].parents[1] / "docs" / "lessons.md").read_text(encoding="utf-8")
VERSION_3 = DOCUMENTED.partition("```toml\n")[2].partition("```")[0]


def test_the_documented_lesson_has_one_graph_a_question_and_a_formula():
    lesson = parse(VERSION_3.encode())
    (step,), (question,) = lesson.steps, lesson.questions
    assert step.graph.key == lesson.challenge.start.key and len(step.graph.G) == 4
    assert "2" in question.right and not question.choices
    assert "<math" in lesson.html(step.text) and "$" not in lesson.html(step.text)
    assert not unmet(lesson.challenge, lesson.challenge.solution)


def test_earlier_versions_show_dollars_and_links_as_typed():
    text = "$x$ [a](https://example.org) <b>"
    assert parse(VERSION_1.encode()).html(text) == text.replace("<b>", "&lt;b&gt;")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("answer = 2", 'answer = "two"', "must be a number"),
        ("answer = 2", "answer = 2, choices = [1, 3]", "one of the “choices”"),
        ("answer = 2", "answer = 2, choices = [2, 2]", "two or more different"),
        ('part = "covers"', "part = 2", "must be a name"),
        ('graph = "cycle-4"', "", "Step 1: “graph” is missing"),
        ("hint =", "after = 2\nhint =", "from 0 to 1"),
    ],
)
def test_a_faulty_version_3_lesson_names_the_cause(old, new, cause):
    with pytest.raises(InputError, match=cause):
        parse(VERSION_3.replace(old, new).encode())
