"""The entries t[X] in the player's table."""

from ...algorithms.bitsets import bitset
from ...algorithms.matchings.bipartite_dp import Matched
from ..scene.table import Cell, Table
from ..scene.text import sub
from ..scene.words import Words


def first_of_A(count: int) -> str:
    """
    >>> [first_of_A(count) for count in range(4)]
    ['none', 'a₁', 'a₁, a₂', 'a₁ … a₃']
    """
    return ["none", "a₁", "a₁, a₂"][count] if count < 3 else f"a₁ … a{sub(count)}"


class MatchingTable(Table):
    def __init__(self, words: Words, B: list[int]) -> None:
        self.words, self.B = words, B
        super().__init__(
            "t[X], where it is not zero: the ways to match the first |X| vertices of A to X.",
            ["|X|", "X ⊆ B", "matched to"],
            ["t[X]"],
            "With i = |X|, t[X] is the sum of t[X ∖ {v}] over the neighbours v of aᵢ in X. A set "
            "that has no row counts 0.",
        )

    def stored(self, X: int, ways: int) -> Cell:
        self.add(
            X, X.bit_count(), [self.words.whole_set(X, self.B, "B"), first_of_A(X.bit_count())]
        )
        return self.write(X, 0, ways)

    def matched(self, event: Matched) -> list[Cell]:
        return [self.read(event.X), self.stored(event.X | 1 << event.v, event.value)]

    def answer(self) -> list[Cell]:
        """t[B], if the run has stored it."""
        return [self.read(bitset(self.B))] if bitset(self.B) in self.numbers else []
