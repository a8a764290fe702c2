"""One attempt to read one file: the user's corrections, and what was decided along the way."""

import shlex
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeVar

from .draft import Draft

T = TypeVar("T")
Layout = Literal["edges", "matrix", "neighbours", "points", "latlon"]


@dataclass(frozen=True)
class Options:
    """Corrections to the reader's guesses. None leaves the guess to the reader."""

    layout: Layout | None = None  # of a table
    biadjacency: bool | None = None  # a matrix's rows and columns are different vertices
    no_edge: str | float | None = None  # the entry or weight that stands for a missing edge
    header: bool | None = None  # a table's first row names its columns
    source: str | None = None  # a column, by heading or by number from 1
    target: str | None = None
    weight: str | None = None  # a column, an attribute of the edges, or "none"
    decimal: Literal[".", ","] | None = None
    merge_names: bool | None = None  # "Oslo" and "oslo" are one vertex, as are "1" and "1.0"
    encoding: str | None = None
    sheet: str | None = None
    graph: int | None = None  # which graph of many, from 1


class Choice(NamedTuple):
    """A decision that `Options` can overrule: the value taken, and the values that make sense."""

    taken: object
    values: Sequence[object]


class Doubt(NamedTuple):
    """A second honest reading of the input, and the corrections that give it."""

    text: str
    corrections: dict[str, object]

    def note(self) -> str:
        """
        >>> Doubt("The rows could be points", {"layout": "points", "header": False}).note()
        'The rows could be points (--layout points --no-header).'
        """
        return f"{self.text} ({' '.join(map(flag, self.corrections, self.corrections.values()))})."


def flag(option: str, value: object) -> str:
    name = option.replace("_", "-")
    if value is False:
        return "--adjacency" if option == "biadjacency" else f"--no-{name}"
    return f"--{name}" if value is True else f"--{name} {shlex.quote(str(value)[:100])}"


class Drafts(NamedTuple):
    """The graphs of a file. Each is built when asked for, as there may be a million."""

    total: int
    build: Callable[[int], Draft]

    @classmethod
    def one(cls, draft: Draft) -> "Drafts":
        return cls(1, lambda _: draft)


@dataclass
class Source:
    name: str
    options: Options
    format: str = ""
    line: int = 0  # the line being read, for an error to name
    unit: str = "Line"  # or "Row", of data in brackets
    is_json: bool = False
    is_guessed: bool = False  # the input has no grammar of its own
    typed: str | None = None  # the text, if it has no grammar that says where a name ends
    notes: list[str] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    choices: dict[str, Choice] = field(default_factory=dict)
    consulted: set[str] = field(default_factory=set)  # the options that bear on this file

    def choose(self, option: str, guess: T, values: Sequence[T]) -> T:
        """The user's value for `option` if there is one, else `guess`; `values` go on offer."""
        given: T | None = getattr(self.options, option)
        return self.offer(option, guess if given is None else given, values)

    def offer(self, option: str, taken: T, values: Sequence[T]) -> T:
        self.consulted.add(option)
        offered = tuple(dict.fromkeys(values if taken is None else [*values, taken]))
        if len(offered) > 1:
            self.choices[option] = Choice(taken, offered)
        return taken

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def doubt(self, text: str, **corrections: object) -> None:
        """Name another reading, unless the user has settled the first of its corrections."""
        doubt = Doubt(text, corrections)
        if getattr(self.options, next(iter(corrections))) is None and doubt not in self.doubts:
            self.doubts.append(doubt)

    def follow(self, numbered: Iterable[tuple[int, T]]) -> Iterator[T]:
        """Go through numbered lines, so that an error on the way names its line."""
        for self.line, item in numbered:
            yield item
        self.line = 0
