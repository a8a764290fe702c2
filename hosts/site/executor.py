"""Runs in a browser's worker, which reports their progress to the page and can be stopped by it."""

from collections.abc import Sequence
from typing import Any, Protocol

from ...algorithms.run import Budget, Cancelled, Run
from ...course.deferring import Allowance, Executor
from ...topics.base.runs import Job, Outcome, outcome_of

REPORT_SECONDS = 0.2


class Page(Protocol):
    """The page that waits for an answer. web/site/worker.js makes one."""

    def progress(self, label: str, share: float) -> None: ...

    def preview(self, answer: str) -> None: ...

    def wants_stop(self) -> bool: ...


class WorkerExecutor(Executor):
    budget = Budget(memory=400_000_000, seconds=60)  # a tab has less room than a server
    glance = brief = Allowance(0.4)
    too_large = "This run is too large for a browser. The installed app can do much larger ones."
    page: Page

    def attempt(self, job: Job, allowance: Allowance) -> Outcome[Any] | None:
        def watch(run: Run) -> None:
            if run.seconds > allowance.seconds:
                raise Cancelled

        try:
            return outcome_of(job.work, Run(job.budget, watch=watch))
        except Cancelled:
            return None

    def wait_for(self, job: Job, queued: Sequence[Job] = ()) -> Outcome[Any]:
        reported = 0.0

        def watch(run: Run) -> None:
            nonlocal reported
            if run.seconds > reported + REPORT_SECONDS:
                reported = run.seconds
                if self.page.wants_stop():
                    raise Cancelled
                self.page.progress(job.label, min(run.progress, 1.0))

        run = Run(job.budget, watch=watch)
        try:
            return outcome_of(job.work, run)
        except Cancelled:
            self.mark_stopped(job, run.layers, queued)
            return self.cut_short[job.key]
