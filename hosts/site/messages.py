"""What the site's Python tells its pages. web/site/ is the other side."""

from dataclasses import dataclass

from ...course.graph.choosing import NumberField
from ...course.graph.editing import EditorLimits, PlacedGraph, SavedGraph
from ...course.graph.thumbnails import Thumbnail
from ...course.lessons.progress import LessonBarData
from ...course.lessons.scoring import Score
from ...course.start import StartWords
from ...topics.base.menus import Menu
from ...topics.scene.packing import PlayerData, Position, StillData


@dataclass
class SiteTopic:
    title: str
    pitch: str
    example: str
    first_example: str
    settings: list[str]  # those that its scenes or its menu read
    upgrades: bool  # it reads the first edition's links in a way of its own


@dataclass
class Runtime:
    """Python for a browser. The addresses, like all in the catalogue, are from the site's top."""

    folder: str
    worker: str
    archive: str  # networkx, this package and the lessons
    sizes: dict[str, int]  # of the large files, by address


@dataclass
class Catalogue:
    """What every page knows from the start."""

    pages: dict[str, str]  # the titles, by address
    elsewhere: dict[str, str]  # the pages that only the app has
    topics: dict[str, SiteTopic]
    first_lesson: str
    examples: dict[str, SavedGraph]  # the graphs that have answers ready, by gallery key
    scripts: dict[str, str]  # the address of each component
    answers: dict[str, str]  # the address of each answer that is ready, by its question
    limits: EditorLimits
    link_header: dict[str, str | int]  # makes a `SavedGraph` a graph of a link
    link_limit: int
    runtime: Runtime | None


@dataclass
class StartPage:
    words: StartWords
    pictures: dict[str, StillData]  # by their titles


@dataclass
class BackgroundPage:
    subtitle: str
    pictures: list[StillData]
    notes: StillData


@dataclass
class Described:
    """A graph of the gallery, by the name that it carries."""

    key: str
    size: int


@dataclass
class GeneratorFamily:
    title: str
    about: str
    has_weights: bool


@dataclass
class GraphPage:
    example: PlacedGraph
    thumbnails: list[Thumbnail]
    by_name: dict[str, Described]
    sizes: dict[str, list[int]]  # by gallery key
    gallery_hint: str
    families: dict[str, GeneratorFamily]
    family: tuple[str, str]  # the setting, and its default
    numbers: list[NumberField]
    bound: NumberField
    weights: tuple[str, str]  # the setting, and its label
    formats: dict[str, str]  # what each is for
    live_settings: list[str]  # the start, the view, and all that the views read


@dataclass
class Played:
    player: PlayerData
    running: bool  # other scenes will follow
    stopped: bool
    problem: str  # why a run has no result, if the browser is to blame


@dataclass
class Unsuited:
    why: str
    picture: StillData | None


@dataclass
class TopicPage:
    summary: str
    menu: Menu | None
    played: Played | None
    unsuited: Unsuited | None


@dataclass
class ChallengeData:
    graph_name: str  # under which the tab keeps the drawing
    start: PlacedGraph
    solution: PlacedGraph | None
    hint: str  # in which **this** is bold
    headings: list[str]
    praise: str
    scores: list[Score]  # of the start, and of the solution if there is one


@dataclass
class LessonScreen:
    title: str
    subtitle: str
    bar: LessonBarData
    start: Position
    settings: list[str]  # those that the step's scenes read
    challenge: ChallengeData | None


@dataclass
class OpenedLink:
    graphs: dict[str, PlacedGraph]
    settings: dict[str, object]


@dataclass
class OtherReading:
    text: str
    corrections: dict[str, object]


@dataclass
class ReadGraph:
    graph: PlacedGraph
    summary: str
    notes: list[str]
    others: list[OtherReading]


@dataclass
class SavedFile:
    name: str
    mime: str
    text: str
    losses: list[str]


ALL: list[type] = [Catalogue, StartPage, BackgroundPage, GraphPage, TopicPage, LessonScreen]
ALL += [OpenedLink, ReadGraph, SavedFile]
