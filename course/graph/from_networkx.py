"""A networkx graph from someone's own code, made into one that the topics can draw."""

import math
from collections.abc import Hashable, Iterable
from fractions import Fraction
from typing import Any

import networkx as nx

from ...graphs.errors import LimitError
from ...graphs.frozen import FrozenGraph
from ...graphs.layout import Point
from ...graphs.model import MAX_VERTICES, Graph
from ...graphs.networkx_input import Weight, taken_in


def adopted(G: Graph, weight: Weight) -> FrozenGraph:
    """G as the library reads it, with names for vertices and its own drawing if it has one."""
    g = taken_in(G, weight)
    if g.n > MAX_VERTICES:
        raise LimitError(f"The graph has {g.n:,} vertices, and at most {MAX_VERTICES} are drawn.")
    names = distinct_names(g.names)
    H: Graph = nx.Graph(name=str(G.name))
    H.add_nodes_from(names)
    for u, v in g.edges():
        H.add_edge(names[u], names[v], weight=Fraction(g.adj[u][v], g.scale))
    points = [as_point(G.nodes[v].get("pos", v)) for v in g.names]  # a grid's vertices are points
    if None not in points:
        nx.set_node_attributes(H, dict(zip(names, points, strict=True)), "pos")
    return FrozenGraph(H)


def distinct_names(vertices: Iterable[Hashable]) -> list[str]:
    """
    >>> distinct_names([1, "1", (0, 1), object()])
    ['1', '1′', '(0, 1)', 'object 4']
    """
    names: dict[str, None] = {}
    for number, vertex in enumerate(vertices, start=1):
        name = name_of(vertex, number)
        while name in names:
            name += "′"
        names[name] = None
    return list(names)


def name_of(vertex: Hashable, number: int) -> str:
    """Its own `__str__`, its `name` or `label`, its own `__repr__`, or its class and number."""
    kind: Any = type(vertex)
    if kind.__str__ is object.__str__:
        for attribute in ("name", "label"):
            if isinstance(name := getattr(vertex, attribute, None), str) and name:
                return name
        if kind.__repr__ is object.__repr__:
            return f"{kind.__name__} {number}"
    return str(vertex)


def as_point(value: Any) -> Point | None:
    if isinstance(value, str | bytes):
        return None
    try:
        x, y = map(float, value)
    except (TypeError, ValueError, OverflowError):
        return None
    return (x, y) if math.isfinite(x) and math.isfinite(y) else None
