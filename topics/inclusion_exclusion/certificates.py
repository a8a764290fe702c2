"""Evidence for a count: the matchings themselves."""

from collections.abc import Sequence

from ...algorithms.experiments import certificates, certificates_evidence
from ...algorithms.experiments.certificates import Edge
from ...algorithms.matchings import run_count
from ...algorithms.run import BudgetExceeded, Run
from ...graphs.frozen import FrozenGraph
from ..base.certificates import Exhibit, afresh, how_far, sample
from ..matchings.drawing import ODD, numbered, touched
from ..scene.frames import Frame, Scene
from ..scene.panels import GraphPanel


def matchings(graph: FrozenGraph, run: Run) -> Exhibit:
    if graph.g.n % 2:
        return Exhibit(ODD)
    try:
        count = run_count(graph.g, "auto", run).count
    except BudgetExceeded:
        count = None
    found, complete = certificates_evidence.matchings(graph.G, afresh(run))
    about = "The checker searches for the matchings itself. "
    about += how_far(len(found), "matching", complete=complete)
    about += " No count was reached in time to compare it with." if count is None else ""
    checks = certificates.matchings(graph.G, found, count, complete=complete)
    scene = matchings_scene(graph, found) if found else None
    return Exhibit(about, tuple(checks), scene)


def matchings_scene(graph: FrozenGraph, listed: Sequence[Sequence[Edge]]) -> Scene:
    G = GraphPanel(graph)
    shown, note = sample(len(listed), "matchings")
    scene = Scene("The matchings", [G], legend={"done": "matched"}, note=note)
    for i in shown:
        say = f"Matching {i + 1:,}: its {len(listed[i])} edges touch every vertex exactly once."
        scene.frames.append(Frame(say, {"done": touched(G, numbered(graph, listed[i]))}))
    return scene
