"""A topic: all that the app needs to know about one thing that it teaches."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...algorithms.run import Run
from ...graphs.frozen import FrozenGraph
from ...graphs.model import Indexed
from ..scene.frames import Scene
from ..scene.panels import GraphPanel, Panel, on_paper
from .certificates import Certificate
from .forms import Form
from .reach import Reach
from .runs import Runner
from .settings import Settings

SceneMaker = Callable[[FrozenGraph, Settings, Runner], list[Scene]]


class Objection(NamedTuple):
    """Why a topic cannot be shown on a graph."""

    needs: str  # what it lacks, such as "an even number of vertices"
    why: str  # the same as a sentence about this graph
    cycle: Sequence[int] = ()  # the vertices of a cycle that is to blame


class LiveView(NamedTuple):
    """A picture for the panel beside the editor. It is made at every edit, so it must be quick."""

    title: str
    picture: Callable[[FrozenGraph, Settings, Reach], Scene]  # of one frame
    max_vertices: float = 100  # with more, the panel says that it has no room
    max_edges: float = 400
    challenges_only: bool = False  # the Graph page does not offer it
    # For “Make it worse”: what fills the table from a start, and the side that edges must keep.
    fill: Callable[[Indexed, int, Run], object] | None = None
    side: Callable[[Indexed], Sequence[int]] = lambda g: ()


def no_objection(graph: FrozenGraph) -> Objection | None:
    return None


def the_graph_alone(graph: FrozenGraph, settings: Settings) -> list[Panel]:
    return [GraphPanel(graph, title="G", weights=True)]


@dataclass(frozen=True)
class Topic:
    key: str  # the address of its page
    title: str
    example: str  # the gallery graph that it opens on
    scenes: SceneMaker  # the parts of its player
    question: str | Callable[[FrozenGraph, Settings], str] = ""  # what is being asked
    idea: str = ""  # how it is answered, in a sentence
    short_title: str = ""  # for the navigation, if the title is too long
    pitch: str = ""  # its line on the start page; only the algorithms have one
    objection: Callable[[FrozenGraph], Objection | None] = no_objection
    settings: Sequence[str] = ()  # the keys that `scenes` reads
    menu: Callable[[FrozenGraph, Settings], Form] | None = None  # in which the user changes them
    in_place: bool = False  # a new setting leaves the user where they are, and holds in lessons too
    figures: Callable[[FrozenGraph, Settings], list[Panel]] = the_graph_alone  # for print
    pictures: Mapping[str, SceneMaker] = field(default_factory=dict)  # for lessons, besides its own
    certificates: Mapping[str, Certificate] = field(default_factory=dict)  # for the Verify page
    methods: Sequence[str] = ()  # a dot of these methods on the Growth page opens this topic
    live_view: LiveView | None = None  # for the Graph page

    def asked(self, graph: FrozenGraph, settings: Settings) -> str:
        return self.question if isinstance(self.question, str) else self.question(graph, settings)

    def printed(self, graph: FrozenGraph, settings: Settings) -> list[Panel]:
        with on_paper():
            return self.figures(graph, settings)

    @property
    def picture(self) -> str:
        """The name by which lessons show its scenes."""
        return self.key.replace("_", "-")

    @property
    def menu_title(self) -> str:
        return self.short_title or self.title
