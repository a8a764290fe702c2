"""From a graph to the salesman's player: the runs, and a scene for each."""

from collections.abc import Hashable
from functools import partial

from ...algorithms import forecast
from ...algorithms.compiled import installed
from ...algorithms.tsp import Ends, TourResult, end_indices, run_tsp
from ...graphs.frozen import FrozenGraph
from ...graphs.model import average_degree, exact_text
from ..base.menus import Menu, Selection, two_vertices
from ..base.runs import Outcome, Runner
from ..base.settings import Settings
from ..scene.frames import Scene
from ..scene.result import SIDE_SECONDS, progress_label
from ..scene.tracing import TRACE_STEPS, trace
from .few_sets import few_sets
from .held_karp import TourScene
from .summary import summary
from .thinning import Thinned, restricted, thinned_out, thinning_awaited, thinning_scene
from .traceback import naming, retraced

KINDS = "tour", "path"
DENSE = 4.5  # an average degree above which thinning is worth showing


def chosen_ends(graph: FrozenGraph, settings: Settings) -> Ends | None:
    """None for a tour."""
    if settings.one_of("graph.find", KINDS, "tour") == "tour":
        return None
    names = graph.g.names
    a = settings.one_of("graph.from", names, names[0])
    others = [name for name in names if name != a]
    return a, settings.one_of("graph.to", others, others[-1])


def menu(graph: FrozenGraph, settings: Settings) -> Menu:
    kind = settings.one_of("graph.find", KINDS, "tour")
    selections = [Selection("Find", "graph.find", list(KINDS), kind, switch=True)]
    if ends := chosen_ends(graph, settings):
        a, b = map(str, ends)
        selections += two_vertices(graph, ("From", "graph.from", a), ("To", "graph.to", b))
    return Menu("Tour or path", selections)


def scenes(graph: FrozenGraph, settings: Settings, runner: Runner) -> list[Scene]:
    ends = chosen_ends(graph, settings)
    bounds = installed("numpy")  # a browser's Python has none
    work = partial(run_tsp, graph.g, ends, "auto")
    short = runner.at_most(seconds=SIDE_SECONDS)
    quickest = runner.run(("auto tour", graph.run_key, ends), "Finding the answer", work, short)
    best = quickest.value
    # A dense map opens on its thinning, so those runs are asked for before the paper's.
    dense = average_degree(graph.G) > DENSE
    thinned, tour = (
        thinning_parts(graph, ends, quickest, runner) if bounds and dense else ([], None)
    )
    paper = held_karp(graph, ends, best, runner, "the paper's DP")
    if bounds and not dense and not paper.pending and (paper.problem or paper.states > TRACE_STEPS):
        thinned, tour = thinning_parts(graph, ends, quickest, runner)
    paper, quickest = naming(tour, paper), naming(tour, quickest)
    whole = stepped(graph, ends, paper, quickest.value, runner, "held-karp")
    whole.title = "Held–Karp on the whole graph" if thinned else "Held–Karp over reachable states"
    why = few_sets(graph, end_indices(graph.g, ends)[0], paper.value)
    return [whole, *thinned, *why, summary(graph, paper, quickest, closed=ends is None)]


def held_karp(
    graph: FrozenGraph, ends: Ends | None, best: TourResult | None, runner: Runner, name: str
) -> Outcome[TourResult]:
    known = ""
    if best:
        known = "“none”" if best.exact_cost is None else exact_text(best.exact_cost)
    start, _ = end_indices(graph.g, ends)
    runner = runner.unless(forecast.outgrows(forecast.paths(graph.g, start), runner.budget))
    work = partial(run_tsp, graph.g, ends, "trimmed")
    outcome = runner.run(("trimmed", graph.run_key, ends), progress_label(known, name), work)
    if not outcome.value or not outcome.value.tour:
        return outcome

    def traced_back() -> list[Hashable] | None:
        return retraced(graph.g, trace(work, outcome, graph.g.n))

    return naming(runner.keep(("tour", graph.run_key), traced_back), outcome)


def stepped(
    graph: FrozenGraph,
    ends: Ends | None,
    outcome: Outcome[TourResult],
    best: TourResult | None,
    runner: Runner,
    key: str,
) -> Scene:
    """The caller gives it a title."""

    def build() -> Scene:
        events = trace(partial(run_tsp, graph.g, ends, "trimmed"), outcome, graph.g.n)
        return TourScene(graph, *end_indices(graph.g, ends), "").build(outcome, events, best)

    scene = runner.keep((key, *(outcome.value.tour or ())), build) if outcome.value else build()
    scene.key = key
    return scene


def thinning_parts(
    graph: FrozenGraph, ends: Ends | None, quickest: Outcome[TourResult], runner: Runner
) -> tuple[list[Scene], list[Hashable] | None]:
    """The thinning, the paper's DP on what it leaves, and its tour; nothing if few edges go."""
    best = quickest.value
    thinning: Outcome[Thinned | None] = Outcome(None, pending=quickest.pending)
    if best and best.tour:
        work, short = partial(thinned_out, graph, ends), runner.at_most(seconds=SIDE_SECONDS)
        thinning = runner.run(("thin", graph.run_key, ends), "Thinning", work, short)
    if thinning.pending and "weights" in graph.saved:  # equal weights rule out next to nothing
        return [thinning_awaited(graph, closed=ends is None)], None
    if not best or not thinning.value:
        return [], None
    sparse = restricted(graph, thinning.value.steppable)
    again = held_karp(sparse, ends, best, runner, "the paper's DP on the thinned graph")
    table = stepped(sparse, ends, again, best, runner, "thinned")
    table.title = f"Held–Karp at degree {float(average_degree(sparse.G)):.1f}"
    stages = thinning_scene(graph, thinning.value, again.value or best, closed=ends is None)
    return [stages, table], again.value.tour if again.value else None
