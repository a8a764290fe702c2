"""What a challenge can ask about section 6. All of it is for α = 3.55, after the reduction."""

from fractions import Fraction
from math import ceil

import networkx as nx

from ...algorithms.matchings import fill_bipartite
from ...algorithms.matchings.bipartite_dp import ALPHA, Plan, prepare
from ...algorithms.run import Run
from ...algorithms.structure import entropy
from ...graphs.frozen import FrozenGraph


def plan_of(graph: FrozenGraph, run: Run) -> Plan | None:
    """None if there is no table to fill."""
    plan = prepare(graph.g, run) if nx.is_bipartite(graph.G) else None
    return plan if plan and plan.A else None


def size_of_B0(graph: FrozenGraph, run: Run) -> int:
    plan = plan_of(graph, run)
    return len(plan.B0) if plan else 0


def allowed_percent(graph: FrozenGraph, run: Run) -> int:
    """The early subsets that avoid B₀, and all late ones, among all subsets of B; rounded up."""
    if not (plan := plan_of(graph, run)):
        return 100
    bound = entropy.bounds(len(plan.A), len(plan.B0), ALPHA)
    return ceil(Fraction(100 * sum(bound.layers), 2 ** len(plan.A)))


def early_percent(graph: FrozenGraph, run: Run) -> int:
    """The sets reached just before the cut, among those that avoid B₀; rounded down."""
    if not (plan := plan_of(graph, run)):
        return 0
    bound, earlier = entropy.bounds(len(plan.A), len(plan.B0), ALPHA), len(run.layers)
    fill_bipartite(graph.g, plan.A, plan.B, run)
    reached = sum(layer.sets for layer in run.layers[earlier:] if layer.size == bound.cut)
    return 100 * reached // bound.layers[bound.cut]
