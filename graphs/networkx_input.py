"""A caller's networkx graph on its way into the library, with a warning for all that it loses."""

import logging
from collections.abc import Callable, Hashable, Iterator
from numbers import Number
from typing import Any

import networkx as nx

from .errors import InputError
from .model import Graph, Indexed

Weight = str | Callable[[Any, Any, dict[str, Any]], Any] | None
Edge = tuple[Hashable, Hashable, Any]


def taken_in(G: Graph, weight: Weight) -> Indexed:
    """G as a simple undirected graph. `weight` means what it means in networkx.

    >>> G = nx.Graph([("a", "b", {"length": 2.5})])
    >>> taken_in(G, "length").adj, taken_in(G, None).adj
    (({1: 5}, {0: 5}), ({1: 1}, {0: 1}))
    """
    if not isinstance(G, nx.Graph):
        raise InputError(f"Expected a networkx graph, not {type(G).__name__}.")
    edges = [(u, v, w) for u, v, w in weighed(G, weight) if u != v]
    g = Indexed.from_edges(G, edges)
    for warning in (one_way(G, edges), parallel(G, edges), unweighed(G, weight, edges)):
        if warning:
            logging.getLogger(__name__).warning(warning)
    return g


def weighed(G: Graph, weight: Weight) -> Iterator[Edge]:
    """Each edge with its weight, or None if it has none. A function hides an edge by None."""
    if not callable(weight) and not isinstance(weight, Hashable):
        raise InputError(f"The weight must be an attribute, a function or None, not {weight!r}.")
    for u, v, data in G.edges(data=True):
        if not callable(weight):
            yield u, v, None if weight is None else data.get(weight)
        elif (w := weight(u, v, data)) is not None:
            yield u, v, w


def one_way(G: Graph, edges: list[Edge]) -> str | None:
    lightest: dict[tuple[Hashable, Hashable], Any] = {}
    for u, v, w in edges if G.is_directed() else ():
        cost: Any = 1 if w is None else w
        lightest[u, v] = min(cost, lightest.get((u, v), cost))
    for (u, v), w in lightest.items():
        if (v, u) not in lightest:
            return f"The one-way arc {u!r} → {v!r} was read as an edge in both directions."
        if lightest[v, u] != w:
            return (
                f"The graph is asymmetric: {u!r} → {v!r} weighs {w} and the way back "
                f"{lightest[v, u]}. The lighter was taken for both directions, so a tour may "
                "really cost more."
            )
    return None


def parallel(G: Graph, edges: list[Edge]) -> str | None:
    seen = set()
    for u, v, _ in edges if G.is_multigraph() else ():
        if (u, v) in seen:
            return f"Parallel edges, such as {u!r} – {v!r}, were merged, and the lightest was kept."
        seen.add((u, v))
    return None


def unweighed(G: Graph, weight: Weight, edges: list[Edge]) -> str | None:
    missing = [(u, v) for u, v, w in edges if w is None]
    if weight is None or not missing:
        return None
    if len(missing) < len(edges):
        return "The edge {!r} – {!r} has no {!r} and was given 1.".format(*missing[0], weight)
    for _, _, data in G.edges(data=True):
        for key, value in data.items():
            if isinstance(value, Number) and not isinstance(value, bool):
                return f"No edge has a {weight!r}, so each counts 1. Did you mean weight={key!r}?"
    return None if weight == "weight" else f"No edge has a {weight!r}, so each counts 1."
