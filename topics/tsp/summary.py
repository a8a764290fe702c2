"""The salesman's result: the tour, the sets reached, and Theorem 1.1."""

from ...algorithms.tsp import TourResult
from ...algorithms.tsp.full import table_size
from ...graphs.frozen import FrozenGraph
from ..base.runs import Outcome
from ..scene import result
from ..scene.cards import Note
from ..scene.costs import Costs
from ..scene.frames import Scene
from ..scene.result import Share
from ..scene.text import isolated, sup
from .few_sets import CREDIT

THEOREM = Note(
    paragraphs=[
        "**Theorem 1.1.** For every d ≥ 1 there is an ε_{d} > 0 such that a cheapest tour in a "
        "graph of average degree at most d can be found in O*(2^{(1 − ε_{d})n}) time and "
        "exponential space.",
        f"{CREDIT} The paper's part is the analysis for bounded average degree.",
        "The proof's ε is tiny, so the theorem says nothing at this n. The saving here is "
        "measured. The Proof page has the argument.",
    ]
)


def summary(
    graph: FrozenGraph, paper: Outcome[TourResult], quickest: Outcome[TourResult], *, closed: bool
) -> Scene:
    n, kind, best = graph.g.n, "tour" if closed else "path", paper.value or quickest.value
    answer = Note(result.no_answer(paper, quickest))
    if best and best.tour and best.exact_cost is not None:
        order = [*best.tour, best.tour[0]] if closed else best.tour
        answer = Note(
            f"The cheapest {kind} costs {Costs.of(graph.g)(best.exact_cost * graph.g.scale)}"
        )
        answer.line = " → ".join(map(isolated, order))
    elif best:
        answer = Note(f"There is no {kind}")
    shares = [
        Share("Sets X that hold the start", paper.sets, 2 ** (n - 1)),
        Share("Table entries t[X][v]", paper.states, table_size(n)),
    ]
    answer.table = result.shares_table(paper, shares)
    answer.paragraphs = result.unfinished(paper, quickest)
    series = [result.reached(paper)]
    if best and best.caveat:
        answer.paragraphs.append(best.caveat)
    # No other method beyond the paper has layers of the same sets.
    if (other := quickest.value) and other.method == "bounded" and other.states > 1:
        series.append(result.measured("beyond the paper: bounded", other.layers, result.BEYOND))
    say = (
        f"{answer.heading}. Half of the 2{sup(n)} subsets lack the start, so no graph reaches "
        "them. That half is no gain from sparsity, and is left out of every comparison."
    )
    chart = result.against_binomials(n - 1, 1, "all that hold the start", series)
    return result.result_scene(say, answer, THEOREM, chart)
