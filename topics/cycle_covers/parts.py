"""From a graph to the player of section 5.2: the runs, and a scene for each."""

from functools import partial

from ...algorithms import forecast
from ...algorithms.matchings import CountResult, run_count
from ...algorithms.matchings.cover_dp import table_size
from ...algorithms.matchings.pairing import loops
from ...graphs.frozen import FrozenGraph
from ..base.runs import Outcome, Runner
from ..base.settings import Settings
from ..matchings import counting, pairing
from ..scene import result
from ..scene.cards import Look, Note
from ..scene.frames import Scene
from ..scene.panels import Panel
from ..scene.result import Share
from ..scene.text import several, sub
from ..scene.tracing import trace
from ..scene.written import written_proof
from .contraction import bijection, construction
from .panels import side_by_side
from .saving import saving
from .tables import CoverScene

THEOREM = Note(
    paragraphs=[
        "**Theorem 1.2.** The perfect matchings of a graph of average degree at most d can be "
        "counted in O*(2^{(1 − ε_{2d})n/2}) time and exponential space. That is the salesman's ε "
        "for degree 2d, which is the average degree of G′. The pairing must leave G′ at most d "
        "loops, which can always be arranged."
    ]
)
SIDE_STATES = 2_000_000  # for the run in the given order, which is only for comparison


def scenes(own: FrozenGraph, settings: Settings, runner: Runner) -> list[Scene]:
    graph = pairing.reordered(own, settings, repair=True)
    quickest = counting.quickest_count(own, runner)
    hopeless = forecast.too_many_covers(graph.g, runner.budget)
    work = partial(run_count, graph.g, "cover-dp")
    key = "cover-dp", graph.run_key
    paper = runner.unless(hopeless).run(key, counting.label_after(quickest), work)
    in_order = run_in_order(own, runner) if graph is not own and paper.value else None
    tables = CoverScene(graph)
    parts = [
        construction(graph),
        bijection(graph, counting.known_count(paper, quickest)),
        counting.concluded(tables.build(paper, trace(work, paper, graph.g.n)), paper, quickest),
        saving(graph, paper, tables.specimen()),
        summary(graph.g.n // 2, paper, quickest, in_order),
    ]
    if pairing.is_repaired(own, settings):
        for part in parts:
            part.note = f"{repair_note(own)} {part.note}".strip()
    return [*parts, written_proof(__file__, parts)]


def repair_note(own: FrozenGraph) -> str:
    return (
        f"In the given order G′ would have {several(len(loops(own.g)), 'loop')}, more than "
        "Theorem 1.2 allows, so the pairs were changed to avoid loops."
    )


def run_in_order(own: FrozenGraph, runner: Runner) -> Outcome[CountResult] | None:
    if 2 ** len(loops(own.g)) > SIDE_STATES:  # the loops alone reach that many sets
        return None
    work = partial(run_count, own.g, "cover-dp")
    budget = runner.at_most(seconds=result.SIDE_SECONDS, states=SIDE_STATES)
    return runner.run(("cover-dp", own.run_key), "Running the given order", work, budget)


def summary(
    k: int,
    paper: Outcome[CountResult],
    quickest: Outcome[CountResult],
    in_order: Outcome[CountResult] | None,
) -> Scene:
    """`in_order` is the run with the pairs in the given order, if others are on show."""
    shares = [
        Share("Sets X of pairs", paper.sets, 2**k),
        Share("Non-zero entries of t and t₂", paper.states, table_size(k)),
    ]
    answer = counting.answer_note(paper, quickest, shares)
    series = [result.reached(paper)]
    if in_order and in_order.value:
        answer.paragraphs.append(
            f"The pairs in the given order reach {in_order.sets:,} sets and {in_order.states:,} "
            f"entries, and also count {in_order.value.count}."
        )
        look = Look("amber", "dash", "x")
        series.append(result.measured("in the given order", in_order.layers, look))
    say = (
        f"{counting.answer_sentence(paper, quickest)} Sets and entries are out of what the "
        f"complete graph K{sub(2 * k)} reaches, so a share below 100% is due to missing edges."
    )
    chart = result.against_binomials(k, 0, "all sets of pairs", series)
    return result.result_scene(say, answer, THEOREM, chart)


def figures(graph: FrozenGraph, settings: Settings) -> list[Panel]:
    return list(side_by_side(pairing.reordered(graph, settings, repair=True)))
