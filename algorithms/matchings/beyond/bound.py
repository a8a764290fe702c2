"""How large a count can be."""

from math import ceil, lgamma, log

from ....graphs.model import Indexed


def count_bits(g: Indexed) -> int:
    """The count is below 2 to this power.

    It is at most ∏ (deg(v)!)^(1 / 2 deg(v)): Brègman's bound, which Kahn and Lovász extended to
    all graphs. The bit added is far more than rounding can lose.
    """
    logarithm = sum(lgamma(len(row) + 1) / (2 * len(row)) for row in g.adj if row)
    return ceil(logarithm / log(2)) + 1
