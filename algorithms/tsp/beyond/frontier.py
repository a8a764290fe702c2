"""Beyond the paper: take or leave each edge in turn, and remember only the boundary.

The edges taken so far form paths. A vertex is on the boundary while some of its edges have been
decided and some have not, and the future depends only on how those vertices are joined. So a state
gives each of them a *mate*: itself if it has no edge yet, the other end of its path if it has one,
and FULL if it has two. The time is linear in n, and exponential only in the boundary's size.
"""

from typing import NamedTuple

import networkx as nx

from ....graphs.model import Indexed
from ...bitsets import members
from ...run import PULSE_STEPS, Run
from ..tour import Tour
from .edge_order import edges_in, plan

FULL = -1

# A state lists the mates by their places on the boundary. Its entry is cost · 2^m + F, where F is
# the set of edges taken, as m bits. So the lesser entry is the cheaper, and one sum updates both.
Table = dict[tuple[int, ...], int]


class Step(NamedTuple):
    edge: tuple[int, int]
    places: tuple[int, int]  # of its two ends, on the boundary
    edges_left: tuple[int, int]  # at its two ends, after this one


def solve(
    g: Indexed, a: int, b: int | None, run: Run, order: list[int] | None = None
) -> Tour | None:
    """`order` is that of a plan for `closed_up(g, a, b)`, if one has been made already."""
    if a == b:
        return Tour(0, [a])
    h = closed_up(g, a, b)
    found = cheapest_cycle(h, order or plan(h, run).order, run)
    if found is None:
        return None
    cost, edges = found
    G = nx.from_edgelist(edge for edge in edges if g.n not in edge)
    return Tour(cost, list(nx.dfs_preorder_nodes(G, a)))


def closed_up(g: Indexed, a: int, b: int | None) -> Indexed:
    """A graph whose cycles are wanted: for a path, g with a new vertex n between a and b."""
    if b is None:
        return g
    adj = [row | {g.n: 0} if v in (a, b) else row for v, row in enumerate(g.adj)]
    return Indexed(tuple(range(g.n + 1)), (*adj, {a: 0, b: 0}))


def cheapest_cycle(
    g: Indexed, order: list[int], run: Run
) -> tuple[int, list[tuple[int, int]]] | None:
    steps, width = placed(g, order)
    m = len(steps)
    entry_bytes = 150 + 8 * width + m // 7
    t: Table = {tuple(range(width)): 0}
    tours: list[int] = []
    for i, step in enumerate(steps):
        run.need(memory=3 * len(t) * entry_bytes)  # this layer, and at most twice as many next
        u, v = step.edge
        t, closed = decide(t, step, (g.adj[u][v] << m) + (1 << i), run)
        tours += [entry for entry in closed if (entry % (1 << m)).bit_count() == g.n]
        run.finish_layer(i + 1, len(t), len(t), of=m)
    if not tours:
        return None
    cost, F = divmod(min(tours), 1 << m)
    return cost, [steps[i].edge for i in members(F)]


def placed(g: Indexed, order: list[int]) -> tuple[list[Step], int]:
    """The steps, and how many places they use. A finished vertex's place is used again."""
    place: dict[int, int] = {}
    free: list[int] = []
    steps = []
    for u, v, u_left, v_left in edges_in(g, order):
        for x in u, v:
            if x not in place:
                place[x] = free.pop() if free else len(place)
        steps.append(Step((u, v), (place[u], place[v]), (u_left, v_left)))
        free += [place.pop(x) for x, left in [(u, u_left), (v, v_left)] if not left]
    return steps, len(free)


def decide(t: Table, step: Step, price: int, run: Run) -> tuple[Table, list[int]]:
    """The table after the edge uv, and the entries in which uv closes a cycle."""
    (u, v), (u_left, v_left) = step.places, step.edges_left
    after: Table = {}
    closed = []

    def keep(mate: list[int], entry: int) -> None:
        """Store the state, unless u or v can no longer get two edges. Free finished places."""
        for x, left in (u, u_left), (v, v_left):
            if left == 0:
                if mate[x] != FULL:
                    return
                mate[x] = x
            elif left == 1 and mate[x] == x:
                return
        state = tuple(mate)
        if after.setdefault(state, entry) > entry:
            after[state] = entry

    for count, (state, entry) in enumerate(t.items(), 1):
        keep(list(state), entry)
        u_end, v_end = state[u], state[v]
        if u_end == v:
            closed.append(entry + price)
        elif u_end != FULL and v_end != FULL:
            mate = list(state)
            mate[u] = mate[v] = FULL
            mate[u_end], mate[v_end] = v_end, u_end
            keep(mate, entry + price)
        if count % PULSE_STEPS == 0:
            run.pulse()
    return after, closed
