"""What GraphML, GML, DOT and node-link JSON share: vertices and edges that carry attributes."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from ...errors import InputError
from .draft import Draft
from .limits import MAX_NAME, check_room
from .source import Source
from .values import Point, is_numeric, point, quote, weight_keys

Attributes = dict[str, object]

AXES = (("x", "y"), ("lon", "lat"), ("longitude", "latitude"))
MAX_OFFERED = 200  # attributes of edges that are considered as weights


class Link(NamedTuple):
    line: int
    tail: str
    head: str
    attributes: Mapping[str, object]


@dataclass
class Records:
    name: str = ""
    directed: bool = False
    y_down: bool = False  # coordinates are those of a screen
    nodes: dict[str, Attributes] = field(default_factory=dict)  # by id; keys in lower case
    links: list[Link] = field(default_factory=list)

    def node(self, key: str) -> Attributes:
        """The attributes of a vertex, which is added if it is new."""
        if key not in self.nodes:
            check_room(len(self.nodes) + 1)
            self.nodes[key] = {}
        return self.nodes[key]

    def declare(self, key: str) -> Attributes:
        if key in self.nodes:
            raise InputError(f"Two vertices have the id {quote(key)}.")
        return self.node(key)

    def draft(self, source: Source) -> Draft:
        source.line = 0
        draft = Draft(self.name, directed=self.directed)
        draft.declare(self.names(source))
        index = {key: v for v, key in enumerate(self.nodes)}
        weight = draft.weight_name = self.weight_key(source)
        for source.line, tail, head, attributes in self.links:
            if tail not in index or head not in index:
                unknown = quote(head if tail in index else tail)
                raise InputError(f"An edge ends at {unknown}, which is not among the vertices.")
            w = attributes.get(weight) if weight else None
            draft.edge(index[tail], index[head], None if w == "" else w)
        for v, attributes in enumerate(self.nodes.values()):
            if place := position(attributes):
                draft.positions[v] = (place[0], 0 - place[1]) if self.y_down else place
        return draft

    def names(self, source: Source) -> list[str]:
        """The labels, if they tell the vertices apart, and otherwise the ids."""
        names = [label(attributes) or key for key, attributes in self.nodes.items()]
        repeated = next((name for name in names if names.count(name) > 1), None)
        if repeated is None:
            return names
        source.note(f"Several vertices have the label {quote(repeated)}, so ids serve as names.")
        return list(self.nodes)

    def weight_key(self, source: Source) -> str:
        """The attribute that holds the weights, or "" if none does."""
        numeric: dict[str, bool] = {}
        for link in self.links:
            for key, value in link.attributes.items():
                if numeric.get(key, True) and value not in (None, ""):
                    numeric[key] = is_numeric(value)
        keys = list(islice(numeric, MAX_OFFERED))
        numbers = [key for key in keys if numeric[key] and key != "id"]
        named = weight_keys(keys)
        likely = [key for key in named if numeric[key]] or named or {"label"}.intersection(numbers)
        likely = named[:1] if named and named[0].lower() == "weight" else list(likely)
        taken = source.choose("weight", likely[0] if likely else "none", [*numbers, "none"])
        if taken != "none" and taken not in numeric:
            raise InputError(f"No edge has an attribute {quote(taken)}.")
        if source.options.weight is None and numbers and taken in ("none", "label"):
            verb = "was not" if taken == "none" else "was"
            key = numbers[0] if taken == "none" else taken
            source.note(f"The edges' attribute {quote(key)} {verb} taken for their weight.")
        return "" if taken == "none" else taken


def label(attributes: Attributes) -> str:
    for key in ("label", "name"):
        value = attributes.get(key)
        if isinstance(value, str | int) and str(value).strip() and len(str(value)) <= MAX_NAME:
            return str(value)
    return ""


def position(attributes: Attributes) -> Point | None:
    """Where a vertex is drawn. A drawing is optional, so one that cannot be read is left out."""
    pos = attributes.get("pos")
    pair = pos.rstrip("!").split(",") if isinstance(pos, str) else pos
    for x, y in AXES:
        if x in attributes and y in attributes:
            pair = [attributes[x], attributes[y]]
    if not isinstance(pair, list) or len(pair) not in (2, 3):
        return None
    try:
        # graph-tool writes its coordinates in hexadecimal.
        return point(*(float.fromhex(c) if "0x" in str(c) else c for c in pair[:2]))
    except (ValueError, TypeError, OverflowError):
        return None
