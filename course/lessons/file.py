"""Lesson files: TOML that a lecturer can copy and edit. docs/lessons.md describes the format."""

import tomllib
from collections.abc import Collection
from dataclasses import dataclass
from typing import Any, TypeVar

from ...graphs import formats
from ...graphs.errors import InputError, LimitError
from ...graphs.frozen import FrozenGraph, from_gallery
from ...graphs.model import exact
from ...topics import registry
from ...topics.scene.packing import Position
from .goals import MEASURES, Goal

T = TypeVar("T")

VERSIONS = 1, 2  # each counts parts and steps in the edition of the same number
# Version 1 gives `part`, `at` and `predict` no meaning for these pictures.
UNPLACED = {"trade-off", *(f"proof-{number}" for number in range(1, 7))}
MAX_BYTES = 100_000
MAX_STEPS = 50


@dataclass(frozen=True)
class Step:
    text: str
    picture: str
    graph: FrozenGraph
    start: Position
    edition: int  # the one that added it; links of earlier editions do not count it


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
            return FrozenGraph(formats.read(text.encode()).graph)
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
    return Lesson(
        top.get("title", str),
        [step_of(table, number, int(version)) for number, table in enumerate(steps, start=1)],
        challenge_of(top.get("challenge", dict)),
        source,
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


def step_of(table: object, number: int, version: int) -> Step:
    keys = ["text", "picture", "graph", "part", "at", "predict", "table", "dial", "edition"]
    step = Section(f"Step {number}", table, keys)
    picture = step.get("picture", str)
    if picture not in registry.PICTURES:
        choices = ", ".join(registry.PICTURES)
        raise step.error(f"there is no picture “{picture}”. Choose from {choices}.")
    graph = step.graph("graph")
    if objection := registry.picture(picture).topic.objection(graph):
        raise step.error(f"the picture “{picture}” needs {objection.needs}.")
    start = start_of(step, version)
    if version == 1 and picture in UNPLACED:
        start = Position(scene=0, edition=1, dial=start.dial)
    return Step(step.get("text", str), picture, graph, start, step.get("edition", int, 1))


def start_of(step: Section, version: int) -> Position:
    """`part` and `at` are each a name or a number."""
    start = Position(edition=version, predict=step.get("predict", bool, False))
    start.table = step.get("table", bool, False)
    if isinstance(step.table.get("part"), str):
        start.part = step.get("part", str)
    else:
        start.scene = max(step.get("part", int, 1) - 1, 0)
    if isinstance(step.table.get("at"), str):
        start.layer = step.get("at", str)
    else:
        start.step = step.get("at", int, 0)
    dial = step.table.get("dial", 0)
    if type(dial) not in (int, float) or not 0 <= dial < 10**6:
        raise step.error("“dial” must be a number that the picture's slider can show.")
    start.dial = dial
    return start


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
