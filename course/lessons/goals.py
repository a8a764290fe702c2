"""What a challenge can ask of a graph."""

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

import networkx as nx

from ...algorithms.matchings import run_count
from ...algorithms.run import Run
from ...algorithms.structure.covers import clashes, cycle_covers
from ...algorithms.tsp import run_tsp
from ...graphs.frozen import FrozenGraph
from ...graphs.model import average_degree, exact_text
from ...topics.bipartite import measures as section_6
from ...topics.inclusion_exclusion.measures import first_term
from ...topics.proof import measures as proof

Value = int | Fraction  # a yes or no is a bool


class Measure(NamedTuple):
    title: str
    of: Callable[[FrozenGraph, Run], Value | None]  # None meets no goal
    yes_or_no: bool = False
    topic: str = ""  # whose live picture shows it


def clashing_covers(graph: FrozenGraph, run: Run) -> int:
    covers = cycle_covers(graph.g, run, disjoint=False) if graph.g.n % 2 == 0 else []
    return sum(bool(clashes(cover)) for cover in covers)


def tour_cost(graph: FrozenGraph, run: Run) -> Value | None:
    return run_tsp(graph.g, None, "auto", run).exact_cost


def sets_reached(graph: FrozenGraph, run: Run) -> int:
    return run_tsp(graph.g, None, "trimmed", run).sets


MEASURES = {
    "vertices": Measure("Vertices", lambda graph, _: graph.g.n),
    "edges": Measure("Edges", lambda graph, _: graph.G.size()),
    "average_degree": Measure("Average degree", lambda graph, _: average_degree(graph.G)),
    "maximum_degree": Measure(
        "Maximum degree", lambda graph, _: max(map(len, graph.g.adj), default=0)
    ),
    "bipartite": Measure("Bipartite", lambda graph, _: nx.is_bipartite(graph.G), True),
    "tour": Measure(
        "Has a tour", lambda graph, run: bool(run_tsp(graph.g, None, "auto", run).tour), True
    ),
    "cost": Measure("Cost of the cheapest tour", tour_cost),
    "sets": Measure("Sets that paths reach", sets_reached, topic="tsp"),
    "disjoint": Measure("Disjoint neighbourhoods", proof.disjoint, topic="proof"),
    "disjoint_without_hubs": Measure(
        "Disjoint ones without the hubs", proof.disjoint_without_hubs, topic="proof"
    ),
    "matchings": Measure(
        "Perfect matchings", lambda graph, run: run_count(graph.g, "auto", run).count
    ),
    "edges_in_pairs": Measure(
        "Edges inside a pair",
        lambda graph, _: sum(u // 2 == v // 2 for u, v in graph.g.edges()),
        topic="cycle_covers",
    ),
    "first_term": Measure("The signed sum after I = ∅", first_term, topic="inclusion_exclusion"),
    "clashing_covers": Measure("Covers whose labels clash", clashing_covers, topic="cycle_covers"),
    "b0": Measure("Vertices in B₀", section_6.size_of_B0, topic="bipartite"),
    "allowed_percent": Measure(
        "% of subsets that the proof allows", section_6.allowed_percent, topic="bipartite"
    ),
    "early_percent": Measure(
        "% reached in the last early layer", section_6.early_percent, topic="bipartite"
    ),
}


class Goal(NamedTuple):
    measure: str
    least: Value | None
    most: Value | None

    def is_met(self, value: Value | None) -> bool:
        if value is None or (self.least is not None and value < self.least):
            return False
        return self.most is None or value <= self.most

    def wanted(self) -> str:
        least, most = (None if v is None else spoken(v) for v in (self.least, self.most))
        if least and most:
            return least if least == most else f"{least} to {most}"
        return f"at least {least}" if least else f"at most {most}"


def spoken(value: Value | None) -> str:
    if value is None:
        return "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    text = exact_text(value)
    return f"{text} ≈ {float(value):.2f}" if "/" in text else text
