"""Where a student is in the lessons, and what the bar above a lesson's picture is told."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...topics.base.settings import Settings
from ...topics.scene.prose import to_inline_html
from ..graph.editing import PlacedGraph
from .challenge import Score
from .file import Lesson, Question

LESSON, SCREEN = "lesson", "lesson screen"  # settings, so links hold them


@dataclass
class Place:
    lesson: str
    screen: str  # one of the lesson's `screens`


@dataclass
class Listed:
    name: str
    title: str
    screens: list[str]
    digest: str  # for a hand-in


@dataclass
class OwnQuestion:
    id: str
    ask: str  # this and the other texts are HTML
    choices: list[tuple[str, str]]  # each as it is stored, and as it is shown
    right: list[str]
    why: str


@dataclass
class Attempt:
    """How the challenge on screen stands."""

    score: Score
    drawing: PlacedGraph | None  # that was scored, unless the student has not touched the start


@dataclass
class LessonBarData:
    lessons: list[Listed]
    place: Place
    html: str
    question: OwnQuestion | None
    chosen: bool = False  # if not, the bar goes on to the place that the browser remembers
    attempt: Attempt | None = None


def place_in(lessons: Mapping[str, Lesson], settings: Settings) -> Place:
    names = list(lessons)
    name = settings.one_of(LESSON, names, names[0])
    screen, screens = str(settings.values.get(SCREEN)), list(lessons[name].screens)
    return Place(name, screen if screen in screens else screens[0])


def subtitle(lesson: Lesson, screen: str) -> str:
    if not lesson.screens[screen]:
        return "the challenge"
    return f"{list(lesson.screens).index(screen) + 1} of {len(lesson.screens)}"


def listed(lessons: Mapping[str, Lesson]) -> list[Listed]:
    return [Listed(name, own.title, [*own.screens], own.digest) for name, own in lessons.items()]


def bar_data(lessons: Mapping[str, Lesson], place: Place) -> LessonBarData:
    lesson = lessons[place.lesson]
    step = lesson.screens[place.screen]
    question = asked(lesson, step.question) if step and step.question else None
    return LessonBarData(
        listed(lessons), place, lesson.html((step or lesson.challenge).text), question
    )


def asked(lesson: Lesson, question: Question) -> OwnQuestion:
    choices = [(choice, to_inline_html(choice)) for choice in question.choices]
    ask, why = lesson.html(question.ask), lesson.html(question.why)
    return OwnQuestion(question.id, ask, choices, question.right, why)
