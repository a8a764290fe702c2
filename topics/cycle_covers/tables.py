"""Section 5.2's tables on the stage: cycles and one open path, in G′ and in G at once."""

from typing import NamedTuple

import networkx as nx

from ...algorithms.matchings import CountResult
from ...algorithms.matchings.cover_dp import Added, Cover, Entry, Partial, table_size
from ...algorithms.run import Layer
from ...algorithms.structure.covers import Label
from ...graphs.frozen import FrozenGraph
from ..base.runs import Outcome
from ..matchings.drawing import answer, mates, some_matching
from ..scene.frames import Frame, Marks, Question, Reason, Scene
from ..scene.quiz import Quiz
from ..scene.subset_map import SubsetMap
from ..scene.text import several, sub
from ..scene.tracing import step_by_layer
from .entries import CoverTable
from .moves import Verdict, ask_onward, ask_verdict, onward, refusals
from .panels import side_by_side

CODE = [
    "t[0][∅] ← 1; add each entry to those one edge larger:",
    "  loop: cover a new pair by its loop",
    "  open: leave a new pair a by its first half, to a later pair",
    "  extend: go on by the free half, to a new pair after a",
    "  close: go on by the free half, to the second half of a",
    "return the sum over r of t[r][V′] / r!",
]
RULES = {  # by the line of the pseudocode that they explain
    3: "Every cycle begins at its lowest pair, called a, and leaves it by its first half. The "
    "other pairs on it must come after a. So each cycle is built in exactly one way.",
    4: "A path that enters a pair by the half x must go on by the other, free half, written x ⊕ 1. "
    "At last it closes into the second half of a. So no labels clash.",
}


class Witness(NamedTuple):
    """One of the things that an entry counts."""

    cycles: list[Label]
    path: list[Label]


class CoverScene:
    def __init__(self, graph: FrozenGraph) -> None:
        self.g, self.k = graph.g, graph.g.n // 2
        self.G, self.H = side_by_side(graph)
        self.G.title, self.H.title = "G", "G′"
        self.words, self.pairs = self.H.words, self.H.names
        self.map = SubsetMap(range(self.k), "sets of pairs", table_size(self.k))
        self.map.table_caption = f"entries that K{sub(self.g.n)} fills"
        self.scene = Scene(
            "Count the covers",
            [self.G, self.H],
            code=CODE,
            legend={
                "done": "closed cycles",
                "set": "the open path",
                "now": "being added",
                "bad": "refused",
            },
            map=self.map,
            key="tables",
        )
        self.scene.table = self.entries = CoverTable(self.words, self.pairs)
        self.quiz = Quiz(self.scene)
        self.witnesses: dict[Entry, Witness] = {Cover(0, 0): Witness([], [])}
        self.finished: dict[int, int] = {}  # r: t[r][V′]
        self.refused: set[tuple[Verdict, int, int]] = set()  # each kind is shown once a layer

    def build(self, outcome: Outcome[CountResult], events: list[object] | None) -> Scene:
        if events is None:
            matching = some_matching(self.g)
            step_by_layer(self.scene, outcome, 1, lambda layer: self.part_of(matching, layer))
        else:
            self.map.light(0, 0, Cover(0, 0))
            say = (
                "t[q][X] counts the ways to cover the pairs X by q cycles, in order. "
                "t₂[q][X][a][b][x] allows one open path too, from the pair a to the half x of the "
                "pair b."
            )
            self.scene.frames.append(Frame(say, {}, "from size 0", 1, writes=[("t[0][∅]", "1")]))
            self.scene.frames[-1].cells = self.entries.started()
            for line, rule in RULES.items():
                self.scene.frames.append(Frame(rule, {}, "from size 0", line))
            for event in events:
                if isinstance(event, Added):
                    self.added(event)
        if outcome.value:
            count, finished = outcome.value.count, sorted(self.finished.items())
            terms = " + ".join(f"{ways}/{r}!" for r, ways in finished)
            working = f"A cover by r cycles is counted in r! orders, and {terms} = {count}: "
            last = answer(count, working if terms else "", 6)
            last.reads = [(f"t[{r}][V′]", str(ways)) for r, ways in finished]
            last.cells = self.entries.totalled(list(self.finished))
            self.scene.frames.append(last)
        return self.scene

    def entry(self, entry: Entry, X: str) -> str:
        if isinstance(entry, Cover):
            return f"t[{entry.q}][{X}]"
        a, b = self.pairs[entry.a], self.pairs[entry.x // 2]
        return f"t₂[{entry.q}][{X}][{a}][{b}][{self.words[entry.x]}]"

    def marks(self, witness: Witness) -> Marks:
        return {"done": self.H.both(witness.cycles), "set": self.H.both(witness.path)}

    def added(self, event: Added) -> None:
        source, (x, y), target, ways, value = event
        before = self.witnesses[source]
        hinted = isinstance(source, Partial) and self.refuse(source)
        path = [*before.path, (x, y)]
        closes = isinstance(target, Cover)
        after = Witness(before.cycles + path, []) if closes else Witness(before.cycles, path)
        self.witnesses.setdefault(target, after)
        if closes and target.X.bit_count() == self.k:
            self.finished[target.q] = value
        edge, here = self.words.edge(x, y), self.pairs[x // 2]
        line, action = {
            (Cover, Cover): (2, f"The loop {edge} is a whole cycle at {here}"),
            (Cover, Partial): (3, f"A new path leaves {here} by its first half, along {edge}"),
            (Partial, Partial): (4, f"The path leaves {here} by its free half, along {edge}"),
            (Partial, Cover): (5, f"{edge} joins the path's two free halves, and closes a cycle"),
        }[type(source), type(target)]
        table = "t" if closes else "t₂"
        if value == ways:
            say = f"{action}: a new entry of {table} gets {several(ways, 'way')}."
        else:
            say = f"{action}: an entry of {table} grows, {value - ways} + {ways} = {value}."
        marks = self.marks(before)
        marks["now"] = self.H.both([(x, y)])
        read, written = map(self.entry, (source, target), self.pairs.growth(source.X, target.X))
        reads = [(read, str(ways))]
        size = source.X.bit_count()
        frame = Frame(say, marks, f"from size {size}", line, reads, [(written, str(value))])
        frame.cells = self.entries.added(event)
        self.map.light(len(self.scene.frames), target.X, target)
        self.scene.frames.append(frame)
        if isinstance(source, Partial) and not hinted:
            frame.ask = self.ask_move(source, event, say)
        if not frame.ask and ways < value < 50 and self.quiz.wants("value", value):
            before_step = [*reads, (written, str(value - ways))]
            prompt = f"{action}. What will {written} hold then?"
            frame.ask = Question(prompt, "number", [str(value)], Reason(say), marks, before_step)

    def ask_move(self, path: Partial, event: Added, say: str) -> Question | None:
        size, marks = path.X.bit_count(), self.marks(self.witnesses[path])
        verdict = Verdict.CLOSES if isinstance(event.target, Cover) else Verdict.GROWS
        if self.quiz.wants(verdict.name, size):
            return ask_verdict(self.H, path, event.label, verdict, marks, say)
        if 3 * len(onward(self.H, path)) <= self.g.n and self.quiz.wants("onward", size):
            return ask_onward(self.H, path, marks)
        return None

    def refuse(self, path: Partial) -> bool:
        """Show an edge that this path may not take, if one is of a kind new in the layer."""
        size, marks = path.X.bit_count(), self.marks(self.witnesses[path])
        for edge, verdict, half, line, why in refusals(self.H, path):
            if (verdict, line, size) not in self.refused:
                self.refused.add((verdict, line, size))
                say = f"{self.words.edge(*edge)} is refused: {why}"
                bad: Marks = {"bad": [self.G.e(*edge), self.H.e(*edge), *self.H.halves([half])]}
                layer = f"from size {size}"
                self.scene.frames.append(Frame(say, marks | bad, layer, line))
                if self.quiz.wants(verdict.name, size, telling=True):
                    self.scene.frames[-1].ask = ask_verdict(self.H, path, edge, verdict, marks, say)
                return True
        return False

    def specimen(self) -> Witness | None:
        """What one entry of t₂ counts: if possible a cycle, a path, and a pair left over."""
        found = [witness for witness in self.witnesses.values() if witness.path]
        if not found:  # the run was not traced
            matching = some_matching(self.g)
            found = [self.on_the_way(matching, size) for size in range(2, min(self.k, 12) + 1)]

        def merit(witness: Witness) -> tuple[bool, bool, bool]:
            cycles, path = witness
            return len(cycles) + len(path) + 1 < self.k, len(path) > 1, bool(cycles)

        return max((witness for witness in found if witness.path), key=merit, default=None)

    def part_of(self, matching: list[Label], layer: Layer) -> Marks:
        witness = self.on_the_way(matching, layer.size)
        return self.marks(witness) if any(witness) else {}

    def on_the_way(self, matching: list[Label], size: int) -> Witness:
        """The state of this size on the way to one perfect matching; empty if the way has none."""
        mate = mates(matching)
        pairs: nx.Graph[int] = nx.Graph((x // 2, y // 2) for x, y in matching)
        cycles: list[Label] = []
        for cycle in sorted(nx.connected_components(pairs), key=min):
            room, path, x = size - len(cycles), [], 2 * min(cycle)
            for _ in range(len(cycle) if len(cycle) <= room else room - 1):
                path.append((x, mate[x]))
                x = mate[x] ^ 1
            if len(cycle) > room:
                return Witness([], []) if room == 1 else Witness(cycles, path)
            cycles += path
        return Witness(cycles, [])
