"""The compiled twin of `cover_dp`.

A key is X above six bits of q. Group 0 is t, and each (a, x) of t₂ has a group of its own.
A table holds the paths on i vertices with the covers of i − 1: then beginning, extending and
closing all lead from one table to the next.
"""

from collections.abc import Iterator
from math import comb, factorial

import numpy as np

from ....graphs.model import Indexed
from ...compiled import OutOfRange
from ...jit import kernel
from ...run import Budget, Run
from .merging import KEY_BITS, SLICE, Move, Step, Table, Words, advance, first_table

Q_BITS = 6
COVERS = 0
SCATTER = 0x61C8864680B583EB  # 2⁶⁴/φ², whose multiples spread evenly


def count(g: Indexed, run: Run) -> int:
    k = g.n // 2
    if k + Q_BITS > KEY_BITS:
        raise OutOfRange
    groups = 1 + k * g.n
    step = Step.of(moves(g, run), groups)
    table = first_table(groups)
    run.finish_layer(0, 1, 1, of=k)
    for i in range(1, k + 1):
        table = finish_layer(i, k, table, advance(table, step, run), run)
    qs = table.keys[: table.starts[1]] % (1 << Q_BITS)
    return sum(table.count(row) // factorial(q) for row, q in enumerate(qs))


def finish_layer(i: int, k: int, old: Table, new: Table, run: Run) -> Table:
    paths, covers = old.keys[old.starts[1] :], new.keys[: new.starts[1]]
    sets = count_sets([paths, covers], comb(k, i), old.nbytes + new.nbytes, run)
    run.finish_layer(i, len(paths) + len(covers), sets, of=k)
    return new


def moves(g: Indexed, run: Run) -> Iterator[Move]:
    def path(a: int, x: int) -> int:
        return 1 + a * g.n + x

    def bit(x: int) -> int:
        return 1 << (x // 2 + Q_BITS)

    for a in range(g.n // 2):
        run.pulse()
        for x in g.adj[2 * a]:  # begin
            both = bit(2 * a) | bit(x)
            if x // 2 == a:
                yield Move(both, 0, both + 1, COVERS, COVERS)
            elif x // 2 > a:
                yield Move(both, 0, both, COVERS, path(a, x))
        for x in range(2 * a + 2, g.n):
            for y in g.adj[x ^ 1]:
                if y // 2 > a:  # extend
                    yield Move(bit(y), 0, bit(y), path(a, x), path(a, y))
                elif y == 2 * a + 1:  # close
                    yield Move(0, 0, 1, path(a, x), COVERS)


def count_sets(parts: list[Words], most: int, bytes_in_use: int, run: Run) -> int:
    """How many different X these keys have, given that it is at most `most`."""
    bits = min(most, sum(map(len, parts))).bit_length() + 1
    run.need(memory=bytes_in_use + (8 << bits))
    seen = np.zeros(1 << bits, np.int64)
    sets = 0
    for keys in parts:
        for start in range(0, len(keys), SLICE // 4):
            sets += insert(keys[start : start + SLICE // 4], seen, bits)
            run.pulse()
    return sets


@kernel
def insert(keys: Words, seen: Words, bits: int) -> int:
    """Put each X, never empty, in a hash table of 2^bits places. Returns how many were new."""
    new, last_place = 0, len(seen) - 1
    for key in keys:
        X = key >> Q_BITS
        place = ((X * SCATTER) >> (64 - bits)) & last_place
        while seen[place] != 0 and seen[place] != X:
            place = (place + 1) & last_place
        if seen[place] == 0:
            seen[place] = X
            new += 1
    return new


def warm_up() -> None:
    count(Indexed((0, 1), ({1: 1}, {0: 1})), Run(Budget(seconds=None)))
