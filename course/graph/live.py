"""The panel beside the editor, which follows every edit. web/editor/live.js draws it.

`follow` is a pure function, and its runs are plain Python with a limit on their steps. So it
gives the same answers on a busy server and in a browser, and never waits for a compiler.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

from ...algorithms.matchings.beyond import frontier
from ...algorithms.matchings.beyond.ordering import induced, narrow_order
from ...algorithms.run import BudgetExceeded
from ...graphs.frozen import FrozenGraph
from ...graphs.model import Indexed
from ...topics.base.reach import Reach, compared, explore, quick_run
from ...topics.base.settings import Settings
from ...topics.base.topic import LiveView, Topic
from ...topics.registry import TOPICS
from ...topics.scene.costs import Costs
from ...topics.scene.frames import Frame, Scene
from ...topics.scene.packing import pack
from ...topics.scene.stills import blaming
from ...topics.scene.text import total

MAX_EDGES = 2000  # with more, even choosing an order for the matchings' run is slow
REMEMBERED = 4  # columns of the history
TOO_LARGE = "graph too large"
START, VIEW = "graph.start", "live view"  # settings

VIEWS = {topic.key: (topic, topic.live_view) for topic in TOPICS.values() if topic.live_view}
OFFERED = {key: view.title for key, (_, view) in VIEWS.items() if not view.challenges_only}


@dataclass(frozen=True)
class Counts:
    """As text, which JavaScript cannot round."""

    sets: str
    tour: str
    matchings: str


@dataclass
class LiveData:
    history: list[Counts]  # after each of the last edits, the present graph last
    all_sets: str  # that hold the start
    vertices: list[str]
    start: str
    views: dict[str, str]  # the title of each, by its key
    view: str
    scenes: str  # one, packed
    summary: str  # of the graph
    worsens: bool  # “Make it worse” is on offer


class Memory(NamedTuple):
    """What the host keeps from one call for the next."""

    reach: Reach
    history: list[Counts]


def chosen(graph: FrozenGraph, settings: Settings) -> tuple[int, str]:
    """The start vertex and the key of the view. The default of each is the first."""
    names, start = [str(name) for name in graph.g.names], settings.values.get(START)
    return names.index(start) if start in names else 0, settings.one_of(VIEW, [*VIEWS], "tsp")


def follow(
    graph: FrozenGraph, settings: Settings, earlier: Memory | None = None
) -> tuple[LiveData, Memory]:
    """The panel for a graph that has been edited since `earlier`, or is new if that is None."""
    names, (start, key) = [str(name) for name in graph.g.names], chosen(graph, settings)
    (topic, view), memory = VIEWS[key], remembered(graph.g, start, earlier)
    data = LiveData(
        history=memory.history,
        all_sets=total(2 ** (len(names) - 1)) if names else "0",
        vertices=names,
        start=names[start] if names else "",
        views=OFFERED,
        view=key,
        scenes=pack([picture(topic, view, graph, settings, memory.reach)]),
        summary=graph.summary,
        worsens=bool(view.fill) and any(graph.g.adj) and not topic.objection(graph),
    )
    return data, memory


def remembered(g: Indexed, start: int, earlier: Memory | None) -> Memory:
    """Count again only if an edit can have changed a count; moving or renaming cannot."""
    if earlier:
        before = earlier.reach
        if (before.g.adj, before.g.scale, before.start) == (g.adj, g.scale, start):
            return Memory(replace(before, g=g), earlier.history)
    reach = explore(g, start, quick_run())
    if earlier and g.n and start_name(earlier.reach) == start_name(reach):
        history = [*earlier.history, counts(reach)]
        return Memory(compared(earlier.reach, reach), history[-REMEMBERED:])
    return Memory(reach, [counts(reach)])


def start_name(reach: Reach) -> object:
    return reach.g.names[reach.start] if reach.g.n else None


def counts(reach: Reach) -> Counts:
    sets = f"{reach.by_size.total():,}"
    matchings = count_matchings(reach.g)
    matchings_text = TOO_LARGE if matchings is None else f"{matchings:,}"
    if not reach.complete:
        return Counts(f"≥ {sets}", TOO_LARGE, matchings_text)
    tour = "none" if reach.tour_cost is None else Costs.of(reach.g)(reach.tour_cost)
    return Counts(sets, tour, matchings_text)


def count_matchings(g: Indexed) -> int | None:
    """By the frontier method, which suits any graph; None if that is too much work."""
    if g.n % 2:
        return 0
    if sum(map(len, g.adj)) > 2 * MAX_EDGES:
        return None
    run = quick_run()
    try:
        parts = frontier.components(g, run)
        if parts is None:
            return 0
        order = [part[v] for part in parts for v in narrow_order(induced(g, part), run, 0)]
        return frontier.fill(induced(g, order), run)
    except BudgetExceeded:
        return None


def picture(
    topic: Topic, view: LiveView, graph: FrozenGraph, settings: Settings, reach: Reach
) -> Scene:
    if not graph.g.n:
        return words_alone("Draw a graph, and this panel follows every edit.")
    if graph.g.n > view.max_vertices or graph.G.size() > view.max_edges:
        return words_alone(
            f"This graph is too large to draw here. The page “{topic.menu_title}” has room for it."
        )
    objection = topic.objection(graph)
    if not objection:
        return view.picture(graph, settings, reach)
    if not objection.cycle:
        return words_alone(objection.why)
    return blaming(graph, objection.cycle, objection.why)


def words_alone(say: str) -> Scene:
    return Scene("", [], [Frame(say)])
