"""Points, by x and y or by latitude and longitude. Every pair is joined, by its distance."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from heapq import nsmallest
from itertools import chain, combinations, zip_longest

from ...errors import InputError
from ...model import MAX_VERTICES, Graph
from ..draft import Draft
from ..limits import check_room
from ..numerals import is_number, number_reader
from ..source import Layout, Options, Source
from ..values import Number, number, quote, weight_keys
from .candidate import Candidate
from .cells import Rows, column, is_numbering, shown, trimmed
from .columns import axes_of, word
from .frames import Table
from .spreadsheet import original_cell

Place = tuple[float, ...]

EARTH_RADIUS = 6371.0088  # km, the mean
DIGITS = 7  # that are kept of the longest distance
NAME_WORDS = re.compile("name|city|town|label|place|location")
FLOAT = re.compile(r"\d++(?:\.\d*+)?(?:[eE]\+\d++)?")
PAIR = re.compile(r"(\w*+) ?\(([^(),;]++)[,;]([^(),;]++)\)")  # A(3, 4)
AXIS_LABEL = re.compile(r"(?i)\b(?:x|y|lat|lon) ?[=:] ?")
ANGLE = re.compile(  # 51.5° N  or  51°30′26″N
    r"([-−]?[\d.]++)(?:°(?: ?([\d.]++)['′](?: ?([\d.]++)(?:[\"″]|''))?)? ?|(?= ?[NSEW]) ?)([NSEW]?)"
)


def candidates(table: Table, options: Options) -> Iterator[Candidate]:
    if table.width > 3 and 1 < len(table.rows) <= 3 and not table.top:  # x 0 3 3 / y 0 0 4
        (line, _), (top, *turned) = table.rows[0], zip_longest(*table.cells, fillvalue="")
        if axes_of([*top]):
            table = replace(table, top=[(line, [*top])], rows=[(line, [*row]) for row in turned])
    is_like = (
        len(table.rows) <= MAX_VERTICES
        and sum(map(is_coordinate, spread([*chain(*table.cells[:1])]))) > 1
    )
    if table.width > 50 or not (is_like or axes_of(table.headings)):
        return
    rows = [*map(spread, table.cells)]
    is_asked = options.layout in ("points", "latlon") or table.sheet.layout == "points"
    if found := by_headings(table, rows) or by_content(table, rows, least=1 if is_asked else 3):
        yield found


def spread(cells: list[str]) -> list[str]:
    """One cell for each coordinate, whether they came as "(3, 4)" or as "51.5°" and "N"."""
    if "".join(cells).isalnum():
        return trimmed(cells)
    found: list[str] = []
    for cell in (AXIS_LABEL.sub("", cell) for cell in trimmed(cells)):
        if pair := PAIR.fullmatch(cell):
            found += [part.strip() for part in pair.groups() if part]
        elif cell in ("N", "S", "E", "W") and found and found[-1].endswith("°"):
            found[-1] += cell
        else:
            found.append(cell)
    return found


def is_coordinate(cell: str) -> bool:
    return is_number(cell) or bool(ANGLE.fullmatch(cell))


def by_headings(table: Table, rows: Rows) -> Candidate | None:
    headings = table.headings
    if rows and all(len(cells) == len(headings) + 1 for cells in rows):  # as pandas and R print
        headings = ["", *headings]
    axes = axes_of(headings)
    cells = [cell for k in axes.values() for cell in column(rows, k)]
    is_edge = not {headings[k] for k in axes.values()}.isdisjoint(cells)
    if not axes or is_edge or 2 * sum(map(is_coordinate, cells)) < len(cells) + bool(rows):
        return None
    others = [k for k in range(len(headings)) if k not in axes.values()]
    wordy = [k for k in others if not all(map(is_number, column(rows, k)))]
    if axes == {"x": 0, "y": 1} and weight_keys(headings) and not wordy:  # x, y, weight
        return None
    named = [k for k in others if NAME_WORDS.search(word(headings[k]))] + wordy
    labels = next(filter(are_names, (column(rows, k) for k in named + [0] * (0 in others))), [])
    layout: Layout = "latlon" if "lat" in axes else "points"
    places = [column(rows, k) for k in axes.values()]
    return Candidate(layout, table, read, labels=labels, numbers=places, is_headed=True)


def by_content(table: Table, rows: Rows, least: int) -> Candidate | None:
    """Two columns of numbers, and perhaps one of names and one of ids: 1 Alby 10 20."""
    if len(rows) < least or len({*map(len, rows)}) > 1 or len(rows[0]) > 6:
        return None
    columns = [[*cells] for cells in zip(*rows, strict=True)]
    if all(map(FLOAT.fullmatch, columns[0])) and is_numbering(
        whole := [f"{float(cell):g}" for cell in columns[0]]
    ):
        columns[0] = whole  # numpy saves the ids as floats too
    numbers = [cells for cells in columns if all(map(is_coordinate, cells))]
    words = [cells for cells in columns if cells not in numbers]
    has_ids = len(numbers) > 2 and all(map(str.isdigit, columns[0]))
    ids = [numbers.pop(0)] if has_ids and (not words or is_numbering(columns[0])) else []
    labels, *_ = *words, *ids, []
    spare = [*chain(*numbers[2:])]
    if len(numbers) < 2 or len(words) > 1 or not are_names(labels) or (spare and not labels):
        return None
    if columns[1] == labels and not ids:  # names between the numbers are the ends of edges
        return None
    top = table.headings
    is_point = top and top[0] and (is_number(top[0]) or all(map(is_number, top[-2:])))
    if top and (spare or weight_keys(top) or is_point):
        return None
    layout: Layout = "points" if is_number(numbers[1][0]) else "latlon"
    return Candidate(layout, table, read, labels=labels, numbers=numbers[:2], unused=spare)


def are_names(cells: list[str]) -> bool:
    return all(cells) and len(set(cells)) == len(cells)


def likely_layout(found: Candidate, source: Source) -> Layout:
    """Numbers such as 51.51 and −0.13 may be degrees, and after the name of a town they are."""
    cells = [[cell.replace(",", ".") for cell in axis] for axis in found.numbers]
    if found.is_headed or not all(re.fullmatch(r"-?\d+(\.\d*)?", cell) for cell in chain(*cells)):
        return found.layout
    lat, lon = (max(abs(float(cell)) for cell in axis) for axis in cells)
    precise = sum(bool(re.search(r"\.\d[1-9]|\.\d{3}", cell)) for cell in chain(*cells))
    if precise < len(cells[0]) or not (1 < lat <= 90 and lon <= 180):
        return "points"
    if found.labels and all(re.match(r"\D{3}", name) for name in found.labels):
        text = "The numbers were read as latitude and longitude; they could also be x and y"
        source.doubt(text, layout="points")
        return "latlon"
    text = "The coordinates were read as x and y; they could also be latitude and longitude"
    source.doubt(text, layout="latlon")
    return "points"


def read(found: Candidate, source: Source) -> Draft:
    source.format, table = "Points", found.table
    if not table.rows:
        raise InputError(f"{shown(table.top[0])} has the headings of points, but no rows follow.")
    check_room(len(table.rows))
    if found.unused:
        source.note("The first two numbers were taken for x and y, and the others left out.")
    offered = source.choices["layout"].values
    layout = source.choose("layout", likely_layout(found, source), offered)
    on_globe = "latlon" in (layout, found.layout)
    places = coordinates(found, source, on_globe=on_globe)
    draft = Draft()
    draft.of_points = True
    draft.declare([*map(original_cell, found.labels)] or map(str, range(1, len(places) + 1)))
    draft.weight_name = "great-circle distance in km" if on_globe else "straight-line distance"
    distance = great_circle if on_globe else math.dist
    draft.positions = {v: (p[1], p[0]) if on_globe else (p[0], p[1]) for v, p in enumerate(places)}
    pairs = [*combinations(range(len(places)), 2)]
    lengths = rounded([distance(places[u], places[v]) for u, v in pairs])
    for (u, v), length in zip(pairs, lengths, strict=True):
        draft.edge(u, v, length)
    if 0 in lengths:
        a, b = (quote(draft.names[end]) for end in pairs[lengths.index(0)])
        source.note(f"The points {a} and {b} are in the same place, and both were kept.")
    return draft


def coordinates(found: Candidate, source: Source, *, on_globe: bool) -> list[Place]:
    lines = [line for line, _ in found.table.rows]
    rows = [*zip(lines, zip(*found.numbers, strict=True), strict=True)]
    numbered = ((k, cell) for k, cells in rows for cell in cells)
    plain = number_reader(numbered, found.table.sheet.separator, source)

    def coordinate(cell: str) -> float:
        angle = ANGLE.fullmatch(cell)
        if not angle:
            return float(number(plain(cell), "coordinate"))
        parts = (part.lstrip("-−") for part in angle.groups("0")[:3])
        size = sum(number(part, "coordinate") / 60**k for k, part in enumerate(parts))
        return -size if angle[4] in ("S", "W") or cell[0] in "-−" else size

    places = []
    for cells in source.follow(rows):
        place = tuple(map(coordinate, cells[::-1] if cells[0][-1:] in ("E", "W") else cells))
        if max(map(abs, place)) > 1e150:
            raise InputError("A coordinate is too large for distances to be computed.")
        if on_globe and (abs(place[0]) > 90 or abs(place[1]) > 360):
            raise InputError(
                "No place has the latitude {:g} and the longitude {:g}.".format(*place)
            )
        places.append(place)
    return places


def great_circle(p: Place, q: Place) -> float:
    """By the haversine formula. From the pole to the equator it is a quarter of the way round:

    >>> round(great_circle((90, 0), (0, 30)))
    10008
    """
    lat1, lon1, lat2, lon2 = map(math.radians, (*p[:2], *q[:2]))
    across = math.cos(lat1) * math.cos(lat2) * math.sin((lon2 - lon1) / 2) ** 2
    haversine = math.sin((lat2 - lat1) / 2) ** 2 + across
    return 2 * EARTH_RADIUS * math.asin(min(1, math.sqrt(max(0, haversine))))


def keep_nearest(G: Graph, k: int) -> Graph:
    """G with only the edges from each vertex to its k nearest. Of equals, the earlier is nearer.

    >>> G = Graph()
    >>> G.add_weighted_edges_from([("a", "b", 1), ("b", "c", 2), ("a", "c", 3)])
    >>> list(keep_nearest(G, 1).edges)
    [('a', 'b'), ('b', 'c')]
    """
    H = Graph(name=G.name)
    H.add_nodes_from(G.nodes(data=True))
    for u, edges in G.adjacency():
        lengths = {v: edge["weight"] for v, edge in edges.items()}
        H.add_edges_from((u, v, edges[v]) for v in nsmallest(k, lengths, key=lengths.__getitem__))
    return H


def rounded(lengths: list[float]) -> list[Number]:
    """To one number of decimals for all, so that sums stay short enough to show and to compile.

    >>> rounded([30.0, math.sqrt(2)])
    [30, 1.41421]
    """
    longest = max(lengths, default=0) or 1
    decimals = max(0, DIGITS - 1 - math.floor(math.log10(longest)))
    return [number(round(length, decimals)) for length in lengths]
