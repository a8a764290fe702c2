"""The orders of A that the values of α give, and what the table reaches in each."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial

from ...algorithms import forecast
from ...algorithms.matchings import fill_bipartite
from ...algorithms.matchings.bipartite_dp import Plan, prepare, size_of_B0
from ...algorithms.run import Layer, Run
from ...graphs.frozen import FrozenGraph
from ..base.runs import Outcome, Runner
from ..scene import result
from ..scene.tracing import trace

ALPHAS = [Fraction(twentieths, 20) for twentieths in range(41, 161)]  # 2.05 to 8
SIDE_STATES = 50_000_000  # the other orders may always store this many between them


def count_sets(layers: Sequence[Layer]) -> int:
    return sum(layer.sets for layer in layers)


class Orders:
    """`plan` and `paper` are for the page's own α. Other values are measured after that one."""

    def __init__(
        self, graph: FrozenGraph, alpha: Fraction, plan: Plan | None, runner: Runner, label: str
    ) -> None:
        self.g, self.alpha, self.plan = graph.g, alpha, plan
        self.paper: Outcome[int] = Outcome(0)
        self.pending = False
        self.plans: dict[int, Plan] = {}  # by |B₀|, which is all that α decides
        self.finished: dict[tuple[int, ...], Sequence[Layer]] = {}  # by the order of A
        self.traces: dict[tuple[int, ...], list[object] | None] = {}
        if not plan:
            return
        work = partial(fill_bipartite, self.g, plan.A, plan.B)
        hopeless = forecast.outgrows(forecast.matched_sets(self.g, plan.A), runner.budget)
        key = "bipartite-dp", graph.run_key, tuple(plan.A)
        self.paper = runner.unless(hopeless).run(key, label, work)
        self.pending = self.paper.pending
        if not self.paper.problem:
            self.finished[tuple(plan.A)] = self.paper.layers
            self.measure_others(graph, plan, runner)

    def plan_at(self, alpha: Fraction) -> Plan:
        assert self.plan
        size = size_of_B0(len(self.plan.A), self.plan.d, alpha)
        if size not in self.plans:
            self.plans[size] = prepare(self.g, Run(), alpha) or self.plan
        return self.plans[size]

    def measure_others(self, graph: FrozenGraph, plan: Plan, runner: Runner) -> None:
        """In one job with one budget: A's own order first, and then the nearest values of α."""
        nearest = sorted(ALPHAS, key=lambda alpha: abs(alpha - self.alpha))
        wanted = [sorted(plan.A), *(self.plan_at(alpha).A for alpha in nearest)]
        others = tuple(A for A in dict.fromkeys(map(tuple, wanted)) if A not in self.finished)
        if not others:
            return

        def fill_each(run: Run) -> None:
            for A in others:
                fill_bipartite(self.g, list(A), plan.B, run)

        states = max(SIDE_STATES, 2 * self.paper.states)
        budget = runner.at_most(seconds=result.SIDE_SECONDS, states=states)
        key = "bipartite-dp orders", graph.run_key, others
        outcome = runner.run(key, "Running A in other orders", fill_each, budget)
        self.pending = outcome.pending
        tables: list[list[Layer]] = []
        for layer in outcome.layers:
            if layer.size == 0:
                tables.append([])
            tables[-1].append(layer)
        if outcome.problem and tables and tables[-1][-1].size < len(plan.A):
            tables.pop()  # part of a table would pass for a saving
        self.finished.update(zip(others, tables, strict=False))

    def layers(self, A: Sequence[int]) -> Sequence[Layer]:
        """Of the table with A in this order; none unless it was filled to the end."""
        return self.finished.get(tuple(A), ())

    def events(self, plan: Plan | None) -> list[object] | None:
        """The trace of a plan's table; None if it is unfinished or too long."""
        if not plan:
            return []
        A = tuple(plan.A)
        if A in self.finished and A not in self.traces:
            work = partial(fill_bipartite, self.g, plan.A, plan.B)
            self.traces[A] = trace(work, Outcome(None, tuple(self.finished[A])), self.g.n)
        return self.traces.get(A)

    def compared(self, plan: Plan) -> str:
        """A₀ last against A's own order, whichever wins."""
        last, own = count_sets(self.layers(plan.A)), count_sets(self.layers(sorted(plan.A)))
        missing = (
            "is still being measured" if self.pending else "was not measured within the budget"
        )
        if not last:
            return f"The table for this α {missing}."
        if not plan.B0:
            return f"With B₀ empty, A keeps its own order, which reaches {last:,} sets."
        reaches = f"A₀ last reaches {last:,} sets"
        if not own:
            return f"{reaches}; A's own order {missing}."
        if last < own:
            return f"{reaches}, against {own:,} in A's own order."
        if last == own:
            return f"{reaches}, and so does A's own order."
        return f"{reaches}, but A's own order reaches only {own:,}."
