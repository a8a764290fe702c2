"""A sweep on the page. It adds a few rows at a time, and in between the page is drawn again."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field

import streamlit as st

from ....algorithms.experiments.sweep import Case, Limits, Plan, Row, measure
from ....algorithms.run import Cancelled, Run
from ..runs import cache, limits, queue, scheduler
from ..session import controls
from .plots import describe

REDRAW_SECONDS = 0.6  # of work between two drawings of the page
CROWDED_REDRAW_SECONDS = 6  # since drawing the charts, unlike a run, cannot give way to others


@dataclass
class Job:
    plan: Plan
    limits: Limits
    rows: dict[Case, Row] = field(default_factory=dict)
    paused: str = ""  # why, if it is
    worked: float = 0  # processor seconds since the user last asked for it

    @property
    def missing(self) -> list[Case]:
        return [case for case in self.plan.cases() if case not in self.rows]

    def stop(self) -> None:
        self.paused = "Stopped."

    def resume(self) -> None:
        self.paused, self.worked = "", 0


def job_for(plan: Plan, limits: Limits) -> Job:
    """The session's job. A new one starts with every row that is known already."""
    old: Job | None = st.session_state.get("sweep")
    if old and (old.plan, old.limits) == (plan, limits):
        return old
    job = st.session_state["sweep"] = Job(plan, limits)
    own = old.rows if old and old.limits == limits else {}
    for case in plan.cases():
        if case in own:
            job.rows[case] = own[case]
        elif finished := cache.peek(("row", case, limits)):
            job.rows[case] = finished.value
    return job


def add_row(job: Job, case: Case, show: Callable[[str], object]) -> None:
    """Raises `Cancelled` once the sweep has used its time, which says nothing of the case."""
    allowed = (limits.BUDGET.seconds or math.inf) - job.worked

    def report(text: str, _: Run) -> None:
        if run.seconds_worked > allowed:
            raise Cancelled
        show(text)

    if allowed <= 0:
        raise Cancelled
    run = queue.QueuedRun(job.limits.budget(), describe(case), report)
    try:
        key = "row", case, job.limits
        job.rows[case] = run.shared(key, lambda _: measure(case, job.limits, lambda _: run)).value
    finally:
        job.worked += run.seconds_worked


def work(job: Job, show: Callable[[str], object]) -> None:
    """Add rows until it is time to draw the page again."""
    scheduler.step_aside()
    drawn_at = job.worked
    for case in job.missing:
        try:
            add_row(job, case, show)
        except Cancelled:
            job.paused = (
                f"Paused at {describe(case)}: the server gives a sweep "
                f"{limits.BUDGET.seconds:g} seconds at a time. A terminal has no such limit."
            )
        interval = CROWDED_REDRAW_SECONDS if scheduler.is_crowded() else REDRAW_SECONDS
        if job.paused or job.worked > drawn_at + interval:
            return


def progress_bar(job: Job) -> Callable[[str], object]:
    """Draws the bar and Stop. Returns what puts a message on the bar."""
    bar = st.empty()
    st.button("Stop", on_click=controls.on_click(job.stop))

    def show(doing: str) -> None:
        done = len(job.rows)
        bar.progress(done / job.plan.runs, f"{done} of {job.plan.runs} runs · {doing}")

    show(describe(job.missing[0]))
    return show
