"""The graphs on the stage. A panel hands out the ids by which frames mark its parts."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

from ...graphs.frozen import FrozenGraph
from ...graphs.layout import Point
from .costs import Costs

# A panel with more edges than this draws only those that a step marks. Print has a higher limit.
CROWDED = ContextVar("crowded", default=1500)
CROWDED_ON_PAPER = 50_000
CLEARANCE = 0.085  # how near an edge may pass to a vertex that is not its end


@contextmanager
def on_paper() -> Iterator[None]:
    """Panels that are made in here have all their edges."""
    token = CROWDED.set(CROWDED_ON_PAPER)
    try:
        yield
    finally:
        CROWDED.reset(token)


@dataclass
class Vertex:
    id: str
    label: str
    x: float
    y: float
    square: bool = False
    twins: list[str] = field(default_factory=list)  # pointing at it lights these too
    appears: int = 0  # the step
    merges: tuple[int, float, float] | None = None  # at this step it slides there and fades
    place: str = ""  # its position in the vertex order, written beside it


@dataclass
class Edge:
    id: str
    u: str
    v: str
    label: str = ""
    kind: Literal["", "red", "arc"] = ""
    twins: list[str] = field(default_factory=list)
    appears: int = 0
    optional: bool = False  # drawn only while it is marked
    bend: float = 0  # how far its middle lies to the left; for a loop, its direction in radians


@dataclass
class Pair:
    """Two vertices that belong together, drawn with a band behind them."""

    id: str
    u: str
    v: str
    label: str = ""
    merged: bool = False  # they are the halves of one vertex, and an edge between them is a loop
    twins: list[str] = field(default_factory=list)
    appears: int = 0
    bend: float = 0


@dataclass
class Drawing:
    """A panel as the browser gets it."""

    key: str
    title: str
    vertices: list[Vertex]
    edges: list[Edge]
    note: str = ""
    pairs: list[Pair] = field(default_factory=list)
    crowded: bool = False  # only the edges that are lit or pointed at show their labels


class Panel:
    """One drawing. `key` is a letter that no other panel of the scene has."""

    def __init__(
        self, key: str, title: str, labels: Iterable[object], points: Iterable[Point]
    ) -> None:
        self.key, self.title = key, title
        self.vertices = [
            Vertex(self.v(v), str(label), x, y)
            for v, (label, (x, y)) in enumerate(zip(labels, points, strict=True))
        ]
        self.edges: dict[str, Edge] = {}
        self.pairs: list[Pair] = []
        self.note = ""
        self.lit_labels_only = False

    def v(self, v: int) -> str:
        return f"{self.key}{v}"

    def vs(self, vertices: Iterable[int]) -> list[str]:
        return [self.v(v) for v in vertices]

    def e(self, u: int, v: int) -> str:
        return f"{self.key}{u}-{v}" if u < v else f"{self.key}{v}-{u}"

    def es(self, edges: Iterable[tuple[int, int]]) -> list[str]:
        return [self.e(u, v) for u, v in edges]

    def walk(self, order: Sequence[int]) -> list[str]:
        """The vertices and edges along a walk."""
        return self.vs(order) + self.es(pairwise(order))

    def add(self, edge: Edge) -> Edge:
        self.edges[edge.id] = edge
        return edge

    def message(self) -> Drawing:
        edges = self.routed()
        return Drawing(
            self.key, self.title, self.vertices, edges, self.note, self.pairs, self.lit_labels_only
        )

    def shift(self, p: complex, q: complex, offsets: list[float], points: list[complex]) -> float:
        """How far to the left of the straight line the edges from p to q go."""
        return detour(p, q, offsets, points) if points else 0

    def routed(self) -> list[Edge]:
        """The edges, bent so that loops and parallel edges lie apart and none hides in a vertex."""
        at = {vertex.id: complex(vertex.x, vertex.y) for vertex in self.vertices}
        points = [at[v.id] for v in self.vertices if not v.merges]
        bundles = defaultdict(list)
        for edge in self.edges.values():
            bundles[frozenset((edge.u, edge.v))].append(edge)
        sparse = len(bundles) <= 4 * len(points) <= 400  # in a denser graph no bend would help
        obstacles = points if sparse else []
        for pair in self.pairs:
            p, q = at[pair.u], at[pair.v]
            pair.bend = 0 if pair.merged else round(detour(p, q, [0], points), 3)
        halves = {frozenset((pair.u, pair.v)) for pair in self.pairs if pair.merged}
        for ends, bundle in bundles.items():
            p, q = at[bundle[0].u], at[bundle[0].v]
            if bundle[0].u == bundle[0].v:
                around = [at[v] for other in bundles if bundle[0].u in other for v in other]
                for i, edge in enumerate(bundle):
                    edge.bend = round(free_direction(p, around) + 1.1 * i, 3)
                continue
            if ends in halves:
                bundle[0].bend = round(outwards(p, q) * abs(q - p), 3)
                continue
            step = min(0.2, 0.4 * abs(q - p), 0.5 / len(bundle))
            offsets = [step * (i - (len(bundle) - 1) / 2) for i in range(len(bundle))]
            shift = self.shift(p, q, offsets, obstacles)
            for edge, offset in zip(bundle, offsets, strict=True):
                edge.bend = round((offset + shift) * (1 if edge.u == bundle[0].u else -1), 3)
        return list(self.edges.values())


def pull(p: complex, q: complex, bend: float) -> complex:
    """The control point of the parabola from p to q whose middle lies `bend` to the left."""
    return (p + q) / 2 + cmath.rect(2 * bend, cmath.phase(q - p) + math.pi / 2)


def free_direction(p: complex, neighbours: list[complex]) -> float:
    """The middle of the widest gap between the edges at p; without any, outwards."""
    angles = sorted(cmath.phase(q - p) for q in neighbours if q != p)
    if not angles:
        return cmath.phase(p or 1j)
    low, high = max(pairwise([*angles, angles[0] + math.tau]), key=lambda gap: gap[1] - gap[0])
    return (low + high) / 2


def outwards(p: complex, q: complex) -> int:
    """The sign of a bend that leads away from the middle of the drawing."""
    return 1 if ((p + q) * (q - p).conjugate()).imag >= 0 else -1


def detour(p: complex, q: complex, offsets: list[float], points: list[complex]) -> float:
    """The least sideways shift that takes a bundle of edges clear of the other vertices.

    The editor has the same rule in web/shared/routing.js, and a test holds the two equal.
    """
    length = abs(q - p) or 1
    turn = (q - p).conjugate() / length
    seen = ((point - p) * turn for point in points)  # along the edge, and to its left
    between = [(z.real / length, z.imag) for z in seen if 0.05 < z.real < length - 0.05]
    room = min(CLEARANCE, 0.4 / math.sqrt(len(points)))
    for shift in (outwards(p, q) * s * room for s in (0, 1, -1, 2, -2, 3, -3, 4, -4)):
        gaps = (
            abs(4 * t * (1 - t) * (shift + offset) - left)
            for offset in offsets
            for t, left in between
        )
        if abs(shift) < 0.35 * length and all(gap >= room for gap in gaps):
            return shift
    return 0


class GraphPanel(Panel):
    """The user's graph. Vertices are numbered as in `graph.g`."""

    def __init__(
        self, graph: FrozenGraph, key: str = "g", title: str = "", *, weights: bool = False
    ) -> None:
        self.g = g = graph.g
        super().__init__(key, title, g.names, (graph.pos[name] for name in g.names))
        self.costs = Costs.of(g) if weights and "weights" in graph.saved else None
        self.note = self.costs.note if self.costs else ""
        self.crowded = (m := len(graph.saved["from"])) > CROWDED.get()
        if self.crowded:
            self.note = f"Of the {m:,} edges, only those in use are drawn. {self.note}".strip()
        else:
            self.es(g.edges())

    def e(self, u: int, v: int) -> str:
        id = super().e(u, v)
        if id not in self.edges:
            cost = self.g.adj[u][v]  # looked up in any case, so that no scene can invent an edge
            label = self.costs.bare(cost) if self.costs else ""
            self.add(Edge(id, self.v(u), self.v(v), label, optional=self.crowded))
        return id
