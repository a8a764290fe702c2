"""Where numpy, SciPy and numba are absent and there are no threads, as in a browser."""

import pytest

from .processes import printed_by

BARE = """
import logging, sys, threading, time

for name in {absent}:
    sys.modules[name] = None
del time.thread_time

def no_threads(thread):
    raise RuntimeError("can't start new thread")

threading.Thread.start = no_threads
logging.basicConfig(stream=sys.stdout)  # a package that is absent is no cause for a warning

import networkx as nx
from below2n import algorithms
from below2n.algorithms import compiled, count_perfect_matchings, matchings, solve_tsp
from below2n.graphs.model import Indexed
from below2n.algorithms.run import Run

compiled.PLAIN_WORK = 10  # so that every run asks for its kernels
"""

EVERYTHING = """
import pkgutil
from importlib import import_module

for module in pkgutil.walk_packages(algorithms.__path__, "below2n.algorithms."):
    if not any(part in module.name for part in (".kernels.", ".tsp.beyond.", ".jit_cache")):
        import_module(module.name)

from below2n.algorithms.experiments import crosscheck
from below2n.algorithms.structure.witness import witness

for method in matchings.METHODS:
    assert count_perfect_matchings(nx.grid_2d_graph(4, 4), method).count == 36
dense = count_perfect_matchings(nx.complete_graph(24))
assert (dense.count, dense.method) == (316_234_143_225, "frontier")  # 23!!

for method in "brute", "full", "trimmed", "frontier":
    assert solve_tsp(nx.cubical_graph(), method=method).cost == 8
dense = solve_tsp(nx.complete_graph(11))
assert (dense.cost, dense.method) == (11, "trimmed")
wide = solve_tsp(nx.hexagonal_lattice_graph(7, 7))
assert wide.method == "frontier"

G = nx.cycle_graph(6)
assert witness(Indexed.of(G), 0, 3, {1, 2}, Run()) == [(0, 1), (1, 2), (2, 3)]
for method in "bounded", "integer-programme":
    print(crosscheck.attempt(crosscheck.TOUR, method, G, Indexed.of(G), Run()).not_run)
"""

BOUNDED = """
print(*(solve_tsp(nx.grid_2d_graph(n, n), method="bounded").cost for n in (4, 21)))
"""


def test_all_but_two_methods_run_on_networkx_alone():
    printed = printed_by(BARE.format(absent=["numpy", "scipy", "numba"]) + EVERYTHING)
    assert printed.splitlines() == [
        "The bounded method needs numpy, which is not installed.",
        "The integer programme needs SciPy, which is not installed.",
    ]


@pytest.mark.slow
def test_bounded_needs_only_numpy():
    assert printed_by(BARE.format(absent=["scipy", "numba"]) + BOUNDED) == "16 None"
