"""Runs for a page: with a progress bar and Stop, and “Run again” for one that was cut short."""

from collections.abc import Callable, Hashable, Sequence
from functools import partial
from typing import Any, NamedTuple, TypeVar

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from ....algorithms.run import BYTES_PER_STEP, Budget, Run
from ....topics.base.runs import Outcome, Runner, outcome_of
from ....topics.scene.packing import digest
from . import limits
from .queue import QueuedRun

T = TypeVar("T")

KEPT = 20  # runs that were cut short, in one session
STOPPED = "The run was stopped."


class Job(NamedTuple):
    key: Hashable  # it includes the budget
    label: str
    work: Callable[[Run], Any]
    budget: Budget

    @property
    def steps(self) -> int:
        return min(self.budget.memory // BYTES_PER_STEP, limits.PLAIN_STEPS)


def cut_short() -> dict[Hashable, Outcome[Any]]:
    """This user's runs that were stopped or timed out. Nobody else is given their outcomes."""
    runs: dict[Hashable, Outcome[Any]] = st.session_state.setdefault("cut short", {})
    while len(runs) > KEPT:
        del runs[next(iter(runs))]
    return runs


def offer_again(jobs: list[Job]) -> None:
    def forget() -> None:
        for job in jobs:
            cut_short().pop(job.key, None)

    st.button("Run again", key=f"again {digest(repr(jobs[0].key))}", on_click=forget)


def wait_for(job: Job, queued: Sequence[Job] = ()) -> Outcome[Any]:
    """Do the job, with a progress bar once it takes a while. Any click on the page cancels it.

    Stop also stops the jobs that are `queued` behind it.
    """
    place = st.empty()
    bar: DeltaGenerator | None = None

    def mark_stopped(run: Run) -> None:
        cut_short().update({other.key: Outcome(None, (), STOPPED) for other in queued})
        cut_short()[job.key] = Outcome(None, tuple(run.layers), STOPPED)

    def report(text: str, run: Run) -> None:
        nonlocal bar
        if bar is None:
            row = place.container(horizontal=True, vertical_alignment="center")
            bar = row.empty()
            key = f"stop {digest(repr(job.key))}"
            row.button("Stop", key=key, on_click=mark_stopped, args=[run])
        bar.progress(min(run.progress, 1.0), text)

    run = QueuedRun(job.budget, job.label, report, job.steps)
    outcome, timed_out = run.shared(job.key, partial(outcome_of, job.work))
    place.empty()
    if timed_out:
        cut_short()[job.key] = outcome
    return outcome


class PageRunner(Runner):
    """Waits for each run where it is asked for."""

    def __init__(self) -> None:
        super().__init__(limits.BUDGET)

    def run(
        self, key: Hashable, label: str, work: Callable[[Run], T], budget: Budget | None = None
    ) -> Outcome[T]:
        budget = budget or self.budget
        return self.outcome(Job(("run", key, budget), label, work, budget))

    def outcome(self, job: Job) -> Outcome[Any]:
        outcome = cut_short().get(job.key) or wait_for(job)
        if job.key in cut_short():
            offer_again([job])
        return outcome


RUNNER = PageRunner()
