"""The answers to the questions that the site's pages ask.

The same code gives some of them while the site is written, and the rest in a browser's worker.
A graph is a gallery key, or what the editor has saved.
"""

import base64
import json
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from ...course import background, links, presentation, start
from ...course.deferring import Executor
from ...course.downloads.menu import Downloads, downloads
from ...course.graph import choosing, editing, importing, live
from ...course.graph.editing import PlacedGraph, SavedGraph, Tidied
from ...course.graph.hunt import Hunt, Move
from ...course.graph.live import Memory
from ...course.graph.thumbnails import thumbnails
from ...course.lessons import challenge, progress
from ...course.lessons.challenge import ChallengePanel
from ...course.lessons.file import Lesson, parse
from ...course.presentation import Presentation, Request
from ...graphs.errors import InputError
from ...graphs.frozen import FrozenGraph, from_gallery
from ...graphs.gallery import GALLERY
from ...topics import registry
from ...topics.base.forms import Download
from ...topics.base.runs import Runner
from ...topics.base.settings import Settings
from ...topics.scene.packing import to_text
from ...topics.scene.stills import notes_alone, still_data
from . import messages as m
from .executor import Page, WorkerExecutor

Values = dict[str, Any]
AnyGraph = str | SavedGraph

CHECK_SECONDS = 15  # for each goal of a challenge: a phone is slow
NEEDS_THE_APP = (
    "Reading this file needs more than a browser's Python has. Open it in the installed app, or "
    "save it as CSV in UTF-8."
)


def frozen(graph: AnyGraph) -> FrozenGraph:
    if isinstance(graph, str):
        return from_gallery(graph)
    return editing.graph_from(editing.checked(SavedGraph, graph))


class Answers:
    """Each method in `QUESTIONS` answers the question of its name."""

    QUESTIONS = (
        *("start", "background", "address", "file"),
        *("graph_page", "examples", "live", "worse", "tidy"),
        *("generator", "generate", "read", "formats"),
        *("topic", "downloads"),
        *("screen", "step", "challenge"),
    )

    def __init__(self, lessons: Mapping[str, Lesson], executor: Executor) -> None:
        self.lessons, self.executor = lessons, executor
        self.preview: Callable[[str], None] = lambda answer: None
        self.memory: tuple[int, Memory] | None = None
        self.hunt = Hunt()
        self.shown: Presentation | None = None
        self.brought: tuple[importing.Import, list[Any]] | None = None  # and what the user did

    def answer(self, question: str, arguments: Values) -> Any:
        if question not in self.QUESTIONS:
            raise InputError(f"The site cannot answer “{question}”. Reload the page.")
        return getattr(self, question)(**arguments)

    def start(self) -> m.StartPage:
        pictures = {
            title: still_data(scene, start.PICTURE_HEIGHT)
            for title, scene in start.pictures().items()
        }
        return m.StartPage(start.WORDS, pictures)

    def background(self) -> m.BackgroundPage:
        pictures = [still_data(scene, background.PICTURE_HEIGHT) for scene in background.problems()]
        notes = notes_alone(*background.NOTES)
        return m.BackgroundPage(background.SUBTITLE, pictures, still_data(notes, 0))

    def address(self, page: str, query: dict[str, str], settings: Values) -> m.OpenedAddress:
        graphs, fallback, settings, position = links.opened(
            page, query, settings, lambda: self.lessons
        )
        placed = {name: editing.placed(graph) for name, graph in graphs.items()}
        example = editing.placed(fallback) if fallback else None
        return m.OpenedAddress(placed, example, settings, position)

    def file(self, question: str, given: Values, name: str) -> m.SavedFile:
        """What a download button gives, in the form that answers the question."""
        items = self.answer(question, given).form.walk()
        [file] = [item for item in items if isinstance(item, Download) and item.name == name]
        content = file.make()
        return m.SavedFile(content if isinstance(content, str) else content.decode(), file.mime)

    def graph_page(self) -> m.GraphPage:
        read_by_views = [key for topic, _ in live.VIEWS.values() for key in topic.settings]
        return m.GraphPage(
            example=editing.placed(from_gallery(choosing.EXAMPLE)),
            thumbnails=thumbnails(),
            families={name: family for name, (family, _) in choosing.BY_NAME.items()},
            gallery=choosing.gallery_form(""),
            bound=choosing.degree_bound(Settings()),
            boxes=[importing.UPLOAD, importing.PASTE, importing.SAMPLE, importing.READ],
            live_settings=[live.START, live.VIEW, *read_by_views],
        )

    def examples(self, family: str) -> dict[str, m.Example]:
        """A family of the gallery in all its sizes, by their keys."""
        keys = [family, *(f"{family}-{size}" for size in GALLERY[family].sizes)]
        graphs = {key: from_gallery(key) for key in keys}
        return {
            key: m.Example(editing.placed(graph), choosing.gallery_form(graph.title))
            for key, graph in graphs.items()
        }

    def live(
        self, graph: AnyGraph, settings: Values, lineage: int = 0, first: AnyGraph | None = None
    ) -> live.LiveData:
        """A `lineage` is a run of edits, which began with the graph `first`."""
        earlier = self.earlier(lineage, graph if first is None else first, graph, settings)
        data, memory = live.follow(frozen(graph), Settings(settings), earlier)
        self.memory = (lineage, memory) if lineage else None
        return data

    def earlier(
        self, lineage: int, first: AnyGraph, graph: AnyGraph, settings: Values
    ) -> Memory | None:
        """The first graph's answer may have been ready-made, so that there is no memory of it."""
        if self.memory and self.memory[0] == lineage:
            return self.memory[1]
        return None if first == graph else live.follow(frozen(first), Settings(settings))[1]

    def worse(self, graph: AnyGraph, settings: Values, request: int, lineage: int = 0) -> Move:
        earlier = self.earlier(lineage, graph, graph, settings)
        return self.hunt.next(frozen(graph), Settings(settings), earlier, request)

    def tidy(self, graph: AnyGraph, request: int) -> Tidied:
        return editing.tidy(frozen(graph), request)

    def generator(self, settings: Values) -> m.FormAnswer:
        return m.FormAnswer(choosing.Generator(Settings(settings)).form())

    def generate(self, settings: Values) -> PlacedGraph:
        return editing.placed(FrozenGraph(choosing.Generator(Settings(settings)).graph()))

    def read(self, name: str, content: str, actions: list[tuple[str, Any]]) -> m.FormAnswer:
        """`content` is in base 64. The `actions` are all that the user has done in the form."""
        brought, done = importing.Import(base64.b64decode(content), name), list[Any]()
        if self.brought:
            earlier, before = self.brought
            if (earlier.data, earlier.name, before) == (brought.data, name, actions[: len(before)]):
                brought, done = self.brought
        self.brought = None
        try:
            for action in actions[len(done) :]:
                brought.act(*action)
            form, G = brought.form(), brought.graph()
        except ImportError:
            raise InputError(NEEDS_THE_APP) from None
        self.brought = brought, actions
        return m.FormAnswer(form, None if G is None else editing.placed(FrozenGraph(G)))

    def formats(self, graph: AnyGraph, settings: Values) -> m.FormAnswer:
        return m.FormAnswer(choosing.download_form(frozen(graph).G, Settings(settings)))

    def present(self, request: Request, wrap: Callable[[m.Played], object]) -> m.Played:
        """While runs are under way, the page is sent what there is so far, in that wrapping."""
        self.executor.cut_short.clear()  # a page asks again only to have them run again
        shown = self.shown = Presentation(request, self.executor, self.shown)
        while shown.is_waiting:
            self.preview(to_text(wrap(m.Played(shown.player(), shown.status()))))
            shown.advance()
        return m.Played(shown.player(), shown.status())

    def topic(self, key: str, graph: AnyGraph, settings: Values) -> m.TopicPage:
        topic, shown = registry.named(key), frozen(graph)
        if objection := topic.objection(shown):
            unsuited = presentation.unsuited(shown, objection.why, topic.example, objection.cycle)
            return m.TopicPage(shown.summary, unsuited=unsuited)
        menu = topic.menu(shown, Settings(settings)) if topic.menu else None
        page = partial(m.TopicPage, shown.summary, menu)
        return page(self.present(Request.of_topic(topic, shown, settings), page))

    def downloads(self, key: str, graph: AnyGraph, settings: Values) -> Downloads:
        request = Request.of_topic(registry.named(key), frozen(graph), settings)
        shown = self.shown = Presentation(request, self.executor, self.shown)
        while shown.is_waiting:
            shown.advance()
        return downloads(shown)

    def screen(self, lesson: str, screen: str) -> m.LessonScreen:
        own, place = self.lessons[lesson], progress.Place(lesson, screen)
        bar = progress.bar_data(self.lessons, place)
        shown = m.LessonScreen(own.title, progress.subtitle(own, screen), bar)
        if step := own.screens[screen]:
            shown.settings = presentation.read_by_step(step)
        else:
            offered = challenge.offered(own.challenge)
            graphs = {name: editing.placed(graph) for name, graph in offered.items()}
            shown.challenge = m.ChallengeData(graphs, challenge.picture_settings(own.challenge))
        return shown

    def step(self, lesson: str, screen: str, settings: Values) -> m.Played:
        step = self.lessons[lesson].screens[screen]
        assert step
        request = Request.of_step(step, settings)
        return self.present(request, lambda played: played)

    def challenge(self, lesson: str, graph: AnyGraph, shared: bool) -> ChallengePanel:
        """Here a graph given by name is the challenge's start or its solution."""
        own = self.lessons[lesson].challenge
        drawing = challenge.offered(own)[graph] if isinstance(graph, str) else frozen(graph)
        runner = Runner(self.executor.budget, self.executor.wait_for)
        marks = challenge.score(drawing, own.goals, runner, CHECK_SECONDS)
        return challenge.panel(self.lessons[lesson], drawing, marks, shared=shared)


class Worker:
    """What web/site/worker.js talks to."""

    def __init__(self, lessons: Mapping[str, Lesson]) -> None:
        self.executor = WorkerExecutor()
        self.answers = Answers(lessons, self.executor)

    @classmethod
    def of_folder(cls, folder: str) -> "Worker":
        """The worker's archive holds the lessons by number, and a list of their names."""
        names = json.loads(Path(folder, "names.json").read_bytes())
        sources = (Path(folder, f"{i}.toml").read_bytes() for i in range(len(names)))
        return cls(dict(zip(names, map(parse, sources), strict=True)))

    def reply(self, question: str, arguments: str, page: Page) -> str:
        """The answer, or a problem that is fit to be shown, as JSON."""
        self.executor.page, self.answers.preview = page, page.preview
        try:
            return to_text({"answer": self.answers.answer(question, json.loads(arguments))})
        except InputError as error:
            return to_text({"problem": str(error)})
