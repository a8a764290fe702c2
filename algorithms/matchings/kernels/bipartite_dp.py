"""The compiled twin of `bipartite_dp`. Bit i of a key stands for the i-th vertex of B."""

from ....graphs.model import Indexed
from ...compiled import OutOfRange
from ...run import Run
from ..bipartite_dp import prepare
from .merging import KEY_BITS, Move, Step, advance, first_table
from .merging import warm_up as warm_up


def count(g: Indexed, run: Run) -> int:
    plan = prepare(g, run)
    return fill(g, plan.A, plan.B, run) if plan else 0


def fill(g: Indexed, A: list[int], B: list[int], run: Run) -> int:
    if len(B) > KEY_BITS:
        raise OutOfRange
    t = first_table()
    run.finish_layer(0, 1, 1, of=len(A))
    for size, a in enumerate(A, start=1):
        bits = [1 << i for i, v in enumerate(B) if v in g.adj[a]]
        t = advance(t, Step.of(Move(care=bit, want=0, delta=bit) for bit in bits), run)
        run.finish_layer(size, len(t.keys), len(t.keys), of=len(A))
    return sum(map(t.count, range(len(t.keys))))
