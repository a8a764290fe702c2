"""The first half of section 6's argument, at one α: B₀, A₀, the cut, and the sets on each side."""

from fractions import Fraction
from typing import NamedTuple

from ...algorithms.matchings.bipartite_dp import Plan
from ...algorithms.structure import entropy
from ...graphs.model import exact_text
from ..scene.cards import Note
from ..scene.frames import NO_PANELS, Frame, Marks, Question, Reason, Scene
from ..scene.panels import GraphPanel
from ..scene.quiz import MAX_VERTICES
from ..scene.text import percent, several, sub, sup, total
from ..scene.words import Words
from .table import about_B0, plan_marks

TABLE = Note(
    "What takes the time",
    paragraphs=[
        "**t[X]** counts the ways to match the first |X| circles to the set X of squares.",
        "Only non-zero entries are stored. So, but for a polynomial factor, the time is the "
        "**number of sets X with t[X] > 0**.",
    ],
)
NEIGHBOURS = Note(
    "B₀ has few neighbours",
    paragraphs=[
        "**A₀** holds the circles next to B₀, whose degrees average at most d. So "
        "**|A₀| ≤ |B₀| · d ≤ k/α**."
    ],
)
EARLY = Note(
    "Early sets avoid B₀",
    paragraphs=[
        "No circle before the cut is next to B₀, so an early X has **t[X] = 0 if it touches B₀**.",
        "Each square of B₀ halves the subsets, which leaves at most **2·2^{(1 − 1/(αd))k}**.",
    ],
)
LATE = Note(
    "Late sets are few",
    paragraphs=[
        "A late set may touch B₀, so count them all. Each is known by the **fewer than k/α** "
        "squares that it leaves out.",
        "Because **α > 2**, they lie past the middle of the map, where the columns shrink.",
    ],
)


class Pictures(NamedTuple):
    """The numbers of a scene's cards."""

    plain: int  # the subset map
    cut: int  # the same, with the cut
    layers: int  # the measured layers against the bounds


def two_decimals(number: Fraction) -> str:
    """With its sign of equality.

    >>> two_decimals(Fraction(5, 2)), two_decimals(Fraction(2, 3))
    ('= 2.5', '≈ 0.67')
    """
    return f"= {exact_text(number)}" if 100 % number.denominator == 0 else f"≈ {float(number):.2f}"


class CountingSteps:
    """For all the values of α that give one B₀ and one cut. Only two of the steps name α itself."""

    def __init__(
        self,
        scene: Scene,
        G: GraphPanel,
        words: Words,
        plan: Plan,
        bound: entropy.Bounds,
        pictures: Pictures,
        compared: str,
    ) -> None:
        self.scene, self.G, self.words = scene, G, words
        self.plan, self.bound, self.pictures, self.compared = plan, bound, pictures, compared
        self.k = len(plan.A)
        self.marks = plan_marks(G, plan)
        self.only_B0: Marks = self.marks | {"near": []}
        self.legible = G.g.n <= MAX_VERTICES
        at_B0 = G.es((a, b) for b in plan.B0 for a in G.g.adj[b] if a in plan.A0)
        self.edges_at_B0 = len(at_B0)
        self.with_edges: Marks = self.marks | {"special": self.marks["special"] + at_B0}
        self.opening, self.closing = self.table(), self.measured()
        self.from_the_cut = [self.cut(), self.early(), self.late()]

    def argument(self, alpha: Fraction) -> list[Frame]:
        return [self.opening, self.B0(alpha), self.A0(alpha), *self.from_the_cut]

    def overview(self) -> Frame:
        allowed = percent(self.bound.early_sets + self.bound.late_sets, 2**self.k)
        if self.plan.B0:
            say = f"Drag α. With {several(len(self.plan.B0), 'square')} in B₀, the proof allows "
            say += f"{allowed} of the subsets."
        else:
            say = "Drag α. While k < αd, the proof rules nothing out."
        cards = [self.pictures.cut]
        return Frame(f"{say} {self.compared}", self.with_edges, "overview", cards=cards)

    def table(self) -> Frame:
        say = (
            f"The k = {self.k} squares in the table have {total(2**self.k)} subsets. The proof "
            "must bound how many of them get a non-zero entry, without running anything."
        )
        cards = [*self.scene.keep(TABLE), self.pictures.plain]
        return Frame(say, layer="the table", panels=NO_PANELS, cards=cards)

    def B0(self, alpha: Fraction) -> Frame:
        plan, G = self.plan, self.G
        say = about_B0(plan, alpha, self.words)
        frame = Frame(say, self.only_B0, "B₀")
        if self.legible:
            A = set(plan.A)
            frame.tags = {G.v(b): str(len(A.intersection(G.g.adj[b]))) for b in plan.B}
            frame.say = f"The degrees, in italics, average d = {exact_text(plan.d)}. Now {say}"
        return frame

    def A0(self, alpha: Fraction) -> Frame:
        plan, most = self.plan, two_decimals(self.k / alpha)
        if not plan.B0:
            say = f"A₀ holds the neighbours of B₀, so it is empty too, and |A₀| ≤ k/α {most}."
            return Frame(say, self.marks, "A₀", cards=self.scene.keep(NEIGHBOURS))
        say = (
            f"Here {self.edges_at_B0} edges leave B₀, and reach the {len(plan.A0)} circles of A₀. "
            f"The bound is |B₀| · d {two_decimals(len(plan.B0) * plan.d)}, "
            f"which is at most k/α {most}."
        )
        frame = Frame(say, self.with_edges, "A₀", cards=self.scene.keep(NEIGHBOURS))
        if self.legible:
            prompt = "The first circles must be unable to take B₀. Click one that has to wait."
            rule = f"B₀'s neighbours have to wait: A₀ = {self.words.set(plan.A0)}."
            reason = Reason(rule, self.with_edges)
            frame.ask = Question(prompt, "vertex", self.G.vs(plan.A0), reason, self.only_B0)
        return frame

    def cut(self) -> Frame:
        plan, G, cut = self.plan, self.G, self.bound.cut
        first = f"the first ⌊(1 − 1/α)k⌋ = {several(cut, 'circle')}"
        if plan.B0:
            say = f"A₀ goes last and fits in k/α places, so no edge joins B₀ to {first} (blue)."
        else:
            say = f"With no A₀ to move, cut A's own order after {first} (blue)."
        say += f" Call sets of size up to {cut} early, and the rest late."
        marks: Marks = self.with_edges | {"set": G.vs(plan.A[:cut])}
        places = enumerate(plan.A if self.legible else [], start=1)
        return Frame(say, marks, "the cut", tags={G.v(a): f"a{sub(i)}" for i, a in places})

    def early(self) -> Frame:
        k, size, bound = self.k, len(self.plan.B0), self.bound
        avoid = f"2{sup(k)}⁻{sup(size)} = {total(bound.early)}"
        if size:
            say = f"Only {avoid} subsets avoid B₀, and {total(bound.early_sets)} of them are "
            say += "early (purple). The grey ones touch B₀, so the table never meets them."
        else:
            say = f"B₀ is empty, so all {total(bound.early_sets)} early subsets stay possible "
            say += "(purple), and the bound is no better than 2ᵏ."
        cards = [*self.scene.keep(EARLY), self.pictures.cut]
        frame = Frame(say, layer="early sets", panels=NO_PANELS, cards=cards)
        if size and self.legible and 2**k < 10**7:
            prompt = f"The {k} squares have {2**k:,} subsets. How many of them avoid B₀?"
            reason = Reason(f"Each square of B₀ halves them, which leaves {avoid}.")
            frame.ask = Question(prompt, "number", [str(bound.early)], reason, self.with_edges)
        return frame

    def late(self) -> Frame:
        k, bound = self.k, self.bound
        out = k - bound.cut - 1
        say = (
            f"Late sets leave out at most {out} of the {k} squares, and there are "
            f"{total(bound.late_sets)} such sets. The paper's rougher k · C(k, ⌈k/α⌉) is "
            f"{total(bound.late)}"
        )
        say += ", which exceeds 2ᵏ at so small a k." if bound.late > 2**k else "."
        cards = [*self.scene.keep(LATE), self.pictures.cut]
        return Frame(say, layer="late sets", panels=NO_PANELS, cards=cards)

    def measured(self) -> Frame:
        compared = self.compared
        say = f"{compared} The trick lowers the guarantee; on one graph, either order may win."
        if not self.plan.B0:
            say = f"{compared} The two bounds then allow all 2ᵏ subsets."
        return Frame(say, layer="measured", panels=NO_PANELS, cards=[self.pictures.layers])
