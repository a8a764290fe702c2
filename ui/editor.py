"""The graph editor. Drawing and its undo history happen in the browser: see web/editor.js."""

from ui import settings

BOUND = "degree bound"
MAX_BOUND = 499.0


def degree_bound() -> float:
    return settings.number(BOUND, 0.0, MAX_BOUND, 3.0)
