"""Runs in a browser's worker: the picture first, then the long runs, which can be stopped."""

from collections.abc import Callable, Hashable
from contextlib import suppress
from functools import partial
from typing import Any, Protocol, TypeVar, cast

from ...algorithms.run import Budget, Run
from ...topics.base.runs import PENDING, Outcome, Runner, outcome_of

T = TypeVar("T")

BUDGET = Budget(memory=400_000_000, seconds=60)  # a tab has less room than a server
GLANCE_SECONDS = 0.4  # for each run, before the first picture
REPORT_SECONDS = 0.2
STOPPED = "The run was stopped."


class Page(Protocol):
    """The page that waits for an answer. web/site/worker.js makes one."""

    def progress(self, label: str, share: float) -> None: ...

    def preview(self, answer: str) -> None: ...

    def wants_stop(self) -> bool: ...


class Interrupted(BaseException):
    """It must pass through code that catches errors."""


class PatientRunner(Runner):
    """Waits for each run where it is asked for, and reports its progress."""

    def __init__(self, page: Page) -> None:
        super().__init__(BUDGET)
        self.page = page
        self.stopped = self.outgrown = False

    def run(
        self, key: Hashable, label: str, work: Callable[[Run], T], budget: Budget | None = None
    ) -> Outcome[T]:
        return self.wait_for(label, work, budget)

    def wait_for(self, label: str, work: Callable[[Run], T], budget: Budget | None) -> Outcome[T]:
        reported = 0.0

        def watch(run: Run) -> None:
            nonlocal reported
            if run.seconds > reported + REPORT_SECONDS:
                reported = run.seconds
                if self.page.wants_stop():
                    raise Interrupted
                self.page.progress(label, min(run.progress, 1.0))

        run = Run(budget or self.budget, watch=watch)
        if not self.stopped:
            with suppress(Interrupted):
                return self.noted(outcome_of(work, run), budget)
        self.stopped = True
        return Outcome(None, tuple(run.layers), STOPPED)

    def noted(self, outcome: Outcome[T], budget: Budget | None) -> Outcome[T]:
        # A run with a smaller budget of its own is beside the point, and ends in the app too.
        self.outgrown |= bool(outcome.problem) and budget in (None, self.budget)
        return outcome


class GlancingRunner(PatientRunner):
    """Puts off every run that is not quick, until `advance`. It serves one player."""

    def __init__(self, page: Page, *, insists: bool) -> None:
        super().__init__(page)
        self.insists = insists
        self.outcomes: dict[Hashable, Outcome[Any]] = {}
        self.put_off: dict[Hashable, Callable[[], Outcome[Any]]] = {}
        self.kept: dict[Hashable, Any] = {}

    def run(
        self, key: Hashable, label: str, work: Callable[[Run], T], budget: Budget | None = None
    ) -> Outcome[T]:
        key = key, budget
        if key not in self.outcomes and key not in self.put_off:
            try:
                outcome = outcome_of(work, Run(budget or self.budget, watch=glance))
                self.outcomes[key] = self.noted(outcome, budget)
            except Interrupted:
                self.put_off[key] = partial(self.wait_for, label, work, budget)
        return self.outcomes.get(key, PENDING)

    def keep(self, key: Hashable, make: Callable[[], T]) -> T:
        if key not in self.kept:
            self.kept[key] = make()
        return cast(T, self.kept[key])

    def advance(self) -> None:
        """End the first run that was put off; after a stop, all of them."""
        for key in list(self.put_off):
            self.outcomes[key] = self.put_off.pop(key)()
            if not self.stopped:
                return


def glance(run: Run) -> None:
    if run.seconds > GLANCE_SECONDS:
        raise Interrupted
