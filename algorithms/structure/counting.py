"""Lemma 3.4's argument, carried out in integers on one graph.

Set aside the hubs Y = V_{>D}, and s and t; what is left is H. Z_X holds the vertices of X ∩ V(H)
with no neighbour in H that is in X. Each takes its two edges of F from Y, s and t, which have only
2|Y ∖ {s, t}| + 2 to give. So few vertices of A can be in Z_X, and that rules many sets out.
"""

import math
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from ...graphs.errors import InputError
from ...graphs.model import Indexed
from ..bitsets import bitset
from ..run import Run
from ..tsp import trimmed
from .disjoint import Neighbours, greedy, neighbours, share_left
from .gap import above

C = 20  # the proof's constant c, in α = e^(cd)


@dataclass(frozen=True)
class Argument:
    Y: list[int]
    H: Neighbours
    A: list[int]  # their closed neighbourhoods in H are disjoint
    most_alone: int  # |Z_X| is at most this: |Y ∖ {s, t}| + 1
    count: int  # the X ⊆ V ∖ {s, t} with |Z_X ∩ A| ≤ most_alone; all of deg2sets is among them

    @cached_property
    def gain(self) -> Fraction:
        """The share of all subsets that would be left if no vertex of A could be alone."""
        return share_left(self.H, self.A)

    @cached_property
    def halvings(self) -> float:
        """The gain is 1/2 to this power."""
        return -sum(math.log1p(-(0.5 ** (len(self.H[x]) + 1))) for x in self.A) / math.log(2)

    def loss(self, copies: int = 1) -> int:
        """The ways to choose Z_X ∩ A. No choice leaves a larger share than the gain."""
        size, ways = copies * len(self.A), [1]
        for alone in range(min(self.most_alone, size)):
            ways.append(ways[-1] * (size - alone) // (alone + 1))
        return sum(ways)

    def copies_to_win(self, most: int) -> int | None:
        """How many copies of H around the same Y, s and t take gain × loss below 1."""

        def wins(copies: int) -> bool:
            return copies * self.halvings > math.log2(self.loss(copies)) + 1e-9

        return bisect_left(range(most), True, key=wins) if wins(most) else None

    def Z(self, X: set[int]) -> list[int]:
        return [x for x in self.H if x in X and not self.H[x] & X]

    def loneliest(self, sets: Iterable[int], run: Run) -> int:
        """The set with the largest Z_X, and the smallest such set if there are several."""
        patterns = [(bitset(N_x) | 1 << x, 1 << x) for x, N_x in self.H.items()]

        def rank(X: int) -> tuple[int, int, int]:
            run.step()
            size_of_Z = sum(X & closed == alone for closed, alone in patterns)
            return -size_of_Z, X.bit_count(), X

        return min(sets, key=rank)


def argument(g: Indexed, s: int, t: int, D: int) -> Argument:
    """It holds for any threshold D. The paper takes D′ = max(2d, D), with D from Lemma 3.2."""
    if s == t:
        raise InputError("The count needs two different vertices s and t.")
    Y = above(g, D)
    H = neighbours(g, without=[*Y, s, t])
    A = [x for x, _ in greedy(H, Fraction(2 * g.m, g.n))]
    most_alone = len(set(Y) - {s, t}) + 1
    sizes = [len(H[x]) + 1 for x in A]
    free = g.n - 2 - sum(sizes)
    patterns = sum(choices(sizes)[: most_alone + 1])
    return Argument(Y, H, A, most_alone, patterns * 2**free)


def choices(sizes: list[int]) -> list[int]:
    """For each j, the ways to pick a subset of each neighbourhood so that j of them are {x}.

    >>> choices([2, 3])
    [21, 10, 1]
    """
    ways = [1]
    for size in sizes:
        pairs = zip([*ways, 0], [0, *ways], strict=True)
        ways = [(2**size - 1) * with_company + alone for with_company, alone in pairs]
    return ways


def counts_by_threshold(g: Indexed, s: int, t: int, run: Run) -> list[int]:
    """The proof's count for each D from 0 to the maximum degree."""
    degrees = set(map(len, g.adj))
    counts: list[int] = []
    for D in range(max(degrees) + 1):
        run.pulse()
        if D == 0 or D in degrees:
            counts.append(argument(g, s, t, D).count)
        else:  # the hubs are those of the threshold before
            counts.append(counts[-1])
    return counts


class Reached(NamedTuple):
    """What section 4's table holds."""

    sets: int
    by_end: list[int]  # for each v, how many sets X have the entry t[X][v]


def reached_from(g: Indexed, s: int, run: Run) -> Reached:
    table = trimmed.table(g, s, run)
    ends = Counter(v for row in table.values() for v in row)
    return Reached(len(table), [ends[v] for v in range(g.n)])


def loss_over_gain(d: float, log10_alpha: float) -> float:
    """In any graph, how many times the exponent of the loss can be that of the gain.

    Lemmas 3.1 and 3.2 give r = |Y|/|A| ≤ 20d³/α. For each vertex of A, the loss is then at most
    e^(r·ln(e/r)), and the gain at most e^(−1/2^(2d+1)). No more than all of A is alone, so
    an r above 1 counts as 1.
    """
    log_r = min(math.log(20 * d**3) - log10_alpha * math.log(10), 0)
    return math.exp(log_r + (2 * d + 1) * math.log(2)) * (1 - log_r)


def alpha_to_win(d: float) -> float:
    """log₁₀ of the least α for which the loss takes no more than half of the gain's exponent.

    >>> round(alpha_to_win(3), 2)
    6.08
    """
    log10_alpha = math.log10(20 * d**3) + (2 * d + 1) * math.log10(2)
    for _ in range(30):  # the ratio is nearly a constant over α, so this converges quickly
        log10_alpha += math.log10(2 * loss_over_gain(d, log10_alpha))
    return log10_alpha


def epsilon_tower(d: float) -> float:
    """The x with ε_d = 10^(−10^x). The lemma needs d ≥ 1.

    The proof ends with n·2ⁿ⁺²·exp(−n/K), where K = 2^(2d+1) · 20d · e^(e^(cd)). So 1/ε_d = K ln 2,
    and ln(1/ε_d) = e^(cd) + rest, which overflows from d = 36 unless its logarithm is taken too.

    >>> round(epsilon_tower(1), 4), round(epsilon_tower(3), 4)
    (8.3237, 25.6955)
    """
    if d < 1:
        raise InputError(f"Lemma 3.4 needs d ≥ 1, not d = {d:g}.")
    rest = (2 * d + 1) * math.log(2) + math.log(20 * d * math.log(2))
    log_log = C * d + math.log1p(rest * math.exp(-C * d))
    return (log_log - math.log(math.log(10))) / math.log(10)


def measured_epsilon(count: int, bits: int) -> float:
    """The ε with count = 2^((1 − ε)·bits), accurate even when the count is nearly 2^bits."""
    share = Fraction(count, 1 << bits)
    lost = -math.log1p(share - 1) / math.log(2) if 2 * share > 1 else bits - math.log2(count)
    return abs(lost) / bits
