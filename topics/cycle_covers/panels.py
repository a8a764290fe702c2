"""Section 5.2's two drawings: G with its pairs, and G′, whose vertices show their two halves."""

from functools import lru_cache
from itertools import combinations

import networkx as nx

from ...algorithms.structure.covers import Label
from ...graphs import layout
from ...graphs.frozen import FrozenGraph
from ..matchings.drawing import touched
from ..matchings.pair_panels import RING, PairedPanel, join_pairs, ring, show_places
from ..scene.panels import Edge, GraphPanel
from ..scene.text import sub
from ..scene.words import Words

LABELLED = 12  # edges; with more, only those that are lit or pointed at show their labels


@lru_cache(maxsize=4)
def half_layout(graph: FrozenGraph) -> list[layout.Point]:
    """Where G′ has its halves. Several scenes draw it, and a tidy layout is slow."""
    g, k = graph.g, graph.g.n // 2
    if k <= RING:
        return ring(k, 0.36, widest=0.46)
    simple = nx.empty_graph(k)
    simple.add_edges_from((x // 2, y // 2) for x, y in g.edges() if x // 2 != y // 2)
    tidy = layout.tidy(simple)
    centres = [complex(*point) for point in layout.spread(tidy[i] for i in range(k))]
    reach = 0.22 * min(abs(p - q) for p, q in combinations(centres, 2))

    def pull(x: int) -> complex:
        return sum((centres[y // 2] - centres[x // 2] for y in g.adj[x]), 0j)

    halves = []
    for i, centre in enumerate(centres):
        axis = pull(2 * i) - pull(2 * i + 1) or 1  # each half faces its own neighbours
        halves += [centre + side * reach * axis / abs(axis) for side in (1, -1)]
    return [(round(z.real, 4), round(z.imag, 4)) for z in halves]


class Contraction(PairedPanel):
    """G′, twinned with a panel of G. Halves and edges are numbered as they are in G."""

    def __init__(self, graph: FrozenGraph, G: GraphPanel) -> None:
        g, self.G, self.words = graph.g, G, Words(graph.g.names)
        super().__init__("h", "G′: each pair is one vertex", g.names, half_layout(graph))
        self.names = Words(f"P{sub(i)}" for i in range(g.n // 2))
        self.note = G.note
        self.lit_labels_only = graph.G.size() > LABELLED
        join_pairs(G)
        join_pairs(self, merged=True)
        self.brief = self.words  # for the labels
        if any(len(vertex.label) > 3 for vertex in G.vertices):
            show_places(G)
            show_places(self)
            self.brief = Words(vertex.place for vertex in G.vertices)
        for i, (band, merged) in enumerate(zip(G.pairs, self.pairs, strict=True)):
            merged.label = self.names[i]
            band.twins = merged.twins = self.whole([i])
        for x in range(g.n):
            twins = [G.v(x), self.v(x), G.pairs[x // 2].id, self.pairs[x // 2].id]
            G.vertices[x].twins = self.vertices[x].twins = twins
        if not G.crowded:
            self.es(g.edges())

    def e(self, u: int, v: int) -> str:
        id = super().e(u, v)
        if id not in self.edges:
            label = f"{{{self.brief[min(u, v)]},{self.brief[max(u, v)]}}}"
            twin = self.G.e(u, v)
            self.add(Edge(id, self.v(u), self.v(v), label, twins=[twin], optional=self.G.crowded))
            self.G.edges[twin].twins = [id]
        return id

    def both(self, labels: list[Label]) -> list[str]:
        """Some edges and their ends, in G and in G′."""
        return touched(self.G, labels) + touched(self, labels)

    def halves(self, vertices: list[int]) -> list[str]:
        """Some vertices of G, and the halves that they are in G′."""
        return self.G.vs(vertices) + self.vs(vertices)

    def whole(self, pairs: list[int]) -> list[str]:
        """Some pairs with their members, in G and in G′."""
        bands = [panel.pairs[i].id for panel in (self.G, self) for i in pairs]
        return bands + self.halves([x for i in pairs for x in (2 * i, 2 * i + 1)])


def side_by_side(graph: FrozenGraph) -> tuple[GraphPanel, Contraction]:
    G = GraphPanel(graph, title="G, with its vertices in pairs")
    return G, Contraction(graph, G)
