"""Section 3: why few sets are reached, a lemma at a time."""

from ...graphs.frozen import FrozenGraph
from ..base.topic import Objection, Topic
from . import instance, live, parts


def objection(graph: FrozenGraph) -> Objection | None:
    if graph.g.n < 3:
        why = "The proof is about sets between two vertices s and t, so it needs a third."
        return Objection("three vertices", why)
    return None


TOPIC = Topic(
    key="proof",
    title="Why it works",
    short_title="Proof",
    example="hubs",
    scenes=parts.scenes,
    question="Why does the salesman's table stay below 2ⁿ?",
    idea="Some patterns of vertices occur on no path, and hubs are too few to undo that.",
    objection=objection,
    settings=["graph.s", "graph.t", "graph.X", "graph.D", "graph.alpha"],
    menu=instance.menu,
    in_place=True,
    pictures=parts.PICTURES,
    live_view=live.VIEW,
)
