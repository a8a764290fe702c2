"""What nested data means: its shape tells a table from lists of neighbours, and its keys help."""

import math
import re
from typing import Any

from .. import native
from ..limits import check_pairs
from ..numerals import is_entry
from ..plausibility import Unaccounted
from ..source import Drafts, Layout, Source
from ..tables import points, typed
from ..tables.cells import Sheet
from ..tables.columns import axes_of, names_both_ends
from ..tables.keyed import is_mutual
from ..tables.table import read_table
from ..values import is_numeric, quote
from . import node_link
from .node_link import identifier
from .syntax import EDGES, NODES, POINTS, is_flat, is_sequence

Rows = list[list[str]]
Mapping = dict[Any, Any]

NAMES_EDGES = re.compile(f"(?i)(?:{EDGES}|e)$")
NAMES_NODES = re.compile(f"(?i){NODES}|^v$|index|columns")
NAMES_POINTS = re.compile(f"(?i){POINTS}")
NAMES_A_PART = re.compile(f"(?i){EDGES}|{NODES}|{POINTS}|matrix|dist|cost|weight|adj|graph|^data$")
MAX_PARTS = 20  # a dictionary with more keys has vertices for keys


def read(data: Any, source: Source, hint: Layout | None = None) -> Drafts:
    """`hint` is what the data's name says that it is, as in "points = […]"."""
    if isinstance(data, dict) and data.get("format") == native.FORMAT:
        source.format = "Below 2ⁿ JSON"
        return Drafts.one(native.draft_of(data))
    if isinstance(data, dict) and data:
        return mapping(data, source, hint)
    if is_sequence(data) and data:
        return sequence(data, source, hint)
    raise Unaccounted("The brackets hold no graph.")


def table(rows: Rows, source: Source, layout: Layout | None = None) -> Drafts:
    source.unit = "Row"
    return read_table([Sheet(iter(enumerate(rows, 1)), "[", layout, source.typed)], source)


def edges(links: Any, nodes: Any, source: Source) -> Drafts:
    body = {"edges": links} if nodes is None else {"nodes": nodes, "edges": links}
    return Drafts.one(node_link.read(body, source))


def cell(value: Any) -> str:
    if type(value) is str:
        return value.strip()
    if type(value) is bool:
        return str(int(value))
    return "" if value is None else identifier(value)


def cells(value: Any) -> list[str]:
    """The values in a flat list, and nothing for anything else."""
    return [*map(cell, value)] if is_sequence(value) and is_flat(value) else []


def is_numbers(row: Any) -> bool:
    return is_sequence(row) and is_flat(row) and all(is_entry(cell(value)) for value in row)


def is_number_pair(item: Any) -> bool:
    return is_numbers(item) and len(item) == 2


def is_square(rows: Any) -> bool:
    large = is_sequence(rows) and len(rows) > 2
    return large and all(is_numbers(row) and len(row) == len(rows) for row in rows)


def sequence(items: Any, source: Source, hint: Layout | None) -> Drafts:
    check_pairs(len(items))
    if is_flat(items):
        return flat_list(cells(items), source, hint)
    if all(isinstance(item, dict) for item in items):
        return records(items, source)
    if not all(map(is_sequence, items)):
        raise Unaccounted("The list mixes rows with single values.")
    if not all(map(is_flat, items)):
        return nested_rows(items, source, hint)
    if not all(items):  # [[1], [0], []]: only a list of neighbours can be empty
        return mapping(by_position(items), source, None)
    return table([[*map(cell, row)] for row in items], source, hint)


def flat_list(values: list[str], source: Source, hint: Layout | None) -> Drafts:
    """Edges that are one value each, as in {AB, BC}, or a matrix's entries, as R lists them."""
    if rows := written_edges(values, []):
        return table(rows, source, "edges")
    n = math.isqrt(len(values))
    rows = [values[k * n : (k + 1) * n] for k in range(n)]
    if n * n == len(values) and is_square(rows) and len(set(values[:: n + 1])) == 1:
        return table(rows, source)
    if len(values) in (2, 3):
        return table([values], source, hint)
    raise Unaccounted("The list holds single values, where a graph needs pairs or rows.")


def written_edges(values: list[str], names: list[str]) -> Rows | None:
    """Edges such as "a-b 3" or "AB". If the vertices are known, "12" may be one too."""
    glued = {u + v: [u, v] for u in names for v in names} if len(names) < 100 else {}
    if len(glued) == len(names) ** 2 and all(value in glued for value in values):
        return [glued[value] for value in values]
    if lettered := typed.letter_pairs(values):
        return [edge for found in lettered for edge in found]
    style, rows = typed.style_of(values[:100]), []
    for value in values:
        rows += typed.split(value, style)
        if len(rows[-1]) not in (2, 3):
            return None
    return rows


def records(items: list[Mapping], source: Source) -> Drafts:
    """[{"from": "a", "to": "b"}, …] or [{"name": "a", "x": 3, "y": 4}, …]."""
    if node_link.has_ends(items[0]):
        return edges(items, None, source)
    flat = [*map(node_link.flattened, items)]
    headings = [key for key, value in flat[0].items() if not isinstance(value, dict)][:50]
    rows = [headings, *([cell(item.get(key)) for key in headings] for item in flat)]
    if not is_headed(rows):
        raise Unaccounted("The records have neither “source” and “target” nor “x” and “y”.")
    return table(rows, source)


def is_headed(rows: Rows) -> bool:
    """Does the first row name the ends of edges, or the coordinates of points?"""
    axes = axes_of(rows[0]).values()
    return names_both_ends(rows[0]) or any(points.is_coordinate(rows[1][k]) for k in axes)


def nested_rows(items: Any, source: Source, hint: Layout | None) -> Drafts:
    """Rows that hold tuples, which may be vertices, weighted neighbours, ends or places."""
    if len(items) == 1 and len(items[0]) != 2:  # one pair of brackets too many
        return sequence(items[0], source, hint)
    if len(items) == 2 and len(cells(items[0])) > 2 and not is_flat(items[1]):  # G = (V, E)
        return parts({"nodes": items[0], "edges": items[1]}, source)
    if all(isinstance(row, list) and all(map(is_number_pair, row)) for row in items):
        lists = by_position(items)  # [[(1, 5)], [(0, 5)]], unless these are edges of a grid
        mutual = is_mutual([[v, *(cell(pair[0]) for pair in row)] for v, row in lists.items()])
        if mutual or any(len(row) != 2 for row in items):
            return Drafts.one(node_link.adjacency(lists, source))
    if any(row and isinstance(row[-1], dict) for row in items):  # ("a", "b", {"weight": 3})
        return edges([*map(spread, items)], None, source)
    if all(len(row) == 2 and is_flat(row[:1]) and is_sequence(row[1]) for row in items):
        if len(lists := dict(items)) < len(items):  # ("a", ["b", "c"])  or  ("a", (3, 4))
            raise Unaccounted("A name has two lists.")
        return mapping(lists, source, hint)
    rows = [[*map(cell, spread(row))] for row in items]
    tuples = {name for row in rows for name in row if name.startswith("(")}
    lone = (identifier(row) if is_flat(row) else None for row in items)  # a line with one tuple
    rows = [[name] if name in tuples else row for name, row in zip(lone, rows, strict=True)]
    return table(rows, source, hint)


def spread(row: Any) -> Any:
    """(("a", "b"), 3) is the edge ("a", "b", 3)."""
    has_ends = is_sequence(row) and len(row) == 2 and is_sequence(row[0])
    return [*row[0], row[1]] if has_ends and not is_sequence(row[1]) else row


def by_position(lists: Any) -> Mapping:
    """Lists of neighbours count their vertices from 0, or from 1 if they name the last so."""
    named = {cell(item[0] if is_number_pair(item) else item) for row in lists for item in row}
    start = 1 if str(len(lists)) in named and "0" not in named else 0
    return {str(v): row for v, row in enumerate(lists, start)}


def mapping(data: Mapping, source: Source, hint: Layout | None) -> Drafts:
    values = list(data.values())
    if (rows := as_columns(data)) and is_headed(rows):
        return table(rows, source)
    if all(re.fullmatch(r"e_?\d+", str(key)) and len(cells(data[key])) == 2 for key in data):
        return sequence(values, source, "edges")  # e1 = {a, b}
    if has_parts(data):
        return parts(data, source)
    if is_flat(values) or (all(map(node_link.has_weight, values)) and all(map(is_sequence, data))):
        return edges(listed_edges(data, []), None, source)  # {("a", "b"): 3}  or  {AB: 3}
    if all(map(is_numbers, values)) and is_flat(data):  # neighbours, places or a matrix's rows
        rows = [[cell(key), *cells(row)] for key, row in data.items()]
        return table(rows, source, hint or "neighbours")
    if all(isinstance(row, dict) and is_flat(row.values()) for row in values):
        if len(data) > 1 and all(row.keys() == data.keys() for row in values):  # pandas' matrix
            rows = [[cell(u), *(cell(row[v]) for v in data)] for u, row in data.items()]
            return table([["", *map(cell, data)], *rows], source)
        first = [["name", *map(cell, values[0])], ["a", *map(cell, values[0].values())]]
        if not values[0].keys() & data.keys() and is_headed(first):  # {"a": {"x": 3, "y": 4}}
            return records([{"name": key, **row} for key, row in data.items()], source)
    return Drafts.one(node_link.adjacency(data, source))


def as_columns(data: Mapping) -> Rows | None:
    """A table by its columns, as pandas writes one: {"source": [0, 1], "target": [1, 2]}."""
    if len(data) > MAX_PARTS:
        return None
    columns = [cells([*v.values()] if isinstance(v, dict) else v) for v in data.values()]
    headings = [*map(cell, data)]
    if len({*map(len, columns)}) > 1 or any(set(headings).intersection(c) for c in columns):
        return None
    return [headings, *map(list, zip(*columns, strict=True))] if columns[0] else None


def has_parts(data: Mapping) -> bool:
    """Do the keys name the parts of a graph, such as "edges" or "matrix", and not its vertices?"""
    keys = {str(key).strip().lower() for key in data if not is_numeric(data[key])}
    if keys & {"nodes", "vertices", "links", "edges", "elements"} or keys in ({"v", "e"}, {"e"}):
        return True
    if len(data) > MAX_PARTS:
        return False
    listed = {name for v in data.values() for name in (v if isinstance(v, dict) else cells(v))}
    return any(
        NAMES_A_PART.search(str(key)) or is_square(value)
        for key, value in data.items()
        if key not in listed and (len(data) == 1 or not cells(value) or NAMES_EDGES.match(str(key)))
    )


def parts(data: Mapping, source: Source) -> Drafts:
    """One part holds the graph, and another may name its vertices or place them."""
    if (body := node_link.body_of(data)) and node_link.is_standard(body, source):
        return Drafts.one(node_link.read(body, source))
    found = {
        str(key): [value] if isinstance(value, str) else value
        for key, value in data.items()
        if not is_flat([value])
        or (isinstance(value, str) and re.fullmatch(f"(?i){EDGES}|{NODES}|[ve]", str(key)))
    }
    links = next(filter(NAMES_EDGES.match, found), None)
    if links and (weights := weights_apart(data, found[links])):
        found[links] = weights
    lists = [cells(found[key]) for key in found if key != links and NAMES_NODES.search(key)]
    names = next(filter(None, lists), [])
    rest = [key for key in found if not names or cells(found[key]) != names or key == links]
    names = typed.words(names[0]) if len(names) == 1 else names
    placed = [key for key in rest if key != links and NAMES_POINTS.search(key)]
    if links and len(rest) == 2 and placed and not names:
        return edges(listed_edges(found[links], []), found[placed[0]], source)
    if len(rest) != 1:
        listed = ", ".join(map(quote, list(data)[:5]))
        raise Unaccounted(f"It is not clear how the parts {listed} make one graph.")
    value = found[rest[0]]
    hint: Layout | None = "edges" if links else "points" if placed else None
    if is_square(value) and (len(value) > 3 or not links):
        hint = None
    return named(value, names, hint, source) if names else read(value, source, hint)


def weights_apart(data: Mapping, links: Any) -> Mapping:
    """Weights that follow the edges: E = {AB, BC}, w(AB) = 3, w(BC) = 4."""
    listed = {*cells(links)}
    weights = {k: w for k, w in data.items() if is_flat([w]) and (is_sequence(k) or k in listed)}
    if weights and len(weights) != len(links):
        raise Unaccounted("Weights are given apart from the edges, and not for each of them.")
    return weights


def named(value: Any, names: list[str], hint: Layout | None, source: Source) -> Drafts:
    """A matrix or points with a row for each name, or else edges between the names."""
    if hint != "edges" and len(value) == len(names) and all(map(is_numbers, value)):
        rows = [[name, *cells(row)] for name, row in zip(names, value, strict=True)]
        is_matrix = any(len(row) != 2 for row in value) or (len(names) == 2 and not hint)
        return table([["", *names], *rows], source) if is_matrix else table(rows, source, "points")
    if isinstance(value, dict) and not is_flat(value.values()):
        return mapping(dict.fromkeys(names, ()) | value, source, hint)
    return edges(listed_edges(value, names), names, source)


def listed_edges(value: Any, names: list[str]) -> Any:
    if isinstance(value, dict) and all(map(is_sequence, value)):
        return [(*ends, weight) for ends, weight in value.items()]
    if isinstance(value, dict):
        value = [f"{cell(ends)}: {cell(weight)}" for ends, weight in value.items()]
        rows = written_edges(value, names)
        if not rows or any(len(row) != 3 for row in rows):
            raise Unaccounted("The keys have single values, not lists of neighbours.")
        return rows
    if not is_flat(value):
        return [*map(spread, value)]
    if (rows := written_edges(cells(value), names)) is None:
        raise Unaccounted("The edges are not written as pairs of vertices.")
    return rows
