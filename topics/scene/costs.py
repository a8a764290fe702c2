"""Weights and their sums, as they are shown. Computed weights are rounded, and marked as such."""

from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from statistics import median_low

from ...graphs.model import Indexed, exact_text
from .text import annotated

SIGNIFICANT = 3  # digits of the median weight, where weights are rounded
TYPED_PLACES, TYPED_DIGITS = 2, 6  # weights within either limit are shown exactly


@dataclass(frozen=True)
class Costs:
    """Writes the costs of one graph. It takes them times `scale`, as `Indexed` holds them.

    >>> from .text import plain
    >>> g = Indexed.from_edges("abc", [("a", "b", 3.14159265), ("b", "c", 2)])
    >>> plain(Costs.of(g).sum(g.adj[0][1], g.adj[1][2]))
    '3.14 + 2 ≈ 5.14'
    """

    scale: int
    places: int | None = None  # after the decimal point; None if nothing is rounded

    @classmethod
    def of(cls, g: Indexed) -> "Costs":
        if g.scale <= 10**TYPED_PLACES:
            return cls(g.scale)
        sizes = [abs(cost) for row in g.adj for cost in row.values() if cost]
        if max(sizes, default=0) < 10**TYPED_DIGITS:
            return cls(g.scale)
        first_digit = (Decimal(median_low(sizes)) / g.scale).adjusted()
        return cls(g.scale, max(SIGNIFICANT - 1 - first_digit, 0))

    def shown(self, cost: int | Fraction) -> Fraction:
        exact = Fraction(cost, self.scale)
        return exact if self.places is None else round(exact, self.places)

    def __call__(self, cost: int | Fraction) -> str:
        """A rounded cost begins with ≈, and is annotated with its exact value."""
        if self.scale == 1 and isinstance(cost, int):
            return str(cost)
        exact, shown = Fraction(cost, self.scale), self.shown(cost)
        if shown == exact:
            return exact_text(exact)
        return "≈" + annotated(f"{Decimal(exact_text(shown)):.{self.places}f}", exact_text(exact))

    def bare(self, cost: int) -> str:
        """Without ≈, for where a caption or the rest of an equation says that it is rounded."""
        return self(cost).removeprefix("≈")

    def sum(self, x: int, y: int) -> str:
        is_exact = self.places is None or not any(self(c).startswith("≈") for c in (x, y))
        return f"{plus(self.bare(x), self.bare(y))} {'=' if is_exact else '≈'} {self.bare(x + y)}"

    def telling_apart(self, x: int, y: int) -> "Costs":
        """With as many more places as it takes for two different costs to look different."""
        costs = self
        while costs.places is not None and x != y and costs.shown(x) == costs.shown(y):
            costs = replace(costs, places=costs.places + 1)
        return costs

    def clearly_differ(self, x: int, y: int) -> bool:
        """Whether a reader who adds up two rounded terms for `x` can tell that it is not `y`."""
        return x != y if self.places is None else abs(x - y) * 10**self.places > 3 * self.scale

    @property
    def note(self) -> str:
        if self.places is None:
            return ""
        return f"Weights are rounded to the nearest {exact_text(Fraction(1, 10**self.places))}."


def plus(x: str, y: str) -> str:
    return f"{x} − {y.replace('-', '')}" if "-" in y else f"{x} + {y}"


def equation(name: str, value: str) -> str:
    """
    >>> equation("c", "7"), equation("c", "≈7.1")
    ('c = 7', 'c ≈ 7.1')
    """
    return f"{name} ≈ {value[1:]}" if value.startswith("≈") else f"{name} = {value}"
