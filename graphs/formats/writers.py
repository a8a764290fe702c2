"""The formats that a graph can be saved in, and what each cannot hold."""

import csv
import io
import json
import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice

import networkx as nx

from ..model import Graph
from . import native
from .limits import MAX_BYTES, MAX_NAME
from .standard.tokens import ENTITY
from .tables.spreadsheet import safe_cell
from .values import Number, Point, quote

UNWRITABLE = re.compile("[\x00-\x1f\x7f-\x9f\u200b\u2028\u2029\ufeff\ufffe\uffff]")
PAGE = "7.5,10"  # inches, within the margins of A4 and of letter paper
SAMPLE = 500  # edges from which the size of a large file is estimated


@dataclass(frozen=True)
class Writer:
    suffix: str
    mime: str
    text: Callable[[Graph], str]
    checks: tuple[Callable[[Graph], str | None], ...] = ()
    spells_out_edges: bool = False  # so that a dense graph's file can pass the reader's limit

    def write(self, G: Graph) -> bytes:
        return self.text(G).encode()

    def losses(self, G: Graph) -> list[str]:
        """What this format cannot hold of G, without the cost of writing it."""
        found = [loss for check in self.checks if (loss := check(G))]
        if self.spells_out_edges and (size := self.estimated_size(G)) > 0.95 * MAX_BYTES:
            found.append(
                f"The file will be about {size / 2**20:.1f} MB, and this app opens none over "
                f"{MAX_BYTES >> 20} MB."
            )
        return found

    def estimated_size(self, G: Graph) -> float:
        m = G.number_of_edges()
        if m < 10 * SAMPLE:
            return 0
        return len(self.write(Graph(islice(G.edges(data=True), SAMPLE)))) * m / SAMPLE


def clean(text: object) -> str:
    return UNWRITABLE.sub(" ", str(text)).strip()


def writable_names(G: Graph) -> list[str]:
    """The names without control characters or outer spaces, and still all different."""
    taken = set(map(str, G))
    names = []
    for name in map(str, G):
        new, copy = clean(name) or "?", 1
        while new != name and new in taken:
            copy += 1
            new = f"{clean(name)[: MAX_NAME - 10]} ({copy})".strip()
        taken.add(new)
        names.append(new)
    return names


def indexed_edges(G: Graph) -> list[tuple[int, int, Number]]:
    """Sorted by their later end, so that the vertices first appear in order wherever they can."""
    index = {name: v for v, name in enumerate(G)}
    ends = ((index[x], index[y], w) for x, y, w in G.edges(data="weight", default=1))
    edges = [(min(u, v), max(u, v), native.plain_number(w)) for u, v, w in ends]
    return sorted(edges, key=lambda edge: (edge[1], edge[0]))


def is_weighted(G: Graph) -> bool:
    return any(w != 1 for _, _, w in G.edges(data="weight", default=1))


def is_complete(G: Graph) -> bool:
    return 2 * G.number_of_edges() == len(G) * (len(G) - 1)


def to_json(G: Graph) -> str:
    return json.dumps(native.to_dict(G), ensure_ascii=False, separators=(",", ":")) + "\n"


def to_csv(G: Graph) -> str:
    names = [safe_cell(name) for name in writable_names(G)]
    rows: list[tuple[int, tuple[object, ...]]]
    rows = [(v, (names[u], names[v], w)) for u, v, w in indexed_edges(G)]
    rows += [(v, (names[v], "", "")) for v, name in enumerate(G) if not G[name]]
    out = io.StringIO()
    writer = csv.writer(out, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerows(row for _, row in sorted(rows, key=lambda row: row[0]))
    text = "source,target,weight\r\n" + out.getvalue()
    return text if text.isascii() else "\ufeff" + text  # without the mark, Excel garbles UTF-8


def to_graphml(G: Graph) -> str:
    names = writable_names(G)
    H = Graph(name=clean(G.name)) if clean(G.name) else Graph()
    H.add_nodes_from(names)
    for name, (x, y) in zip(names, native.positions(G), strict=False):
        H.add_node(name, x=x, y=y)
    H.add_weighted_edges_from((names[u], names[v], w) for u, v, w in indexed_edges(G))
    out = io.BytesIO()
    nx.write_graphml_xml(H, out, infer_numeric_types=True, named_key_ids=True)
    return out.getvalue().decode()


def dot_string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def to_dot(G: Graph) -> str:
    names, positions, weighted = writable_names(G), native.positions(G), is_weighted(G)
    ids = [dot_string(name) for name in names]
    lines = [f"graph {dot_string(clean(G.name))} {{"]
    if positions:
        lines.append(f'  graph [inputscale="{units_per_inch(positions):.6g}", size="{PAGE}"];')
    for v, name in enumerate(names):
        attributes = ['pos="{},{}!"'.format(*positions[v])] if positions else []
        if ENTITY.search(name):  # Graphviz would draw "&amp;" as "&"
            attributes.append(f"label={dot_string(name.replace('&', '&amp;'))}")
        lines.append(f"  {ids[v]} [{', '.join(attributes)}];" if attributes else f"  {ids[v]};")
    for u, v, w in indexed_edges(G):
        lines.append(f"  {ids[u]} -- {ids[v]}" + (f' [weight="{w}"];' if weighted else ";"))
    return "\n".join([*lines, "}", ""])


def units_per_inch(positions: list[Point]) -> float:
    """neato takes positions for inches. This scale gives each vertex room, and `size` then fits
    the drawing on a page, while the positions themselves stay as they are."""
    span = max(max(axis) - min(axis) for axis in zip(*positions, strict=True))
    return (span or 1) / (2 * math.sqrt(len(positions)))


def to_graph6(G: Graph) -> str:
    return bytes(nx.to_graph6_bytes(G, header=False)).decode()


def to_tsplib(G: Graph) -> str:
    n, edges, positions = len(G), indexed_edges(G), native.positions(G)
    listed = not is_complete(G) or not edges
    weighted = is_weighted(G) or not listed
    head = [f"NAME: {clean(G.name)}", f"TYPE: {'TSP' if weighted else 'HCP'}", f"DIMENSION: {n}"]
    body: list[str] = []
    if weighted:
        head += ["EDGE_WEIGHT_TYPE: EXPLICIT", "EDGE_WEIGHT_FORMAT: UPPER_ROW"]
        body += ["EDGE_WEIGHT_SECTION", *upper_rows(n, edges)]
    if listed:
        head.append("EDGE_DATA_FORMAT: ADJ_LIST")
        body += ["EDGE_DATA_SECTION", *adjacency_rows(n, edges), "-1"]
    if positions:
        head.append("DISPLAY_DATA_TYPE: TWOD_DISPLAY")
        body += ["DISPLAY_DATA_SECTION", *(f"{v} {x} {y}" for v, (x, y) in enumerate(positions, 1))]
    return "\n".join([*head, *body, "EOF", ""])


def adjacency_rows(n: int, edges: list[tuple[int, int, Number]]) -> list[str]:
    """Each edge once, at its earlier end. tsplib95 opens neither an EDGE_LIST nor an empty row."""
    rows = [[v + 1] for v in range(n)]
    for u, v, _ in edges:
        rows[u].append(v + 1)
    return [" ".join(map(str, [*row, -1])) for row in rows if len(row) > 1]


def upper_rows(n: int, edges: list[tuple[int, int, Number]]) -> Iterator[str]:
    """A missing edge weighs so much that a program that skips the edge list still avoids it."""
    weights = {(u, v): w for u, v, w in edges}
    absent = min(2 * n * (int(max(map(abs, weights.values()))) + 1), 10**308)
    for u in range(n - 1):
        yield " ".join(str(weights.get((u, v), absent)) for v in range(u + 1, n))


def loses_positions(G: Graph) -> str | None:
    return "The positions of the vertices are left out." if native.positions(G) else None


def loses_title(G: Graph) -> str | None:
    return "The graph's name is kept only as the name of the file." if G.name else None


def loses_weights(G: Graph) -> str | None:
    return "The weights are left out." if is_weighted(G) else None


def loses_order(G: Graph) -> str | None:
    """A vertex is in its place if it is alone, has an earlier neighbour, or leads to the next."""
    order, index = list(G), {name: v for v, name in enumerate(G)}
    first = [min(map(index.__getitem__, G[name]), default=-1) for name in order] + [-1]
    if all(first[v] < v or first[v + 1] == v for v in range(len(order))):
        return None
    return "The order of the vertices changes, and with it their pairing."


def changes_names(G: Graph) -> str | None:
    for name, written in zip(map(str, G), writable_names(G), strict=True):
        if name != written:
            return f"Invisible characters go from names: {quote(name)} becomes {quote(written)}."
    return None


def numbers_from(start: int) -> Callable[[Graph], str | None]:
    def check(G: Graph) -> str | None:
        kept = all(str(name) == str(v) for v, name in enumerate(G, start))
        return None if kept else f"The names give way to the numbers {start}, {start + 1}, …"

    return check


def strains_tsplib(G: Graph) -> str | None:
    if any(w % 1 for _, _, w in G.edges(data="weight", default=1)):
        return "Some weights are fractions, and other programs may expect whole numbers."
    return None


def pads_tsplib(G: Graph) -> str | None:
    if not is_complete(G) and is_weighted(G):
        return "Programs that skip the list of edges will see missing edges as very heavy ones."
    return None


WRITERS = {
    "JSON": Writer(".json", "application/json", to_json),
    "CSV": Writer(
        ".csv", "text/csv", to_csv, (loses_positions, loses_order, changes_names, loses_title), True
    ),
    "GraphML": Writer(".graphml", "application/graphml+xml", to_graphml, (changes_names,), True),
    "DOT": Writer(".dot", "text/vnd.graphviz", to_dot, (changes_names,), True),
    "graph6": Writer(
        ".g6",
        "text/plain",
        to_graph6,
        (loses_weights, numbers_from(0), loses_positions, loses_title),
    ),
    "TSPLIB": Writer(
        ".tsp", "text/plain", to_tsplib, (numbers_from(1), strains_tsplib, pads_tsplib)
    ),
}
