"""The compiled twin of `frontier.fill`. A vertex holds a bit only while it is on the boundary."""

from collections.abc import Iterator

from ....graphs.model import Indexed
from ...compiled import OutOfRange
from ...run import Run
from .merging import KEY_BITS, Move, Step, advance, first_table
from .merging import warm_up as warm_up


def fill(g: Indexed, run: Run) -> int:
    all_steps = list(steps(g))
    t = first_table()
    run.finish_layer(0, 1, 1, of=g.n)
    for size, step in enumerate(all_steps, start=1):
        t = advance(t, step, run)
        run.finish_layer(size, len(t.keys), len(t.keys), of=g.n)
    return t.count(0) if len(t.keys) else 0


def steps(g: Indexed) -> Iterator[Step]:
    free = [1 << i for i in reversed(range(KEY_BITS))]
    bit: dict[int, int] = {}
    for v in range(g.n):
        later = [u for u in g.adj[v] if u > v]
        for u in (v, *later):
            if u not in bit:
                if not free:
                    raise OutOfRange
                bit[u] = free.pop()
        matched = Move(care=bit[v], want=bit[v], delta=-bit[v])
        yield Step.of([matched, *(Move(bit[v] | bit[u], 0, bit[u]) for u in later)])
        free.append(bit.pop(v))
