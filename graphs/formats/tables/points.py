"""Points, by x and y or by latitude and longitude. Every pair is joined, by its distance."""

import math
import re
from heapq import nsmallest
from itertools import chain, combinations, zip_longest
from typing import NamedTuple

from ...errors import InputError
from ...model import Graph
from ..draft import Draft
from ..limits import check_room
from ..numerals import is_number, number_reader
from ..plausibility import is_compact
from ..source import Layout, Source
from ..values import Number, number, quote, weight_keys
from .cells import Row
from .columns import counts_rows, names_both_ends, word
from .fit import Fit
from .grid import MAX_TITLES, trimmed
from .spreadsheet import original_cell

Place = tuple[float, ...]

EARTH_RADIUS = 6371.0088  # km, the mean
DIGITS = 7  # that are kept of the longest distance
AXES = {  # headings, without capitals and punctuation
    "x": r"(?:pos|position|coord)?x(?:coord\w*|pos\w*|k?m)?|easting",
    "y": r"(?:pos|position|coord)?y(?:coord\w*|pos\w*|k?m)?|northing",
    "z": r"(?:pos|position|coord)?z(?:coord\w*|pos\w*|k?m)?",
    "lat": r"\w*?lat(?:itudin|itud)?e?(?:deg\w*|n)?|breite\w*",
    "lon": r"\w*?(?:lon|lng|long|longitude?|longitudine)(?:deg\w*|e)?|länge\w*",
}
NAME_WORDS = re.compile("name|city|town|label|place|location")
PAIR = re.compile(r"(\w*+) ?\(([^(),;]++)[,;]([^(),;]++)\)")  # A(3, 4)
AXIS_LABEL = re.compile(r"(?i)\b(?:x|y|lat|lon) ?[=:] ?")
ANGLE = re.compile(  # 51.5° N  or  51°30′26″N
    r"([-−]?[\d.]++)(?:°(?: ?([\d.]++)['′](?: ?([\d.]++)(?:[\"″]|''))?)? ?|(?= ?[NSEW]) ?)([NSEW]?)"
)


class Table(NamedTuple):
    """Rows of points, and the columns in which their parts stand."""

    rows: list[Row]
    axes: list[int]  # latitude first, on the globe
    name: int | None
    layout: Layout | None = None  # if the headings or the degree signs tell it
    skipped: Row | None = None  # a title, or headings that mean nothing here
    has_spare: bool = False  # further numbers without a heading, such as demands

    def column(self, k: int) -> list[str]:
        return [cells[k] if k < len(cells) else "" for _, cells in self.rows]


def spread(cells: list[str]) -> list[str]:
    """One cell for each coordinate, whether they came as "(3, 4)" or as "51.5°" and "N"."""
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


def locate(rows: list[Row]) -> Table | None:
    """The points in these rows, if they have the shape of a list of points."""
    if any(len(cells) > 50 or names_both_ends(cells) for _, cells in rows[:MAX_TITLES]):
        return None
    rows = [(line, spread(cells)) for line, cells in rows if any(cells)]
    for top, (_, headings) in enumerate(rows[: min(MAX_TITLES, len(rows) - 1)]):
        if table := by_headings(headings, rows[top + 1 :]):
            return table._replace(skipped=rows[0] if top else None)
    if 1 < len(rows) <= 3 and min(len(cells) for _, cells in rows) > 3:  # x 0 3 3 / y 0 0 4
        headings, *turned = map(list, zip_longest(*(cells for _, cells in rows), fillvalue=""))
        if table := by_headings(headings, [(rows[0][0], cells) for cells in turned]):
            return table
    numeric = (k for k, (_, cells) in enumerate(rows[:3]) if sum(map(is_coordinate, cells)) > 1)
    top = next(numeric, len(rows))
    if top == len(rows) or any(weight_keys(cells) for _, cells in rows[:top] if len(cells) > 1):
        return None
    table = by_content(rows[top:])
    if not table or (top and table.has_spare):  # the headings may have told which numbers count
        return None
    return table._replace(skipped=rows[0] if top else None)


def by_headings(headings: list[str], rows: list[Row]) -> Table | None:
    if all(len(cells) == len(headings) + 1 for _, cells in rows):  # as pandas and R print a table
        headings = ["", *headings]
    words = [*map(word, headings)]
    at = {axis: k for axis in AXES for k, w in enumerate(words) if re.fullmatch(AXES[axis], w)}
    on_globe = {"lat", "lon"} <= at.keys()
    if not on_globe and not {"x", "y"} <= at.keys():
        return None
    axes = [at[axis] for axis in (("lat", "lon") if on_globe else "xyz") if axis in at]
    table = Table(rows, axes, None, "latlon" if on_globe else "points")
    cells = [cell for k in axes for cell in table.column(k)]
    is_edge = any(map(is_number, headings)) or not {headings[k] for k in axes}.isdisjoint(cells)
    if is_edge or 2 * sum(map(is_coordinate, cells)) <= len(cells):
        return None
    others = [k for k in range(len(headings)) if k not in at.values()]
    wordy = [k for k in others if not all(map(is_number, table.column(k)))]
    if not on_globe and not wordy and weight_keys(headings) and axes == [0, 1]:  # x, y, weight
        return None
    named = [k for k in others if NAME_WORDS.search(words[k])] + wordy
    usable = (k for k in [*named, *others[:1]] if k in named or k == 0)
    return table._replace(name=next((k for k in usable if are_names(table.column(k))), None))


def by_content(rows: list[Row]) -> Table | None:
    """Two columns of numbers, and perhaps one of names and one of ids: 1 Alby 10 20."""
    widths = {len(cells) for _, cells in rows}
    table = Table(rows, [], None)
    if len(widths) > 1 or not 2 <= (width := widths.pop()) <= 6:
        return None
    numeric = [k for k in range(width) if all(map(is_coordinate, table.column(k)))]
    wordy = [k for k in range(width) if k not in numeric]
    has_ids = numeric[:1] == [0] and len(numeric) > 2 and all(map(str.isdigit, table.column(0)))
    name = wordy[0] if wordy else 0 if has_ids else None
    has_ids = has_ids and (not wordy or counts_rows([cells for _, cells in rows]))
    axes, spare = numeric[has_ids:][:2], numeric[has_ids:][2:]
    if len(axes) < 2 or len(wordy) > 1 or (spare and name is None):
        return None
    if name is not None and not are_names(table.column(name)):
        return None
    in_degrees = not is_number(rows[0][1][numeric[-1]])
    return Table(rows, axes, name, "latlon" if in_degrees else None, has_spare=bool(spare))


def are_names(cells: list[str]) -> bool:
    return all(cells) and len(set(cells)) == len(cells)


def fit(table: Table | None, announced: int | None) -> Fit:
    """The odder the rows would be as edges, the likelier they are points."""
    if table is None or (len(table.rows) < 3 and not table.layout):
        return Fit.NO
    xs, ys = map(table.column, table.axes[:2])
    names = [] if table.name is None else table.column(table.name)
    if not all(map(str.isdigit, names)):  # A 10 20 would join each name to a number of its own
        if not table.layout and any(map(is_number, names)) and all(map(str.isdigit, xs)):
            return Fit.POSSIBLE if is_compact({*xs, *filter(str.isdigit, names)}) else Fit.LIKELY
        return Fit.SURE if table.layout or not is_compact(set(xs)) else Fit.LIKELY
    pairs = [*zip(names, xs, strict=True)] if names else [*zip(xs, ys, strict=True)]
    tails, heads = {u for u, _ in pairs}, {v for _, v in pairs}
    ends, loops = tails | heads, [u for u, v in pairs if u == v]
    meet = 2 * len(tails & heads) >= min(len(tails), len(heads)) and not loops
    if table.layout:  # x,y / 1,2 / 2,3 / 3,1 has always been a triangle
        return Fit.POSSIBLE if meet and is_compact(ends) and not names else Fit.SURE
    if meet:  # 10 20 / 20 30 / 30 10
        return Fit.NO
    if 2 * sum(not cell.isdigit() for cell in (heads if names else ends)) >= len(heads):
        whole = {re.sub(r"\.0*$", "", cell) for cell in ends}  # 1.0 2.0 may be numpy's edges
        return Fit.POSSIBLE if is_compact(whole) and not names else Fit.SURE
    if names and not counts_rows([cells for _, cells in table.rows]):
        return Fit.NO
    if not is_compact(ends):
        return Fit.SURE if announced == len(pairs) else Fit.POSSIBLE
    too_many = announced == len(pairs) < len(ends)
    return Fit.POSSIBLE if too_many or "0" in loops or (names and "0" in heads - tails) else Fit.NO


def likely_layout(table: Table, source: Source) -> Layout:
    """Numbers such as 51.51 and −0.13 may be degrees, and after the name of a town they are."""
    if table.layout:
        return table.layout
    cells = [[cell.replace(",", ".") for cell in table.column(k)] for k in table.axes]
    if not all(re.fullmatch(r"-?\d+(\.\d*)?", cell) for column in cells for cell in column):
        return "points"
    lat, lon = (max(abs(float(cell)) for cell in column) for column in cells)
    precise = sum(bool(re.search(r"\.\d[1-9]|\.\d{3}", cell)) for cell in chain(*cells))
    if precise < len(table.rows) or not (1 < lat <= 90 and lon <= 180):
        return "points"
    if table.name is not None and all(re.match(r"\D{3}", n) for n in table.column(table.name)):
        text = "The numbers were read as latitude and longitude; they could also be x and y"
        source.doubt(text, layout="points")
        return "latlon"
    text = "The coordinates were read as x and y; they could also be latitude and longitude"
    source.doubt(text, layout="latlon")
    return "points"


def read(table: Table | None, layout: Layout, separator: str, source: Source) -> Draft:
    source.format = "Points"
    if table is None:
        raise InputError("A list of points has x and y in each row, and perhaps a name before.")
    check_room(len(table.rows))
    if table.skipped:
        line, cells = table.skipped
        source.note(f"Line {line}, {quote(' '.join(cells))}, was skipped as a title or a header.")
    if table.has_spare:
        source.note("The first two numbers were taken for x and y, and the others left out.")
    draft = Draft()
    draft.of_points = True
    if table.name is None:
        draft.declare_numbered(len(table.rows))
    else:
        draft.declare(map(original_cell, table.column(table.name)))
    places = coordinates(table, separator, source)
    on_globe = "latlon" in (layout, table.layout)
    if on_globe:
        check_on_globe(places, table, source)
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


def coordinates(table: Table, separator: str, source: Source) -> list[Place]:
    lines = [line for line, _ in table.rows]
    rows = [*zip(lines, zip(*map(table.column, table.axes), strict=True), strict=True)]
    plain = number_reader(((k, cell) for k, cells in rows for cell in cells), separator, source)

    def coordinate(cell: str) -> float:
        angle = ANGLE.fullmatch(cell)
        if not angle:
            return float(number(plain(cell), "coordinate"))
        parts = (part.lstrip("-−") for part in angle.groups("0")[:3])
        size = sum(number(part, "coordinate") / 60**k for k, part in enumerate(parts))
        return -size if angle[4] in ("S", "W") or cell[0] in "-−" else size

    places = [tuple(map(coordinate, cells)) for cells in source.follow(rows)]
    if any(abs(x) > 1e150 for place in places for x in place):
        raise InputError("A coordinate is too large for distances to be computed.")
    return [place[::-1] for place in places] if rows[0][1][0][-1:] in ("E", "W") else places


def check_on_globe(places: list[Place], table: Table, source: Source) -> None:
    for lat, lon, *_ in source.follow(zip((k for k, _ in table.rows), places, strict=True)):
        if abs(lat) > 90 or abs(lon) > 360:
            raise InputError(f"No place has the latitude {lat:g} and the longitude {lon:g}.")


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
