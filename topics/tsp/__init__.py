"""Section 4: the travelling salesman."""

from ...graphs.frozen import FrozenGraph
from ..base.topic import Objection, Topic
from . import certificates, ends, live, parts


def objection(graph: FrozenGraph) -> Objection | None:
    if graph.g.n < 2:
        return Objection("two vertices", "A tour needs three vertices, and a path two.")
    return None


TOPIC = Topic(
    key="tsp",
    title="Travelling salesman",
    example="villages",
    scenes=parts.scenes,
    question=ends.question,
    idea="Keep the cheapest path for each set X and end v, but only where some path gets there.",
    pitch="Held–Karp, storing only the states that a path can reach.",
    objection=objection,
    settings=ends.SETTINGS,
    menu=ends.menu,
    certificates={
        "The tour": certificates.tour,
        "Reached states lie in deg2sets": certificates.states,
    },
    methods=["trimmed", "bounded"],
    live_view=live.VIEW,
)
