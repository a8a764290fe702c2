"""What the Verify page shows of a topic: evidence, and what an independent checker says of it."""

import math
import time
from collections.abc import Callable
from typing import NamedTuple

from ...algorithms.experiments.certificates import Check
from ...algorithms.run import Run
from ...graphs.frozen import FrozenGraph
from ..scene.frames import Scene
from ..scene.text import several

SHOWN = 200  # members of a list that get a frame


class Exhibit(NamedTuple):
    about: str
    checks: tuple[Check, ...] = ()
    scene: Scene | None = None  # a frame for each piece of evidence
    first_step: int = 0


Certificate = Callable[[FrozenGraph, Run], Exhibit]


def afresh(run: Run) -> Run:
    """For a search that is to have the whole budget again, under the same watcher."""
    run.started, run.steps = time.monotonic(), 0
    return run


def how_far(found: int, noun: str, *, complete: bool) -> str:
    if complete:
        return f"The list is complete, with {several(found, noun)}."
    return f"The list was cut off after {several(found, noun)}; the rest are not checked."


def sample(count: int, noun: str) -> tuple[range, str]:
    """Which to show, evenly spread, and a note if that is not all."""
    shown = range(0, count, math.ceil(count / SHOWN))
    note = f"Shown: {len(shown)} of the {count:,} {noun} that were checked."
    return shown, note if len(shown) < count else ""
