"""The messages between the graph editor and Python. web/editor/ is the other side.

The browser's tab owns the user's graphs, each under a name: one for the pages and one for each
lesson's challenge. A server holds copies. The tab sends `Edits` until the server confirms them;
the server can only offer a `Replacement`, such as a graph from the gallery.
"""

from typing import Any, NotRequired, TypedDict, TypeVar, cast, get_args, get_origin, get_type_hints

from ...graphs import layout
from ...graphs.errors import InputError
from ...graphs.formats import native
from ...graphs.formats.limits import MAX_NAME
from ...graphs.frozen import FrozenGraph
from ...graphs.model import MAX_VERTICES

T = TypeVar("T")

MAX_BOUND = MAX_VERTICES - 1.0

# As in formats/native.py, but a weight is text, because JavaScript would round a long integer.
SavedGraph = TypedDict(
    "SavedGraph",
    {
        "name": str,
        "vertices": list[str],
        "from": list[int],
        "to": list[int],
        "weights": NotRequired[list[str]],
        "x": NotRequired[list[float]],
        "y": NotRequired[list[float]],
    },
)


class PlacedGraph(TypedDict):
    saved: SavedGraph  # with its own coordinates, if it has any
    places: list[tuple[float, float]]  # where the editor draws each vertex


class Edit(TypedDict):
    revision: str  # of the replacement that it goes on from; empty if there was none
    graph: SavedGraph  # the whole graph, so that any message but the last may be lost


class Edits(TypedDict):
    """From the tab: all that the server has not confirmed."""

    stamp: int  # greater in each message
    graphs: dict[str, Edit]
    restoring: bool  # they are what the tab had before this session, and no news to the user
    settings: str  # for a new session, what an earlier one left with the tab; otherwise empty


class Replacement(TypedDict):
    revision: str  # empty if it is only for a tab that has no such graph
    graph: PlacedGraph


class ServerState(TypedDict):
    """To the tab, from every page."""

    session: str
    stamp: int  # of the last `Edits` that arrived
    replacements: dict[str, Replacement]  # each until it is edited
    settings: str  # for the tab to keep, in the form of a link
    linked: bool  # the session began with a link, whose settings stand


class EditorLimits(TypedDict):
    vertices: int
    name: int  # characters
    bound: float


class Tidied(TypedDict):
    request: int  # the number that the editor asked with
    places: list[tuple[str, float, float]]


class EditorData(TypedDict):
    """To the editor, which answers with a number to ask for `Tidied`, or with a new bound."""

    name: str  # of the tab's graph that it edits
    example: PlacedGraph  # shown until the tab has such a graph
    limits: EditorLimits
    bound: float | None  # on the average degree; None leaves it out
    tidied: Tidied | None


LIMITS = EditorLimits(vertices=MAX_VERTICES, name=MAX_NAME, bound=MAX_BOUND)


def placed(graph: FrozenGraph) -> PlacedGraph:
    saved = {key: graph.saved[key] for key in SavedGraph.__annotations__ if key in graph.saved}
    if "weights" in saved:
        saved["weights"] = [str(weight) for weight in saved["weights"]]
    return PlacedGraph(saved=cast(SavedGraph, saved), places=list(graph.pos.values()))


def graph_from(saved: SavedGraph) -> FrozenGraph:
    header = {"format": native.FORMAT, "version": native.VERSION}
    return FrozenGraph(native.from_dict({**saved, **header}))


def tidy(graph: FrozenGraph, request: int) -> Tidied:
    places = [(str(name), x, y) for name, (x, y) in layout.tidy(graph.G).items()]
    return Tidied(request=request, places=places)


def checked(kind: type[T], message: object) -> T:
    """A message from the browser, if it has the form that is written here."""
    if not has_form(kind, message):
        raise InputError(f"The browser sent something other than {kind.__name__}. Reload the page.")
    return cast(T, message)


def has_form(kind: Any, value: object) -> bool:
    if kind in (str, int, bool):
        return type(value) is kind
    if kind is float:
        return type(value) in (int, float)
    if get_origin(kind) is list:
        [item] = get_args(kind)
        return isinstance(value, list) and all(has_form(item, part) for part in value)
    if not isinstance(value, dict):
        return False
    if get_origin(kind) is dict:
        _, item = get_args(kind)
        return all(has_form(item, part) for part in value.values())
    fields = get_type_hints(kind)
    return kind.__required_keys__ <= value.keys() <= fields.keys() and all(
        has_form(fields[key], part) for key, part in value.items()
    )
