"""How a topic runs an algorithm, without knowing where: on a server, in a notebook or a browser."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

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


class Runner:
    """Runs at once and keeps nothing. The app's runners add a cache, a queue and a progress bar."""

    def __init__(self, budget: Budget | None = None) -> None:
        self.budget = budget or Budget(seconds=60)
        self.insists = False  # on starting even hopeless runs
        self.declined = False  # one of those was asked for, and not started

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
        return outcome_of(work, Run(budget or self.budget))

    def unless(self, hopeless: bool) -> "Runner":
        """The runner for a run that has a forecast."""
        if hopeless and not self.insists:
            self.declined = True
            return Declining()
        return self

    def keep(self, key: Hashable, make: Callable[[], T]) -> T:
        """Something slow to make. A host that asks for the scenes again may make it only once."""
        return make()


class Declining(Runner):
    def run(
        self, key: Hashable, label: str, work: Callable[[Run], T], budget: Budget | None = None
    ) -> Outcome[T]:
        return DECLINED
