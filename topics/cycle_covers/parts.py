"""From a graph to the player of section 5.2: the runs, and a scene for each."""

from functools import partial

from ...algorithms import forecast
from ...algorithms.matchings import CountResult, run_count
from ...algorithms.matchings.cover_dp import table_size
from ...graphs.frozen import FrozenGraph
from ..base.runs import Outcome, Runner
from ..base.settings import Settings
from ..matchings import counting, pairing
from ..scene import result
from ..scene.cards import Look, Note
from ..scene.frames import Scene
from ..scene.panels import Panel
from ..scene.result import Share
from ..scene.text import sub
from ..scene.tracing import trace
from .contraction import bijection, construction
from .panels import side_by_side
from .saving import saving
from .tables import CoverScene

THEOREM = Note(
    paragraphs=[
        "**Theorem 1.2.** The perfect matchings of a graph of average degree at most d can be "
        "counted in O*(2^{(1 − ε_{2d})n/2}) time and exponential space. That is the salesman's ε "
        "for degree 2d, which is the average degree of G′. The pairing must leave G′ few loops, "
        "which can always be arranged."
    ]
)


def scenes(own: FrozenGraph, settings: Settings, runner: Runner) -> list[Scene]:
    graph = pairing.reordered(own, settings)
    quickest = counting.quickest_count(own, runner)
    paper = cover_dp(graph, runner, counting.label_after(quickest))
    unshuffled = None if graph is own else cover_dp(own, runner, "Running the graph's own pairing")
    events = trace(partial(run_count, graph.g, "cover-dp"), paper, graph.g.n)
    tables = CoverScene(graph)
    return [
        construction(graph),
        bijection(graph, counting.known_count(paper, quickest)),
        counting.concluded(tables.build(paper, events), paper, quickest),
        saving(graph, paper, tables.specimen()),
        summary(graph.g.n // 2, paper, quickest, unshuffled),
    ]


def cover_dp(graph: FrozenGraph, runner: Runner, label: str) -> Outcome[CountResult]:
    hopeless = forecast.too_many_covers(graph.g, runner.budget)
    work = partial(run_count, graph.g, "cover-dp")
    return runner.unless(hopeless).run(("cover-dp", graph.run_key), label, work)


def summary(
    k: int,
    paper: Outcome[CountResult],
    quickest: Outcome[CountResult],
    unshuffled: Outcome[CountResult] | None,
) -> Scene:
    """`unshuffled` is the run with the graph's own pairing, if the user has chosen another."""
    shares = [
        Share("Sets X of pairs", paper.sets, 2**k),
        Share("Non-zero entries of t and t₂", paper.states, table_size(k)),
    ]
    answer = counting.answer_note(paper, quickest, shares)
    series = [result.reached(paper), *counting.beyond(quickest)]
    if unshuffled and unshuffled.value:
        answer.paragraphs.append(
            f"The graph's own pairing reaches {unshuffled.sets:,} sets and {unshuffled.states:,} "
            f"entries, and counts {unshuffled.value.count}."
        )
        look = Look("amber", "dash", "x")
        series.append(result.measured("with the graph's own pairing", unshuffled.layers, look))
    say = (
        f"{counting.answer_sentence(paper, quickest)} Sets and entries are out of what the "
        f"complete graph K{sub(2 * k)} reaches, so a share below 100% is due to missing edges."
    )
    chart = result.against_binomials(k, 0, "all sets of pairs", series)
    return result.result_scene(say, answer, THEOREM, chart)


def figures(graph: FrozenGraph, settings: Settings) -> list[Panel]:
    return list(side_by_side(pairing.reordered(graph, settings)))
