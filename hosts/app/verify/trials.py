"""Which method runs next, and for how long."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial

from ....algorithms.experiments import crosscheck
from ....algorithms.experiments.crosscheck import Problem, Trial
from ....algorithms.run import Run
from ....graphs.frozen import FrozenGraph
from ....topics.base.runs import Job
from ..runs import cache
from ..runs.executor import RUNNER, executor, offer_again

SECONDS = [1, 5, 20]
BYTES_A_SECOND = 100_000_000  # so that a table far too large for the time is refused at once
FAVOURITES, LONGER = 2, 5  # so many methods for the tour get so many times as long


def job(graph: FrozenGraph, problem: Problem, name: str, seconds: int) -> Job:
    budget = RUNNER.at_most(seconds=seconds, memory=seconds * BYTES_A_SECOND)
    work = partial(crosscheck.attempt, problem, name, graph.G, graph.g)
    key = "trial", graph.run_key, problem.title, name, budget
    return Job(key, f"Running {name}", work, budget)


def trial(name: str, job: Job, queued: Sequence[Job] = ()) -> Trial:
    """Its progress goes into the current container, and Stop also stops those that are queued."""
    outcome = executor().cut_short.get(job.key) or executor().wait_for(job, queued)
    return outcome.value or Trial(name, not_run=outcome.problem)


def offer_the_unfinished(jobs: Iterable[Job]) -> None:
    """One button for all that were stopped or ran out of time."""
    if unfinished := [job for job in jobs if job.key in executor().cut_short]:
        offer_again(unfinished)


@dataclass
class Comparison:
    """The methods of one problem, part of the way through."""

    problem: Problem
    jobs: dict[str, Job]  # in the order to run them
    trials: list[Trial] = field(default_factory=list)

    @classmethod
    def of(cls, graph: FrozenGraph, problem: Problem, seconds: int) -> "Comparison":
        if problem.evident(graph.g):
            return cls(problem, {})
        key = "by promise", graph.run_key, tuple(problem.methods)
        names = cache.remember(key, lambda: problem.by_promise(graph.g, Run()))
        # A map has just two methods that can finish, and a slow machine must not lose either.
        favourites = names[:FAVOURITES] if problem is crosscheck.TOUR else []
        allowed = {name: seconds * (LONGER if name in favourites else 1) for name in names}
        return cls(problem, {name: job(graph, problem, name, allowed[name]) for name in names})

    @property
    def to_run(self) -> list[str]:
        return list(self.jobs)[len(self.trials) :]

    @property
    def priority(self) -> tuple[bool, int]:
        """The least goes next: one that has no verdict yet, and has wasted the fewest runs."""
        wasted = sum(job.key in executor().cut_short for job in self.jobs.values())
        return crosscheck.verdict(self.trials) != "unconfirmed", wasted


def advance(comparisons: Sequence[Comparison]) -> Comparison | None:
    """Run one more method, and return its comparison; None if all have run."""
    unfinished = [comparison for comparison in comparisons if comparison.to_run]
    if not unfinished:
        return None
    queued = [other.jobs[name] for other in unfinished for name in other.to_run]
    comparison = min(unfinished, key=lambda comparison: comparison.priority)
    name = comparison.to_run[0]
    comparison.trials.append(trial(name, comparison.jobs[name], queued))
    return comparison
