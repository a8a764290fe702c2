"""The last part of every algorithm's player: the answer, what the run stored, and the theorem."""

from collections.abc import Iterable, Sequence
from math import comb
from typing import Any, NamedTuple

from ...algorithms.run import Layer
from ..base.runs import Outcome
from .cards import Chart, Look, Note, Series
from .frames import Frame, Scene
from .text import percent, several, total

EVERYTHING = Look("grey", marker="square")
REACHED = Look("blue", marker="circle", width=3)
BEYOND = Look("green", "dot", "diamond")

SIDE_SECONDS = 10  # for a run beside the paper's, which should not double the wait


class Share(NamedTuple):
    """What is counted, how many the run stored, and how many there could be."""

    name: str
    part: int
    whole: int


def progress_label(known: str, method: str) -> str:
    return f"The answer is {known}. Running {method} as well" if known else f"Running {method}"


def no_answer(*outcomes: Outcome[Any]) -> str:
    pending = any(outcome.pending for outcome in outcomes)
    return "The answer is on its way" if pending else "No answer within the budget"


def shares_table(paper: Outcome[Any], shares: Iterable[Share]) -> list[list[str]]:
    if paper.pending or paper.declined:
        return []
    table = [["", "This run", "Out of", "Share"]]
    for name, part, whole in shares:
        if paper.problem:  # a share of the whole would pass for a saving
            table.append([name, f"at least {part:,}", total(whole), "unknown"])
        else:
            table.append([name, f"{part:,}", total(whole), percent(part, whole)])
    return table


def unfinished(paper: Outcome[Any], quickest: Outcome[Any]) -> list[str]:
    """What became of the paper's algorithm, if it has given no answer."""
    if not paper.problem:
        return []
    other = f" The answer comes from the method {quickest.value.method}." if quickest.value else ""
    if paper.pending:
        return [f"**The paper's algorithm is still running.**{other}"]
    if paper.declined:
        return [f"**The paper's algorithm looks hopeless here.** {paper.problem}{other}"]
    finished = several(len(paper.layers), "layer")
    return [
        f"**The paper's algorithm did not finish.** {paper.problem} It completed {finished}.{other}"
    ]


def measured(name: str, layers: Sequence[Layer], look: Look = REACHED) -> Series:
    return Series(name, [layer.size for layer in layers], [layer.sets for layer in layers], look)


def reached(paper: Outcome[Any]) -> Series:
    return measured("reached, until the run ended" if paper.problem else "reached", paper.layers)


def against_binomials(universe: int, fixed: int, name: str, series: list[Series]) -> Chart:
    """Each set holds `fixed` members besides some of the `universe`."""
    sizes = range(universe + 1)
    binomials = Series(
        name, [i + fixed for i in sizes], [comb(universe, i) for i in sizes], EVERYTHING
    )
    title = "Sets reached, layer by layer"
    return Chart(title, "size of the set", "sets (log scale)", [binomials, *series], log=True)


def result_scene(say: str, answer: Note, theorem: Note, *charts: Chart) -> Scene:
    scene = Scene("Result", [], key="result")
    scene.frames.append(Frame(say, cards=scene.keep(answer, theorem, *charts)))
    return scene
