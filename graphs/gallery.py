"""The examples on offer, each with what it shows and what is published about it."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import networkx as nx

from . import named
from .errors import InputError
from .model import Graph


class Published(NamedTuple):
    """A number of perfect matchings, and where it can be looked up."""

    matchings: int
    source: str


@dataclass(frozen=True)
class Example:
    title: str  # {} stands for the size
    shows: str
    build: Callable[..., Graph]
    sizes: range = range(0)  # of a family; a single graph has none
    size: int = 0  # the one to begin with
    matchings: Callable[[int], int | None] = lambda _: None
    source: str = ""


GALLERY = {
    "villages": Example(
        "Eight villages", "Small weights, so every step can be checked by eye.", named.villages
    ),
    "lantern": Example(
        "Lantern", "Six vertices: small enough to follow every arc of G″.", named.lantern
    ),
    "pairs": Example(
        "Four pairs", "Its G′ has loops, parallel edges and covers that clash.", named.four_pairs
    ),
    "loops": Example(
        "Four pairs, two loops", "Its G′ has few enough loops for Theorem 1.2.", named.two_loops
    ),
    "petersen": Example(
        "Petersen graph",
        "Paths reach every vertex, yet none closes to a tour.",
        named.petersen,
        matchings=lambda _: 6,
        source="well known",
    ),
    "dodecahedron": Example(
        "Dodecahedron",
        "Hamilton's own puzzle; paths reach about one set in a hundred.",
        named.dodecahedron,
        matchings=lambda _: 36,
        source="well known",
    ),
    "heawood": Example(
        "Heawood graph",
        "Bipartite and cubic, so all four algorithms apply.",
        lambda: named.on_a_circle(nx.heawood_graph()),
        matchings=lambda _: 24,
        source="well known",
    ),
    "frucht": Example(
        "Frucht graph",
        "Twelve vertices of degree three, and no symmetry at all.",
        named.frucht,
    ),
    "cube": Example(
        "Cube",
        "The smallest bipartite polyhedron.",
        named.cube,
        matchings=lambda _: 9,
        source="OEIS A005271",
    ),
    "hubs": Example(
        "Two hubs", "A low average degree, but no low maximum: the paper's case.", named.two_hubs
    ),
    "roads": Example(
        "Road map of Poland", "Named cities, with straight-line kilometres.", named.road_map
    ),
    "complete": Example(
        "Complete graph on {} vertices",
        "No sparsity, no saving: every set is reached.",
        lambda n: named.on_a_circle(nx.complete_graph(n)),
        range(2, 41),
        8,
        lambda n: 0 if n % 2 else math.prod(range(1, n, 2)),
        "(n − 1)!! for even n",
    ),
    "cycle": Example(
        "Cycle on {} vertices",
        "The other extreme: two states a layer, however long it is.",
        lambda n: named.on_a_circle(nx.cycle_graph(n)),
        range(3, 101),
        12,
    ),
    "wheel": Example(
        "Wheel on {} vertices",
        "One hub next to everything, with average degree below 4.",
        named.wheel,
        range(4, 41),
        10,
    ),
    "grid": Example(
        "Grid {0} × {0}",
        "Its perfect matchings are domino tilings.",
        named.grid,
        range(2, 13),
        4,
        {4: 36, 6: 6_728, 8: 12_988_816, 10: 258_584_046_368}.get,
        "OEIS A004003",
    ),
    "aztec": Example(
        "Aztec diamond of order {}",
        "The count is always a power of two.",
        named.aztec,
        range(1, 8),
        3,
        lambda k: 1 << k * (k + 1) // 2,
        "OEIS A006125",
    ),
    "benzenoid": Example(
        "Benzenoid of side {}",
        "Benzene, coronene, …: matchings are Kekulé structures.",
        named.benzenoid,
        range(1, 6),
        2,
        {1: 2, 2: 20, 3: 980}.get,
        "OEIS A008793",
    ),
    "c60": Example(
        "Buckminsterfullerene C₆₀",
        "Sixty carbon atoms: 2⁶⁰ subsets, and still an exact answer.",
        named.c60,
        matchings=lambda _: 12_500,
        source="well known",
    ),
    "menage": Example(
        "Ménage graph for {} couples",
        "Seatings with no couple side by side; bipartite but dense.",
        named.menage,
        range(3, 13),
        5,
        {3: 1, 4: 2, 5: 13, 6: 80, 7: 579, 8: 4_738}.get,
        "OEIS A000179",
    ),
    "sparse": Example(
        "Sparse bipartite graph",
        "Random edges, chosen so that putting A₀ last pays.",
        named.sparse_bipartite,
    ),
}


def example(key: str) -> Graph:
    """A gallery graph by its key. A family takes a size after a hyphen.

    >>> len(example("petersen")), len(example("grid-6"))
    (10, 36)
    """
    family, hyphen, size = key.lower().partition("-")
    if family not in GALLERY:
        raise InputError(f"There is no example {key!r}. Choose from {', '.join(GALLERY)}.")
    entry = GALLERY[family]
    if hyphen and size not in map(str, entry.sizes):
        sizes = f"sizes {entry.sizes[0]} to {entry.sizes[-1]}" if entry.sizes else "one size"
        raise InputError(f"The example {family!r} comes in {sizes}, not {size!r}.")
    k = int(size or entry.size)
    G = nx.relabel_nodes(entry.build(k) if entry.sizes else entry.build(), str)
    for _, _, edge in G.edges(data=True):
        edge.setdefault("weight", 1)
    G.graph = {"name": entry.title.format(k)}
    return G


def published(G: Graph) -> Published | None:
    """The published count for G, provided that it is still the gallery graph it is named after."""
    for family, entry in GALLERY.items():
        for k in entry.sizes or [0]:
            if entry.title.format(k) == G.name and (count := entry.matchings(k)) is not None:
                original = example(f"{family}-{k}" if k else family)
                if {v: set(G[v]) for v in G} == {v: set(original[v]) for v in original}:
                    return Published(count, entry.source)
    return None
