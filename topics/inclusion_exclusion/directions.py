"""Why section 5.1's formula overcounts as printed: G″ holds each cycle in both directions."""

from ...algorithms.matchings.inclusion_exclusion import Arc
from ...algorithms.run import Run
from ...algorithms.structure.covers import Label, cycle_covers
from ...graphs.frozen import FrozenGraph
from ..matchings.drawing import has_matchings
from ..scene.frames import Frame, Marks, Scene
from ..scene.text import several, sup
from ..scene.words import Words
from .arcs import ArcPanel, RedPanel
from .walks import arcs_of, reverse, spelled, walks_of


def both_ways(graph: FrozenGraph) -> Scene:
    """For a graph with few perfect matchings."""
    G1, G2, words = RedPanel(graph), ArcPanel(graph), Words(graph.g.names)
    scene = Scene(graph.G.name, [G1, G2], key=graph.G.name)
    scene.legend = {"red": "red edge", "done": "matching", "set": "one way", "now": "the other"}
    matchings = sorted(cycle_covers(graph.g, Run(), disjoint=True), key=lambda M: len(walks_of(M)))
    printed = 0

    def marks(M: list[Label], forth: list[Arc], back: list[Arc]) -> Marks:
        return {
            "done": G1.es(M),
            "set": G2.ids(forth),
            "now": G2.ids(back),
            "faded": [G2.arc(arc) for arc in G2.arcs if arc not in forth + back],
        }

    for number, M in enumerate(matchings, start=1):
        walks = walks_of(M)
        forth, back, r = arcs_of(walks), arcs_of(map(reverse, walks)), len(walks)
        printed += 2**r
        say = (
            f"Matching {number} forms {several(r, 'cycle')} with the red edges. G″ has "
            f"{'it' if r == 1 else 'the first'} both as {spelled(words, walks[0])} and as "
            f"{spelled(words, reverse(walks[0]))}. So it is counted 2{sup(r)} = {2**r} times: "
            f"{printed} so far."
        )
        scene.frames.append(Frame(say, marks(M, forth, back), "as printed"))
    say = (
        f"The repair keeps a walk only if its lowest vertex has an even position, which holds for "
        f"one direction of each cycle. That gives {has_matchings(len(matchings))}, not {printed}."
    )
    scene.frames.append(Frame(say, marks(M, forth, []), "repaired"))
    return scene
