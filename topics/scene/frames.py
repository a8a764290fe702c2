"""What the player is given. Every frame is complete, so any step shows without a replay.

Links and lessons name a frame by its scene's key, its layer, and its offset in that layer. So a
released key or layer keeps its name, and a new frame goes into a new layer or at the end of one.
"""

from dataclasses import dataclass, field
from typing import Literal
from urllib.parse import urlencode

from .cards import Card, Rule
from .panels import Panel
from .subset_map import SubsetMap
from .table import Cell, Table

# A role has one look and one meaning on every page; web/shared/graph.css draws them.
Role = Literal[
    "set",  # chosen so far: blue
    "now",  # being tried in this step: amber, with a halo
    "done",  # finished: green, with a heavy outline
    "special",  # picked out by a proof: purple
    "near",  # next to those: a dashed purple ring
    "bad",  # a contradiction: crossed out
    "faded",  # removed or set aside
]
Marks = dict[Role, list[str]]
NO_PANELS = "-"  # as a frame's `panels`: its cards have the board to themselves
Row = tuple[str, str]  # a table entry and its value


@dataclass
class Reason:
    say: str
    marks: Marks = field(default_factory=dict)  # drawn over the question's own


@dataclass
class Question:
    """Asked in predict mode before its frame, with only its own marks and rows on screen."""

    prompt: str
    kind: Literal["vertex", "number", "choice"]
    right: list[str]  # vertex ids, a number as text, or one of `choices`
    reason: Reason  # why that is right
    marks: Marks = field(default_factory=dict)
    reads: list[Row] = field(default_factory=list)
    choices: list[str] = field(default_factory=list)
    wrong: dict[str, Reason] = field(default_factory=dict)  # why each of these answers is not
    cells: list[Cell] = field(default_factory=list)  # of the table, to mark as given


@dataclass
class Choice:
    """A set of vertices that the user changes by clicking.

    The player hands their names to its host as a setting, and the host answers with new scenes.
    Where there is no host, as in a downloaded file, nothing is offered.
    """

    setting: str
    prompt: str
    names: dict[str, str]  # of the vertices that can be clicked, by id
    chosen: list[str]
    presets: dict[str, list[str]] = field(default_factory=dict)  # a button for each


@dataclass
class Frame:
    say: str
    marks: Marks = field(default_factory=dict)
    layer: str = ""  # the frames that share this name form a layer
    line: int = 0  # of the pseudocode, from 1
    reads: list[Row] = field(default_factory=list)
    writes: list[Row] = field(default_factory=list)
    tags: dict[str, str] = field(default_factory=dict)  # a word beside a vertex
    panels: str = ""  # the keys of those on show, if not all
    finished: bool = False  # a look ahead: parts that appear at later steps are drawn already
    ask: Question | None = None
    choice: Choice | None = None
    cards: list[int] = field(default_factory=list)  # those on show, from `Scene.keep`
    cursor: Rule | None = None  # drawn over the charts on show, which then need not be sent again
    cells: list[Cell] = field(default_factory=list)  # those of the table that it touches


@dataclass
class PackedDial:
    """A dial as the browser gets it. Its values share many frames, and each is sent once."""

    name: str
    values: list[float]
    frames: list[Frame]
    steps: list[list[int]]  # for each value, the numbers of its frames
    first: int
    back: str = ""


@dataclass
class Dial:
    """A number that the user drags. The scene has its frames ready for each value."""

    name: str
    values: list[float]  # evenly spaced
    frames: list[list[Frame]]  # for each value, as many as the scene has
    first: int  # which value it opens on; the scene's own frames are those of this one
    back: str = ""  # the words on a button that returns to it, shown at any other value

    def message(self) -> PackedDial:
        distinct = {id(frame): frame for frames in self.frames for frame in frames}
        numbers = {key: number for number, key in enumerate(distinct)}
        steps = [[numbers[id(frame)] for frame in frames] for frames in self.frames]
        return PackedDial(
            self.name, self.values, [*distinct.values()], steps, self.first, self.back
        )


@dataclass
class Scene:
    title: str
    panels: list[Panel]
    frames: list[Frame] = field(default_factory=list)
    code: list[str] = field(default_factory=list)
    legend: dict[Role | Literal["red", "pair"], str] = field(default_factory=dict)
    tags: dict[str, str] = field(default_factory=dict)  # in every frame
    map: SubsetMap | None = None
    note: str = ""  # what the scene leaves out
    cards: list[Card] = field(default_factory=list)
    dial: Dial | None = None
    key: str = ""  # by which links and lessons name it
    opens: bool = False  # the player starts here, though it is not the first part
    table: Table | None = None

    def position(self, step: int) -> str:
        """Of a frame, written as in a link."""
        layers = [frame.layer for frame in self.frames[: step + 1]]
        offset = layers.count(layers[-1]) - 1
        return urlencode({"part": self.key, "layer": layers[-1], "offset": offset})

    def keep(self, *cards: Card) -> list[int]:
        """The numbers by which frames show these cards. Each is sent only once."""
        return [self.number_of(card) for card in cards]

    def number_of(self, card: Card) -> int:
        for number in reversed(range(len(self.cards))):  # most often, it has only just been added
            if self.cards[number] is card or self.cards[number] == card:
                return number
        self.cards.append(card)
        return len(self.cards) - 1
