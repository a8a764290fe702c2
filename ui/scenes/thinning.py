"""Beyond the paper: lower bounds turn a dense map into a sparse graph with the same best tours."""

import math
from fractions import Fraction

from algorithms.graphs.model import average_degree, exact_text
from algorithms.tsp import Thinning, TourResult
from ui.current import Held
from ui.scenes.scene import Frame, Scene
from ui.scenes.stage import GraphPanel
from ui.scenes.tsp import verdict


def thinned(held: Held, thinning: Thinning) -> Held:
    G = held.G.copy()
    kept = set(thinning.edges)
    names = held.g.names
    G.remove_edges_from((names[u], names[v]) for u, v in held.g.edges() if (u, v) not in kept)
    for name, point in held.pos.items():
        G.nodes[name]["pos"] = point
    return Held(G)


def thinning_scene(held: Held, thinning: Thinning, result: TourResult, *, closed: bool) -> Scene:
    G = GraphPanel(held, weights=True)
    kept = G.es(thinning.edges)
    gone = sorted(set(G.edges) - set(kept))
    m, kind = held.G.number_of_edges(), "tour" if closed else "path"
    # Shown rounded down, which keeps it a lower bound.
    lower = exact_text(Fraction(math.floor(thinning.lower * held.g.scale * 10), held.g.scale * 10))
    upper = exact_text(thinning.upper or 0)
    say, marks = verdict(G, result, closed=closed)
    frames = [
        Frame(
            f"{m:,} edges, average degree {float(average_degree(held.G)):.1f}. A quick search finds "
            f"a {kind} of cost {upper}, and a 1-tree bound proves that none costs less than {lower}."
        ),
        Frame(
            f"Forcing any other edge in lifts the bound above {upper}, so every cheapest {kind} lies "
            f"in these {len(kept):,}: average degree {2 * len(kept) / held.g.n:.1f}, the paper's "
            "own territory.",
            {"special": kept, "faded": gone},
        ),
        Frame(say, marks | {"special": kept, "faded": gone}),
    ]
    return Scene(
        "Thin the graph",
        [G],
        frames,
        legend={"special": "edges that survive", "done": "the answer"},
    )
