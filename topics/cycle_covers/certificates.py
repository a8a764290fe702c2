"""Evidence for Lemma 5.4: matchings and covers, listed apart and then compared."""

from collections.abc import Sequence

from ...algorithms.experiments import certificates, certificates_evidence
from ...algorithms.experiments.certificates import Edge
from ...algorithms.run import Run
from ...graphs.frozen import FrozenGraph
from ..base.certificates import Exhibit, afresh, sample
from ..matchings.drawing import ODD, numbered
from ..scene.frames import Frame, Scene
from .contraction import cycles
from .panels import side_by_side


def bijection(graph: FrozenGraph, run: Run) -> Exhibit:
    if graph.g.n % 2:
        return Exhibit(ODD)
    found, all_matchings = certificates_evidence.matchings(graph.G, run)
    covers, all_covers = certificates_evidence.covers(graph.g, afresh(run))
    complete = all_matchings and all_covers
    about = (
        "Lemma 5.4: f carries a matching's edges over to G′, and h reads a cover's labels back. "
        "Matchings are searched for in G, and covers in G′. "
    )
    about += "Both lists are complete." if complete else "The lists were too long to finish."
    checks = certificates.bijection(graph.G, found, covers, complete=complete)
    scene = bijection_scene(graph, found) if found else None
    return Exhibit(about, tuple(checks), scene)


def bijection_scene(graph: FrozenGraph, listed: Sequence[Sequence[Edge]]) -> Scene:
    G, H = side_by_side(graph)
    shown, note = sample(len(listed), "matchings")
    scene = Scene("Matchings and covers", [G, H], legend={"done": "the same edges"}, note=note)
    for i in shown:
        M = numbered(graph, listed[i])
        say = f"Matching {i + 1:,} is, in G′, a cover by {cycles(M)}."
        scene.frames.append(Frame(say, {"done": H.both(M)}))
    return scene
