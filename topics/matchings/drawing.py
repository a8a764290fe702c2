"""Perfect matchings on the stage."""

from collections.abc import Hashable, Sequence

import networkx as nx

from ...algorithms.structure.covers import Label
from ...graphs.frozen import FrozenGraph
from ...graphs.model import Indexed
from ..scene.frames import Frame
from ..scene.panels import Panel

ODD = "An odd number of vertices cannot be paired up, so there is nothing to list."


def has_matchings(count: int) -> str:
    """Without separators, so that the number can be copied and looked up."""
    return f"{count} perfect matching{'' if count == 1 else 's'}"


def some_matching(g: Indexed) -> list[Label]:
    """One perfect matching, to draw; none where there is none, or finding it would take long."""
    edges = list(g.edges())
    if len(edges) > 2000:
        return []
    matching = nx.max_weight_matching(nx.Graph(edges), maxcardinality=True)
    return sorted((min(e), max(e)) for e in matching) if 2 * len(matching) == g.n else []


def mates(matching: list[Label]) -> dict[int, int]:
    return dict(matching) | {y: x for x, y in matching}


def touched(panel: Panel, labels: list[Label]) -> list[str]:
    """Some edges, and their ends."""
    return panel.es(labels) + panel.vs(x for label in labels for x in label)


def answer(count: int, working: str, line: int) -> Frame:
    return Frame(f"{working}G has {has_matchings(count)}.", layer="answer", line=line)


def numbered(graph: FrozenGraph, edges: Sequence[tuple[Hashable, Hashable]]) -> list[Label]:
    return [(graph.g.index(u), graph.g.index(v)) for u, v in edges]
