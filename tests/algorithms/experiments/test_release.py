import networkx as nx

from below2n.algorithms.experiments import release

from ..processes import copy_of_the_algorithms, edit


def test_line_ends_make_no_difference_but_an_edit_under_a_running_worker_does(
    tmp_path, monkeypatch
):
    ours = release.IMPORTED_DIGEST, release.graphs_digest()
    monkeypatch.setattr(release, "SOURCE", copy_of_the_algorithms(tmp_path))
    module = release.SOURCE / "algorithms" / "tsp" / "trimmed.py"
    module.write_bytes(module.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))
    assert release.difference(*ours) == ""
    edit(module, "cost < old", "cost > old")
    assert "Restart it" in release.difference(*ours)


def test_a_networkx_that_reads_seeds_differently_is_noticed(monkeypatch):
    monkeypatch.setattr(nx, "random_regular_graph", lambda *_, **__: nx.dodecahedral_graph())
    theirs = release.graphs_digest.__wrapped__()
    monkeypatch.undo()
    assert "other graphs" in release.difference(release.IMPORTED_DIGEST, theirs)
