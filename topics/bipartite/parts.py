"""From a graph to the player of section 6: the runs, and a scene for each."""

from fractions import Fraction

from ...algorithms.matchings import CountResult
from ...algorithms.matchings.bipartite_dp import ALPHA, prepare
from ...algorithms.run import Run
from ...graphs.frozen import FrozenGraph
from ...graphs.model import exact_text
from ..base.runs import Outcome, Runner
from ..base.settings import Settings
from ..matchings import counting
from ..scene import result
from ..scene.cards import Note
from ..scene.frames import Scene
from ..scene.panels import Panel
from ..scene.result import Share
from ..scene.written import written_proof
from .curves import OWN_ORDER
from .orders import ALPHAS, Orders, count_sets
from .table import TableScene, sided_panel
from .trade_off import trade_off

THEOREM = Note(
    paragraphs=[
        "**Theorem 1.3.** The perfect matchings of a bipartite graph of average degree at most d "
        "can be counted in O*(2^{(1 − 1/(3.55d))n/2}) time and exponential space. The constant "
        "3.55 serves every d ≥ 2."
    ]
)


def chosen_alpha(settings: Settings) -> Fraction:
    alpha = settings.number("alpha", float(ALPHAS[0]), float(ALPHAS[-1]), float(ALPHA))
    return Fraction(f"{alpha:.2f}")


def scenes(graph: FrozenGraph, settings: Settings, runner: Runner) -> list[Scene]:
    alpha, preparation = chosen_alpha(settings), Run(trace=True)
    plan = prepare(graph.g, preparation, alpha)
    quickest = counting.quickest_count(graph, runner)
    orders = Orders(graph, alpha, plan, runner, counting.label_after(quickest))
    table = TableScene(graph, alpha).build(orders.paper, preparation.events, orders.events(plan))
    parts = [
        counting.concluded(table, orders.paper, quickest),
        trade_off(graph, orders, settings, back=f"Back to the run's {exact_text(alpha)}"),
        summary(orders, quickest),
    ]
    return [*parts, written_proof(__file__, parts)]


def trade_off_alone(graph: FrozenGraph, settings: Settings, runner: Runner) -> list[Scene]:
    alpha = chosen_alpha(settings)
    orders = Orders(graph, alpha, prepare(graph.g, Run(), alpha), runner, "Running with A₀ last")
    return [trade_off(graph, orders, settings, back=f"Back to {exact_text(alpha)}")]


def summary(orders: Orders, quickest: Outcome[CountResult]) -> Scene:
    plan, paper = orders.plan, orders.paper
    say = counting.answer_sentence(paper, quickest)
    if not plan or not plan.A:
        say += " That is settled before the table begins."
        return result.result_scene(say, counting.answer_note(paper, quickest, []), THEOREM)
    k = len(plan.A)
    shares = [Share(f"Sets X ⊆ B, for α = {exact_text(orders.alpha)}", paper.sets, 2**k)]
    series = [result.reached(paper)]
    if plan.B0 and (own := orders.layers(sorted(plan.A))):
        shares.append(Share("Sets X ⊆ B, A in its own order", count_sets(own), 2**k))
        series.append(result.measured("with A in its own order", own, OWN_ORDER))
    if not paper.problem:
        say += f" {orders.compared(plan)}"
    chart = result.against_binomials(k, 0, "all subsets of B", series)
    return result.result_scene(say, counting.answer_note(paper, quickest, shares), THEOREM, chart)


def figures(graph: FrozenGraph, settings: Settings) -> list[Panel]:
    return [sided_panel(graph)]
