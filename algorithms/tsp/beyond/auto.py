"""Beyond the paper: give a graph to the method that should be quickest on it.

A forecast cannot know how well pruning will work. So a method gets only about as much work as the
next one should need, and then hands over. Work is counted, not timed.
"""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import pairwise

from ....graphs.model import Indexed
from ...compiled import PLAIN_WORK
from ...errors import Unsuited
from ...run import BudgetExceeded, Run
from ..tour import Solver, Tour
from . import frontier, integer_programme
from .forecast import ROUND_WORK, TABLE_STATE_WORK, Forecast, has_few_states
from .obstacles import falls_apart

Answer = tuple[Tour | None, str]  # with the method that settled it


def solve(g: Indexed, a: int, b: int | None, trimmed: Solver, run: Run) -> Answer:
    if run.trace or has_few_states(g):
        return trimmed(g, a, b, run), "trimmed"
    work = Forecast(g, a, b, run)
    if work.is_sparse and falls_apart(g, a, b):  # the first thing that `bounded` looks for
        run.finish_layer(1, 1, 1, of=1)
        return None, "bounded"
    if work.frontier <= PLAIN_WORK:  # it finishes before a library could be loaded
        return frontier.solve(g, a, b, run, work.plan.order), "frontier"
    if work.bounded == math.inf and work.trimmed <= work.frontier:
        return trimmed(g, a, b, run), "trimmed"
    if work.bounded < min(work.frontier, work.integer_programme):
        return bounds_first(g, a, b, run)
    return programme_or_sweep(work) or bounds_first(g, a, b, run)


def bounds_first(g: Indexed, a: int, b: int | None, run: Run) -> Answer:
    """`bounded`, which hands on the graph that it has thinned if its table grows too large."""
    from . import bounded  # it needs numpy

    squeeze = bounded.squeezed(g, a, b, run)
    if squeeze is None or squeeze.settled:
        return bounded.finish(squeeze, run), "bounded"
    rest = Forecast(with_tour(squeeze.surviving(), squeeze.best, g, b), a, b, run)
    handover = rest.integer_programme if rest.integer_programme < math.inf else rest.frontier
    with at_most(handover / TABLE_STATE_WORK, run):
        return bounded.finish(squeeze, run), "bounded"
    return programme_or_sweep(rest) or (bounded.finish(squeeze, run), "bounded")


def with_tour(adj: list[dict[int, int]], known: Tour | None, g: Indexed, b: int | None) -> Indexed:
    """Thinning keeps only what could beat the known tour. Adding that tour restores the optimum."""
    if known:
        for u, v in pairwise([*known.order, known.order[0]] if b is None else known.order):
            adj[u][v] = adj[v][u] = g.adj[u][v]
    return replace(g, adj=tuple(dict(sorted(row.items())) for row in adj))


def programme_or_sweep(work: Forecast) -> Answer | None:
    """None if the graph is too wide for `frontier`, and the integer programme fails too."""
    problem = work.g, work.a, work.b, work.run
    if work.integer_programme < work.frontier:
        with at_most(work.frontier / ROUND_WORK, work.run):
            return integer_programme.solve(*problem), "integer-programme"
    if work.frontier == math.inf:
        return None
    return frontier.solve(*problem), "frontier"


@contextmanager
def at_most(states: float, run: Run) -> Iterator[None]:
    """Leave the block, and forget its layers, if it needs more states or raises Unsuited."""
    budget, rationed = run.budget, states < math.inf
    run.budget = replace(budget, states=int(min(states, budget.states)))
    try:
        yield
    except BudgetExceeded as stop:
        if stop.limit == "seconds" or not rationed:
            raise
        run.layers.clear()
    except Unsuited:
        run.layers.clear()
    finally:
        run.budget = budget
