"""Public files, against their published sizes and answers."""

import pytest

from below2n.algorithms import InputError, count_perfect_matchings, read_graph, solve_tsp
from below2n.graphs.formats import WRITERS, read, read_all

from .graphs import corpus_rows


def readable(corpus):
    rows = [row for row in corpus_rows(corpus) if "REFUSE" not in row["notes"]]
    assert rows
    return [(row, read_graph(corpus / row["file"])) for row in rows]


def test_sizes(corpus):
    for row, G in readable(corpus):
        assert (len(G), len(G.edges)) == (int(row["vertices"]), int(row["edges"])), row["file"]


def test_answers(corpus):
    for row, G in readable(corpus):
        if row["matchings"]:
            assert count_perfect_matchings(G).count == int(row["matchings"]), row["file"]
        if row["tour"] and len(G) < 30:  # the larger ones test the solver, not the reader
            assert str(solve_tsp(G).cost).lower() == row["tour"], row["file"]


@pytest.mark.parametrize(("file", "cause"), [("br17.atsp", "asymmetric"), ("dsj1000.tsp", "500")])
def test_refusals(corpus, file, cause):
    with pytest.raises(InputError, match=cause):
        read_graph(corpus / "tsplib" / file)


@pytest.mark.parametrize(("file", "permanent"), [("jgl009", 1824), ("can___24", 56892084785)])
def test_permanents(corpus, file, permanent):
    G = read_graph(corpus / "mtx" / f"{file}.mtx", biadjacency=True)
    assert count_perfect_matchings(G).count == permanent


@pytest.mark.parametrize(
    ("file", "graphs", "edges", "tours"), [("N5-all", 34, 170, 8), ("graph6c", 112, 951, 48)]
)
def test_collections(corpus, file, graphs, edges, tours):
    found = [r.graph for r in read_all((corpus / "graph6" / f"{file}.g6").read_bytes())]
    assert (len(found), sum(len(G.edges) for G in found)) == (graphs, edges)
    assert sum(solve_tsp(G, method="brute").tour is not None for G in found) == tours


def test_every_file_survives_every_writer(corpus):
    for row, G in readable(corpus):
        for kind, writer in WRITERS.items():
            H = read(writer.write(G)).graph
            assert (len(H), len(H.edges)) == (len(G), len(G.edges)), (row["file"], kind)
