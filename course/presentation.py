"""From a topic or a lesson's step to what the player is given. Every host goes through this."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from ..graphs.frozen import FrozenGraph, from_gallery
from ..topics import registry
from ..topics.base.forms import Button, Form, Text
from ..topics.base.settings import Settings
from ..topics.base.topic import Topic
from ..topics.scene.cards import Chart
from ..topics.scene.exercises import Exercises, exercises
from ..topics.scene.packing import PlayerData, StillData, digest, pack, player_data
from ..topics.scene.stills import blaming, still_data
from ..topics.scene.text import file_stem
from .deferring import DeferringRunner, Executor
from .lessons.file import Step

AGAIN, EXAMPLE = "run again", "example"  # the keys of buttons that change no setting


def anyway(name: str) -> str:
    """The setting that starts hopeless runs too, so that a link shows the same run."""
    return f"graph.anyway.{name}"


def read_by_topic(topic: Topic) -> list[str]:
    return [*topic.settings, anyway(topic.key)]


def read_by_step(step: Step) -> list[str]:
    topic = registry.picture(step.picture).topic
    return [*(topic.settings if topic.in_place else []), anyway(step.picture)]


def among(settings: Mapping[str, Any], keys: Sequence[str]) -> dict[str, Any]:
    return {key: settings[key] for key in keys if key in settings}


@dataclass(frozen=True)
class Request:
    """What is to be shown."""

    name: str  # a topic's key, or a picture of a lesson
    picture: registry.Picture
    graph: FrozenGraph
    settings: dict[str, Any]  # only those that are read
    step: Step | None = None

    @classmethod
    def of_topic(cls, topic: Topic, graph: FrozenGraph, settings: Mapping[str, Any]) -> "Request":
        picture = registry.picture(topic.picture)
        return cls(topic.key, picture, graph, among(settings, read_by_topic(topic)))

    @classmethod
    def of_step(cls, step: Step, settings: Mapping[str, Any]) -> "Request":
        own = step.settings | among(settings, read_by_step(step))
        return cls(step.picture, registry.picture(step.picture), step.graph, own, step)

    @property
    def question(self) -> str:
        return self.picture.topic.asked(self.graph, Settings(self.settings))

    @cached_property
    def key(self) -> str:
        """Stands for all that the scenes depend on."""
        return digest(json.dumps([self.name, self.graph.key, self.settings]))

    @cached_property
    def subject(self) -> str:
        """While this stays the same, new scenes leave the user where they are."""
        topic = self.picture.topic
        settings = {} if topic.in_place else among(self.settings, topic.settings)
        # Without the drawing, whose last digits may differ between two Pythons.
        return digest(json.dumps([self.name, self.graph.run_key, self.graph.title, settings]))


class Packed(NamedTuple):
    """Scenes, ready for the player."""

    scenes: str
    charts: list[Chart]  # for print
    declined: bool  # a run was not started, because it looks hopeless
    sheet: Exercises | str  # for the worksheet, or why there is none


class Provisional(Exception):
    """These scenes hold only for now, or for this user, so they must not be remembered."""


class Presentation:
    """The scenes as far as they can be made now. While it `is_waiting`, call `advance`."""

    def __init__(
        self, request: Request, executor: Executor, earlier: "Presentation | None" = None
    ) -> None:
        self.request, self.executor = request, executor
        self.made: Packed | None = None
        self.runner: DeferringRunner
        if earlier and earlier.request.key == request.key:
            self.runner, self.made = earlier.runner, earlier.made
        else:
            # A picture that is only to be changed can wait a little, and must not flicker.
            is_shown = earlier and earlier.request.subject == request.subject
            allowance = executor.brief if is_shown else executor.glance
            insists = request.settings.get(anyway(request.name)) is True
            self.runner = DeferringRunner(executor, allowance, insists=insists)
        self.update()

    def update(self) -> None:
        def final() -> Packed:
            if not self.made or self.runner.has_news:
                self.made = None  # in case the making is interrupted
                self.made = self.make()
            if self.runner.pending or self.runner.cut_short:
                raise Provisional(self.made)
            return self.made

        try:
            self.packed = self.executor.remember(("scenes", self.request.key), final)
            self.is_final = True
        except Provisional as provisional:
            self.packed, self.is_final = provisional.args[0], False

    def make(self) -> Packed:
        request, runner = self.request, self.runner
        runner.begin()
        scenes = request.picture.scenes(request.graph, Settings(request.settings), runner)
        if not runner.pending:
            runner.kept.clear()
        cards = [s.cards[i] for s in scenes for frame in s.frames for i in frame.cards]
        charts = {card.title: card for card in cards if isinstance(card, Chart)}
        return Packed(pack(scenes), list(charts.values()), runner.declined, exercises(scenes))

    @property
    def is_waiting(self) -> bool:
        return not self.is_final and bool(self.runner.pending)

    def advance(self) -> None:
        self.runner.advance()
        self.update()

    def run_again(self) -> None:
        self.executor.forget(self.runner.cut_short)

    @property
    def file_stem(self) -> str:
        return f"{file_stem(self.request.graph.title)}-{self.request.name.replace('_', '-')}"

    def player(self) -> PlayerData:
        request = self.request
        data = player_data(self.packed.scenes, request.subject)
        data.name = self.file_stem
        if request.step:
            data.start = request.step.start
        else:
            data.question, data.idea = request.question, request.picture.topic.idea
        return data

    def status(self) -> Form:
        """What became of the runs, if that needs saying."""
        if self.is_waiting:
            return Form()
        if not self.is_final:
            return Form([Text("A run ended unfinished.", "caption"), Button("Run again", AGAIN)])
        if self.packed.declined:
            insist = Button("Run anyway", anyway(self.request.name), True)
            return Form([Text("A run looks hopeless, and was not started.", "caption"), insist])
        if self.runner.outgrown and self.executor.too_large:
            return Form([Text(self.executor.too_large, "caption")])
        return Form()


@dataclass
class Unsuited:
    """What a page shows in place of its content when the graph does not suit it."""

    form: Form
    picture: StillData | None


def unsuited(graph: FrozenGraph, why: str, example: str, cycle: Sequence[int] = ()) -> Unsuited:
    """Say why, show the graph with the cycle that is to blame, and offer one that fits."""
    offer = Button(f"Try: {from_gallery(example).G.name}", EXAMPLE, example, primary=True)
    picture = still_data(blaming(graph, cycle), height=440) if graph.g.n else None
    return Unsuited(Form([Text(why, "info"), offer]), picture)
