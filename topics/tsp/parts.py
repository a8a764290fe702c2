"""From a graph to the salesman's player: the runs, and a scene for each."""

from ...algorithms.tsp import end_indices
from ...graphs.frozen import FrozenGraph
from ..base.runs import Runner
from ..base.settings import Settings
from ..scene.frames import Scene
from .ends import chosen_ends
from .few_sets import few_sets
from .held_karp import table_scene
from .runs import TourRuns
from .summary import summary
from .thinning import thinning_scenes


def scenes(graph: FrozenGraph, settings: Settings, runner: Runner) -> list[Scene]:
    ends = chosen_ends(graph, settings)
    start, _ = end_indices(graph.g, ends)
    runs = TourRuns(graph, ends, runner)
    thinning = thinning_scenes(runs)  # beyond the paper, and only for a dense or large graph
    title = "Held–Karp on the whole graph" if thinning else "Held–Karp over reachable states"
    return [
        table_scene(runs, graph, runs.paper, title, key="held-karp"),
        *thinning,
        *few_sets(graph, start, runs.paper.value),
        summary(graph, runs.paper, runs.quickest, closed=ends is None),
    ]
