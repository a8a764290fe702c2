"""Match the lowest free vertex in every way, by brute force. The states are partial matchings."""

from ...graphs.model import Indexed
from ..bitsets import lowest
from ..run import Run


def count(g: Indexed, run: Run) -> int:
    k = g.n // 2
    partial = [0] * (k + 1)
    sets: list[set[int]] = [set() for _ in partial]
    stack = [0]  # each entry is the set of vertices matched so far
    while stack:
        X = stack.pop()
        run.step()
        size = X.bit_count() // 2
        partial[size] += 1
        sets[size].add(X)
        if size < k:
            u = lowest(~X)
            stack += [X | 1 << u | 1 << v for v in g.adj[u] if not X >> v & 1]
    for size in range(k + 1):
        run.finish_layer(size, partial[size], len(sets[size]), of=k)
    return partial[k]
