"""Random graphs on n vertices whose average degree is at most d."""

import math
from collections.abc import Callable, Iterable
from itertools import combinations, pairwise, product
from random import Random
from typing import NamedTuple

import networkx as nx

from .errors import InputError, LimitError
from .model import MAX_VERTICES, Graph, exact

Pair = tuple[int, int]


def edge_allowance(n: int, d: float) -> int:
    return math.floor(n * exact(d) / 2)


def filled(n: int, d: float, planted: Iterable[Pair], pool: Iterable[Pair], rng: Random) -> Graph:
    """The planted edges, then random ones from the pool for as long as d allows."""
    G: Graph = nx.empty_graph(n)
    G.add_edges_from(planted)
    free = [pair for pair in pool if not G.has_edge(*pair)]
    G.add_edges_from(rng.sample(free, min(len(free), edge_allowance(n, d) - G.size())))
    return G


def random_cycle(n: int, rng: Random) -> Iterable[Pair]:
    order = rng.sample(range(n), n)
    return pairwise([*order, order[0]])


def uniform(n: int, d: float, rng: Random) -> Graph:
    return filled(n, d, [], combinations(range(n), 2), rng)


def regular(n: int, d: float, rng: Random) -> Graph:
    if d != int(d) or d >= n:
        raise InputError(f"A regular graph needs a whole d below n, not d = {d:g} with n = {n}.")
    if n * d % 2:
        raise InputError(
            f"No {d:g}-regular graph has {n} vertices, by parity: each edge has two ends, "
            "so n·d must be even."
        )
    sparser = min(int(d), n - 1 - int(d))  # the sampler stalls on dense graphs
    G: Graph = nx.empty_graph(n)
    G.add_edges_from(nx.random_regular_graph(sparser, n, seed=rng.getrandbits(32)).edges)
    return G if sparser == d else nx.complement(G)


def planted_tour(n: int, d: float, rng: Random) -> Graph:
    if n < 3 or d < 2:
        raise InputError("A tour needs at least 3 vertices and an average degree of at least 2.")
    return filled(n, d, random_cycle(n, rng), combinations(range(n), 2), rng)


def planted_matching(n: int, d: float, rng: Random) -> Graph:
    if n % 2 or d < 1:
        raise InputError("A perfect matching needs an even n and an average degree of at least 1.")
    order = rng.sample(range(n), n)
    planted = zip(order[::2], order[1::2], strict=True)
    return filled(n, d, planted, combinations(range(n), 2), rng)


def bipartite(n: int, d: float, rng: Random) -> Graph:
    A, B = range(n // 2), range(n // 2, n)
    planted = list(zip(A, rng.sample(B, len(A)), strict=True))[: edge_allowance(n, d)]
    return filled(n, d, planted, product(A, B), rng)


def nearest(n: int, d: float, rng: Random) -> Graph:
    points = [divmod(cell, 100) for cell in rng.sample(range(100 * 100), n)]
    G: Graph = nx.empty_graph(n)
    nx.set_node_attributes(G, dict(enumerate(points)), "pos")
    ranked = sorted(  # everyone's nearest neighbour first, then everyone's second nearest, …
        (rank, distance, u, v)
        for u in G
        for rank, (distance, v) in enumerate(
            sorted((math.dist(points[u], points[v]), v) for v in G if v != u)
        )
    )
    lengths = {(min(u, v), max(u, v)): round(distance) for _, distance, u, v in ranked}
    for (u, v), length in list(lengths.items())[: edge_allowance(n, d)]:
        G.add_edge(u, v, weight=length)
    return G


def hubs(n: int, d: float, rng: Random) -> Graph:
    centres = rng.sample(range(n), min(n, max(2, math.ceil(d) - 2)))
    spokes = sorted({(min(h, v), max(h, v)) for h in centres for v in range(n) if v != h})
    if d <= 2 or n < 3:
        return filled(n, d, [], spokes, rng)
    # Without some chords, the number of paths would be a mere polynomial in n.
    chorded = planted_tour(n, 2 + (d - 2) / 3, rng)
    return filled(n, d, chorded.edges, spokes, rng)


def one_hub(n: int, d: float, rng: Random) -> Graph:
    """A hub as the proof means it, with degree above 2d. It is not the start, so paths pass it."""
    hub_degree, spare = math.floor(2 * exact(d)) + 1, edge_allowance(n, d) - n
    if d <= 2 or hub_degree > min(n - 1, 2 + spare):
        raise InputError(
            f"A tour and a hub of degree above 2d need more than {n} vertices at d = {d:g}."
            if d > 2
            else "A tour leaves edges for a hub only if the average degree is above 2."
        )
    G, hub = planted_tour(n, 2, rng), rng.randrange(1, n)
    strangers = [v for v in range(n) if v != hub and not G.has_edge(hub, v)]
    # A third of the spare edges stay chords, or there would be only polynomially many paths.
    spokes = min(max(hub_degree - 2, 2 * spare // 3), len(strangers))
    G.add_edges_from((hub, v) for v in rng.sample(strangers, spokes))
    return filled(n, d, G.edges, combinations(range(n), 2), rng)


class Family(NamedTuple):
    title: str
    about: str
    build: Callable[[int, float, Random], Graph]


FAMILIES = {
    "uniform": Family("Uniform sparse", "Edges chosen uniformly at random.", uniform),
    "regular": Family("Regular", "Every vertex has degree exactly d.", regular),
    "planted-tour": Family("Planted tour", "A hidden tour, plus random edges.", planted_tour),
    "planted-matching": Family(
        "Planted matching", "A hidden perfect matching, plus random edges.", planted_matching
    ),
    "bipartite": Family(
        "Sparse bipartite", "Two sides, a hidden matching, and random edges across.", bipartite
    ),
    "nearest": Family(
        "Nearest neighbours", "Random points, joined to their nearest, with distances.", nearest
    ),
    "hubs": Family(
        "A few hubs",
        "A cycle with chords (if d > 2), and hubs whose degree grows with n.",
        hubs,
    ),
    "one-hub": Family(
        "One large hub", "A hidden tour, random chords, and a hub of degree above 2d.", one_hub
    ),
}


def generate(family: str, n: int, d: float, seed: int = 0, *, weighted: bool = False) -> Graph:
    """The same graph for the same arguments, with vertices named "0", "1", ….

    With `weighted`, edges that have no length of their own get a weight from 1 to 9.

    >>> generate("regular", 6, 5).number_of_edges()
    15
    """
    if family not in FAMILIES:
        raise InputError(f"Unknown family {family!r}. Choose from {', '.join(FAMILIES)}.")
    if n > MAX_VERTICES:
        raise LimitError(f"A graph may have at most {MAX_VERTICES} vertices, not {n}.")
    if n < 1 or not 0 <= d < math.inf:
        raise InputError(f"A graph needs n ≥ 1 and d ≥ 0, not n = {n} and d = {d:g}.")
    rng = Random(seed)
    G = FAMILIES[family].build(n, d, rng)
    for _, _, edge in G.edges(data=True):
        edge.setdefault("weight", rng.randint(1, 9) if weighted else 1)
    G.graph["name"] = f"{FAMILIES[family].title}, seed {seed}"
    return nx.relabel_nodes(G, str)
