"""One call of a student's code, which may print, read, raise, exit or never return.

This is no sandbox. It only keeps a mistake from ending the check, or from burying its report.
"""

import io
import os
import sys
import threading
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

KEPT_BYTES = 1000  # of what it prints
KEPT_FRAMES = 5  # of a traceback
GRACE_SECONDS = 1  # for a call to end, once it has been told to
POLL_SECONDS = 0.1  # on Windows, Ctrl+C is noticed only between waits
DEPTH, STACK_BYTES = 10_000, 64 << 20


@dataclass
class Call:
    value: Any = None
    error: BaseException | None = None
    timed_out: bool = False
    printed: str = ""  # the end of its output

    def traceback(self) -> str:
        """The last lines of the student's code that led to the error, and the error itself."""
        assert self.error
        here = Path(__file__).parent
        frames = traceback.extract_tb(self.error.__traceback__)
        theirs = [frame for frame in frames if Path(frame.filename).parent != here]
        lines = traceback.format_list(theirs[-KEPT_FRAMES:])
        return "".join([*lines, *traceback.format_exception_only(self.error)]).rstrip()


class Tail(io.BufferedIOBase):
    """Keeps the end of what is written, however long a loop goes on printing."""

    kept = b""

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        self.kept = (self.kept + bytes(data))[-KEPT_BYTES:]
        return len(data)

    def close(self) -> None:
        """It stays open, since code that replaces `sys.stdout` closes the old one."""


def call(function: Callable[[], object], seconds: float) -> Call:
    """It runs in a thread, as a signal would work neither on Windows nor outside the main one."""
    made, tail = Call(), Tail()
    ended = threading.Event()  # an interrupted `join` would mark a running thread as ended

    def work() -> None:
        try:
            made.value = function()
        except BaseException as error:  # sys.exit() is a mistake like any other
            made.error = error
        ended.set()

    thread = threading.Thread(target=work, daemon=True)
    deadline = time.monotonic() + seconds
    with streams_to(tail), safe_recursion():
        try:
            thread.start()
            while not ended.wait(POLL_SECONDS) and time.monotonic() < deadline:
                pass
        finally:
            if timed_out := not ended.is_set():
                interrupt(thread)
                ended.wait(GRACE_SECONDS)
    printed = tail.kept.decode(errors="replace")
    if timed_out:
        error = TimeoutError(f"No answer after {seconds:g} s.")
        where = made.error.__traceback__ if made.error else None
        return Call(None, error.with_traceback(where), True, printed)
    return replace(made, printed=printed)


def interrupt(thread: threading.Thread) -> None:
    """A thread that sleeps, or swallows the interruption, is left to end with the process."""
    import ctypes

    raise_in = ctypes.pythonapi.PyThreadState_SetAsyncExc
    raise_in(ctypes.c_ulong(thread.ident or 0), ctypes.py_object(KeyboardInterrupt))


@contextmanager
def streams_to(tail: Tail) -> Iterator[None]:
    """Output goes to `tail`. Input is empty, or `input()` would wait behind an unseen prompt."""
    output = io.TextIOWrapper(tail, "utf-8", "backslashreplace", "\n", write_through=True)  # type: ignore[type-var]
    streams = sys.stdin, sys.stdout, sys.stderr
    with Path(os.devnull).open(encoding="utf-8") as nothing:
        sys.stdin, sys.stdout, sys.stderr = nothing, output, output
        try:
            yield
        finally:
            sys.stdin, sys.stdout, sys.stderr = streams


@contextmanager
def safe_recursion() -> Iterator[None]:
    """Fix the recursion limit at a depth that a new thread's stack can hold.

    Under a higher limit, endless recursion would crash Python instead of raising an error.
    """
    limit, set_limit = sys.getrecursionlimit(), sys.setrecursionlimit
    stack_bytes = threading.stack_size(STACK_BYTES)
    set_limit(DEPTH)
    sys.setrecursionlimit = lambda limit: None
    try:
        yield
    finally:
        sys.setrecursionlimit = set_limit
        set_limit(limit)
        threading.stack_size(stack_bytes)
