"""Graphviz's DOT, by recursive descent over its grammar."""

import re
import string
from collections.abc import Iterator
from itertools import islice, pairwise, product
from typing import NamedTuple

from ...errors import InputError
from ..limits import check_depth, check_pairs
from ..records import Attributes, Link, Records
from ..source import Drafts, Source
from ..values import WEIGHT_WORDS
from .tokens import Tokens, characters

TOKEN = re.compile(
    r"""\s*+(?:(?:(?://|\#).*+|/\*(?s:.*?)(?:\*/|\Z))\s*+)*+
    ( -[->]
    | -?[\w.\xa1-\U0010ffff]++ (?:(?<=\d[eE])[+-]\d++)?
    | "(?:[^"\\]++|\\(?s:.))*+"
    | . | \Z )""",
    re.VERBOSE,
)
PUNCTUATION = {"", "--", "->", *string.punctuation} - {"_"}
ID = r'([\w.]++|"[^"\\]*+")'
PLAIN_EDGE = re.compile(rf"{ID} *+(-[->]) *+{ID} *+(?:\[(\w++)={ID}\])?;\s*+")
ESCAPE = re.compile(r"\\(.)", re.DOTALL)
IN_NAME = {'"': '"', "\n": ""}  # in a name, every other backslash stands for itself
IN_LABEL = {"\\": "\\", "n": " ", "l": " ", "r": " "}
ANGLE = re.compile("[<>]")
MAX_ATTRIBUTES = 30  # of one statement, which may make many edges
INHERITED = (*WEIGHT_WORDS, "len", "label", "xlabel")  # the defaults worth copying to every edge


def parse(text: str, source: Source) -> Drafts:
    source.format = "DOT"
    parser = Parser(text, TOKEN, source)
    return parser.drafts(parser.graphs())


class Scope(NamedTuple):
    """A graph or subgraph: the defaults of its edges, and its vertices so far."""

    defaults: Attributes
    members: dict[str, None]


class Parser(Tokens):
    records: Records
    subgraphs: dict[str, Scope]  # by name: one may be opened again
    known: (
        dict[tuple[str, str], int] | None
    )  # in a strict graph, where each edge is among the links
    listed = 0  # edges so far: "{a b} -- {c d}" multiplies them

    def graphs(self) -> Iterator[Records]:
        while self.next:
            yield self.graph()

    def graph(self) -> Records:
        self.subgraphs, self.known = {}, None
        if self.next.lower() == "strict":
            self.take()
            self.known = {}
        if self.next.lower() not in ("graph", "digraph"):
            raise self.unexpected("“graph” or “digraph”")
        self.records = Records(directed=self.take().lower() == "digraph")
        if self.next != "{":
            self.records.name = shown(self.identifier())
        self.block(Scope({}, {}), 1)
        self.accept(";")
        for key, node in self.records.nodes.items():
            node.setdefault("label", shown(key))
        return self.records

    def block(self, scope: Scope, depth: int) -> None:
        """Statements in braces."""
        check_depth(depth)
        self.expect("{")
        defaults, members = scope
        while self.next != "}":
            if edge := PLAIN_EDGE.match(self.text, self.start):
                self.plain_edges(edge, defaults, members)
            elif self.next in (";", ","):
                self.take()
            elif self.next.lower() in ("graph", "node", "edge"):
                kind, found = self.take().lower(), self.attributes()
                if kind == "edge":
                    defaults.update((key, found[key]) for key in INHERITED if key in found)
            else:
                for group in self.statement(defaults, depth):
                    members.update(dict.fromkeys(group))
        self.take()

    def join(self, u: str, v: str, defaults: Attributes, own: Attributes) -> None:
        """Add an edge. In a strict graph, naming it again only sets its attributes."""
        links = self.records.links
        if self.known is not None:
            pair = (u, v) if self.records.directed or u < v else (v, u)
            if (k := self.known.setdefault(pair, len(links))) < len(links):
                links[k] = Link(self.line, u, v, {**links[k].attributes, **own})
                return
        links.append(Link(self.line, u, v, defaults | own))

    def plain_edges(
        self, edge: re.Match[str] | None, defaults: Attributes, members: dict[str, None]
    ) -> None:
        """A run of statements like "a -- b [weight=3];", which is most of any large file."""
        records = self.records
        while edge:
            self.start, self.end = edge.span()
            u, v = edge[1].strip('"'), edge[3].strip('"')
            for key in (u, v):
                if key not in members:
                    members[key] = None
                    records.node(key)
            records.directed |= edge[2] == "->"
            self.join(u, v, defaults, {edge[4].lower(): edge[5].strip('"')} if edge[4] else {})
            self.listed += 1
            check_pairs(self.listed)
            edge = PLAIN_EDGE.match(self.text, self.end)
        self.take()

    def statement(self, defaults: Attributes, depth: int) -> list[list[str]]:
        """An assignment, vertices, a subgraph, or a chain of edges between such groups."""
        groups = [self.group(defaults, depth)]
        while self.next in ("--", "->"):
            self.records.directed |= self.take() == "->"
            groups.append(self.group(defaults, depth))
            self.listed += len(groups[-2]) * len(groups[-1])
            check_pairs(self.listed)
        found = self.attributes() if self.next == "[" else {}
        if len(groups) > 1:
            own = dict(islice(found.items(), MAX_ATTRIBUTES))
            for tails, heads in pairwise(groups):
                for u, v in product(tails, heads):
                    self.join(u, v, defaults, own)
        elif found:
            for key in groups[0]:
                describe(self.records.nodes[key], key, found)
        return groups

    def group(self, defaults: Attributes, depth: int) -> list[str]:
        if self.next == "{" or self.next.lower() == "subgraph":
            return self.subgraph(defaults, depth)
        keys = [self.identifier()]
        if self.next not in ("=", ":", ","):
            self.records.node(keys[0])
            return keys
        if self.accept("="):
            self.identifier()
            return []
        while True:
            self.records.node(keys[-1])
            while self.accept(":"):  # a port
                self.identifier()
            if not self.accept(",") or self.next == "}":
                return list(dict.fromkeys(keys))
            keys.append(self.identifier())

    def subgraph(self, defaults: Attributes, depth: int) -> list[str]:
        scope = Scope(dict(defaults), {})
        if self.next != "{":
            self.take()
        if self.next != "{":
            scope = self.subgraphs.setdefault(self.identifier(), scope)
        if self.next == "{":
            self.block(scope, depth + 1)
        return list(scope.members)

    def attributes(self) -> Attributes:
        found: Attributes = {}
        while self.accept("["):
            while not self.accept("]"):
                key = self.identifier().lower()
                self.expect("=")
                markup = self.next == "<"
                text = self.identifier()
                found[key] = re.sub("<[^<>]*>", "", text).strip() if markup else text
                if self.next in (",", ";"):
                    self.take()
        return found

    def identifier(self) -> str:
        token = self.next
        if token.isalnum():
            return self.take()
        if token == "<":
            return self.markup()
        if token[:1] == '"' and len(token) > 1:
            parts = [self.take()[1:-1]]
            while self.accept("+") and self.next[:1] == '"':
                parts.append(self.take()[1:-1])
            return unescaped("".join(parts), IN_NAME)
        if token in PUNCTUATION:
            raise self.unexpected("a name")
        return self.take()

    def markup(self) -> str:
        """An HTML-like string, in which angle brackets nest."""
        depth = 0
        for bracket in ANGLE.finditer(self.text, self.start):
            depth += 1 if bracket[0] == "<" else -1
            check_depth(depth)
            if not depth:
                inner, self.end = self.text[self.start + 1 : bracket.start()], bracket.end()
                self.take()
                return inner
        raise InputError("A “<” in DOT is never closed.")


def unescaped(text: str, meanings: dict[str, str]) -> str:
    return ESCAPE.sub(lambda escape: meanings.get(escape[1], escape[0]), text)


def shown(name: str) -> str:
    """Graphviz keeps "a\\\\b" and "a\\b" apart, but draws a doubled backslash as one."""
    return name.replace("\\\\", "\\")


def describe(node: Attributes, key: str, found: Attributes) -> None:
    if "pos" in found:
        node["pos"] = found["pos"]
    if "label" in found:
        label = unescaped(str(found["label"])[:1000], IN_LABEL | {"N": shown(key)})
        node["label"] = characters(label).strip()
