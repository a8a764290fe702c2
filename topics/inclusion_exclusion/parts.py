"""From a graph to the player of section 5.1: the runs, and a scene for each."""

from functools import partial

from ...algorithms import forecast
from ...algorithms.matchings import CountResult, run_count
from ...graphs.frozen import FrozenGraph
from ..base.runs import Outcome, Runner
from ..base.settings import Settings
from ..matchings import counting, pairing
from ..scene.cards import Note
from ..scene.frames import Scene
from ..scene.panels import Panel
from ..scene.result import Share, result_scene
from ..scene.tracing import trace
from ..scene.written import written_proof
from .arcs import construction
from .cancelling import Cancelling
from .signed_sum import SumScene

THEOREM = Note(
    paragraphs=[
        "**Theorem 5.1.** Perfect matchings can be counted in O*(2^{n/2}) time and polynomial "
        "space.",
        "**One correction.** The paper's formula counts each cycle in both directions. Here a "
        "walk counts only when its lowest vertex has an even position, which picks one of the "
        "two. The Verify page shows the printed formula fail.",
    ]
)


def scenes(own: FrozenGraph, settings: Settings, runner: Runner) -> list[Scene]:
    graph = pairing.reordered(own, settings)
    quickest = counting.quickest_count(own, runner)
    work = partial(run_count, graph.g, "inclusion-exclusion")
    hopeless = forecast.too_many_terms(graph.g, runner.budget)
    key = "inclusion-exclusion", graph.run_key
    paper = runner.unless(hopeless).run(key, counting.label_after(quickest), work)
    summing = SumScene(graph).build(paper, trace(work, paper, graph.g.n))
    parts = [
        construction(graph),
        Cancelling(graph).build(),
        counting.concluded(summing, paper, quickest),
        summary(graph, paper, quickest),
    ]
    return [*parts, written_proof(__file__, parts)]


def summary(
    graph: FrozenGraph, paper: Outcome[CountResult], quickest: Outcome[CountResult]
) -> Scene:
    share = Share("Sets I of labels", paper.sets, 2 ** (graph.g.n // 2))
    say = (
        f"{counting.answer_sentence(paper, quickest)} The sum visits every set I, sparse graph or "
        "not, but only one is in memory at a time."
    )
    return result_scene(say, counting.answer_note(paper, quickest, [share]), THEOREM)


def figures(graph: FrozenGraph, settings: Settings) -> list[Panel]:
    return construction(pairing.reordered(graph, settings)).panels
