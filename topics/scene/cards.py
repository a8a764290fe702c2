"""What stands beside the graph: notes, charts and maps. web/player/cards.js draws them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from .subset_map import SubsetMap

Colour = Literal["grey", "blue", "amber", "green", "purple"]
Dash = Literal["", "solid", "dash", "dot"]  # "" draws no line
Marker = Literal["", "circle", "square", "diamond", "star", "x"]


@dataclass
class Note:
    """Some words and figures. Only `paragraphs` has markup, so users' text belongs in the rest."""

    heading: str = ""
    line: str = ""  # under the heading, such as a tour
    table: list[list[str]] = field(default_factory=list)  # its first row is the head
    paragraphs: list[str] = field(default_factory=list)  # with **bold**, ^{raised} and _{lowered}
    marked_up_table: bool = False  # its cells are prose, with markup, rather than figures
    kind: Literal["note"] = "note"


class Look(NamedTuple):
    colour: Colour
    dash: Dash = "solid"
    marker: Marker = ""
    width: float = 2
    opacity: float = 1


@dataclass
class Plotted:
    """A series as the browser gets it. Floats place the points; `text` is what is read."""

    name: str
    x: list[float]
    y: list[float]
    text: list[str]
    look: Look


@dataclass
class Series:
    name: str
    x: Sequence[float]
    y: Sequence[float]  # whole numbers keep every digit when pointed at
    look: Look

    def message(self) -> Plotted:
        return Plotted(
            self.name,
            [round(x, 4) for x in self.x],
            [round(float(y), 5) for y in self.y],
            [f"{y:,}" if isinstance(y, int) else f"{y:.4f}" for y in self.y],
            self.look,
        )


class Rule(NamedTuple):
    """A labelled vertical line."""

    x: float
    label: str


@dataclass
class Chart:
    title: str
    x_title: str
    y_title: str
    series: list[Series]
    log: bool = False
    rules: list[Rule] = field(default_factory=list)
    direct: bool = False  # on screen, names stand beside their series, and there is no legend
    kind: Literal["chart"] = "chart"


@dataclass
class Passage:
    html: str  # from topics/scene/prose.py
    position: str = ""  # of the frame that shows it
    hidden: bool = False  # it is the answer to an exercise


@dataclass
class Article:
    """A text to read through, which has the board to itself."""

    passages: list[Passage]
    kind: Literal["article"] = "article"


Card = Note | Chart | SubsetMap | Article
