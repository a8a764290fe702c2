"""The runs behind the salesman's player."""

from collections.abc import Hashable
from functools import partial
from typing import NamedTuple

import networkx as nx

from ...algorithms import forecast
from ...algorithms.compiled import installed
from ...algorithms.run import Budget, BudgetExceeded, Run
from ...algorithms.tsp import Ends, Thinning, TourResult, end_indices, run_tsp, thin
from ...graphs.frozen import FrozenGraph
from ...graphs.model import Graph, average_degree
from ..base.runs import Outcome, Runner
from ..scene.costs import Costs
from ..scene.result import SIDE_SECONDS, progress_label
from ..scene.text import plain
from ..scene.tracing import TRACE_STEPS, trace
from .traceback import naming, retraced

DENSE = 4.5  # an average degree above which thinning is worth showing
DEGREES = (4, 3, 2.75, 2.5, 2.25)  # at which to pause the thinning
STEPPABLE = 6000  # steps


class Thinned(NamedTuple):
    thinning: Thinning
    # The first stage that is small enough to step through. The last is often the tour alone.
    steppable: list[tuple[int, int]]


class TourRuns:
    """The quickest method's answer, the paper's run, and perhaps a thinning of the graph."""

    def __init__(self, graph: FrozenGraph, ends: Ends | None, runner: Runner) -> None:
        self.graph, self.ends, self.runner = graph, ends, runner
        self.thinning: Outcome[Thinned | None] = Outcome(None)
        self.sparse = graph  # what the thinning leaves
        self.on_sparse: Outcome[TourResult] = Outcome(None)  # the paper's run there

        self.short = runner.at_most(seconds=SIDE_SECONDS)
        work = partial(run_tsp, graph.g, ends, "auto")
        key = "auto tour", graph.run_key, ends
        self.quickest = runner.run(key, "Finding the answer", work, self.short)
        # A dense map opens on its thinning, so that is asked for before the paper's run.
        is_dense = average_degree(graph.G) > DENSE
        if is_dense:
            self.thin()
        self.paper = self.held_karp(graph, "the paper's DP")
        is_too_long = self.paper.problem or self.paper.states > TRACE_STEPS
        if is_too_long and not is_dense and not self.paper.pending:
            self.thin()
        if traced := self.on_sparse.value:
            self.paper = naming(traced.tour, self.paper)
            self.quickest = naming(traced.tour, self.quickest)

    def held_karp(self, graph: FrozenGraph, name: str) -> Outcome[TourResult]:
        known = ""
        if best := self.quickest.value:
            text, cost = Costs.of(graph.g), best.exact_cost
            known = "“none”" if cost is None else plain(text(cost * text.scale))
        start, _ = end_indices(graph.g, self.ends)
        hopeless = forecast.outgrows(forecast.paths(graph.g, start), self.runner.budget)
        key = "trimmed", graph.run_key, self.ends
        work = partial(run_tsp, graph.g, self.ends, "trimmed")
        outcome = self.runner.unless(hopeless).run(key, progress_label(known, name), work)
        if not outcome.value or not outcome.value.tour:
            return outcome

        def traced_back() -> list[Hashable] | None:
            return retraced(graph.g, trace(work, outcome, graph.g.n))

        return naming(self.runner.keep(("tour", graph.run_key), traced_back), outcome)

    def thin(self) -> None:
        if not installed("numpy"):  # the bounds need it, and a browser's Python has none
            return
        self.thinning = Outcome(None, pending=self.quickest.pending)
        if self.quickest.value and self.quickest.value.tour:
            key = "thin", self.graph.run_key, self.ends
            work = partial(thinned_out, self.graph, self.ends)
            self.thinning = self.runner.run(key, "Thinning", work, self.short)
        if thinned := self.thinning.value:
            self.sparse = restricted(self.graph, thinned.steppable)
            self.on_sparse = self.held_karp(self.sparse, "the paper's DP on the thinned graph")


def thinned_out(graph: FrozenGraph, ends: Ends | None, run: Run) -> Thinned | None:
    """None if the bounds remove few edges."""
    thinning = thin(graph.g, ends, run)
    if thinning.upper is None or len(thinning.edges) >= 0.9 * graph.G.size():
        return None
    for degree in DEGREES:
        edges = left_at(degree, graph.g.n, thinning)
        trial = Run(Budget(seconds=None), trace=True, steps=STEPPABLE)
        run.pulse()
        try:
            run_tsp(restricted(graph, edges).g, ends, "trimmed", trial)
        except BudgetExceeded:
            continue
        return Thinned(thinning, edges)
    return Thinned(thinning, thinning.edges)


def left_at(degree: float, n: int, thinning: Thinning) -> list[tuple[int, int]]:
    """The edges not yet ruled out when the average degree first fell to `degree`."""
    spare = max(int(degree * n / 2) - len(thinning.edges), 0)
    return thinning.edges + list(reversed(thinning.discarded))[:spare]


def restricted(graph: FrozenGraph, edges: list[tuple[int, int]]) -> FrozenGraph:
    G: Graph = nx.Graph(name=graph.G.name)
    G.add_nodes_from((name, {"pos": point}) for name, point in graph.pos.items())
    named = ((graph.g.names[u], graph.g.names[v]) for u, v in sorted(edges))
    G.add_edges_from((x, y, graph.G.edges[x, y]) for x, y in named)
    return FrozenGraph(G)
