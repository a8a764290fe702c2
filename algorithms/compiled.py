"""When a run stays in plain Python, and when it goes over to compiled kernels.

There is one rule, `Engine.spend`. A run stays plain until its work passes PLAIN_WORK, and only
then waits for the kernels. Work is counted, never timed, so a busy machine decides as an idle one
does. Kernels that are loaded already take a run from its start, and where they cannot be loaded,
plain Python carries on. The answer and the layers are the same either way.

A module of kernels has a function `warm_up()`, which compiles all of them by calling each once.
"""

import logging
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from dataclasses import replace
from functools import cache
from importlib import import_module
from types import ModuleType
from typing import Any, cast

from ..graphs.model import Indexed
from .jit import F, machine_code
from .run import BudgetExceeded, Run

# A unit of work is what plain Python does in about a microsecond.
PLAIN_WORK = 400_000  # this much is done sooner than kernels can be read from disk
PLAIN_SLICE, COMPILED_SLICE = 20_000, 8_000_000  # the work between two pulses
COMPILING = "Compiling a fast version of this algorithm; later runs will not wait for it"

_loads: dict[str, Future[ModuleType | None]] = {}  # by the module's name; None if it failed
_loads_lock = threading.Lock()
_compiler_lock = threading.Lock()  # two threads importing numba at once can each get half of it


class OutOfRange(Exception):
    """Raised by a twin whose machine words cannot hold this input; plain Python takes over."""


class Engine:
    """Counts the work of one run, and goes over to the module `kernels` when that is worth it."""

    def __init__(self, run: Run, kernels: str, *, compiled: bool = False) -> None:
        self.run, self.kernels = run, kernels
        self.compiled = compiled
        self.work = 0
        self.spend(0)

    def spend(self, work: int) -> None:
        """Announce work that is about to be done."""
        self.work += work
        if not self.compiled and (self.work > PLAIN_WORK or load_has_ended(self.kernels)):
            self.compiled = load(self.kernels, self.run) is not None

    def ready(self, loop: F, *, work: int) -> F:
        """The loop, as it stands or compiled, for one call that does about this much work.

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
    """`plain`, handing large untraced inputs to its twin, which starts again from the beginning.

    The twin is the function of the same name in the module `kernels`. The first argument of both
    is the graph, and the last is the `Run`. `work_per_step` gives the work in one step of `plain`.
    """

    def solve(*arguments: Any) -> Any:
        *inputs, run = arguments
        if run.trace:
            return plain(*arguments)
        engine = Engine(run, kernels)
        earlier_layers = len(run.layers)
        if not load_has_ended(kernels):
            seconds_before = run.seconds
            try:
                answer = attempt(plain, inputs, int(PLAIN_WORK / work_per_step(inputs[0])), run)
            except BudgetExceeded as stop:
                if stop.limit not in ("steps", "memory"):  # the twin would fare no better
                    raise
            else:
                run.pulse()
                return answer
            del run.layers[earlier_layers:]
            run.seconds = seconds_before  # the attempt was part of the wait for the compiler
        engine.spend(PLAIN_WORK + 1)
        if engine.compiled:
            try:
                return getattr(load(kernels, run), plain.__name__)(*arguments)
            except OutOfRange:
                del run.layers[earlier_layers:]
        return plain(*arguments)

    return cast(F, solve)


def attempt(plain: Callable[..., Any], inputs: list[Any], steps: int, run: Run) -> Any:
    """The answer of `plain`, if it takes at most this many steps. Its layers go to `run`."""

    def watch(_: Run) -> None:
        if run.watch:
            run.watch(run)

    short_run = Run(replace(run.budget, seconds=None), steps=min(steps, run.max_steps), watch=watch)
    short_run.layers = run.layers
    answer = plain(*inputs, short_run)
    run.progress = short_run.progress
    return answer


def load_has_ended(kernels: str) -> bool:
    return kernels in _loads and _loads[kernels].done()


def load(kernels: str, run: Run) -> ModuleType | None:
    """The module with its kernels compiled, or None if that cannot be done here.

    The compiler works in another thread, so that the run can be cancelled while it waits.
    """
    if not load_has_ended(kernels):
        activity, run.activity = run.activity, COMPILING
        try:
            with run.waiting():
                loading = start_loading(kernels)
                while wait([loading], timeout=0.1).not_done:
                    if run.watch:
                        run.watch(run)
        finally:
            run.activity = activity
    return _loads[kernels].result()


def start_loading(kernels: str) -> Future[ModuleType | None]:
    with _loads_lock:
        if kernels not in _loads:
            loading = _loads[kernels] = Future()
            try:
                threading.Thread(target=compile_into, args=[loading, kernels], daemon=True).start()
            except RuntimeError:  # Python has no threads here, as in a browser
                compile_into(loading, kernels)
        return _loads[kernels]


def compile_into(loading: Future[ModuleType | None], kernels: str) -> None:
    warmed = None
    try:
        with _compiler_lock:
            module = import_module(kernels)
            module.warm_up()
        warmed = module
    except Exception as error:
        if not (isinstance(error, ModuleNotFoundError) and error.name in ("numpy", "numba")):
            message = "The kernels of %s could not be loaded. Plain Python takes over, more slowly."
            logging.getLogger(__name__).warning(message, kernels, exc_info=True)
    finally:
        loading.set_result(warmed)


@cache
def installed(package: str) -> bool:
    try:
        import_module(package)
    except ImportError:
        return False
    return True
