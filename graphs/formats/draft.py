"""A graph while it is being read. Every format adds to one, so all share the conventions."""

import re
from collections import Counter
from collections.abc import Iterable

from ..errors import InputError, LimitError
from ..model import Graph
from .limits import MAX_NAME, check_order, check_room
from .values import Number, Point, is_rounded, number, quote, whole

SURROGATE = re.compile("[\ud800-\udfff]")


class Draft:
    """Vertices in the file's order, and edges between their indices.

    Loops are dropped, arcs become edges and the lighter of two weights stays, each with a note.
    """

    def __init__(self, name: str = "", *, directed: bool = False) -> None:
        self.name = name
        self.directed = directed
        self.weight_name = ""  # where the weights came from, if the file has a word for it
        self.index: dict[str, int] = {}
        self.names: list[str] = []
        self.positions: dict[int, Point] = {}
        self.weights: dict[tuple[int, int], Number] = {}
        self.weighted = False
        self.of_points = False
        self.seen: Counter[str] = Counter()  # how often each convention was applied
        self.first: dict[str, tuple[object, ...]] = {}  # and to what, the first time

    def vertex(self, name: str) -> int:
        """The index of a vertex, which is added if it is new."""
        v = self.index.get(name)
        if v is None:
            check_name(name)
            check_room(len(self.names) + 1)
            v = self.index[name] = len(self.names)
            self.names.append(name)
        return v

    def declare(self, names: Iterable[str]) -> None:
        """Add vertices that must all be new."""
        for name in names:
            if name in self.index:
                raise InputError(f"Two vertices are named {quote(name)}.")
            self.vertex(name)

    def declare_numbered(self, n: int) -> None:
        check_order(n)
        self.declare(map(str, range(1, n + 1)))

    def numbered(self, text: str) -> int:
        """The index of a vertex in a format that counts them from 1."""
        if text in self.index:
            return self.index[text]
        if not 1 <= whole(text, "vertex") <= len(self.names):
            raise InputError(f"The vertex {quote(text)} is outside 1 to {len(self.names)}.")
        return int(text) - 1

    def edge(self, u: int, v: int, weight: object = None) -> None:
        """Add an edge. Its weight is text, a number, or None where the file gives none."""
        w = 1 if weight is None else self.number(weight)
        if u == v:
            self.tally("loop", u)
            return
        if weight is None:
            self.tally("missing", u, v)
        else:
            self.weighted = True
        if not self.weights and self.directed:
            self.tally("arc", u, v)
        pair = (u, v) if u < v else (v, u)
        old = self.weights.get(pair)
        if old is None:
            self.weights[pair] = w
        elif old == w:
            self.tally("repeat", u, v)
        else:
            self.tally("clash", u, v, old, w)
            self.weights[pair] = min(old, w)

    def matrix(self, entries: dict[tuple[int, int], Number | None]) -> None:
        """Add the edges of an adjacency matrix, in which an edge normally stands twice."""
        both_triangles = {u < v for u, v in entries if u != v} == {True, False}
        for (u, v), w in entries.items():
            back = entries.get((v, u), "no edge")
            if both_triangles and back != w and (u < v or (v, u) not in entries):
                self.tally("one-way", u, v, w if w is not None else "an edge", back)
            if u <= v or (v, u) not in entries:
                self.edge(u, v, w if w is None or not isinstance(back, Number) else min(w, back))

    def listed_at_both_ends(self, arcs: Iterable[tuple[int, int]]) -> None:
        """An adjacency list may name each edge twice. If it mostly does, the rest may be slips."""
        self.first.pop("repeat", None)
        listed = dict.fromkeys(arcs)
        single = [(u, v) for u, v in listed if (v, u) not in listed]
        mostly_twice = len(listed) - len(single) > max(len(single), 2)
        for u, v in single if mostly_twice else ():
            self.tally("unreturned", u, v)

    def number(self, weight: object) -> Number:
        if type(weight) is str and len(weight) < 16 and weight.isascii() and weight.isdigit():
            return int(weight)  # by far the commonest case, and the quickest
        w = number(weight)
        delicate = isinstance(weight, str) and (len(weight) > 15 or abs(w) < 1e-300)
        if delicate and is_rounded(str(weight), w):
            self.tally("rounded", quote(weight), w)
        return w

    def tally(self, kind: str, *instance: object) -> None:
        if kind in self.first:
            self.seen[kind] += 1
        else:
            self.first[kind], self.seen[kind] = instance, 1

    def notes(self) -> list[str]:
        kinds = [kind for kind in NOTES if kind in self.first]
        return [self.note(k) for k in kinds if k != "missing" or self.weighted]

    def note(self, kind: str) -> str:
        text, vertices = NOTES[kind]
        instance = self.first[kind]
        names = [quote(self.names[int(str(v))]) for v in instance[:vertices]]
        more = f" ({self.seen[kind]:,} such cases)" if self.seen[kind] > 1 else ""
        return text.format(*names, *instance[vertices:]) + more + "."

    def graph(self) -> Graph:
        names = self.names
        G = Graph(name=self.name)
        G.add_nodes_from(names)
        G.add_edges_from((names[u], names[v], {"weight": w}) for (u, v), w in self.weights.items())
        if len(self.positions) == len(names):  # all vertices have a place, or none
            for v, position in self.positions.items():
                G.nodes[names[v]]["pos"] = position
        return G


# Each note, and how many of its fields are vertices.
NOTES = {
    "arc": ("Arcs such as {} → {} were read as undirected edges", 2),
    "one-way": (
        "The matrix is asymmetric: {0} → {1} is {2}, but the way back is {3}. One-way entries "
        "were read as undirected edges, and of two weights the lighter was kept",
        2,
    ),
    "unreturned": ("{0} lists {1}, but {1} does not list {0}; the edge was kept", 2),
    "loop": ("The loop at {} was dropped", 1),
    "repeat": ("The pair {} – {} is listed more than once and was read as one edge", 2),
    "clash": ("The pair {} – {} has the weights {} and {}; the lighter was kept", 2),
    "missing": ("The edge {} – {} has no weight and was given 1", 2),
    "lone": ("The vertex {} stands alone on its line and was kept without an edge", 1),
    "twice": ("Row {}, column {} has the entries {} and {}; the lighter was kept", 0),
    "zero": ("The entry in row {}, column {} is 0 and was read as no edge", 0),
    "rounded": ("The weight {} has more digits than are kept and was read as {}", 0),
}


def check_name(name: str) -> None:
    if not name.strip():
        raise InputError("A vertex has an empty name.")
    if len(name) > MAX_NAME:
        raise LimitError(f"The name {quote(name)} is past the limit of {MAX_NAME} characters.")
    if SURROGATE.search(name):
        raise InputError(f"The name {quote(name)} is not valid Unicode.")
