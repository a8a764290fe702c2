"""A sweep: the same measurement over methods, families, sizes, degrees and seeds.

A row depends only on its case and its budget, which counts states and bytes but never seconds.
So any machine gives the same row, apart from the time it took.
"""

import threading
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import CancelledError, ThreadPoolExecutor, as_completed
from dataclasses import astuple, dataclass
from itertools import product
from math import prod
from typing import NamedTuple

from ...graphs import generators
from ...graphs.errors import InputError
from ...graphs.generators import edge_allowance, generate
from ...graphs.model import Graph, Indexed, exact_text
from ..matchings import BIPARTITE_ONLY, cover_dp, run_count
from ..run import Budget, BudgetExceeded, Run
from ..tsp import full, run_tsp
from . import worst

TOURS, MATCHINGS = "tours", "matchings"
DONE, IMPOSSIBLE = "done", "impossible"
OVER_STATES, OVER_MEMORY = "over-states", "over-memory"
STATUSES = DONE, OVER_STATES, OVER_MEMORY, IMPOSSIBLE


class Baseline(NamedTuple):
    """What a method that gains nothing from sparsity would store, for n vertices."""

    name: str
    size: Callable[[int], int]


WITH_START = Baseline("all 2ⁿ⁻¹ sets that hold the start", lambda n: 1 << (n - 1))
HELD_KARP = Baseline("the full Held–Karp table", full.table_size)
HALF = Baseline("all 2^(n/2) subsets", lambda n: 1 << (n // 2))
COVER_TABLES = Baseline(
    "what cover-dp stores for a complete graph", lambda n: cover_dp.table_size(n // 2)
)


class Method(NamedTuple):
    problem: str
    sets: Baseline
    states: Baseline
    beyond: bool = False  # not one of the paper's


METHODS = {
    "trimmed": Method(TOURS, WITH_START, HELD_KARP),
    "bounded": Method(TOURS, WITH_START, HELD_KARP, beyond=True),
    "cover-dp": Method(MATCHINGS, HALF, COVER_TABLES),
    "bipartite-dp": Method(MATCHINGS, HALF, HALF),
    "inclusion-exclusion": Method(MATCHINGS, HALF, HALF),
    "frontier": Method(MATCHINGS, HALF, HALF, beyond=True),
}


class Family(NamedTuple):
    title: str
    about: str


WORST = "worst"
FAMILIES = {key: Family(each.title, each.about) for key, each in generators.FAMILIES.items()}
FAMILIES[WORST] = Family(
    "Worst found", "Beyond the paper: the result of a search for many sets. Worse graphs may exist."
)


class Case(NamedTuple):
    method: str
    family: str
    n: int
    d: float
    seed: int

    def graph(self, run: Run | None = None) -> Graph:
        """A search for the worst graph takes a while, so a `run` can watch it."""
        if self.family == WORST:
            return worst.worst_graph(self.method, self.n, self.d, self.seed, run=run)
        return generate(self.family, self.n, self.d, self.seed, weighted=True)


class Limits(NamedTuple):
    """The budget of each run."""

    states: int
    megabytes: int

    def budget(self, seconds: float | None = None) -> Budget:
        return Budget(self.states, self.megabytes * 10**6, seconds)


class Row(NamedTuple):
    """What one case gave. In a row that is cut off, `sets` and `states` are lower bounds."""

    case: Case
    limits: Limits
    status: str
    sets: int = 0
    states: int = 0
    max_degree: int = 0
    answer: str = ""
    seconds: float = 0
    note: str = ""

    @property
    def cut_off(self) -> bool:
        return self.status in (OVER_STATES, OVER_MEMORY)


@dataclass(frozen=True)
class Plan:
    """Every combination of these. The defaults are small enough for plain Python."""

    methods: tuple[str, ...] = ("trimmed",)
    families: tuple[str, ...] = ("regular", "hubs")
    sizes: tuple[int, ...] = (8, 10, 12, 14)
    degrees: tuple[float, ...] = (3.0, 4.0, 5.0)
    seeds: tuple[int, ...] = (0, 1, 2, 3, 4)

    @property
    def runs(self) -> int:
        return prod(map(len, astuple(self)))

    def cases(self) -> list[Case]:
        """Small graphs first, so that all the curves grow together."""
        every = product(sorted(self.sizes), self.degrees, self.methods, self.families, self.seeds)
        return [Case(method, family, n, d, seed) for n, d, method, family, seed in every]


def measure(case: Case, limits: Limits, start: Callable[[Budget], Run] = Run) -> Row:
    """Run one case. `start` makes the run, for a caller that wants to watch it.

    >>> measure(Case("trimmed", "regular", 8, 7, 0), Limits(1000, 10))[2:5]
    ('done', 128, 449)
    """
    run = start(limits.budget())
    try:
        g = Indexed.of(suitable_graph(case, run))
    except InputError as error:
        return Row(case, limits, IMPOSSIBLE, note=str(error))
    run.seconds = 0  # making the graph is not the method's work
    try:
        status, answer = DONE, solve(g, case.method, run)
    except BudgetExceeded as stop:
        status = OVER_STATES if stop.limit == "states" else OVER_MEMORY
        answer = ""
    states = limits.states + 1 if status == OVER_STATES else run.states
    method = METHODS[case.method]
    sets = states if method.sets is method.states else run.sets  # one entry for each set
    seconds = round(run.seconds, 4)
    return Row(case, limits, status, sets, states, max(map(len, g.adj)), answer, seconds)


def suitable_graph(case: Case, run: Run) -> Graph:
    if case.method in BIPARTITE_ONLY and case.family not in ("bipartite", WORST):
        raise InputError(f"{case.method} runs only on the families bipartite and worst.")
    if METHODS[case.method].problem == MATCHINGS and case.n % 2:
        raise InputError("An odd number of vertices cannot be paired up.")
    G = case.graph(run)
    if G.number_of_edges() < edge_allowance(case.n, case.d):
        raise InputError(
            f"The {case.family} family does not reach d = {case.d:g} with {case.n} vertices."
        )
    return G


def solve(g: Indexed, method: str, run: Run) -> str:
    if METHODS[method].problem == MATCHINGS:
        return str(run_count(g, method, run).count)
    cost = run_tsp(g, None, method, run).exact_cost
    return "no tour" if cost is None else exact_text(cost)


def on_threads(cases: Iterable[Case], limits: Limits, jobs: int) -> Generator[Row, None, None]:
    """The rows as they finish. Closing the generator ends the runs that are under way."""
    closed = threading.Event()

    def watch(_: Run) -> None:
        if closed.is_set():
            raise CancelledError

    pool = ThreadPoolExecutor(jobs)
    try:
        futures = [pool.submit(measure, c, limits, lambda b: Run(b, watch=watch)) for c in cases]
        for future in as_completed(futures):
            yield future.result()
    finally:
        closed.set()
        pool.shutdown(cancel_futures=True)
