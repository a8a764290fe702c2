"""Lesson files: TOML that a lecturer can copy and edit. docs/lessons.md describes the format."""

import math
import tomllib
from collections.abc import Callable, Collection
from dataclasses import dataclass
from itertools import count
from typing import Any, TypeVar
from urllib.parse import urlencode

from ...algorithms.matchings.pairing import AVOID_LOOPS, IN_ORDER, PAIRINGS
from ...graphs import formats
from ...graphs.errors import InputError, LimitError
from ...graphs.frozen import FrozenGraph, from_gallery
from ...graphs.model import exact, exact_text
from ...topics import registry
from ...topics.matchings import pairing
from ...topics.scene.packing import digest
from .. import migration
from .goals import MEASURES, Goal

T = TypeVar("T")

VERSIONS = 1, 2, 3
MAX_BYTES = 100_000
MAX_STEPS = 50
STEP_KEYS = ["text", "picture", "graph", "question", "name", "edition"]
STEP_KEYS += ["part", "at", "offset", "predict", "table", "dial", "pairing"]
CHALLENGE_KEYS = ["text", "start", "goals", "hint", "solution", "after"]


@dataclass(frozen=True)
class Question:
    ask: str
    choices: list[str]  # without any, the answer is a number
    right: list[str]  # the choice, or the number in each way in which it can be typed
    why: str

    @property
    def id(self) -> str:
        """Answers are stored under it, so they stay with their question when steps are moved."""
        return digest(repr([self.ask, *self.choices]))


@dataclass(frozen=True)
class Step:
    text: str
    picture: str
    graph: FrozenGraph
    start: str  # the position that the player opens on, written as in a link
    settings: dict[str, Any]  # with which its picture is made
    question: Question | None


@dataclass(frozen=True)
class Challenge:
    text: str
    start: FrozenGraph
    goals: list[Goal]
    hint: str
    solution: FrozenGraph | None


@dataclass(frozen=True)
class Lesson:
    title: str
    screens: dict[str, Step | None]  # by the names that links use; None is the challenge
    challenge: Challenge
    source: bytes
    html: Callable[[str], str]  # writes any of its texts for the browser
    first_screens: list[str]  # for course/migration.py

    @property
    def steps(self) -> list[Step]:
        return [step for step in self.screens.values() if step]

    @property
    def questions(self) -> list[Question]:
        return [step.question for step in self.steps if step.question]

    @property
    def digest(self) -> str:
        """Changes with the file, but not with its encoding or its line ends."""
        return digest(decoded(self.source).strip())


class Section:
    """A table of the file. Its errors say where they are."""

    def __init__(self, place: str, table: object, keys: Collection[str]) -> None:
        if not isinstance(table, dict):
            raise InputError(f"{place} must be a table.")
        self.place, self.table = place, table
        if unknown := [key for key in table if key not in keys]:
            raise self.error(f"there is no key “{unknown[0]}”. Choose from {', '.join(keys)}.")

    def error(self, cause: str) -> InputError:
        return InputError(f"{self.place}: {cause}")

    def get(self, key: str, kind: type[T], default: T | None = None) -> T:
        value: Any = self.table.get(key, default)
        if type(value) is not kind:
            wanted = {str: "text", int: "a whole number", bool: "true or false", list: "a list"}
            problem = "is missing" if value is None else f"must be {wanted.get(kind, 'a table')}"
            raise self.error(f"“{key}” {problem}.")
        return value

    def graph(self, key: str, default: FrozenGraph | None = None) -> FrozenGraph:
        """A gallery key, or the text of a graph file."""
        if default and key not in self.table:
            return default
        text = self.get(key, str).strip()
        try:
            if len(text.split()) == 1:
                return from_gallery(text)
            found = formats.attempt(text.encode(), "", formats.Options())
            if isinstance(found, formats.Refusal):
                raise found.error  # without the command's flags, which a lesson cannot give
            return FrozenGraph(found.graph)
        except InputError as error:
            raise self.error(f"“{key}”: {error}") from None


def parse(source: bytes) -> Lesson:
    if len(source) > MAX_BYTES:
        raise LimitError(f"A lesson file may have at most {MAX_BYTES // 1000} kB.")
    try:
        content = tomllib.loads(decoded(source))
    except (ValueError, RecursionError) as error:
        raise InputError(f"The lesson is not valid TOML: {error}") from None
    version = content.get("version")
    if version not in VERSIONS:
        raise InputError(
            f"The lesson must begin with “version = {VERSIONS[-1]}”. This release reads that "
            "format and the earlier ones."
        )
    top = Section("The lesson", content, ["version", "title", "graph", "step", "challenge"])
    steps = top.get("step", list)
    if len(steps) > MAX_STEPS:
        raise LimitError(f"A lesson may have at most {MAX_STEPS} steps.")
    title = top.get("title", str)
    sections = [Section(f"Step {i}", table, STEP_KEYS) for i, table in enumerate(steps, start=1)]
    graph = top.graph("graph") if "graph" in content else None
    *names, last = screens_of(sections)
    screens: list[tuple[str, Step | None]] = [
        (name, step_of(section, int(version), graph))
        for name, section in zip(names, sections, strict=True)
    ]
    challenge = Section("The challenge", top.get("challenge", dict), CHALLENGE_KEYS)
    after = challenge.get("after", int, len(steps))
    if not 0 <= after <= len(steps):
        raise challenge.error(f"“after” must be a number of steps, from 0 to {len(steps)}.")
    screens.insert(after, (last, None))
    html, first = (
        migration.lesson_html(int(version)),
        migration.first_screens([*names, last], steps),
    )
    return Lesson(title, dict(screens), challenge_of(challenge, graph), source, html, first)


def decoded(source: bytes) -> str:
    """As Windows editors save it, too."""
    utf16 = source.startswith((b"\xff\xfe", b"\xfe\xff"))
    try:
        return (
            source.decode("utf-16" if utf16 else "utf-8-sig")
            .replace("\r\n", "\n")
            .replace("\r", "\n")
        )
    except UnicodeError:
        raise InputError("save it as UTF-8.") from None


def screens_of(steps: list[Section]) -> list[str]:
    """Steps without a name are numbered, so adding a named one changes no other screen's name."""
    numbers, screens = map(str, count()), list[str]()
    for step in steps:
        name = step.get("name", str, "")
        if name.isdecimal() or name in screens:
            raise step.error("“name” must be a word that no other step has.")
        screens.append(name or next(numbers))
    return [*screens, next(numbers)]


def step_of(step: Section, version: int, usual: FrozenGraph | None) -> Step:
    picture = step.get("picture", str)
    if picture not in registry.PICTURES:
        choices = ", ".join(registry.PICTURES)
        raise step.error(f"there is no picture “{picture}”. Choose from {choices}.")
    graph = step.graph("graph", usual)
    if objection := registry.picture(picture).topic.objection(graph):
        raise step.error(f"the picture “{picture}” needs {objection.needs}.")
    start, settings = start_of(step, picture, version), migration.lesson_settings(version)
    if step.get("pairing", str, AVOID_LOOPS) not in PAIRINGS:
        raise step.error(f"“pairing” must be {' or '.join(PAIRINGS)}.")
    if step.table.get("pairing") == IN_ORDER:
        settings = settings | {pairing.SETTING: IN_ORDER}
    question = question_of(step) if "question" in step.table else None
    return Step(step.get("text", str), picture, graph, start, settings, question)


def question_of(step: Section) -> Question:
    keys = ["ask", "choices", "answer", "why"]
    question = Section(f"{step.place}'s question", step.table["question"], keys)
    ask, why = question.get("ask", str), question.get("why", str, "")
    answer: Any = question.table.get("answer")
    if "choices" not in question.table:
        if type(answer) is not int and not (type(answer) is float and math.isfinite(answer)):
            raise question.error("without “choices”, the “answer” must be a number.")
        return Question(ask, [], [exact_text(exact(answer)), str(exact(answer))], why)
    choices = question.get("choices", list)
    texts = [str(choice) for choice in choices if type(choice) in (str, int, float)]
    if not 2 <= len(set(texts) - {""}) == len(choices):
        raise question.error("“choices” must list two or more different texts or numbers.")
    if answer is None or str(answer) not in texts:
        raise question.error("the “answer” must be one of the “choices”, written in the same way.")
    return Question(ask, texts, [str(answer)], why)


def start_of(step: Section, picture: str, version: int) -> str:
    def name(key: str) -> str | int | None:
        """Before version 3, it may be a number."""
        if key not in step.table:
            return None
        if version < 3 and not isinstance(step.table[key], str):
            return step.get(key, int)
        if not isinstance(step.table[key], str):
            raise step.error(f"“{key}” must be a name. Only versions 1 and 2 allow a number.")
        return step.get(key, str) or None

    dial = step.table.get("dial", 0)
    if type(dial) not in (int, float) or not 0 <= dial < 10**6:
        raise step.error("“dial” must be a number that the picture's slider can show.")
    position: dict[str, Any] = {"part": name("part"), "layer": name("at"), "dial": dial or None}
    position["offset"] = step.get("offset", int, 0)
    position |= {key: 1 for key in ("predict", "table") if step.get(key, bool, False)}
    if version < 3:
        position = migration.lesson_position(version, picture, position)
    return urlencode({key: value for key, value in position.items() if value is not None})


def challenge_of(challenge: Section, usual: FrozenGraph | None) -> Challenge:
    goals = Section("The goals", challenge.get("goals", dict), MEASURES)
    if not goals.table:
        raise goals.error("there must be at least one.")
    return Challenge(
        challenge.get("text", str),
        challenge.graph("start", usual),
        [goal_of(goals, measure) for measure in goals.table],
        challenge.get("hint", str, ""),
        challenge.graph("solution") if "solution" in challenge.table else None,
    )


def goal_of(goals: Section, measure: str) -> Goal:
    if MEASURES[measure].yes_or_no:
        wanted = goals.get(measure, bool)
        return Goal(measure, wanted, wanted)
    limits = goals.table[measure]
    if not isinstance(limits, dict):
        limits = {"at_least": limits, "at_most": limits}
    section = Section(f"The goal “{measure}”", limits, ["at_least", "at_most"])
    if not limits or any(type(limit) not in (int, float) for limit in limits.values()):
        raise section.error("it must be a number, or give at_least or at_most as one.")
    least, most = (exact(limits[key]) if key in limits else None for key in ("at_least", "at_most"))
    return Goal(measure, least, most)
