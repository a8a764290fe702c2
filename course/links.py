"""What an address asks for: graphs, settings and a position in the player.

graphs/linkformat.py packs the graph and the settings, and web/shared/position.js reads positions.
"""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple
from urllib.parse import urlencode

from ..graphs import linkformat
from ..graphs.frozen import FrozenGraph, from_gallery
from . import migration
from .lessons.file import Lesson

PAGES = "pages"  # the name of the graph that follows the user from page to page
DRAWN_FOR = "drawn for"  # a setting: the link's graph is the drawing for this lesson's challenge
OF_THE_GRAPH = "graph."  # settings that begin so are forgotten when the graph is replaced


class Opened(NamedTuple):
    graphs: dict[str, FrozenGraph]  # by the name of the user's graph that each replaces
    fallback: FrozenGraph | None  # for a user who has no graph, in place of the page's example
    settings: dict[str, Any]
    position: str


def of_challenge(lesson: str) -> str:
    """The name of the graph that is drawn for a lesson's challenge."""
    return f"challenge {lesson}"


def for_another_graph(settings: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in settings.items() if not key.startswith(OF_THE_GRAPH)}


def opened(
    page: str,
    query: Mapping[str, str],
    settings: Mapping[str, Any],
    lessons: Callable[[], Mapping[str, Lesson]],
) -> Opened:
    """What a user who has these `settings` gets by opening the page with this query."""
    graph = None
    if "link" in query:
        G, settings = linkformat.decode(query["link"])
        graph = None if G is None else FrozenGraph(G)
    elif "example" in query:
        graph, settings = from_gallery(query["example"]), for_another_graph(settings)
    address = migration.Address(page, dict(query), dict(settings), graph)
    address.translate(lambda: {name: lesson.first_screens for name, lesson in lessons().items()})
    lesson, graphs = address.settings.pop(DRAWN_FOR, None), {}
    if graph and not lesson:
        graphs[PAGES] = graph
    if graph and (lesson := lesson or address.challenge):
        graphs[of_challenge(str(lesson))] = graph
    position = {key: value for key, value in address.query.items() if key != "link"}
    return Opened(graphs, address.fallback, address.settings, urlencode(position))
