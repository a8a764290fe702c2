"""The base c in a·cⁿ, by least squares on the logarithms. It describes the sizes that were run.

Runs that finish within a budget are the small ones. Fitting only those would bias c
downwards, so a curve is fitted only below the first size at which any of its runs was cut off.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import zip_longest
from statistics import linear_regression
from typing import Literal, NamedTuple

from .sweep import IMPOSSIBLE, METHODS, Baseline, Row

Quantity = Literal["sets", "states"]

LEAST_SIZES = 3  # a line passes through any two points
MOST_REASONS = 4


class Fit(NamedTuple):
    log_a: float
    c: float
    sizes: list[int]
    spread: tuple[float, float] | None  # the least and the greatest c of a single seed
    baseline: float  # the same fit of the baseline, which a polynomial factor raises too

    def at(self, n: int) -> float:
        return math.exp(min(self.log_a + n * math.log(self.c), 700))


@dataclass(frozen=True)
class Curve:
    """The rows of one method, family and degree."""

    method: str
    family: str
    d: float
    rows: list[Row]
    fit: Fit | None
    left_out: str  # what the fit does not use, and why


def amount(row: Row, quantity: Quantity) -> int:
    return row.sets if quantity == "sets" else row.states


def baseline(method: str, quantity: Quantity) -> Baseline:
    return METHODS[method].sets if quantity == "sets" else METHODS[method].states


def exponential(points: list[tuple[int, int]]) -> tuple[float, float]:
    """log a, and c. An empty table counts as 1, since 0 has no logarithm.

    >>> round(exponential([(n, 5 * 3**n) for n in (2, 4, 7)])[1], 9)
    3.0
    """
    line = linear_regression([n for n, _ in points], [math.log(y or 1) for _, y in points])
    return line.intercept, math.exp(line.slope)


def curves(rows: Iterable[Row], quantity: Quantity) -> list[Curve]:
    groups = defaultdict(list)
    for row in sorted(rows):
        groups[row.case.method, row.case.family, row.case.d].append(row)
    found = []
    for key, group in sorted(groups.items()):
        if ran := [row for row in group if row.status != IMPOSSIBLE]:
            end, why = first_biased(group)
            fair = [row for row in ran if row.case.n < end]
            left_out = f"n ≥ {end}, where {why}" if why else ""
            found.append(Curve(*key, ran, fitted(fair, quantity), left_out))
    return found


def first_biased(rows: list[Row]) -> tuple[float, str]:
    """The least size at which runs may be missing for being large, and the reason."""
    seeds = defaultdict(set)
    for row in rows:
        seeds[row.case.n].add(row.case.seed)
    sizes = sorted(seeds)
    ends = [(math.inf, "")]
    if cut := [row.case.n for row in rows if row.cut_off]:
        end = min(cut)
        later = sum(row.case.n >= end for row in rows if row.status != IMPOSSIBLE)
        ends.append((end, f"{len(cut)} of {later} runs hit the budget"))
    # An interrupted sweep lacks its slowest runs. If two sizes in a row have the same smaller
    # set of seeds, the user asked for fewer seeds there, and nothing is missing.
    for before, n, after in zip_longest(sizes[:-1], sizes[1:], sizes[2:]):
        if seeds[n] < seeds[before] and seeds[n] != seeds.get(after):
            ends.append((n, "some seeds are missing"))
    return min(ends)


def fitted(rows: list[Row], quantity: Quantity) -> Fit | None:
    sizes = sorted({row.case.n for row in rows})
    if len(sizes) < LEAST_SIZES:
        return None
    by_seed = defaultdict(list)
    for row in rows:
        by_seed[row.case.seed].append((row.case.n, amount(row, quantity)))
    log_a, c = exponential([point for points in by_seed.values() for point in points])
    each = [exponential(points)[1] for points in by_seed.values() if len(points) == len(sizes)]
    size = baseline(rows[0].case.method, quantity).size
    _, trivial = exponential([(row.case.n, size(row.case.n)) for row in rows])
    spread = (min(each), max(each)) if len(each) > 1 else None
    return Fit(log_a, c, sizes, spread, trivial)


def impossible(rows: Iterable[Row]) -> list[str]:
    """A sentence for each reason why combinations do not exist."""
    reasons = Counter(row.note for row in sorted(r for r in rows if r.status == IMPOSSIBLE))
    told = [f"{runs:,} not run: {why}" for why, runs in reasons.most_common(MOST_REASONS)]
    if rest := sum(runs for _, runs in reasons.most_common()[MOST_REASONS:]):
        told.append(f"{rest:,} more not run: the CSV file gives the reason for each.")
    return told
