"""The compiled twin of `ryser`. It sums over the sets I = B ∖ X, whose sign is (−1)^|I|."""

import numpy as np

from ....graphs.model import Indexed
from ...bitsets import bitset
from ...compiled import OutOfRange
from ...jit import kernel
from ...run import Budget, Run
from ..sides import sides
from .residues import LANES, MOST_MEMBERS, Words, signed_sum


def count(g: Indexed, run: Run) -> int:
    A, B = sides(g)
    if len(A) != len(B):
        return 0
    if len(B) > MOST_MEMBERS:
        raise OutOfRange
    rows = np.array([bitset(i for i, v in enumerate(B) if v in g.adj[a]) for a in A], np.int64)
    return signed_sum(g, lambda sets, b: terms(rows, sets, b), len(A), run)


@kernel
def terms(rows: Words, sets: Words, bits: int) -> int:
    modulus = (1 << bits) - 1
    X = np.empty(LANES, np.int64)
    products = np.empty(LANES, np.int64)
    total = 0
    for first in range(0, len(sets), LANES):
        block = sets[first : first + LANES]
        for i in range(len(block)):
            X[i] = ~block[i]
        for i in range(LANES):
            products[i] = 1 if i < len(block) else 0  # spare lanes add nothing
        for row in rows:
            for i in range(LANES):
                x = products[i] * size(row & X[i])
                products[i] = (x & modulus) + (x >> bits)
        for i in range(LANES):
            total += products[i]
        total %= modulus
    return total


def size(X: int) -> int:
    """|X|, by adding its bits in pairs, fours and eights. Compilers know the idiom."""
    x = np.uint64(X)
    x -= x >> np.uint64(1) & np.uint64(0x5555555555555555)
    x = (x & np.uint64(0x3333333333333333)) + (x >> np.uint64(2) & np.uint64(0x3333333333333333))
    x = x + (x >> np.uint64(4)) & np.uint64(0x0F0F0F0F0F0F0F0F)
    return int(np.int64(x * np.uint64(0x0101010101010101) >> np.uint64(56)))


def warm_up() -> None:
    count(Indexed((0, 1), ({1: 1}, {0: 1})), Run(Budget(seconds=None)))
