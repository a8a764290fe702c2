"""What the site's Python tells its pages. web/site/ is the other side."""

from dataclasses import dataclass, field

from ...course.downloads.menu import Downloads
from ...course.graph.editing import EditorLimits, PlacedGraph, SavedGraph
from ...course.graph.thumbnails import Thumbnail
from ...course.lessons.challenge import ChallengePanel
from ...course.lessons.progress import LessonBarData, Listed
from ...course.migration import MigrationData
from ...course.presentation import Unsuited
from ...course.start import StartWords
from ...topics.base.forms import Form, NumberInput
from ...topics.scene.packing import PlayerData, StillData


@dataclass
class SiteTopic:
    title: str
    pitch: str
    example: str
    settings: list[str]  # those that its scenes or its menu read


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
    lessons: list[Listed]
    migration: MigrationData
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
class OpenedAddress:
    """As `Opened` in course/links.py."""

    graphs: dict[str, PlacedGraph]
    fallback: PlacedGraph | None
    settings: dict[str, object]
    position: str


@dataclass
class GraphPage:
    example: PlacedGraph
    thumbnails: list[Thumbnail]
    families: dict[str, str]  # the gallery's key for each of its graphs, by the graph's name
    gallery: Form  # for a graph that is not among those
    bound: NumberInput
    boxes: list[str]  # the words on the import's two boxes and its button
    live_settings: list[str]  # the start, the view, and all that the views read


@dataclass
class Example:
    graph: PlacedGraph
    form: Form


@dataclass
class FormAnswer:
    form: Form
    graph: PlacedGraph | None = None  # that it offers


@dataclass
class SavedFile:
    text: str
    mime: str | None


@dataclass
class Played:
    player: PlayerData
    status: Form


@dataclass
class TopicPage:
    summary: str
    menu: Form | None = None
    played: Played | None = None
    unsuited: Unsuited | None = None


@dataclass
class ChallengeData:
    graphs: dict[str, PlacedGraph]  # the start, and the solution if there is one
    settings: dict[str, object]  # of its picture


@dataclass
class LessonScreen:
    title: str
    subtitle: str
    bar: LessonBarData
    settings: list[str] = field(default_factory=list)  # those that the step's scenes read
    challenge: ChallengeData | None = None


ALL: list[type] = [Catalogue, StartPage, BackgroundPage, OpenedAddress, GraphPage, Example]
ALL += [FormAnswer, SavedFile, TopicPage, Downloads, LessonScreen, ChallengePanel]
