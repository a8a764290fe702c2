"""The player in a Jupyter cell."""

import html
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path

from ...course.deferring import Executor
from ...course.downloads.standalone import standalone
from ...course.graph.from_networkx import adopted
from ...course.presentation import Presentation, Request
from ...graphs.errors import InputError
from ...graphs.model import Graph
from ...graphs.networkx_input import Weight
from ...topics import registry
from ...topics.scene.packing import PlayerData

HEIGHT = 560  # pixels; with a notebook's own bars, it fits a laptop's screen


@dataclass(frozen=True, repr=False)
class Player:
    title: str
    subject: str
    data: PlayerData
    height: int = HEIGHT

    def __repr__(self) -> str:
        return f"<{self.title}: {self.subject}>"

    def _repr_html_(self) -> str:
        """In a frame of its own, so that it shares no keys, styles or state with the notebook."""
        page = html.escape(standalone(self.title, self.subject, self.data, in_cell=True))
        title = html.escape(f"{self.title}: {self.subject}")
        style = f"width: 100%; height: {self.height}px; border: 0"
        return f'<iframe title="{title}" style="{style}" allowfullscreen srcdoc="{page}"></iframe>'

    def save(self, path: str | PathLike[str]) -> None:
        """Write one HTML file that plays with no server and no network."""
        page = standalone(self.title, self.subject, replace(self.data, focus=True))
        Path(path).write_text(page, encoding="utf-8")


def show(
    G: Graph, topic: str = "tsp", *, weight: Weight = "weight", height: int = HEIGHT
) -> Player:
    """The player of a topic, named by its page's address, for any networkx graph.

    `height` is that of the cell's output, in pixels.
    """
    chosen, graph = registry.named(str(topic).strip("/")), adopted(G, weight)
    if objection := chosen.objection(graph):
        raise InputError(objection.why)
    data = Presentation(Request.of_topic(chosen, graph, {}), Executor()).player()
    return Player(chosen.title, graph.summary, data, int(height))
