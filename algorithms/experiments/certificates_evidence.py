"""Collecting what `certificates` checks. Where the budget ends, what was found so far is kept."""

from collections.abc import Hashable, Iterator
from contextlib import suppress
from itertools import islice
from typing import Generic, NamedTuple, TypeVar

from ...graphs.model import Graph, Indexed
from ..bitsets import members
from ..run import BudgetExceeded, Run
from ..structure.covers import cycle_covers
from ..tsp import trimmed
from . import certificates
from .certificates import Edge, Path

T = TypeVar("T")

MOST_VERTICES = 800_000  # in all the members of one list together


class Listed(NamedTuple, Generic[T]):
    found: list[T]
    complete: bool


def collect(items: Iterator[T], n: int) -> Listed[T]:
    found: list[T] = []
    with suppress(BudgetExceeded):
        found += islice(items, MOST_VERTICES // max(n, 1))
        return Listed(found, next(items, None) is None)
    return Listed(found, False)


def matchings(G: Graph, run: Run) -> Listed[list[Edge]]:
    return collect(certificates.perfect_matchings(G, run.step), len(G))


def covers(g: Indexed, run: Run) -> Listed[list[Edge]]:
    """The cycle covers that section 5.2 counts, by a search in G′."""
    found = cycle_covers(g, run, disjoint=True)
    return collect(([(g.names[x], g.names[y]) for x, y in cover] for cover in found), g.n)


def states(g: Indexed, run: Run) -> Listed[Path]:
    """The entries of section 4's table from the first vertex, each with a path behind it."""

    def named(vertices: list[int]) -> list[Hashable]:
        return [g.names[v] for v in vertices]

    def entries() -> Iterator[Path]:
        t: trimmed.Table = {}
        layer = {1: {0: 0}}
        while layer:
            t |= layer
            for X, ends in layer.items():
                for v in ends:
                    run.step()
                    order = trimmed.path(g, t, X, v, Run())  # an entry is one step of `run`
                    yield Path(named(members(X)), g.names[v], named(order))
            layer = trimmed.extend(g, layer, run)

    return collect(entries(), g.n)
