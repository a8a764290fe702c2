"""What the two compiled signed sums share: exact summation over all subsets in machine words.

The sum is taken modulo numbers 2^b − 1, by which x → (x mod 2^b) + (x div 2^b) reduces without
dividing. The exponents are coprime, and so the moduli are too. Once their product exceeds a bound
on the count, the Chinese remainder theorem gives the count itself.
"""

from bisect import bisect
from collections.abc import Callable, Iterator
from itertools import accumulate
from math import comb, prod

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros
from numpy.typing import NDArray

from ....graphs.model import Indexed
from ...compiled import OutOfRange
from ...jit import kernel
from ...run import Run
from ..beyond.bound import count_bits

Words = NDArray[np.int64]

EXPONENTS = (55, 53, 52, 51, 49, 47, 43)  # 350 bits; K₁₂₄ needs 345
MOST_MEMBERS = 62
LANES = 128  # sets worked on side by side, which the compiler turns into vector instructions
SLICE = 100_000_000  # operations between two pulses
MOST_SETS = 1 << 14  # at a time


def exponents(g: Indexed) -> tuple[int, ...]:
    """Enough of them to tell apart all the counts that g could have."""
    too_few = bisect(list(accumulate(EXPONENTS)), count_bits(g))
    return EXPONENTS[: too_few + 1]


def signed_sum(g: Indexed, terms: Callable[[Words, int], int], cost: int, run: Run) -> int:
    """The count of g, which is Σ (−1)^|I| term(I) over the subsets I of n/2 things.

    `terms(sets, b)` adds up their terms modulo 2^b − 1, in about `cost` operations for each.
    """
    k = g.n // 2
    run.need(states=2**k)
    if k > MOST_MEMBERS:
        raise OutOfRange
    sums = dict.fromkeys(exponents(g), 0)
    at_a_time = min(LANES * (1 + SLICE // (LANES * cost + 1)), MOST_SETS)
    for size in range(k + 1):
        for i, sets in enumerate(batches(k, size, at_a_time)):
            if size:
                run.progress = (size - 1 + i * at_a_time / comb(k, size)) / k
            for b in sums:
                sums[b] += (-1) ** size * terms(sets, b)
                run.pulse()
        run.finish_layer(size, comb(k, size), comb(k, size), of=k)
    return chinese_remainder({2**b - 1: residue for b, residue in sums.items()})


def chinese_remainder(residues: dict[int, int]) -> int:
    M = prod(residues)
    return sum(r * (M // m) * pow(M // m, -1, m) for m, r in residues.items()) % M


def batches(k: int, size: int, most: int) -> Iterator[Words]:
    """The subsets of this size, in increasing order."""
    I = (1 << size) - 1
    for left in range(comb(k, size), 0, -most):
        sets = np.empty(min(left, most), np.int64)
        I = list_from(I, sets)
        yield sets


@kernel
def list_from(I: int, sets: Words) -> int:
    """Fill `sets` from I on, by Gosper's rule for the next set of a size. Returns the next."""
    for i in range(len(sets)):
        sets[i] = I
        if I:
            carried = I + (I & -I)
            I = carried | ((I ^ carried) >> (2 + trailing_zeros(I)))
    return I
