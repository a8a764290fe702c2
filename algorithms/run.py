"""The bookkeeping that every algorithm shares: its budget, its layers and its trace."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Literal, NamedTuple, NoReturn

Limit = Literal["steps", "states", "memory", "seconds"]

BYTES_PER_STEP = 256  # a step of plain Python adds at most one table entry of about this size
PULSE_STEPS = 1024  # steps between two looks at the clock


class Layer(NamedTuple):
    """What a run stored for the sets of one size."""

    size: int
    states: int
    sets: int


class Layered:
    """Adds up the states and sets of `layers`."""

    layers: Sequence[Layer]

    @property
    def states(self) -> int:
        return sum(layer.states for layer in self.layers)

    @property
    def sets(self) -> int:
        return sum(layer.sets for layer in self.layers)


@dataclass(frozen=True)
class Budget:
    """How much one run may use."""

    states: int = 2_000_000_000
    memory: int = 1_500_000_000  # bytes of tables
    seconds: float | None = 300


class BudgetExceeded(Exception):
    """The run was ended by its budget. `layers` are the ones that it finished."""

    def __init__(self, message: str, limit: Limit, layers: tuple[Layer, ...]) -> None:
        super().__init__(message, limit, layers)
        self.limit = limit
        self.layers = layers

    def __str__(self) -> str:
        return str(self.args[0])


class Cancelled(BaseException):
    """A watcher raises this to end a run. It must pass through code that catches errors."""


class Run(Layered):
    """One run of one algorithm.

    With `trace`, the events are kept. `steps` caps the steps taken in plain Python. `watch` is
    called several times a second, and may raise to cancel the run.
    """

    def __init__(
        self,
        budget: Budget | None = None,
        *,
        trace: bool = False,
        steps: int | None = None,
        watch: Callable[["Run"], None] | None = None,
    ) -> None:
        self.budget = budget or Budget()
        self.trace = trace
        self.max_steps = self.budget.memory // BYTES_PER_STEP if steps is None else steps
        self.watch = watch
        self.steps = 0
        self.events: list[object] = []
        self.layers: list[Layer] = []
        self.activity = ""  # what the run is doing, when that is not filling layers
        self.progress = 0.0  # the share done, from 0 to 1, as an estimate
        self.started = time.monotonic()

    @property
    def seconds(self) -> float:
        """The time used so far, without the waits."""
        return time.monotonic() - self.started

    @seconds.setter
    def seconds(self, used: float) -> None:
        self.started = time.monotonic() - used

    def record(self, event: object) -> None:
        """Take one step, and keep its event if the run is traced."""
        if self.trace:
            self.events.append(event)
        self.step()

    def step(self) -> None:
        self.steps += 1
        if self.steps > self.max_steps:
            self.stop("steps", f"{self.max_steps:,} steps")
        if self.steps % PULSE_STEPS == 0:
            self.pulse()

    def finish_layer(self, size: int, states: int, sets: int, *, of: int) -> None:
        """Note a finished layer; `of` is the size of the last one."""
        if states:
            self.need(states=self.states + states)
            self.layers.append(Layer(size, states, sets))
        self.progress = size / max(of, 1)
        self.pulse()

    def need(self, *, states: int = 0, memory: int = 0) -> None:
        """End the run before it takes on more states, or more bytes, than it may have in all."""
        if states > self.budget.states:
            self.stop("states", f"{self.budget.states:,} states")
        if memory > self.budget.memory:
            self.stop("memory", f"{self.budget.memory / 1e6:,.0f} MB of memory")

    def pulse(self) -> None:
        """Look at the clock, and give the watcher its chance to report or cancel."""
        if self.budget.seconds is not None and self.seconds > self.budget.seconds:
            self.stop_for_time()
        if self.watch:
            self.watch(self)

    @contextmanager
    def waiting(self) -> Iterator[None]:
        """Time spent inside is not the run's work, and does not count against its budget."""
        before = self.seconds
        try:
            yield
        finally:
            self.seconds = before

    def stop_for_time(self) -> NoReturn:
        seconds = self.budget.seconds
        self.stop("seconds", "1 second" if seconds == 1 else f"{seconds:g} seconds")

    def stop(self, limit: Limit, amount: str) -> NoReturn:
        message = f"The run needs more than its budget of {amount}."
        raise BudgetExceeded(message, limit, tuple(self.layers))
