"""The parts of the proof, in the order of the argument."""

from collections.abc import Callable

from ...graphs.frozen import FrozenGraph
from ..base.runs import Runner
from ..base.settings import Settings
from ..base.topic import SceneMaker
from ..scene.frames import Frame, Scene
from ..scene.panels import GraphPanel
from ..scene.written import written_proof
from . import count, degree_two, greedy, neighbourhoods, tails, theorem
from .instance import Instance

Part = Callable[[Instance], Scene]

PARTS: list[Part] = [
    neighbourhoods.idea,
    greedy.both_passes,
    tails.few_hubs,
    degree_two.definition,
    count.the_count,
    theorem.the_theorem,
]


def showing(*parts: Part) -> SceneMaker:
    def scenes(graph: FrozenGraph, settings: Settings, runner: Runner) -> list[Scene]:
        if not any(graph.g.adj):
            return [without_edges(graph)]
        instance = Instance(graph, settings, runner)
        return [part(instance) for part in parts]

    return scenes


def scenes(graph: FrozenGraph, settings: Settings, runner: Runner) -> list[Scene]:
    parts = showing(*PARTS)(graph, settings, runner)
    return [*parts, written_proof(__file__, parts)]


def without_edges(graph: FrozenGraph) -> Scene:
    say = (
        "This graph has no edges. No path leaves its first vertex and deg2sets holds only ∅, so "
        "there is nothing for the proof to save."
    )
    return Scene("No edges", [GraphPanel(graph)], [Frame(say)])


def each_pass(graph: FrozenGraph, settings: Settings, runner: Runner) -> list[Scene]:
    return greedy.passes(graph) if any(graph.g.adj) else [without_edges(graph)]


PICTURES = {  # for lessons, which show one part at a time
    "proof-1": showing(neighbourhoods.idea),
    "proof-2": showing(tails.few_hubs),
    "proof-3": each_pass,
    "proof-4": showing(degree_two.definition),
    "proof-5": showing(count.the_count),
    "proof-6": showing(theorem.the_theorem),
}
