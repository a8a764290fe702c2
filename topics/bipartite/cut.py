"""The subset map of section 6, parted into early and late sets."""

from collections.abc import Sequence
from fractions import Fraction

from ...algorithms.matchings.bipartite_dp import Matched, Plan
from ...algorithms.run import Layer
from ...algorithms.structure import entropy
from ..scene.subset_map import Cut, SubsetMap
from ..scene.text import total


def plain_map(plan: Plan) -> SubsetMap:
    """B₀ comes last, so that the sets which avoid it are the lowest of each column."""
    return SubsetMap([b for b in plan.B if b not in plan.B0] + plan.B0, "subsets of B")


def map_with_cut(plan: Plan, alpha: Fraction) -> SubsetMap:
    bound = entropy.bounds(len(plan.A), len(plan.B0), alpha)
    early, late = f"early ≤ {total(bound.early_sets)}", f"late ≤ {total(bound.late_sets)}"
    subsets = plain_map(plan)
    subsets.cut = Cut(bound.cut, [float(sets) for sets in bound.layers], early, late)
    return subsets


def light_all(subsets: SubsetMap, events: Sequence[object], layers: Sequence[Layer]) -> SubsetMap:
    """With all that a run reached: set by set if it was traced, and otherwise layer by layer."""
    if not events:
        for layer in layers:
            subsets.light_layer(0, layer)
        return subsets
    for X in sorted({0, *(e.X | 1 << e.v for e in events if isinstance(e, Matched))}):
        subsets.light(0, X, X)
    return subsets
