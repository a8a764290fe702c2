"""A graph with its s and t, and the runs that the parts of the proof share."""

import heapq
from collections.abc import Callable, Hashable
from functools import cached_property, partial
from typing import NamedTuple, TypeVar

import networkx as nx

from ...algorithms.run import Run
from ...algorithms.structure import counting, deg2
from ...algorithms.structure.witness import Edge, witness
from ...graphs.frozen import FrozenGraph
from ...graphs.model import Indexed, average_degree
from ..base.forms import Form, two_vertices
from ..base.runs import Outcome, Runner
from ..base.settings import Settings
from ..scene.text import percent, total
from ..scene.words import Words

T = TypeVar("T")

# The exact counts are extras to the argument, so their runs give up early.
SECONDS, MEMORY = 10, 100_000_000
KEPT = 2000  # members of deg2sets


class Listing(NamedTuple):
    """What is kept of deg2sets."""

    size: int
    smallest: list[int]


def listing_of(g: Indexed, s: int, t: int, run: Run) -> Listing:
    sets = deg2.all_sets(g, s, t, run)
    return Listing(len(sets), heapq.nsmallest(KEPT, sets, key=lambda X: (X.bit_count(), X)))


def chosen_ends(graph: FrozenGraph, settings: Settings) -> tuple[int, int]:
    names = graph.g.names
    s = settings.one_of("graph.s", names, names[0])
    others = [name for name in names if name != s]
    return graph.g.index(s), graph.g.index(settings.one_of("graph.t", others, others[-1]))


def menu(graph: FrozenGraph, settings: Settings) -> Form:
    s, t = (str(graph.g.names[v]) for v in chosen_ends(graph, settings))
    lists = two_vertices(graph, ["Paths start at s", "and end at t"], ["graph.s", "graph.t"], s, t)
    return Form(lists, title="s and t")


class Instance:
    def __init__(self, graph: FrozenGraph, settings: Settings, runner: Runner) -> None:
        self.graph, self.settings, self.runner = graph, settings, runner
        self.g, self.words = graph.g, Words(graph.g.names)
        self.s, self.t = chosen_ends(graph, settings)
        self.d = average_degree(graph.G)
        self.subsets: int = 2 ** (self.g.n - 2)  # of V ∖ {s, t}

    def run(self, key: Hashable, label: str, work: Callable[[Run], T]) -> Outcome[T]:
        budget = self.runner.at_most(seconds=SECONDS, memory=MEMORY)
        return self.runner.run(("proof", self.graph.run_key, key), label, work, budget)

    @cached_property
    def listing(self) -> Outcome[Listing]:
        work = partial(listing_of, self.g, self.s, self.t)
        return self.run(("deg2sets", self.s, self.t), "Listing deg2sets", work)

    @cached_property
    def reached(self) -> Outcome[counting.Reached]:
        work = partial(counting.reached_from, self.g, self.s)
        return self.run(("reached", self.s), "Running the table from s", work)

    @cached_property
    def counts(self) -> Outcome[list[int]]:
        """The proof's count for each threshold D."""
        work = partial(counting.counts_by_threshold, self.g, self.s, self.t)
        return self.run(("counts", self.s, self.t), "Trying each D", work)

    def edges_for(self, X: list[int]) -> Outcome[list[Edge] | None]:
        work = partial(witness, self.g, self.s, self.t, set(X))
        return self.run(("witness", self.s, self.t, tuple(X)), "Looking for F", work)

    def shortest_path(self, *, direct: bool = True) -> list[int]:
        """From s to t, if there is one. Unless it may be `direct`, it avoids the edge st."""
        ends = self.g.names[self.s], self.g.names[self.t]
        G = self.graph.G if direct else nx.restricted_view(self.graph.G, [], [ends])
        try:
            return [self.g.index(name) for name in nx.shortest_path(G, *ends)]
        except nx.NetworkXNoPath:
            return []

    def cycle_beside(self, path: list[int]) -> list[int]:
        """The vertices of a cycle that avoids s, t and the path, if there is one."""
        taken = [self.g.names[v] for v in (self.s, self.t, *path)]
        try:
            cycle = nx.find_cycle(nx.restricted_view(self.graph.G, taken, []))
        except nx.NetworkXNoCycle:
            return []
        return [self.g.index(edge[0]) for edge in cycle]

    @cached_property
    def some_member(self) -> list[int]:
        path = self.shortest_path()
        return sorted(path[1:-1] + self.cycle_beside(path))

    def chain(self, *bounds: tuple[str, int]) -> list[list[str]]:
        """A table from the reached sets up to all subsets, with these bounds on the way."""
        reached, listing = self.reached.value, self.listing.value
        return [
            ["", "Sets", "Share"],
            ["Reached from s with end t", *self.cells(reached and reached.by_end[self.t])],
            ["≤ deg2sets(G, s, t)", *self.cells(listing and listing.size)],
            *([f"≤ {name}", *self.cells(count)] for name, count in bounds),
            ["≤ all subsets without s and t", *self.cells(self.subsets)],
        ]

    def cells(self, count: int | None) -> list[str]:
        if count is None:
            return [self.unknown, ""]
        return [total(count), percent(count, self.subsets)]

    @property
    def unknown(self) -> str:
        """What stands in for a number that no run has found."""
        pending = self.listing.pending or self.reached.pending
        return "being counted" if pending else "too many to list"
