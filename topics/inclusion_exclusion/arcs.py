"""Section 5.1's graphs: G, then G′ with its red edges, then the labelled arcs of G″."""

from collections.abc import Container, Iterable

from ...algorithms.matchings.inclusion_exclusion import Arc, arcs
from ...algorithms.structure.covers import Label
from ...graphs.frozen import FrozenGraph
from ..matchings.drawing import some_matching
from ..matchings.pair_panels import RING, PairedPanel, join_pairs, ring, show_places
from ..scene.frames import Frame, Marks, Question, Reason, Scene
from ..scene.panels import CROWDED, Edge, GraphPanel
from ..scene.quiz import Quiz, ask_vertex
from ..scene.text import several, sub
from ..scene.words import Words
from .walks import arcs_of, reverse, spelled, walks_of

ONE_BY_ONE = 200  # arcs; more are drawn in one step


def label(i: int) -> str:
    return f"ℓ{sub(i)}"


class RedPanel(GraphPanel):
    """G′: G with a red edge in each pair."""

    def __init__(self, graph: FrozenGraph) -> None:
        super().__init__(graph, "r", "G′: G with red edges")
        for i in range(self.g.n // 2):
            self.add(Edge(self.red(i), self.v(2 * i), self.v(2 * i + 1), label(i), "red"))
        show_places(self)

    def red(self, i: int) -> str:
        return f"rr{i}"

    def steps(self, arc: Arc) -> list[str]:
        """The red edge and the black one that an arc stands for."""
        return [self.red(arc.label), self.e(arc.tail ^ 1, arc.head)]


class ArcPanel(PairedPanel):
    """G″. An arc has the label of the pair that it leaves, so the pairs carry the labels too."""

    def __init__(self, graph: FrozenGraph, key: str = "a") -> None:
        names, m, k = graph.g.names, len(graph.saved["from"]), graph.g.n // 2
        points = ring(k, 0.42) if k <= RING else [graph.pos[v] for v in names]
        super().__init__(key, "G″: red, then black, as one arc", names, points)
        join_pairs(self)
        show_places(self)
        for i, pair in enumerate(self.pairs):
            pair.label = label(i)
        self.lit_labels_only = True
        self.arcs = arcs(graph.g) if 2 * m <= CROWDED.get() else []
        if m and not self.arcs:
            self.note = f"Its {2 * m:,} arcs are too many to draw."
        for arc in self.arcs:
            self.add(
                Edge(self.arc(arc), self.v(arc.tail), self.v(arc.head), label(arc.label), "arc")
            )
            self.pairs[arc.label].twins.append(self.arc(arc))

    def arc(self, arc: Arc) -> str:
        return f"{self.key}{arc.tail}>{arc.head}"

    def ids(self, arcs: Iterable[Arc]) -> list[str]:
        return [self.arc(arc) for arc in arcs]

    def removed(self, I: int, spare: Container[Arc] = ()) -> list[str]:
        """The labels in I, and their arcs."""
        labels = [pair.id for i, pair in enumerate(self.pairs) if I >> i & 1]
        return labels + self.ids(a for a in self.arcs if I >> a.label & 1 and a not in spare)


def construction(graph: FrozenGraph) -> Scene:
    G, G1, G2 = GraphPanel(graph, title="G"), RedPanel(graph), ArcPanel(graph)
    words, k = Words(graph.g.names), graph.g.n // 2
    G1.note = f"This is not the G′ of §5.2, whose pairs are merged. {G1.note}".strip()
    opening = "G′ begins as a copy of G, with black edges. Red ones will pair up its vertices."
    scene = Scene(
        "Build G′ and G″",
        [G, G1, G2],
        [Frame(opening, panels="gr")],
        legend={
            "red": "red edge",
            "now": "this step",
            "done": "a perfect matching",
            "bad": "not counted",
        },
        key="build",
    )
    frames, quiz = scene.frames, Quiz(scene)
    for i in range(k):
        G1.edges[G1.red(i)].appears = len(frames)
        say = (
            f"A red edge joins {words[2 * i]} and {words[2 * i + 1]}, which are v{sub(2 * i)} and "
            f"v{sub(2 * i + 1)} in the order of the vertices. Its label is {label(i)}."
        )
        marks: Marks = {"now": [G1.red(i), *G1.vs([2 * i, 2 * i + 1])]}
        frames.append(Frame(say, marks, "red edges", panels="gr"))
    matching = some_matching(graph.g)
    if matching:
        say = "With the red edges, any perfect matching forms cycles that alternate red and black."
        marks = {"done": G.es(matching) + G1.es(matching)}
        frames.append(Frame(say, marks, "red edges", panels="gr"))
        say = (
            "Conversely, if alternating cycles cover G′, each vertex has one black edge: a perfect "
            "matching. So matchings and such covers are equal in number."
        )
        frames.append(Frame(say, marks, "one to one", panels="gr"))
    one_by_one = len(G2.arcs) <= ONE_BY_ONE
    for arc in G2.arcs:
        edge = G2.edges[G2.arc(arc)]
        edge.appears, edge.twins = len(frames), G1.steps(arc)
        for twin in edge.twins:
            G1.edges[twin].twins.append(edge.id)
        if one_by_one:
            tail, via, head = arc.tail, arc.tail ^ 1, arc.head
            say = (
                f"Red {words.edge(tail, via)}, then black {words.edge(via, head)}, is the "
                f"{'loop' if tail == head else 'arc'} {words.path([tail, head])} with the red "
                f"edge's label {edge.label}."
            )
            now = [*edge.twins, *G1.vs([tail, via, head]), edge.id, edge.u, edge.v]
            frames.append(Frame(say, {"now": now}, "arcs", panels="ra"))
            if quiz.wants("tail", arc.label):
                frames[-1].ask = ask_tail(G1, G2, arc, words, say)
    if not one_by_one:
        scene.note = f"With more than {ONE_BY_ONE} arcs, they are all drawn in one step."
    say = (
        f"G″ has {several(2 * graph.G.number_of_edges(), 'arc')}, two for each edge of G, and each "
        "has the label of the pair that it leaves. Point at an arc to light its two edges."
    )
    frames.append(Frame(say, layer="built", panels="ra"))
    if matching and G2.arcs:
        say = (
            f"That matching is now closed walks with {several(k, 'arc')} in all, which use every "
            "label once. Any such walks take every red edge once, so they are a perfect matching."
        )
        done = G1.es(matching) + G2.ids(arcs_of(walks_of(matching)))
        frames.append(Frame(say, {"done": done}, "built", panels="ra"))
        frames.append(both_directions(G1, G2, matching, words))
    return scene


def both_directions(G1: RedPanel, G2: ArcPanel, matching: list[Label], words: Words) -> Frame:
    forth = max(walks_of(matching), key=len)
    back = reverse(forth)
    a = forth[0].tail
    say = (
        f"G″ has each cycle twice: {spelled(words, forth)} is {spelled(words, back)} backwards. To "
        f"count it once, start at its lowest vertex, whose position must be even: v{sub(a)}, not "
        f"v{sub(a + 1)}."
    )
    edges = [id for arc in forth for id in G1.steps(arc)]
    marks: Marks = {
        "done": edges + G2.ids(forth) + [G2.v(a)],
        "bad": [*G2.ids(back), G2.v(a + 1)],
    }
    return Frame(say, marks, "one direction", panels="ra")


def ask_tail(G1: RedPanel, G2: ArcPanel, arc: Arc, words: Words, say: str) -> Question:
    via = arc.tail ^ 1
    shown: Marks = {"now": [G1.red(arc.label), G1.v(arc.tail), G2.v(arc.tail)]}

    return ask_vertex(
        f"One arc of G″ ends by walking the black edge from {words[via]} to {words[arc.head]}. "
        "Click, in G″, where that arc begins.",
        {"now": [G1.e(via, arc.head)]},
        G2,
        [arc.tail],
        Reason(say, shown),
        lambda v: f"No red edge leads from {words[v]} to {words[via]}.",
    )
