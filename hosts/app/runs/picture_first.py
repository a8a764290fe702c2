"""A topic's scenes at once, from the runs that are small and quick; the others follow."""

import json
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from math import inf
from typing import Any, NamedTuple, cast

import streamlit as st

from ....graphs.frozen import FrozenGraph
from ....topics.base.runs import PENDING, Outcome, T, outcome_of
from ....topics.base.settings import Settings
from ....topics.base.topic import SceneMaker
from ....topics.scene.cards import Chart
from ....topics.scene.exercises import Exercises, exercises
from ....topics.scene.frames import Scene
from ....topics.scene.packing import digest, pack
from ....topics.scene.text import file_stem
from ..session import settings
from . import cache, scheduler
from .page_runner import Job, PageRunner, cut_short, offer_again, wait_for
from .queue import QueuedRun


class Allowance(NamedTuple):
    seconds: float  # of processor time
    states: float


GLANCE = Allowance(0.05, 600)  # before the first picture; more states take long to make frames of
BRIEF = Allowance(0.6, inf)  # before any run that needs a progress bar


class NotQuick(BaseException):
    """Like a cancellation, it must pass through code that catches errors."""


class QuickRun(QueuedRun):
    """Gives up where it would pass its allowance, or wait for its turn or the compiler."""

    def __init__(self, job: Job, allowance: Allowance) -> None:
        super().__init__(job.budget, job.label, lambda *_: None, job.steps)
        self.allowance = allowance

    def check_in(self) -> None:
        scheduler.give_way()
        if self.seconds_worked > self.allowance.seconds or self.states > self.allowance.states:
            raise NotQuick

    @contextmanager
    def waiting(self) -> Iterator[None]:
        raise NotQuick
        yield

    def tell(self, text: str) -> None:
        raise NotQuick


class Packed(NamedTuple):
    """Scenes, ready for the player."""

    scenes: str
    charts: list[Chart]  # for print
    declined: bool  # a run was not started, being hopeless
    sheet: Exercises | str  # for the worksheet, or why there is none


class Provisional(Exception):
    """These scenes hold only for now, or for this user, so they must stay out of the cache."""


class LaterRunner(PageRunner):
    """Puts off every run that needs more than is allowed `at_once`. It serves one player."""

    def __init__(self, key: Hashable, at_once: Allowance, *, insists: bool) -> None:
        super().__init__()
        self.key, self.at_once, self.insists = key, at_once, insists
        self.arrived: dict[Hashable, Outcome[Any]] = {}  # the cache may drop one before the next
        self.tried: set[tuple[Hashable, Allowance]] = set()
        self.kept: dict[Hashable, Any] = {}
        self.pending: list[Job] = []
        self.cut_short: list[Job] = []
        self.made: Packed | None = None  # until something arrives

    def outcome(self, job: Job) -> Outcome[Any]:
        self.attempt(job, self.at_once)
        if job.key in cut_short():
            self.cut_short.append(job)
            return cut_short()[job.key]
        if job.key not in self.arrived:
            self.pending.append(job)
        return self.arrived.get(job.key, PENDING)

    def keep(self, key: Hashable, make: Callable[[], T]) -> T:
        if key not in self.kept:
            self.kept[key] = make()
        return cast(T, self.kept[key])

    def has_ended(self, job: Job) -> bool:
        return job.key in self.arrived or job.key in cut_short()

    def attempt(self, job: Job, allowance: Allowance) -> None:
        if self.has_ended(job) or (job.key, allowance) in self.tried:
            return
        self.tried.add((job.key, allowance))
        with suppress(NotQuick):
            outcome, timed_out = QuickRun(job, allowance).shared(
                job.key, partial(outcome_of, job.work)
            )
            if timed_out:
                cut_short()[job.key] = outcome
            elif outcome.states <= allowance.states:  # the server may have known it
                self.arrived[job.key] = outcome

    def advance(self) -> None:
        """End the brief runs; if there are none, the first of the long ones."""
        for job in self.pending:
            self.attempt(job, BRIEF)
        if not any(map(self.has_ended, self.pending)):
            job, *queued = self.pending
            outcome = wait_for(job, queued)
            if job.key not in cut_short():
                self.arrived[job.key] = outcome

    def packed(self, make: Callable[[], list[Scene]]) -> Packed:
        """The scenes, made again only if a run has ended since, or is to be done again."""
        changed = any(map(self.has_ended, self.pending)) or not all(
            map(self.has_ended, self.cut_short)
        )
        if changed or not self.made:
            self.pending, self.cut_short, self.made = [], [], None
            scenes = make()
            cards = [s.cards[i] for s in scenes for frame in s.frames for i in frame.cards]
            charts = {card.title: card for card in cards if isinstance(card, Chart)}
            self.made = Packed(
                pack(scenes), list(charts.values()), self.declined, exercises(scenes)
            )
            if not self.pending:
                self.kept.clear()
        return self.made


class Presentation:
    """The scenes as far as they can be made now. Call `finish` once they are on the page."""

    def __init__(
        self,
        name: str,
        make: SceneMaker,
        graph: FrozenGraph,
        values: dict[str, Any],
        *,
        in_place: bool = False,
    ) -> None:
        key = digest(json.dumps([name, graph.key, values]))
        self.subject = digest(json.dumps([name, graph.key])) if in_place else key
        self.name = f"{file_stem(graph.title)}-{name.replace('_', '-')}"  # for downloads
        self.anyway = f"graph.anyway.{name}"  # a setting, so that a link shows the same run
        insists = settings.stored().get(self.anyway) is True or names_a_step_of_edition_1()
        self.key = "scenes", key, insists
        runner = st.session_state.get("later")
        if not runner or runner.key != self.key:
            # A picture that is only to be changed can wait, and must not flicker.
            at_once = BRIEF if runner and st.session_state["subject"] == self.subject else GLANCE
            runner = st.session_state["later"] = LaterRunner(self.key, at_once, insists=insists)
        st.session_state["subject"] = self.subject
        self.runner: LaterRunner = runner
        self.scenes = partial(make, graph, Settings(values), runner)
        self.update()

    def update(self) -> None:
        def final() -> Packed:
            made = self.runner.packed(self.scenes)
            if self.runner.pending or self.runner.cut_short:
                raise Provisional(made)
            return made

        try:
            self.packed, self.is_final = cache.remember(self.key, final), True
        except Provisional as provisional:
            self.packed, self.is_final = provisional.args[0], False

    @property
    def is_waiting(self) -> bool:
        return not self.is_final and bool(self.runner.pending)

    def finish(self) -> None:
        """Go on with the runs, and then draw the page again."""
        # The style sheet floats this beside the navigation, so that the player never moves for it.
        with st.container(key="runs", horizontal=True, vertical_alignment="center"):
            if self.is_waiting:
                scheduler.step_aside()  # this user has a picture, and others may not
                self.runner.advance()
                self.update()  # now, since a rerun drops whatever has not yet been sent
                st.rerun()
            if not self.is_final:
                st.caption("A run ended unfinished.")
                offer_again(self.runner.cut_short)
            elif self.packed.declined:
                st.caption("A run looks hopeless, and was not started.")
                st.button("Run anyway", on_click=settings.put, args=[self.anyway, True])


def names_a_step_of_edition_1() -> bool:
    """That edition started every run, so its links may name a layer of a hopeless one."""
    query = st.query_params
    return query.get("step", "0") != "0" and "edition" not in query and "part" not in query
