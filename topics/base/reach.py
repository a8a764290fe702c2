"""The sets that paths reach in a graph, and how an edit changed them."""

from collections import Counter
from dataclasses import dataclass, field, replace

from ...algorithms.bitsets import bitset, members
from ...algorithms.run import Budget, BudgetExceeded, Run
from ...algorithms.tsp import trimmed
from ...algorithms.tsp.tour import closing_costs
from ...graphs.model import Indexed
from ..scene.subset_map import MAX_CELLS

QUICK_STEPS = 150_000  # enough for every graph of 13 vertices


def quick_run() -> Run:
    """For work that follows every edit. It counts steps, so it ends alike on every machine."""
    return Run(Budget(seconds=None), steps=QUICK_STEPS)


@dataclass(frozen=True)
class Change:
    """What an edit did. The sets themselves are known only where a subset map has cells."""

    by_size: dict[int, int]  # how many more sets there are; negative for fewer
    gained: frozenset[int] = frozenset()
    lost: frozenset[int] = frozenset()  # but for those with a vertex that is gone
    gains: int = 0
    losses: int = 0


@dataclass(frozen=True)
class Reach:
    g: Indexed
    start: int
    complete: bool  # if not, the work ran out, and `by_size` has the first sizes only
    by_size: Counter[int] = field(default_factory=Counter)
    sets: frozenset[int] | None = None  # kept where a subset map has a cell for each
    tour_cost: int | None = None
    change: Change | None = None


def explore(g: Indexed, start: int, run: Run) -> Reach:
    """Fill section 4's table, as far as the run allows."""
    if not g.n:
        return Reach(g, start, complete=True, sets=frozenset())
    try:
        t = trimmed.table(g, start, run)
    except BudgetExceeded:
        t = None
    by_size = Counter({layer.size: layer.sets for layer in run.layers})
    if t is None:
        return Reach(g, start, complete=False, by_size=by_size)
    closing, V = closing_costs(g, start, None), (1 << g.n) - 1
    tours = [cost + closing[v] for v, cost in t.get(V, {}).items() if v in closing]
    sets = frozenset(t) if 2 ** (g.n - 1) <= MAX_CELLS else None
    return Reach(g, start, True, by_size, sets, min(tours, default=None))


def compared(before: Reach, after: Reach) -> Reach:
    """`after`, with what it has gained and lost. A vertex is known by its name."""
    if not (before.complete and after.complete):
        return after
    sizes = before.by_size.keys() | after.by_size.keys()
    more = {size: after.by_size[size] - before.by_size[size] for size in sorted(sizes)}
    if before.sets is None or after.sets is None:
        gains = sum(count for count in more.values() if count > 0)
        losses = sum(-count for count in more.values() if count < 0)
        return replace(after, change=Change(more, gains=gains, losses=losses))
    index = {name: v for v, name in enumerate(after.g.names)}
    named = ([before.g.names[v] for v in members(X)] for X in before.sets)
    old = frozenset(bitset(index[name] for name in X) for X in named if index.keys() >= set(X))
    gained, kept = after.sets - old, after.sets & old
    change = Change(more, gained, old - kept, len(gained), len(before.sets) - len(kept))
    return replace(after, change=change)
