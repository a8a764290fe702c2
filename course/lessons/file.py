"""Lesson files: TOML that a lecturer can copy and edit. docs/lessons.md describes the format."""

import tomllib
from collections.abc import Collection
from dataclasses import dataclass
from itertools import count
from typing import Any, TypeVar
from urllib.parse import urlencode

from ...algorithms.matchings.pairing import AVOID_LOOPS, IN_ORDER, PAIRINGS
from ...graphs import formats
from ...graphs.errors import InputError, LimitError
from ...graphs.frozen import FrozenGraph, from_gallery
from ...graphs.model import exact
from ...topics import registry
from ...topics.matchings import pairing
from .. import migration
from .goals import MEASURES, Goal

T = TypeVar("T")

VERSIONS = 1, 2, 3
MAX_BYTES = 100_000
MAX_STEPS = 50
STEP_KEYS = ["text", "picture", "graph", "name", "edition"]
STEP_KEYS += ["part", "at", "offset", "predict", "table", "dial", "pairing"]


@dataclass(frozen=True)
class Step:
    text: str
    picture: str
    graph: FrozenGraph
    start: str  # the position that the player opens on, written as in a link
    settings: dict[str, Any]  # with which its picture is made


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
    steps: list[Step]
    challenge: Challenge
    source: bytes
    screens: list[str]  # the names by which links and progress know the steps and the challenge
    first_screens: list[str]  # for course/migration.py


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

    def graph(self, key: str) -> FrozenGraph:
        """A gallery key, or the text of a graph file."""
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
    top = Section("The lesson", content, ["version", "title", "step", "challenge"])
    steps = top.get("step", list)
    if len(steps) > MAX_STEPS:
        raise LimitError(f"A lesson may have at most {MAX_STEPS} steps.")
    title = top.get("title", str)
    sections = [Section(f"Step {i}", table, STEP_KEYS) for i, table in enumerate(steps, start=1)]
    screens = screens_of(sections)
    return Lesson(
        title,
        [step_of(section, int(version)) for section in sections],
        challenge_of(top.get("challenge", dict)),
        source,
        screens,
        migration.first_screens(screens, steps),
    )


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


def step_of(step: Section, version: int) -> Step:
    picture = step.get("picture", str)
    if picture not in registry.PICTURES:
        choices = ", ".join(registry.PICTURES)
        raise step.error(f"there is no picture “{picture}”. Choose from {choices}.")
    graph = step.graph("graph")
    if objection := registry.picture(picture).topic.objection(graph):
        raise step.error(f"the picture “{picture}” needs {objection.needs}.")
    start, settings = start_of(step, picture, version), migration.lesson_settings(version)
    if step.get("pairing", str, AVOID_LOOPS) not in PAIRINGS:
        raise step.error(f"“pairing” must be {' or '.join(PAIRINGS)}.")
    if step.table.get("pairing") == IN_ORDER:
        settings = settings | {pairing.SETTING: IN_ORDER}
    return Step(step.get("text", str), picture, graph, start, settings)


def start_of(step: Section, picture: str, version: int) -> str:
    def name(key: str) -> str | int | None:
        """Before version 3, it may be a number."""
        if key not in step.table:
            return None
        if version < 3 and not isinstance(step.table[key], str):
            return step.get(key, int)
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


def challenge_of(table: object) -> Challenge:
    challenge = Section("The challenge", table, ["text", "start", "goals", "hint", "solution"])
    goals = Section("The goals", challenge.get("goals", dict), MEASURES)
    if not goals.table:
        raise goals.error("there must be at least one.")
    return Challenge(
        challenge.get("text", str),
        challenge.graph("start"),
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
