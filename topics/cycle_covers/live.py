"""Beside the editor: G′ for the graph as it is being drawn."""

from ...graphs.frozen import FrozenGraph
from ..base.reach import Reach
from ..base.settings import Settings
from ..base.topic import LiveView
from ..matchings import pairing
from ..scene.frames import Frame, Scene
from .panels import side_by_side


def picture(graph: FrozenGraph, settings: Settings, reach: Reach) -> Scene:
    _, contracted = side_by_side(pairing.reordered(graph, settings, repair=True))
    contracted.lit_labels_only = True  # the panel is small, and the halves tell the labels
    say = "Each edge meets the half that it came from. Point at an edge to see its label."
    if pairing.is_repaired(graph, settings):
        say = f"The given order has too many loops, so the pairs were changed. {say}"
    return Scene("", [contracted], [Frame(say)])


VIEW = LiveView("G′", picture)
