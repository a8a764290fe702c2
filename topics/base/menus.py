"""The menu in a topic's toolbar, as data, so that every host offers the same settings."""

from dataclasses import dataclass, field

from ...graphs.frozen import FrozenGraph


@dataclass
class Selection:
    label: str
    setting: str
    options: list[str]
    value: str
    switch: bool = False  # the options are a few words, and are shown side by side


@dataclass
class Action:
    """A button that gives a setting a value."""

    label: str
    setting: str
    value: list[int]
    enabled: bool = True


@dataclass
class Menu:
    title: str
    selections: list[Selection]
    actions: list[Action] = field(default_factory=list)
    about: str = ""


def two_vertices(
    graph: FrozenGraph, first: tuple[str, str, str], second: tuple[str, str, str]
) -> list[Selection]:
    """Each is a label, a setting and its value. The second may not be the first."""
    names = [str(name) for name in graph.g.names]
    label, setting, u = first
    other_label, other_setting, v = second
    others = [name for name in names if name != u]
    return [Selection(label, setting, names, u), Selection(other_label, other_setting, others, v)]
