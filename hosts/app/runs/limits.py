"""What the server allows its runs. docs/serving.md describes the variables."""

import os

from ....algorithms.run import Budget


def limit(name: str, default: int) -> int:
    value = os.environ.get(name, str(default))
    if not value.isdecimal() or int(value) < 1:
        raise ValueError(f"{name} must be a whole number of at least 1, not {value!r}.")
    return int(value)


PLACES = limit("BELOW2N_HEAVY_RUNS", 1)
BUDGET = Budget(
    memory=limit("BELOW2N_MEMORY_MB", 1000) * 10**6 // PLACES,
    seconds=limit("BELOW2N_SECONDS", 60),
)
INSTANT_SECONDS = 0.1  # a run that works for longer needs a place
LIGHT_PLACES = 2
LIGHT_MEMORY = 20_000_000  # bytes; a run that needs more is heavy
LIGHT_SECONDS = 1.0  # and so is one that works for longer
PLAIN_STEPS = 1_500_000  # beyond this, a table of objects takes too long to free
