"""Upload or paste a graph, see how it was understood, correct that, and only then use it."""

from dataclasses import dataclass, field
from itertools import islice
from typing import Any, NamedTuple

from ...graphs.formats import Choice, Options, Reading, Refusal, attempt, keep_nearest
from ...graphs.formats.limits import MAX_BYTES
from ...graphs.model import MAX_VERTICES, Graph
from ...topics.base.forms import (
    Button,
    Drawing,
    Form,
    Item,
    NumberInput,
    Option,
    Select,
    Text,
    plain_options,
)
from ...topics.scene.text import several
from .sketch import places, sketch

SHOWN_EDGES = 3
MAX_RIVALS = 3
ALL = "All"
USE, THIN, PICK = "use", "nearest", "pick"  # the keys that are not corrections
NEAREST = [2, 3, 4, 5, 6, 8, 10]
UPLOAD, PASTE, READ = "Upload a file", "Or paste a graph", "Read the text"
SAMPLE = "a b 3\nb c 1\nc a 2"
FORMATS = (
    "Edge lists, adjacency lists, matrices and points (typed, as code, CSV or xlsx), TSPLIB, "
    "DIMACS, PACE, graph6, sparse6, GraphML, GML, DOT, JSON and Matrix Market. "
    f"Up to {MAX_BYTES >> 20} MB and {MAX_VERTICES} vertices."
)

# Each correction's label and the words for its values. Changing one resets those after it.
CORRECTIONS: dict[str, tuple[str, dict[object, str]]] = {
    "sheet": ("Sheet", {}),
    "encoding": ("Encoding", {}),
    "graph": ("Graph", {}),
    "layout": (
        "Read as",
        {
            "edges": "Edge list",
            "matrix": "Matrix",
            "neighbours": "Adjacency list",
            "points": "Points",
            "latlon": "Latitude, longitude",
        },
    ),
    "biadjacency": ("Rows and columns", {False: "Same vertices", True: "Two sides"}),
    "no_edge": ("No edge", {"inf": "Blank, - or inf"}),
    "header": ("First row", {False: "Data", True: "Headings"}),
    "source": ("From column", {}),
    "target": ("To column", {}),
    "weight": ("Weights", {"none": "None (all 1)"}),
    "decimal": ("Decimal mark", {".": "Point (1.5)", ",": "Comma (1,5)"}),
    "merge_names": ("Names that look alike", {False: "Keep apart", True: "Merge"}),
}


class Candidate(NamedTuple):
    """One of the readings between which the user is asked to choose."""

    reading: Reading
    label: str
    corrections: dict[str, object]


@dataclass
class Import:
    """What the user brought, and their corrections. It is read again only when these change."""

    data: bytes
    name: str  # empty for pasted text
    corrections: dict[str, Any] = field(default_factory=dict)
    nearest: int | str = ALL  # the neighbours that each point keeps
    found: Reading | Refusal | None = None
    candidates: list[Candidate] = field(default_factory=list)  # none, once nothing is in doubt
    shown: Form | None = None

    def outcome(self) -> Reading | Refusal:
        if self.found is None:
            found = self.read_with({})
            self.found, self.candidates = found, self.rivals_of(found)
        return self.found

    def read_with(self, corrections: dict[str, Any]) -> Reading | Refusal:
        return attempt(self.data, self.name, Options(**self.corrections | corrections))

    def rivals_of(self, found: Reading | Refusal) -> list[Candidate]:
        """The reading that was taken, and each other one that its doubts lead to."""
        rivals = []
        for doubt in found.doubts[:MAX_RIVALS]:
            if isinstance(other := self.read_with(doubt.corrections), Reading):
                rivals.append(
                    Candidate(other, name_of(*first(doubt.corrections)), doubt.corrections)
                )
        if not rivals or isinstance(found, Refusal):
            return rivals
        option, _ = first(rivals[0].corrections)
        choice = found.choices.get(option)
        return [
            Candidate(found, name_of(option, choice.taken) if choice else "As read", {}),
            *rivals,
        ]

    def graph(self) -> Graph | None:
        """The one that is on offer."""
        found = self.outcome()
        return None if isinstance(found, Refusal) or self.candidates else self.thinned(found)

    def thinned(self, found: Reading) -> Graph:
        if found.of_points and isinstance(self.nearest, int):
            return keep_nearest(found.graph, self.nearest)
        return found.graph

    def act(self, key: str, value: Any) -> None:
        """Follow what the user did in the form."""
        self.shown = None
        if key == THIN:
            self.nearest = value
        elif key in CORRECTIONS:
            earlier = list(CORRECTIONS)[: list(CORRECTIONS).index(key)]
            self.corrections = {name: v for name, v in self.corrections.items() if name in earlier}
            self.corrections[key], self.found, self.nearest = value, None, ALL
        elif key.startswith(PICK) and self.outcome() and value < len(self.candidates):
            candidate = self.candidates[value]
            self.corrections |= candidate.corrections
            self.found = candidate.reading
            self.candidates = self.rivals_of(self.found) if candidate.corrections else []

    def form(self) -> Form:
        if not self.shown:
            found = self.outcome()
            is_stuck = isinstance(found, Refusal) and not self.candidates
            self.shown = Form([*self.report(found), *corrections(found.choices, opened=is_stuck)])
        return self.shown

    def report(self, found: Reading | Refusal) -> list[Item]:
        origin = self.name or "Pasted text"
        if self.candidates:
            return question(origin, found, self.candidates)
        if isinstance(found, Refusal):
            say = f"{origin} was not read, and your graph is unchanged.\n{found.error}"
            return [Text(say, "error")]
        G = self.thinned(found)
        weights = f"weights: {found.weights}" if found.weights else "no weights"
        summary = Text(f" · {weights}", "plain", lead=f"{origin}\n{found.format} · {size_of(G)}")
        beside = self.thinning(G) if found.of_points else first_edges(G, bool(found.weights))
        items: list[Item] = [summary, Form([drawing(G, sketch(G, places(G))), beside], "pairs")]
        if found.remarks:
            items.append(Text("\n".join(found.remarks), "warning"))
        return [*items, Button("Use this graph", USE, primary=True)]

    def thinning(self, G: Graph) -> Form:
        """Points make a complete graph, and the paper's algorithms gain only on a sparse one."""
        form = Form()
        if fewer := [k for k in NEAREST if k < len(G) - 1]:
            options = plain_options([*fewer, ALL])
            label = "Nearest neighbours to keep"
            form.items.append(Select(label, THIN, options, self.nearest, "slider"))
        if self.nearest != ALL:
            form.items.append(Text("The best tour may need an edge that has gone.", "caption"))
        return form


def first(corrections: dict[str, object]) -> tuple[str, object]:
    return next(iter(corrections.items()))


def name_of(option: str, value: object) -> str:
    """
    >>> name_of("layout", "points"), name_of("no_edge", "-1")
    ('Points', '-1 means no edge')
    """
    label, words = CORRECTIONS[option]
    said = words.get(value, str(value))
    if option == "no_edge":
        return "0 is a weight" if value == "inf" else f"{value} means no edge"
    return said if option in ("layout", "biadjacency", "merge_names") else f"{label}: {said}"


def question(origin: str, found: Reading | Refusal, candidates: list[Candidate]) -> list[Item]:
    """The candidates side by side. None is used until the user has picked one."""
    offered = [candidate.corrections for candidate in candidates]
    why = " ".join(f"{doubt.text}." for doubt in found.doubts if doubt.corrections in offered)
    if isinstance(found, Refusal):
        why = str(found.error)
    graphs = [candidate.reading.graph for candidate in candidates]
    cards = Form(layout="pairs")
    for k, (candidate, G) in enumerate(zip(candidates, graphs, strict=True)):
        pick = Button(candidate.label, f"{PICK} {k}", k)
        picture = drawing(G, compared(candidate, graphs))
        cards.items.append(Form([pick, picture, Text(size_of(G), "caption")], "card"))
    return [Text("", "plain", lead=f"{origin}: which did you mean?"), Text(why, "caption"), cards]


def compared(candidate: Candidate, graphs: list[Graph]) -> str:
    """Readings with the same vertices share one drawing, so that only their edges differ."""
    G = candidate.reading.graph
    alike = [H for H in graphs if H.nodes == G.nodes]
    sparsest = min(alike, key=Graph.number_of_edges)
    disputed = {frozenset(edge) for edge in G.edges if not sparsest.has_edge(*edge)}
    two_sides = candidate.corrections.get("biadjacency") is True
    return sketch(G, places(sparsest, two_sides=two_sides), disputed)


def drawing(G: Graph, svg: str) -> Drawing:
    return Drawing(svg, f"A drawing of {size_of(G)}")


def size_of(G: Graph) -> str:
    return f"{several(len(G), 'vertex', 'vertices')} · {several(G.number_of_edges(), 'edge')}"


def first_edges(G: Graph, weighted: bool) -> Text:
    edges = islice(G.edges, SHOWN_EDGES)
    lines = [f"{u} – {v}" + (f"   {G[u][v]['weight']}" if weighted else "") for u, v in edges]
    if rest := G.number_of_edges() - len(lines):
        lines.append(f"… and {rest:,} more")
    return Text("\n".join(lines) or "No edges", "code")


def corrections(choices: dict[str, Choice], *, opened: bool) -> list[Item]:
    """A control for each correction that the reader offers. Each shows what the reader did."""
    items: list[Item] = []
    if graph := choices.get("graph"):
        total, taken = len(graph.values), int(str(graph.taken))
        items.append(NumberInput(f"Which graph of the {total:,}", "graph", 1, total, taken))
    lists = Form(layout="pairs")
    for option, (label, words) in CORRECTIONS.items():
        if option != "graph" and (choice := choices.get(option)):
            options = [Option(value, words.get(value, str(value))) for value in choice.values]
            lists.items.append(Select(label, option, options, choice.taken))
    if lists.items:
        items.append(Form([lists], "unfolded" if opened else "folded", "Correct the reading"))
    return items
