"""A good tour, quickly: Lin–Kernighan chains, restarted by random kicks.

The answer does not depend on this module. The caller checks the tour and adds up its true cost,
and a poor tour only leaves more work to the dynamic programme.
"""

import numpy as np

from ...compiled import Engine
from ..kernels.packed import HEAD, TAIL, WEIGHT, Ints, Packed, weight_bits

NEAR = 6  # the neighbours that a chain tries at each vertex
DEPTH = 30  # the most edges that a chain exchanges
KICK_SPAN = 30  # a kick swaps two stretches of at most this length
KICK_WORK = 100  # for each vertex, in one kick and the descent after it


class Heuristic:
    """Keeps a cyclic order of the vertices. It may use missing edges, at a high price."""

    def __init__(self, p: Packed, a: int, b: int, engine: Engine) -> None:
        engine.run.need(memory=4 * 8 * p.n**2 + 4 * p.arcs.nbytes)
        self.a, self.b, self.engine = a, b, engine
        self.missing = p.n << weight_bits(p.n)
        self.cost = np.full((p.n, p.n), self.missing)
        self.cost[p.arcs[:, TAIL], p.arcs[:, HEAD]] = p.arcs[:, WEIGHT]
        if a != b:  # a path is a cycle through an edge ab so cheap that it is always taken
            self.cost[a, b] = self.cost[b, a] = -self.missing
        self.tour = np.arange(p.n)
        engine.ready(nearest_neighbour, work=p.n**2 // 4)(self.cost, a, self.tour)
        self.kicks = 0

    def improve(self, p: Packed, pi: Ints, kicks: int, enough: int) -> list[int]:
        """The order from a after some kicks, fewer if its rounded cost comes down to `enough`.

        New edges are taken from p. The multipliers pi show which of them are promising.
        """
        cost = self.cost + pi + pi[:, None]
        near = np.full((p.n, NEAR), -1)
        self.engine.ready(nearest, work=3 * len(p.arcs))(p.arcs, cost, near)
        enough += 2 * int(pi.sum())
        if self.a != self.b:
            enough -= self.missing  # the cost of the edge ab
        first, stop, work_each = self.kicks, self.kicks + kicks + 1, KICK_WORK * p.n
        while first < stop:
            last = min(stop, first + self.engine.batch_size(work_each))
            search_batch = self.engine.ready(search, work=(last - first) * work_each)
            if search_batch(cost, near, self.tour, first, last, enough) <= enough:
                break
            first = last
        self.kicks = stop
        order: list[int] = self.tour.tolist()
        at = order.index(self.a)
        order = order[at:] + order[:at]
        return [self.a, *order[:0:-1]] if order[1] == self.b else order


def nearest_neighbour(cost: Ints, a: int, tour: Ints) -> None:
    tour[0], tour[a] = a, 0
    for i in range(1, len(tour)):
        for j in range(i + 1, len(tour)):
            if cost[tour[i - 1], tour[j]] < cost[tour[i - 1], tour[i]]:
                tour[i], tour[j] = tour[j], tour[i]


def nearest(arcs: Ints, cost: Ints, near: Ints) -> None:
    """Fill each row of `near` with that vertex's nearest neighbours, by insertion."""
    for arc in range(len(arcs)):
        u, v = arcs[arc, TAIL], arcs[arc, HEAD]
        for k in range(NEAR):
            if v >= 0 and (near[u, k] < 0 or cost[u, v] < cost[u, near[u, k]]):
                near[u, k], v = v, near[u, k]


def search(cost: Ints, near: Ints, best: Ints, first: int, stop: int, enough: int) -> int:
    """Kick and descend, keeping whatever is no worse. Kick 0 only descends. Returns the cost."""
    n = len(best)
    space = np.zeros((6, n), np.int64)
    tour, at, path, place, used, awake = space[0], space[1], space[2], space[3], space[4], space[5]
    least = length(cost, best)
    for number in range(first, stop):
        if least <= enough:
            break
        if number == 0:
            copy(best, tour)
            for v in range(n):
                awake[v] = 1
        else:
            kick(best, tour, awake, number)
        descend(cost, near, tour, at, path, place, used, awake)
        if length(cost, tour) <= least:
            least = length(cost, tour)
            copy(tour, best)
    return least


def kick(best: Ints, tour: Ints, awake: Ints, number: int) -> None:
    """The double bridge: swap two stretches that follow each other."""
    n = len(best)
    span = min(KICK_SPAN, (n - 1) // 2)
    dice = number * 1_000_003 % 2_147_483_647
    dice = (dice * dice + 12_345) % 2_147_483_647  # the same for every run, compiled or not
    origin = dice % n
    one, two = 1 + dice // n % span, 1 + dice // n // span % span  # the stretches' lengths
    for i in range(n):
        if i < two:  # the second stretch comes first
            j = i + one
        elif i < one + two:
            j = i - two
        else:
            j = i
        tour[i] = best[(origin + j) % n]
    for i in (0, two, one + two):
        awake[tour[i]] = awake[tour[i - 1]] = 1


def descend(
    cost: Ints, near: Ints, tour: Ints, at: Ints, path: Ints, place: Ints, used: Ints, awake: Ints
) -> None:
    """Try chains from every vertex that is awake, until none shortens the tour."""
    n = len(tour)
    for i in range(n):
        at[tour[i]] = i
    end = idle = 0
    while idle < n:
        end, idle = (end + 1) % n, idle + 1
        if not awake[end]:
            continue
        awake[end] = 0
        for attempt in range(2 * NEAR):
            pivot = near[end, attempt // 2]
            way = -1 if attempt % 2 else 1  # each pivot is tried in both directions
            before, after = tour[(at[end] - way) % n], tour[(at[end] + way) % n]
            if pivot < 0 or pivot == before or cost[end, pivot] >= cost[end, after]:
                continue
            i = at[end]
            for k in range(n):  # open the tour into a path from `after` to `end`
                i += way
                if not 0 <= i < n:
                    i -= way * n
                path[k], place[tour[i]], used[k] = tour[i], k, 0
            if chain(cost, near, path, place, used, pivot):
                for i in range(n):
                    tour[i], at[i], awake[i] = path[i], place[i], awake[i] | used[i]
                awake[end] = awake[after] = 1
                idle = 0
                break


def chain(cost: Ints, near: Ints, path: Ints, place: Ints, used: Ints, pivot: int) -> bool:
    """Join the path's end to a pivot and turn the tail round, until closing up saves something."""
    last = len(path) - 1
    gain = cost[path[last], path[0]]
    for _ in range(DEPTH):
        i, j = place[pivot] + 1, last
        end = path[i]
        gain += cost[pivot, end] - cost[pivot, path[last]]
        used[pivot] = 1
        while i < j:
            path[i], path[j] = path[j], path[i]
            place[path[i]], place[path[j]] = i, j
            i, j = i + 1, j - 1
        if gain > cost[end, path[0]]:
            used[end] = 1
            return True
        pivot, most = -1, 0
        for k in range(NEAR):
            v = near[end, k]
            if v < 0 or cost[end, v] >= gain:
                break
            if not used[v] and place[v] < last - 1:
                saving = cost[v, path[place[v] + 1]] - cost[end, v]
                if pivot < 0 or saving > most:
                    pivot, most = v, saving
        if pivot < 0:
            break
    return False


def length(cost: Ints, tour: Ints) -> int:
    total = 0
    for i in range(len(tour)):
        total += cost[tour[i - 1], tour[i]]
    return total


def copy(source: Ints, target: Ints) -> None:
    for i in range(len(source)):
        target[i] = source[i]
