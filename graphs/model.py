"""The two forms of a graph: networkx's, and the numbered one with exact weights for algorithms."""

import math
from collections.abc import Hashable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Real
from typing import TYPE_CHECKING, Any, TypeAlias

import networkx as nx

from .errors import InputError

# An edge may have a "weight", a vertex a "pos" (x to the right, y up), the graph a "name".
if TYPE_CHECKING:
    Graph: TypeAlias = nx.Graph[Any]
else:
    Graph = nx.Graph

MAX_VERTICES = 500  # of a graph that is read, drawn or generated

# By the package that a value comes from, or else by its type.
CONVERTERS = {
    "numpy": "nx.from_numpy_array",
    "pandas": "nx.from_pandas_adjacency or nx.from_pandas_edgelist",
    "scipy": "nx.from_scipy_sparse_array",
    **dict.fromkeys(["list", "dict"], "nx.Graph"),
    **dict.fromkeys(["str", "pathlib"], "read_graph"),
}


def require_graph(G: object) -> None:
    if not isinstance(G, nx.Graph):
        kind = type(G)
        converter = CONVERTERS.get(kind.__module__.split(".")[0]) or CONVERTERS.get(kind.__name__)
        advice = f" Make one with {converter}." if converter else ""
        raise InputError(f"Expected a networkx graph, not {kind.__name__}.{advice}")


def average_degree(G: Graph) -> Fraction:
    return Fraction(2 * G.number_of_edges(), len(G) or 1)


def exact(weight: object) -> int | Fraction:
    """A weight as the number that was typed, not as its nearest binary float.

    >>> exact(0.1) + exact(0.2) == exact(0.3)
    True
    """
    if isinstance(weight, int):
        return int(weight)
    if isinstance(weight, Fraction):
        return weight
    if isinstance(weight, Real | Decimal):
        with suppress(TypeError, ValueError):  # for ∞, NaN, and numpy's durations
            return int(weight) if isinstance(weight, Integral) else Fraction(str(weight))
    raise InputError(f"A weight must be a finite number, not {weight!r}.")


def exact_text(number: int | Fraction) -> str:
    """Every digit of a number: as a decimal where that ends, as a fraction where not.

    >>> exact_text(Fraction(-8, 5)), exact_text(Fraction(1, 3)), exact_text(7)
    ('-1.6', '1/3', '7')
    """
    numerator, denominator = number.as_integer_ratio()
    for places in range(denominator.bit_length()):
        if 10**places % denominator == 0:
            return f"{Decimal(f'{numerator * 10**places // denominator}e-{places}'):f}"
    return str(number)


@dataclass(frozen=True)
class Indexed:
    """A simple graph on the vertices 0 … n−1, with whole-number weights.

    `adj[u][v]` is the weight of uv times `scale`, so that no sum is ever rounded.
    Each vertex lists its neighbours in increasing order.
    """

    names: tuple[Hashable, ...]
    adj: tuple[dict[int, int], ...]
    scale: int = 1

    @classmethod
    def of(cls, G: Graph, *, weighted: bool = True) -> "Indexed":
        """Number G in its vertex order. Loops go, and of parallel edges the lightest stays."""
        require_graph(G)
        listed: Iterable[tuple[Any, Any, Any]] = G.edges(data="weight", default=None)
        return cls.from_edges(G, ((x, y, w if weighted else None) for x, y, w in listed))

    @classmethod
    def from_edges(
        cls, names: Iterable[Hashable], listed: Iterable[tuple[Hashable, Hashable, object]]
    ) -> "Indexed":
        """Each edge comes with its weight, or with None for 1."""
        index = {name: v for v, name in enumerate(names)}
        edges = [(index[x], index[y], 1 if w is None else exact(w)) for x, y, w in listed if x != y]
        scale = math.lcm(*{w.denominator for _, _, w in edges})
        adj: list[dict[int, int]] = [{} for _ in index]
        for u, v, w in edges:
            c = int(w * scale)
            if adj[u].get(v, c) >= c:
                adj[u][v] = adj[v][u] = c
        return cls(tuple(index), tuple(dict(sorted(row.items())) for row in adj), scale)

    @property
    def n(self) -> int:
        return len(self.names)

    @property
    def m(self) -> int:
        return sum(map(len, self.adj)) // 2

    def edges(self) -> Iterator[tuple[int, int]]:
        return ((u, v) for u, row in enumerate(self.adj) for v in row if u < v)

    def index(self, name: Hashable) -> int:
        if name not in self.names:
            raise InputError(f"The graph has no vertex named {name!r}.")
        return self.names.index(name)
