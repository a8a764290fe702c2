"""Where a student is in the lessons, and what the bar above a lesson's picture is told."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...topics.base.settings import Settings
from .file import Lesson

LESSON, SCREEN = "lesson", "lesson screen"  # settings, so links hold them
OLD_SCREEN = "lesson step"  # in the first edition's links, which do not count later steps


@dataclass
class Place:
    lesson: str
    screen: int  # from 0; the one after the last step is the challenge


@dataclass
class Listed:
    name: str
    title: str
    screens: int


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
    steps = lessons[name].steps
    old_screens = [i for i, step in enumerate(steps) if step.edition == 1] + [len(steps)]
    old = settings.number(OLD_SCREEN, 0, len(old_screens) - 1, -1)
    return Place(name, settings.number(SCREEN, 0, len(steps), old_screens[old] if old >= 0 else 0))


def subtitle(lesson: Lesson, screen: int) -> str:
    steps = len(lesson.steps)
    return "the challenge" if screen == steps else f"{screen + 1} of {steps + 1}"


def bar_data(
    lessons: Mapping[str, Lesson], place: Place, *, chosen: bool, solved: bool
) -> LessonBarData:
    lesson = lessons[place.lesson]
    texts = [*(step.text for step in lesson.steps), lesson.challenge.text]
    listed = [Listed(name, each.title, len(each.steps) + 1) for name, each in lessons.items()]
    return LessonBarData(listed, place, " ".join(texts[place.screen].split()), chosen, solved)
