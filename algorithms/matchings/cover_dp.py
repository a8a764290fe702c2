"""Section 5.2: perfect matchings as cycle covers of G′ whose labels are disjoint.

G′ contracts each pair v₂ᵢ v₂ᵢ₊₁ to a vertex i; the edge xy of G joins x // 2 and y // 2 and is
labelled {x, y}. A cycle that enters a pair through x must leave through x ⊕ 1.

t[q][X] counts the ordered covers of X by q cycles. t₂[q][X][a][b][x] counts q cycles and a path
that together cover X; the path leaves its lowest vertex a through v₂ₐ and enters b through x.
Only non-zero entries are stored, each adding itself to the entries that its formula appears in.
"""

from collections import Counter
from collections.abc import Iterator
from math import factorial
from typing import NamedTuple

from ...graphs.model import Indexed
from ..run import Run


class Cover(NamedTuple):
    """An index of t."""

    q: int
    X: int


class Partial(NamedTuple):
    """An index of t₂. The paper's b is x // 2."""

    q: int
    X: int
    a: int
    x: int


Entry = Cover | Partial
Move = tuple[Entry, tuple[int, int]]  # the entry reached, and the label of the edge taken


class Added(NamedTuple):
    """The `ways` of `source`, with the edge `label`, brought `target` to `value`."""

    source: Entry
    label: tuple[int, int]
    target: Entry
    ways: int
    value: int


def count(g: Indexed, run: Run) -> int:
    k = g.n // 2
    layers: list[Counter[Entry]] = [Counter() for _ in range(k + 1)]  # by |X|
    layers[0][Cover(0, 0)] = 1

    def push(source: Entry, ways: int, moves: Iterator[Move]) -> None:
        for target, label in moves:
            layer = layers[target.X.bit_count()]
            layer[target] += ways
            run.record(Added(source, label, target, ways, layer[target]))

    for i, layer in enumerate(layers):
        paths = [(entry, ways) for entry, ways in layer.items() if isinstance(entry, Partial)]
        for path, ways in paths:  # closing keeps X, so it comes first and completes this layer
            push(path, ways, close(g, path))
        run.finish_layer(i, len(layer), len({entry.X for entry in layer}), of=k)
        for entry, ways in layer.items():
            push(entry, ways, begin(g, entry) if isinstance(entry, Cover) else extend(g, entry))

    covers = [(entry.q, ways) for entry, ways in layers[k].items() if isinstance(entry, Cover)]
    return sum(ways // factorial(r) for r, ways in covers)


def begin(g: Indexed, cover: Cover) -> Iterator[Move]:
    """Start the next cycle at a vertex a outside X: a loop, or the first edge of a path."""
    q, X = cover
    for a in range(g.n // 2):
        if not X >> a & 1:
            for x in g.adj[2 * a]:
                b = x // 2
                if b == a:
                    yield Cover(q + 1, X | 1 << a), (2 * a, x)
                elif b > a and not X >> b & 1:
                    yield Partial(q, X | 1 << a | 1 << b, a, x), (2 * a, x)


def extend(g: Indexed, path: Partial) -> Iterator[Move]:
    """Lengthen the path to a new vertex above a."""
    q, X, a, x = path
    for y in g.adj[x ^ 1]:
        c = y // 2
        if c > a and not X >> c & 1:
            yield Partial(q, X | 1 << c, a, y), (x ^ 1, y)


def close(g: Indexed, path: Partial) -> Iterator[Move]:
    """Return to a through v₂ₐ₊₁, the half of its pair that is still free."""
    q, X, a, x = path
    if 2 * a + 1 in g.adj[x ^ 1]:
        yield Cover(q + 1, X), (x ^ 1, 2 * a + 1)


def table_size(k: int) -> int:
    """The non-zero entries of t and t₂ for the complete graph on k pairs, which has the most.

    t has t[0][∅], and 1 ≤ q ≤ |X| for each other X. t₂ has a < b in X, two choices of x, and
    1 ≤ q ≤ |X| − 2; q = 0 is possible too if a is the lowest in X. Summed over X, that is:
    """
    return 3 + (1 << k) * (k * (k - 1) * (k - 2) + 12 * k - 16) // 8
