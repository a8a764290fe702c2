"""The first edition showed one of six parts at a time, and its links and lessons name them so."""

from ...graphs.frozen import FrozenGraph
from ..base.runs import Runner
from ..base.settings import Settings
from ..base.topic import Query
from ..scene.frames import Scene
from . import count, degree_two, greedy, neighbourhoods, tails, theorem
from .parts import showing, without_edges

KEYS = {
    "The idea": "idea",
    "Few hubs (3.2)": "few-hubs",
    "Disjoint neighbourhoods (3.1)": "disjoint",
    "deg2sets (3.3)": "deg2sets",
    "The count (3.4)": "count",
    "How small is ε?": "theorem",
}
VIEWS = "Y, H and A", "One X, and its Zₓ"  # of the count


def each_pass(graph: FrozenGraph, settings: Settings, runner: Runner) -> list[Scene]:
    return greedy.passes(graph) if any(graph.g.adj) else [without_edges(graph)]


PICTURES = {
    "proof-1": showing(neighbourhoods.idea),
    "proof-2": showing(tails.few_hubs),
    "proof-3": each_pass,
    "proof-4": showing(degree_two.definition),
    "proof-5": showing(count.the_count),
    "proof-6": showing(theorem.the_theorem),
}


def upgrade(graph: FrozenGraph, settings: Settings, query: Query) -> Query:
    """A first-edition link has its part among the settings, and counts scenes within that part."""
    label = settings.get("proof.part", "", lambda value: value in list(KEYS))
    if "part" in query or "edition" in query or not (label or "scene" in query):
        return query
    part = KEYS.get(label, "idea")
    scene, step = (whole(query.get(name, "")) for name in ("scene", "step"))
    if part == "disjoint":
        *earlier, own = (len(each.frames) for each in greedy.passes(graph)[: scene + 1])
        step = sum(earlier) + min(step, own - 1)
    elif part == "count":
        step = VIEWS.index(settings.one_of("proof.view", VIEWS, VIEWS[0]))
    elif part != "idea":
        step = 0  # the part had no player, so the link's step is left over from another
    return {"part": part, "step": str(step), "edition": "1", "predict": query.get("predict", "")}


def whole(text: str) -> int:
    return int(text) if text.isdecimal() and len(text) < 10 else 0
