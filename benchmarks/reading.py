"""How reading time grows with a file, and how soon a file past a limit is refused.

    python -m benchmarks.reading

Times are CPU seconds. Where the system allows it, the address space is capped at 2 GB.
"""

import gzip
import io
import json
import sys
import time
import zipfile
from collections.abc import Callable, Iterator

import networkx as nx
import openpyxl

from below2n.graphs.errors import LimitError
from below2n.graphs.formats import WRITERS, Options, Refusal, attempt, read
from below2n.graphs.formats.limits import MAX_BYTES
from below2n.graphs.model import MAX_VERTICES, Graph

CAP = 2 * 10**9
REFUSAL_SECONDS = 2
LINEAR = 1.5  # the most that the time for each byte may grow in a file ten times the size
USUAL, LARGE = 50, 158  # vertices; with half of all pairs as edges, ten times as many edges


def sample(n: int) -> Graph:
    numbered = nx.gnm_random_graph(n, n * (n - 1) // 4, seed=n)
    G: Graph = nx.relabel_nodes(numbered, lambda v: str(v + 1))
    nx.set_edge_attributes(G, {edge: 10 + k % 90 for k, edge in enumerate(G.edges)}, "weight")
    return G


def lines(G: Graph, head: str, edge: str) -> bytes:
    rows = [edge.format(u, v, G[u][v]["weight"]) for u, v in G.edges]
    return "\n".join([head.format(n=len(G), m=len(rows)), *rows]).encode()


def workbook(G: Graph) -> bytes:
    book, out = openpyxl.Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet()
    for row in [("from", "to", "cost"), *G.edges(data="weight")]:
        sheet.append(row)
    book.save(out)
    return out.getvalue()


FORMS: dict[str, Callable[[Graph], bytes]] = {
    **{kind: writer.write for kind, writer in WRITERS.items()},
    "typed edges": lambda G: lines(G, "", "{} -- {} {}"),
    "adjacency list": lambda G: "\n".join(f"{v}: {' '.join(G[v])}" for v in G).encode(),
    "matrix": lambda G: str(nx.to_numpy_array(G).tolist()).encode(),
    "sentences": lambda G: lines(G, "", "{} to {}: {} km"),
    "Python literal": lambda G: str(G.edges(data=True)).encode(),
    "xlsx": workbook,
    "DIMACS": lambda G: lines(G, "p edge {n} {m}", "e {} {} {}"),
    "Matrix Market": lambda G: lines(
        G, "%%MatrixMarket matrix coordinate real symmetric\n{n} {n} {m}", "{1} {0} {2}"
    ),
    "GML": lambda G: "\n".join(nx.generate_gml(G)).encode(),
    "node-link JSON": lambda G: json.dumps(nx.node_link_data(G)).encode(),
}


def seconds(work: Callable[..., object], *arguments: object, repeats: int = 5) -> float:
    def once() -> float:
        start = time.process_time()
        work(*arguments)
        return time.process_time() - start

    return min(once() for _ in range(repeats))


def growth() -> Iterator[bool]:
    usual, large = sample(USUAL), sample(LARGE)
    print(f"{len(usual.edges):,} edges against {len(large.edges):,}; best of 5")
    for kind, write in FORMS.items():
        files = write(usual), write(large)
        before, after = (seconds(read, data) for data in files)
        print(
            f"  {kind:16}{before * 1000:6.1f} ms{after * 1000:7.1f} ms{after / before:6.1f} times"
        )
        yield after / before <= 10 * LINEAR


def filled(head: str, filler: str, tail: str) -> bytes:
    """A file of the largest size allowed, whose fault is at its very end."""
    return (head + filler * ((MAX_BYTES - len(head + tail)) // len(filler)) + tail).encode()


def many(pattern: str) -> str:
    return "".join(pattern.format(v) for v in range(MAX_VERTICES + 1))


def zipped(content: bytes) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", content)
    return out.getvalue()


def late_workbook() -> bytes:
    G = nx.complete_graph(250)
    G.add_edges_from((v, v + 1) for v in range(250, MAX_VERTICES + 1))
    return workbook(G)


BILLION = "1000000000"
PAST_A_LIMIT: dict[str, Callable[[], bytes]] = {
    "one byte too many": lambda: b"a" * (MAX_BYTES + 1),
    "gzip of 100 MB": lambda: gzip.compress(bytes(10**8), 1),
    "xlsx of 100 MB": lambda: zipped(bytes(10**8)),
    "DIMACS header": lambda: f"p edge {BILLION} 0".encode(),
    "TSPLIB header": lambda: f"DIMENSION: {BILLION}".encode(),
    "Matrix Market header": lambda: (
        f"%%MatrixMarket matrix array real general\n{BILLION} {BILLION}".encode()
    ),
    "sparse6 header": lambda: b":~~~~~~~~",
    "matrix, 1600 wide": lambda: (b"0,1," * 800 + b"\n") * 1600,
    "nested JSON": lambda: filled('{"a":', "[", ""),
    "nested brackets": lambda: filled("", "[", ""),
    "nested GML": lambda: filled("graph [", " a [", ""),
    "nested DOT": lambda: filled("graph ", "{", ""),
    "nested XML": lambda: filled("<graphml>", "<a>", ""),
    "DOT products": lambda: filled("graph {", ("{" + many("{} ")[:1800] + "} -- ") * 9, "a}"),
    "DOT, a million edges": lambda: filled("graph {", "a--b;", "}"),
    "JSON, a million edges": lambda: filled('{"edges":[', "[0,1],", "[0,1]]}"),
    "late vertex, typed": lambda: filled("", "a b\n", many("a {}\n")),
    "late vertex, dashes": lambda: filled("", "a-b\n", many("a-{}\n")),
    "late vertex, CSV": lambda: filled("", "a,b\n", many("a,{}\n")),
    "late vertex, no repeats": lambda: (
        "".join(f"{k % 10}-{k % 7 + 10} {k}\n" for k in range(440_000)) + many("a-{}\n")
    ).encode(),
    "late vertex, long names": lambda: (
        "".join(f"New York -- Gate A: {k}\n" for k in range(190_000)) + many("a -- {}: 1\n")
    ).encode(),
    "a million tuples": lambda: filled("[", "(1,2),", "]"),
    "too many points": lambda: filled("x,y\n", "1.5,2.5\n", ""),
    "late vertex, adjacency": lambda: filled("", "a:b\n", many("{}: a\n")),
    "late vertex, xlsx": late_workbook,
    "late vertex, graph6": lambda: filled("", "Cl\n", ":~~~~~~~~"),
    "late vertex, DOT": lambda: filled("graph {", "a -- b [weight=1234];\n", many("{};") + "}"),
    "late vertex, GML": lambda: filled(
        "graph [", "edge [ source 0 target 1 ]\n", many("node [ id {} ]") + "]"
    ),
    "late vertex, GraphML": lambda: filled(
        "<graphml><graph>", '<edge source="0" target="1"/>', many('<node id="{}"/>')
    ),
    "late vertex, JSON": lambda: filled(
        '{"edges":[', '{"source":0,"target":1},', many("[0,{}],") + "[0,1]]}"
    ),
}


def refusals() -> Iterator[bool]:
    print(f"Refusals; the target is {REFUSAL_SECONDS} s")
    for kind, make in PAST_A_LIMIT.items():
        data, start = make(), time.process_time()
        found = attempt(data, "", Options())
        took = time.process_time() - start
        error = found.error if isinstance(found, Refusal) else "not refused"
        print(f"  {kind:24}{took:5.2f} s  {error}", flush=True)
        yield isinstance(error, LimitError) and took < REFUSAL_SECONDS


def main() -> None:
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP))
    met = [*growth(), *refusals()]
    print(f"{sum(met)} of {len(met)} targets met")
    sys.exit(not all(met))


if __name__ == "__main__":
    main()
