"""What the three matching topics share: a quick count beside the paper's, and how it is told."""

from collections.abc import Iterable
from functools import partial
from typing import Any

from ...algorithms import forecast
from ...algorithms.matchings import CountResult, run_count
from ...graphs.frozen import FrozenGraph
from ..base.runs import Outcome, Runner
from ..scene import result
from ..scene.cards import Note
from ..scene.frames import Scene
from .drawing import answer, has_matchings


def quickest_count(graph: FrozenGraph, runner: Runner) -> Outcome[CountResult]:
    work, short = partial(run_count, graph.g, "auto"), runner.at_most(seconds=result.SIDE_SECONDS)
    runner = runner.unless(forecast.too_dense_to_count(graph.g))
    return runner.run(("auto", graph.run_key), "Counting", work, short)


def label_after(quickest: Outcome[CountResult]) -> str:
    """For the progress bar of the run that follows the quick count."""
    known = str(quickest.value.count) if quickest.value else ""
    return result.progress_label(known, "the paper's algorithm")


def concluded(scene: Scene, paper: Outcome[Any], quickest: Outcome[CountResult]) -> Scene:
    """Where the paper's algorithm did not finish, end on the answer that another method found."""
    if paper.problem and (other := quickest.value):
        scene.frames.append(answer(other.count, f"The {other.method} method finds that ", 0))
    return scene


def known_count(paper: Outcome[Any], quickest: Outcome[CountResult]) -> int | None:
    """The value of `paper` is a count, or a result that has one."""
    value = quickest.value if paper.value is None else paper.value
    return value.count if isinstance(value, CountResult) else value


def answer_note(
    paper: Outcome[Any], quickest: Outcome[CountResult], shares: Iterable[result.Share]
) -> Note:
    count = known_count(paper, quickest)
    heading = result.no_answer(paper, quickest) if count is None else has_matchings(count)
    return Note(heading, "", result.shares_table(paper, shares), result.unfinished(paper, quickest))


def answer_sentence(paper: Outcome[Any], quickest: Outcome[CountResult]) -> str:
    count = known_count(paper, quickest)
    return f"{result.no_answer(paper, quickest)}." if count is None else answer(count, "", 0).say
