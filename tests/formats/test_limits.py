"""Input at a limit is read; input past it is refused, and the limit is named."""

import gzip
import io
import zipfile

import pytest

from below2n.graphs.errors import LimitError
from below2n.graphs.formats.limits import MAX_BYTES

from .graphs import reading, refusal
from .test_tables import workbook


def each(pattern, n, joint=""):
    return joint.join(pattern.format(v) for v in range(n))


OF_ORDER = {
    "edge list": lambda n: each("hub {}\n", n - 1),
    "adjacency list": lambda n: "hub: " + each("{} ", n - 1),
    "matrix": lambda n: ("0 " * n + "\n") * n,
    "triangle": lambda n: "\n".join("0," * k + "0" for k in range(n)),
    "xlsx": lambda n: workbook(Edges=[["hub", v] for v in range(n - 1)]),
    "DIMACS": lambda n: f"p edge {n} 0",
    "TSPLIB": lambda n: f"TYPE: HCP / DIMENSION: {n} / EDGE_DATA_SECTION / -1",
    "sparse6": lambda n: f":~?{chr(63 + n // 64)}{chr(63 + n % 64)}",
    "Matrix Market": lambda n: f"%%MatrixMarket matrix coordinate real general / {n} {n} 0",
    "GraphML": lambda n: "<graphml><graph>" + each('<node id="{}"/>', n) + "</graph></graphml>",
    "GML": lambda n: "graph [" + each(" node [ id {} ]", n) + "]",
    "DOT": lambda n: "graph {" + each("{};", n) + "}",
    "JSON": lambda n: '{"links": [], "nodes": [' + each("{}", n, ",") + "]}",
}
OF_DEPTH = {
    "JSON": lambda d: '{"links": [], "x": ' + "[" * (d - 1) + "]" * (d - 1) + "}",
    "GML": lambda d: "graph [" + " x [" * (d - 1) + "]" * d,
    "DOT": lambda d: "graph " + "{" * d + "}" * d,
    "XML": lambda d: "<graphml><graph/>" + "<x>" * (d - 1) + "</x>" * (d - 1) + "</graphml>",
    "rows": lambda d: "[" * d + "1, 2" + "]" * d,
}


def assert_past(limit, data):
    error = refusal(data)
    assert isinstance(error, LimitError)
    assert limit in str(error)


@pytest.mark.parametrize("kind", OF_ORDER)
def test_vertices(kind):
    assert len(reading(OF_ORDER[kind](500)).graph) == 500
    assert_past("500 vertices", OF_ORDER[kind](501))
    assert_past("500 vertices", OF_ORDER[kind](700))


@pytest.mark.parametrize("kind", OF_DEPTH)
def test_nesting(kind):
    assert not reading(OF_DEPTH[kind](50)).notes
    assert_past("50 levels", OF_DEPTH[kind](51))
    assert_past("50 levels", OF_DEPTH[kind](100_000))


def test_both_sides_of_a_biadjacency_matrix_count():
    assert isinstance(refusal(OF_ORDER["matrix"](251), biadjacency=True), LimitError)


def test_size_also_once_unzipped():
    largest = b"a b\n#".ljust(MAX_BYTES, b"x")
    assert len(reading(largest).graph) == 2
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", largest + b"x")
    for data in (largest + b"x", gzip.compress(largest + b"x"), out.getvalue()):
        assert_past("5 MB", data)


def test_a_few_bytes_cannot_claim_much_work():
    group = "{" + each("{} ", 400) + "}"
    assert_past("250,000 edges", "graph {" + " -- ".join([group] * 3) + "}")
    assert_past("200 characters", "a " + "b" * 201)
