"""The server's one queue, for the runs of pages and of sweeps alike.

A run starts at once. Unless it ends in an instant, it needs a place among the light runs, each of
which soon ends or turns out to be heavy. It then needs one of the places for heavy runs, each with
its part of the memory. If none is free, it drops its tables and starts again in its turn, so a long
line takes no memory.
"""

import threading
import time
from collections.abc import Callable, Hashable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Generic, NamedTuple, NoReturn, TypeVar

from ....algorithms.run import Budget, Cancelled, Limit, Run
from ....topics.scene.text import several
from . import cache, gc_tuning, limits, scheduler

T = TypeVar("T")
Report = Callable[[str, Run], object]  # shows a message about a run; a click can cancel it there

REPORT_SECONDS = 0.25
SHARED = "Waiting for the same run, which is already under way on this server"


class Line:
    """First come, first served: the first few are running."""

    def __init__(self, places: int, noun: str) -> None:
        self.places, self.noun = places, noun
        self.tickets: list[object] = []
        self.changed = threading.Condition()

    @contextmanager
    def place(self, waiting: Callable[[str], object]) -> Iterator[None]:
        """Hold one of the places. `waiting` is given a message to show until one is free."""
        ticket = object()
        with self.changed:
            self.tickets.append(ticket)
        try:
            while (position := self.tickets.index(ticket)) >= self.places:
                waiting(f"Waiting for a turn on the server, behind {several(position, self.noun)}")
                with self.changed:
                    if self.tickets.index(ticket) == position:
                        # The messages of a long line would themselves keep the server busy.
                        self.changed.wait(REPORT_SECONDS * min(position, 8))
            yield
        finally:
            with self.changed:
                self.tickets.remove(ticket)
                self.changed.notify_all()


LIGHT, HEAVY = Line(limits.LIGHT_PLACES, "short run"), Line(limits.PLACES, "heavy run")


class Finished(NamedTuple, Generic[T]):
    value: T
    timed_out: bool  # so another attempt, on a less busy machine, may get further


class QueuedRun(Run):
    """A run on the server. Its clock counts only the time in which it has a processor."""

    def __init__(
        self, budget: Budget, label: str, report: Report, steps: int | None = None
    ) -> None:
        super().__init__(budget, steps=steps, watch=lambda _: self.check_in())
        self.label, self.report = label, report
        self.line: Line | None = None  # in which it has a place, or is waiting for one
        self.place = ExitStack()
        self.timed_out = self.found_no_place = False
        self.began = self.processor_time = time.thread_time()
        self.reported = self.wall_time = time.monotonic()

    def shared(self, key: Hashable, work: Callable[[Run], T]) -> Finished[T]:
        """`work`, unless the server has done it or is doing it. A time-out is not remembered."""

        def attempt() -> Finished[T]:
            # The place is taken only in here, so nobody holds it while waiting for another's run.
            with self.place:
                try:
                    return Finished(work(self), self.timed_out)
                except Cancelled:
                    if not self.found_no_place:
                        raise
                self.join(HEAVY, self.tell)
                self.start_again()
                return Finished(work(self), self.timed_out)

        return cache.remember(
            key, attempt, waiting=lambda: self.tell(SHARED), lasting=lambda f: not f.timed_out
        )

    @property
    def seconds_worked(self) -> float:
        return time.thread_time() - self.began

    def skip_idle_time(self) -> None:
        wall, processor = time.monotonic(), time.thread_time()
        idle = (wall - self.wall_time) - (processor - self.processor_time)
        self.started = min(self.started + idle, wall)
        self.wall_time, self.processor_time = wall, processor

    def pulse(self) -> None:
        self.skip_idle_time()
        super().pulse()

    @contextmanager
    def waiting(self) -> Iterator[None]:
        """Even a wait that keeps the processor busy, as an import does, is not the run's work."""
        self.skip_idle_time()
        worked = self.seconds_worked
        try:
            with super().waiting():
                yield
        finally:
            self.wall_time, self.processor_time = time.monotonic(), time.thread_time()
            self.began = self.processor_time - worked

    def stop(self, limit: Limit, amount: str) -> NoReturn:
        self.timed_out |= limit == "seconds"
        super().stop(limit, amount)

    def need(self, *, states: int = 0, memory: int = 0) -> None:
        super().need(states=states, memory=memory)
        if memory > limits.LIGHT_MEMORY:
            self.take_turn()

    def check_in(self) -> None:
        scheduler.give_way()
        if self.seconds_worked > limits.LIGHT_SECONDS:
            self.take_turn()
        elif self.seconds_worked > limits.INSTANT_SECONDS and not self.line:
            self.join(LIGHT, self.tell)
        if time.monotonic() - self.reported > REPORT_SECONDS:
            self.tell(self.activity or f"{self.label}: {self.states:,} states so far")

    def take_turn(self) -> None:
        if self.line is not HEAVY:
            with self.waiting():
                scheduler.step_aside()
                self.join(HEAVY, self.give_up_tables)

    def give_up_tables(self, _: str) -> NoReturn:
        self.found_no_place = True
        raise Cancelled

    def join(self, line: Line, waiting: Callable[[str], object]) -> None:
        self.place.close()
        self.line = line
        self.place.enter_context(line.place(waiting))
        if line is HEAVY:
            self.place.enter_context(gc_tuning.put_off())

    def start_again(self) -> None:
        super().__init__(self.budget, steps=self.max_steps, watch=self.watch)
        self.timed_out = False

    def tell(self, text: str) -> None:
        scheduler.step_aside()
        self.report(text, self)
        self.reported = time.monotonic()
