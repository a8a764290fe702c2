"""The start page's picture: the sets that paths reach, in one graph."""

from functools import lru_cache

from ...algorithms.bitsets import bitset
from ...algorithms.run import Run
from ...algorithms.tsp import trimmed
from ...graphs.frozen import FrozenGraph
from ..scene.frames import Frame, Scene
from ..scene.panels import GraphPanel
from ..scene.subset_map import SubsetMap
from .few_sets import some_path


@lru_cache(maxsize=2)
def reached_sets(graph: FrozenGraph) -> Scene:
    G = GraphPanel(graph)
    lit = SubsetMap(range(1, graph.g.n), "sets with the start are reached", fixed=1)
    path = some_path(graph.g, 0, downwards=True)
    example = bitset(path)
    for X in trimmed.table(graph.g, 0, Run()):
        lit.light(0, X, X)
    lit.light(1, example, example)  # the map rings the set of the last frame
    frames = [Frame(""), Frame("", {"now": G.walk(path)})]
    scene = Scene("", [G], frames, tags={G.v(0): "start"}, map=lit)
    scene.legend = {"now": "one cell's set"}
    return scene
