"""What stands beside a challenge's editor: a live picture, and how the graph meets the goals."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

from ...algorithms.matchings.pairing import IN_ORDER
from ...graphs.frozen import FrozenGraph
from ...topics.base.forms import Button, Checklist, Form, Item, Text
from ...topics.base.runs import Runner
from ...topics.base.settings import Settings
from ...topics.matchings import pairing
from ..graph import live
from .file import Challenge, Lesson
from .goals import MEASURES, Goal, spoken

MAX_STATES = 200_000
DRAW, SHARE = "draw", "share"  # the keys of its buttons
TOO_LARGE = "too large to check"


class Mark(NamedTuple):
    goal: str
    wanted: str
    yours: str
    met: bool


class Score(NamedTuple):
    met: int
    goals: int


@dataclass
class ChallengePanel:
    form: Form
    score: Score
    picture: live.LiveData | None


def score(graph: FrozenGraph, goals: list[Goal], runner: Runner, seconds: float = 3) -> list[Mark]:
    """Each goal may take that many `seconds` to check."""
    budget = runner.at_most(states=MAX_STATES, seconds=seconds)

    def mark(goal: Goal) -> Mark:
        measure = MEASURES[goal.measure]
        work = partial(measure.of, graph)
        found = runner.run((goal.measure, graph.run_key), "Checking", work, budget)
        yours = TOO_LARGE if found.problem else spoken(found.value)
        return Mark(measure.title, goal.wanted(), yours, goal.is_met(found.value))

    return [mark(goal) for goal in goals]


def offered(challenge: Challenge) -> dict[str, FrozenGraph]:
    """The graphs that a button can put into the editor, by the button's value."""
    graphs = {"start": challenge.start, "solution": challenge.solution}
    return {name: graph for name, graph in graphs.items() if graph}


def picture_settings(challenge: Challenge) -> dict[str, Any]:
    """The view is that of the first goal which has one. Goals pair the vertices in order."""
    topics = (MEASURES[goal.measure].topic for goal in challenge.goals)
    return {live.VIEW: next(filter(None, topics), ""), pairing.SETTING: IN_ORDER}


def picture(challenge: Challenge, graph: FrozenGraph) -> live.LiveData | None:
    settings = picture_settings(challenge)
    if not settings[live.VIEW]:
        return None
    data, _ = live.follow(graph, Settings(settings))
    wants_more_sets = any(goal.measure == "sets" and goal.most is None for goal in challenge.goals)
    return replace(data, worsens=data.worsens and wants_more_sets)


def panel(lesson: Lesson, graph: FrozenGraph, marks: list[Mark], *, shared: bool) -> ChallengePanel:
    """A graph is `shared` if the other pages use it too."""
    challenge, met = lesson.challenge, sum(mark.met for mark in marks)
    rows = [(mark.met, [mark.goal, mark.wanted, mark.yours]) for mark in marks]
    items: list[Item] = [Checklist(["Goal", "Wanted", "Yours"], rows)]
    if met == len(marks):
        items.append(Text("Solved: your graph meets every goal.", "success"))
    share: Item = Button("Use this graph on the other pages", SHARE)
    if shared:
        share = Text("The other pages now use this graph.", "caption")
    items.append(Form([Button("Start afresh", DRAW, "start"), share], "row"))
    if met < len(marks) and (challenge.hint or challenge.solution):
        hint = Form([Text(lesson.html(challenge.hint), "html")], "folded", "Hint")
        if challenge.solution:
            hint.items.append(Button("Show a solution", DRAW, "solution"))
        items.append(hint)
    return ChallengePanel(Form(items), Score(met, len(marks)), picture(challenge, graph))
