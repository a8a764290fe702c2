"""The answers to the pages' questions.

The same code gives some of them while the site is written, and the rest in a browser's worker.
A graph is a gallery key, or what the editor has saved.
"""

import base64
import json
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ...course import background, links, start
from ...course.downloads import standalone, tikz
from ...course.downloads.worksheet import worksheet
from ...course.graph import choosing, editing, live
from ...course.graph.editing import PlacedGraph, SavedGraph, Tidied
from ...course.graph.thumbnails import thumbnails
from ...course.lessons import progress, scoring
from ...course.lessons.file import Challenge, Lesson, parse
from ...graphs import formats, generators
from ...graphs.errors import InputError
from ...graphs.frozen import FrozenGraph, from_gallery
from ...graphs.gallery import GALLERY
from ...topics import registry
from ...topics.base.runs import Runner
from ...topics.base.settings import Settings
from ...topics.base.topic import Query, Topic
from ...topics.scene.exercises import Exercises, exercises
from ...topics.scene.frames import Scene
from ...topics.scene.packing import PlayerData, Position, SaveRunData, digest, pack, to_text
from ...topics.scene.stills import blaming, notes_alone, still_data
from ...topics.scene.text import file_stem, several
from . import messages as m
from .runner import GlancingRunner, Page, PatientRunner

Values = dict[str, Any]
AnyGraph = str | SavedGraph

UNSUITED_HEIGHT = 440
CHECK_SECONDS = 15  # for each goal of a challenge: a phone is slow
TOO_LARGE = "This run is too large for a browser. The installed app can do much larger ones."
NEEDS_THE_APP = (
    "Reading this file needs more than a browser's Python has. Open it in the installed app, or "
    "save it as CSV in UTF-8."
)


def frozen(graph: AnyGraph) -> FrozenGraph:
    if isinstance(graph, str):
        return from_gallery(graph)
    return editing.graph_from(editing.checked(SavedGraph, graph))


def among(values: Values, keys: Sequence[str]) -> Values:
    return {key: values[key] for key in sorted(keys) if key in values}


def step_settings(picture: str) -> list[str]:
    topic = registry.picture(picture).topic
    return list(topic.settings) if topic.in_place else []


class Course:
    """Each method in `QUESTIONS` answers the question of its name."""

    QUESTIONS = (
        *("start", "background", "graph_page", "example", "link"),
        *("live", "tidy", "generate", "read", "write"),
        *("topic", "upgrade", "run_file", "tikz", "worksheet"),
        *("screen", "step", "score"),
    )

    def __init__(self, lessons: Mapping[str, Lesson]) -> None:
        self.lessons = lessons
        self.page: Page | None = None  # that has asked; none while the site is written
        self.memory: tuple[int, live.Memory] | None = None
        self.last: tuple[str, list[Scene], m.Played] | None = None

    @classmethod
    def of_folder(cls, folder: str) -> "Course":
        """For the worker, whose archive holds the lessons under their names, in their order."""
        names = json.loads(Path(folder, "names.json").read_bytes())
        sources = (Path(folder, f"{i}.toml").read_bytes() for i in range(len(names)))
        return cls(dict(zip(names, map(parse, sources), strict=True)))

    def reply(self, question: str, arguments: str, page: Page) -> str:
        """For the worker: the answer, or a problem that is fit to be shown, as JSON."""
        self.page = page
        try:
            return to_text({"answer": self.answer(question, json.loads(arguments))})
        except InputError as error:
            return to_text({"problem": str(error)})

    def answer(self, question: str, arguments: Values) -> object:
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
        notes = notes_alone(background.KNOWN, background.OPEN_PROBLEMS)
        return m.BackgroundPage(background.SUBTITLE, pictures, still_data(notes, 0))

    def graph_page(self) -> m.GraphPage:
        read_by_views = [key for topic, _ in live.VIEWS.values() for key in topic.settings]
        return m.GraphPage(
            example=self.example(choosing.EXAMPLE),
            thumbnails=thumbnails(),
            by_name={name: m.Described(*each) for name, each in choosing.BY_NAME.items()},
            sizes={key: list(entry.sizes or []) for key, entry in GALLERY.items()},
            gallery_hint=choosing.GALLERY_HINT,
            families={
                key: m.GeneratorFamily(family.title, family.about, key in choosing.WITH_OWN_WEIGHTS)
                for key, family in generators.FAMILIES.items()
            },
            family=(choosing.FAMILY, choosing.FIRST_FAMILY),
            numbers=[choosing.VERTICES, choosing.SEED],
            bound=choosing.BOUND,
            weights=(choosing.WEIGHTS, choosing.WEIGHTS_LABEL),
            formats={kind: choosing.PURPOSES[kind] for kind in formats.WRITERS},
            live_settings=[live.START, live.VIEW, *read_by_views],
        )

    def example(self, key: str) -> PlacedGraph:
        return editing.placed(from_gallery(key))

    def link(self, text: str) -> m.OpenedLink:
        graphs, values = links.opened(text)
        return m.OpenedLink({name: editing.placed(each) for name, each in graphs.items()}, values)

    def live(
        self, graph: AnyGraph, settings: Values, lineage: int = 0, first: AnyGraph | None = None
    ) -> live.LiveData:
        """A `lineage` is a run of edits, which began with the graph `first`."""

        def follow(
            each: AnyGraph, earlier: live.Memory | None
        ) -> tuple[live.LiveData, live.Memory]:
            start, view = settings.get(live.START), settings.get(live.VIEW)
            return live.follow(frozen(each), start, view, earlier, Settings(settings))

        earlier = None
        if self.memory and self.memory[0] == lineage:
            earlier = self.memory[1]
        elif first not in (None, graph):
            _, earlier = follow(first, None)
        data, memory = follow(graph, earlier)
        self.memory = (lineage, memory) if lineage else None
        return data

    def tidy(self, graph: AnyGraph, request: int) -> Tidied:
        return editing.tidy(frozen(graph), request)

    def generate(self, family: str, n: int, d: float, seed: int, weighted: bool) -> PlacedGraph:
        G = generators.generate(family, n, float(d), seed, weighted=weighted)
        return editing.placed(FrozenGraph(G))

    def read(self, name: str, content: str, corrections: Values) -> m.ReadGraph:
        """`content` is in base 64."""
        try:
            reading = formats.read(base64.b64decode(content), name, formats.Options(**corrections))
        except ImportError:
            raise InputError(NEEDS_THE_APP) from None
        G = reading.graph
        size = f"{several(len(G), 'vertex', 'vertices')} · {several(G.size(), 'edge')}"
        weights = f"weights: {reading.weights}" if reading.weights else "no weights"
        notes = list(reading.remarks)
        others = [m.OtherReading(f"{text}.", corrections | more) for text, more in reading.doubts]
        if reading.total > 1:
            notes.append(f"This is the first of {reading.total:,} graphs in the file.")
        summary = f"{reading.format} · {size} · {weights}"
        return m.ReadGraph(editing.placed(FrozenGraph(G)), summary, notes, others)

    def write(self, graph: AnyGraph, kind: str) -> m.SavedFile:
        G, writer = frozen(graph).G, formats.WRITERS[kind]
        name = file_stem(G.name) + writer.suffix
        return m.SavedFile(name, writer.mime, writer.text(G), list(writer.losses(G)))

    def topic(
        self, key: str, graph: AnyGraph, settings: Values, insists: bool = False
    ) -> m.TopicPage:
        topic, shown = registry.named(key), frozen(graph)
        if objection := topic.objection(shown):
            picture = None
            if shown.g.n:
                picture = still_data(blaming(shown, objection.cycle), UNSUITED_HEIGHT)
            return m.TopicPage(shown.summary, None, None, m.Unsuited(objection.why, picture))
        menu = topic.menu(shown, Settings(settings)) if topic.menu else None

        def page(played: m.Played) -> m.TopicPage:
            played.player.question, played.player.idea = topic.question, topic.idea
            return m.TopicPage(shown.summary, menu, played, None)

        values = among(settings, topic.settings)
        return page(self.play(key.replace("_", "-"), shown, values, page, insists=insists)[1])

    def play(
        self,
        picture: str,
        graph: FrozenGraph,
        values: Values,
        dress: Callable[[m.Played], object] = lambda played: played,
        *,
        insists: bool = False,
    ) -> tuple[list[Scene], m.Played]:
        """While runs are under way, the page is sent what there is so far, in that `dress`."""
        topic, make = registry.picture(picture)
        key = json.dumps([picture, graph.key, values, insists])
        if self.last and self.last[0] == key:
            return self.last[1:]
        self.last = None
        # Without the positions, whose last digits may differ between two Pythons.
        subject = [picture, graph.run_key, graph.title, {} if topic.in_place else values]

        def played(runner: Runner) -> tuple[list[Scene], m.Played]:
            scenes = make(graph, Settings(values), runner)
            packed, name = pack(scenes), f"{file_stem(graph.title)}-{picture}"
            data = PlayerData(packed, digest(packed), digest(json.dumps(subject)), name=name)
            return scenes, m.Played(data, running=False, stopped=False, problem="")

        if not self.page:
            return played(Runner())
        runner = GlancingRunner(self.page, insists=insists)
        scenes, shown = played(runner)
        while runner.put_off:
            if not runner.stopped:
                shown.running = True
                self.page.preview(to_text(dress(shown)))
            runner.advance()
            scenes, shown = played(runner)
        shown.stopped = runner.stopped
        shown.problem = TOO_LARGE if runner.outgrown or runner.declined else ""
        self.last = None if runner.stopped else (key, scenes, shown)
        return scenes, shown

    def upgrade(self, key: str, graph: AnyGraph, settings: Values, query: Query) -> Query:
        topic, shown = registry.named(key), frozen(graph)
        return query if topic.objection(shown) else topic.upgrade(shown, Settings(settings), query)

    def run_file(self, title: str, summary: str) -> SaveRunData:
        return SaveRunData(*standalone.around(title, summary), ready=True)

    def tikz(self, key: str, graph: AnyGraph, settings: Values) -> str:
        return tikz.document(registry.named(key).printed(frozen(graph), Settings(settings)))

    def worksheet(self, key: str, graph: AnyGraph, settings: Values) -> str:
        topic, shown = registry.named(key), frozen(graph)
        scenes, _ = self.play(key.replace("_", "-"), shown, among(settings, topic.settings))
        sheet = exercises(scenes)
        if not isinstance(sheet, Exercises):
            raise InputError(sheet)
        return worksheet(topic.title, shown.summary, topic.question, sheet)

    def screen(self, settings: Values) -> m.LessonScreen:
        place = progress.place_in(self.lessons, Settings(settings))
        lesson = self.lessons[place.lesson]
        bar = progress.bar_data(self.lessons, place, chosen=False, solved=False)
        heading = lesson.title, progress.subtitle(lesson, place.screen)
        if place.screen == len(lesson.steps):
            challenge = self.challenge(place.lesson, lesson.challenge)
            return m.LessonScreen(*heading, bar, Position(), [], challenge)
        step = lesson.steps[place.screen]
        return m.LessonScreen(*heading, bar, step.start, step_settings(step.picture), None)

    def challenge(self, lesson: str, challenge: Challenge) -> m.ChallengeData:
        begun, solution = challenge.start, challenge.solution
        return m.ChallengeData(
            graph_name=links.of_challenge(lesson),
            start=editing.placed(begun),
            solution=editing.placed(solution) if solution else None,
            hint=" ".join(challenge.hint.split()),
            headings=list(scoring.HEADINGS),
            praise=scoring.SOLVED,
            scores=[self.scored(graph, challenge) for graph in (begun, solution) if graph],
        )

    def step(self, lesson: str, screen: int, settings: Values) -> m.Played:
        step = self.lessons[lesson].steps[screen]
        return self.play(step.picture, step.graph, among(settings, step_settings(step.picture)))[1]

    def score(self, lesson: str, graph: AnyGraph) -> scoring.Score:
        return self.scored(frozen(graph), self.lessons[lesson].challenge)

    def scored(self, graph: FrozenGraph, challenge: Challenge) -> scoring.Score:
        runner = PatientRunner(self.page) if self.page else Runner()
        return scoring.score(graph, challenge.goals, runner, CHECK_SECONDS)


def settings_read(topic: Topic) -> list[str]:
    """By its scenes, and by its menu."""
    menu = topic.menu(from_gallery(topic.example), Settings()) if topic.menu else None
    return sorted({*topic.settings, *(each.setting for each in (menu.selections if menu else []))})
