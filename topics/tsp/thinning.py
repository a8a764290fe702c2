"""Beyond the paper: lower bounds turn a dense map into a sparse graph with the same best tours."""

from ...algorithms.tsp import TourResult
from ...graphs.frozen import FrozenGraph
from ...graphs.model import average_degree
from ..scene.costs import Costs
from ..scene.frames import Frame, Scene
from ..scene.panels import GraphPanel
from .held_karp import table_scene, verdict
from .runs import DEGREES, Thinned, TourRuns, left_at


def thinning_scenes(runs: TourRuns) -> list[Scene]:
    """The thinning, and the paper's DP on what it leaves; nothing if few edges go."""
    graph, closed, best = runs.graph, runs.ends is None, runs.quickest.value
    if runs.thinning.pending and "weights" in graph.saved:  # equal weights rule out few edges
        return [thinning_awaited(graph, closed=closed)]
    if not best or not runs.thinning.value:
        return []
    title = f"Held–Karp at degree {float(average_degree(runs.sparse.G)):.1f}"
    return [
        thinning_scene(graph, runs.thinning.value, runs.on_sparse.value or best, closed=closed),
        table_scene(runs, runs.sparse, runs.on_sparse, title, key="thinned"),
    ]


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
    kind, text = "tour" if closed else "path", Costs.of(g)
    lower, upper = (text(bound * g.scale) for bound in (thinning.lower, thinning.upper or 0))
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
    say += f" The bound alone proves at least {lower}. {result.caveat}"
    frames.append(Frame(say.rstrip(), frames[-1].marks | marks))
    return staged(G, frames)
