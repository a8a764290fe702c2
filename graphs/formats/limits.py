"""How large an input may be. The limit on vertices is the graph model's."""

import re
from itertools import accumulate

from ..errors import LimitError
from ..model import MAX_VERTICES

MAX_BYTES = 5 * 2**20  # of a file, also once unzipped
MAX_DEPTH = 50  # of brackets, braces or XML elements
MAX_NAME = 200  # characters in the name of a vertex
MAX_PAIRS = MAX_VERTICES**2  # edges, repeats included, in DOT, sparse6, brackets or one line
MAX_TOKENS = 300_000  # flat rows, other values and marks, in brackets that are not JSON


def check_size(size: int, what: str = "The file") -> None:
    if size > MAX_BYTES:
        raise LimitError(f"{what} is larger than the limit of {MAX_BYTES >> 20} MB.")


def check_order(n: int) -> None:
    if n > MAX_VERTICES:
        raise LimitError(f"The graph has {n} vertices; the limit is {MAX_VERTICES} vertices.")


def check_room(n: int) -> None:
    """Like `check_order`, where n is only the number of vertices met so far."""
    if n > MAX_VERTICES:
        raise LimitError(f"The graph is past the limit of {MAX_VERTICES} vertices.")


def check_pairs(listed: int) -> None:
    if listed > MAX_PAIRS:
        raise LimitError(f"The graph lists more than the limit of {MAX_PAIRS:,} edges.")


def check_tokens(count: int) -> None:
    if count > MAX_TOKENS:
        raise LimitError(f"The text is past the limit of {MAX_TOKENS:,} symbols. Save it as CSV.")


def check_depth(depth: int) -> None:
    if depth > MAX_DEPTH:
        raise LimitError(f"The nesting is deeper than the limit of {MAX_DEPTH} levels.")


def bracket_depth(text: str) -> int:
    """How deep brackets nest, outside quotes.

    >>> bracket_depth('[{"a": "[["}, []]')
    2
    """
    brackets = re.sub(r"[^\[\](){}]++", "", re.sub(r'"(?:[^"\\]++|\\.)*+"?', "", text))
    steps = dict.fromkeys("[({", 1) | dict.fromkeys("])}", -1)
    return max(accumulate(map(steps.__getitem__, brackets)), default=0)
