"""The panel beside a challenge's editor: how the student's graph stands against the goals."""

from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from ...graphs.frozen import FrozenGraph
from ...topics.base.forms import Button, Checklist, Form, Item, Text
from ...topics.base.runs import Runner
from .file import Challenge
from .goals import MEASURES, Goal, spoken

LISTED_NAMES = 24
MAX_STATES = 200_000
DRAW, SHARE = "draw", "share"  # the keys of its buttons


class Mark(NamedTuple):
    goal: str
    wanted: str
    yours: str
    met: bool


@dataclass
class ChallengePanel:
    form: Form
    solved: bool


def score(graph: FrozenGraph, goals: list[Goal], runner: Runner, seconds: float = 3) -> list[Mark]:
    """Each goal may take that many `seconds` to check."""
    budget = runner.at_most(states=MAX_STATES, seconds=seconds)

    def mark(goal: Goal) -> Mark:
        measure = MEASURES[goal.measure]
        work = partial(measure.of, graph)
        value = runner.run((goal.measure, graph.run_key), "Checking", work, budget).value
        if value is None:
            return Mark(measure.title, goal.wanted(), "too large to check", met=False)
        return Mark(measure.title, goal.wanted(), spoken(value), goal.is_met(value))

    return [mark(goal) for goal in goals]


def offered(challenge: Challenge) -> dict[str, FrozenGraph]:
    """The graphs that a button can put into the editor, by the button's value."""
    graphs = {"start": challenge.start, "solution": challenge.solution}
    return {name: graph for name, graph in graphs.items() if graph}


def panel(
    challenge: Challenge, graph: FrozenGraph, marks: list[Mark], *, shared: bool
) -> ChallengePanel:
    """A graph is `shared` if the other pages use it too."""
    solved = all(mark.met for mark in marks)
    rows = [(mark.met, [mark.goal, mark.wanted, mark.yours]) for mark in marks]
    items: list[Item] = [Checklist(["Goal", "Wanted", "Yours"], rows)]
    if any(MEASURES[goal.measure].paired for goal in challenge.goals):
        items.append(Text(pairs_of(graph), "plain"))
    if solved:
        items.append(Text("Solved: your graph meets every goal.", "success"))
    share: Item = Button("Use this graph on the other pages", SHARE)
    if shared:
        share = Text("The other pages now use this graph.", "caption")
    items.append(Form([Button("Start afresh", DRAW, "start"), share], "row"))
    if not solved and (challenge.hint or challenge.solution):
        hint = Form([Text(" ".join(challenge.hint.split()), "marked")], "folded", "Hint")
        if challenge.solution:
            hint.items.append(Button("Show a solution", DRAW, "solution"))
        items.append(hint)
    return ChallengePanel(Form(items), solved)


def pairs_of(graph: FrozenGraph) -> str:
    names = graph.g.names[:LISTED_NAMES]
    pairs = (f"{x}|{y}" for x, y in zip(names[::2], names[1::2], strict=False))
    more = ", …" if graph.g.n > len(names) else ""
    return f"The pairs: {', '.join(pairs)}{more}"
