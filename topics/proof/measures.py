"""What a lesson's challenge can ask about disjoint neighbourhoods."""

from ...algorithms.run import Run
from ...algorithms.structure.disjoint import most_disjoint, neighbours
from ...algorithms.structure.gap import above
from ...graphs.frozen import FrozenGraph
from ...graphs.model import average_degree


def hubs(graph: FrozenGraph) -> list[int]:
    """Until Lemma 3.2 chooses a threshold, a hub has more than twice the average degree."""
    return above(graph.g, 2 * average_degree(graph.G))


def disjoint(graph: FrozenGraph, run: Run) -> int:
    return most_disjoint(neighbours(graph.g), run)


def disjoint_without_hubs(graph: FrozenGraph, run: Run) -> int:
    return most_disjoint(neighbours(graph.g, without=hubs(graph)), run)
