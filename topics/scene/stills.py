"""Scenes of one frame, which a host shows without controls."""

from collections.abc import Sequence

from ...graphs.frozen import FrozenGraph
from .cards import Note
from .frames import Frame, Marks, Scene
from .packing import StillData, digest, pack
from .panels import GraphPanel


def still_data(scene: Scene, height: int) -> StillData:
    scenes = pack([scene])
    return StillData(scenes, digest(scenes), height)


def notes_alone(*cards: Note) -> Scene:
    scene = Scene("", [])
    scene.frames.append(Frame("", cards=scene.keep(*cards)))
    return scene


def blaming(graph: FrozenGraph, cycle: Sequence[int], say: str = "") -> Scene:
    """A graph that does not suit a topic, with the cycle that is to blame if there is one."""
    G = GraphPanel(graph)
    marks: Marks = {"bad": G.walk([*cycle, cycle[0]])} if cycle else {}
    return Scene("", [G], [Frame(say, marks)])
