"""Evidence for section 4: the tour, and a path behind each reached state."""

from collections.abc import Hashable, Sequence
from fractions import Fraction
from functools import reduce
from itertools import pairwise

from ...algorithms.experiments import certificates, certificates_evidence
from ...algorithms.experiments.certificates import Path
from ...algorithms.run import Run
from ...algorithms.tsp import run_tsp
from ...graphs.frozen import FrozenGraph
from ...graphs.model import exact_text
from ..base.certificates import Exhibit, how_far, sample
from ..scene.costs import plus
from ..scene.frames import Frame, Marks, Scene
from ..scene.panels import GraphPanel
from ..scene.words import Words

SUMMANDS = 30  # a longer sum is cut short


def tour(graph: FrozenGraph, run: Run) -> Exhibit:
    result = run_tsp(graph.g, None, "auto", run)
    if result.tour is None or result.exact_cost is None:
        return Exhibit(
            "No tour was found. That has no short certificate in general: it rests on the methods "
            "agreeing."
        )
    checks = certificates.tour(graph.G, result.tour, result.exact_cost, None)
    weights = certificates.weights_along(graph.G, [*result.tour, result.tour[0]])
    terms = [exact_text(weight) for weight in weights[:SUMMANDS]]
    if rest := weights[SUMMANDS:]:
        terms.append(f"({exact_text(sum(rest, Fraction()))} for the other {len(rest)})")
    about = (
        f"{reduce(plus, terms)} = {exact_text(sum(weights, Fraction()))}. This proves that a tour "
        "of that cost exists. That none is cheaper rests on the methods agreeing."
    )
    return Exhibit(about, tuple(checks), tour_scene(graph, result.tour))


def tour_scene(graph: FrozenGraph, order: Sequence[Hashable]) -> Scene:
    G = GraphPanel(graph, weights=True)
    walk = [graph.g.index(v) for v in [*order, order[0]]]
    frame = Frame("", {"done": G.walk(walk)}, tags={G.v(walk[0]): "start"})
    return Scene("", [G], [frame], legend={"done": "the tour"})


def states(graph: FrozenGraph, run: Run) -> Exhibit:
    found, complete = certificates_evidence.states(graph.g, run)
    about = "Section 4 is fast because each state that it reaches lies in deg2sets. "
    about += how_far(len(found), "state", complete=complete)
    checks = certificates.reached_states(graph.G, graph.g.names[0], found)
    scene = states_scene(graph, found)
    return Exhibit(about, tuple(checks), scene, first_step=len(scene.frames) // 2)


def states_scene(graph: FrozenGraph, listed: Sequence[Path]) -> Scene:
    G, words = GraphPanel(graph), Words(graph.g.names)
    shown, note = sample(len(listed), "states")
    scene = Scene("Reached states", [G], note=note)
    scene.legend = {"set": "X ∖ {a, v}", "now": "a and v", "done": "edges of F"}
    for i in shown:
        order = [graph.g.index(v) for v in listed[i].order]
        a, v = order[0], order[-1]
        say = (
            f"State {i + 1:,}: the path {words.path(order)} gives degree 2 to the vertices inside "
            f"it, so {words.set(sorted(order[1:-1]))} is in deg2sets(G, {words[a]}, {words[v]})."
        )
        marks: Marks = {
            "set": G.vs(order[1:-1]),
            "now": G.vs([a, v]),
            "done": G.es(pairwise(order)),
        }
        tags = {G.v(a): "a", G.v(v): "v"} if a != v else {G.v(a): "a = v"}
        scene.frames.append(Frame(say, marks, f"size {len(order)}", tags=tags))
    return scene
