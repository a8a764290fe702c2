"""From a run to frames: its trace if that is short, and its layers if not."""

from collections.abc import Callable
from typing import Any

from ...algorithms.run import Budget, BudgetExceeded, Layer, Run
from ..base.runs import Outcome
from .frames import Frame, Marks, Scene
from .table import Table
from .text import several

TRACE_STEPS = 20_000
TRACE_MARKS = 800_000  # a frame lists its vertices, so large graphs get fewer steps


def trace(work: Callable[[Run], object], outcome: Outcome[Any], n: int) -> list[object] | None:
    """The events of a run that has already given `outcome`; None if there are too many."""
    steps = min(TRACE_STEPS, TRACE_MARKS // max(n, 1))
    if outcome.problem or outcome.states > steps:
        return None
    run = Run(Budget(seconds=None), trace=True, steps=steps)
    try:
        work(run)
    except BudgetExceeded:
        return None
    return run.events


def step_by_layer(
    scene: Scene, outcome: Outcome[Any], line: int, example: Callable[[Layer], Marks]
) -> None:
    """A frame for each finished layer, drawing one `example` of its states if there is one."""
    scene.note = "This run is too long to trace, so it is stepped by layer."
    scene.table = Table(
        "There is no table to show: a run that is stepped by layer records how many entries each "
        "layer has, but not their values. Choose a smaller graph to see them."
    )
    for layer in outcome.layers:
        marks = example(layer)
        say = (
            f"Layer {layer.size}: {several(layer.states, 'state')} on {several(layer.sets, 'set')}"
        )
        say += " of that size; one is drawn." if marks else " of that size."
        if scene.map:
            scene.map.light_layer(len(scene.frames), layer)
        scene.frames.append(Frame(say, marks, f"size {layer.size}", line))
    if outcome.pending:
        scene.note, scene.table = "", Table("The table will appear when the run has ended.")
        scene.frames.append(Frame("The run is under way. Its steps will appear here."))
    elif outcome.declined:
        scene.note, scene.table = "", Table("There is no table, since the run was not started.")
        scene.frames.append(Frame(outcome.problem, layer="unfinished"))
    elif outcome.problem:
        finished = several(len(outcome.layers), "layer")
        stepped = f"It finished {finished}, stepped here one at a time." if outcome.layers else ""
        scene.note = f"{outcome.problem} {stepped}"
        scene.frames.append(Frame(f"{outcome.problem} It ends unfinished.", layer="unfinished"))
