"""Beside a challenge's editor: the hubs, and the most disjoint neighbourhoods without them."""

from ...algorithms.run import BudgetExceeded
from ...algorithms.structure.disjoint import most_disjoint, neighbours
from ...graphs.frozen import FrozenGraph
from ..base.reach import Reach, quick_run
from ..base.settings import Settings
from ..base.topic import LiveView
from ..scene.frames import Frame, Scene
from ..scene.panels import GraphPanel
from ..scene.text import several
from .measures import hubs
from .neighbourhoods import set_aside, stars


def picture(graph: FrozenGraph, settings: Settings, reach: Reach) -> Scene:
    G, Y = GraphPanel(graph), hubs(graph)
    H = neighbours(graph.g, without=Y)
    try:
        A = most_disjoint(H, quick_run())
    except BudgetExceeded:
        return Scene("", [G], [Frame("This graph is too large for a quick answer.")])
    where = f"Without its {several(len(Y), 'hub')}, the graph" if Y else "The graph has no hub, and"
    say = f"{where} has room for {several(len(A), 'disjoint neighbourhood')}."
    marks = stars(G, H, A)
    marks |= {"now": G.vs(Y), "faded": set_aside(G, Y)}
    scene = Scene("", [G], [Frame(say, marks)])
    scene.legend = {"now": "hubs", "special": "centres", "near": "their neighbours"}
    return scene


VIEW = LiveView("Neighbourhoods", picture, max_vertices=30, challenges_only=True)
