"""One user's runs on the server: through the queue, with a progress bar, Stop and “Run again”."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any, TypeVar

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from ....algorithms.run import BYTES_PER_STEP, Cancelled, Run
from ....course.deferring import Allowance, Executor
from ....topics.base.runs import Job, Outcome, Runner, outcome_of
from ....topics.scene.packing import digest
from ..session import controls
from . import cache, limits, scheduler
from .queue import QueuedRun

T = TypeVar("T")

KEPT = 20  # runs that were cut short, in one session


def plain_steps(job: Job) -> int:
    return min(job.budget.memory // BYTES_PER_STEP, limits.PLAIN_STEPS)


class QuickRun(QueuedRun):
    """Gives up where it would pass its allowance, or wait for its turn or the compiler."""

    def __init__(self, job: Job, allowance: Allowance) -> None:
        super().__init__(job.budget, job.label, lambda *_: None, plain_steps(job))
        self.allowance = allowance

    def check_in(self) -> None:
        scheduler.give_way()
        if self.seconds_worked > self.allowance.seconds or self.states > self.allowance.states:
            raise Cancelled

    @contextmanager
    def waiting(self) -> Iterator[None]:
        raise Cancelled
        yield

    def tell(self, text: str) -> None:
        raise Cancelled


class ServerExecutor(Executor):
    budget = limits.BUDGET
    glance = Allowance(0.05, 600)  # making the frames of more states would delay the picture
    brief = Allowance(0.6)

    def attempt(self, job: Job, allowance: Allowance) -> Outcome[Any] | None:
        try:
            outcome = self.perform(job, QuickRun(job, allowance))
        except Cancelled:
            return None
        return outcome if outcome.states <= allowance.states else None  # it may have been cached

    def wait_for(self, job: Job, queued: Sequence[Job] = ()) -> Outcome[Any]:
        """With a progress bar once it takes a while. Any click on the page cancels it."""
        place = st.empty()
        bar: DeltaGenerator | None = None

        def report(text: str, run: Run) -> None:
            nonlocal bar
            if bar is None:
                row = place.container(horizontal=True, vertical_alignment="center")
                bar = row.empty()
                stop = controls.on_click(lambda: self.mark_stopped(job, run.layers, queued))
                row.button("Stop", key=f"stop {digest(repr(job.key))}", on_click=stop)
            bar.progress(min(run.progress, 1.0), text)

        outcome = self.perform(job, QueuedRun(job.budget, job.label, report, plain_steps(job)))
        place.empty()
        return outcome

    def perform(self, job: Job, run: QueuedRun) -> Outcome[Any]:
        outcome, timed_out = run.shared(job.key, partial(outcome_of, job.work))
        if timed_out:
            self.cut_short[job.key] = outcome
        return outcome

    def remember(self, key: Hashable, make: Callable[[], T]) -> T:
        return cache.remember(key, make)


def executor() -> ServerExecutor:
    """This user's. Nobody else is given the outcome of a run that was stopped or timed out."""
    own: ServerExecutor = st.session_state.setdefault("executor", ServerExecutor())
    while len(own.cut_short) > KEPT:
        del own.cut_short[next(iter(own.cut_short))]
    return own


def offer_again(jobs: list[Job]) -> None:
    again = controls.on_click(partial(executor().forget, jobs))
    st.button("Run again", key=f"again {digest(repr(jobs[0].key))}", on_click=again)


def in_place(job: Job) -> Outcome[Any]:
    """Wait for the run where the page asks for it."""
    own = executor()
    outcome = own.cut_short.get(job.key) or own.wait_for(job)
    if job.key in own.cut_short:
        offer_again([job])
    return outcome


RUNNER = Runner(limits.BUDGET, in_place)
