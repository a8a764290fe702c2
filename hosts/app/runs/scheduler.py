"""The order in which pages get the server's one interpreter.

Threads that work at once slow each other down by far more than their share, because each must
win the interpreter back after every message that it sends. So pages are drawn one at a time, in
order of arrival, and longer work fills the gaps.

Streamlit starts a thread for each click and keeps it through `st.rerun()`. A thread's processor
time is therefore what its click has cost so far.
"""

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

QUICK_SECONDS = 0.2  # of work; then the next page begins, and this one counts as long work
LONGEST_PAUSE = 0.125  # seconds
CROWDED_SECONDS = 0.5
SWITCH_SECONDS = 0.001  # how long a page waits for the interpreter after each message


@dataclass
class Turn:
    begun: threading.Event = field(default_factory=threading.Event)
    over: threading.Event = field(default_factory=threading.Event)
    deadline: float = 0  # once it has begun


_quick: dict[int, Turn] = {}  # by thread, in order of arrival
_lock = threading.Lock()
_last_arrival = 0.0


def switch_threads_often() -> None:
    sys.setswitchinterval(SWITCH_SECONDS)


@contextmanager
def page() -> Iterator[None]:
    """Draw a page, after those that were asked for earlier."""
    global _last_arrival
    turn, _last_arrival = Turn(), time.monotonic()
    with _lock:
        ahead = next(reversed(_quick.values()), None)
        _quick[threading.get_ident()] = turn
    try:
        if ahead:
            ahead.begun.wait()
            ahead.over.wait(ahead.deadline - time.monotonic())
        with _lock:  # with slow pages still at work, this one gets only its share of the time
            sharing = 1 + sum(other.begun.is_set() for other in _quick.values())
        turn.deadline = time.monotonic() + sharing * QUICK_SECONDS
        turn.begun.set()
        if time.thread_time() > QUICK_SECONDS:
            step_aside()
        yield
    finally:
        step_aside()


def step_aside() -> None:
    """Let the next page begin, since this one is done or will take a while."""
    with _lock:
        turn = _quick.pop(threading.get_ident(), None)
    if turn:
        turn.over.set()


def is_crowded() -> bool:
    """Whether others are waiting for a page, or have just been."""
    return time.monotonic() - _last_arrival < CROWDED_SECONDS


def give_way() -> None:
    """Pause long work while pages wait: the longer it has worked the more, but never for good."""
    worked = time.thread_time()
    if worked > QUICK_SECONDS:
        step_aside()
    if threading.get_ident() not in _quick:
        with _lock:
            last = next(reversed(_quick.values()), None)
        if last:
            last.over.wait(min(worked / 50, LONGEST_PAUSE))
