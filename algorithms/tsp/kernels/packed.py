"""A graph in machine words, with nothing lost however large its weights are.

All tours have equally many edges, so they rank the same when the least weight is taken from every
weight and the rest is scaled. A packed weight is a fixed-point number of one or more words. Its
first word, the whole part, is the weight *rounded down*: all that a lower bound needs.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from ...run import Run

Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]

BITS = 62  # used of each word, so that a sum of two cannot overflow
INFINITY = 1 << BITS
TAIL, HEAD, WEIGHT = range(3)  # the columns of an arc; the weight's further words follow


@dataclass(frozen=True)
class Units:
    """A weight w is packed as (w − least) / step · 2^shift, of which `point` bits are fraction."""

    least: int
    step: int
    shift: int
    point: int

    def rounded(self, cost: int, edges: int) -> int:
        """The whole part of the packed cost of a walk with this many edges."""
        steps = (cost - edges * self.least) // self.step
        return (steps << self.shift) >> self.point

    def at_least(self, bound: int, edges: int) -> int:
        """The least cost that such a walk can have, if its packed cost is `bound` or more."""
        steps = math.ceil(Fraction(bound << self.point, 1 << self.shift))
        return steps * self.step + edges * self.least

    def cost(self, words: Iterable[int], edges: int) -> int:
        """The cost of such a walk, from all the words of its packed cost."""
        packed = 0
        for word in words:
            packed = packed << BITS | word
        return (packed >> self.shift) * self.step + edges * self.least


@dataclass(frozen=True)
class Packed:
    """Each edge is two arcs. Those that leave u are arcs[start[u]] … arcs[start[u + 1] − 1]."""

    arcs: Ints
    start: Ints
    units: Units

    @classmethod
    def of(cls, adj: Sequence[dict[int, int]], run: Run) -> "Packed":
        weights = list(chain.from_iterable(row.values() for row in adj))
        least, most = min(weights, default=0), max(weights, default=0)
        step = math.gcd(*(w - least for w in set(weights))) or 1
        spare = weight_bits(len(adj)) - ((most - least) // step).bit_length()
        fraction_words = max(0, math.ceil(-spare / BITS))
        units = Units(least, step, spare + BITS * fraction_words, BITS * fraction_words)

        run.need(memory=3 * 8 * len(weights) * (WEIGHT + 1 + fraction_words))
        fits = not fraction_words and max(most, -least) < INFINITY
        packed = (np.array(weights, np.int64 if fits else object) - least) // step << units.shift
        degrees = [len(row) for row in adj]
        arcs = np.empty((len(weights), WEIGHT + 1 + fraction_words), np.int64)
        arcs[:, TAIL] = np.arange(len(adj)).repeat(degrees)
        arcs[:, HEAD] = np.fromiter(chain.from_iterable(adj), np.int64)
        for column in range(WEIGHT + fraction_words, WEIGHT, -1):
            arcs[:, column], packed = packed & (INFINITY - 1), packed >> BITS
            run.pulse()
        arcs[:, WEIGHT] = packed
        return cls(arcs, np.array([0, *degrees], np.int64).cumsum(), units)

    @property
    def n(self) -> int:
        return len(self.start) - 1

    def only(self, kept: Flags) -> "Packed":
        arcs = self.arcs[kept]
        return replace(self, arcs=arcs, start=arcs[:, TAIL].searchsorted(np.arange(self.n + 1)))


def weight_bits(n: int) -> int:
    """The bits in a rounded weight: a word has room for 16n² of them."""
    return BITS - 4 - 2 * n.bit_length()
