"""How a topic runs an algorithm, without knowing where: on a server, in a notebook or a browser."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, TypeVar

from ...algorithms.run import Budget, BudgetExceeded, Layer, Layered, Run

T = TypeVar("T")


@dataclass(frozen=True)
class Outcome(Layered, Generic[T]):
    """A run's value, or the `problem` that ended it; in both cases the layers that it finished."""

    value: T | None
    layers: tuple[Layer, ...] = ()
    problem: str = ""
    pending: bool = False  # the host will do the run later, and then ask for the scenes again
    declined: bool = False  # it was not started


PENDING: Outcome[None] = Outcome(None, problem="The run is still under way.", pending=True)
DECLINED: Outcome[Any] = Outcome(
    None, problem="The run was not started: a forecast puts it far over its budget.", declined=True
)


def outcome_of(work: Callable[[Run], T], run: Run) -> Outcome[T]:
    try:
        return Outcome(work(run), tuple(run.layers))
    except BudgetExceeded as stop:
        return Outcome(None, stop.layers, str(stop))


class Job(NamedTuple):
    key: Hashable  # names all that the outcome depends on, the budget included
    label: str  # for a progress bar
    work: Callable[[Run], Any]
    budget: Budget


def at_once(job: Job) -> Outcome[Any]:
    return outcome_of(job.work, Run(job.budget))


class Runner:
    """Hands each run to `perform`, with which a host adds a cache, a queue or a progress bar."""

    def __init__(
        self, budget: Budget | None = None, perform: Callable[[Job], Outcome[Any]] = at_once
    ) -> None:
        self.budget, self.perform = budget or Budget(seconds=60), perform
        self.insists = False  # it starts even a run that looks hopeless
        self.declined = False  # such a run was asked for, and not started

    def at_most(self, *, seconds: float | None = None, states: int = 0, memory: int = 0) -> Budget:
        """A smaller budget, which never passes the host's own."""
        own = self.budget
        return Budget(
            states=min(own.states, states or own.states),
            memory=min(own.memory, memory or own.memory),
            seconds=min(filter(None, [own.seconds, seconds]), default=None),
        )

    def run(
        self, key: Hashable, label: str, work: Callable[[Run], T], budget: Budget | None = None
    ) -> Outcome[T]:
        """The outcome of `work`, which `key` must name in full. `label` is for a progress bar."""
        budget = budget or self.budget
        return self.perform(Job(("run", key, budget), label, work, budget))

    def unless(self, hopeless: bool) -> "Runner":
        """The runner for a run that has a forecast."""
        if hopeless and not self.insists:
            self.declined = True
            return Runner(self.budget, lambda job: DECLINED)
        return self

    def keep(self, key: Hashable, make: Callable[[], T]) -> T:
        """Something slow to make. A host that asks for the scenes again may make it only once."""
        return make()
