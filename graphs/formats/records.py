"""What GraphML, GML, DOT and node-link JSON share: vertices and edges that carry attributes."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from ..errors import InputError
from .draft import Draft
from .limits import MAX_NAME, check_room
from .numerals import is_weight, number_reader
from .plausibility import Unaccounted, syntax_in
from .similar_names import spellings
from .source import Source
from .values import Point, is_numeric, point, quote, weight_keys

Attributes = dict[str, object]

AXES = (("x", "y"), ("lon", "lat"), ("longitude", "latitude"))
NODE_KEYS = {"label", "name", "pos", *(axis for pair in AXES for axis in pair)}  # that are used
SAMPLE = 1000  # values by which an attribute is judged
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
    declared: bool = True  # vertices are listed, so that a misspelt end cannot pass for a new one
    in_lists: bool = False  # the edges come from lists of neighbours
    nodes: dict[str, Attributes] = field(default_factory=dict)  # by id; keys in lower case
    links: list[Link] = field(default_factory=list)
    defaults: Attributes = field(default_factory=dict)  # of every edge
    boxes: set[str] = field(default_factory=set)  # the ids of groups drawn round other vertices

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
        self.drop_boxes(source)
        draft = Draft(self.name, directed=self.directed)
        names = self.names(source) if self.declared else spellings(self.names(source), source)
        if source.typed and not self.declared:
            for objection in syntax_in(names, [link[1:3] for link in self.links], source.typed):
                raise Unaccounted(objection)
        index = dict(zip(self.nodes, map(draft.vertex, names), strict=True))
        key = draft.weight_name = self.weight_key(source)
        weights = self.values(key) if key else [None] * len(self.links)
        numbered = zip((link.line for link in self.links), weights, strict=True)
        plain = number_reader(((k, w) for k, w in numbered if isinstance(w, str)), " ", source)
        for (source.line, tail, head, _), w in zip(self.links, weights, strict=True):
            if tail not in index or head not in index:
                unknown = quote(head if tail in index else tail)
                raise InputError(f"An edge ends at {unknown}, which is not among the vertices.")
            draft.edge(index[tail], index[head], plain(w) if isinstance(w, str) else w)
        if self.in_lists:
            draft.listed_at_both_ends((index[link.tail], index[link.head]) for link in self.links)
        for v, attributes in zip(index.values(), self.nodes.values(), strict=True):
            if place := position(attributes):
                draft.positions[v] = (place[0], 0 - place[1]) if self.y_down else place
        return draft

    def drop_boxes(self, source: Source) -> None:
        ends = {end for link in self.links for end in (link.tail, link.head)} if self.boxes else ()
        for key in [key for key in self.nodes if key in self.boxes]:
            name = quote(label(self.nodes[key]) or key)
            if key in ends:
                source.note(f"An edge ends at the group {name}, so it was kept as a vertex.")
            else:
                del self.nodes[key]
                source.note("Groups drawn round vertices were left out, and their members kept.")

    def names(self, source: Source) -> list[str]:
        """The labels, if they tell the vertices apart, and otherwise the ids."""
        names = [label(attributes) or key for key, attributes in self.nodes.items()]
        repeated = next((name for name in names if names.count(name) > 1), None)
        if repeated is None:
            return names
        source.note(f"Several vertices have the label {quote(repeated)}, so ids serve as names.")
        return list(self.nodes)

    def values(self, key: str) -> list[object]:
        """One attribute of every edge, or None where it is missing or blank."""
        default = self.defaults.get(key)
        found = (link.attributes.get(key, default) for link in self.links)
        return [value.strip() or None if isinstance(value, str) else value for value in found]

    def numeric_shares(self) -> dict[str, float]:
        """Each attribute of the edges, and how many of its first values are numbers."""
        found: dict[str, list[object]] = {}
        for attributes in (self.defaults, *(link.attributes for link in self.links)):
            for key, value in attributes.items():
                if value not in (None, "") and len(found.setdefault(key, [])) < SAMPLE:
                    found[key].append(value)
        offered = islice(found.items(), MAX_OFFERED)
        return {key: sum(map(could_weigh, values)) / len(values) for key, values in offered}

    def weight_key(self, source: Source) -> str:
        """The attribute that holds the weights, or "" if none does."""
        shares = self.numeric_shares()
        numbers = [key for key, share in shares.items() if share > 0.5 and key != "id"]
        named = weight_keys(shares)
        likely = [key for key in named if key in numbers or key.lower() == "weight"] or named
        guess = likely[0] if likely else "label" if shares.get("label") == 1 else "none"
        taken = source.choose("weight", guess, [*numbers, "none"])
        if taken != "none" and taken not in shares:
            raise InputError(f"No edge has an attribute {quote(taken)}.")
        if source.options.weight is None:
            self.name_rival(taken, [key for key in numbers if key != taken], source)
        return "" if taken == "none" else taken

    def name_rival(self, taken: str, others: list[str], source: Source) -> None:
        """Numbers that may be the weights instead: a -- b [len=12], or [label=10, weight=1].

        An attribute that is the same on all edges, such as fontsize=9, tells them nothing.
        """
        if taken == "label":
            source.note("The edges' attribute “label” was taken for their weight.")
        if not others:
            return
        weights = [*map(str, self.values(taken))]
        for key in [key for key in others if key == "label" or len(set(weights)) == 1][:10]:
            values = [*map(str, self.values(key))]
            if values != weights and (len(set(values)) > 1 or len(values) == 1):
                text = f"The edges' attribute {quote(key)} was not taken for their weight"
                source.doubt(f"{text}, but could be", weight=key)
                return


def could_weigh(value: object) -> bool:
    return is_numeric(value) or (isinstance(value, str) and is_weight(value.strip()))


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
    if not isinstance(pair, list | tuple) or len(pair) not in (2, 3):
        return None
    try:
        # graph-tool writes its coordinates in hexadecimal.
        return point(*(float.fromhex(c) if "0x" in str(c) else c for c in pair[:2]))
    except (ValueError, TypeError, OverflowError):
        return None
