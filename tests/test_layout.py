import hashlib
import math
import re
from fractions import Fraction
from itertools import combinations, product

import networkx as nx
import pytest

from below2n.graphs.gallery import GALLERY, example
from below2n.graphs.generators import generate
from below2n.graphs.layout import spread, tidy

# Recorded from release 23b52f2. Links name these graphs, so a digest must never change.
RELEASED_GALLERY = {
    "villages": "bc9e985f7ebf",
    "lantern": "c382942be727",
    "pairs": "e23b64d24fc4",
    "petersen": "b0c58c906265",
    "dodecahedron": "60bd96ab62e0",
    "heawood": "7e2a8e2517de",
    "frucht": "7217a0eb39db",
    "cube": "515c1286661e",
    "hubs": "4c1060bd485d",
    "roads": "15cf020106bd",
    "complete": "13f73b4d6453",
    "cycle": "7da70a1f538b",
    "wheel": "20f9eeb1bb50",
    "grid": "25a85f1bd061",
    "aztec": "64f547c88a70",
    "benzenoid": "840fa4b6c11c",
    "c60": "60e2a9c91218",
    "menage": "9fcf4ae0eb5f",
}
RELEASED_FAMILIES = {
    "uniform": "baf3f0cc018b",
    "regular": "b9147eae24f4",
    "planted-tour": "718c69110d2c",
    "planted-matching": "55b99cb27e16",
    "bipartite": "c0bca7fd1d8f",
    "nearest": "3a1efec8c40f",
    "hubs": "61c9c59ed138",
}


def digest(graphs):
    """Of vertices, edges, weights and positions, in their order."""
    content = [(list(G.nodes(data="pos")), list(G.edges(data="weight"))) for G in graphs]
    text = re.sub(r"-0\.0\b", "0.0", repr(content))  # the sign of a zero is rounding noise
    return hashlib.sha256(text.encode()).hexdigest()[:12]


def every_size(name):
    return [example(name), *(example(f"{name}-{size}") for size in GALLERY[name].sizes)]


def sample(family):
    cases = product([(8, 3), (14, 2), (24, 4), (60, 5)], [0, 1, 7], [False, True])
    return [generate(family, n, d, seed, weighted=weighted) for (n, d), seed, weighted in cases]


@pytest.mark.parametrize("name", RELEASED_GALLERY)
def test_a_gallery_key_gives_the_released_graph_and_drawing(name):
    assert digest(every_size(name)) == RELEASED_GALLERY[name]


@pytest.mark.parametrize("family", RELEASED_FAMILIES)
def test_a_family_and_seed_give_the_released_graph(family):
    assert digest(sample(family)) == RELEASED_FAMILIES[family]


@pytest.mark.parametrize("family", ["hubs", "bipartite", "regular", "uniform"])
@pytest.mark.parametrize(("n", "d"), [(16, 3), (20, 4)])
def test_no_edge_of_a_tidy_drawing_runs_through_another_vertex(family, n, d):
    G = generate(family, n, d, seed=1)
    at = {v: complex(*point) for v, point in tidy(G).items()}
    for (u, v), w in product(G.edges, G):
        if w not in (u, v):
            nearest = min(abs(at[u] + (at[v] - at[u]) * i / 100 - at[w]) for i in range(101))
            assert nearest > 0.06  # about the radius of a vertex on the screen


@pytest.mark.parametrize("k", [4, 12])
def test_a_grid_is_drawn_as_an_upright_grid(k):
    G = nx.grid_2d_graph(k, k)
    at = tidy(G)
    for u, v in G.edges:
        across, along = sorted(abs(a - b) for a, b in zip(at[u], at[v], strict=True))
        assert along == pytest.approx(2 / (k - 1), rel=0.25)
        assert across < along / 4


@pytest.mark.parametrize("unit", [1, Fraction(1, 10**400), 10**400], ids=["1", "tiny", "huge"])
def test_a_table_of_distances_is_drawn_as_its_map(unit):
    towns = [(0, 0), (90, 10), (40, 50), (10, 70), (100, 80), (60, 0)]
    G = nx.Graph()
    for p, q in combinations(towns, 2):
        G.add_edge(p, q, weight=round(math.dist(p, q)) * unit)
    at = tidy(G)
    scales = [math.dist(at[p], at[q]) / math.dist(p, q) for p, q in G.edges]
    assert max(scales) < 1.05 * min(scales)


def test_components_keep_out_of_each_other():
    G = nx.disjoint_union_all([nx.cycle_graph(12), nx.star_graph(4), nx.empty_graph(3)])
    at = tidy(G)
    for A, B in combinations(nx.connected_components(G), 2):
        assert any(
            max(at[v][axis] for v in first) < min(at[v][axis] for v in second)
            for axis, (first, second) in product([0, 1], [(A, B), (B, A)])
        )


def test_tidy_does_not_depend_on_names_or_on_earlier_calls():
    G = generate("uniform", 30, 1.5)
    renamed = nx.relabel_nodes(G, lambda v: f"town {v}")
    assert list(tidy(G).values()) == list(tidy(renamed).values())


@pytest.mark.parametrize("unit", [1e-300, 1, 4e307])
def test_points_with_room_are_only_moved_and_scaled(unit):
    points = [(x * unit, y * unit) for x, y in [(0, 0), (4, 2), (3, 1)]]
    assert spread(points) == [(-1, -0.5), (1, 0.5), (0.5, 0)]


def test_a_crowd_is_parted_within_the_square():
    points = spread([(0, 0)] * 20 + [(1000, 0)])
    assert all(abs(x) <= 1 and abs(y) <= 1 for x, y in points)
    assert all(math.dist(p, q) > 0.1 for p, q in combinations(points, 2))
