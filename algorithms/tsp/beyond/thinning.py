"""Squeeze the optimum between a known tour and a 1-tree bound, discarding edges on the way."""

from itertools import pairwise

import numpy as np

from ....graphs.model import Indexed
from ...compiled import Engine
from ..kernels.packed import HEAD, TAIL, WEIGHT, Flags, Ints, Packed, weight_bits
from ..tour import Tour
from .heuristic import Heuristic
from .one_tree import ascend, mark_usable

FIRST_PACE, LAST_PACE = 0.1, 0.002  # an ascent has levelled off once its pace is this low
STEPS, ROUNDS = 40, 100  # an ascent's steps in one round, and its rounds at most


class Squeeze:
    """What is known about the tours of g, in which `has_obstacle` found nothing; n ≥ 3.

    A tour is *wanted* if it is cheaper than `best`, or with `ties` no dearer. At all times every
    wanted tour lies within the edges of `p`, and its packed cost is at least `bound`.
    """

    p: Packed

    def __init__(self, g: Indexed, a: int, b: int | None, engine: Engine, *, ties: bool) -> None:
        self.g, self.engine, self.ties = g, engine, ties
        self.a, self.b = a, a if b is None else b
        self.tour_edges = g.n if b is None else g.n - 1
        self.best: Tour | None = None
        self.dropped: list[Ints] = []  # the arcs discarded, batch by batch
        adj = list(g.adj)
        if b is not None:  # no path through all of V uses the edge ab
            for end in a, b:
                adj[end] = {v: c for v, c in adj[end].items() if v not in (a, b)}
        self.start_over(adj)

    @property
    def limit(self) -> int:
        """The most that a wanted tour can cost: packed, and rounded down."""
        if self.best is None:
            return self.ceiling
        most = self.best.cost if self.ties else self.best.cost - 1
        return min(self.ceiling, self.p.units.rounded(most, self.tour_edges))

    @property
    def aim(self) -> int:
        """The target of an ascent: one unit of cost above the limit."""
        return self.limit + (1 << max(self.p.units.shift - self.p.units.point, 0))

    @property
    def lower(self) -> int:
        """`bound` in the weights of g."""
        return self.p.units.at_least(self.bound, self.tour_edges)

    @property
    def settled(self) -> bool:
        """No tour is wanted: `best` is optimal, or there is none."""
        return self.bound > self.limit

    @property
    def tree_work(self) -> int:
        """The work of finding one 1-tree, and of adjusting π after it."""
        return len(self.p.arcs) + 8 * self.g.n

    def edges(self) -> list[tuple[int, int]]:
        return [(u, v) for u, v in self.p.arcs[:, :WEIGHT].tolist() if u < v]

    def keep(self, kept: Flags) -> None:
        self.dropped.append(self.p.arcs[~kept])
        self.p = self.p.only(kept)

    def discarded(self) -> list[tuple[int, int]]:
        """The edges that were ruled out, in that order; the dearest first within a batch."""
        batches = (arcs[np.argsort(-arcs[:, WEIGHT]), :WEIGHT].tolist() for arcs in self.dropped)
        return [(u, v) for batch in batches for u, v in batch if u < v]

    def tighten(self, degree: int) -> None:
        """Improve both bounds, until the average degree is down to `degree` or stops falling."""
        while not self.settled:
            best, arcs = self.best, len(self.p.arcs)
            self.search(kicks=self.g.n**2 // 40)
            if self.best is not best:
                self.climb()
            elif self.too_coarse():
                self.start_over(self.surviving())
            elif arcs <= degree * self.g.n:
                break
            else:
                self.probe()
                self.climb()
                if len(self.p.arcs) > 0.9 * arcs:
                    break
        self.engine.run.activity = ""

    def start_over(self, adj: list[dict[int, int]]) -> None:
        """Pack these edges, and find a first tour and a first bound."""
        self.p = Packed.of(adj, self.engine.run)
        heaviest = int(self.p.arcs[:, WEIGHT].max())
        if self.p.units.point > 0:  # it was rounded down
            heaviest += 1
        self.bound, self.ceiling = 0, self.tour_edges * heaviest
        self.pi = np.zeros(self.g.n, np.int64)
        self.heuristic = Heuristic(self.p, self.a, self.b, self.engine)
        self.search(kicks=0)
        self.climb()

    def too_coarse(self) -> bool:
        """Weights were rounded to make room for outliers that have since been discarded."""
        spread = int(np.ptp(self.p.arcs[:, WEIGHT]))
        return self.p.units.point > 0 and spread.bit_length() < weight_bits(self.g.n) - 8

    def surviving(self) -> list[dict[int, int]]:
        adj: list[dict[int, int]] = [{} for _ in self.g.adj]
        for u, v in self.edges():
            adj[u][v] = adj[v][u] = self.g.adj[u][v]
        return adj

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

    def climb(self) -> None:
        """Raise the bound in ever smaller steps, and discard the edges that it rules out."""
        self.engine.run.activity = "Raising the lower bound"
        pace, direction = FIRST_PACE, np.zeros(self.g.n)
        for _ in range(ROUNDS):
            if pace < LAST_PACE or self.settled:
                break
            problem = self.p.arcs, self.p.start, self.a, self.b, self.pi, self.limit
            ascent = self.engine.ready(ascend, work=STEPS * self.tree_work)
            bound, pace = ascent(*problem, self.aim, direction, pace, STEPS)
            self.bound = max(self.bound, int(bound))
            if not self.settled:
                kept = np.empty(len(self.p.arcs), np.bool_)
                work = 2 * self.tree_work + self.g.n**2 // 2
                self.engine.ready(mark_usable, work=work)(*problem, kept)
                self.keep(kept)

    def probe(self) -> None:
        """Force each edge in turn, and discard it if an ascent then passes the limit.

        An edge is forced by lowering its weight, and the limit, by the same large rebate.
        """
        self.engine.run.activity = "Testing each edge"
        rebate = 4 << weight_bits(self.g.n)
        limit, aim = self.limit - rebate, self.aim + (self.aim - self.bound) // 2 - rebate
        for u, v in self.edges():
            arcs = self.p.arcs.copy()
            tail, head = arcs[:, TAIL], arcs[:, HEAD]
            edge = (tail == u) & (head == v) | (tail == v) & (head == u)
            arcs[edge, WEIGHT] -= rebate
            problem = arcs, self.p.start, self.a, self.b, self.pi.copy(), limit
            direction = np.zeros(self.g.n)
            ascent = self.engine.ready(ascend, work=STEPS * self.tree_work)
            bound, _ = ascent(*problem, aim, direction, FIRST_PACE, STEPS)
            if bound > limit:
                self.keep(~edge)
