"""When a run stays in plain Python, and when it goes over to compiled kernels.

Loading kernels costs a wait: about a second to read them from numba's cache, and longer to compile
them. A process accepts that wait once it has done enough plain work in the method, over all its
runs. The rule is `Engine.should_wait`. Work is counted, never timed, so a busy machine decides as
an idle one does. The answer and the layers are the same either way.

A module of kernels has a function `warm_up()`, which loads all of them by calling each once. If
compiling them takes longer than usual, it says so in `COMPILE_SECONDS`.
"""

import logging
import math
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from importlib import import_module
from types import ModuleType
from typing import Any, cast

from ..graphs.model import Indexed
from .jit import F, NotCached, compiler, machine_code
from .run import BudgetExceeded, Run

# A unit of work is what plain Python does in about a microsecond.
PLAIN_WORK = 400_000  # justifies one second of waiting, since later runs gain from it too
SMALL_WORK = 50_000  # a run with less does not wait for the compiler on behalf of later runs
PLAIN_SLICE, COMPILED_SLICE = 20_000, 8_000_000  # the work between two pulses
READ_SECONDS, COMPILE_SECONDS = 1, 2
READING = "Loading a fast version of this algorithm"
COMPILING = "Compiling a fast version of this algorithm; later runs will not wait for it"

_loaders: dict[str, "Loader"] = {}  # by the module's name
_loaders_lock = threading.Lock()
_compiler_lock = threading.Lock()  # two threads importing numba at once can each get half of it


class OutOfRange(Exception):
    """Raised by a twin whose machine words cannot hold this input; plain Python takes over."""


class Superseded(Exception):
    """Ends a plain run whose compiled twin has been loaded."""


class Loader:
    """Loads one module of kernels for the whole process, in at most two attempts.

    The first attempt only reads the cache. If that lacks a kernel, the second compiles it.
    """

    def __init__(self, name: str) -> None:
        self.name = name
        self.module: ModuleType | None = None
        self.failed = self.must_compile = False
        self.seconds: float = READ_SECONDS  # that the next attempt should take
        self.attempt: threading.Event | None = None  # the one under way; set when it ends
        self.plain_work = 0.0  # of all runs so far

    @property
    def finished(self) -> bool:
        return self.failed or self.module is not None

    def wait(self, run: Run) -> None:
        """Wait for one attempt. It works in another thread, so that the run can be cancelled."""
        activity, run.activity = run.activity, COMPILING if self.must_compile else READING
        try:
            ended = self.start()
            with run.waiting():
                while not ended.wait(0.1):
                    if run.watch:
                        run.watch(run)
        finally:
            run.activity = activity

    def start(self) -> threading.Event:
        with _loaders_lock:
            if under_way := self.attempt:
                return under_way
            ended = self.attempt = threading.Event()
        try:
            threading.Thread(target=self.load, args=[ended], daemon=True).start()
        except RuntimeError:  # Python has no threads here, as in a browser
            self.load(ended)
        return ended

    def load(self, ended: threading.Event) -> None:
        try:
            with _compiler_lock, compiler(allowed=self.must_compile):
                module = import_module(self.name)
                module.warm_up()
            self.module = module
        except NotCached:
            self.seconds = getattr(module, "COMPILE_SECONDS", COMPILE_SECONDS)
            self.must_compile, self.attempt = True, None
        except Exception as error:
            self.failed = True
            if not (isinstance(error, ModuleNotFoundError) and error.name in ("numpy", "numba")):
                message = "The kernels of %s could not be loaded. Plain Python takes over."
                logging.getLogger(__name__).warning(message, self.name, exc_info=True)
        finally:
            ended.set()


def loader_of(kernels: str) -> Loader:
    return _loaders.get(kernels) or _loaders.setdefault(kernels, Loader(kernels))


def load(kernels: str, run: Run) -> ModuleType | None:
    """The module with its kernels loaded, whatever the wait; None if that cannot be done here."""
    loader = loader_of(kernels)
    while not loader.finished:
        loader.wait(run)
    return loader.module


class Engine:
    """Counts the work of one run, and goes over to the module `kernels` when that is worth it."""

    def __init__(self, run: Run, kernels: str, *, compiled: bool = False) -> None:
        self.run, self.loader = run, loader_of(kernels)
        self.compiled = compiled or self.loader.module is not None
        self.work = 0.0

    def spend(self, work: float) -> None:
        """Count some work, and wait for the kernels if it is time to."""
        if not self.compiled:
            self.work += work
            self.loader.plain_work += work
            while not self.loader.finished and self.should_wait():
                self.loader.wait(self.run)
            self.compiled = self.loader.module is not None

    def should_wait(self) -> bool:
        loader = self.loader
        # Waiting does not count against the time budget, so a short budget brings it forward.
        price = PLAIN_WORK * min(loader.seconds, max(self.run.budget.seconds or math.inf, 1))
        if self.work > price:
            return True
        # Otherwise earlier runs did most of the work, and only the run that tips the sum waits.
        is_busy = loader.attempt or _compiler_lock.locked()
        is_too_small = loader.must_compile and self.work < SMALL_WORK
        return loader.plain_work > price and not is_busy and not is_too_small

    def ready(self, loop: F, *, work: int) -> F:
        """The loop, plain or compiled, for one call that does about this much work.

        Such a loop is written in the part of Python that numba understands, so one source serves
        both ways and a run may change over halfway.
        """
        self.run.pulse()
        self.spend(work)
        return cast(F, machine_code(loop)) if self.compiled else loop

    def batch_size(self, work_each: int) -> int:
        """How many items to give one call, so that the run still pulses often."""
        between_pulses = COMPILED_SLICE if self.compiled else PLAIN_SLICE
        return 1 + between_pulses // max(work_each, 1)


def with_twin(plain: F, kernels: str, work_per_step: Callable[[Indexed], float]) -> F:
    """`plain`, handing untraced inputs to its twin, which starts again from the beginning.

    The twin is the function of the same name in the module `kernels`. The first argument of both
    is the graph, and the last is the `Run`. `work_per_step` gives the work in one step of `plain`.
    """

    def solve(*arguments: Any) -> Any:
        g, *_, run = arguments
        if run.trace:
            return plain(*arguments)
        engine = Engine(run, kernels)
        layers, steps, seconds = len(run.layers), run.steps, run.seconds
        if not engine.compiled:
            try:
                with suppress(Superseded), counting_steps(engine, work_per_step(g)):
                    return plain(*arguments)
            except BudgetExceeded as stop:
                # The twin has the same states, but needs less time and memory for them.
                is_hopeless = stop.limit == "seconds" and engine.work < SMALL_WORK
                if stop.limit == "states" or is_hopeless or not load(kernels, run):
                    raise
            del run.layers[layers:]
            run.steps, run.seconds = steps, seconds  # the plain attempt was part of the wait
        try:
            return getattr(engine.loader.module, plain.__name__)(*arguments)
        except OutOfRange:
            del run.layers[layers:]
        return plain(*arguments)

    return cast(F, solve)


@contextmanager
def counting_steps(engine: Engine, work_per_step: float) -> Iterator[None]:
    """At each pulse, report the run's steps to the engine. Raises Superseded once it has loaded."""
    run = engine.run
    watch, first_step = run.watch, run.steps

    def count(_: Run) -> None:
        run.watch = watch  # a wait calls the watcher, and must not come back here
        engine.spend((run.steps - first_step) * work_per_step - engine.work)
        if engine.compiled:
            raise Superseded
        if watch:
            watch(run)
        run.watch = count

    run.watch = count
    try:
        yield
    finally:
        run.watch = watch


@cache
def installed(package: str) -> bool:
    try:
        import_module(package)
    except ImportError:
        return False
    return True
