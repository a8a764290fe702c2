"""GraphML, with or without its namespace, and in the dialects of yEd and Graph Online."""

from ...errors import InputError
from ..records import NODE_KEYS, Attributes, Link, Records
from ..source import Drafts, Source
from ..values import is_numeric, quote
from .markup import Walker

GRAPH_ONLINE = {  # its names for attributes, and the usual ones
    "mainText": "label",
    "positionX": "x",
    "positionY": "y",
    "isDirect": "directed",
    "vertex1": "source",
    "vertex2": "target",
}


class Document(Walker):
    def __init__(self) -> None:
        super().__init__()
        self.graphs: list[Records] = []
        self.keys: dict[str, str] = {}  # from the id of a key to its name
        self.key: dict[str, str] = {}  # the <key> or <data> element that is open
        self.edge_defaults: Attributes = {}
        self.node_defaults: Attributes = {}
        self.nested = False
        self.owners: list[Attributes] = []  # of the open graphs, vertices and edges

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if len(self.path) == 1 and tag != "graphml":
            raise InputError(f"The XML is not GraphML: its root element is {quote(tag)}.")
        if tag in ("node", "edge", "graph"):
            self.owners.append(self.add(tag, attributes))
        elif tag == "data":
            self.key = attributes
        elif tag == "key":
            self.key = attributes
            self.keys[attributes.get("id", "")] = attributes.get("attr.name", "")
        elif tag == "Geometry" and self.owners and "x" not in self.owners[-1]:
            self.graphs[-1].y_down = True
            self.owners[-1].update(x=centre(attributes, "x", "width"))
            self.owners[-1].update(y=centre(attributes, "y", "height"))
        elif tag == "hyperedge":
            raise InputError("The GraphML has hyperedges, which a graph cannot hold.")

    def add(self, tag: str, attributes: dict[str, str]) -> Attributes:
        """Add a graph, vertex or edge, and return the dictionary that collects its data."""
        if tag == "graph":
            if not self.owners:
                directed = attributes.get("edgedefault") == "directed"
                self.graphs.append(Records(directed=directed, defaults=self.edge_defaults))
            elif "yfiles.foldertype" not in self.owners[-1]:
                self.nested = True
            return {}
        if not self.owners:
            raise InputError(f"The element <{tag}> stands outside any <graph>.")
        graph = self.graphs[-1]
        if not GRAPH_ONLINE.keys().isdisjoint(attributes):
            graph.y_down = True
            attributes = {GRAPH_ONLINE.get(key, key): value for key, value in attributes.items()}
        for required in ("id",) if tag == "node" else ("source", "target"):
            if required not in attributes:
                raise InputError(f"The element <{tag}> has no “{required}”.")
        if tag == "node":
            if "yfiles.foldertype" in attributes:
                graph.boxes.add(attributes["id"])
            node = graph.declare(attributes["id"])
            node.update(self.node_defaults, **attributes)
            return node
        graph.directed |= attributes.pop("directed", "") == "true"
        tail, head = attributes.pop("source"), attributes.pop("target")
        data: Attributes = {} if attributes.get("useWeight") == "false" else {**attributes}
        graph.links.append(Link(self.parser.CurrentLineNumber, tail, head, data))
        return data

    def end(self, tag: str) -> None:
        if tag in ("node", "edge", "graph"):
            data = self.owners.pop()
            if not self.owners:
                self.graphs[-1].name = str(data.get("name", ""))
        elif tag == "data" and self.owners:
            self.store(self.key.get("key", ""), "".join(self.text))
        elif tag == "default":
            self.store_default(self.key.get("for", "all"), "".join(self.text).strip())
        elif tag in ("NodeLabel", "EdgeLabel") and self.owners and "".join(self.text).strip():
            self.owners[-1].setdefault("label", " ".join("".join(self.text).split()))

    def store_default(self, owner: str, text: str) -> None:
        name = self.key.get("attr.name") or self.key.get("id", "")
        if owner in ("edge", "all"):
            self.edge_defaults[name] = text
        if owner in ("node", "all") and name.lower() in NODE_KEYS:
            self.node_defaults[name.lower()] = text

    def store(self, key: str, text: str) -> None:
        name = self.keys.get(key) or key
        if not text.strip():
            return
        if self.path[-1] == "edge":
            self.owners[-1][name] = text.strip()
        else:
            self.owners[-1][name.lower()] = text.strip() if "\n" in text else text

    def opened(self, tag: str, attributes: dict[str, str]) -> None:
        # yEd writes a label's text first, and elements about its placement after it.
        if self.path and self.path[-1].endswith("Label"):
            self.end(self.path[-1])
        super().opened(tag, attributes)


def centre(box: dict[str, str], corner: str, extent: str) -> float | None:
    start, size = box.get(corner, ""), box.get(extent, "0")
    return float(start) + float(size) / 2 if is_numeric(start) and is_numeric(size) else None


def parse(text: str, source: Source) -> Drafts:
    source.format = "GraphML"
    document = Document()
    body = text.lstrip()
    try:
        document.walk(body)
    except InputError:
        skipped = text.count("\n", 0, len(text) - len(body))
        source.line = document.parser.CurrentLineNumber + skipped
        raise
    if not document.graphs:
        raise InputError("The GraphML file has no <graph>.")
    if document.nested:
        source.note("A vertex holds a graph of its own. Both it and those inside it were kept.")
    return Drafts(len(document.graphs), lambda k: document.graphs[k].draft(source))
