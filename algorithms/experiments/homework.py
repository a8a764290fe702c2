"""Tests a student's function against brute force, on the small graphs of `crosscheck_hunt`.

The app never calls this. docs/checking.md states what the function may rely on.
"""

import cmath
import math
import reprlib
from collections.abc import Callable
from dataclasses import dataclass
from textwrap import indent
from typing import Any

import networkx as nx

from ...graphs import linkformat
from ...graphs.errors import InputError
from ...graphs.formats import native
from ...graphs.model import Graph, Indexed
from ..matchings import run_count
from ..run import Budget, Run
from . import crosscheck
from .crosscheck import Answer, Method, NotApplicable, Problem, verdict
from .crosscheck_hunt import Failure, all_graphs, cross_check, extent, random_graphs, shrink
from .homework_call import Call, call
from .homework_copy import Copy

APP = "http://localhost:8501"
SECONDS = 10  # for one call
RANDOM_GRAPHS = 200
SEED = 0
WRONG = "Failed. This is the smallest graph that was found to show it."
REMEMBERS = """\
Failed. On this graph the function is right when it is called alone, but not after other calls.
Unless it makes random choices, it keeps something from one call to the next: look for a default
argument such as memo={}, a global variable or a cache. Start each graph with a new one."""


@dataclass(frozen=True)
class Task:
    brute_force: Method
    fewest_vertices: int  # below this, textbooks differ on what the answer is
    weighted: bool

    def handed_out(self, G: Graph) -> Graph:
        """A copy on the vertices 0 … n−1, which the function may change as it likes."""
        H: Graph = nx.convert_node_labels_to_integers(G)
        if not self.weighted:
            for _, _, data in H.edges(data=True):
                data.clear()
        return H


TASKS = {
    "tour": Task(crosscheck.TOUR.methods["brute"], 3, weighted=True),
    "matchings": Task(lambda G, g, run: run_count(g, "brute", run).count, 1, weighted=False),
}


@dataclass(frozen=True)
class CheckResult:
    """It is true if the function passed. Print it for the whole report."""

    ok: bool
    report: str
    graph: Graph | None = None  # the smallest on which the function was found to fail
    expected: int | None = None  # None: there is no tour
    got: object = None  # what it returned, or the exception that it raised
    link: str | None = None  # opens the graph in the app

    def __bool__(self) -> bool:
        return self.ok

    def __repr__(self) -> str:
        return self.report


def check(function: Callable[[Any], Any], problem: str, *, seconds: float = SECONDS) -> CheckResult:
    """Try `function` on many small graphs, from the smallest up, for at most `seconds` on each.

    >>> result = check(lambda G: G.number_of_edges(), "matchings")
    >>> result.ok, list(result.graph.edges), len(result.graph), result.expected, result.got
    (False, [(0, 2)], 3, 0, 1)
    """
    return run_check(function, problem, seconds, Run(Budget(seconds=None)))


def run_check(
    function: Callable[[Any], Any], problem: str, seconds: float, run: Run
) -> CheckResult:
    """`check` for a caller that wants to watch."""
    if not callable(function):
        raise InputError(f"Expected a function, not {type(function).__name__}.")
    if not isinstance(problem, str) or problem not in TASKS:
        raise InputError(f"Unknown problem {problem!r}. Choose from {', '.join(TASKS)}.")
    if not isinstance(seconds, int | float) or not seconds > 0:
        raise InputError(f"The time for a call must be a positive number, not {seconds!r}.")
    task = TASKS[problem]
    calls: dict[Graph, Call] = {}
    # One copy is the function as it is now. The other is for a memo that is already filled.
    unused = call(lambda: [Copy(function, empty=empty) for empty in (False, True)], seconds)

    def is_right_alone(copy: Copy, failure: Failure) -> bool:
        made = call(lambda: as_answer(copy.function(task.handed_out(failure.G))), seconds)
        return not made.error and made.value == failure.trials[0].answer and not copy.lost_its_data

    def theirs(G: Graph, g: Indexed, _: Run) -> Answer:
        if g.n < task.fewest_vertices:
            raise NotApplicable("The graph is too small.")
        H = task.handed_out(G)
        made = calls[G] = call(lambda: function(H), seconds)
        if made.error or not is_answer(made.value):
            raise ValueError("It gave no answer.")
        return as_answer(made.value)

    both = Problem(problem, {"brute": task.brute_force, "theirs": theirs})
    graphs = [*all_graphs(SEED), *random_graphs(SEED, RANDOM_GRAPHS)]
    graphs = sorted((G for G in graphs if len(G) >= task.fewest_vertices), key=extent)
    for i, G in enumerate(graphs):
        run.progress, run.activity = i / len(graphs), f"Graph {i + 1:,} of {len(graphs):,}"
        failure = Failure(G, cross_check(both, G, run))
        if verdict(failure.trials) == "disagree":
            if calls[G].timed_out:  # each further call would take the full time again
                return failed(WRONG, task, failure, calls[G])
            failure = shrink(both, failure, run)
            remembers = any(is_right_alone(copy, failure) for copy in unused.value or [])
            return failed(REMEMBERS if remembers else WRONG, task, failure, calls[failure.G])
    sizes = f"{len(graphs[0])} to {len(graphs[-1])} vertices"
    return CheckResult(True, f"Passed: it is right on all {len(graphs):,} graphs, of {sizes}.")


def is_answer(value: Any) -> bool:
    try:
        as_answer(value)
    except (TypeError, ValueError, ArithmeticError):
        return False
    return True


def as_answer(value: Any) -> Answer:
    """Any kind of number will do, if it is whole up to a rounding error. Infinity means no tour."""
    if isinstance(value, str | bytes):
        raise TypeError("Text is not a number.")
    if value is None or (number := complex(value)) == math.inf:
        return None
    whole = round(number.real)
    if not cmath.isclose(number, whole, abs_tol=1e-6):
        raise ValueError("The number is not whole.")
    return whole


def failed(heading: str, task: Task, failure: Failure, made: Call) -> CheckResult:
    G = task.handed_out(failure.G)
    G.name = "Smallest failing graph"
    right = failure.trials[0].answer
    expected = None if right is None else int(right)
    link = f"{APP}/graph?link={linkformat.encode(native.to_dict(G), {})}"
    edges = [(u, v, *data.values()) for u, v, data in G.edges(data=True)]
    lines = [
        heading,
        f"vertices  {list(G)}",
        f"edges     {edges}" + (", each as (u, v, weight)" if task.weighted and edges else ""),
        f"expected  {'None or math.inf, as there is no tour' if expected is None else expected}",
        f"got       {described(made)}",
    ]
    if made.printed.strip():
        lines += ["printed", indent(made.printed.rstrip(), "  ")]
    report = "\n".join([*lines, f"link      {link}"])
    return CheckResult(False, report, G, expected, made.error or made.value, link)


def described(made: Call) -> str:
    if made.error:
        return f"{'no answer' if made.timed_out else 'an error'}\n{made.traceback()}"
    if isinstance(made.value, tuple | list):
        return f"{reprlib.repr(made.value)}, but it must return the number alone"
    return reprlib.repr(made.value)
