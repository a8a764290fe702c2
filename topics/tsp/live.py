"""Beside the editor: the subset map, with what the last edit gained and lost."""

from math import inf

from ...algorithms.run import Layer
from ...algorithms.tsp import trimmed
from ...graphs.frozen import FrozenGraph
from ..base.reach import Reach
from ..base.settings import Settings
from ..base.topic import LiveView
from ..scene.frames import Frame, Scene
from ..scene.subset_map import SubsetMap
from ..scene.text import percent, several


def picture(graph: FrozenGraph, settings: Settings, reach: Reach) -> Scene:
    if not reach.complete:
        say = (
            "This graph is too large for a quick answer: paths reach too many sets. You can go on "
            "drawing, and the page “Travelling salesman” allows a much longer run."
        )
        return Scene("", [], [Frame(say)])
    others = [v for v in range(graph.g.n) if v != reach.start]
    lit = SubsetMap(others, "sets with the start", fixed=1)
    if reach.sets is None:
        for size, sets in reach.by_size.items():
            lit.light_layer(0, Layer(size, sets, sets))
    for X in sorted(reach.sets or ()):
        lit.light(0, X, X)
    if change := reach.change:
        lit.mark_change(change.gained, change.lost, change.by_size)
    return Scene("", [], [Frame(sentence(reach))], map=lit)


def sentence(reach: Reach) -> str:
    change = reach.change
    if change is None:
        share = percent(reach.by_size.total(), 2 ** (reach.g.n - 1))
        return (
            f"Blue: the {share} of the sets with the start that some path from it visits exactly. "
            "Edit the graph to see them change."
        )
    effects = []
    if change.gains:
        effects.append(f"gained {several(change.gains, 'set')} (+)")
    if change.losses:
        effects.append(f"lost {several(change.losses, 'set')} ({'×' if change.lost else '−'})")
    if not effects:
        return "After the last edit, paths reach as many sets as before."
    say = f"The last edit {' and '.join(effects)}."
    if change.lost and len(change.lost) < change.losses:
        say += " Those that held a deleted vertex have no cell now."
    return say


VIEW = LiveView("Sets", picture, max_vertices=inf, max_edges=inf, fill=trimmed.table)
