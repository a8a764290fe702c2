"""Keeping Python's garbage collector from stopping every page for half a second."""

import gc
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_modules = 0
_heavy_runs = 0
_lock = threading.Lock()


def collect_less_often() -> None:
    gc.set_threshold(10_000, 10, 20)  # frames are many, and hold few cycles


def spare_imports() -> None:
    """Libraries are most of the heap and never become garbage, so no collection need walk them."""
    global _modules
    if len(sys.modules) > _modules:
        _modules = len(sys.modules)
        gc.freeze()


@contextmanager
def put_off() -> Iterator[None]:
    """For a heavy run, whose growing table would set off one collection after another."""
    count_heavy_runs(+1)
    try:
        yield
    finally:
        spare_imports()
        count_heavy_runs(-1)
        gc.collect()


def count_heavy_runs(change: int) -> None:
    global _heavy_runs
    with _lock:
        _heavy_runs += change
        if _heavy_runs:
            gc.disable()
        else:
            gc.enable()
