"""The app's own JSON: parallel lists, with edges by vertex index.

>>> import networkx as nx
>>> saved = to_dict(nx.Graph([("a", "b", {"weight": 2.5}), ("b", "c")]))
>>> saved["vertices"], saved["from"], saved["to"], saved["weights"]
(['a', 'b', 'c'], [0, 1], [1, 2], [2.5, 1])
>>> from_dict(saved).edges["a", "b"]
{'weight': 2.5}
"""

from typing import Any

from ..errors import InputError
from ..model import Graph, exact
from .draft import SURROGATE, Draft
from .limits import MAX_NAME, check_order
from .values import Number, Point, point, quote

FORMAT = "below2n"
VERSION = 1


def to_dict(G: Graph) -> dict[str, Any]:
    """G as plain data. "weights" is left out if all are 1, "x" and "y" if a vertex has no place."""
    index = {name: v for v, name in enumerate(G)}
    edges = list(G.edges(data="weight", default=1))
    saved: dict[str, Any] = {
        "format": FORMAT,
        "version": VERSION,
        "name": str(G.graph.get("name", "")),
        "vertices": [str(name) for name in G],
        "from": [index[u] for u, _, _ in edges],
        "to": [index[v] for _, v, _ in edges],
    }
    if any(w != 1 for _, _, w in edges):
        saved["weights"] = [plain_number(w) for _, _, w in edges]
    if places := positions(G):
        saved["x"], saved["y"] = map(list, zip(*places, strict=True))
    return saved


def from_dict(saved: object) -> Graph:
    """The graph that `to_dict` saved. Anything else is an InputError."""
    return draft_of(saved).graph()


def draft_of(saved: object) -> Draft:
    if not isinstance(saved, dict) or saved.get("format") != FORMAT:
        raise InputError("This is not a graph saved by Below 2ⁿ.")
    check_version(saved.get("version"))
    title = saved.get("name", "")
    if not isinstance(title, str) or SURROGATE.search(title):
        raise InputError("The name of the saved graph must be text.")
    draft = Draft(title[:MAX_NAME])
    names = field(saved, "vertices")
    check_order(len(names))
    if not all(isinstance(name, str) for name in names):
        raise InputError("The names in “vertices” must be text.")
    draft.declare(names)
    tails = field(saved, "from")
    heads = field(saved, "to", len(tails))
    for v in tails + heads:
        if type(v) is not int or not 0 <= v < len(names):
            raise InputError(f"An edge ends at {quote(v)}, which is not the index of a vertex.")
    weights = field(saved, "weights", len(tails)) if "weights" in saved else [None] * len(tails)
    for u, v, w in zip(tails, heads, weights, strict=True):
        draft.edge(u, v, w)
    if "x" in saved or "y" in saved:
        xs, ys = field(saved, "x", len(names)), field(saved, "y", len(names))
        draft.positions = dict(enumerate(map(point, xs, ys)))
    return draft


def check_version(version: object) -> None:
    if type(version) is not int or version < 1:
        raise InputError("The saved graph has no valid format version.")
    if version > VERSION:
        raise InputError(
            f"The graph was saved in format version {version}, and this release reads up to "
            f"version {VERSION}. Open it with a newer release of Below 2ⁿ."
        )


def field(saved: dict[str, Any], key: str, length: int | None = None) -> list[Any]:
    values = saved.get(key)
    if not isinstance(values, list):
        raise InputError(f"The saved graph has no list “{key}”.")
    if length is not None and len(values) != length:
        raise InputError(f"The list “{key}” has {len(values)} entries where {length} are needed.")
    return values


def plain_number(weight: object) -> Number:
    if type(weight) is int or (type(weight) is float and not weight.is_integer()):
        return weight
    value = exact(weight)
    return int(value) if value.denominator == 1 else float(value)


def positions(G: Graph) -> list[Point]:
    """The place of every vertex, or nothing if one lacks it."""
    places = [point(*G.nodes[v]["pos"]) for v in G if G.nodes[v].get("pos") is not None]
    return places if len(places) == len(G) else []
