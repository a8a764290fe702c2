"""Converts a caller's networkx graph for the algorithms, and warns of what is lost or ignored."""

import logging
import math
from collections.abc import Callable, Hashable, Iterator
from numbers import Number, Rational, Real
from typing import Any

from .errors import InputError
from .formats.values import NUMBER, WEIGHT_WORDS
from .model import Graph, Indexed, exact, require_graph

Weight = str | Callable[[Any, Any, dict[str, Any]], Any] | None
Edge = tuple[Hashable, Hashable, Any]

NO_ROAD = "If that stands for no connection, remove the edge."


def taken_in(G: Graph, weight: Weight) -> Indexed:
    """G as a simple undirected graph. `weight` is an attribute, a function of an edge, or None.

    >>> import networkx as nx
    >>> G = nx.Graph([("a", "b", {"length": 2.5})])
    >>> taken_in(G, "length").adj, taken_in(G, None).adj
    (({1: 5}, {0: 5}), ({1: 1}, {0: 1}))
    """
    require_graph(G)
    edges = [(u, v, w) for u, v, w in weighed(G, weight) if u != v]
    try:
        g = Indexed.from_edges(G, edges)
    except InputError:
        explain_bad_weight(edges)
        raise
    of_weights = infinite(G) if weight is None else unweighed(G, weight, edges)
    for warning in (one_way(G, edges), parallel(G, edges), of_weights):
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
            continue
        try:
            w = weight(u, v, data)
        except (LookupError, TypeError, AttributeError) as error:
            if not G.is_multigraph():
                raise
            raise InputError(
                f"The weight function raised {error!r} on the edge {u!r} – {v!r}. It gets the "
                "attributes of one parallel edge at a time, whereas networkx passes a dict of them."
            ) from error
        if w is not None:
            yield u, v, w


def explain_bad_weight(edges: list[Edge]) -> None:
    for u, v, w in edges:
        try:
            exact(1 if w is None else w)
        except InputError as error:
            advice = "Convert it with a function, as in weight=lambda u, v, data: …"
            advice = NO_ROAD if is_infinite(w) else advice
            raise InputError(f"The edge {u!r} – {v!r} cannot be used. {error} {advice}") from None


def is_infinite(w: object) -> bool:
    """∞ or NaN, which matrices often hold for a missing edge."""
    return isinstance(w, Real) and not isinstance(w, Rational) and not math.isfinite(w)


def infinite(G: Graph) -> str | None:
    for u, v, data in G.edges(data=True):
        if u != v and is_infinite(w := data.get("weight")):
            return f"The edge {u!r} – {v!r} weighs {w}, but counts like any other. {NO_ROAD}"
    return None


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
    if not missing:
        return None
    if len(missing) < len(edges):
        return "The edge {!r} – {!r} has no {!r} and was given 1.".format(*missing[0], weight)
    warning = f"No edge has a {weight!r}, so each counts 1."
    if meant := likely_weight(G):
        return f"{warning} Did you mean weight={meant}?"
    return None if weight == "weight" else warning


def likely_weight(G: Graph) -> str | None:
    """The argument for the likeliest attribute: one named like a weight, or else one of floats."""
    numeric = {
        key: value
        for _, _, data in G.edges(data=True)
        for key, value in data.items()
        if (isinstance(value, Number) and not isinstance(value, bool))
        or (isinstance(value, str) and NUMBER.fullmatch(value.strip()))
    }
    if not numeric:
        return None
    key = max(
        numeric, key=lambda k: (str(k).lower() in WEIGHT_WORDS, isinstance(numeric[k], float))
    )
    return (
        f"lambda u, v, data: float(data[{key!r}])" if isinstance(numeric[key], str) else repr(key)
    )
