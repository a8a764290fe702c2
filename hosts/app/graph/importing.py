"""Upload or paste a graph, see how it was understood, correct that, and only then use it."""

from dataclasses import dataclass, field
from itertools import islice
from typing import Any, NamedTuple

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from ....course.graph.sketch import places, sketch
from ....graphs.formats import Choice, Options, Reading, Refusal, attempt, keep_nearest
from ....graphs.formats.limits import MAX_BYTES
from ....graphs.model import MAX_VERTICES, Graph
from ....topics.scene.text import several
from ..session import current
from ..widgets.escaping import escape_markdown

SHOWN_EDGES = 3
MAX_RIVALS = 3
ALL = "All"
NOTHING = None, ""  # no file and no text
NEAREST = [2, 3, 4, 5, 6, 8, 10]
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
    name: str
    corrections: dict[str, Any] = field(default_factory=dict)
    found: Reading | Refusal | None = None
    candidates: list[Candidate] = field(default_factory=list)  # none, once nothing is in doubt

    def outcome(self) -> Reading | Refusal:
        if self.found is None:
            with st.spinner("Reading…"):
                self.found = self.read_with({})
                self.candidates = self.rivals_of(self.found)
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

    def choose(self, candidate: Candidate) -> None:
        self.corrections |= candidate.corrections
        self.found = candidate.reading
        self.candidates = self.rivals_of(self.found) if candidate.corrections else []

    def correct(self, option: str, key: str) -> None:
        earlier = list(CORRECTIONS)[: list(CORRECTIONS).index(option)]
        self.corrections = {name: v for name, v in self.corrections.items() if name in earlier}
        self.corrections[option] = st.session_state[key]
        self.found = None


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


def import_panel() -> None:
    if "import.text" not in st.session_state:  # a page switch has emptied the inputs, not the user
        st.session_state["import inputs"] = NOTHING
    file = st.file_uploader("Upload a file", key="import.file", help=FORMATS)
    under_file = st.container()  # a reading stands right under the input that it came from
    text = st.text_area("Or paste a graph", key="import.text", placeholder="a b 3\nb c 1\nc a 2")
    if brought := bring(file, text, pressed=st.button("Read the text")):
        with under_file if brought.name else st.container():
            show(brought)


def bring(file: UploadedFile | None, text: str, *, pressed: bool) -> Import | None:
    """Take up the input that was just changed or, if that is now empty, the other one.

    This is no callback, because typing and then clicking starts two runs, which can lose both.
    """
    inputs = file.file_id if file else None, text
    before = st.session_state.get("import inputs", NOTHING)
    if pressed or inputs != before:
        if text.strip() and (pressed or text != before[1] or not file):
            st.session_state["import"] = Import(text.encode(errors="replace"), "")
        else:
            st.session_state["import"] = Import(file.getvalue(), file.name) if file else None
        st.session_state["import inputs"] = inputs
    return st.session_state.get("import")


def show(brought: Import) -> None:
    found = brought.outcome()
    origin = escape_markdown(brought.name) or "Pasted text"
    if brought.candidates:
        ask(origin, brought, found)
    elif isinstance(found, Refusal):
        cause = escape_markdown(found.error)
        st.error(f"{origin} was not read, and your graph is unchanged.\n\n{cause}")
    else:
        G = describe(origin, found)
        if st.button("Use this graph", type="primary"):
            current.replace(G)
            st.rerun()
    offer_corrections(brought, found)


def ask(origin: str, brought: Import, found: Reading | Refusal) -> None:
    """Draw the candidates side by side. None is used until the user has picked one."""
    offered = [candidate.corrections for candidate in brought.candidates]
    why = " ".join(f"{doubt.text}." for doubt in found.doubts if doubt.corrections in offered)
    why = str(found.error) if isinstance(found, Refusal) else why
    st.markdown(f"{origin}: **which did you mean?**  \n:small[{escape_markdown(why)}]")
    graphs = [candidate.reading.graph for candidate in brought.candidates]
    for k, candidate in enumerate(brought.candidates):
        if k % 2 == 0:
            columns = st.columns(2, gap="xsmall")
        with columns[k % 2], st.container(border=True, gap="xsmall"):
            label, key = escape_markdown(candidate.label), f"import.pick.{k}"
            st.button(label, key, on_click=brought.choose, args=[candidate], width="stretch")
            st.image(compared(candidate, graphs), width="stretch")
            st.caption(size_of(graphs[k]), text_alignment="center")


def compared(candidate: Candidate, graphs: list[Graph]) -> str:
    """Readings with the same vertices share one drawing, so that only their edges differ."""
    G = candidate.reading.graph
    alike = [H for H in graphs if H.nodes == G.nodes]
    sparsest = min(alike, key=Graph.number_of_edges)
    disputed = {frozenset(edge) for edge in G.edges if not sparsest.has_edge(*edge)}
    two_sides = candidate.corrections.get("biadjacency") is True
    return sketch(G, places(sparsest, two_sides=two_sides), disputed)


def size_of(G: Graph) -> str:
    return f"{several(len(G), 'vertex', 'vertices')} · {several(G.number_of_edges(), 'edge')}"


def describe(origin: str, reading: Reading) -> Graph:
    """Show how the input was understood, and return the graph that is on offer."""
    G, summary = reading.graph, st.empty()
    if reading.of_points:
        G = thinned(G)
    elif G.number_of_edges():
        st.code(first_edges(G, weighted=bool(reading.weights)), language=None)
    weights = f"weights: {escape_markdown(reading.weights)}" if reading.weights else "no weights"
    summary.markdown(f"{origin}  \n**{reading.format} · {size_of(G)}** · {weights}")
    if reading.remarks:
        st.warning("\n".join(f"- :small[{escape_markdown(note)}]" for note in reading.remarks))
    return G


def thinned(G: Graph) -> Graph:
    """Points make a complete graph, and the paper's algorithms gain only on a sparse one."""
    drawing, control = st.columns(2, vertical_alignment="center")
    fewer = [k for k in NEAREST if k < len(G) - 1]
    if fewer:
        k = control.select_slider("Nearest neighbours to keep", [*fewer, ALL], ALL)
        if isinstance(k, int):
            G = keep_nearest(G, k)
            control.caption("The best tour may need an edge that has gone.")
    drawing.image(sketch(G, places(G)), width="stretch")
    return G


def first_edges(G: Graph, *, weighted: bool) -> str:
    edges = islice(G.edges, SHOWN_EDGES)
    lines = [f"{u} – {v}" + (f"   {G[u][v]['weight']}" if weighted else "") for u, v in edges]
    rest = G.number_of_edges() - len(lines)
    return "\n".join(lines) + (f"\n… and {rest:,} more" if rest else "")


def offer_corrections(brought: Import, found: Reading | Refusal) -> None:
    if "graph" in found.choices:
        control(brought, "graph", found.choices["graph"])
    options = [name for name in CORRECTIONS if name in found.choices and name != "graph"]
    if not options:
        return
    opened = isinstance(found, Refusal) and not brought.candidates
    with st.expander("Correct the reading", expanded=opened):
        for start in range(0, len(options), 2):
            for column, option in zip(st.columns(2), options[start:], strict=False):
                with column:
                    control(brought, option, found.choices[option])


def control(brought: Import, option: str, choice: Choice) -> None:
    label, words = CORRECTIONS[option]
    key = f"import.{option}"
    st.session_state[key] = choice.taken  # the control always shows what the reader did
    wiring: dict[str, Any] = {"key": key, "on_change": brought.correct, "args": (option, key)}
    if option == "graph":
        total = len(choice.values)
        st.number_input(f"Which graph of the {total:,}", 1, total, width=200, **wiring)
    else:
        st.selectbox(label, choice.values, format_func=lambda v: words.get(v, str(v)), **wiring)
