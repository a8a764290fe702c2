"""The compiled twin of `inclusion_exclusion`.

The walks of a matching have different lowest vertices, so instead of r-tuples divided by r! it
takes at most one walk for each start a: the coefficient of x^(n/2) in ∏ (1 + Pₐ(x)), where Pₐ
counts the nice walks by length. The signed sum is the same, and nothing is divided. Nor is
anything multiplied: the walks from a set out with the coefficients of the product so far.
"""

from itertools import accumulate

import numpy as np

from ....graphs.model import Indexed
from ...jit import kernel
from ...run import Budget, Run
from .residues import LANES, Words, signed_sum

ALL_ONES = -1


def count(g: Indexed, run: Run) -> int:
    # The arcs of G″ into c come from x ⊕ 1 for each neighbour x of c.
    tails = np.array([b for row in g.adj for b in sorted(x ^ 1 for x in row)], np.int64)
    firsts = np.array([0, *accumulate(map(len, g.adj))], np.int64)
    cost = (g.n // 2) ** 2 * (len(tails) // 3 + g.n)
    return signed_sum(g, lambda sets, b: terms(tails, firsts, sets, b), cost, run)


@kernel
def terms(tails: Words, firsts: Words, sets: Words, bits: int) -> int:
    n = len(firsts) - 1
    k, modulus = n // 2, (1 << bits) - 1
    kept = np.empty((k, LANES), np.int64)  # all ones in the lanes whose I lacks this label
    product = np.empty((k + 1, LANES), np.int64)
    t_p = np.empty((2, n, LANES), np.int64)  # the walks to each vertex, by the length's parity
    arriving = np.empty(LANES, np.int64)
    total = 0
    for first in range(0, len(sets), LANES):
        lanes = min(LANES, len(sets) - first)
        gone = ALL_ONES  # the labels that no lane keeps
        for i in range(LANES):
            I = sets[first + min(i, lanes - 1)]
            gone &= I
            for label in range(k):
                kept[label, i] = 0 if I >> label & 1 else ALL_ONES
            for j in range(k + 1):
                product[j, i] = 1 if j == 0 else 0

        for a in range(0, n, 2):
            if gone >> (a // 2) & 1:
                continue
            for j in range(k + 1):
                now, before = j % 2, 1 - j % 2
                for c in range(a, n):
                    if gone >> (c // 2) & 1:
                        continue
                    for i in range(LANES):
                        arriving[i] = 0
                    for arc in range(firsts[c], firsts[c + 1] if j else 0):
                        b = tails[arc]
                        if b >= a and not gone >> (b // 2) & 1:
                            for i in range(LANES):
                                arriving[i] += t_p[before, b, i]
                    # Every arc out of c has the label c // 2.
                    if c == a:  # walks that arrive are closed, and new ones set out
                        for i in range(LANES):
                            t_p[now, a, i] = product[j, i] & kept[a // 2, i]
                            x = product[j, i] + arriving[i]
                            product[j, i] = (x & modulus) + (x >> bits)
                    else:
                        for i in range(LANES):
                            x = arriving[i] & kept[c // 2, i]
                            t_p[now, c, i] = (x & modulus) + (x >> bits)

        for i in range(lanes):
            total += product[k, i]
        total %= modulus
    return total


def warm_up() -> None:
    count(Indexed((0, 1), ({1: 1}, {0: 1})), Run(Budget(seconds=None)))
