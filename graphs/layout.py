"""Where to draw the vertices. The arithmetic treats points as complex numbers."""

import cmath
import math
from bisect import bisect
from collections.abc import Hashable, Iterable, Iterator, Mapping
from itertools import combinations
from random import Random

import networkx as nx

from .model import Graph

Point = tuple[float, float]
Drawing = dict[Hashable, complex]
Distances = Mapping[Hashable, Mapping[Hashable, float]]

ROOMY = 120  # vertices; a larger drawing has no room to keep its edges clear of them
MARGIN = 1.2  # between components, in edge lengths
ASPECT = 1.25  # width over height, for components side by side


def positions(G: Graph) -> dict[Hashable, Point]:
    """The graph's own drawing if it has one, and a tidy one if not."""
    own = nx.get_node_attributes(G, "pos")
    return own if len(own) == len(G) else tidy(G)


def tidy(G: Graph) -> dict[Hashable, Point]:
    """The same drawing on every call, within the square from −1 to 1."""
    n, m = len(G), G.number_of_edges()
    weights = {w for _, _, w in G.edges(data="weight", default=1)}
    if 2 * m == n * (n - 1) and len(weights) > 2 and min(weights) > 0:
        Z = list(least_stress(table_of_distances(G, max(weights))).values())  # drawn as its map
    elif n < 4 or m == 0 or m > min(n * n / 3, 5000):
        return circle(G)
    else:
        at = packed([least_stress(hops) for hops in hops_by_component(G)])
        Z = fitted([at[v] for v in G])
        if n <= ROOMY and m <= 3 * n:
            index = {v: i for i, v in enumerate(G)}
            clear_edges(Z, [(index[u], index[v]) for u, v in G.edges()])
    return dict(zip(G, spread((z.real, z.imag) for z in Z), strict=True))


def table_of_distances(G: Graph, longest: float) -> Distances:
    """The weights as shares of the longest, so that floats can hold them whatever their size."""
    return {
        u: {v: max(float(edge.get("weight", 1) / longest), 0.001) for v, edge in edges.items()}
        for u, edges in G.adjacency()
    }


def hops_by_component(G: Graph) -> Iterator[Distances]:
    hops = dict(nx.all_pairs_shortest_path_length(G))
    for component in nx.connected_components(G):
        yield {v: hops[v] for v in G if v in component}  # a set's order differs from run to run


def least_stress(distance: Distances) -> Drawing:
    """A drawing whose distances are near the given ones, by stochastic gradient descent.

    Pair after pair moves towards its right distance: all the way at first, which untangles the
    drawing, and then ever less, far pairs least, which settles it.
    """
    vertices = list(distance)
    Z = [complex(*point) for point in circle(vertices).values()]
    pairs = list(combinations(range(len(Z)), 2))
    Random(0).shuffle(pairs)
    springs = [(i, j, float(distance[vertices[i]][vertices[j]])) for i, j in pairs]
    if springs:
        lengths = {d for _, _, d in springs}
        first, last = max(lengths) ** 2, 0.1 * min(lengths) ** 2
        rounds = min(40, 7 + 18_000 // len(springs))  # a small graph can afford more
        for t in range(rounds):
            rate = first * (last / first) ** (t / (rounds - 1))
            share = {d: min(rate / d**2, 1) / 2 for d in lengths}
            for i, j, d in springs:
                away = Z[i] - Z[j] or 1e-9
                move = away * (share[d] * (d / abs(away) - 1))
                Z[i] += move
                Z[j] -= move
            springs.reverse()  # or the same pairs would always be adjusted last
    return dict(zip(vertices, levelled(Z), strict=True))


def levelled(Z: list[complex]) -> list[complex]:
    """Turned so that a long drawing lies flat, as screens do, and a square one stands on a side."""
    mean = sum(Z) / len(Z)
    Z = [z - mean for z in Z]
    axis = sum(z**2 for z in Z)
    if abs(axis) > 0.05 * sum(abs(z) ** 2 for z in Z):
        tilt = cmath.phase(axis) / 2
    else:
        tilt = cmath.phase(-sum(z**4 for z in Z)) / 4
    return [z * cmath.rect(1, -tilt) for z in Z]


def box(Z: Iterable[complex]) -> tuple[complex, complex]:
    """The centre and the size of the least upright rectangle around the points."""
    xs, ys = zip(*((z.real, z.imag) for z in Z), strict=True)
    low, high = complex(min(xs), min(ys)), complex(max(xs), max(ys))
    return (low + high) / 2, high - low


def packed(parts: list[Drawing]) -> Drawing:
    """The parts in columns, the largest first, at the height that lets them be drawn largest."""
    parts = sorted(parts, key=len, reverse=True)
    boxes = [box(part.values()) for part in parts]

    def in_columns(height: float) -> Drawing:
        at: Drawing = {}
        left = right = depth = 0.0
        for part, (centre, size) in zip(parts, boxes, strict=True):
            if depth + size.imag > height:
                left, depth = right, 0
            place = complex(left + size.real / 2, -depth - size.imag / 2)
            at |= {v: z - centre + place for v, z in part.items()}
            right, depth = max(right, left + size.real + MARGIN), depth + size.imag + MARGIN
        return at

    def extent(at: Drawing) -> float:
        _, size = box(at.values())
        return max(size.real / ASPECT, size.imag)

    tallest = max(MARGIN, *(size.imag for _, size in boxes))
    return min((in_columns(tallest * 1.25**k) for k in range(15)), key=extent)


def fitted(Z: list[complex]) -> list[complex]:
    """Moved and scaled to fill the square from −1 to 1."""
    centre, size = box(Z)
    radius = max(size.real, size.imag) / 2 or 1
    return [(z - centre) / radius for z in Z]


def clear_edges(Z: list[complex], edges: list[tuple[int, int]]) -> None:
    """Push vertices away from edges that pass so close that they seem to end there."""
    clearance = min(0.13, 0.5 / math.sqrt(len(Z)))
    for _ in range(4):  # the search for near vertices is the slow part, so it serves five pushes
        near = [(u, v, beside(Z, u, v, range(len(Z)), 2 * clearance)) for u, v in edges]
        for _ in range(5):
            for u, v, vertices in near:
                for w in beside(Z, u, v, vertices, clearance):
                    along = cmath.rect(1, cmath.phase(Z[v] - Z[u]))
                    offset = ((Z[w] - Z[u]) / along).imag
                    push = 0.4j * along * math.copysign(clearance - abs(offset), offset)
                    Z[w] += push
                    Z[u] -= push / 2
                    Z[v] -= push / 2
            nudge_apart(Z)


def beside(Z: list[complex], u: int, v: int, among: Iterable[int], reach: float) -> list[int]:
    """The vertices within reach of the edge uv, between its ends."""
    start, edge = Z[u], Z[v] - Z[u] or 1e-9
    width = reach / abs(edge)
    return [
        w
        for w in among
        if abs((seen := (Z[w] - start) / edge).imag) < width and 0 < seen.real < 1 and w != v
    ]


def nudge_apart(Z: list[complex]) -> bool:
    """Separate points that would hide each other. Returns whether there were any."""
    gap = min(0.17, 0.8 / math.sqrt(len(Z)))
    before = sorted(enumerate(Z), key=lambda item: item[1].real)
    xs = [z.real for _, z in before]
    crowded = False
    for place, (i, z) in enumerate(before):
        for j, other in before[place + 1 : bisect(xs, z.real + gap)]:
            if abs(z - other) < gap:
                # Coincident points move in directions that depend on their indices.
                away = z - other or 1e-9 * (cmath.rect(1, i) - cmath.rect(1, j))
                move = away / abs(away) * (gap - abs(away)) / 2
                Z[i] += move
                Z[j] -= move
                crowded |= abs(away) < 0.95 * gap
    return crowded


def spread(points: Iterable[Iterable[float]]) -> list[Point]:
    """Fit points to the square from −1 to 1, and nudge apart any that would hide each other."""
    Z = [complex(x / 4, y / 4) for x, y in points]  # so that no sum of two overflows
    if not Z:
        return []
    Z = fitted(Z)
    for _ in range(30 if len(Z) <= ROOMY else 10):
        if not nudge_apart(Z):
            break
    return [(round(z.real, 3), round(z.imag, 3)) for z in fitted(Z)]


def circle(vertices: Iterable[Hashable], radius: float = 1) -> dict[Hashable, Point]:
    """Clockwise from the top."""
    ring = list(vertices)
    angles = (math.tau * i / len(ring) for i in range(len(ring)))
    return {
        v: (radius * math.sin(t), radius * math.cos(t)) for v, t in zip(ring, angles, strict=True)
    }


def tutte(G: Graph, face: list[Hashable]) -> dict[Hashable, Point]:
    """A polyhedron seen through one face: every other vertex at the mean of its neighbours."""
    at = dict.fromkeys(G, 0j) | {v: complex(*point) for v, point in circle(face).items()}
    inner = {v: list(G[v]) for v in G if v not in face}
    while True:
        before = at.copy()
        for v, neighbours in inner.items():
            at[v] = sum(at[u] for u in neighbours) / len(neighbours)
        if all(abs(at[v] - before[v]) < 1e-12 for v in inner):
            return {v: (z.real, z.imag) for v, z in at.items()}


def rings(G: Graph, face: list[Hashable], radii: list[float]) -> dict[Hashable, Point]:
    """Tutte's drawing, with each ring moved to a chosen radius so that the middle has room."""
    at = tutte(G, face)
    return {
        v: (at[v][0] * r / math.hypot(*at[v]), at[v][1] * r / math.hypot(*at[v]))
        for ring, r in zip(nx.bfs_layers(G, face), radii, strict=True)
        for v in ring
    }
