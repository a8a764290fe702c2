"""What is written is read back, except for exactly what the writer says that it loses."""

import csv
import io
import shutil
import subprocess
from itertools import combinations, pairwise
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from below2n.algorithms import InputError, LimitError, read_graph
from below2n.graphs.formats import WRITERS, native, read, safe_cell

from .graphs import AWKWARD_NAMES, content

# Each would be taken off, or taken for something else, in a pasted text.
LIKE_DRESSING = [
    *AWKWARD_NAMES,
    *("\\begin{pmatrix}", "\\{a\\}", "`a`", "a│b", "a，b", "(3 rows)", "total", "END"),
]
TRICKY = [
    *LIKE_DRESSING,
    *("source", "target", "weight", "1", "2", "01", "1.0", "-", "-1", "nan", "a", "A", "a b"),
    *(
        "#1",
        "%",
        "a # b",
        "'=1",
        "'",
        '"',
        "\\",
        '\\"',
        "\\N",
        "&amp;",
        "a,b",
        "a;b",
        "a-b",
        "a: b",
    ),
    *("graph {", '" graph [', "*/ graph {", "<gexf ", "@x", " a", "a\tb", "a\n*Vertices 3", "]]>"),
]
names = st.sampled_from(TRICKY) | st.text(min_size=1, max_size=5).filter(str.strip)
reals = st.floats(-1e9, 1e9)
weights = st.integers(-(10**20), 10**20) | reals.map(native.plain_number)


@st.composite
def graphs(draw):
    G = nx.Graph(name=draw(st.sampled_from(["", "Roads", 'a "b" <c> \\'])))
    G.add_nodes_from(draw(st.lists(names, unique=True, max_size=6)))
    weight = draw(st.sampled_from([st.just(1), weights]))
    G.add_weighted_edges_from(
        (u, v, draw(weight)) for u, v in combinations(G, 2) if draw(st.booleans())
    )
    if draw(st.booleans()):
        nx.set_node_attributes(G, {v: (draw(reals), draw(reals)) for v in G}, "pos")
    return G


@pytest.mark.parametrize("kind", ["JSON", "CSV"])
@pytest.mark.parametrize("name", LIKE_DRESSING)
def test_a_saved_name_is_never_taken_for_dressing(kind, name):
    G = nx.Graph()
    G.add_weighted_edges_from([("1", "2", 3), ("1", name, 4), (name, "3", 5), (name, "4", 6)])
    assert content(read(WRITERS[kind].write(G)).graph) == content(G)


@pytest.mark.parametrize("kind", WRITERS)
@given(G=graphs())
def test_round_trip(kind, G):
    writer = WRITERS[kind]
    H, losses = read(writer.write(G)).graph, " ".join(writer.losses(G))
    assert (len(H), len(H.edges)) == (len(G), len(G.edges))
    assert (set(H) == set(G) and (kind == "CSV" or list(H) == list(G))) != ("names" in losses)
    assert (H.name == G.name) != ("graph's name" in losses)
    assert (native.positions(H) == native.positions(G)) != ("positions" in losses)
    if "names" not in losses:
        assert (list(H) == list(G)) != ("order" in losses)
    if "order" not in losses:
        H = nx.relabel_nodes(H, dict(zip(H, G, strict=True)))
    elif "names" in losses:
        return
    assert content(H)[1].keys() == content(G)[1].keys()
    assert (content(H) == content(G)) != ("weights are left" in losses)


def awkward_path():
    G = nx.Graph()
    G.add_weighted_edges_from((u, v, -2.5) for u, v in pairwise([*AWKWARD_NAMES, 'q"', "+1", "@x"]))
    return G


def test_no_cell_of_the_csv_is_a_formula():
    text = WRITERS["CSV"].write(awkward_path()).decode("utf-8-sig")
    cells = {cell for row in csv.reader(io.StringIO(text)) for cell in row[:2]}
    assert {"'=1+1", "'+1", "'@x", "Łódź"} <= cells
    assert not any(cell[0] in "=+-@" for cell in cells)
    assert [safe_cell(text)[0] for text in ("\t1", " =1", "＝1", "a=1")] == ["'", "'", "'", "a"]


@pytest.mark.filterwarnings("ignore::DeprecationWarning:pydot")
def test_other_programs_read_the_files():
    G = awkward_path()
    assert content(nx.parse_graphml(WRITERS["GraphML"].text(G))) == content(G)
    assert nx.is_isomorphic(nx.from_graph6_bytes(WRITERS["graph6"].write(G).strip()), G)
    assert nx.is_isomorphic(nx.nx_pydot.read_dot(io.StringIO(WRITERS["DOT"].text(G))), G)


@pytest.mark.skipif(not shutil.which("neato"), reason="Graphviz is not installed")
@pytest.mark.parametrize("unit", [0.001, 1, 500])
def test_neato_draws_the_positions_on_a_page(unit):
    G = nx.path_graph(3)
    nx.set_node_attributes(G, {0: (0, 0), 1: (2 * unit, 0), 2: (2 * unit, unit)}, "pos")
    drawn = subprocess.run(
        ["neato", "-Tplain"],
        input=WRITERS["DOT"].text(G),
        text=True,
        capture_output=True,
        check=True,
    )
    rows = [line.split() for line in drawn.stdout.splitlines()]
    a, b, c = (complex(float(row[2]), float(row[3])) for row in rows if row[0] == "node")
    assert 2 < (b - a).real < 7.5  # inches
    assert (c - b) / (b - a) == pytest.approx(0.5j, abs=0.01)


def test_tsplib_lists_edges_as_tsplib95_needs_them():
    text = WRITERS["TSPLIB"].text(nx.cycle_graph(4))
    assert "ADJ_LIST\nEDGE_DATA_SECTION\n1 2 4 -1\n2 3 -1\n3 4 -1\n-1\n" in text


def test_a_file_too_large_to_open_again_is_announced():
    G = nx.complete_graph([f"{v:080}" for v in range(260)])
    assert "opens none over 5 MB" in WRITERS["DOT"].losses(G)[0]
    with pytest.raises(LimitError):
        read(WRITERS["DOT"].write(G))
    assert not WRITERS["DOT"].losses(nx.complete_graph(260))


def test_a_file_of_format_version_1_opens():
    G = read_graph(Path(__file__).with_name("saved_version_1.json"))
    assert G.name == "Saved in version 1"
    assert dict(G.nodes(data="pos")) == {
        "Łódź": (0, 0),
        "=1+1": (1.5, 0),
        "東京": (1.5, -2),
        "alone": (3, 1),
    }
    assert list(G) == ["Łódź", "=1+1", "東京", "alone"]
    assert list(G.edges(data="weight")) == [("Łódź", "=1+1", 0.1), ("=1+1", "東京", -(2**53) - 1)]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"version": 2}, "newer release"),
        ({"version": "1"}, "no valid format version"),
        ({"format": "other"}, "not a graph saved"),
        ({"vertices": ["a", "a"]}, "Two vertices"),
        ({"vertices": ["a", None]}, "must be text"),
        ({"vertices": ["a", "\ud800"]}, "not valid Unicode"),
        ({"vertices": list(map(str, range(501)))}, "limit is 500"),
        ({"to": [-1]}, "not the index"),
        ({"to": []}, "0 entries where 1"),
        ({"weights": [float("nan")]}, "not a finite number"),
        ({"weights": [10**5000]}, "too large"),
        ({"x": [0, 1]}, "no list “y”"),
    ],
)
def test_saved_data_is_checked(change, cause):
    with pytest.raises(InputError, match=cause):
        native.from_dict(native.to_dict(nx.Graph([("a", "b")])) | change)
