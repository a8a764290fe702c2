"""Ryser's formula for a bipartite graph with k vertices a side: a signed sum over all 2^k sets."""

from math import comb, prod

from ...graphs.model import Indexed
from ..bitsets import bitset, subsets
from ..run import Run
from .sides import sides


def count(g: Indexed, run: Run) -> int:
    A, B = sides(g)
    if len(A) != len(B):
        return 0
    k = len(A)
    run.need(states=2**k)
    rows = [bitset(g.adj[a]) for a in A]
    total = 0
    for size in range(k + 1):
        for X in subsets(B, size):
            total += (-1) ** (k - size) * prod((row & X).bit_count() for row in rows)
            run.step()
        run.finish_layer(size, comb(k, size), comb(k, size), of=k)
    return int(total)
