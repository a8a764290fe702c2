"""What predict mode asks while the salesman's table fills."""

from fractions import Fraction

from ...algorithms.bitsets import members
from ...algorithms.tsp.trimmed import Extended
from ...graphs.model import exact_text
from ..scene.frames import Frame, Marks, Question, Reason, Scene
from ..scene.panels import GraphPanel
from ..scene.quiz import Quiz, ask_vertex
from .entries import TourTable


class TourQuiz(Quiz):
    def __init__(
        self, scene: Scene, G: GraphPanel, t: TourTable, a: int, events: list[object]
    ) -> None:
        super().__init__(scene)
        self.G, self.g, self.t, self.words, self.a = G, G.g, t, t.words, a
        # With equal weights an entry follows from the size of its set, and is not worth asking for.
        self.weighted = len({cost for row in self.g.adj for cost in row.values()}) > 1
        paths = {(1 << a, a): [a]}  # a question may be about a layer to come
        for event in events:
            if isinstance(event, Extended) and event.old is None:
                paths[event.X | 1 << event.v, event.v] = [*paths[event.X, event.u], event.v]
        self.reached = {X: path for (X, _), path in paths.items()}  # one path through exactly X

    def about(self, event: Extended, frame: Frame) -> Question | None:
        """For the frame that has just been added."""
        size = event.X.bit_count()
        if frame.layer != self.frames[-2].layer and size >= 2:
            X = self.doubtful_set(event.X | 1 << event.v)
            if X and self.wants("reachable", size):
                return self.ask_reachable(X)
        contested = event.old not in (None, event.cost)  # after a tie, either guess is right
        worth_asking = self.weighted and (contested or size == 2)
        if worth_asking and self.wants("value", size, telling=contested):
            return self.ask_value(event, frame)
        onward = [v for v in self.g.adj[event.u] if not event.X >> v & 1]
        few = 3 * len(onward) <= self.g.n  # or any click might do
        if few and event.v == onward[0] and self.wants("onward", size):
            return self.ask_onward(event, onward)
        return None

    def ask_value(self, event: Extended, frame: Frame) -> Question:
        entry, _ = (frame.writes or frame.reads)[-1]
        prompt = f"What will {entry} hold after trying {self.words.edge(event.u, event.v)}?"
        right = self.right_values(event)
        ask = Question(prompt, "number", right, Reason(frame.say), frame.marks, frame.reads)
        ask.cells = [self.t.read(event.X, event.u)]
        if event.old is not None:
            ask.cells.append(self.t.read(event.X | 1 << event.v, event.v))
        return ask

    def right_values(self, event: Extended) -> list[str]:
        """The entry as it is shown, what the rounded numbers on screen lead to, and all digits."""
        X, u, v, cost, old = event
        text = self.t.text if old is None else self.t.text.telling_apart(cost, old)
        best = cost if old is None else min(cost, old)
        added = text.shown(self.t.costs[X, u]) + text.shown(self.g.adj[u][v])
        worked_out = added if old is None else min(added, text.shown(old))
        values = text.shown(best), worked_out, Fraction(best, text.scale)
        return [exact_text(value) for value in dict.fromkeys(values)]

    def ask_onward(self, event: Extended, onward: list[int]) -> Question:
        G, words, u, path = self.G, self.words, event.u, self.t.paths[event.X, event.u]
        right: Marks = {"now": G.vs(onward) + G.es((u, v) for v in onward)}
        rule = f"The path can go on to {words.either(onward)}: next to {words[u]}, and not in X."

        def why_not(v: int) -> str:
            cause = "is on the path already" if v in path else f"has no edge to {words[u]}"
            return f"{words[v]} {cause}."

        prompt = f"Click a vertex that can extend the path {words.path(path)}."
        ask = ask_vertex(prompt, {"set": G.walk(path)}, G, onward, Reason(rule, right), why_not)
        ask.cells = [self.t.read(event.X, u)]
        return ask

    def doubtful_set(self, first: int) -> int | None:
        """A set of the layer that opens with `first`; None if the answer could only be yes."""
        smaller = (X for X in self.reached if X.bit_count() == first.bit_count() - 1)
        grown = sorted({X | 1 << v for X in smaller for v in range(self.g.n) if not X >> v & 1})
        missed = [X for X in grown if X not in self.reached]
        if not missed:
            return None
        if (first * 2654435761 >> 7) % 2 == 0:  # mixes the answers, alike on every run
            reached = [X for X in grown if X in self.reached]
            return reached[len(reached) // 2]
        # Prefer a set without an isolated vertex, which would give the answer away.
        onwards = missed[len(missed) // 2 :]
        return next((X for X in onwards if all(self.inside(X).values())), onwards[0])

    def inside(self, X: int) -> dict[int, list[int]]:
        """The neighbours in X of each of its vertices."""
        return {v: [u for u in self.g.adj[v] if X >> u & 1] for v in members(X)}

    def ask_reachable(self, X: int) -> Question:
        G, words = self.G, self.words
        if path := self.reached.get(X):
            reason = Reason(f"{words.path(path)} visits exactly these.", {"set": G.walk(path)})
        else:
            reason = self.why_missed(X)
        prompt = (
            f"Will the table reach this set: does a path from {words[self.a]} visit exactly the "
            f"{X.bit_count()} filled vertices?"
        )
        right, marks = ["Yes" if path else "No"], G.vs(members(X))
        return Question(prompt, "choice", right, reason, {"set": marks}, choices=["Yes", "No"])

    def why_missed(self, X: int) -> Reason:
        words, inside = self.words, self.inside(X)
        lonely = [v for v in inside if not inside[v]]
        ends = [v for v in inside if len(inside[v]) == 1 and v != self.a]
        culprits = lonely[:1] or (ends[:2] if len(ends) > 1 else [])
        if lonely:
            say = f"{words[lonely[0]]} has no neighbour in the set, so no path passes it."
        elif culprits:
            say = f"{words.listed(culprits, ' and ')} each have one neighbour in the set, so "
            say += "each could only be the path's last vertex."
        else:
            say = "The marked edges are all that the set has, and no path from the start uses "
            say += "them to visit it all."
        edges = self.G.es((u, v) for v in inside for u in inside[v] if u < v)
        return Reason(say, {"now": edges, "bad": self.G.vs(culprits)})
