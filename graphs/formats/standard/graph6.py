"""graph6 and sparse6: a graph on each line. networkx decodes a line once its size is checked."""

import io
import re

import networkx as nx

from ...errors import InputError
from ..draft import Draft
from ..limits import check_order, check_pairs
from ..source import Drafts, Source
from ..values import quote

HEADER = re.compile(r">>(?:graph|sparse)6<<")
CODE = re.compile(r":?(~~[?-~]{6}|~[?-}][?-~]{2}|[?-}])([?-~]*)")


def begins(text: str) -> bool:
    """Is the first line a graph in graph6, and no line more than one word?"""
    code = CODE.fullmatch(text.lstrip().partition("\n")[0].rstrip())
    if not code or len(code[2]) != length(order(code[1])):
        return False
    if not code[0].startswith(":") and code[2] and is_padded_with_ones(code[2], order(code[1])):
        return False
    return not re.search(r"\S[ \t]++\S|[,;-]", text)


def parse(text: str, source: Source) -> Drafts:
    lines = [line.strip() for line in HEADER.sub("", text).split("\n")]
    for line in dict.fromkeys(lines):
        try:
            check(line)
        except InputError:
            source.line = lines.index(line) + 1
            raise
    codes = [line for line in lines if line]
    if not codes:
        raise InputError("The graph6 file holds no graph.")
    return Drafts(len(codes), lambda k: build(codes[k], source))


def order(prefix: str) -> int:
    digits = prefix[{1: 0, 4: 1, 8: 2}[len(prefix)] :]
    return sum((ord(c) - 63) << 6 * place for place, c in enumerate(reversed(digits)))


def length(n: int) -> int:
    """Characters after the size: one bit for each pair, six bits in each."""
    return (n * (n - 1) // 2 + 5) // 6


def is_padded_with_ones(body: str, n: int) -> bool:
    """The bits left over are zero in graph6, which tells it from the edge "AB"."""
    spare = 6 * length(n) - n * (n - 1) // 2
    return (ord(body[-1]) - 63) % (1 << spare) > 0


def check(line: str) -> None:
    if not line:
        return
    code = CODE.fullmatch(line)
    if not code:
        raise InputError(f"{quote(line)} is not graph6, which uses only the characters ? to ~.")
    n = order(code[1])
    check_order(n)
    if line[0] == ":":
        check_pairs(6 * len(code[2]) // (n.bit_length() + 1))
    elif len(code[2]) != length(n):
        raise InputError(
            f"In graph6, {n} vertices take {length(n)} characters after the size, "
            f"but {quote(line)} has {len(code[2])}."
        )


def build(code: str, source: Source) -> Draft:
    sparse = code[0] == ":"
    source.format = "sparse6" if sparse else "graph6"
    G = (
        nx.read_sparse6(io.BytesIO(code.encode()))
        if sparse
        else nx.from_graph6_bytes(code.encode())
    )
    draft = Draft()
    draft.declare(map(str, range(len(G))))
    for u, v in G.edges():
        draft.edge(u, v)
    return draft
