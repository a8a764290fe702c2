"""GML: nested lists of keys and values. Labels are optional and edges may repeat."""

import re
from collections.abc import Iterator

from ...errors import InputError
from ..limits import check_depth
from ..records import Attributes, Link, Records
from ..source import Drafts, Source
from .tokens import Tokens, characters

TOKEN = re.compile(r'\s*+(?:#.*+\s*+)*+("[^"]*+"|[^\s\[\]"]++|.|\Z)')


def parse(text: str, source: Source) -> Drafts:
    source.format = "GML"
    tokens = Tokens(text, TOKEN, source)
    return tokens.drafts(graphs(tokens))


def graphs(tokens: Tokens) -> Iterator[Records]:
    while tokens.next:
        if key(tokens).lower() == "graph":
            yield read_graph(tokens)
        else:
            value(tokens, 0)


def key(tokens: Tokens) -> str:
    if not tokens.next.isidentifier():
        raise tokens.unexpected("a key or “]”")
    return tokens.take()


def keys(tokens: Tokens, depth: int) -> Iterator[str]:
    """The keys of a list. The caller reads the value after each."""
    check_depth(depth)
    tokens.expect("[")
    while tokens.next != "]":
        yield key(tokens)
    tokens.take()


def value(tokens: Tokens, depth: int) -> object:
    if tokens.next == "[":
        return attributes(tokens, depth + 1)
    if tokens.next in ("", "]", '"'):
        raise tokens.unexpected("a value")
    word = tokens.take()
    return characters(word[1:-1]) if word[0] == '"' else word


def attributes(tokens: Tokens, depth: int) -> Attributes:
    found: Attributes = {}
    for name in keys(tokens, depth):
        name, item = name.lower(), value(tokens, depth)
        if name == "pos" and isinstance(found.get(name), str):
            item = [found[name], item]  # networkx writes a pair by repeating its key
        found[name] = item
    return found


def read_graph(tokens: Tokens) -> Records:
    records = Records()
    for name in map(str.lower, keys(tokens, 1)):
        if name == "node":
            add_node(records, attributes(tokens, 2))
        elif name == "edge":
            line, edge = tokens.line, attributes(tokens, 2)
            ends = required(edge, "source", "edge"), required(edge, "target", "edge")
            if isinstance(drawn := edge.get("labelgraphics"), dict):  # yEd's
                edge.setdefault("label", drawn.get("text"))
            records.links.append(Link(line, *ends, edge))
        elif name == "directed":
            records.directed = value(tokens, 1) == "1"
        elif isinstance(item := value(tokens, 1), str) and name in ("name", "label"):
            records.name = item
    return records


def add_node(records: Records, node: Attributes) -> None:
    graphics = node.get("graphics")
    if isinstance(graphics, dict) and "x" in graphics and "y" in graphics:
        node.update(x=graphics["x"], y=graphics["y"])
        records.y_down = True
    key = required(node, "id", "node")
    records.declare(key).update(node)
    if node.get("isgroup") == "1":
        records.boxes.add(key)


def required(item: Attributes, name: str, kind: str) -> str:
    found = item.pop(name, None)
    if not isinstance(found, str):
        raise InputError(f"The {kind} that ends here has no “{name}”.")
    return found
