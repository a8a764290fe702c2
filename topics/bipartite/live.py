"""Beside the editor: B₀, A₀ and the subset map with its cut, for the graph as it is being drawn."""

from fractions import Fraction

from ...algorithms.matchings import bipartite_dp
from ...algorithms.matchings.bipartite_dp import Plan
from ...algorithms.matchings.sides import sides
from ...algorithms.run import BudgetExceeded
from ...graphs.frozen import FrozenGraph
from ..base.reach import Reach, quick_run
from ..base.settings import Settings
from ..base.topic import LiveView
from ..scene.frames import Frame, Scene
from ..scene.text import several, total
from .cut import light_all, map_with_cut
from .parts import chosen_alpha
from .table import plan_picture, sided_panel


def picture(graph: FrozenGraph, settings: Settings, reach: Reach) -> Scene:
    alpha = chosen_alpha(settings)
    if plan := bipartite_dp.prepare(graph.g, quick_run(), alpha):
        return planned(graph, plan, alpha)
    A, B = sides(graph.g)
    why = "Some vertex is left without a partner"
    if len(A) != len(B):
        why = f"The sides have {len(A)} and {len(B)} vertices"
    say = f"{why}, so there is no perfect matching, and no B₀ is chosen."
    return Scene("", [sided_panel(graph)], [Frame(say)])


def planned(graph: FrozenGraph, plan: Plan, alpha: Fraction) -> Scene:
    scene, subsets, run = plan_picture(graph, plan, alpha), map_with_cut(plan, alpha), quick_run()
    if not plan.A:
        return scene
    (frame,) = scene.frames
    frame.say = f"B₀ has {several(len(plan.B0), 'square')}. " if plan.B0 else "B₀ needs k ≥ αd. "
    run.trace = subsets.drawn
    try:
        bipartite_dp.fill(graph.g, plan.A, plan.B, run)
    except BudgetExceeded:
        frame.say += "The table is too large for a quick answer."
        return scene
    frame.say += f"The table reaches {run.sets:,} of the {total(2 ** len(plan.B))} subsets of B."
    scene.map = light_all(subsets, run.events, run.layers)
    return scene


VIEW = LiveView(
    "B₀ and A₀",
    picture,
    fill=lambda g, start, run: bipartite_dp.count(g, run),
    side=lambda g: sides(g)[0],
)
