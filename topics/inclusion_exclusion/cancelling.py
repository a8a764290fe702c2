"""Why the signed sum is right: two lists of walks, followed through every set I."""

from collections.abc import Iterator
from math import comb
from typing import NamedTuple

from ...algorithms.bitsets import members, subsets
from ...graphs.frozen import FrozenGraph
from ..matchings.drawing import some_matching
from ..scene.cards import Note
from ..scene.frames import Frame, Marks, Question, Reason, Role, Scene
from ..scene.text import several, total
from ..scene.words import Words
from .arcs import ArcPanel, label
from .walks import Walk, arcs_of, labels_of, missing_a_label, spelled, walks_of

ONE_BY_ONE = 5  # labels; with more, the sets I of one size share a step
SEARCHED = 32  # labels; with more, no list that misses one is looked for
ROWS = 8  # a longer ledger leaves out its older zeros

RULE = (
    "Inclusion–exclusion: for each set I of labels, count the lists that **avoid** I. Add the "
    "count if |I| is even, and subtract it if |I| is odd."
)


class Followed(NamedTuple):
    """A list of nice closed walks with n/2 arcs in all, on a panel of its own."""

    name: str
    walks: list[Walk]
    panel: ArcPanel
    role: Role
    missed: int  # labels


class Line(NamedTuple):
    """One line of the ledger: a set I, or all sets of its size."""

    name: str
    I: int
    amounts: list[int]  # for each list


def with_sign(amount: int) -> str:
    return f"{amount:+,}".replace("-", "−") if amount else "0"


class Cancelling:
    def __init__(self, graph: FrozenGraph) -> None:
        self.k = k = graph.g.n // 2
        self.words, self.labels = Words(graph.g.names), Words(map(label, range(k)))
        left, right = ArcPanel(graph, "a"), ArcPanel(graph, "b")
        stray = missing_a_label(left.arcs, k) if k <= SEARCHED else []
        whole = walks_of(some_matching(graph.g)) if right.arcs else []
        both = [
            Followed("blue", stray, left, "set", (1 << k) - 1 & ~labels_of(stray)),
            Followed("green", whole, right, "done", 0),
        ]
        left.title = f"Blue misses {self.labels.listed(members(both[0].missed), ', ')}"
        right.title = "Green uses every label"
        self.lists = [followed for followed in both if followed.walks]
        if not self.lists:
            left.title = "G″"
        self.scene = Scene(
            "Why it cancels",
            [followed.panel for followed in self.lists] or [left],
            legend={
                "set": "misses a label",
                "done": "a perfect matching",
                "faded": "removed by I",
                "bad": "removed from a list",
            },
            key="cancelling",
        )
        self.ledger: list[Line] = []
        self.asked: set[int] = set()

    def build(self) -> Scene:
        say = (
            f"Lists of closed walks with {several(self.k, 'arc')} in all are easy to count, but "
            "only those that use every label are matchings. The others must cancel."
        )
        self.add(say, "two lists")
        for followed in self.lists:
            self.add(self.introduction(followed), "two lists")
        for line in self.lines() if self.lists else []:
            self.ledger.append(line)
            frame = self.add(self.told(line), "every set I", line.I)
            if self.k <= ONE_BY_ONE and line.I and self.lists[0].missed:
                self.ask(frame, line)
        self.add(self.conclusion(), "what is left")
        return self.scene

    def add(self, say: str, layer: str, I: int = 0) -> Frame:
        frame = Frame(say, self.marks(I), layer, cards=self.scene.keep(self.note()))
        self.scene.frames.append(frame)
        return frame

    def marks(self, I: int) -> Marks:
        marks: Marks = {"faded": [], "bad": []}
        for followed in self.lists:
            panel, used = followed.panel, set(arcs_of(followed.walks))
            marks["faded"] += panel.removed(I, spare=used)
            marks["bad"] += panel.ids(arc for arc in used if I >> arc.label & 1)
            marks[followed.role] = panel.ids(arc for arc in used if not I >> arc.label & 1)
        return {role: sorted(ids) for role, ids in marks.items() if ids}

    def note(self) -> Note:
        sums = [sum(line.amounts[i] for line in self.ledger) for i in range(len(self.lists))]
        if not self.ledger:
            return Note(paragraphs=[RULE])
        table, gap = [["I", *(followed.name for followed in self.lists)]], ["…", *[""] * len(sums)]
        for age, line in zip(reversed(range(len(self.ledger))), self.ledger, strict=True):
            if any(line.amounts) or len(self.ledger) <= ROWS or age < 3:
                table.append([line.name, *map(with_sign, line.amounts)])
            elif table[-1] != gap:
                table.append(gap)
        return Note(table=[*table, ["so far", *map(with_sign, sums)]], paragraphs=[RULE])

    def introduction(self, followed: Followed) -> str:
        walks = f"The {followed.name} list is {spelled(self.words, *followed.walks)}."
        if not followed.missed:
            return f"{walks} It uses every label, so it is a perfect matching, and should count."
        missed = self.labels.listed(members(followed.missed), ", ")
        return f"{walks} It repeats a label and so misses {missed}: it should not count."

    def lines(self) -> Iterator[Line]:
        missed = [followed.missed for followed in self.lists]
        if self.k <= ONE_BY_ONE:
            for size in range(self.k + 1):
                for I in subsets(range(self.k), size):
                    amounts = [0 if I & ~free else (-1) ** size for free in missed]
                    yield Line(self.labels.set(I), I, amounts)
            return
        order = sorted(range(self.k), key=lambda i: not missed[0] >> i & 1)
        for size in range(min(missed[0].bit_count() + 1, self.k) + 1):
            amounts = [(-1) ** size * comb(free.bit_count(), size) for free in missed]
            name = f"|I| = {size}" if any(amounts) else f"|I| ≥ {size}"
            yield Line(name, sum(1 << i for i in order[:size]), amounts)

    def told(self, line: Line) -> str:
        size, first = line.I.bit_count(), self.lists[0]
        if not size:
            return "I = ∅ removes nothing, and its size is even, so every list is added once."
        parity, verb = ("odd", "subtracted") if size % 2 else ("even", "added")
        amount = abs(line.amounts[0])
        if self.k > ONE_BY_ONE and amount:
            return (
                f"Blue avoids {amount:,} of the {total(comb(self.k, size))} sets I of size {size}, "
                f"such as {self.labels.set(line.I)}. The size is {parity}, so it is {verb} "
                f"{several(amount, 'time')}."
            )
        if self.k > ONE_BY_ONE:
            return f"Every set I of size {size} or more removes an arc of {first.name}."
        if amount:
            return (
                f"I = {line.name} removes no blue arc, and its size is {parity}, so the blue list "
                f"is {verb}."
            )
        hit = members(line.I & ~first.missed)[0]
        whose = "both lists, so neither is" if len(self.lists) > 1 else "the list, so it is not"
        return f"I = {line.name} removes an arc labelled {label(hit)} from {whose} counted."

    def ask(self, frame: Frame, line: Line) -> None:
        """Once for each answer, since most sets I give 0."""
        if (amount := line.amounts[0]) not in self.asked:
            self.asked.add(amount)
            prompt = f"What does the blue list bring to the sum for I = {line.name}?"
            reason, choices = Reason(frame.say), [with_sign(sign) for sign in (1, -1, 0)]
            frame.ask = Question(
                prompt, "choice", [with_sign(amount)], reason, self.marks(0), choices=choices
            )

    def conclusion(self) -> str:
        missed = self.lists[0].missed if self.lists else 0
        spare = label(members(missed)[0]) if missed else "that label"
        return (
            f"A list that misses a label cancels: put {spare} into I or take it out, and the list "
            "still avoids I, with the opposite sign. A list with every label avoids only ∅, and "
            "counts once."
        )
