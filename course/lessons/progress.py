"""Where a student is in the lessons, and what the bar above a lesson's picture is told."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...topics.base.settings import Settings
from .file import Lesson, Step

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


@dataclass
class LessonBarData:
    lessons: list[Listed]
    place: Place
    text: str  # in which **this** is bold
    chosen: bool  # if not, the bar goes on to the place that the browser remembers
    solved: bool  # the challenge is on screen, and its goals are met


def place_in(lessons: Mapping[str, Lesson], settings: Settings) -> Place:
    names = list(lessons)
    name = settings.one_of(LESSON, names, names[0])
    screen, screens = str(settings.values.get(SCREEN)), lessons[name].screens
    return Place(name, screen if screen in screens else screens[0])


def step_at(lesson: Lesson, screen: str) -> Step | None:
    """None at the challenge."""
    return dict(zip(lesson.screens, lesson.steps, strict=False)).get(screen)


def subtitle(lesson: Lesson, screen: str) -> str:
    if not step_at(lesson, screen):
        return "the challenge"
    return f"{lesson.screens.index(screen) + 1} of {len(lesson.screens)}"


def listed(lessons: Mapping[str, Lesson]) -> list[Listed]:
    return [Listed(name, lesson.title, lesson.screens) for name, lesson in lessons.items()]


def bar_data(
    lessons: Mapping[str, Lesson], place: Place, *, chosen: bool, solved: bool
) -> LessonBarData:
    lesson = lessons[place.lesson]
    text = (step_at(lesson, place.screen) or lesson.challenge).text
    return LessonBarData(listed(lessons), place, " ".join(text.split()), chosen, solved)
