"""Section 5.1's sum on the stage: for each set I, the arcs removed, the walks left, the term."""

from collections import Counter
from fractions import Fraction
from math import factorial, prod

from ...algorithms.bitsets import members
from ...algorithms.matchings import CountResult
from ...algorithms.matchings.inclusion_exclusion import Arc, Packed, Removed, Summed, Walked
from ...graphs.frozen import FrozenGraph
from ..base.runs import Outcome
from ..matchings.drawing import answer
from ..scene.frames import Frame, Marks, Question, Reason, Row, Scene
from ..scene.quiz import Quiz
from ..scene.subset_map import SubsetMap
from ..scene.text import several, sub
from ..scene.tracing import step_by_layer
from ..scene.words import Words
from .arcs import ArcPanel, label
from .entries import SumTable
from .walks import (
    Walk,
    all_of_length,
    arcs_of,
    labels_of,
    one_of_each_length,
    spelled,
    with_a_repeat,
)

CODE = [
    "for each set I of labels:",
    "  remove the arcs with a label in I",
    "  p[a][j] ← nice closed walks of length j from vₐ, a even",
    "  p[j] ← Σ p[a][j];  t[r][i] ← lists of r walks, i arcs in all",
    "  add Σ t[r][n/2] / r! to sum, or subtract it if |I| is odd",
    "return sum",
]
COUNTABLE = 30  # arcs; among more, nobody can count walks by eye


def signed(number: Fraction) -> str:
    return str(number).replace("-", "−")


def some(items: list[str]) -> str:
    return ", ".join([*items[:4], "…"] if len(items) > 4 else items) or "none"


def walk_rows(p: list[int], name: str = "p") -> list[Row]:
    return [(f"{name}[{j}]", str(count)) for j, count in enumerate(p) if count]


class SumScene:
    def __init__(self, graph: FrozenGraph) -> None:
        self.k = k = graph.g.n // 2
        self.G2 = ArcPanel(graph)
        self.G2.title = "G″"
        self.words, self.labels = Words(graph.g.names), Words(map(label, range(k)))
        self.degrees = [len(row) for row in graph.g.adj]
        self.map = SubsetMap(range(k), "sets I: this method visits them all")
        self.scene = Scene(
            "The signed sum",
            [self.G2],
            code=CODE,
            legend={"faded": "removed", "now": "start of the walks", "set": "one such walk"},
            map=self.map,
            key="sum",
        )
        self.scene.table = self.entries = SumTable(self.labels, self.degrees)
        self.quiz = Quiz(self.scene)
        self.total = Fraction(0)
        self.tuples: list[int] = []
        self.examples: list[Walk] = []  # for the current set I
        self.fraction_explained = False

    def build(self, outcome: Outcome[CountResult], events: list[object] | None) -> Scene:
        if events is None:
            step_by_layer(self.scene, outcome, 2, lambda layer: self.without((1 << layer.size) - 1))
        for event in events or []:
            match event:
                case Removed():
                    self.removed(event.I)
                case Walked():
                    self.walked(event)
                case Packed():
                    self.packed(event)
                case Summed():
                    self.summed(event)
            self.scene.frames[-1].cells = self.entries.touched(event)
            if isinstance(event, Summed):
                self.comment(event)
        if outcome.value:
            working = (
                "Lists that miss a label have cancelled, and those that use each once remain: "
            )
            self.scene.frames.append(answer(outcome.value.count, working, 6))
        return self.scene

    def without(self, I: int) -> Marks:
        return {"faded": self.G2.removed(I)}

    def add(self, I: int, say: str, line: int, reads: list[Row], writes: list[Row]) -> Frame:
        frame = Frame(say, self.without(I), f"I = {self.labels.set(I)}", line, reads, writes)
        self.scene.frames.append(frame)
        return frame

    def removed(self, I: int) -> None:
        gone = sum(self.degrees[2 * i] + self.degrees[2 * i + 1] for i in members(I))
        say = f"I = {self.labels.set(I)} removes {several(gone, 'arc')}"
        say += f" and leaves {sum(self.degrees) - gone:,}."
        if not I:
            say += (
                " A closed walk is nice if it starts at its lowest vertex, which has an even "
                "position, and returns there only at its end."
            )
        self.examples = []
        self.map.light(len(self.scene.frames), I, I)
        self.add(I, say, 2, [("sum", signed(self.total))], [])

    def walked(self, event: Walked) -> None:
        I, a, p = event
        kept = [arc for arc in self.G2.arcs if not I >> arc.label & 1]
        counts = [f"{count:,} of length {j}" for j, count in enumerate(p) if count]
        examples = list(one_of_each_length(kept, a, self.k).values())
        self.examples += examples
        say = f"Nice closed walks from {self.vertex(a)}: {some(counts)}."
        if examples:
            say += f" One is {spelled(self.words, examples[-1])}."
        frame = self.add(I, say, 3, [], walk_rows(p, f"p[{a}]"))
        start: Marks = self.without(I) | {"now": [self.G2.v(a)]}
        frame.marks = start | {"set": self.G2.ids(arcs_of(examples[-1:]))}
        for j in (2, 3):
            # Each answer is asked for once, or the commonest could be guessed.
            if j <= self.k and len(kept) <= COUNTABLE and self.quiz.wants("walks", p[j]):
                frame.ask = self.ask_walks(kept, a, j, start)

    def vertex(self, a: int) -> str:
        name = self.words[a]
        return f"vertex {name}" if name == str(a) else f"{name}, which is v{sub(a)}"

    def ask_walks(self, kept: list[Arc], a: int, j: int, marks: Marks) -> Question:
        walks = list(all_of_length(kept, a, j))
        rule = f" They must avoid the earlier vertices {self.words.set(range(a))}." if a else ""
        prompt = (
            f"How many walks of {j} arcs leave {self.words[a]}, and return there only at their "
            f"end?{rule}"
        )
        say = "No such walk returns in time."
        if walks:
            say = f"{several(len(walks), 'walk')}: {spelled(self.words, *walks)}."
        reason = Reason(say, {"set": self.G2.ids(arcs_of(walks))})
        return Question(prompt, "number", [str(len(walks))], reason, marks)

    def tuple_rows(self) -> list[Row]:
        return [(f"t[{r}][{self.k}]", str(count)) for r, count in enumerate(self.tuples) if count]

    def packed(self, event: Packed) -> None:
        self.tuples = event.tuples
        ways = [
            f"{count:,} with {several(r, 'walk')}" for r, count in enumerate(self.tuples) if count
        ]
        say = f"Lists of these walks whose lengths add up to {self.k}: {some(ways)}."
        reads = walk_rows(event.p)
        frame = self.add(event.I, say, 4, reads, self.tuple_rows())
        twos = self.tuples[2] if self.k > 1 else 0
        if 0 < twos < 100 and self.quiz.wants("lists", twos):
            prompt = (
                f"There are p[j] walks of j arcs. How many lists of a first and a second walk have "
                f"{self.k} arcs in all?"
            )
            p, k = event.p, self.k
            products = [f"{p[j]} · {p[k - j]}" for j in range(1, k) if p[j] and p[k - j]]
            reason = Reason(f"Split the {k} arcs in every way: {' + '.join(products)} = {twos}.")
            frame.ask = Question(prompt, "number", [str(twos)], reason, frame.marks, reads)

    def summed(self, event: Summed) -> None:
        I, term, total = event
        size, before, self.total = I.bit_count(), self.total, total
        terms = [f"{count}/{r}!" for r, count in enumerate(self.tuples) if count]
        amount = f"{' + '.join(terms)} = {abs(term)}" if 0 < len(terms) <= 4 else str(abs(term))
        parity, verb = ("odd", "Subtract") if size % 2 else ("even", "Add")
        say = f"|I| = {size} is {parity}, so {verb.lower()} {amount}: the sum "
        say += (
            f"goes from {signed(before)} to {signed(total)}." if term else f"stays {signed(total)}."
        )
        if not I:
            say += " Dividing by r! undoes the r! orders of r different walks."
        reads = [*self.tuple_rows(), ("sum", signed(before))]
        frame = self.add(I, say, 5, reads, [("sum", signed(total))])
        if term and len(terms) <= 2 and abs(term) < 100 and self.quiz.wants("sum", size):
            prompt = f"With I = {self.labels.set(I)}, what does the sum become?"
            if total.denominator > 1:
                prompt += " Give a fraction in lowest terms."
            frame.ask = Question(prompt, "number", [str(total)], Reason(say), frame.marks, reads)

    def comment(self, event: Summed) -> None:
        """What is worth saying once, between two sets I."""
        if event.term.denominator > 1 and not self.fraction_explained:
            self.fraction_explained = True
            self.fraction(event)
        if not event.I:
            say = (
                "Nothing was listed: p was counted an arc at a time, and t a walk at a time, in "
                "tables of polynomial size. They are now thrown away, and only the sum is kept."
            )
            reads = [("sum", signed(event.total))]
            self.scene.frames.append(Frame(say, {}, "space", 1, reads))

    def fraction(self, event: Summed) -> None:
        walks = with_a_repeat(self.examples, self.k)
        if not walks:  # G″ is too large to draw
            return
        r, share = len(walks), Fraction(1, prod(map(factorial, Counter(walks).values())))
        orders, listed = int(share * factorial(r)), spelled(self.words, *walks)
        missed = label(members((1 << self.k) - 1 & ~labels_of(walks))[0])
        marks = self.without(event.I)
        marks["set"] = self.G2.ids(dict.fromkeys(arcs_of(walks)))
        why = (
            f"Why a fraction, {signed(event.term)}? The list {listed} repeats a walk, so it has "
            f"only {several(orders, 'order')}, not {r}! = {factorial(r):,}, and brings {share}."
        )
        gone = (
            f"A repeated walk repeats labels, and with only {self.k} arcs the list then misses "
            f"one, here {missed}. So it cancels, and every fraction goes with such a list."
        )
        reads = [("sum", signed(event.total))]
        first, second = (Frame(say, marks, "fractions", 5, reads) for say in (why, gone))
        if r <= 4 and self.quiz.legible:
            prompt = (
                f"The list {listed} is counted once in each of its different orders, and then "
                f"divided by {r}!. What fraction does it bring, in lowest terms?"
            )
            first.ask = Question(prompt, "number", [str(share)], Reason(why), marks)
        self.scene.frames += [first, second]
