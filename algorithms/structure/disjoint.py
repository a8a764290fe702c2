"""Lemma 3.1: many vertices of low degree whose closed neighbourhoods do not meet."""

import math
from collections.abc import Collection, Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple

from ...graphs.model import Indexed
from ..run import Run

Neighbours = Mapping[int, frozenset[int]]


class Picked(NamedTuple):
    """x joined A, and N[N[x]] was marked."""

    x: int
    marked: frozenset[int]


def neighbours(g: Indexed, without: Collection[int] = ()) -> Neighbours:
    """The neighbourhoods in g after deleting some vertices."""
    gone = set(without)
    return {v: frozenset(g.adj[v].keys() - gone) for v in range(g.n) if v not in gone}


def average_degree(N: Neighbours) -> Fraction:
    return Fraction(sum(map(len, N.values())), len(N) or 1)


def within_two(N: Neighbours, x: int) -> frozenset[int]:
    """N[N[x]]: the vertices whose closed neighbourhoods meet that of x."""
    return N[x].union([x], *(N[y] for y in N[x]))


def greedy(N: Neighbours, d: Fraction) -> Iterator[Picked]:
    """The lemma lets x be any unmarked vertex of degree at most 2d; this takes the least degree."""
    marked: set[int] = set()
    for x in sorted(N, key=lambda v: len(N[v])):
        if x not in marked and len(N[x]) <= 2 * d:
            nearby = within_two(N, x)
            marked |= nearby
            yield Picked(x, nearby)


def most_disjoint(N: Neighbours, run: Run) -> list[int]:
    """A largest set with disjoint neighbourhoods. The greedy choice may find a smaller one."""
    nearby = {x: within_two(N, x) for x in N}
    most: list[int] = []
    choices = [(most, frozenset(N))]  # the vertices chosen, and those that are still unmarked
    while choices:
        run.step()
        chosen, unmarked = choices.pop()
        most = max(most, chosen, key=len)
        if len(chosen) + len(unmarked) > len(most):
            # Some best choice has a vertex within two steps of any given unmarked vertex.
            fewest = min((nearby[x] & unmarked for x in unmarked), key=len)
            choices += [([*chosen, x], unmarked - nearby[x]) for x in fewest]
            run.pulse()
    return most


def guarantee(n: int, d: Fraction, D: int) -> int:
    """The least |A|, for average degree at most d and maximum degree at most D.

    >>> guarantee(100, Fraction(3), 3)
    3
    """
    return math.ceil(n / (2 + 4 * d * D))


def share_left(N: Neighbours, A: Collection[int]) -> Fraction:
    """The share of all subsets in which no x of A is alone in its closed neighbourhood."""
    return math.prod((1 - Fraction(1, 2 ** (len(N[x]) + 1)) for x in A), start=Fraction(1))
