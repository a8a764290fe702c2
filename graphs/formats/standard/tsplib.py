"""TSPLIB, as in Reinelt's "TSPLIB 95": keywords, then sections of numbers."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import combinations

from ...errors import InputError
from ..draft import Draft
from ..gaps import doubt_heavy
from ..limits import check_order
from ..source import Drafts, Source
from ..values import Number, Point, number, point, quote, whole

Lines = list[tuple[int, str]]
Place = tuple[float, ...]

KEYWORD = re.compile(r"([A-Za-z]+(?:_[A-Za-z]+)+|name|type|comment|dimension|capacity|eof)\b", re.I)


def nint(x: float) -> int:
    """TSPLIB rounds halves up, where Python's `round` goes to the even side."""
    return math.floor(x + 0.5)


def square(p: Place, q: Place) -> float:
    return sum((a - b) * (a - b) for a, b in zip(p, q, strict=True))


def radians(x: float) -> float:
    """From degrees.minutes. The short π is TSPLIB's, and its published optima depend on it."""
    degrees = math.trunc(x)
    return 3.141592 * (degrees + 5 * (x - degrees) / 3) / 180


def geographic(p: Place, q: Place) -> int:
    (lat1, lon1), (lat2, lon2) = map(radians, p), map(radians, q)
    q1, q2, q3 = math.cos(lon1 - lon2), math.cos(lat1 - lat2), math.cos(lat1 + lat2)
    cosine = ((1 + q1) * q2 - (1 - q1) * q3) / 2
    return int(6378.388 * math.acos(max(-1, min(1, cosine))) + 1)


DISTANCES: dict[str, Callable[[Place, Place], int]] = {
    "EUC_2D": lambda p, q: nint(math.sqrt(square(p, q))),
    "EUC_3D": lambda p, q: nint(math.sqrt(square(p, q))),
    "CEIL_2D": lambda p, q: math.ceil(math.sqrt(square(p, q))),
    "MAN_2D": lambda p, q: nint(abs(p[0] - q[0]) + abs(p[1] - q[1])),
    "MAX_2D": lambda p, q: nint(max(abs(p[0] - q[0]), abs(p[1] - q[1]))),
    "ATT": lambda p, q: math.ceil(math.sqrt(square(p, q) / 10)),
    "GEO": geographic,
}

# The columns listed in row i. Reading one triangle by columns is reading the other by rows.
LAYOUTS: dict[str, Callable[[int, int], range]] = {
    "FULL_MATRIX": lambda i, n: range(n),
    **dict.fromkeys(["UPPER_ROW", "LOWER_COL"], lambda i, n: range(i + 1, n)),
    **dict.fromkeys(["LOWER_ROW", "UPPER_COL"], lambda i, n: range(i)),
    **dict.fromkeys(["UPPER_DIAG_ROW", "LOWER_DIAG_COL"], lambda i, n: range(i, n)),
    **dict.fromkeys(["LOWER_DIAG_ROW", "UPPER_DIAG_COL"], lambda i, n: range(i + 1)),
}


class Instance:
    """The keywords and sections of a file, and the graph that grows from them."""

    def __init__(self, text: str, source: Source) -> None:
        self.source = source
        self.keywords: dict[str, tuple[int, str]] = {}
        self.sections: dict[str, Lines] = {}
        self.draft = Draft()
        section: Lines | None = None
        for line in source.follow(enumerate(map(str.strip, text.split("\n")), 1)):
            if not line or line[0] in "#%":
                continue
            if keyword := KEYWORD.match(line):
                if keyword[0].upper() == "EOF":
                    break
                section = self.open(keyword[0].upper(), line[keyword.end() :].lstrip(" \t:"))
            elif section is not None:
                section.append((source.line, line))
            elif not line[0].isalpha():
                raise InputError(f"{quote(line)} stands outside any section.")
        source.line = 0

    def open(self, key: str, value: str) -> Lines | None:
        """Note a keyword. If it starts a section, return the list that collects its lines."""
        if key != "COMMENT" and (key in self.keywords or key in self.sections):
            raise InputError(f"{key} is given twice.")
        if key.endswith("_SECTION"):
            return self.sections.setdefault(key, [(self.source.line, value)] if value else [])
        self.keywords[key] = self.source.line, value
        if key == "TYPE":
            check_type(self.word(key))
        if key == "DIMENSION":
            check_order(whole(value, "DIMENSION"))
        return None

    def word(self, key: str, default: str | None = None) -> str:
        """The value of a keyword; an error that follows names its line."""
        self.source.line, value = self.keywords.get(key, (0, ""))
        if not value and default is None:
            raise InputError(f"The TSPLIB file gives no {key}.")
        return value.upper().split()[0] if value else default or ""

    def lines(self, key: str) -> Iterator[str]:
        self.source.line = 0
        if key not in self.sections:
            raise InputError(f"The TSPLIB file has no {key}.")
        return self.source.follow(self.sections[key])

    def words(self, key: str) -> Iterator[str]:
        return (word for line in self.lines(key) for word in line.split())

    def places(self, key: str, axes: int = 2) -> list[Place]:
        found: dict[int, Place] = {}
        for line in self.lines(key):
            name, *coordinates = line.split()
            v = self.draft.numbered(name)
            if len(coordinates) != axes:
                raise InputError(f"Expected a vertex and {axes} coordinates, not {quote(line)}.")
            if v in found:
                raise InputError(f"The vertex {name} is given coordinates twice.")
            found[v] = tuple(float(number(x, "coordinate")) for x in coordinates)
            if max(map(abs, found[v])) > 1e150:
                raise InputError("A coordinate is too large for distances to be computed.")
        n = len(self.draft.names)
        if len(found) != n:
            raise InputError(f"DIMENSION is {n}, but {key} lists {len(found)} vertices.")
        return [found[v] for v in range(n)]

    def explicit(self) -> dict[tuple[int, int], Number | None]:
        layout, n = self.word("EDGE_WEIGHT_FORMAT"), len(self.draft.names)
        if layout not in LAYOUTS:
            raise InputError(f"The EDGE_WEIGHT_FORMAT {quote(layout)} is not a matrix layout.")
        cells = [(i, j) for i in range(n) for j in LAYOUTS[layout](i, n)]
        words = self.words("EDGE_WEIGHT_SECTION")
        weights = [self.draft.number(word) for _, word in zip(cells, words, strict=False)]
        if len(weights) < len(cells) or next(words, None):
            found = len(weights) if len(weights) < len(cells) else "more"
            raise InputError(
                f"{layout} with DIMENSION {n} takes {len(cells)} weights, "
                f"but EDGE_WEIGHT_SECTION has {found}."
            )
        return {(i, j): w for (i, j), w in zip(cells, weights, strict=True) if i != j}

    def weights(self) -> dict[tuple[int, int], Number | None]:
        kind = self.word("EDGE_WEIGHT_TYPE")
        self.draft.weight_name = kind
        if kind == "EXPLICIT":
            return self.explicit()
        if kind not in DISTANCES:
            raise InputError(f"The EDGE_WEIGHT_TYPE {quote(kind)} is not read.")
        places = self.places("NODE_COORD_SECTION", 3 if kind == "EUC_3D" else 2)
        pairs = combinations(range(len(places)), 2)
        return {(u, v): DISTANCES[kind](places[u], places[v]) for u, v in pairs}

    def listed_edges(self) -> Iterator[tuple[int, int]]:
        """An edge list is pairs; an adjacency list is a vertex, its neighbours and −1."""
        layout = self.word("EDGE_DATA_FORMAT", "EDGE_LIST")
        if layout not in ("EDGE_LIST", "ADJ_LIST"):
            raise InputError(f"The EDGE_DATA_FORMAT {quote(layout)} is not read.")
        u = None
        for word in self.words("EDGE_DATA_SECTION"):
            if word == "-1":
                if u is not None and layout == "EDGE_LIST":
                    break
                u = None
            elif u is None:
                u = self.draft.numbered(word)
            else:
                yield u, self.draft.numbered(word)
                u = u if layout == "ADJ_LIST" else None
        if u is not None and layout == "EDGE_LIST":
            raise InputError("The last edge of EDGE_DATA_SECTION has only one end.")

    def positions(self) -> Iterable[Point]:
        kind = self.word("EDGE_WEIGHT_TYPE", "")
        if "DISPLAY_DATA_SECTION" in self.sections:
            return [point(*p) for p in self.places("DISPLAY_DATA_SECTION")]
        if "NODE_COORD_SECTION" not in self.sections:
            return []
        places = self.places("NODE_COORD_SECTION", 3 if kind == "EUC_3D" else 2)
        return [(p[1], p[0]) if kind == "GEO" else (p[0], p[1]) for p in places]


def check_type(kind: str) -> None:
    if kind == "ATSP":
        raise InputError("TYPE: ATSP is asymmetric, and only undirected graphs are read.")
    if kind not in ("TSP", "HCP"):
        raise InputError(f"The TSPLIB TYPE {quote(kind)} is not read; TSP and HCP are.")


def parse(text: str, source: Source) -> Drafts:
    source.format = "TSPLIB"
    file = Instance(text, source)
    draft = file.draft
    draft.name = file.keywords.get("NAME", (0, ""))[1]
    draft.declare_numbered(int(file.word("DIMENSION")))
    sparse = "EDGE_DATA_SECTION" in file.sections
    if file.word("TYPE", "TSP") == "HCP" or (sparse and "EDGE_WEIGHT_TYPE" not in file.keywords):
        for u, v in file.listed_edges():
            draft.edge(u, v)
    elif sparse:
        weights = file.weights()
        for u, v in file.listed_edges():
            draft.edge(u, v, weights.get((u, v), weights.get((v, u))))
    else:
        draft.matrix(file.weights())
        draft.of_points = draft.weight_name in DISTANCES
        if not draft.of_points:
            doubt_heavy(draft.weights.values(), "inf", source)
    draft.positions = dict(enumerate(file.positions()))
    if "FIXED_EDGES_SECTION" in file.sections:
        source.note("FIXED_EDGES_SECTION was ignored: a tour need not use those edges.")
    return Drafts.one(draft)
