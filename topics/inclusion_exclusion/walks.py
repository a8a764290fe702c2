"""Nice closed walks of G″, and lists of them, found one by one so that they can be drawn."""

from collections.abc import Iterable, Iterator

from ...algorithms.matchings.inclusion_exclusion import Arc
from ..matchings.drawing import mates
from ..scene.words import Words

Walk = tuple[Arc, ...]


def one_of_each_length(arcs: list[Arc], a: int, longest: int) -> dict[int, Walk]:
    """For each length that has one, a walk that is nice for the vertex a."""
    allowed = [arc for arc in arcs if arc.head >= a]
    found: dict[int, Walk] = {}
    ending: dict[int, Walk] = {a: ()}
    for length in range(1, longest + 1):
        ending = {arc.head: (*ending[arc.tail], arc) for arc in allowed if arc.tail in ending}
        if a in ending:
            found[length] = ending.pop(a)
    return found


def all_of_length(arcs: list[Arc], a: int, length: int, so_far: Walk = ()) -> Iterator[Walk]:
    """Every walk of this length that is nice for the vertex a."""
    here, last = so_far[-1].head if so_far else a, len(so_far) + 1 == length
    for arc in arcs:
        if arc.tail == here and last and arc.head == a:
            yield (*so_far, arc)
        elif arc.tail == here and not last and arc.head > a:
            yield from all_of_length(arcs, a, length, (*so_far, arc))


def walks_of(matching: list[tuple[int, int]]) -> list[Walk]:
    """The cycles of a perfect matching, each in the direction that is counted."""
    mate, used, walks = mates(matching), set(), []
    for tail in range(0, len(mate), 2):
        walk = []
        while tail // 2 not in used:
            used.add(tail // 2)
            walk.append(Arc(tail, mate[tail ^ 1], tail // 2))
            tail = walk[-1].head
        if walk:
            walks.append(tuple(walk))
    return walks


def reverse(walk: Walk) -> Walk:
    """The same black edges the other way round, each after the red edge at its other end."""
    return tuple(Arc(arc.head ^ 1, arc.tail ^ 1, arc.head // 2) for arc in reversed(walk))


def arcs_of(walks: Iterable[Walk]) -> list[Arc]:
    return [arc for walk in walks for arc in walk]


def labels_of(walks: Iterable[Walk]) -> int:
    """As a set of bits."""
    return sum({1 << arc.label for arc in arcs_of(walks)})


def lists_by_length(walks: list[Walk], total: int) -> list[list[list[Walk]]]:
    """For each length up to `total`, a few lists of these walks, the most varied first."""
    lists: list[list[list[Walk]]] = [[[]]]
    for length in range(1, total + 1):
        longer = [
            [*start, walk]
            for walk in walks
            if len(walk) <= length
            for start in lists[length - len(walk)]
        ]
        longer.sort(key=lambda found: (-len(set(arcs_of(found))), len(found)))
        by_labels: dict[int, list[Walk]] = {}
        for found in longer:
            by_labels.setdefault(labels_of(found), found)
        lists.append(list(by_labels.values())[:4])
    return lists


def missing_a_label(arcs: list[Arc], k: int) -> list[Walk]:
    """Nice walks with k arcs in all that leave a label out; none if the search finds none."""
    walks: list[Walk] = []
    for a in range(0, 2 * k, 2):
        if len(walks) < 12:
            walks += one_of_each_length(arcs, a, k).values()
    complete = (1 << k) - 1
    return next(
        (found for found in lists_by_length(walks, k)[k] if labels_of(found) != complete), []
    )


def with_a_repeat(walks: list[Walk], k: int) -> list[Walk]:
    """A list of these walks with k arcs in all, in which one stands twice; or none."""
    rests = lists_by_length(walks, k)
    for walk in sorted(walks, key=len):
        if 2 * len(walk) <= k and (rest := rests[k - 2 * len(walk)]):
            return [walk, walk, *rest[0]]
    return []


def spelled(words: Words, *walks: Walk) -> str:
    """Such as "0→3→0 and 4→4"."""
    *others, last = (words.path([walk[0].tail, *(arc.head for arc in walk)]) for walk in walks)
    if len(others) > 3:
        return f"{others[0]} and {len(others)} more"
    return f"{', '.join(others)} and {last}" if others else last
