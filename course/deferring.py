"""Deferred runs: a picture is drawn from the runs that are quick, and the others follow."""

from collections.abc import Callable, Hashable, Sequence
from math import inf
from typing import Any, NamedTuple, TypeVar, cast

from ..algorithms.run import Budget, Layer
from ..topics.base.runs import PENDING, Job, Outcome, Runner, at_once

T = TypeVar("T")

STOPPED = "The run was stopped."


class Allowance(NamedTuple):
    seconds: float = inf
    states: float = inf


class Executor:
    """How a host does one user's runs. This one does each at once, as suits a notebook."""

    budget = Budget(seconds=60)
    glance = Allowance()  # for each run before the first picture
    brief = Allowance()  # for each run before any that needs a progress bar
    too_large = ""  # what to tell a user whose run has passed the budget

    def __init__(self) -> None:
        self.cut_short: dict[Hashable, Outcome[Any]] = {}  # runs that may be tried again

    def attempt(self, job: Job, allowance: Allowance) -> Outcome[Any] | None:
        """None if the job needs more than the allowance."""
        return at_once(job)

    def wait_for(self, job: Job, queued: Sequence[Job] = ()) -> Outcome[Any]:
        """Do the job however long it takes. If the user stops it, the `queued` jobs stop too."""
        return at_once(job)

    def remember(self, key: Hashable, make: Callable[[], T]) -> T:
        """A value that is the same for every user."""
        return make()

    def mark_stopped(self, job: Job, layers: Sequence[Layer], queued: Sequence[Job]) -> None:
        self.cut_short |= {other.key: Outcome(None, (), STOPPED) for other in queued}
        self.cut_short[job.key] = Outcome(None, tuple(layers), STOPPED)

    def forget(self, jobs: Sequence[Job]) -> None:
        """Let these run again."""
        for job in jobs:
            self.cut_short.pop(job.key, None)


class DeferringRunner(Runner):
    """Answers “pending” for each run that needs more than `allowance`. It serves one player."""

    def __init__(self, executor: Executor, allowance: Allowance, *, insists: bool) -> None:
        super().__init__(executor.budget, self.outcome_so_far)
        self.executor, self.allowance, self.insists = executor, allowance, insists
        self.arrived: dict[Hashable, Outcome[Any]] = {}
        self.tried: set[tuple[Hashable, Allowance]] = set()
        self.kept: dict[Hashable, Any] = {}
        # What became of the runs that were asked for since `begin`:
        self.pending: list[Job] = []
        self.cut_short: list[Job] = []
        self.outgrown = False  # one has passed the host's whole budget

    def begin(self) -> None:
        self.pending, self.cut_short = [], []

    @property
    def has_news(self) -> bool:
        """Whether a run has ended since `begin`, or is to be done again."""
        ended = any(map(self.has_ended, self.pending))
        return ended or not all(map(self.has_ended, self.cut_short))

    def has_ended(self, job: Job) -> bool:
        return job.key in self.arrived or job.key in self.executor.cut_short

    def outcome_so_far(self, job: Job) -> Outcome[Any]:
        self.attempt(job, self.allowance)
        if job.key in self.executor.cut_short:
            self.cut_short.append(job)
            return self.executor.cut_short[job.key]
        if job.key not in self.arrived:
            self.pending.append(job)
        return self.arrived.get(job.key, PENDING)

    def keep(self, key: Hashable, make: Callable[[], T]) -> T:
        if key not in self.kept:
            self.kept[key] = make()
        return cast(T, self.kept[key])

    def attempt(self, job: Job, allowance: Allowance) -> None:
        if not self.has_ended(job) and (job.key, allowance) not in self.tried:
            self.tried.add((job.key, allowance))
            self.receive(job, self.executor.attempt(job, allowance))

    def advance(self) -> None:
        """End the pending runs that are brief; if there are none, the first of the long ones."""
        for job in self.pending:
            self.attempt(job, self.executor.brief)
        if not any(map(self.has_ended, self.pending)):
            job, *queued = self.pending
            self.receive(job, self.executor.wait_for(job, queued))

    def receive(self, job: Job, outcome: Outcome[Any] | None) -> None:
        if outcome and job.key not in self.executor.cut_short:
            self.arrived[job.key] = outcome
            self.outgrown |= bool(outcome.problem) and job.budget == self.budget
