"""Which vertices section 5 pairs up. The pairing is the vertex order, which the user may change."""

from random import Random
from typing import Any

import networkx as nx

from ...algorithms.matchings.pairing import (
    IN_ORDER,
    avoiding_loops,
    has_too_many_loops,
    with_pair,
)
from ...graphs.frozen import FrozenGraph
from ...graphs.model import Graph
from ..base.forms import Button, Form, Item, Text, two_vertices
from ..base.settings import Settings
from ..base.topic import Objection

SETTING = "graph.order"  # a list of the vertices' numbers, or IN_ORDER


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


def is_repaired(graph: FrozenGraph, settings: Settings) -> bool:
    """Whether section 5.2 changes the pairs unasked, so that Theorem 1.2 holds."""
    return users_order(graph, settings) is None and has_too_many_loops(graph.g)


def users_order(graph: FrozenGraph, settings: Settings) -> list[int] | None:
    own = list(range(graph.g.n))

    def is_order(value: object) -> bool:
        if isinstance(value, list):
            return all(type(v) is int for v in value) and sorted(value) == own
        return value == IN_ORDER

    order: Any = settings.get(SETTING, None, is_order)
    return own if order == IN_ORDER else order


def chosen_order(graph: FrozenGraph, settings: Settings, *, repair: bool) -> list[int]:
    own = list(range(graph.g.n))
    if repair and is_repaired(graph, settings):
        return avoiding_loops(graph.g, own)
    return users_order(graph, settings) or own


def reordered(graph: FrozenGraph, settings: Settings, *, repair: bool = False) -> FrozenGraph:
    names = [graph.g.names[v] for v in chosen_order(graph, settings, repair=repair)]
    if names == list(graph.G):
        return graph
    G: Graph = nx.Graph(name=graph.G.name)
    G.add_nodes_from((name, {"pos": graph.pos[name]}) for name in names)
    G.add_edges_from(graph.G.edges(data=True))
    return FrozenGraph(G)


def shuffled(order: list[int]) -> list[int]:
    """Another order, which depends on this one alone, so that a menu can be made beforehand."""
    rng, other = Random(str(order)), order
    while other == order:
        other = rng.sample(order, len(order))
    return other


def menu(graph: FrozenGraph, settings: Settings, *, repair: bool = False) -> Form:
    order, usual = (chosen_order(graph, each, repair=repair) for each in (settings, Settings()))
    names = [str(name) for name in graph.g.names]
    u = settings.one_of("graph.pair", names, names[0])
    others = [name for name in names if name != u]
    v = settings.one_of("graph.with", others, others[-1])
    better = avoiding_loops(graph.g, order)
    buttons: list[Item] = [
        Button("Pair them", SETTING, with_pair(order, names.index(u), names.index(v))),
        Button("Shuffle", SETTING, shuffled(order)),
        Button("Avoid loops", SETTING, better, disabled=better == order),
    ]
    if usual != sorted(usual):
        buttons.append(Button("Given order", SETTING, IN_ORDER, disabled=order == sorted(order)))
    buttons.append(Button("Reset", SETTING, None, disabled=order == usual))
    about = Text("Other pairs change the steps of the run, but never the count.", "plain")
    lists = two_vertices(graph, ["Pair", "with"], ["graph.pair", "graph.with"], u, v)
    return Form([about, *lists, Form(buttons, "row")], title="Pairing")
