"""Section 4 on the stage: paths growing from a, one table entry at a time."""

from dataclasses import replace
from functools import partial

import networkx as nx

from ...algorithms.run import Layer
from ...algorithms.tsp import TourResult, end_indices, run_tsp
from ...algorithms.tsp.full import table_size
from ...algorithms.tsp.trimmed import Closed, Extended, Retraced, Started, Stuck
from ...graphs.frozen import FrozenGraph
from ..base.runs import Outcome
from ..scene.costs import Costs
from ..scene.frames import Frame, Marks, Scene
from ..scene.panels import GraphPanel
from ..scene.subset_map import SubsetMap
from ..scene.table import Cell
from ..scene.text import sup
from ..scene.tracing import step_by_layer, trace
from ..scene.words import Words
from .entries import TourTable
from .questions import TourQuiz
from .runs import TourRuns
from .traceback import Traceback

CODE = [
    "t[{a}][a] ← 0",
    "for each defined t[X][u], smaller sets X first:",
    "  for each edge uv with v ∉ X:",
    "    if t[X ∪ {v}][v] is undefined or > t[X][u] + c(uv):",
    "      t[X ∪ {v}][v] ← t[X][u] + c(uv)",
]
BACK = "trace back: v came from a u with t[X ∖ {v}][u] + c(uv) = t[X][v]"
ROUTE = 120  # characters; the answer's sentence has little else, so it can name a long tour


def table_scene(
    runs: TourRuns, graph: FrozenGraph, outcome: Outcome[TourResult], title: str, *, key: str
) -> Scene:
    """The paper's run on the whole graph, or on the thinned one."""

    def build() -> Scene:
        events = trace(partial(run_tsp, graph.g, runs.ends, "trimmed"), outcome, graph.g.n)
        scene = TourScene(graph, *end_indices(graph.g, runs.ends))
        return scene.build(outcome, events, runs.quickest.value)

    # A finished run's frames are many, so they are made once, however often the host asks.
    scene = (
        runs.runner.keep((key, *(outcome.value.tour or ())), build) if outcome.value else build()
    )
    return replace(scene, title=title, key=key)


class TourScene:
    def __init__(self, graph: FrozenGraph, a: int, b: int | None) -> None:
        self.graph, self.g, self.a, self.b = graph, graph.g, a, b
        self.G = GraphPanel(graph, weights=True)
        self.t = TourTable(self.g)
        self.words = self.t.words
        n = self.g.n
        caption = f"sets with the start (half of 2{sup(n)})"
        self.map = SubsetMap([v for v in range(n) if v != a], caption, table_size(n), fixed=1)
        last = "cost ← the least t[V][v] + c(va)" if b is None else "cost ← t[V][b]"
        found = "on the cheapest tour" if b is None else "on the cheapest path"
        self.scene = Scene(
            "",
            [self.G],
            code=[*CODE, last, BACK],
            legend={"set": "the set X and its path", "now": "being tried", "done": found},
            tags={self.G.v(a): "start"} | ({} if b is None else {self.G.v(b): "end"}),
            map=self.map,
            table=self.t,
        )
        self.trail: list[Cell] = []

    def build(
        self, outcome: Outcome[TourResult], events: list[object] | None, known: TourResult | None
    ) -> Scene:
        """`known` is another method's result. A run without a trace is drawn along its tour."""
        if events is None:
            path = self.long_path(outcome.value or known)
            step_by_layer(self.scene, outcome, 2, lambda layer: self.prefix(path, layer))
        else:
            self.narrate(events)
        if outcome.value:
            self.scene.frames.append(self.answer(outcome.value))
        elif known:
            say, marks = verdict(self.G, known, closed=self.b is None)
            say = f"The method {known.method} settles it. {say} {known.caveat}".rstrip()
            self.scene.frames.append(Frame(say, marks, "answer"))
        return self.scene

    def narrate(self, events: list[object]) -> None:
        quiz = TourQuiz(self.scene, self.G, self.t, self.a, events)
        traceback = Traceback(quiz, closed=self.b is None)
        for event in events:
            match event:
                case Started():
                    self.started()
                case Extended():
                    frame = self.extended(event)
                    frame.ask = quiz.about(event, frame)
                case Stuck():
                    self.stuck(event)
                case Closed():
                    self.closed(event)
                case Retraced():
                    traceback.step(event)
        self.trail = traceback.trail

    def started(self) -> None:
        a, X = self.a, 1 << self.a
        cell = self.t.store(X, [a], 0)
        self.map.light(0, X, (X, a))
        say = (
            "t[X][v] is the cost of the cheapest path that leaves the start, visits exactly the "
            "set X, and ends at v. The start alone costs 0."
        )
        frame = Frame(say, {"set": [self.G.v(a)]}, "size 1", 1, cells=[cell])
        frame.writes = [self.t.entry(X, a)]
        self.scene.frames.append(frame)

    def extended(self, event: Extended) -> Frame:
        X, u, v, cost, old = event
        t, grown = self.t, X | 1 << v
        text = t.text if old is None else t.text.telling_apart(cost, old)
        path = t.paths[X, u]
        before, after = self.words.growth(X, grown)
        target = f"t[{after}][{self.words[v]}]"
        reads = [t.entry(X, u, before, text), t.edge(u, v, text)]
        arithmetic = text.sum(t.costs[X, u], self.g.adj[u][v])
        say = f"Extend {self.words.path(path)} to {self.words[v]}: {arithmetic}"
        if old is None:
            say += f", the first value of {target}."
        else:
            reads.append(t.entry(grown, v, after, text))
            verdict = "beats" if cost < old else "only ties with" if cost == old else "loses to"
            change = f"becomes {text(cost)}" if event.improved else f"stays {text(old)}"
            say += f" {verdict} {text(old)}, so {target} {change}."
        marks: Marks = {"set": self.G.walk(path), "now": [self.G.e(u, v), self.G.v(v)]}
        frame = Frame(say, marks, f"size {len(path) + 1}", 4, reads, cells=[t.read(X, u)])
        if event.improved:
            frame.cells.append(t.store(grown, [*path, v], cost))
            frame.line, frame.writes = 5, [t.entry(grown, v, after, text)]
            self.map.light(len(self.scene.frames), grown, (grown, v))
        else:
            frame.cells.append(t.read(grown, v))
        if cost == old:
            t.tie(grown, [*path, v])
        self.scene.frames.append(frame)
        return frame

    def stuck(self, event: Stuck) -> None:
        X, u = event
        path = self.t.paths[X, u]
        say = (
            f"{self.words.path(path)} is stuck: {self.words[u]} has no neighbour outside X, "
            "so nothing is written."
        )
        marks: Marks = {"set": self.G.walk(path), "bad": [self.G.v(u)]}
        reads, cells = [self.t.entry(X, u)], [self.t.read(X, u)]
        self.scene.frames.append(Frame(say, marks, f"size {len(path) + 1}", 3, reads, cells=cells))

    def closed(self, event: Closed) -> None:
        v, V, words = event.v, (1 << self.g.n) - 1, self.words
        path, reads = self.t.paths[V, v], [self.t.entry(V, v, "V")]
        marks: Marks = {"set": self.G.walk(path)}
        say = f"{words.path(path)} visits every vertex"
        if event.cost is None:
            marks["bad"] = [self.G.v(v)]
            if self.b is not None:
                say += f", but does not end at {words[self.b]}."
            elif self.g.n < 3:
                say += ", but a tour needs three vertices."
            else:
                say += f", but no edge leads from {words[v]} back to {words[self.a]}."
        elif self.b is None:
            reads.append(self.t.edge(v, self.a))
            marks["now"] = [self.G.e(v, self.a)]
            total = self.t.text.sum(self.t.costs[V, v], self.g.adj[v][self.a])
            say += f", and {words.edge(v, self.a)} closes it to a tour: {total}."
        else:
            say += f" and ends at {words[v]}, at a cost of {reads[0][1]}."
        self.scene.frames.append(
            Frame(say, marks, "finishing", 6, reads, cells=[self.t.read(V, v)])
        )

    def answer(self, result: TourResult) -> Frame:
        say, marks = verdict(self.G, result, closed=self.b is None)
        return Frame(say, marks, "answer", 7 if self.trail else 6, cells=self.trail)

    def long_path(self, result: TourResult | None) -> list[int]:
        """A path from a. Each of its prefixes is a state that the run reaches."""
        if result and result.tour:
            return [self.g.index(name) for name in result.tour]
        start = self.g.names[self.a]
        routes = nx.single_source_shortest_path(nx.dfs_tree(self.graph.G, start), start)
        return [self.g.index(name) for name in max(routes.values(), key=len)]

    def prefix(self, path: list[int], layer: Layer) -> Marks:
        return {"set": self.G.walk(path[: layer.size])} if layer.size <= len(path) else {}


def verdict(G: GraphPanel, result: TourResult, *, closed: bool) -> tuple[str, Marks]:
    kind = "tour" if closed else "path"
    if result.tour is None or result.exact_cost is None:
        return f"There is no {kind} through every vertex{'' if closed else ' with these ends'}.", {}
    order = [G.g.index(name) for name in result.tour]
    order += order[:1] if closed else []
    cost = Costs.of(G.g)(result.exact_cost * G.g.scale)
    words = Words(G.g.names)
    route = "→".join(words[v] for v in order)
    if len(route) > ROUTE:
        route = words.path(order)
    return f"The cheapest {kind} costs {cost}: {route}.", {"done": G.walk(order)}
