"""Well-known graphs with their well-known drawings."""

import cmath
import math
from collections.abc import Hashable, Mapping
from itertools import combinations, product

import networkx as nx

from .layout import Point, circle, rings, tutte
from .model import Graph


def drawn(G: Graph, pos: Mapping[Hashable, Point]) -> Graph:
    nx.set_node_attributes(G, {v: (round(x, 3), round(y, 3)) for v, (x, y) in pos.items()}, "pos")
    return G


def on_a_circle(G: Graph) -> Graph:
    return drawn(G, circle(G))


def unit_distance(points: list[Point]) -> Graph:
    """The points in reading order, joined where they are one unit apart."""
    points = sorted(points, key=lambda p: (-round(p[1], 3), p[0]))
    G: Graph = nx.empty_graph(len(points))
    G.add_edges_from((u, v) for u, v in combinations(G, 2) if math.dist(points[u], points[v]) < 1.1)
    return drawn(G, dict(enumerate(points)))


def lettered(points: list[Point], edges: str) -> Graph:
    """Vertices a, b, …, and edges written as "ab" or, with a weight, "ab3"."""
    pos: dict[Hashable, Point] = {chr(ord("a") + i): point for i, point in enumerate(points)}
    G: Graph = nx.empty_graph(pos)
    G.add_weighted_edges_from((edge[0], edge[1], int(edge[2:] or 1)) for edge in edges.split())
    return drawn(G, pos)


def villages() -> Graph:
    points: list[Point] = [(0, 2), (2, 4), (2, 0), (3.7, 2), (5.7, 4), (5.7, 0), (5.7, 2), (7.7, 2)]
    return lettered(points, "ab2 ac3 bc1 bd2 cd4 be6 cf5 dg2 eg1 fg4 eh3 fh2")


def lantern() -> Graph:
    points: list[Point] = [(0, 2), (0, 0), (2, 3.4), (2, -1.4), (4, 2), (4, 0)]
    return nx.convert_node_labels_to_integers(lettered(points, "ab ac bd ce df ef ae bf"))


def four_pairs() -> Graph:
    points: list[Point] = [(0, 4), (0, 2), (2, 4), (2, 2), (4, 4), (4, 2), (1, 0), (3, 0)]
    return nx.convert_node_labels_to_integers(lettered(points, "ab ac bd ce df ef bg dg fh gh de"))


def two_loops() -> Graph:
    G = four_pairs()
    G.remove_edge(4, 5)
    G.add_edge(0, 3)
    return G


def petersen() -> Graph:
    return drawn(nx.petersen_graph(), circle(range(5)) | circle(range(5, 10), 0.52))


def dodecahedron() -> Graph:
    G = nx.dodecahedral_graph()
    return drawn(G, rings(G, [0, 1, 2, 3, 19], [1, 0.72, 0.52, 0.26]))


def frucht() -> Graph:
    G = nx.frucht_graph()
    return drawn(G, tutte(G, list(range(7))))


def cube() -> Graph:
    G = nx.cubical_graph()
    return drawn(G, {v: (x + y, y - x) for v, (x, y) in rings(G, [0, 1, 2, 3], [1, 0.45]).items()})


def wheel(n: int) -> Graph:
    return drawn(nx.wheel_graph(n), {0: (0.0, 0.0), **circle(range(1, n))})


def grid(k: int) -> Graph:
    return unit_distance([(x, y) for x, y in product(range(k), repeat=2)])


def aztec(k: int) -> Graph:
    cells = [(x + 0.5, y + 0.5) for x, y in product(range(-k, k), repeat=2)]
    return unit_distance([(x, y) for x, y in cells if abs(x) + abs(y) <= k])


def benzenoid(k: int) -> Graph:
    """Hexagons in a hexagon, k to a side."""
    turn = cmath.exp(1j * math.pi / 3)
    cells = [(q, r) for q, r in product(range(1 - k, k), repeat=2) if abs(q + r) < k]
    corners = [math.sqrt(3) * (q + r * turn) + 1j * turn**i for q, r in cells for i in range(6)]
    return unit_distance(list({(round(z.real, 4), round(z.imag, 4)) for z in corners}))


def c60() -> Graph:
    """The icosahedron with its corners cut off: a vertex for each end of each edge."""
    ico = nx.icosahedral_graph()
    G: Graph = nx.Graph()
    for u in ico:
        G.add_edges_from(((u, v), (u, w)) for v, w in ico.subgraph(ico[u]).edges)
    G.add_edges_from(((u, v), (v, u)) for u, v in ico.edges)
    G = nx.convert_node_labels_to_integers(G)
    face = [u for u, _ in nx.find_cycle(G.subgraph(range(5)))]
    return drawn(G, rings(G, face, [1, 0.84, 0.72, 0.57, 0.49, 0.34, 0.26, 0.12]))


def menage(k: int) -> Graph:
    """k guests and k seats; guest i may take any seat but i and i + 1."""
    G: Graph = nx.empty_graph(2 * k)
    G.add_edges_from((i, k + j) for i, j in product(range(k), repeat=2) if (j - i) % k > 1)
    return drawn(G, {v: (v % k, -0.6 * k * (v // k)) for v in G})


def sparse_bipartite() -> Graph:
    """Eighteen a side, in two rows. The upper row is in section 6's order, so A₀ is at its end."""
    k = 18
    partners = "hk gh fm egl emo bdmn al bj ck cg op jq fir bgmp af hor ciq dn"
    G: Graph = nx.empty_graph(2 * k)
    for a, letters in enumerate(partners.split()):
        G.add_edges_from((a, k + ord(letter) - ord("a")) for letter in letters)
    B0 = sorted(range(k, 2 * k), key=lambda b: len(G[b]))[:2]
    upper = sorted(range(k), key=lambda a: any(b in B0 for b in G[a]))
    lower = sorted(range(k, 2 * k), key=lambda b: sum(map(upper.index, G[b])) / len(G[b]))
    rows = {0.0: upper, -5.0: lower}
    return drawn(G, {v: (x, y) for y, row in rows.items() for x, v in enumerate(row)})


def road_map() -> Graph:
    """Polish cities; a road's weight is the straight-line distance in kilometres."""
    cities = {
        "Warszawa": (21.01, 52.23),
        "Łódź": (19.46, 51.76),
        "Kraków": (19.94, 50.06),
        "Wrocław": (17.04, 51.11),
        "Poznań": (16.93, 52.41),
        "Gdańsk": (18.65, 54.35),
        "Szczecin": (14.55, 53.43),
        "Lublin": (22.57, 51.25),
        "Białystok": (23.16, 53.13),
    }
    km: dict[Hashable, Point] = {city: (68.2 * x, 111.2 * y) for city, (x, y) in cities.items()}
    roads = {
        "Warszawa": "Łódź Kraków Gdańsk Lublin Białystok",
        "Łódź": "Kraków Wrocław Poznań Gdańsk",
        "Kraków": "Wrocław Lublin",
        "Poznań": "Wrocław Szczecin",
        "Gdańsk": "Szczecin Białystok",
        "Lublin": "Białystok",
    }
    G: Graph = nx.empty_graph(cities)
    for u, others in roads.items():
        G.add_weighted_edges_from((u, v, round(math.dist(km[u], km[v]))) for v in others.split())
    return drawn(G, km)


def two_hubs() -> Graph:
    """Two paths of nine, with a hub on either side of their middles, which come first and last."""
    top, bottom = [4, 3, 2, 1, 0, 5, 6, 7, 8], [14, 13, 12, 11, 19, 15, 16, 17, 18]
    G: Graph = nx.empty_graph(20)
    pos: dict[Hashable, Point] = {9: (-0.55, 0), 10: (0.55, 0)}
    for path, up in ((top, 1), (bottom, -1)):
        nx.add_path(G, path)
        G.add_edges_from([(9, v) for v in path[:4]] + [(10, v) for v in path[5:]])
        for i, v in enumerate(path):
            angle = (i - 4) * math.pi / 9.6
            pos[v] = (1.2 * math.sin(angle), up * 0.85 * math.cos(angle))
    G.add_edges_from([(1, 10), (9, 15)])  # so that a path can go from hub to hub in two steps
    return drawn(G, pos)
