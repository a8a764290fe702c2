"""The formats with a grammar of their own, against their definitions and other writers."""

import gzip
import io
import json
import zipfile
from itertools import product

import networkx as nx
import numpy as np
import pytest
import scipy.io
import scipy.sparse

from below2n.algorithms import count_perfect_matchings, read_graph, solve_tsp
from below2n.graphs.errors import InputError
from below2n.graphs.formats import read_all

from .graphs import content, expected, reading, refusal
from .samples import NAMED, NUMBERED


def tsplib(kind, *places):
    rows = " / ".join(f"{v} {place}" for v, place in enumerate(places, 1))
    return f"DIMENSION: {len(places)} / EDGE_WEIGHT_TYPE: {kind} / NODE_COORD_SECTION / {rows}"


@pytest.mark.parametrize("name", NAMED | NUMBERED)
def test_content_tells_the_format_whatever_the_name_and_encoding(name):
    graph = expected("a~b=2; b~c=3.5" if name in NAMED else "1~2=2; 2~3=3.5")
    text = (NAMED | NUMBERED)[name]
    for file_name, encoding in product([name, "", "wrong.gml"], ["utf-8", "utf-16"]):
        if file_name == "wrong.gml" and name in ("typed.txt", "lists.txt", "matrix.csv"):
            continue  # too little shows that these are not damaged GML
        data = ("\n" + text).replace("\n", " \r\n").encode(encoding)
        assert content(reading(data, file_name).graph) == graph


@pytest.mark.parametrize(
    ("text", "cost"),
    [
        ("a b 0 / b c 2 / c d 0 / d a 2 / a c 5 / b d 5", 4),
        ("a b 1 / b c 1 / a c 50", 52),
        ("a b 7", None),
        ("a b 0.4 / b c 0.4 / c d 0.4 / d a 0.4 / a c 0.9 / b d 0.1", 1.6),
        ("source,target,distance / a,b,9 / b,c,1 / c,d,9 / d,a,1 / a,c,2 / b,d,2", 6),
        (tsplib("EUC_2D", "0 0", "2.5 0", "2.5 6"), 16),
        (tsplib("CEIL_2D", "0 0", "1 1", "2 0"), 2 + 2 + 2),
        (tsplib("ATT", "0 0", "10 0", "10 30"), 4 + 10 + 10),
        (tsplib("GEO", "10.55 20.55", "11.10 21.10", "-1.30 19.45"), 2847),
        (
            "COMMENT : best: 12 / "
            + tsplib("EUC_2D", "0 0", "3 0", "3 4").replace("ON /", "ON: /"),
            12,
        ),
    ],
)
def test_small_inputs_have_their_known_tours(text, cost):
    assert solve_tsp(reading(text).graph, method="brute").cost == cost


def test_geographic_positions_are_longitude_and_latitude():
    assert reading(tsplib("GEO", "10.5 20.25", "11 21")).graph.nodes["1"]["pos"] == (20.25, 10.5)


@pytest.mark.parametrize(
    ("layout", "numbers"),
    [
        ("FULL_MATRIX", "9 0 13 14  0 9 23 24  13 23 9 34  14 24 34 9"),
        ("UPPER_ROW", "0 13 14  23 24  34"),
        ("LOWER_ROW", "0  13 23  14 24 34"),
        ("UPPER_DIAG_ROW", "9 0 13 14  9 23 24  9 34  9"),
        ("LOWER_DIAG_ROW", "9  0 9  13 23 9  14 24 34 9"),
        ("UPPER_COL", "0  13 23  14 24 34"),
        ("LOWER_COL", "0 13 14  23 24  34"),
        ("UPPER_DIAG_COL", "9  0 9  13 23 9  14 24 34 9"),
        ("LOWER_DIAG_COL", "9 0 13 14  9 23 24  9 34  9"),
    ],
)
def test_every_explicit_layout(layout, numbers):
    head = f"dimension : 4 / edge_weight_type : explicit / EDGE_WEIGHT_FORMAT : {layout}"
    found = reading(f"{head} / EDGE_WEIGHT_SECTION / {numbers}")
    assert content(found.graph) == expected("1~2=0; 1~3=13; 1~4=14; 2~3=23; 2~4=24; 3~4=34")
    assert not found.notes
    assert "has more" in str(refusal(f"{head} / EDGE_WEIGHT_SECTION / {numbers} 1"))


BOTH_WAYS = (
    "graph [ node [ id 1 ] node [ id 2 ] edge [source 1 target 2] edge [source 2 target 1] ]"
)


@pytest.mark.parametrize(
    ("text", "graph", "note"),
    [
        (BOTH_WAYS, "1~2", "more than once"),
        ('graph [ node [ id 1 label "x" ] node [ id 2 label "x" ] ]', "1; 2", "ids serve"),
        (">>graph6<<Cl\r\n", "0~1; 1~2; 2~3; 3~0", None),
        (":CcJ", "0~1; 1~2; 0~2; 3", None),
        ("p tw 3 1 / 1 2", "1~2; 3", None),
        ("p edge 3 2 / e 1 2", "1~2; 3", "announces 2 edges"),
        ("TYPE: HCP / DIMENSION: 3 / EDGE_DATA_SECTION / 1 2 / -1", "1~2; 3", None),
        ('{"nodes": [{}, {}], "links": [{"source": 0, "target": 1}]}', "0~1", None),
        (
            '{"nodes": [{"id": 1}, {"id": 2}], "edges": [{"source": "1", "target": "2"}]}',
            "1~2",
            None,
        ),
        (
            '{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}]}',
            "1~2",
            "posit",
        ),
        ('{"nodes": [{"name": "a"}, {"name": "b"}], "links": [["a", "b", 2]]}', "a~b=2", None),
        ('{"elements": {"edges": [{"data": {"source": "a", "target": "b"}}]}}', "a~b", None),
        ('[{"From": "a", "To": "b", "Cost": "2"}]', "a~b=2", None),
        ('{"a": {"b": 2}, "b": {"a": {"weight": 2}}, "z": []}', "a~b=2; z", None),
        ("digraph { a -> {b c} }", "a~b; a~c", "“a” → “b”"),
        ("graph { a -- b -- c [label=4] }", "a~b=4; b~c=4", "“label” was taken"),
        (
            'graph { edge [cost=2] a -- b; "b" -- c [Cost="3"]; c -- d }',
            "a~b=2; b~c=3; c~d=2",
            None,
        ),
        ("graph { a -- b [penwidth=4] }", "a~b", "“penwidth” was not taken"),
        ("graph { a -- b [fontsize=9]; b -- c [fontsize=9] }", "a~b; b~c", None),
        ('graph { a -- b [label=" 2,5 km "] }', "a~b=2.5", "“label” was taken"),
        ("strict graph { edge [weight=2] a -- b; edge [weight=1] b -- a }", "a~b=2", None),
        ("graph { subgraph s { a b } subgraph s { c } z -- subgraph s {} }", "z~a; z~b; z~c", None),
        ('graph { a [label="x\\ny"] b [label="\\N!"] a -- b }', "x y~b!", None),
        (
            '<graphml><key id="k" for="edge" attr.name="km"><default>7</default></key><graph>'
            '<node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>',
            "a~b",
            "--weight km",
        ),
        (
            '<graphml><graph><node id="0" mainText="Oslo" positionX="1" positionY="2"/>'
            '<node id="1" mainText="Bern"/><edge source="0" target="1" isDirect="false" '
            'weight="5" useWeight="false"/></graph></graphml>',
            "Oslo~Bern",
            None,
        ),
        (
            "graph [ node [ id 1 ] node [ id 2 isGroup 1 ] edge [ source 1 target 2 ] ]",
            "1~2",
            "An edge ends at the group",
        ),
        ("graph { {edge [weight=5] a--b} b--c }", "a~b=5; b~c", "no weight"),
        ("%%MatrixMarket matrix coordinate real general / 2 2 1 / 1 2 0", "1; 2", "is 0"),
    ],
)
def test_conventions(text, graph, note):
    found = reading(text)
    assert content(found.graph) == expected(graph)
    assert note in " ".join(found.notes) if note else not found.notes


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("*Vertices 2 / *Edges / 1 2", "Pajek"),
        ('<?xml version="1.0"?> / <gexf xmlns="x"></gexf>', "GEXF"),
        (b"\x80\x04\x95cos\nsystem", "pickle"),
        (b"\xd0\xcf\x11\xe0\xa1", ".xls"),
        (bytes(range(256)), "binary"),
        ("TYPE: ATSP / DIMENSION: 3", "Line 1: TYPE: ATSP is asymmetric"),
        (tsplib("XRAY1", "0 0"), "Line 2: The EDGE_WEIGHT_TYPE “XRAY1”"),
        (tsplib("EUC_2D", "0 0", "1 nan"), "Line 5: The coordinate “nan”"),
        (tsplib("EUC_2D", "0 0", "1 1").removesuffix("2 1 1"), "lists 1 vertices"),
        ("p edge 2 1 / e 1 3", "Line 2: The vertex “3” is outside 1 to 2"),
        ("e 1 2 / e 2 3", "Line 1: A DIMACS file needs"),
        ("Cl / C!", "Line 2: “C!” is not graph6"),
        (">>graph6<<Cll", "4 vertices take 1"),
        ("graph [ / node [ id 1 ] / edge [ source 1 target 2 ] ]", "Line 3: An edge ends at “2”"),
        ("graph [ node [ id 1 ] node [ id 1 ] ]", "Two vertices have the id"),
        ("graph [ node [ id 1 ]", "the end of the file"),
        ("graph { / a -- ; }", "Line 2: Expected a name"),
        ("graph { / a -- b [weight=NaN] }", "Line 2: The weight “NaN”"),
        ('{"nodes": [], / "links": [}', "Line 2: The JSON is not valid"),
        ('{"links": [{"source": 1, "target": 2, "weight": NaN}]}', "“NaN”"),
        ('{"links": [{"source": 1, "target": 2, "cost": true}]}', "“True”"),
        ('{"nodes": ["a"], "links": [["a", "z"]]}', "“z”"),
        ("<graphml> / <graph></graphml>", "Line 2: The XML is not well formed"),
        ('<!DOCTYPE g [<!ENTITY x SYSTEM "x.txt">]><graphml>&x;</graphml>', "never expanded"),
        ("%%MatrixMarket matrix coordinate complex general", "“complex”"),
        ("%%MatrixMarket matrix coordinate pattern general / 2 2 2 / 1 2", "announces 2"),
    ],
)
def test_errors_name_the_cause_and_the_line(text, cause):
    assert cause in str(refusal(text))


@pytest.mark.parametrize(
    "write",
    [
        lambda G: "\n".join(nx.generate_gml(G)),
        lambda G: "\n".join(nx.generate_graphml(G)),
        lambda G: "\n".join(nx.generate_edgelist(G)),
        lambda G: json.dumps(nx.node_link_data(G)),
        lambda G: json.dumps(nx.cytoscape_data(G)),
        lambda G: json.dumps(nx.to_dict_of_dicts(G)),
        lambda G: nx.nx_pydot.to_pydot(G).to_string(),
        lambda G: nx.to_pandas_edgelist(G).to_csv(),
        lambda G: nx.to_pandas_adjacency(G).to_csv(),
    ],
)
def test_what_networkx_writes(write):
    G = nx.relabel_nodes(nx.karate_club_graph(), str)
    assert content(reading(write(G)).graph) == content(G)


@pytest.mark.parametrize("storage", [np.array, scipy.sparse.coo_array])
@pytest.mark.parametrize(
    "rows", [[[1, 2], [2, 0]], [[0, 2.5], [-2.5, 0]], [[0, 1], [3, 4]], [[1, 0, 2], [0, 3, 4]]]
)
def test_what_scipy_writes(storage, rows):
    out = io.BytesIO()
    scipy.io.mmwrite(out, storage(rows))
    entries = {(i, j): w for i, row in enumerate(rows, 1) for j, w in enumerate(row, 1) if w}
    edges = {frozenset((f"r{i}", f"c{j}")): w for (i, j), w in entries.items()}
    assert content(reading(out.getvalue(), biadjacency=True).graph)[1] == edges


@pytest.mark.parametrize("write", [nx.to_graph6_bytes, nx.to_sparse6_bytes])
def test_every_graph_of_many(write):
    graphs = [nx.gnp_random_graph(n, 0.5, seed=n) for n in (60, 28, 63, 2, 1)]
    data = b"".join(write(G, header=False) for G in graphs)
    for G, found in zip(graphs, read_all(data), strict=True):
        assert nx.utils.edges_equal(found.graph.edges, nx.relabel_nodes(G, str).edges)
    assert (len(reading(data, graph=3).graph), reading(data).total) == (63, 5)
    assert "no graph 6" in str(refusal(data, graph=6))


def test_compressed_files():
    text = NUMBERED["path.tsp"].encode()
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("path.tsp", text)
    for data in (gzip.compress(text), out.getvalue()):
        assert content(reading(data).graph) == expected("1~2=2; 2~3=3.5")
        assert "damaged" in str(refusal(data[:-30]))


def test_read_graph_names_the_graph_logs_notes_and_takes_corrections(tmp_path, caplog):
    path = tmp_path / "ones.csv"
    path.write_text("1,1,1,1\n" * 4)
    assert read_graph(path).name == "ones"
    assert "loop" in caplog.text
    assert count_perfect_matchings(read_graph(str(path), biadjacency=True)).count == 24
    with pytest.raises(InputError, match="No such file"):
        read_graph(tmp_path / "missing.csv")
