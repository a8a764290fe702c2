"""The compiled step of the three counting DPs: from one layer of a table to the next.

A layer keeps its keys sorted. A move adds a constant to the keys that it applies to, which leaves
them sorted, so the next layer is a merge, with no hashing. A count is a row of 50-bit digits,
and a layer is given another digit whenever its sums might need one: nothing can overflow.
"""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...jit import kernel
from ...run import Budget, Run

Words = NDArray[np.int64]

KEY_BITS = 62
END = 1 << KEY_BITS  # above every key
DIGIT_BITS = 50  # which leaves room to add 2¹³ digits before carrying
SLICE = 10_000_000  # keys looked at between two pulses
CARE, WANT, DELTA, SOURCE, TARGET = range(5)  # the columns of a move


class Move(NamedTuple):
    """Each key of the group `source` with key & care == want adds its ways to key + delta."""

    care: int
    want: int
    delta: int
    source: int = 0
    target: int = 0


class Table(NamedTuple):
    """One layer. Group i is keys[starts[i] : starts[i + 1]], in increasing order."""

    keys: Words
    ways: Words  # a row of digits for each key, the lowest first
    starts: Words

    @property
    def nbytes(self) -> int:
        return self.keys.nbytes + self.ways.nbytes

    def count(self, row: int) -> int:
        return sum(int(digit) << i * DIGIT_BITS for i, digit in enumerate(self.ways[row]))


class Step(NamedTuple):
    """The moves into group i are the rows firsts[i] : firsts[i + 1] of `moves`."""

    moves: Words
    firsts: Words

    @classmethod
    def of(cls, moves: Iterable[Move], groups: int = 1) -> "Step":
        rows = np.array(sorted(moves, key=lambda move: move.target), np.int64).reshape(-1, 5)
        return cls(rows, np.searchsorted(rows[:, TARGET], np.arange(groups + 1)))


def first_table(groups: int = 1) -> Table:
    """The table whose only entry is a count of 1, for key 0 in group 0."""
    return Table(np.zeros(1, np.int64), np.ones((1, 1), np.int64), np.array([0] + [1] * groups))


def advance(old: Table, step: Step, run: Run) -> Table:
    """The layer after `old`."""
    moves, firsts = step
    summands = int((firsts[1:] - firsts[:-1]).max())
    top = int(old.ways[:, -1].max(initial=0))
    digits = old.ways.shape[1]
    if (top + 1) * summands > 1 << DIGIT_BITS:
        digits += 1
    new = Table(np.empty(0, np.int64), np.empty((0, digits), np.int64), np.zeros_like(firsts))

    def resize(rows: int) -> None:
        run.need(memory=old.nbytes + 8 * rows * (1 + digits))
        new.keys.resize(rows, refcheck=False)
        new.ways.resize((rows, digits), refcheck=False)

    cursors = old.starts[moves[:, SOURCE]]
    group = size = 0
    while group < len(firsts) - 1:
        if size == len(new.keys):
            resize(size + min(max(size, len(old.keys), 16), SLICE // 8))
        group, size = merge(*old, *step, cursors, *new, group, size, SLICE // digits)
        run.pulse()
    resize(size)
    return new


@kernel
def merge(
    keys: Words,
    ways: Words,
    starts: Words,
    moves: Words,
    firsts: Words,
    cursors: Words,
    new_keys: Words,
    new_ways: Words,
    new_starts: Words,
    group: int,
    size: int,
    work: int,
) -> tuple[int, int]:
    """Go on until the work or the room is used up. Returns the group and the size reached."""
    heads = np.empty(len(moves), np.int64)  # the next key that each move gives

    def seek(m: int, i: int) -> int:
        """Put the cursor of the move m on the first key from i on that it applies to."""
        care, want, end = moves[m, CARE], moves[m, WANT], starts[moves[m, SOURCE] + 1]
        j = i
        while j < end and keys[j] & care != want:
            j += 1
        cursors[m] = j
        heads[m] = keys[j] + moves[m, DELTA] if j < end else END
        return j - i

    while group < len(firsts) - 1:
        first, last = firsts[group], firsts[group + 1]
        least = END
        for m in range(first, last):
            work -= seek(m, cursors[m])
            least = min(least, heads[m])
        while least < END:
            if size == len(new_keys):
                return group, size
            key, least = least, END
            for m in range(first, last):
                if heads[m] == key:
                    i = cursors[m]
                    for d in range(ways.shape[1]):
                        new_ways[size, d] += ways[i, d]
                    work -= seek(m, i + 1)
                least = min(least, heads[m])
            for d in range(1, new_ways.shape[1]):
                new_ways[size, d] += new_ways[size, d - 1] >> DIGIT_BITS
                new_ways[size, d - 1] &= (1 << DIGIT_BITS) - 1
            new_keys[size] = key
            size += 1
            work -= last - first
            if work < 0:
                return group, size
        group += 1
        new_starts[group] = size
    return group, size


def warm_up() -> None:
    advance(first_table(), Step.of([Move(1, 0, 1)]), Run(Budget(seconds=None)))
