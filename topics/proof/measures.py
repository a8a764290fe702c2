"""What a lesson's challenge can ask about disjoint neighbourhoods."""

from ...algorithms.run import Run
from ...algorithms.structure.disjoint import most_disjoint, neighbours
from ...algorithms.structure.gap import above
from ...graphs.frozen import FrozenGraph
from ...graphs.model import average_degree


def hubs(graph: FrozenGraph) -> list[int]:
    """The vertices with more than twice the average degree. Lemma 3.2 may raise that threshold."""
    return above(graph.g, 2 * average_degree(graph.G))


def disjoint(graph: FrozenGraph, run: Run) -> int:
    return len(most_disjoint(neighbours(graph.g), run))


def disjoint_without_hubs(graph: FrozenGraph, run: Run) -> int:
    return len(most_disjoint(neighbours(graph.g, without=hubs(graph)), run))
