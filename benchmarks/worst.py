"""The search for the worst graph: what it finds, and its time in runs of the method.

Run with `python -m benchmarks.worst`. Times are processor times, with the kernels loaded.
"""

import sys
import time
from collections.abc import Callable
from functools import partial

from below2n.algorithms import count_perfect_matchings, solve_tsp
from below2n.algorithms.experiments.worst import worst_graph
from below2n.graphs.model import Graph

SEEDS, MOST_RUNS = 3, 10_000
# The method, n, d, and the sets that an independent annealer reached.
CASES = [
    ("trimmed", 16, 3, 1476),
    ("trimmed", 20, 3, 6381),
    ("trimmed", 24, 3, 27_697),
    ("trimmed", 16, 4, 8164),
    ("trimmed", 24, 2, 1476),
    ("bipartite-dp", 20, 3, 779),
    ("bipartite-dp", 28, 3, 5218),
    ("bipartite-dp", 36, 3, 57_054),
]


def sets(method: str, G: Graph) -> int:
    solve = solve_tsp if method == "trimmed" else count_perfect_matchings
    return solve(G, method=method).sets


def seconds(work: Callable[[], object], repeats: int) -> float:
    began = time.process_time()
    for _ in range(repeats):
        work()
    return (time.process_time() - began) / repeats


def one_seed(method: str, n: int, d: float, seed: int) -> tuple[int, float, float]:
    """The sets found, the seconds, and the same time in runs of the method on that graph."""
    began = time.process_time()
    G = worst_graph(method, n, d, seed)
    taken = time.process_time() - began
    return sets(method, G), taken, taken / seconds(partial(sets, method, G), 300)


def main() -> None:
    for method in "trimmed", "bipartite-dp":
        worst_graph(method, 16, 3)  # loads the kernels
    print("| Method | n | d | Target | Found, by seed | Slowest seed | In runs of the method |")
    print("|---|--:|--:|--:|---|--:|--:|")
    missed = False
    for method, n, d, target in CASES:
        found, taken, runs = zip(*(one_seed(method, n, d, s) for s in range(SEEDS)), strict=True)
        missed |= max(found) < target or max(runs) > MOST_RUNS
        cells = f"{target:,} | {'; '.join(f'{count:,}' for count in found)} | {max(taken):.1f} s"
        print(f"| `{method}` | {n} | {d} | {cells} | {max(runs):,.0f} |", flush=True)
    if missed:
        sys.exit(f"A target is missed: too few sets, or more than {MOST_RUNS:,} runs.")


if __name__ == "__main__":
    main()
