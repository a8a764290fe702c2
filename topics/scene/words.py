"""Vertices, sets and paths by their real names, kept short enough for one sentence."""

from collections.abc import Iterable, Sequence

from ...algorithms.bitsets import members
from .text import isolated

ROOM = 36  # characters for one set or path


class Words:
    def __init__(self, names: Iterable[object]) -> None:
        self.names = [isolated(name) for name in names]
        self.sets: dict[int, str] = {}  # a run names each of its sets in many steps

    def __getitem__(self, v: int) -> str:
        return self.names[v]

    def edge(self, u: int, v: int) -> str:
        return f"{self[u]}–{self[v]}"

    def listed(self, vertices: Sequence[int], between: str = ",") -> str:
        text = between.join([self.names[v] for v in vertices])
        if len(text) <= ROOM or len(vertices) <= 3:
            return text
        return (
            f"{self[vertices[0]]}{between}…{len(vertices) - 2} more…{between}{self[vertices[-1]]}"
        )

    def set(self, X: int | Sequence[int]) -> str:
        if not isinstance(X, int):
            return "{" + self.listed(X) + "}" if X else "∅"
        if X not in self.sets:
            self.sets[X] = self.set(members(X))
        return self.sets[X]

    def whole_set(self, X: int, universe: Sequence[int], name: str) -> str:
        """Never cut short: a long set is given by what it lacks of the universe with this `name`.

        >>> Words(range(20)).whole_set(0xFFFFC, range(20), "V")
        'V ∖ {0,1}'
        """
        inside = ",".join(self[v] for v in universe if X >> v & 1)
        outside = ",".join(self[v] for v in universe if not X >> v & 1)
        if len(inside) <= max(ROOM, len(outside) + len(name) + 3):
            return f"{{{inside}}}" if X else "∅"
        return f"{name} ∖ {{{outside}}}" if outside else name

    def growth(self, X: int, grown: int) -> tuple[str, str]:
        """A set before and after a step; where that is too long to list, in terms of X."""
        if X.bit_count() < 2 or sum([len(self.names[v]) + 1 for v in members(grown)]) <= ROOM:
            return self.set(X), self.set(grown)
        return "X", f"X ∪ {self.set(grown ^ X)}" if grown != X else "X"

    def path(self, order: Sequence[int]) -> str:
        return self.listed(order, "→")

    def either(self, vertices: Sequence[int]) -> str:
        return self.listed(vertices, " or ")


def abbreviations(names: Sequence[str], letters: int) -> list[str] | None:
    """The shortest distinct beginnings, of at least so many letters; None if they would be long.

    >>> abbreviations(["Library", "Gym", "Lido"], 1), abbreviations(["Stop 1", "Stop 2"], 1)
    (['Lib', 'Gym', 'Lid'], None)
    """
    for length in range(letters, 5):
        short = [name[:length].strip() for name in names]
        if len(set(short)) == len(names):
            return short
    return None
