"""The end of the salesman's run: the table holds only costs, and they lead back along the tour."""

from collections.abc import Hashable
from dataclasses import replace

from ...algorithms.bitsets import members
from ...algorithms.tsp import TourResult
from ...algorithms.tsp.trimmed import Retraced
from ...graphs.model import Indexed
from ..base.runs import Outcome
from ..scene.costs import equation
from ..scene.frames import Frame, Marks, Question, Reason
from ..scene.quiz import ask_vertex
from ..scene.table import Cell
from .questions import TourQuiz

LINE = 7  # of the pseudocode
MAX_CANDIDATES = 4  # a question lists an entry for each
QUESTIONS = 3


def retraced(g: Indexed, events: list[object] | None) -> list[Hashable] | None:
    """The tour or path that these events recover, by name."""
    steps = [event for event in events or [] if isinstance(event, Retraced)]
    order = [*(step.u for step in reversed(steps)), steps[0].v] if steps else []
    return [g.names[v] for v in order] or None


def naming(tour: list[Hashable] | None, outcome: Outcome[TourResult]) -> Outcome[TourResult]:
    """The outcome with `tour` in place of its own.

    Each method and twin breaks ties in its own way, and a page must name the tour that it traces.
    """
    if tour and outcome.value:
        return replace(outcome, value=replace(outcome.value, tour=tour))
    return outcome


class Traceback:
    """Adds its frames to the quiz's scene."""

    def __init__(self, quiz: TourQuiz, *, closed: bool) -> None:
        self.quiz, self.closed = quiz, closed
        self.G, self.g, self.t, self.words = quiz.G, quiz.g, quiz.t, quiz.words
        self.kind = "tour" if closed else "path"
        self.known: list[int] = []  # the end of the tour, backwards
        self.trail: list[Cell] = []  # the entries passed
        self.asked = 0

    def add(self, frame: Frame) -> None:
        frame.layer, frame.line = "traceback", LINE
        self.quiz.frames.append(frame)

    def marks(self, X: int) -> Marks:
        """X is still to be put in order."""
        waiting = [v for v in members(X) if v not in self.known]
        return {"set": self.G.vs(waiting), "done": self.G.walk(self.known)}

    def begin(self, V: int, v: int) -> None:
        a, reads = self.quiz.a, [self.t.entry(V, v, "V")]
        self.known = [a, v] if self.closed else [v]
        self.trail.append(self.t.trail(V, v))
        say = f"The cheapest path costs {reads[0][1]}"
        if self.closed:
            reads.append(self.t.edge(v, a))
            say = f"No tour is cheaper than the one through t[V][{self.words[v]}], at "
            say += self.t.text.sum(self.t.costs[V, v], self.g.adj[v][a])
        say += f". The table holds costs but no routes, so we work back from {self.words[v]}."
        self.add(Frame(say, self.marks(V), reads=reads, cells=[self.t.read(V, v)]))

    def step(self, event: Retraced) -> None:
        X, v, u = event
        if not self.known:
            self.begin(X, v)
        G, t, words, rest = self.G, self.t, self.words, X ^ 1 << v
        before, after = self.written(X, v)
        reads = [t.entry(X, v, after), t.entry(rest, u, before), t.edge(u, v)]
        say = f"{equation(*reads[0])} came from {words[u]}, since {self.sum_by(event, u)}."
        if others := [w for w in self.fitting(event) if w != u]:
            say += f" Going back to {words.either(others)} would give a {self.kind} as cheap."
        elif rest.bit_count() == 1:
            say += f" That is the start, so the {self.kind} is complete."
        marks = self.marks(X)
        marks["now"] = [G.e(u, v), G.v(u)]
        self.trail.append(t.trail(rest, u))
        frame = Frame(say, marks, reads=reads)
        frame.cells = [*self.trail[:-1], t.read(X, v), t.read(rest, u)]
        self.add(frame)
        candidates = [w for w in self.g.adj[v] if rest >> w & 1 and w != self.quiz.a]
        if self.is_worth_asking(event, candidates) and self.asked < QUESTIONS and self.quiz.legible:
            self.asked += 1
            frame.ask = self.ask_origin(event, candidates, Reason(say, {"now": marks["now"]}))
        self.known.append(u)

    def is_worth_asking(self, event: Retraced, candidates: list[int]) -> bool:
        """Some candidates must be wrong, and clearly so from the numbers that are shown."""
        best = self.t.costs[event.X, event.v]
        wrong = [cost for u in candidates if (cost := self.cost_by(event, u)) != best]
        is_clear = all(cost is None or self.t.text.clearly_differ(cost, best) for cost in wrong)
        return bool(wrong) and is_clear and len(candidates) <= MAX_CANDIDATES

    def written(self, X: int, v: int) -> tuple[str, str]:
        """X ∖ {v} and X; where they are too long to list, in terms of X."""
        before, after = self.words.growth(X ^ 1 << v, X)
        if after == self.words.set(X):
            return before, after
        return f"X ∖ {{{self.words[v]}}}", "X"

    def cost_by(self, event: Retraced, u: int) -> int | None:
        """Of the cheapest path for this entry whose last edge is uv."""
        so_far = self.t.costs.get((event.X ^ 1 << event.v, u))
        return None if so_far is None else so_far + self.g.adj[u][event.v]

    def fitting(self, event: Retraced) -> list[int]:
        cost = self.t.costs[event.X, event.v]
        return [u for u in self.g.adj[event.v] if self.cost_by(event, u) == cost]

    def sum_by(self, event: Retraced, u: int) -> str:
        X, v, _ = event
        t, rest = self.t, X ^ 1 << v
        terms = f"{t.entry(rest, u, self.written(X, v)[0])[0]} + {t.edge(u, v)[0]}"
        arithmetic = t.text.sum(t.costs[rest, u], self.g.adj[u][v])
        return f"{terms} {'≈' if '≈' in arithmetic else '='} {arithmetic}"

    def ask_origin(self, event: Retraced, candidates: list[int], reason: Reason) -> Question:
        X, v, _ = event
        t, words, rest = self.t, self.words, X ^ 1 << v
        before, after = self.written(X, v)
        known = equation(*t.entry(X, v, after))

        def why_not(u: int) -> str:
            if u == self.quiz.a:
                return f"{words[u]} is the start, and other vertices must still come between."
            if u in self.known:
                return f"{words[u]} has its place on the {self.kind} already."
            if u not in candidates:
                return f"{words[u]} has no edge to {words[v]}."
            if (rest, u) not in t.costs:
                return f"{t.entry(rest, u, before)[0]} is undefined: no path ends there."
            return f"By {words[u]} it would cost {t.text(self.cost_by(event, u) or 0)}."

        prompt = f"{known}. Click the vertex that comes just before {words[v]}."
        ask = ask_vertex(prompt, self.marks(X), self.G, self.fitting(event), reason, why_not)
        ask.reads = [t.entry(rest, u, before) for u in candidates]
        if len(self.G.edges) > 2 * self.g.n:  # such a drawing may not show all its weights
            ask.reads += [t.edge(u, v) for u in candidates]
        ask.cells = [*self.trail[:-1], t.read(X, v), *(t.read(rest, u) for u in candidates)]
        return ask
