"""The salesman's settings: a tour, or a path between two chosen vertices."""

from ...algorithms.tsp import Ends
from ...graphs.frozen import FrozenGraph
from ..base.forms import Form, Option, Select, two_vertices
from ..base.settings import Settings

SETTINGS = FIND, FROM, TO = "graph.find", "graph.from", "graph.to"


def chosen_ends(graph: FrozenGraph, settings: Settings) -> Ends | None:
    """None for a tour."""
    if settings.one_of(FIND, ["tour", "path"], "tour") == "tour":
        return None
    names = graph.g.names
    a = settings.one_of(FROM, names, names[0])
    others = [name for name in names if name != a]
    return a, settings.one_of(TO, others, others[-1])


def question(graph: FrozenGraph, settings: Settings) -> str:
    ends = chosen_ends(graph, settings)
    trip = f"path from {ends[0]} to {ends[1]}" if ends else "round trip"
    return f"What is the cheapest {trip} that visits every vertex once?"


def menu(graph: FrozenGraph, settings: Settings) -> Form:
    ends = chosen_ends(graph, settings)
    kinds = [Option("tour", "Tour"), Option("path", "Path")]
    form = Form([Select("Find", FIND, kinds, "path" if ends else "tour", "switch")])
    form.title = "Tour or path"
    if ends:
        form.items += two_vertices(graph, ["From", "To"], [FROM, TO], *map(str, ends))
    return form
