"""How a student's graph stands against the goals of a challenge."""

from dataclasses import dataclass
from functools import partial

from ...graphs.frozen import FrozenGraph
from ...topics.base.runs import Runner
from .goals import MEASURES, Goal, spoken

LISTED_NAMES = 24
MAX_STATES = 200_000
HEADINGS = "Goal", "Wanted", "Yours"
SOLVED = "Solved: your graph meets every goal."


@dataclass
class Mark:
    goal: str
    wanted: str
    yours: str
    met: bool


@dataclass
class Score:
    marks: list[Mark]
    pairs: str  # a sentence, if a goal depends on which vertices are paired
    solved: bool


def score(graph: FrozenGraph, goals: list[Goal], runner: Runner, seconds: float = 3) -> Score:
    """Each goal may take that many `seconds` to check."""
    budget = runner.at_most(states=MAX_STATES, seconds=seconds)

    def mark(goal: Goal) -> Mark:
        measure = MEASURES[goal.measure]
        work = partial(measure.of, graph)
        value = runner.run((goal.measure, graph.run_key), "Checking", work, budget).value
        if value is None:
            return Mark(measure.title, goal.wanted(), "too large to check", met=False)
        return Mark(measure.title, goal.wanted(), spoken(value), goal.is_met(value))

    marks = [mark(goal) for goal in goals]
    paired = any(MEASURES[goal.measure].paired for goal in goals)
    return Score(marks, pairs_of(graph) if paired else "", all(each.met for each in marks))


def pairs_of(graph: FrozenGraph) -> str:
    names = graph.g.names[:LISTED_NAMES]
    pairs = (f"{x}|{y}" for x, y in zip(names[::2], names[1::2], strict=False))
    more = ", …" if graph.g.n > len(names) else ""
    return f"The pairs: {', '.join(pairs)}{more}"
