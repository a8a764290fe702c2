"""One solver on some graphs, in a process of its own. It prints a line of JSON for each graph.

The peers' interpreter runs this too, so nothing of the project is imported unless it is asked for.
"""

import json
import re
import resource
import signal
import sys
import time
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from importlib import import_module
from pathlib import Path
from statistics import median
from unittest.mock import patch

from .tsp_peers import Edges

CAP_SECONDS = 90  # for one call
CAP_BYTES = 8 << 30  # of address space
ENOUGH_SECONDS = 1.5
MOST_CALLS = 15

Call = Callable[[], object]


def prepare(solver: str, n: int, edges: Edges) -> Call:
    """`solver` is "tour:METHOD" or "count:METHOD" for ours, and "MODULE:FUNCTION" for a peer."""
    family, name = solver.split(":")
    if family not in ("tour", "count"):
        return partial(getattr(import_module(f"{__package__}.{family}"), name), n, edges)

    import networkx as nx

    from below2n.algorithms import count_perfect_matchings, solve_tsp

    G: nx.Graph[int] = nx.empty_graph(n)
    G.add_weighted_edges_from(edges)
    if family == "tour":
        return lambda: solve_tsp(G, method=name).cost
    return lambda: count_perfect_matchings(G, name).count


def timed(call: Call) -> tuple[object, float]:
    signal.alarm(CAP_SECONDS)  # unhandled, so that it ends even a call that is stuck in C
    began = time.perf_counter()
    answer = call()
    return answer, time.perf_counter() - began


def peak_bytes() -> int:
    """Not getrusage's figure, which starts from that of the parent process."""
    return 1024 * int(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0])


def loading_at_once() -> AbstractContextManager[object]:
    """Within this, a run loads its kernels however little work it has, and whatever the cache."""
    from below2n.algorithms import compiled

    return patch.object(compiled, "PLAIN_WORK", 0)


def main() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (CAP_BYTES, CAP_BYTES))
    solver, warm_up, graphs = json.load(sys.stdin)
    if warm_up:
        with nullcontext() if "_peers:" in solver else loading_at_once():
            timed(prepare(solver, *warm_up))
    most_calls = MOST_CALLS if warm_up else 1  # without a warm-up, the first call is the point
    print(json.dumps(["ready"]), flush=True)
    for graph in graphs:
        call = prepare(solver, *graph)
        times: list[float] = []
        while sum(times) < ENOUGH_SECONDS and len(times) < most_calls:
            answer, seconds = timed(call)
            times.append(seconds)
        print(json.dumps([answer, median(times), peak_bytes()]), flush=True)


if __name__ == "__main__":
    main()
