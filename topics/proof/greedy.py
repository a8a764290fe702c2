"""Lemma 3.1 on the stage: pick a vertex, mark everything within two steps, and repeat."""

from collections.abc import Sequence
from dataclasses import replace

from ...algorithms.structure.disjoint import Picked, average_degree, greedy, guarantee, neighbours
from ...graphs.frozen import FrozenGraph
from ..scene.cards import Note
from ..scene.frames import Frame, Marks, Question, Reason, Scene
from ..scene.panels import GraphPanel
from ..scene.quiz import ask_vertex
from ..scene.words import Words
from .instance import Instance
from .measures import hubs
from .neighbourhoods import set_aside, stars

CODE = [
    "A ← ∅; every vertex is unmarked",
    "while an unmarked x has degree at most 2d:",
    "  add x to A",
    "  mark N[N[x]], all within two steps of x",
    "return A",
]
LEMMA = Note(
    paragraphs=[
        "**Lemma 3.1.** With average degree at most d and maximum degree at most D, there are at "
        "least n/(2 + 4dD) vertices of degree at most 2d whose neighbourhoods N[x] are disjoint."
    ]
)
ASKED = 2  # questions
MOST_RIGHT = 1 / 3  # of the vertices; with more right answers, a click would be a safe guess


def passes(graph: FrozenGraph) -> list[Scene]:
    """On G, and then without its hubs if it has any."""
    scenes = [replace(GreedyScene(graph, "Lemma 3.1 on G").build(), key="disjoint")]
    if Y := hubs(graph):
        without = GreedyScene(graph, "On G without its hubs", Y).build()
        scenes.append(replace(without, key="without-hubs"))
    return scenes


def both_passes(instance: Instance) -> Scene:
    """One after the other, each on a drawing of its own."""
    each = passes(instance.graph)
    scene = Scene("Disjoint (3.1)", [], code=CODE, legend=each[0].legend, key="disjoint")
    for one in each:
        (panel,) = one.panels
        panel.title = one.title
        scene.panels.append(panel)
        scene.frames += [
            replace(frame, panels=panel.key, cards=scene.keep(LEMMA)) for frame in one.frames
        ]
        scene.tags |= one.tags
    return scene


class GreedyScene:
    """On G less some vertices, with the n, d and D of what is left."""

    def __init__(self, graph: FrozenGraph, title: str, without: Sequence[int] = ()) -> None:
        self.G, self.words = GraphPanel(graph, "h" if without else "g"), Words(graph.g.names)
        self.N = N = neighbours(graph.g, without)
        self.d, self.D = average_degree(N), max(map(len, N.values()))
        self.low = [v for v in N if len(N[v]) <= 2 * self.d]
        for v in N.keys() - self.low:
            self.G.vertices[v].square = True
        self.scene = Scene(
            title, [self.G], code=CODE, tags=dict.fromkeys(self.G.vs(without), "hub")
        )
        self.scene.legend = {
            "special": "A",
            "near": "marked: next to A",
            "faded": "marked: further",
        }
        self.scene.legend["now"] = "this step"
        self.gone = self.G.vs(without) + set_aside(self.G, without)
        self.without = without
        self.clicks_asked = 0
        self.A: list[int] = []
        self.marked: dict[int, int] = {}  # by which vertex of A

    def build(self) -> Scene:
        n, high = len(self.N), len(self.N) - len(self.low)
        say = (
            f"{'Without the hubs' if self.without else 'Here'} n = {n}, the average degree is "
            f"d = {float(self.d):.3g} and the largest is D = {self.D}. At least half of the "
            "vertices have degree at most 2d, or the average would be higher: "
            + ("here, all but those drawn as squares." if high else "here, all of them.")
        )
        self.add(say, 1, self.marks())
        for picked in greedy(self.N, self.d):
            self.pick(picked)
        say = (
            "All of the n/2 or more vertices of low degree are marked, at most 1 + 2dD in a round. "
            f"So Lemma 3.1 guarantees ⌈n/(2 + 4dD)⌉ = {guarantee(n, self.d, self.D)} with disjoint "
            f"neighbourhoods, and here |A| = {len(self.A)}."
        )
        self.add(say, 5, self.marks())
        return self.scene

    def add(self, say: str, line: int, marks: Marks, ask: Question | None = None) -> None:
        least = str(guarantee(len(self.N), self.d, self.D))
        reads = [("n", str(len(self.N))), ("d", f"{float(self.d):.3g}"), ("D", str(self.D))]
        writes = [("|A|", f"{len(self.A)} (at least {least} in the end)")]
        layer = f"round {len(self.A)}" if 1 < line < 5 else ""
        self.scene.frames.append(Frame(say, marks, layer, line, reads, writes, ask=ask))

    def marks(self, now: Sequence[int] = ()) -> Marks:
        """The choice so far. A vertex that is `now` is not faded."""
        near = {y for x in self.A for y in (x, *self.N[x])}
        further = self.G.vs(self.marked.keys() - near - set(now))
        marks = stars(self.G, self.N, self.A)
        return marks | {"faded": self.gone + further, "now": self.G.vs(now)}

    def pick(self, picked: Picked) -> None:
        (x, nearby), words = picked, self.words
        ask = self.ask_next()
        self.A.append(x)
        say = f"{words[x]} is unmarked and has degree {len(self.N[x])}, so it joins A."
        self.add(say, 3, self.marks(), ask)
        self.marked = dict.fromkeys(nearby, x) | self.marked
        say = (
            f"Mark N[N[{words[x]}]] = {words.set(sorted(nearby))}: their neighbourhoods would meet "
            f"that of {words[x]}. That is {len(nearby)} in all, and the bound 1 + 2dD allows "
            f"{int(1 + 2 * self.d * self.D)}."
        )
        self.add(say, 4, self.marks(sorted(nearby - {x})))

    def ask_next(self) -> Question | None:
        G, words = self.G, self.words
        free = [v for v in self.low if v not in self.marked]
        if not self.A or self.clicks_asked == ASKED or len(free) > MOST_RIGHT * len(self.N):
            return None
        self.clicks_asked += 1
        rule = f"Unmarked and of degree at most 2d: {words.listed(free, ', ')}."
        right: Marks = {"now": G.vs(free)}

        def why_not(v: int) -> str:
            if v not in self.N:
                cause = "was set aside"
            elif v in self.A:
                cause = "is in A already"
            elif v in self.marked:
                cause = f"is within two steps of {words[self.marked[v]]}"
            else:
                cause = f"has degree {len(self.N[v])}, more than 2d"
            return f"{words[v]} {cause}."

        prompt = "The marks are hidden. Click a vertex that could still join A."
        marks: Marks = {"special": G.vs(self.A), "faded": self.gone}
        return ask_vertex(prompt, marks, G, free, Reason(rule, right), why_not)
