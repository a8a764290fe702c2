"""Try to break it: the cross-check on many graphs, and the smallest on which it fails."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from ....algorithms.experiments import crosscheck, crosscheck_hunt
from ....algorithms.experiments.crosscheck import Problem
from ....algorithms.experiments.crosscheck_hunt import Failure, Findings
from ....algorithms.run import Run
from ....graphs.frozen import FrozenGraph
from ....graphs.model import Graph
from ....topics.scene.frames import Frame, Scene
from ....topics.scene.panels import GraphPanel
from ....topics.scene.text import several
from ..runs.executor import RUNNER
from ..session import controls, current, settings
from ..widgets import player
from . import methods

RANDOM = 300
SOURCES: dict[str, Callable[[int], list[Graph]]] = {
    f"{RANDOM} random graphs": partial(crosscheck_hunt.random_graphs, how_many=RANDOM),
    "All graphs up to 7 vertices": crosscheck_hunt.all_graphs,
}
SEEDS = 0, 1_000_000


def show(_: FrozenGraph) -> None:
    left, right = st.columns(2, gap="large")
    with left:
        st.markdown(
            "Every method meets the same small graphs, and every tour is checked against its "
            "graph. The seed deals the weights and the order of the vertices. To test a function "
            "of your own in this way, run `below2n check` on your computer."
        )
        with st.container(horizontal=True, vertical_alignment="bottom"):
            source = settings.segments("Graphs", "verify.graphs", list(SOURCES))
            seed = settings.whole_number("Seed", "verify.seed", *SEEDS, 0, width=130)
        problems = [crosscheck.TOUR, crosscheck.PATH, methods.counting_methods()]
        asked = source, seed, tuple(problems[-1].methods)
        if st.button("Run the checks", type="primary"):
            st.session_state["hunt"] = asked
        if st.session_state.get("hunt") != asked:
            return
        with st.container(key="quiet-hunt"):
            findings = {problem.title: hunt(problem, source, seed) for problem in problems}
        failure = report(findings)
    if failure:
        with right:
            open_failure(failure)


def hunt(problem: Problem, source: str, seed: int) -> Findings | str:
    """The findings, or why there are none."""

    def work(run: Run) -> Findings:
        return crosscheck_hunt.hunt(problem, SOURCES[source](seed), run)

    key = "hunt", problem.title, tuple(problem.methods), source, seed
    outcome = RUNNER.run(key, problem.title, work)
    return outcome.value or outcome.problem


def report(findings: dict[str, Findings | str]) -> Failure | None:
    finished = [found for found in findings.values() if isinstance(found, Findings)]
    failure = next((found.smallest for found in finished if found.smallest), None)
    if failure:
        failures = sum(found.verdicts["disagree"] for found in finished)
        st.error(f"**✕ Broken.** The methods disagree in {several(failures, 'case')}.")
    elif len(finished) < len(findings):
        st.warning("**Not finished.** No disagreement was found in the part that ran.")
    else:
        checks = sum(found.verdicts["agree"] for found in finished)
        st.success(f"**✓ No disagreement** in {checks:,} comparisons.")
    lines = ["| Graphs on which methods | agree | disagree | were not run |", "|---|--:|--:|--:|"]
    for title, found in findings.items():
        if isinstance(found, str):
            lines.append(f"| {title}: {found} | | | |")
        else:
            counts = (found.verdicts[kind] for kind in ("agree", "disagree", "unconfirmed"))
            lines.append(f"| {title} | {' | '.join(f'{count:,}' for count in counts)} |")
    st.markdown("\n".join(lines))
    if any(found.verdicts["unconfirmed"] for found in finished):
        st.caption("No method is run for a tour of under 3 vertices, or to pair up an odd number.")
    return failure


def open_failure(failure: Failure) -> None:
    G = failure.G.copy()
    G.name = "Smallest failing graph"

    def adopt() -> None:
        current.replace(G)
        settings.put("verify.part", methods.TITLE)

    with st.container(horizontal=True, vertical_alignment="center"):
        size = f"{several(len(G), 'vertex', 'vertices')}, {several(G.size(), 'edge')}"
        st.markdown(f"**The smallest failing graph:** {size}", width="stretch")
        st.button("Make it my graph", on_click=controls.on_click(adopt))
    panel = GraphPanel(FrozenGraph(G), weights=True)
    player.still(Scene("", [panel], [Frame("")]), "failure", height=150)
    methods.table(failure.trials)
    st.caption(methods.BEYOND)
