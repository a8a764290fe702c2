"""A panel laid out on paper, in centimetres. TikZ and PDF draw the same sheet."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from itertools import combinations
from typing import NamedTuple

from ...topics.scene.panels import Edge, Pair, Panel, Vertex, free_direction, pull
from ...topics.scene.text import plain

RADIUS = 0.3  # of a vertex
LETTER = 0.2  # the width of a letter of a vertex's name
GAP = 0.3  # between two vertices
LEAST_UNIT = 4.0  # so that an edge which bends round a vertex clears it
LABELLED = 60  # edges; more are printed without their labels
DENSE = 200  # edges; more are printed as hairlines
LABEL_PLACES = [0.5 + side * step / 25 for step in range(9) for side in (-1, 1)][1:]
LABEL_LETTER, LABEL_HEIGHT = 0.16, 0.3
SAMPLES = 60  # points that stand for an edge when a label is kept off it
NO_ISOLATES = str.maketrans("", "", "\u2068\u2069")  # neither TeX nor matplotlib's fonts know them


class Curve(NamedTuple):
    """A cubic Bézier curve from the middle of one vertex to the middle of another."""

    start: complex
    first: complex
    second: complex
    end: complex

    def at(self, t: float) -> complex:
        return sum(
            (math.comb(3, i) * t**i * (1 - t) ** (3 - i) * z for i, z in enumerate(self)), 0j
        )


class Box(NamedTuple):
    middle: complex
    half_width: float
    half_height: float

    def clutter(self, boxes: list["Box"], points: list[complex]) -> tuple[int, int]:
        """How many of these boxes and of these points it would cover."""

        def covers(z: complex, wider: float = 0, higher: float = 0) -> bool:
            away = z - self.middle
            return (
                abs(away.real) < self.half_width + wider
                and abs(away.imag) < self.half_height + higher
            )

        return sum(covers(*box) for box in boxes), sum(map(covers, points))


def half_width(vertex: Vertex) -> float:
    return max(RADIUS, LETTER * len(vertex.label) / 2 + 0.1)


def unit_for(vertices: list[Vertex]) -> float:
    """Centimetres for one unit of the drawing: so many that vertices lie apart, within reason."""

    def needed(p: Vertex, q: Vertex) -> float:
        across = (half_width(p) + half_width(q) + GAP) / (abs(p.x - q.x) or 1e-9)
        return min(across, (2 * RADIUS + GAP) / (abs(p.y - q.y) or 1e-9))

    apart = max((needed(p, q) for p, q in combinations(vertices, 2)), default=0)
    root = math.sqrt(len(vertices))
    return round(min(max(apart, LEAST_UNIT, 0.75 * root), 2.5 * root + LEAST_UNIT), 1)


class Sheet:
    def __init__(self, panel: Panel) -> None:
        self.drawing = drawing = panel.message()
        self.vertices = [vertex for vertex in drawing.vertices if not vertex.merges]
        self.unit = unit_for(self.vertices)
        self.at = {vertex.id: self.unit * complex(vertex.x, vertex.y) for vertex in self.vertices}
        self.links: list[Edge | Pair] = [*drawing.edges, *drawing.pairs]
        self.curves = {link.id: self.curve(link) for link in self.links}
        self.dense = len(drawing.edges) > DENSE
        self.labels = self.place_labels()

    def curve(self, link: Edge | Pair) -> Curve:
        p, q = self.at[link.u], self.at[link.v]
        if link.u == link.v:
            first, second = (p + cmath.rect(1.5, link.bend + turn) for turn in (0.5, -0.5))
        else:
            first, second = ((end + 2 * pull(p, q, link.bend * self.unit)) / 3 for end in (p, q))
        return Curve(p, first, second, q)

    def place_labels(self) -> list[tuple[complex, str]]:
        """Each on its edge, clear of vertices and other labels, and if possible of other edges."""
        if self.drawing.crowded or len(self.drawing.edges) > LABELLED:
            return []
        boxes = [Box(self.at[v.id], half_width(v), RADIUS) for v in self.vertices]
        lines = {
            edge.id: [self.curves[edge.id].at(i / SAMPLES) for i in range(SAMPLES + 1)]
            for edge in self.drawing.edges
        }
        labels = []
        for edge in self.drawing.edges:
            if text := plain(edge.label).translate(NO_ISOLATES):
                size = LABEL_LETTER * len(text) / 2 + 0.1, LABEL_HEIGHT / 2 + 0.1
                others = [z for id, line in lines.items() if id != edge.id for z in line]
                spots = [Box(self.curves[edge.id].at(t), *size) for t in LABEL_PLACES]
                boxes.append(min(spots, key=partial(Box.clutter, boxes=boxes, points=others)))
                labels.append((boxes[-1].middle, text))
        return labels

    def asides(self) -> Iterator[tuple[complex, str]]:
        """Small words and their middles: each pair's label, and each vertex's position."""
        around = defaultdict(list)
        for link in self.links:
            around[link.u].append(self.curves[link.id].first)
            around[link.v].append(self.curves[link.id].second)
        for pair in self.drawing.pairs:
            if pair.label:
                curve = self.curves[pair.id]
                middle = curve.at(0.5)
                aside = cmath.rect(RADIUS + 0.3, cmath.phase(curve.end - curve.start) + math.pi / 2)
                spot = max(middle + aside, middle - aside, key=abs)
                around[pair.u].append(spot)
                around[pair.v].append(spot)
                yield spot, pair.label
        for vertex in self.vertices:
            if vertex.place:
                p = self.at[vertex.id]
                way = cmath.rect(1, free_direction(p, around[vertex.id]))
                reach = complex(way.real * (half_width(vertex) + 0.3), way.imag * (RADIUS + 0.25))
                yield p + reach, vertex.place
