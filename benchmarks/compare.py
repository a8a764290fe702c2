"""Our solvers against other people's, side by side: `python -m benchmarks.compare [ROW]...`.

Prints Markdown. The exit status is 1 if answers differ, a solver fails, or a figure is so much
worse than the published one that something must have broken.
"""

import os
import random
import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from statistics import geometric_mean
from typing import NamedTuple

import click
import networkx as nx

from below2n.algorithms import LimitError, read_graph
from below2n.graphs.model import Graph, Indexed

from . import planar, tourless
from .measure import Case, Failed, Measured, cold_tour, measure

SEEDS = (1, 2, 3)
PEERS = {
    "python-tsp's DP": "tsp_peers:python_tsp_dp",
    "HiGHS with subtour cuts": "tsp_peers:highs_subtours",
    "CP-SAT": "tsp_peers:cp_sat",
    "thewalrus `hafnian`": "count_peers:hafnian",
    "thewalrus `perm`": "count_peers:perm",
    "Graphillion": "count_peers:graphillion",
}
PYTHON_TSP, HIGHS, CP_SAT, HAFNIAN, PERM, GRAPHILLION = PEERS


class Line(NamedTuple):
    work: str
    peer: str = ""
    theirs: str = ""
    ours_warm: str = ""
    ratio_warm: str = ""
    ours_first: str = ""  # the first call in a new process
    ratio_first: str = ""
    regression: str = ""  # printed on standard error, not in the table


HEADINGS = "Work", "Peer", "Theirs, warm", "Ours, warm", "Ratio", "Ours, first call", "Ratio"


class Skipped(Exception):
    """The inputs of a row are not at hand."""


def case(name: str, G: Graph) -> Case:
    g = Indexed.of(G)
    return Case(name, g.n, tuple((u, v, g.adj[u][v]) for u, v in g.edges()))


def weighted(name: str, G: Graph, seed: int = 1) -> Case:
    rng = random.Random(seed)
    nx.set_edge_attributes(G, {edge: rng.randint(1, 100) for edge in G.edges}, "weight")
    return case(name, G)


def regular(d: int, n: int, seed: int = 1) -> Case:
    return weighted(f"{d}-regular {n}/{seed}", nx.random_regular_graph(d, n, seed=seed), seed)


cubic = partial(regular, 3)


def shuffled(name: str, G: Graph) -> Case:
    """In a random vertex order, so that the way in which G was built gives nothing away."""
    H: Graph = nx.empty_graph(random.Random(1).sample(list(G), len(G)))
    H.add_edges_from(G.edges)
    return case(name, H)


def complete(n: int) -> Case:
    return weighted(f"K{n}", nx.complete_graph(n))


def bipartite(k: int, p: float) -> Case:
    return case(f"bipartite {k}, p = {p}", nx.bipartite.random_graph(k, k, p, seed=1))


def tsplib(least: int, most: int) -> dict[Case, Path]:
    """The maps with this many cities, from the smallest up, and their files."""
    files = {}
    if folder := os.environ.get("BELOW2N_CORPUS"):
        for path in Path(folder).glob("tsplib/*.tsp"):
            try:
                G = read_graph(path)
            except LimitError:
                continue
            if least <= len(G) <= most:
                files[case(path.stem, G)] = path.resolve()
    if not files:
        raise Skipped("BELOW2N_CORPUS names no folder with such files in tsplib/")
    return {case: files[case] for case in sorted(files, key=lambda case: case.n)}


def duration(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 0.9995 else f"{seconds * 1000:.3g} ms"


def times(ratio: float) -> str:
    return f"{ratio:,.0f}×" if ratio >= 10 else f"{ratio:.2g}×"


def typical(results: list[Measured]) -> str:
    return duration(geometric_mean(result.seconds for result in results))


def speed_ups(
    cases: list[Case], ours: list[Measured], theirs: list[Measured], peer: str
) -> list[float]:
    """How many times faster we are on each case, once the answers have been compared."""
    ratios = []
    for (name, _, _), our, their in zip(cases, ours, theirs, strict=True):
        if our.capped:
            raise Failed(f"we reached the time cap on {name}")
        if not their.capped and not their.agrees_with(our):
            raise Failed(f"answers differ on {name}: ours {our.answer}, {peer} {their.answer}")
        ratios.append(their.seconds / our.seconds)
        print(f"    {name}: {duration(our.seconds)} | {duration(their.seconds)}", file=sys.stderr)
    return ratios


def mean_and_range(ratios: list[float]) -> str:
    mean = times(geometric_mean(ratios))
    return f"{mean} ({times(min(ratios))} to {times(max(ratios))})" if len(ratios) > 1 else mean


def race(
    work: str,
    solver: str,
    peer: str,
    cases: list[Case],
    warm_ups: tuple[Case, Case],
    least_mean: float = 0,
    least_each: float = 0,
) -> Line:
    """A warm ratio below `least_each`, or their geometric mean below `least_mean`, is a fault."""
    warm = measure(solver, warm_ups[0], tuple(cases))  # this also fills the compiler's cache
    first = [measure(solver, None, (case,))[0] for case in cases]
    theirs = measure(PEERS[peer], warm_ups[1], tuple(cases))
    warm_ratios = speed_ups(cases, warm, theirs, peer)
    first_ratios = speed_ups(cases, first, theirs, peer)
    their_time = typical(theirs)
    if capped := sum(their.capped for their in theirs):
        their_time += f" or more: the peer reached its cap on {capped}"
    regression = ""
    if geometric_mean(warm_ratios) < least_mean:
        regression = f"the mean warm ratio is below {times(least_mean)}"
    elif min(warm_ratios) < least_each:
        regression = f"a warm ratio is below {times(least_each)}"
    warm_cells = typical(warm), mean_and_range(warm_ratios)
    first_cells = typical(first), mean_and_range(first_ratios)
    return Line(work, peer, their_time, *warm_cells, *first_cells, regression)


def trimmed(graphs: str, cases: list[Case], least_mean: float) -> Iterator[Line]:
    warm_ups = complete(18), complete(6)
    yield race(f"`trimmed`, {graphs}", "tour:trimmed", PYTHON_TSP, cases, warm_ups, least_mean)


def maps(
    graphs: str, least: int, most: int, least_mean: float = 0, least_each: float = 0
) -> Iterator[Line]:
    work, cases = f"`auto` tour, {graphs}", list(tsplib(least, most))
    warm_ups = complete(80), complete(8)
    yield race(work, "tour:auto", HIGHS, cases, warm_ups, least_mean, least_each)
    yield race(work, "tour:auto", CP_SAT, cases, warm_ups)


def cold_maps() -> Iterator[Line]:
    files, peer = tsplib(0, 64), "our `integer-programme`"
    pairs = [(cold_tour(f, "auto"), cold_tour(f, "integer-programme")) for f in files.values()]
    ours, theirs = map(list, zip(*pairs, strict=True))
    ratios = speed_ups(list(files), ours, theirs, peer)
    yield Line(
        "`below2n tour` with an empty cache, TSPLIB up to 64 cities",
        peer,
        typical(theirs),
        ours_first=typical(ours),
        ratio_first=mean_and_range(ratios),
        regression="a map takes over 3 times as long" if min(ratios) < 1 / 3 else "",
    )


def no_tour(graphs: str, named: dict[str, Graph]) -> Iterator[Line]:
    cases, warm_ups = [shuffled(name, G) for name, G in named.items()], (cubic(30), cubic(16))
    yield race(f"`auto`, no tour: {graphs}", "tour:auto", CP_SAT, cases, warm_ups, 20)


def snarks() -> Iterator[Line]:
    named = {f"J{k}": tourless.flower_snark(k) for k in (11, 15, 25)}
    return no_tour("flower snarks, n = 44, 60, 100", named)


def petersens() -> Iterator[Line]:
    named = {f"GP({k}, 2)": tourless.generalised_petersen(k) for k in (23, 35, 47)}
    return no_tour("generalised Petersen, n = 46, 70, 94", named)


def counterexamples() -> Iterator[Line]:
    named = {f"Ellingham–Horton {n}": tourless.ellingham_horton(n) for n in (54, 78)}
    return no_tour("Ellingham–Horton and Meredith", named | {"Meredith": tourless.meredith()})


def sparse_tour(d: int) -> Iterator[Line]:
    cases = [regular(d, n, seed) for n in (100, 150, 200) for seed in SEEDS]
    work, warm_up = f"`auto` tour, random {d}-regular, n = 100 to 200", regular(d, 120)
    yield race(work, "tour:auto", HIGHS, cases, (warm_up, warm_up), least_each=0.5)


def paper_count(method: str, least_mean: float) -> Iterator[Line]:
    cases, warm_ups = [cubic(32, seed) for seed in SEEDS], (cubic(40), cubic(16))
    yield race(f"`{method}`, cubic n = 32", f"count:{method}", HAFNIAN, cases, warm_ups, least_mean)


def sparse_count() -> Iterator[Line]:
    cases, warm_ups = [cubic(80, seed) for seed in SEEDS], (cubic(140), cubic(16))
    yield race("`auto` count, cubic n = 80", "count:auto", GRAPHILLION, cases, warm_ups, 50)


def dense_count() -> Iterator[Line]:
    cases, warm_ups = [bipartite(22, p) for p in (0.5, 0.8, 1)], (bipartite(21, 1), bipartite(8, 1))
    work = "`auto` count, dense bipartite k = 22"
    yield race(work, "count:auto", PERM, cases, warm_ups, least_each=0.5)


def planar_count() -> Iterator[Line]:
    """Every graph is compared with `frontier` on the first, as it cannot finish some others."""
    cases = [case(name, G) for name, G in planar.largest().items()]
    (sweep,) = measure("count:frontier", cubic(140), (cases[0],))
    warm = measure("count:auto", cubic(16), tuple(cases))
    first = [measure("count:auto", None, (case,))[0] for case in cases]
    if not sweep.capped and not sweep.agrees_with(warm[0]):
        raise Failed(f"answers differ on {cases[0].name}")
    ratios, first_ratios = ([sweep.seconds / our.seconds for our in ours] for ours in (warm, first))
    yield Line(
        "`auto` count, planar, n = 480 to 500",
        "our `frontier` on the 22 × 22 grid",
        duration(sweep.seconds),
        typical(warm),
        mean_and_range(ratios),
        typical(first),
        mean_and_range(first_ratios),
        "a warm ratio is below 20×" if min(ratios) < 20 else "",
    )


def peak(solver: str, warm_up: Case, graph: Case) -> int:
    measure(solver, warm_up, (warm_up,))  # fills the cache, so the compiler's memory is left out
    (result,) = measure(solver, warm_up, (graph,))
    if not result.answer:
        raise Failed(f"{solver} found nothing on {graph.name}")
    return result.peak


def trimmed_memory() -> Iterator[Line]:
    most = max(peak("tour:trimmed", complete(16), cubic(40, seed)) for seed in SEEDS)
    work = "Memory: `trimmed`, cubic n = 40, with the tour"
    regression = "it is over 1 GB" if most > 1e9 else ""
    yield Line(work, ours_warm=f"{most / 1e6:.0f} MB", regression=regression)


def flat_memory() -> Iterator[Line]:
    small, large = (peak("count:inclusion-exclusion", cubic(26), cubic(n)) for n in (28, 44))
    yield Line(
        "Memory: `inclusion-exclusion`, cubic n = 28 and 44",
        ours_warm=f"{small / 1e6:.0f} and {large / 1e6:.0f} MB",
        regression="it grows with n" if large > 1.05 * small else "",
    )


ROWS: dict[str, Callable[[], Iterator[Line]]] = {
    "trimmed-cubic": lambda: trimmed("cubic n = 16", [cubic(16, seed) for seed in SEEDS], 2000),
    "trimmed-complete": lambda: trimmed("K₁₆", [complete(16)], 50),
    "tsplib": partial(maps, "TSPLIB up to 64 cities", 0, 64, least_mean=8, least_each=1),
    "empty-cache": cold_maps,
    "st70": partial(maps, "st70", 70, 70),
    "snarks": snarks,
    "petersens": petersens,
    "counterexamples": counterexamples,
    "tour-degree-3": partial(sparse_tour, 3),
    "tour-degree-4": partial(sparse_tour, 4),
    "inclusion-exclusion": partial(paper_count, "inclusion-exclusion", 4),
    "cover-dp": partial(paper_count, "cover-dp", 100),
    "count-cubic": sparse_count,
    "count-dense": dense_count,
    "count-planar": planar_count,
    "trimmed-memory": trimmed_memory,
    "flat-memory": flat_memory,
}


@click.command(help=__doc__, epilog=f"Rows: {', '.join(ROWS)}. The default is all of them.")
@click.argument("rows", nargs=-1, type=click.Choice(list(ROWS)), metavar="[ROW]...")
def main(rows: tuple[str, ...]) -> None:
    lines: list[Line] = []
    faults = []
    for row in rows or ROWS:
        print(row, file=sys.stderr)
        try:
            lines.extend(ROWS[row]())
        except Skipped as reason:
            print(f"Skipped {row}: {reason}", file=sys.stderr)
        except Failed as reason:
            faults.append(f"{row}: {reason}")
    for cells in (HEADINGS, ["---"] * len(HEADINGS), *(line[: len(HEADINGS)] for line in lines)):
        print(f"| {' | '.join(cells)} |")
    faults += [f"{line.work}: {line.regression}" for line in lines if line.regression]
    for fault in faults:
        click.echo(f"FAILED {fault}", err=True)
    sys.exit(1 if faults else 0)


if __name__ == "__main__":
    main()
