"""Beside the editor: B₀ and A₀ for the graph as it is being drawn."""

from ...algorithms.matchings.bipartite_dp import prepare
from ...algorithms.matchings.sides import sides
from ...algorithms.run import Budget, Run
from ...graphs.frozen import FrozenGraph
from ..base.reach import Reach
from ..base.settings import Settings
from ..base.topic import LiveView
from ..scene.frames import Frame, Scene
from .parts import chosen_alpha
from .table import plan_picture, sided_panel


def picture(graph: FrozenGraph, settings: Settings, reach: Reach) -> Scene:
    alpha = chosen_alpha(settings)
    if plan := prepare(graph.g, Run(Budget(seconds=None)), alpha):
        return plan_picture(graph, plan, alpha)
    A, B = sides(graph.g)
    why = "Some vertex is left without a partner"
    if len(A) != len(B):
        why = f"The sides have {len(A)} and {len(B)} vertices"
    say = f"{why}, so there is no perfect matching, and no B₀ is chosen."
    return Scene("", [sided_panel(graph)], [Frame(say)])


VIEW = LiveView("B₀ and A₀", picture)
