"""Graph files: one reader for every format, and the writers."""

from .reader import Reading, Refusal, attempt, load, read, read_all, read_graph
from .source import Choice, Doubt, Options
from .tables.points import keep_nearest
from .tables.spreadsheet import safe_cell
from .writers import WRITERS, Writer

__all__ = [
    "WRITERS",
    "Choice",
    "Doubt",
    "Options",
    "Reading",
    "Refusal",
    "Writer",
    "attempt",
    "keep_nearest",
    "load",
    "read",
    "read_all",
    "read_graph",
    "safe_cell",
]
