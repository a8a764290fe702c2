"""Held and Karp's lower bound, in whole numbers.

A tour runs from a to b, with b = a for a cycle. Without its first and last edge it spans the other
vertices, the inner ones. So it is a *1-tree*: a spanning tree of the inner vertices, an edge at a
and an edge at b. Charge π[v] for each edge at an inner vertex v, and refund 2π[v]: a tour costs
what it did, so for any π the cheapest 1-tree is a lower bound. Floats only help to choose π.
"""

import numpy as np
from numpy.typing import NDArray

from ..kernels.packed import HEAD, INFINITY, TAIL, WEIGHT, Flags, Ints

Floats = NDArray[np.float64]

FASTER, SLOWER = 1.5, 0.96  # the pace after a step that raised the bound, and one that did not
MOST_SHARE = 0.1  # the largest share that one 1-tree gets in the direction


def ascend(
    arcs: Ints,
    start: Ints,
    a: int,
    b: int,
    pi: Ints,
    limit: int,
    aim: int,
    direction: Floats,
    pace: float,
    steps: int,
) -> tuple[int, float]:
    """Raise π where 1-trees have too many edges, and lower it at their leaves.

    This is Barahona and Anbil's volume algorithm. A step is sized to reach `aim`, times `pace`.
    Stops once the bound is above `limit`. Returns the bound of the final pi, and the pace.
    """
    n = len(pi)
    space = np.zeros((6, n), np.int64)
    tree, trial, excess = space[3], space[4], space[5]
    most = float(INFINITY // (16 * n))  # no sum can overflow
    best = -INFINITY
    for v in range(n):
        trial[v] = pi[v]
    for step in range(steps):
        bound = one_tree(arcs, start, a, b, trial, tree, space)
        better = bound > best
        if better:
            best = bound
            for v in range(n):
                pi[v] = trial[v]
        if bound > limit or (not count_excess(arcs, a, b, tree, excess) and better):
            return best, 0.0
        agreement, norm = steer(direction, excess)
        if not better:
            pace *= SLOWER
        elif step and agreement >= 0:
            pace = min(pace * FASTER, 2.0)
        size = pace * (aim - best) / norm
        for v in range(n):
            trial[v] = int(min(max(pi[v] + size * direction[v], -most), most))
    return best, pace


def mark_usable(arcs: Ints, start: Ints, a: int, b: int, pi: Ints, limit: int, kept: Flags) -> None:
    """Keep the arcs that lie in some 1-tree of cost at most `limit`. There must be a 1-tree.

    The cheapest 1-tree through uv is the cheapest of all, with uv in place of the dearest edge
    that it can replace.
    """
    n = len(pi)
    space, dearest = np.zeros((4, n), np.int64), np.zeros((n, n), np.int64)
    tree = space[3]
    slack = limit - one_tree(arcs, start, a, b, pi, tree, space)
    root = first_inner(a, b)
    dearest[root, root] = -INFINITY
    # dearest[u, v] is the weight of the heaviest edge on the tree's path from u to v.
    for i in range(2, tour_edges(n, a, b)):
        parent, v = arcs[tree[i], TAIL], arcs[tree[i], HEAD]
        dearest[v, v] = -INFINITY
        for j in range(1, i):
            u = arcs[tree[j], HEAD] if j > 1 else root
            dearest[u, v] = dearest[v, u] = max(dearest[u, parent], charged(arcs, tree[i], pi))
    for v in range(n):
        dearest[a, v] = dearest[v, a] = charged(arcs, tree[0], pi)
        dearest[b, v] = dearest[v, b] = charged(arcs, tree[1], pi)  # the dearer one, if b = a
    for arc in range(len(arcs)):
        kept[arc] = charged(arcs, arc, pi) - dearest[arcs[arc, TAIL], arcs[arc, HEAD]] <= slack


def one_tree(arcs: Ints, start: Ints, a: int, b: int, pi: Ints, tree: Ints, space: Ints) -> int:
    """The bound, or INFINITY. `tree` gets the arcs at a and b, then the rest in Prim's order."""
    n = len(pi)
    tree[0] = cheapest_arc(arcs, start, a, pi, -1)
    tree[1] = cheapest_arc(arcs, start, b, pi, tree[0])
    if tree[0] < 0 or tree[1] < 0:
        return INFINITY
    bound = charged(arcs, tree[0], pi) + charged(arcs, tree[1], pi)
    price, way_in, fringe = space[0], space[1], space[2]
    for v in range(n):
        price[v] = INFINITY
        bound -= 2 * pi[v]
    u, waiting = first_inner(a, b), 0
    price[a] = price[b] = price[u] = -INFINITY  # no arc improves on a vertex that is done
    for i in range(2, tour_edges(n, a, b)):
        for arc in range(start[u], start[u + 1]):
            v = arcs[arc, HEAD]
            offer = arcs[arc, WEIGHT] + pi[u] + pi[v]
            if offer < price[v]:
                if price[v] == INFINITY:
                    fringe[waiting] = v
                    waiting += 1
                price[v], way_in[v] = offer, arc
        nearest, least = -1, INFINITY
        for k in range(waiting):
            if price[fringe[k]] < least:
                nearest, least = k, price[fringe[k]]
        if nearest < 0:
            return INFINITY
        u, waiting = fringe[nearest], waiting - 1
        fringe[nearest], tree[i], price[u] = fringe[waiting], way_in[u], -INFINITY
        bound += least
    return bound


def count_excess(arcs: Ints, a: int, b: int, tree: Ints, excess: Ints) -> bool:
    """Each inner vertex's degree in the 1-tree, less 2. False if the 1-tree is a tour."""
    n = len(excess)
    for v in range(n):
        excess[v] = -2
    for i in range(tour_edges(n, a, b)):
        excess[arcs[tree[i], TAIL]] += 1
        excess[arcs[tree[i], HEAD]] += 1
    excess[a] = excess[b] = leaves = 0
    for v in range(n):
        if excess[v] < 0:
            leaves += 1
    return leaves > 0


def steer(direction: Floats, excess: Ints) -> tuple[float, float]:
    """Mix the excess into the direction, in the share that leaves it shortest.

    Returns the inner product that the two had, and the new direction's square.
    """
    old = new = agreement = norm = 0.0
    for v in range(len(excess)):
        old += direction[v] * direction[v]
        new += excess[v] * excess[v]
        agreement += direction[v] * excess[v]
    share = (old - agreement) / max(old - 2 * agreement + new, 1e-9)
    share = min(max(share, MOST_SHARE / 10), MOST_SHARE) if old else 1.0
    for v in range(len(excess)):
        direction[v] += share * (excess[v] - direction[v])
        norm += direction[v] * direction[v]
    return agreement, max(norm, 1e-9)


def cheapest_arc(arcs: Ints, start: Ints, u: int, pi: Ints, taken: int) -> int:
    best, least = -1, INFINITY
    for arc in range(start[u], start[u + 1]):
        if arc != taken and charged(arcs, arc, pi) < least:
            best, least = arc, charged(arcs, arc, pi)
    return best


def charged(arcs: Ints, arc: int, pi: Ints) -> int:
    price: int = arcs[arc, WEIGHT] + pi[arcs[arc, TAIL]] + pi[arcs[arc, HEAD]]
    return price


def tour_edges(n: int, a: int, b: int) -> int:
    return n if a == b else n - 1


def first_inner(a: int, b: int) -> int:
    v = 0
    while v in (a, b):
        v += 1
    return v
