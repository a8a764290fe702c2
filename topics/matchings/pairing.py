"""Which vertices section 5 pairs up. The pairing is the vertex order, which the user may change."""

from itertools import product
from random import Random

import networkx as nx

from ...graphs.frozen import FrozenGraph
from ...graphs.model import Graph, Indexed
from ..base.forms import Button, Form, Item, Text, two_vertices
from ..base.settings import Settings
from ..base.topic import Objection

SETTING = "graph.order"


def objection(graph: FrozenGraph) -> Objection | None:
    n = graph.g.n
    if n % 2:
        return Objection(
            "an even number of vertices",
            f"This graph has an odd number of vertices ({n}), so they cannot be paired up: it has "
            "0 perfect matchings.",
        )
    if not n:
        return Objection("a vertex", "The empty graph has 1 perfect matching, which has no edges.")
    return None


def chosen_order(graph: FrozenGraph, settings: Settings) -> list[int]:
    own = list(range(graph.g.n))

    def is_order(value: object) -> bool:
        return (
            isinstance(value, list) and all(type(v) is int for v in value) and sorted(value) == own
        )

    return settings.get(SETTING, own, is_order)


def reordered(graph: FrozenGraph, settings: Settings) -> FrozenGraph:
    names = [graph.g.names[v] for v in chosen_order(graph, settings)]
    if names == list(graph.G):
        return graph
    G: Graph = nx.Graph(name=graph.G.name)
    G.add_nodes_from((name, {"pos": graph.pos[name]}) for name in names)
    G.add_edges_from(graph.G.edges(data=True))
    return FrozenGraph(G)


def loops(g: Indexed, order: list[int]) -> list[int]:
    """The pairs that are edges of G, and so have a loop in G′."""
    return [i for i in range(g.n // 2) if order[2 * i + 1] in g.adj[order[2 * i]]]


def avoiding_loops(g: Indexed, order: list[int]) -> list[int]:
    """Swap partners while that removes a loop. At most d are left, for average degree d.

    If no swap helps, a loop's pair has two edges to every other pair, and so degree n in G′.
    """
    while True:
        for i, j in product(loops(g, order), range(g.n)):
            u, v, a, b = order[2 * i], order[2 * i + 1], order[j], order[j ^ 1]
            if j // 2 != i and a not in g.adj[u] and b not in g.adj[v]:
                order = with_pair(order, u, a)
                break
        else:
            return order


def with_pair(order: list[int], u: int, v: int) -> list[int]:
    """u and v become a pair, and so do the partners that they leave.

    >>> with_pair([0, 1, 2, 3], 0, 3)
    [0, 3, 2, 1]
    """
    i, j = order.index(u) ^ 1, order.index(v)
    changed = order.copy()
    changed[i], changed[j] = order[j], order[i]
    return changed


def shuffled(order: list[int]) -> list[int]:
    """Another order, which depends on this one alone, so that a menu can be made beforehand."""
    rng, other = Random(str(order)), order
    while other == order:
        other = rng.sample(order, len(order))
    return other


def menu(graph: FrozenGraph, settings: Settings) -> Form:
    order, names = chosen_order(graph, settings), [str(name) for name in graph.g.names]
    u = settings.one_of("graph.pair", names, names[0])
    others = [name for name in names if name != u]
    v = settings.one_of("graph.with", others, others[-1])
    better = avoiding_loops(graph.g, order)
    buttons: list[Item] = [
        Button("Pair them", SETTING, with_pair(order, names.index(u), names.index(v))),
        Button("Shuffle", SETTING, shuffled(order)),
        Button("Avoid loops", SETTING, better, disabled=better == order),
        Button("Reset", SETTING, sorted(order), disabled=order == sorted(order)),
    ]
    about = Text("Other pairs change the steps of the run, but never the count.", "plain")
    lists = two_vertices(graph, ["Pair", "with"], ["graph.pair", "graph.with"], u, v)
    return Form([about, *lists, Form(buttons, "row")], title="Pairing")
