"""What the drawings of section 5 share: its pairs, and the ring on which they stand in order."""

import cmath
import math

from ...graphs.layout import Point
from ..scene.panels import Pair, Panel
from ..scene.text import sub

RING = 16  # pairs; more would stand too close
STEEP = math.radians(58)


def ring(k: int, apart: float, widest: float = 1) -> list[Point]:
    """2k points, clockwise from the top.

    A pair spans the share `apart` of the way to the next, and at most `widest` radians.
    """
    turn = math.tau / max(k, 2)
    half = min(apart * turn, widest) / 2
    angles = (math.pi / 2 - i * turn + side for i in range(k) for side in (half, -half))
    return [(round(math.cos(angle), 4), round(math.sin(angle), 4)) for angle in angles]


def inwards(p: complex, q: complex, k: int) -> float:
    """The bend with which a chord leaves the ring steeply, clear of the vertices that it skips."""
    span = cmath.phase(q / p)
    if abs(span) < 0.99 * math.tau / k:  # it skips none
        return 0
    return math.copysign(abs(q - p) / 4 * math.tan(max(0, STEEP - abs(span) / 2)), span)


class PairedPanel(Panel):
    """A vertex for each vertex of G, with the pairs v₂ᵢ v₂ᵢ₊₁ on a ring if they are few."""

    def shift(self, p: complex, q: complex, offsets: list[float], points: list[complex]) -> float:
        k = len(self.pairs)
        return inwards(p, q, k) if k <= RING else super().shift(p, q, offsets, points)


def join_pairs(panel: Panel, *, merged: bool = False) -> None:
    for i in range(len(panel.vertices) // 2):
        pair = Pair(f"{panel.key}p{i}", panel.v(2 * i), panel.v(2 * i + 1), merged=merged)
        panel.pairs.append(pair)


def show_places(panel: Panel) -> None:
    """Write the paper's name vᵢ beside each vertex, unless all are named by their positions."""
    if any(vertex.label != str(i) for i, vertex in enumerate(panel.vertices)):
        for i, vertex in enumerate(panel.vertices):
            vertex.place = f"v{sub(i)}"
