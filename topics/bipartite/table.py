"""Section 6 on the stage: the reduction, B₀ and A₀, the order of A, and the table."""

from fractions import Fraction

from ...algorithms.bitsets import members
from ...algorithms.matchings.bipartite_dp import Forced, Isolated, Matched, Plan, Unbalanced
from ...algorithms.matchings.sides import sides
from ...algorithms.run import Layer
from ...algorithms.structure.covers import Label
from ...graphs.frozen import FrozenGraph
from ...graphs.model import exact_text
from ..base.runs import Outcome
from ..matchings.drawing import answer, mates, some_matching, touched
from ..scene.frames import Frame, Marks, Question, Reason, Scene
from ..scene.panels import GraphPanel
from ..scene.quiz import Quiz, ask_vertex
from ..scene.text import several, sub
from ..scene.tracing import step_by_layer
from ..scene.words import Words
from .cut import map_with_cut
from .entries import MatchingTable

CODE = [
    "match off the vertices of degree 1",
    "B₀ ← the ⌊k / (αd)⌋ vertices of B of least degree",
    "A₀ ← N(B₀); order A as a₁ … aₖ with A₀ last; t[∅] ← 1",
    "for each non-zero t[X], and v ∈ N(aᵢ) ∖ X with i = |X| + 1:",
    "  t[X ∪ {v}] ← t[X ∪ {v}] + t[X]",
    "return t[B]",
]


def sided_panel(graph: FrozenGraph) -> GraphPanel:
    """A in circles, B in squares."""
    G = GraphPanel(graph)
    for b in sides(graph.g)[1]:
        G.vertices[b].square = True
    return G


def plan_marks(G: GraphPanel, plan: Plan) -> Marks:
    """B₀, A₀, and what the reduction removed."""
    left = {*plan.A, *plan.B}
    gone = G.vs(v for v in range(G.g.n) if v not in left)
    if not G.crowded:
        gone += G.es(edge for edge in G.g.edges() if not left.issuperset(edge))
    return {"special": G.vs(plan.B0), "near": G.vs(plan.A0), "faded": gone}


def about_B0(plan: Plan, alpha: Fraction, words: Words) -> str:
    k, d = len(plan.A), exact_text(plan.d)
    size = f"⌊k/(αd)⌋ = ⌊{k}/({exact_text(alpha)} · {d})⌋ = {len(plan.B0)}"
    if not k:
        return "The reduction matched every vertex, so nothing is left for B₀ or the table."
    if not plan.B0:
        return f"{size}, so B₀ is empty: it needs k ≥ αd. A keeps its own order."
    return f"{size}, so B₀ takes that many squares, of least degree: {words.set(plan.B0)}."


def plan_picture(graph: FrozenGraph, plan: Plan, alpha: Fraction) -> Scene:
    G = sided_panel(graph)
    frame = Frame(about_B0(plan, alpha, Words(graph.g.names)), plan_marks(G, plan))
    return Scene("", [G], [frame], legend={"special": "B₀", "near": "A₀"})


class TableScene:
    def __init__(self, graph: FrozenGraph, alpha: Fraction) -> None:
        self.g, self.alpha = graph.g, alpha
        self.G, self.words = sided_panel(graph), Words(graph.g.names)
        self.scene = Scene(
            "Match A in order",
            [self.G],
            code=CODE,
            key="table",
            legend={
                "special": f"B₀, for α = {exact_text(alpha)}",
                "near": "A₀",
                "set": "matched so far",
                "now": "being added",
            },
        )
        self.entries = MatchingTable(self.words, [])
        self.quiz = Quiz(self.scene)
        self.base: Marks = {}
        self.forced: list[Label] = []
        self.witnesses: dict[int, list[Label]] = {0: []}  # X: one of the matchings in t[X]
        self.A: list[int] = []

    def build(
        self, outcome: Outcome[int], preparation: list[object], events: list[object] | None
    ) -> Scene:
        A, B = sides(self.g)
        circles, squares = several(len(A), "circle"), several(len(B), "square")
        say = f"The graph has two sides: A has {circles}, and B has {squares}."
        self.scene.frames.append(Frame(say, layer="preparing"))
        for event in preparation:
            self.prepared(event, traced=events is not None)
        if events is None and self.scene.map:
            mate = mates(some_matching(self.g))
            step_by_layer(self.scene, outcome, 4, lambda layer: self.part_of(mate, layer))
        for event in events or []:
            if isinstance(event, Matched):
                self.matched(event)
        if (count := outcome.value) is not None:
            self.scene.frames.append(answer(count, f"t[B] = {count}: " if self.A else "", 6))
            self.scene.frames[-1].marks = self.base
            self.scene.frames[-1].cells = self.entries.answer()
        return self.scene

    def prepared(self, event: object, *, traced: bool) -> None:
        G, words, frames = self.G, self.words, self.scene.frames
        faded: Marks = {"faded": touched(G, self.forced)}
        match event:
            case Unbalanced():
                say = "Every edge joins A to B, so sides of different sizes cannot be matched up."
                frames.append(Frame(say, layer="preparing"))
            case Isolated(u):
                say = f"{words[u]} has no neighbour left, so nothing can be matched to it."
                frames.append(Frame(say, faded | {"bad": [G.v(u)]}, "preparing", 1))
            case Forced(u, v):
                say = f"{words[u]} has only {words[v]} left, so they must be matched; both leave."
                frames.append(Frame(say, faded | {"now": G.walk([u, v])}, "preparing", 1))
                self.forced.append((u, v))
            case Plan():
                self.planned(event, traced=traced)

    def planned(self, plan: Plan, *, traced: bool) -> None:
        G, frames, k = self.G, self.scene.frames, len(plan.A)
        self.A, self.base = plan.A, plan_marks(G, plan)
        about = about_B0(plan, self.alpha, self.words)
        frames.append(Frame(about, self.base | {"near": []}, "preparing", 2))
        if not k:
            return
        say = "A keeps its order, a₁ first. There is one way to match nothing."
        if plan.B0:
            say = (
                f"B₀'s neighbours A₀ = {self.words.set(plan.A0)} go last, so t[X] = 0 for every "
                f"set X of up to {several(k - len(plan.A0), 'square')} that touches B₀."
            )
        tags = {G.v(a): f"a{sub(i)}" for i, a in enumerate(plan.A, start=1)}
        self.scene.map = map_with_cut(plan, self.alpha)
        if traced:
            self.scene.map.light(len(frames), 0, 0)
        frames.append(Frame(say, self.base, "preparing", 3, writes=[("t[∅]", "1")], tags=tags))
        if traced:
            self.scene.table = self.entries = MatchingTable(self.words, plan.B)
            frames[-1].cells = [self.entries.stored(0, 1)]

    def marks(self, matching: list[Label]) -> Marks:
        return self.base | {"set": touched(self.G, matching)}

    def part_of(self, mate: dict[int, int], layer: Layer) -> Marks:
        return self.marks([(a, mate[a]) for a in self.A[: layer.size]]) if mate else {}

    def matched(self, event: Matched) -> None:
        X, a, v, ways, value = event
        G, words, grown, i = self.G, self.words, X | 1 << v, X.bit_count() + 1
        self.witnesses.setdefault(grown, [*self.witnesses[X], (a, v)])
        source, target = (f"t[{written}]" for written in words.growth(X, grown))
        action = f"Match vertex {words[a]} (a{sub(i)}) to {words[v]}"
        if value == ways:
            say = f"{action}: {target} is new, and gets {several(ways, 'way')}."
        else:
            say = f"{action}: {target} grows, {value - ways} + {ways} = {value}."
        marks = self.marks(self.witnesses[X])
        marks["now"] = G.walk([a, v])
        reads, tags = [(source, str(ways))], {G.v(a): f"a{sub(i)}"}
        frame = Frame(say, marks, f"size {i}", 5, reads, [(target, str(value))], tags)
        frame.cells = self.entries.matched(event)
        if self.scene.map:
            self.scene.map.light(len(self.scene.frames), grown, grown)
        self.scene.frames.append(frame)
        if value != ways and self.quiz.wants("value", i):
            before_step = [*reads, (target, str(value - ways))]
            prompt = f"{action}. What will {target} hold then?"
            frame.ask = Question(prompt, "number", [str(value)], Reason(say), marks, before_step)
        elif self.quiz.wants("partner", i):
            frame.ask = self.ask_partner(X, a)

    def ask_partner(self, X: int, a: int) -> Question:
        G, words = self.G, self.words
        gone = {x for edge in self.forced for x in edge}
        taken = gone.union(members(X))
        free = [v for v in self.g.adj[a] if v not in taken]
        right: Marks = {"now": G.vs(free) + G.es((a, v) for v in free)}
        rule = f"{words[a]} can take {words.either(free)}: next to it, and not matched yet."

        def why_not(v: int) -> str:
            cause = "is matched already" if v in self.g.adj[a] else f"has no edge to {words[a]}"
            return f"{words[v]} {cause}." if v != a else "A vertex cannot be its own partner."

        prompt = f"Circle {words[a]} is next. Click a square that it can be matched to."
        marks = self.marks(self.witnesses[X])
        marks["now"] = [G.v(a)]
        return ask_vertex(prompt, marks, G, free, Reason(rule, right), why_not)
