"""Squeeze the optimum between a known tour and a 1-tree bound, discarding edges on the way."""

from itertools import pairwise

import numpy as np

from ..graphs.model import Indexed
from .engine import Engine
from .heuristic import Heuristic
from .one_tree import ascend, mark_usable
from .packed import HEAD, TAIL, WEIGHT, Packed, weight_bits
from .tour import Tour

FIRST_PACE, LAST_PACE = 1.5, 0.02
PROBE_STEPS = 40
PROBE_PACE = 1.0
PROBE_AIM = 0.5
STALL = 10
KICKS = 40


class Squeeze:
    """What is known about the tours of g, which has three vertices or more.

    A tour is *wanted* if it is cheaper than `best`, or with `ties` no dearer. At all times every
    wanted tour lies within the edges of `p`, and its packed cost is at least `bound`.
    """

    def __init__(self, g: Indexed, a: int, b: int | None, engine: Engine, *, ties: bool) -> None:
        self.g, self.engine, self.ties = g, engine, ties
        self.a, self.b = a, a if b is None else b
        self.tour_edges = g.n - (b is not None)
        self.best: Tour | None = None
        adj = list(g.adj)
        if b is not None:  # the path is longer than its edge ab
            adj[a], adj[b] = ({v: c for v, c in adj[u].items() if v not in (a, b)} for u in (a, b))
        self.pack(adj)

    def pack(self, adj: list[dict[int, int]]) -> None:
        self.p = Packed.of(adj, self.engine.run)
        self.heuristic = Heuristic(self.p, self.a, self.b, self.engine)
        self.pi = np.zeros(self.g.n, np.int64)
        self.bound = 0

    @property
    def upper(self) -> int:
        """The packed cost of the best tour, rounded down; without one, more than any can cost."""
        ceiling = self.tour_edges << weight_bits(self.g.n)
        if self.best is None:
            return ceiling
        return min(ceiling, self.p.units.rounded(self.best.cost, self.tour_edges))

    @property
    def limit(self) -> int:
        """The most that a wanted tour can cost: packed, and rounded down."""
        if self.best is None or self.ties:
            return self.upper
        return min(self.upper, self.p.units.rounded(self.best.cost - 1, self.tour_edges))

    @property
    def lower(self) -> int:
        """`bound` in the weights of g."""
        return self.p.units.at_least(self.bound, self.tour_edges)

    @property
    def settled(self) -> bool:
        """No tour is wanted: `best` is optimal, or there is none."""
        return self.bound > self.limit

    def edges(self) -> list[tuple[int, int]]:
        return [(u, v) for u, v in self.p.arcs[:, :WEIGHT].tolist() if u < v]

    def tighten(self) -> None:
        n = self.g.n
        self.search(0)
        self.climb(FIRST_PACE)
        for _ in range(3):
            before = self.best
            self.search(n * n // KICKS)
            if self.best is before:
                break
            self.climb(FIRST_PACE / 2)
        if not self.settled and self.too_coarse():
            adj: list[dict[int, int]] = [{} for _ in range(n)]
            for u, v in self.edges():
                adj[u][v] = adj[v][u] = self.g.adj[u][v]
            self.pack(adj)
            self.tighten()

    def too_coarse(self) -> bool:
        """Weights were rounded to make room for outliers that have since been discarded."""
        heaviest = int(self.p.arcs[:, WEIGHT].max())
        return self.p.units.point > 0 and heaviest.bit_length() < weight_bits(self.g.n) - 8

    def search(self, kicks: int) -> None:
        """Look for a better tour."""
        if self.settled:
            return
        self.engine.run.activity = "Looking for a good tour"
        enough = self.p.units.rounded(self.lower, self.tour_edges)
        order = self.heuristic.improve(self.p, self.pi, kicks, enough)
        walk = [*order, self.a] if self.a == self.b else order
        if walk[-1] == self.b and all(v in self.g.adj[u] for u, v in pairwise(walk)):
            cost = sum(self.g.adj[u][v] for u, v in pairwise(walk))
            if self.best is None or cost < self.best.cost:
                self.best = Tour(cost, order)

    def climb(self, pace: float) -> None:
        """Raise the bound in ever smaller steps, and discard the edges that it rules out."""
        self.engine.run.activity = "Raising the lower bound"
        limit, aim, steps = self.limit, self.upper, min(10 + self.g.n // 2, 100)
        while pace > LAST_PACE and self.bound <= limit:
            before, problem = (
                self.bound,
                (self.p.arcs, self.p.start, self.a, self.b, self.pi, limit),
            )
            self.bound = max(before, int(self.engine.call(ascend, *problem, aim, pace, steps)))
            if self.bound <= limit:
                kept = np.empty(len(self.p.arcs), np.bool_)
                self.engine.call(mark_usable, *problem, kept)
                self.p = self.p.only(kept)
            if STALL * (self.bound - before) <= aim - before:
                pace /= 2

    def probe(self) -> None:
        """Try each edge in turn: insist on it, and discard it if the bound then passes the limit.

        To insist on an edge, give it a rebate. Any wanted tour through it gets the same rebate.
        """
        self.engine.run.activity = "Testing each edge"
        limit, n = self.limit, self.g.n
        rebate = 4 << weight_bits(n)
        aim = self.upper + int(PROBE_AIM * (self.upper - self.bound))
        for u, v in self.edges():
            arcs = self.p.arcs.copy()
            tail, head = arcs[:, TAIL], arcs[:, HEAD]
            edge = (tail == u) & (head == v) | (tail == v) & (head == u)
            arcs[edge, WEIGHT] -= rebate
            problem = arcs, self.p.start, self.a, self.b, self.pi.copy(), limit - rebate
            bound = self.engine.call(ascend, *problem, aim - rebate, PROBE_PACE, PROBE_STEPS)
            if bound > limit - rebate:
                self.p = self.p.only(~edge)
        self.climb(FIRST_PACE / 8)
