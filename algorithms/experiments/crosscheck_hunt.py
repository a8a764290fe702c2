"""Runs the cross-check on many graphs, and finds the smallest on which it fails."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations
from random import Random
from typing import NamedTuple

import networkx as nx

from ...graphs.generators import FAMILIES, generate
from ...graphs.model import Graph, Indexed
from ..run import Budget, Run
from .crosscheck import Problem, Trial, Verdict, attempt, verdict

EACH_RUN = Budget(seconds=5)  # far more than these graphs need


class Failure(NamedTuple):
    G: Graph
    trials: list[Trial]


class Findings(NamedTuple):
    verdicts: Counter[Verdict]  # how many graphs had each
    smallest: Failure | None


def all_graphs(seed: int, most: int = 7) -> list[Graph]:
    """Every graph with 1 to `most` ≤ 7 vertices, up to isomorphism, shuffled and weighted."""
    rng = Random(seed)
    return [shuffled_and_weighted(G, rng) for G in nx.graph_atlas_g() if 1 <= len(G) <= most]


def random_graphs(seed: int, how_many: int) -> list[Graph]:
    """Graphs of 4 to 10 vertices, from each family in turn that has such small ones."""
    rng, families = Random(seed), [family for family in FAMILIES if family != "one-hub"]
    graphs = []
    for i in range(how_many):
        n = rng.choice([4, 6, 8, 10])  # even, so that there are matchings to count
        d = rng.randint(2, min(n - 1, 5))
        graphs.append(
            shuffled_and_weighted(
                generate(families[i % len(families)], n, d, rng.getrandbits(32)), rng
            )
        )
    return graphs


def shuffled_and_weighted(G: Graph, rng: Random) -> Graph:
    """An isomorphic graph, with its vertices in a random order and weights from 1 to 9."""
    name = {v: str(i) for i, v in enumerate(rng.sample(list(G), len(G)))}
    H: Graph = nx.empty_graph(name.values())
    H.add_weighted_edges_from((name[u], name[v], rng.randint(1, 9)) for u, v in G.edges)
    return H


def cross_check(problem: Problem, G: Graph, run: Run) -> list[Trial]:
    run.pulse()
    g = Indexed.of(G)
    return [attempt(problem, name, G, g, Run(EACH_RUN)) for name in problem.methods]


def hunt(problem: Problem, graphs: Sequence[Graph], run: Run) -> Findings:
    verdicts: Counter[Verdict] = Counter()
    failures = []
    for i, G in enumerate(graphs):
        run.progress = i / len(graphs)
        run.activity = f"{problem.title}: graph {i + 1:,} of {len(graphs):,}"
        trials = cross_check(problem, G, run)
        verdicts[verdict(trials)] += 1
        if verdict(trials) == "disagree":
            failures.append(Failure(G, trials))
    first = min(failures, key=lambda failure: extent(failure.G), default=None)
    return Findings(verdicts, shrink(problem, first, run) if first else None)


def extent(G: Graph) -> tuple[int, int]:
    return len(G), G.size()


def shrink(problem: Problem, failure: Failure, run: Run) -> Failure:
    """Remove vertices and edges for as long as the methods still disagree."""
    run.activity = "Shrinking a graph on which the methods disagree"
    for G in smaller(failure.G):
        trials = cross_check(problem, G, run)
        if verdict(trials) == "disagree":
            return shrink(problem, Failure(G, trials), run)
    return failure


def smaller(G: Graph) -> Iterator[Graph]:
    for gone in [*combinations(G, 2), *combinations(G, 1)]:  # pairs keep the order even
        if len(gone) < len(G):
            yield nx.restricted_view(G, gone, []).copy()
    for edge in G.edges:
        yield nx.restricted_view(G, [], [edge]).copy()
