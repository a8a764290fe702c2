"""Cycle covers of section 5.2's G′, one by one, for looking at. An edge is given by its label."""

from collections import Counter
from collections.abc import Iterator

from ...graphs.model import Indexed
from ..run import Run

Label = tuple[int, int]


def cycle_covers(g: Indexed, run: Run, *, disjoint: bool) -> Iterator[list[Label]]:
    """Every cycle cover of G′, or only those whose labels are disjoint: the perfect matchings."""
    k = g.n // 2
    at: list[list[Label]] = [[] for _ in range(k)]  # each edge, at its lower end
    for x, y in g.edges():
        at[x // 2].append((x, y))
    stack: list[list[Label]] = [[]]
    while stack:
        run.step()
        cover = stack.pop()
        used = {x for label in cover for x in label}
        degree = Counter(x // 2 for label in cover for x in label)
        a = next((a for a in range(k) if degree[a] < 2), None)
        if a is None:
            yield cover
            continue
        for x, y in reversed(at[a]):
            fits = degree[y // 2] < (1 if y // 2 == a else 2)  # a loop takes both of a's places
            in_order = not cover or cover[-1] < (x, y)  # so that each cover is made once
            if fits and in_order and not (disjoint and used & {x, y}):
                stack.append([*cover, (x, y)])


def clashes(cover: list[Label]) -> list[int]:
    """The vertices of G that lie in two of the cover's labels."""
    return [x for x, uses in Counter(x for label in cover for x in label).items() if uses > 1]
