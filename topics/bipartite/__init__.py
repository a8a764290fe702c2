"""Section 6: counting perfect matchings in a bipartite graph, and its entropy trade-off."""

from ...algorithms.matchings.sides import NotBipartite, sides
from ...graphs.frozen import FrozenGraph
from ..base.topic import Objection, Topic
from ..matchings import pairing
from . import certificates, live, parts


def objection(graph: FrozenGraph) -> Objection | None:
    try:
        sides(graph.g)
    except NotBipartite as error:
        return Objection("a bipartite graph", str(error), error.cycle)
    return None if graph.g.n else pairing.objection(graph)


TOPIC = Topic(
    key="bipartite",
    title="Bipartite matchings",
    short_title="Bipartite",
    example="sparse",
    scenes=parts.scenes,
    question="In how many ways can the circles be matched with the squares?",
    idea="Match the circles one by one, in an order that keeps early sets of squares few.",
    pitch="Order one side well, and balance two exponents.",
    objection=objection,
    settings=["alpha", "graph.d"],
    figures=parts.figures,
    pictures={"trade-off": parts.trade_off_alone},
    certificates={"Section 6's bound": certificates.bipartite_bound},
    methods=["bipartite-dp"],
    live_view=live.VIEW,
)
