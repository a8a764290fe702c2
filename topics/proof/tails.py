"""Lemma 3.2: the degree tails add up to nd, so they cannot all be large."""

import math
from dataclasses import replace
from fractions import Fraction
from itertools import accumulate

from ...algorithms.structure.gap import above, gap, harmonic, tail_sizes
from ..scene.cards import Chart, Look, Note, Rule, Series
from ..scene.frames import Dial, Frame, Marks, Question, Reason, Scene
from ..scene.panels import GraphPanel
from ..scene.text import several
from .instance import Instance
from .measures import hubs

ALPHAS = [1 + half / 2 for half in range(31)]
CHARTED = 24  # thresholds, unless the one found lies further
WRITTEN = 12  # terms of a sum
TAGGED = 6  # vertices

OWN, PLAIN, ASKED = Look("blue", "solid", "circle"), Look("grey", "dot"), Look("purple", "dash")

LEMMA = Note(
    paragraphs=[
        "**Lemma 3.2.** For any α > 0, some D ≤ e^{α} has at most nd/(αD) vertices of degree above "
        "it. Those vertices are the **tail** V_{>D}."
    ]
)


def few_hubs(instance: Instance) -> Scene:
    usual = min(math.floor(instance.d) + 1, ALPHAS[-1])  # up to α = d, D = 1 always works
    wanted = instance.settings.number("graph.alpha", ALPHAS[0], ALPHAS[-1], float(usual))
    first = round(2 * (wanted - ALPHAS[0]))
    tails = Tails(instance)
    frames = [tails.frames(Fraction(alpha)) for alpha in ALPHAS]
    tails.scene.frames, tails.scene.dial = frames[first], Dial("α", ALPHAS, frames, first)
    return tails.scene


def written(terms: list[int], between: str) -> str:
    shown = [*terms[:6], "…", terms[-1]] if len(terms) > WRITTEN else terms
    return between.join(map(str, shown))


class Tails:
    def __init__(self, instance: Instance) -> None:
        self.g, self.words, self.G = instance.g, instance.words, GraphPanel(instance.graph)
        self.sizes = tail_sizes(self.g)  # up to the first empty one
        self.nd, self.largest = sum(self.sizes), len(self.sizes) - 1
        self.scene = Scene("Few hubs (3.2)", [self.G], key="few-hubs")
        self.scene.legend = {"now": "in the tail"}
        self.twice_d, self.hubs = math.floor(2 * instance.d), hubs(instance.graph)
        self.for_any_alpha = [self.one_vertex(), self.all_tails()]

    def frames(self, alpha: Fraction) -> list[Frame]:
        D = gap(self.g, alpha)
        chart = self.against_bounds(alpha, D)
        new = [self.averaging(chart), *self.for_any_alpha, *self.overflow(alpha)]
        return [*new, self.threshold(alpha, D, chart), self.the_hubs(D, chart)]

    def frame(self, say: str, layer: str, chart: Chart, marks: Marks | None = None) -> Frame:
        return Frame(say, marks or {}, layer, cards=self.scene.keep(LEMMA, chart))

    def averaging(self, chart: Chart) -> Frame:
        say = (
            f"The degrees add up to nd = {self.nd:,}, so at most nd/D vertices have degree above "
            "D. The count will need more than that: a D with α times fewer, on or below the "
            "dashed line."
        )
        return self.frame(say, "averaging", chart)

    def one_vertex(self) -> Frame:
        v = max(range(self.g.n), key=lambda v: len(self.g.adj[v]))
        name, degree = self.words[v], self.largest
        marks: Marks = {"now": [self.G.v(v), *self.G.es((v, u) for u in self.g.adj[v])]}
        say = (
            f"Vertex {name} has degree {degree}, so it lies in the tail for each D from 0 to "
            f"{degree - 1}. That is {several(degree, 'tail')}: one for each of its edges."
        )
        return self.frame(say, "one vertex", self.sizes_alone(), marks)

    def all_tails(self) -> Frame:
        say = (
            "Each vertex is counted as often as its degree, so in any graph the tails add up to "
            f"nd. Here {written(self.sizes[:-1], ' + ')} = {self.nd:,}."
        )
        frame = self.frame(say, "the tails add up", self.sizes_alone())
        prompt = (
            f"G has {self.g.n} vertices and {several(self.nd // 2, 'edge')}. What do the sizes of "
            "all the tails add up to?"
        )
        frame.ask = Question(prompt, "number", [str(self.nd)], Reason(say))
        return frame

    def overflow(self, alpha: Fraction) -> list[Frame]:
        last = math.floor(math.exp(alpha))
        chart, unit = self.running_sums(alpha, last), f"{float(self.nd / alpha):.4g}"
        suppose = (
            "Suppose that no D worked, so that each tail held more than nd/(αD). The tails from "
            f"D = 1 to k would add up to more than nd/α · (1 + 1/2 + … + 1/k), with nd/α = {unit}."
        )
        contradiction = (
            f"That harmonic sum is above ln(k + 1), so by k = ⌊eᵅ⌋ = {last:,} it passes α: "
            f"it is {harmonic(last):.2f}. The tails would add up to more than nd, so some "
            f"D ≤ {last:,} must work."
        )
        supposing = self.frame(suppose, "suppose not", chart)
        return [supposing, replace(supposing, say=contradiction, layer="overflow")]

    def threshold(self, alpha: Fraction, D: int, chart: Chart) -> Frame:
        tail, allowed = above(self.g, D), float(self.nd / (alpha * D))
        say = (
            f"The first threshold that works here is D = {D}: its tail holds {len(tail)}, and "
            f"nd/(αD) = {allowed:.2f}."
        )
        chart = replace(chart, rules=[Rule(D, f"D = {D}")])
        frame = self.showing(tail, say, "the threshold", chart)
        if self.largest <= WRITTEN:
            prompt = (
                f"For D = 1, 2, … the tails hold {written(self.sizes[1:], ', ')}. Which is the "
                f"first D whose tail is at most nd/(αD) = {float(self.nd / alpha):.4g}/D?"
            )
            frame.ask = Question(prompt, "number", [str(D)], Reason(say))
        return frame

    def the_hubs(self, D: int, chart: Chart) -> Frame:
        final = max(D, self.twice_d)
        Y = above(self.g, final)
        say = (
            "The proof's threshold is the larger of D and 2d. The hubs are the vertices above it: "
        )
        if not self.hubs:
            say += f"here there are none, since no degree is above {self.twice_d}."
        elif self.hubs == Y:
            say += f"the same {len(Y)} as before, of degree above {final}."
        else:
            say += (
                f"with this α the threshold rises to {D}, which leaves {len(Y)} of "
                f"{len(self.hubs)}. The other parts keep the threshold 2d."
            )
        return self.showing(Y, say, "the hubs", chart)

    def showing(self, tail: list[int], say: str, layer: str, chart: Chart) -> Frame:
        frame = self.frame(say, layer, chart, {"now": self.G.vs(tail)})
        if len(tail) <= TAGGED:
            frame.tags = {self.G.v(v): f"degree {len(self.g.adj[v])}" for v in tail}
        return frame

    def tail(self, Ds: range) -> Series:
        return Series("the tail's size", Ds, [self.sizes[min(D, self.largest)] for D in Ds], OWN)

    def sizes_alone(self) -> Chart:
        return Chart("The tails", "threshold D", "vertices", [self.tail(range(len(self.sizes)))])

    def against_bounds(self, alpha: Fraction, found: int) -> Chart:
        last = min(max(self.largest, 3), max(CHARTED, 2 * found))

        def bound(name: str, times_D: float, look: Look) -> Series:
            """Cut off above 2n: there it says nothing, and would flatten the rest."""
            xs = [D for D in range(1, last + 1) if times_D / D <= 2 * self.g.n]
            return Series(name, xs, [times_D / x for x in xs], look)

        series = [
            self.tail(range(1, last + 1)),
            bound("nd/D", self.nd, PLAIN),
            bound("nd/(αD)", float(self.nd / alpha), ASKED),
        ]
        title = "The tails against two bounds"
        if self.largest > last:
            title += f", up to D = {last} of {self.largest}"
        return Chart(title, "threshold D", "vertices", series)

    def running_sums(self, alpha: Fraction, last: int) -> Chart:
        ks = sorted({1 + round((last - 1) * (i / 16) ** 3) for i in range(17)})
        sums = [0, *accumulate(self.sizes[1:])]
        supposed = [float(self.nd / alpha) * harmonic(k) for k in ks]
        series = [
            Series(f"nd = {self.nd:,}", [1, last], [self.nd, self.nd], PLAIN),
            Series("if no D worked, more than", ks, supposed, ASKED),
            Series("this graph", ks, [sums[min(k, self.largest)] for k in ks], Look("blue")),
        ]
        title = "The tails from D = 1 to k, added up"
        return Chart(title, "k", "vertices", series, rules=[Rule(last, "⌊eᵅ⌋")])
