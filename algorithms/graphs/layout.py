"""Where to draw the vertices."""

import cmath
import math
from collections.abc import Hashable, Iterable, Mapping

import networkx as nx
import numpy as np

from .model import Graph

Point = tuple[float, float]

STRESS_LIMIT = 120  # vertices; above this, stress layout takes seconds


def positions(G: Graph) -> dict[Hashable, Point]:
    """The graph's own drawing if it has one, and a tidy one if not."""
    own = nx.get_node_attributes(G, "pos")
    return own if len(own) == len(G) else tidy(G)


def tidy(G: Graph) -> dict[Hashable, Point]:
    """The same drawing on every call, within the square from −1 to 1."""
    n, m = len(G), G.number_of_edges()
    weights = {w for _, _, w in G.edges(data="weight", default=1)}
    if n <= STRESS_LIMIT and 2 * m == n * (n - 1) and len(weights) > 2 and min(weights) > 0:
        layout = nx.kamada_kawai_layout(G)  # a table of distances is best drawn as its map
    elif n < 4 or m == 0 or m > min(n * n / 3, 5000):
        return circle(G)
    elif n <= STRESS_LIMIT:
        hops = dict(nx.all_pairs_shortest_path_length(G))
        apart = max(max(row.values()) for row in hops.values()) / 2 + 1.5
        layout = nx.kamada_kawai_layout(G, {u: dict.fromkeys(G, apart) | hops[u] for u in G})
        return dict(zip(G, spread(off_edges(G, level(layout))), strict=True))
    else:
        layout = nx.spring_layout(G, weight=None, seed=1, iterations=30)
    return dict(zip(G, spread([layout[v] for v in G]), strict=True))


def level(layout: Mapping[Hashable, Iterable[float]]) -> dict[Hashable, complex]:
    """Turn a centred drawing so that its long axis is horizontal, as screens are."""
    at = {v: complex(*point) for v, point in layout.items()}
    turn = cmath.exp(-0.5j * cmath.phase(sum(z * z for z in at.values())))
    return {v: z * turn for v, z in at.items()}


def off_edges(G: Graph, at: dict[Hashable, complex]) -> list[Point]:
    """Push vertices away from edges that pass so close that they seem to end there."""
    Z = np.array([at[v] for v in G])
    index = {v: i for i, v in enumerate(G)}
    U, V = np.array([(index[u], index[v]) for u, v in G.edges()]).T
    clearance = min(0.13, 0.5 / math.sqrt(len(G)))
    for _ in range(30 if len(U) <= 3 * len(G) else 0):  # a dense drawing has no room to give
        along = np.exp(1j * np.angle(Z[V] - Z[U]))
        seen = (Z[:, None] - Z[U]) / along  # each vertex, from each edge laid on the real axis
        beside = (seen.real > 1e-9) & (seen.real < np.abs(Z[V] - Z[U]) - 1e-9)
        overlap = beside * np.maximum(clearance - np.abs(seen.imag), 0)
        push = 0.25j * along * np.copysign(overlap, seen.imag)
        Z += push.sum(axis=1)
        for ends in U, V:
            np.subtract.at(Z, ends, push.sum(axis=0) / 2)
    return [(z.real, z.imag) for z in Z.tolist()]


def circle(vertices: Iterable[Hashable], radius: float = 1) -> dict[Hashable, Point]:
    """Clockwise from the top."""
    ring = list(vertices)
    angles = (math.tau * i / len(ring) for i in range(len(ring)))
    return {
        v: (radius * math.sin(t), radius * math.cos(t)) for v, t in zip(ring, angles, strict=True)
    }


def tutte(G: Graph, face: list[Hashable]) -> dict[Hashable, Point]:
    """A polyhedron seen through one face: every other vertex at the mean of its neighbours."""
    outer = circle(face)
    inner = [v for v in G if v not in outer]
    A = (nx.to_numpy_array(G, inner + face) != 0)[: len(inner)].astype(float)
    laplacian = np.diag(A.sum(axis=1)) - A[:, : len(inner)]
    solved = np.linalg.solve(laplacian, A[:, len(inner) :] @ np.array(list(outer.values())))
    return outer | {v: (x, y) for v, (x, y) in zip(inner, solved.tolist(), strict=True)}


def rings(G: Graph, face: list[Hashable], radii: list[float]) -> dict[Hashable, Point]:
    """Tutte's drawing, with each ring moved to a chosen radius so that the middle has room."""
    at = tutte(G, face)
    return {
        v: (at[v][0] * r / math.hypot(*at[v]), at[v][1] * r / math.hypot(*at[v]))
        for ring, r in zip(nx.bfs_layers(G, face), radii, strict=True)
        for v in ring
    }


def spread(points: Iterable[Iterable[float]]) -> list[Point]:
    """Fit points to the square from −1 to 1, and nudge apart any that would hide each other."""
    P = np.array([list(point) for point in points], dtype=float).reshape(-1, 2)
    if len(P) < 2:
        return [(0.0, 0.0)] * len(P)
    P /= np.abs(P).max() or 1
    P -= (P.max(axis=0) + P.min(axis=0)) / 2
    P /= np.abs(P).max() or 1
    Z = P[:, 0] + 1j * P[:, 1]
    Z += 1e-6 * np.exp(1j * np.arange(len(Z)))  # so that equal points have a way to part
    gap = min(0.17, 0.8 / math.sqrt(len(Z)))
    for _ in range(30 if len(Z) <= STRESS_LIMIT else 6):
        away = Z[:, None] - Z
        distance = np.abs(away) + np.eye(len(Z))
        Z += (away / distance * np.maximum(gap - distance, 0) / 2).sum(axis=1)
    return [(round(z.real, 3), round(z.imag, 3)) for z in Z.tolist()]
