"""Forms, as data. The app draws them with Streamlit's widgets, and the site with web/site/form.js.

Using a control sends its `key` and a value to whoever shows the form. Most keys name a setting.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ...graphs.frozen import FrozenGraph


@dataclass
class Text:
    """Shown as typed, except that the tone "html" is for what topics/scene/prose.py wrote."""

    text: str
    tone: Literal["plain", "html", "caption", "code", "info", "success", "warning", "error"]
    lead: str = ""  # in bold, before the text
    kind: Literal["text"] = "text"


class Option(NamedTuple):
    value: object
    label: str


@dataclass
class Select:
    label: str
    key: str
    options: list[Option]
    value: object
    style: Literal["list", "radio", "switch", "slider"] = "list"  # a switch has a few short options
    kind: Literal["select"] = "select"


@dataclass
class NumberInput:
    label: str
    key: str
    low: float
    high: float
    value: float
    style: Literal["whole", "decimal", "slider"] = "whole"
    kind: Literal["number"] = "number"


@dataclass
class Checkbox:
    label: str
    key: str
    value: bool
    disabled: bool = False
    kind: Literal["checkbox"] = "checkbox"


@dataclass
class Button:
    label: str
    key: str
    value: object = None
    primary: bool = False
    disabled: bool = False
    kind: Literal["button"] = "button"


@dataclass
class Download:
    label: str
    name: str  # of the file
    make: Callable[[], str | bytes]  # called only on a click
    mime: str | None = None
    primary: bool = False

    def message(self) -> Button:
        return Button(self.label, f"download {self.name}", self.name, self.primary)


@dataclass
class Drawing:
    svg: str
    about: str  # for those who cannot see it
    kind: Literal["drawing"] = "drawing"


@dataclass
class Checklist:
    headings: list[str]
    rows: list[tuple[bool, list[str]]]  # whether it is ticked, and its cells
    kind: Literal["checklist"] = "checklist"


@dataclass
class Form:
    """Items, among which there may be smaller forms."""

    items: list["Item"] = field(default_factory=list)
    layout: Literal["stack", "row", "pairs", "card", "folded", "unfolded"] = "stack"
    title: str = ""  # of a menu, or of a form that can be folded
    kind: Literal["form"] = "form"

    def walk(self) -> Iterator["Item"]:
        for item in self.items:
            yield from item.walk() if isinstance(item, Form) else [item]


Item = Text | Select | NumberInput | Checkbox | Button | Download | Drawing | Checklist | Form


def plain_options(values: Iterable[object]) -> list[Option]:
    return [Option(value, str(value)) for value in values]


def two_vertices(
    graph: FrozenGraph, labels: Sequence[str], keys: Sequence[str], u: str, v: str
) -> list[Item]:
    """Two lists, of which the second leaves out the vertex that is chosen in the first."""
    names = [str(name) for name in graph.g.names]
    others = [name for name in names if name != u]
    return [
        Select(labels[0], keys[0], plain_options(names), u),
        Select(labels[1], keys[1], plain_options(others), v),
    ]
