"""Beside a challenge's editor: G″ for the graph as it is being drawn."""

from ...graphs.frozen import FrozenGraph
from ..base.reach import Reach
from ..base.settings import Settings
from ..base.topic import LiveView
from ..scene.frames import Frame, Scene
from .arcs import ArcPanel


def picture(graph: FrozenGraph, settings: Settings, reach: Reach) -> Scene:
    say = "Each edge gives two arcs, and an arc has the label of the pair that it leaves."
    return Scene("", [ArcPanel(graph)], [Frame(say)])


VIEW = LiveView("G″", picture, challenges_only=True)
