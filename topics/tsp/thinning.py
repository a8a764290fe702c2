"""Beyond the paper: lower bounds turn a dense map into a sparse graph with the same best tours."""

from typing import NamedTuple

import networkx as nx

from ...algorithms.run import Budget, BudgetExceeded, Run
from ...algorithms.tsp import Ends, Thinning, TourResult, run_tsp, thin
from ...graphs.frozen import FrozenGraph
from ...graphs.model import Graph, exact_text
from ..scene.frames import Frame, Scene
from ..scene.panels import GraphPanel
from .held_karp import verdict

DEGREES = (4, 3, 2.75, 2.5, 2.25)  # at which to pause the thinning
STEPPABLE = 6000  # steps


class Thinned(NamedTuple):
    thinning: Thinning
    # The first stage that can be stepped through. The last is often just the tour: a dull run.
    steppable: list[tuple[int, int]]


def left_at(degree: float, n: int, thinning: Thinning) -> list[tuple[int, int]]:
    """The edges not yet ruled out when the average degree first fell to `degree`."""
    spare = max(int(degree * n / 2) - len(thinning.edges), 0)
    return thinning.edges + list(reversed(thinning.discarded))[:spare]


def restricted(graph: FrozenGraph, edges: list[tuple[int, int]]) -> FrozenGraph:
    G: Graph = nx.Graph(name=graph.G.name)
    G.add_nodes_from((name, {"pos": point}) for name, point in graph.pos.items())
    named = ((graph.g.names[u], graph.g.names[v]) for u, v in sorted(edges))
    G.add_edges_from((x, y, graph.G.edges[x, y]) for x, y in named)
    return FrozenGraph(G)


def thinned_out(graph: FrozenGraph, ends: Ends | None, run: Run) -> Thinned | None:
    """None if the bounds remove few edges."""
    thinning = thin(graph.g, ends, run)
    if thinning.upper is None or len(thinning.edges) >= 0.9 * graph.G.size():
        return None
    for degree in DEGREES:
        edges = left_at(degree, graph.g.n, thinning)
        trial = Run(Budget(seconds=None), trace=True, steps=STEPPABLE)
        run.pulse()
        try:
            run_tsp(restricted(graph, edges).g, ends, "trimmed", trial)
        except BudgetExceeded:
            continue
        return Thinned(thinning, edges)
    return Thinned(thinning, thinning.edges)


def edges_and_degree(graph: FrozenGraph) -> str:
    m = graph.G.size()
    return f"{m:,} edges, average degree {2 * m / graph.g.n:.1f}."


def staged(G: GraphPanel, frames: list[Frame]) -> Scene:
    scene = Scene("Thin the graph", [G], frames, key="thinning", opens=True)
    scene.legend = {"special": "not ruled out", "done": "the answer"}
    return scene


def thinning_awaited(graph: FrozenGraph, *, closed: bool) -> Scene:
    say = (
        f"{edges_and_degree(graph)} The search for edges that no cheapest "
        f"{'tour' if closed else 'path'} can use is under way; its steps will appear here."
    )
    return staged(GraphPanel(graph, weights=True), [Frame(say)])


def thinning_scene(
    graph: FrozenGraph, thinned: Thinned, result: TourResult, *, closed: bool
) -> Scene:
    G, g, m = GraphPanel(graph, weights=True), graph.g, graph.G.size()
    thinning, steppable = thinned
    kind, upper = "tour" if closed else "path", exact_text(thinning.upper or 0)
    opening = (
        f"{edges_and_degree(graph)} A quick search finds a {kind} of cost {upper}. Beyond the "
        f"paper, an edge goes if a bound proves that every {kind} through it costs more."
    )
    frames = [Frame(opening)]
    pauses = [left_at(degree, g.n, thinning) for degree in DEGREES[:2]]
    stages = {len(edges): edges for edges in [*pauses, steppable, thinning.edges]}
    for size in sorted((size for size in stages if size < m), reverse=True):
        say = f"{size:,} edges are left, and every cheapest {kind} lies within them. "
        say += f"Average degree {2 * size / g.n:.1f}"
        say += ": the next part runs the paper's DP here." if size == len(steppable) else "."
        kept = G.es(stages[size])
        gone = [] if G.crowded else sorted(set(G.edges) - set(kept))
        frames.append(Frame(say, {"special": kept, "faded": gone}))
    say, marks = verdict(G, result, closed=closed)
    say += f" The bound alone proves at least {exact_text(thinning.lower)}. {result.caveat}"
    frames.append(Frame(say.rstrip(), frames[-1].marks | marks))
    return staged(G, frames)
