"""Beyond the paper: a search for the graph on which a method reaches the most sets.

It is simulated annealing. Each move changes a few edges, and keeps the numbers of vertices and
edges. A move that loses sets is sometimes accepted too, but ever more rarely, so that the search
can leave a graph that no single move improves. It proves nothing: there may be a worse graph.
"""

from collections.abc import Callable, Collection, Iterator
from random import Random
from typing import NamedTuple

from ...graphs.errors import InputError, LimitError
from ...graphs.generators import edge_allowance, generate
from ...graphs.model import Graph, Indexed
from ..matchings import run_count
from ..run import Budget, Run
from ..tsp import run_tsp

Edges = list[tuple[int, int]]

START_FAMILY = {"trimmed": "uniform", "bipartite-dp": "bipartite"}  # of the first graph
HOT, COLD = 0.04, 0.004  # the temperature is about the share of the sets that a move may lose
USUAL_EFFORT, MAX_EFFORT = 8500, 100_000  # graphs that are counted
MAX_BIPARTITE = 40  # vertices
MAX_DENSE, MAX_EDGES = 18, 45  # for `trimmed`: so many vertices, or else so many edges


class Best(NamedTuple):
    """The graph with the most sets so far, and the share of the effort that is spent."""

    edges: Edges
    sets: int
    progress: float


def anneal(
    g: Indexed,
    sets_of: Callable[[Indexed], int],
    rng: Random,
    effort: int,
    start: int = 0,
    side: Collection[int] = (),
) -> Iterator[Best]:
    """The best graph after each move. With a `side`, every edge keeps one end in it."""
    known: dict[int, int] = {}

    def sets(edges: Edges) -> int:
        key = sum(1 << u * g.n + v for u, v in edges)
        if key not in known:
            known[key] = sets_of(with_edges(g, edges))
        return known[key]

    def is_allowed(edges: Edges) -> bool:
        is_simple = len(set(edges)) == len(edges) and all(u != v for u, v in edges)
        return is_simple and (not side or all((u in side) != (v in side) for u, v in edges))

    edges = list(g.edges())
    best, moves = Best(edges, sets(edges), 0), 0
    now = best.sets
    yield best
    # A small graph soon has no unseen neighbours, so the moves are limited as well.
    while edges and (progress := max(len(known), moves / 6) / effort) < 1:
        moves += 1
        other = moved(edges, g.n, start, rng)
        temperature = HOT * (COLD / HOT) ** progress
        if is_allowed(other) and (then := sets(other)) >= now * rng.random() ** temperature:
            edges, now = other, then
        best = Best(edges, now, progress) if now > best.sets else best._replace(progress=progress)
        yield best


def moved(edges: Edges, n: int, start: int, rng: Random) -> Edges:
    """After one random move. The result may have a loop, or an edge twice."""
    i, j = rng.randrange(len(edges)), rng.randrange(len(edges))
    (a, b), (c, d) = (edges[k] if rng.random() < 0.5 else edges[k][::-1] for k in (i, j))
    changed, kind = edges.copy(), rng.random()
    if kind < 0.45:  # shift one end; taking c favours the vertices that have edges already
        changed[i] = a, rng.choice([c, rng.randrange(n)])
    elif kind < 0.9:  # swap the ends of two edges, which keeps every degree
        changed[i], changed[j] = (a, c), (b, d)
    else:  # give the start the edges of a, and a those of the start
        other = {a: start, start: a}
        changed = [(other.get(u, u), other.get(v, v)) for u, v in edges]
    return [(u, v) if u < v else (v, u) for u, v in changed]


def with_edges(g: Indexed, edges: Edges) -> Indexed:
    adj: list[dict[int, int]] = [{} for _ in g.names]
    for u, v in sorted(edges):
        adj[u][v] = adj[v][u] = 1
    return Indexed(g.names, tuple(adj))


def usual_effort(g: Indexed) -> int:
    """Less for a small graph, which has few shapes to try."""
    size = min(len([*g.edges()]), 3 * g.n // 2)
    return min(USUAL_EFFORT, 200 + 16 * size**2)


def worst_graph(
    method: str, n: int, d: float, seed: int = 0, effort: int | None = None, run: Run | None = None
) -> Graph:
    """The same graph for the same arguments. `run` only watches, and may cancel the search.

    >>> worst_graph("trimmed", 6, 2).number_of_edges()
    6
    """
    check(method, n, d, effort)
    G = generate(START_FAMILY[method], n, d, seed)
    g, watched, side = Indexed.of(G), run or Run(Budget(seconds=None)), range(0)
    if method == "bipartite-dp":
        side = range(n // 2)

    def sets_of(h: Indexed) -> int:
        watched.pulse()
        own = Run(Budget(seconds=None))
        return (run_count(h, method, own) if side else run_tsp(h, None, method, own)).sets

    for best in anneal(g, sets_of, Random(seed), effort or usual_effort(g), side=side):
        watched.progress = best.progress
    G.clear_edges()
    G.add_edges_from(((g.names[u], g.names[v]) for u, v in sorted(best.edges)), weight=1)
    G.graph["name"] = f"Worst found for {method}, seed {seed}"
    return G


def check(method: str, n: int, d: float, effort: int | None = None) -> None:
    if method not in START_FAMILY:
        raise InputError(f"The search is for {' and '.join(START_FAMILY)} only.")
    if effort is not None and not 1 <= effort <= MAX_EFFORT:
        raise LimitError(f"The search's effort is limited to between 1 and {MAX_EFFORT:,} graphs.")
    if method == "bipartite-dp" and n > MAX_BIPARTITE:
        raise LimitError(f"The search for {method} is limited to {MAX_BIPARTITE} vertices.")
    if method == "trimmed" and n > MAX_DENSE and edge_allowance(n, d) > MAX_EDGES:
        raise LimitError(
            f"With more than {MAX_DENSE} vertices, the search for {method} is limited to "
            f"{MAX_EDGES} edges."
        )
