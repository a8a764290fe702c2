"""“Make it worse”: the search for the worst graph, one improvement at a time.

web/editor/hunt.js asks for the next move again and again. Each answer takes a bounded number of
steps, so the user can stop at any time.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from random import Random

from ...algorithms.experiments import worst
from ...algorithms.run import BudgetExceeded
from ...graphs.frozen import FrozenGraph
from ...graphs.model import Indexed
from ...topics.base.reach import QUICK_STEPS, quick_run
from ...topics.base.settings import Settings
from ...topics.base.topic import LiveView
from . import live
from .editing import SavedGraph, placed

STEPS = 200_000  # for one answer
MOVE_STEPS = 30  # what a move costs besides its table
NO_BETTER = "The search found no graph with more than {:,} sets. That does not prove there is none."
TOO_LARGE = f"The search is limited to graphs whose sets can be counted in {QUICK_STEPS:,} steps."


@dataclass
class Move:
    request: int  # the number that the panel asked with
    say: str
    ended: bool = False
    graph: SavedGraph | None = None  # a better one
    panel: live.LiveData | None = None  # for that graph, so that both can appear at once


class Hunt:
    """One user's search. It goes on for as long as their graph is the best that it has found."""

    def __init__(self) -> None:
        self.search: Iterator[worst.Best] = iter(())
        self.at: object = None  # the view, the start and the edges from which it goes on
        self.searches = self.steps = self.sets = 0

    def next(
        self, graph: FrozenGraph, settings: Settings, earlier: live.Memory | None, request: int
    ) -> Move:
        start, key = live.chosen(graph, settings)
        topic, view = live.VIEWS[key]
        if not view.fill or topic.objection(graph):
            return Move(request, "", ended=True)
        g, at, self.at = graph.g, self.at, None
        try:
            if at != (key, start, g.n, set(g.edges())):
                self.begin(g, view, start)
            best = self.advance()
        except BudgetExceeded:
            return Move(request, TOO_LARGE, ended=True)
        if not best:
            return Move(request, NO_BETTER.format(self.sets), ended=True)
        self.at, before, self.sets = (key, start, g.n, set(best.edges)), self.sets, best.sets
        if best.sets == before:
            return Move(request, f"Searching for more than {before:,} sets: {best.progress:.0%}")
        better = rewired(graph, best.edges)
        panel, _ = live.follow(better, settings, live.remembered(g, start, earlier))
        say = f"From {before:,} to {best.sets:,} sets."
        return Move(request, say, graph=placed(better)["saved"], panel=panel)

    def begin(self, g: Indexed, view: LiveView, start: int) -> None:
        def sets_of(h: Indexed) -> int:
            assert view.fill
            view.fill(h, start, run := quick_run())
            self.steps += run.steps
            return run.sets

        self.searches += 1  # so that pressing again tries other moves
        rng, side = Random(self.searches), set(view.side(g))
        self.search = worst.anneal(g, sets_of, rng, worst.usual_effort(g), start, side)
        self.sets = next(self.search).sets

    def advance(self) -> worst.Best | None:
        """Until it has a better graph, or has used up its steps. None if it has ended."""
        self.steps = 0
        for best in self.search:
            self.steps += MOVE_STEPS
            if best.sets > self.sets or self.steps > STEPS:
                return best
        return None


def rewired(graph: FrozenGraph, edges: worst.Edges) -> FrozenGraph:
    """An edge that moves takes its weight along."""
    names, old, G = graph.g.names, set(graph.g.edges()), graph.G.copy()
    G.graph["name"] = ""
    for (u, v), (x, y) in zip(sorted(old - set(edges)), sorted(set(edges) - old), strict=True):
        G.add_edge(names[x], names[y], **G.edges[names[u], names[v]])
        G.remove_edge(names[u], names[v])
    for name, point in graph.pos.items():
        G.nodes[name]["pos"] = point
    return FrozenGraph(G)
