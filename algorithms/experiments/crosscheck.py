"""One graph through every method, and whether their answers agree."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from typing import Literal, NamedTuple

from ...graphs.model import Graph, Indexed
from .. import matchings, tsp
from ..compiled import installed
from ..errors import NotInstalled, Unsuited
from ..matchings import inclusion_exclusion
from ..matchings.pairing import AVOID_LOOPS, IN_ORDER, has_too_many_loops
from ..matchings.sides import NotBipartite
from ..run import BudgetExceeded, Run
from . import certificates

Answer = int | Fraction | None  # None: there is no tour
Method = Callable[[Graph, Indexed, Run], Answer]
Verdict = Literal["agree", "disagree", "unconfirmed"]

AS_PRINTED = "§5.1 as printed"
LACKING = {
    "seconds": "Not enough time.",
    "states": "Too many states.",
    "memory": "Not enough memory.",
    "steps": "Not enough memory.",
}

BEYOND_THE_PAPER = {"bounded", "frontier", "integer-programme", "pfaffian"}
LIBRARIES = {"bounded": ["numpy", "scipy.sparse.csgraph"]}  # that it imports along the way


class NotApplicable(Exception):
    """The method has nothing to do on this graph; the message says why."""


class Trial(NamedTuple):
    """What one method made of one graph."""

    method: str
    answer: Answer = None
    states: int = 0
    seconds: float = 0
    not_run: str = ""  # why there is no answer
    fault: str = ""  # a crash or an invalid tour, which is wrong even if the answers agree


@dataclass(frozen=True)
class Problem:
    title: str
    methods: Mapping[str, Method]
    forecast: Callable[[Indexed, Run], list[str]] = lambda g, run: []  # the best methods first
    evident: Callable[[Indexed], str] = lambda g: ""  # the answer and its proof, if it is one line

    def by_promise(self, g: Indexed, run: Run) -> list[str]:
        """Every method, with those first that are likeliest to finish."""
        return list(dict.fromkeys([*self.forecast(g, run), *self.methods]))

    def including(self, name: str, method: Method) -> "Problem":
        return replace(self, methods={**self.methods, name: method})


def cheapest(method: str, G: Graph, g: Indexed, run: Run, *, closed: bool) -> Answer:
    if g.n < 3:
        raise NotApplicable("With fewer than three vertices, the methods have nothing to choose.")
    with run.waiting():
        for library in LIBRARIES.get(method, []):
            installed(library)
    ends = None if closed else (g.names[0], g.names[-1])
    result = tsp.run_tsp(g, ends, method, run)
    if result.tour is not None:
        for check in certificates.tour(G, result.tour, result.exact_cost, ends):
            if not check.holds:
                raise ValueError(f"its tour fails the check “{check.claim}”")
    return result.exact_cost


def counted(method: str, G: Graph, g: Indexed, run: Run) -> Answer:
    if g.n % 2:  # the methods share this shortcut, so their zeros would confirm nothing
        raise NotApplicable(
            "With an odd number of vertices, the count is 0 before a method starts."
        )
    if method == AS_PRINTED:
        return inclusion_exclusion.count_as_printed(g, run)
    try:
        result = matchings.run_count(
            g, method, run, AVOID_LOOPS if has_too_many_loops(g) else IN_ORDER
        )
    except NotBipartite:
        raise NotApplicable("The graph is not bipartite.") from None
    if method == "ryser" and not result.states:  # its 0 would only repeat that of `bipartite-dp`
        raise NotApplicable("The two sides differ in size.")
    return result.count


def too_few(g: Indexed) -> str:
    return "There is no tour: a cycle needs three vertices." if g.n < 3 else ""


def odd_order(g: Indexed) -> str:
    return f"The count is 0: as {g.n} is odd, a vertex is left over." if g.n % 2 else ""


# `auto` is left out: it repeats one of the others, so it would not be independent evidence.
TOUR = Problem(
    "Cheapest tour",
    {name: partial(cheapest, name, closed=True) for name in tsp.SOLVERS},
    lambda g, run: tsp.by_promise(g, None, run),
    too_few,
)
PATH = Problem(
    "Cheapest path", {name: partial(cheapest, name, closed=False) for name in tsp.SOLVERS}
)
MATCHINGS = Problem(
    "Perfect matchings",
    {name: partial(counted, name) for name in matchings.COUNTERS},
    lambda g, run: matchings.by_promise(g),
    odd_order,
)
WITH_PRINTED = MATCHINGS.including(AS_PRINTED, partial(counted, AS_PRINTED))


def attempt(problem: Problem, name: str, G: Graph, g: Indexed, run: Run) -> Trial:
    try:
        answer = problem.methods[name](G, g, run)
    except (NotApplicable, NotInstalled, Unsuited) as why:
        return Trial(name, not_run=str(why))
    except BudgetExceeded as stop:
        return Trial(name, not_run=LACKING[stop.limit])
    except Exception as error:  # a method that crashes is a finding, not the end of the check
        return Trial(name, fault=f"{type(error).__name__}: {error}")
    return Trial(name, answer, run.states, run.seconds)


def verdict(trials: Iterable[Trial], published: int | None = None) -> Verdict:
    """Agreement needs two methods that ran. A published value does not count as one.

    >>> verdict([Trial("brute", 6), Trial("ryser", not_run="The graph is not bipartite.")], 6)
    'unconfirmed'
    """
    ran = [trial for trial in trials if not trial.not_run]
    answers = {trial.answer for trial in ran}
    if published is not None:
        answers.add(published)
    if len(answers) > 1 or any(trial.fault for trial in ran):
        return "disagree"
    return "agree" if len(ran) >= 2 else "unconfirmed"
