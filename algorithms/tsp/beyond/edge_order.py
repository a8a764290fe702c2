"""The order in which `frontier` decides the edges, and a forecast of its states.

Any order gives the right answer. A good one keeps the boundary small.
"""

import math
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ....graphs.model import Indexed
from ...matchings.beyond.ordering import beam_search
from ...run import Run

BEAM_STATES = 5  # a beam of width 1 takes as long as this many states, for each vertex and edge
WIDEST_BEAM = 64
WIDEST_BOUNDARY = 24  # a wider one needs too many states, so the search gives up there
HOPELESS = 10**12  # states; a forecast is not followed further


class Plan(NamedTuple):
    states: float  # an upper bound, which is infinite if the sweep is hopeless
    order: list[int]  # of the vertices


def plan(g: Indexed, run: Run, allowance: float = math.inf) -> Plan:
    """The best of several orders.

    The search ends before it takes as long as a tenth of the sweep, or the `allowance` of states.
    """

    def rated(order: list[int]) -> Plan:
        return Plan(most_states(g, order), order)

    beam = BEAM_STATES * (g.n + g.m)
    best = min(rated(list(range(g.n))), rated(beam_search(g, 1, run, WIDEST_BOUNDARY)))
    width = 4
    while width <= WIDEST_BEAM and width * beam < min(best.states / 10, allowance):
        best = min(best, rated(beam_search(g, width, run, WIDEST_BOUNDARY)))
        width *= 4
    return best


def edges_in(g: Indexed, order: list[int]) -> Iterator[tuple[int, int, int, int]]:
    """The edges uv in the order of decision, with the numbers still undecided at u and at v."""
    undecided = [set(row) for row in g.adj]
    for u in order:
        for v in sorted(undecided[u], key=lambda v: (len(undecided[v]), v)):
            undecided[u].remove(v)
            undecided[v].remove(u)
            yield u, v, len(undecided[u]), len(undecided[v])


def most_states(g: Indexed, order: list[int]) -> float:
    degrees: dict[int, int] = {}  # how many degrees each vertex of the boundary can have
    total, states = 0, 1
    for u, v, u_left, v_left in edges_in(g, order):
        for x, left in (u, u_left), (v, v_left):
            degrees[x] = min(len(g.adj[x]) - left + 1, left + 1, len(g.adj[x]) - 1, 3)
            if not left:
                del degrees[x]
        ways = list(degrees.values())
        states = min(2 * states, joinings(ways.count(1), ways.count(2), ways.count(3)))
        total += states
        if total > HOPELESS:
            return math.inf
    return total


@cache
def joinings(one_way: int, two_ways: int, three_ways: int) -> int:
    """The states of a boundary: those of its vertices that end a path, paired off in any way.

    Each can have degree 1. A vertex with two ways has one other degree, and with three it has both.

    >>> joinings(0, 0, 2), joinings(4, 0, 0)
    (5, 3)
    """
    return sum(
        math.comb(two_ways, i)
        * math.comb(three_ways, j)
        * 2 ** (three_ways - j)
        * math.prod(range(1, one_way + i + j, 2))
        for i in range(two_ways + 1)
        for j in range((one_way + i) % 2, three_ways + 1, 2)
    )
