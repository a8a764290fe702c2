"""What the user has set. A link can hold anything, so each value is checked where it is read."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar

T = TypeVar("T")
N = TypeVar("N", int, float)


class Settings:
    """A value that is missing, or makes no sense, reads as its default."""

    def __init__(self, values: Mapping[str, Any] | None = None) -> None:
        self.values = values or {}

    def get(self, key: str, default: T, valid: Callable[[Any], bool]) -> T:
        value = self.values.get(key, default)
        return value if valid(value) else default

    def number(self, key: str, low: N, high: N, default: N) -> N:
        kind = type(default)
        return kind(self.get(key, default, lambda v: type(v) in (int, kind) and low <= v <= high))

    def one_of(self, key: str, options: Sequence[T], default: T) -> T:
        return options[options.index(self.get(key, default, lambda v: v in options))]
