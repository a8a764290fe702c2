"""What a link means: whose graph it holds, and which settings. linkformat.py has its form."""

from typing import Any, NamedTuple

from ..graphs import linkformat
from ..graphs.frozen import FrozenGraph

PAGES = "pages"  # the name of the graph that follows the user from page to page

# Settings that say whose graph a link holds.
DRAWN_FOR = "drawn for"  # the lesson whose challenge alone it belongs to
ALSO_DRAWN_FOR = "graph.challenge"  # in older links, it belongs to the other pages too


class Opened(NamedTuple):
    graphs: dict[str, FrozenGraph]  # by the name of the user's graph that each replaces
    settings: dict[str, Any]


def of_challenge(lesson: str) -> str:
    """The name of the graph that is drawn for a lesson's challenge."""
    return f"challenge {lesson}"


def opened(text: str) -> Opened:
    G, values = linkformat.decode(text)
    alone, also = values.pop(DRAWN_FOR, None), values.pop(ALSO_DRAWN_FOR, None)
    graphs = {}
    if G is not None and (alone or also):
        graphs[of_challenge(str(alone or also))] = FrozenGraph(G)
    if G is not None and not alone:
        graphs[PAGES] = FrozenGraph(G)
    return Opened(graphs, values)
