"""How large an input may be. The limit on vertices is the graph model's."""

from ...errors import LimitError
from ..model import MAX_VERTICES

MAX_BYTES = 5 * 2**20  # of a file, also once unzipped
MAX_DEPTH = 50  # of brackets, braces or XML elements
MAX_NAME = 200  # characters in the name of a vertex


def check_size(size: int, what: str = "The file") -> None:
    if size > MAX_BYTES:
        raise LimitError(f"{what} is larger than the limit of {MAX_BYTES >> 20} MB.")


def check_order(n: int) -> None:
    if n > MAX_VERTICES:
        raise LimitError(f"The graph has {n} vertices; the limit is {MAX_VERTICES} vertices.")


def check_depth(depth: int) -> None:
    if depth > MAX_DEPTH:
        raise LimitError(f"The nesting is deeper than the limit of {MAX_DEPTH} levels.")
