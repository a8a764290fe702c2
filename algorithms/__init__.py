"""The mathematics of Below 2ⁿ. The names in `__all__` are the public interface."""

from ..graphs.errors import InputError, LimitError
from ..graphs.formats import read_graph
from .experiments.homework import check
from .matchings import count_perfect_matchings
from .run import Budget, BudgetExceeded
from .structure.deg2 import deg2sets
from .tsp import solve_tsp

__all__ = [
    "Budget",
    "BudgetExceeded",
    "InputError",
    "LimitError",
    "check",
    "count_perfect_matchings",
    "deg2sets",
    "read_graph",
    "solve_tsp",
]
