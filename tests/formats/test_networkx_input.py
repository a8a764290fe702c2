"""The library's `weight=`, and its warnings about what a networkx graph loses."""

import networkx as nx
import pytest

from below2n.algorithms import InputError, count_perfect_matchings, solve_tsp


def triangle(kind=nx.Graph, key="weight"):
    return kind([("a", "b", {key: 2}), ("b", "c", {key: 3}), ("c", "a", {key: 4.5})])


def test_weight_is_an_attribute_a_function_or_none(caplog):
    G = triangle(key="length")
    assert solve_tsp(G, weight="length").cost == 9.5
    assert solve_tsp(G, weight=None).cost == 3
    assert solve_tsp(G, weight=lambda u, v, data: 2 * data["length"]).cost == 19
    assert solve_tsp(G, weight=lambda u, v, data: None if data["length"] == 2 else 1).cost is None
    assert not caplog.records
    with pytest.raises(InputError, match="attribute, a function or None"):
        solve_tsp(G, weight=["length"])


def test_an_asymmetric_digraph_keeps_its_answer_with_a_warning(caplog):
    G = triangle(nx.DiGraph)
    G.add_weighted_edges_from([("b", "a", 20), ("c", "b", 1), ("a", "c", 4.5)])
    assert solve_tsp(G).cost == 2 + 1 + 4.5
    assert "asymmetric: 'a' → 'b' weighs 2 and the way back 20" in caplog.text


@pytest.mark.parametrize(
    ("G", "keywords", "warning"),
    [
        (triangle(nx.DiGraph), {}, "one-way arc 'a' → 'b'"),
        (nx.MultiGraph([(1, 2), (2, 1), (2, 3)]), {}, "Parallel edges, such as 1 – 2"),
        (triangle(key="length"), {}, "Did you mean weight='length'?"),
        (nx.cycle_graph(3), {"weight": "lenght"}, "No edge has a 'lenght'"),
        (nx.Graph([(1, 2, {"weight": 5}), (2, 3)]), {}, "The edge 2 – 3 has no 'weight'"),
    ],
)
def test_each_loss_has_one_warning(caplog, G, keywords, warning):
    solve_tsp(G, **keywords)
    (message,) = caplog.messages
    assert warning in message


def test_a_count_warns_of_parallel_edges_and_not_of_weights(caplog):
    assert count_perfect_matchings(triangle(key="length")).count == 0
    assert not caplog.records
    assert count_perfect_matchings(nx.MultiGraph([(1, 2), (1, 2)])).count == 1
    assert "Parallel" in caplog.text


def test_a_graph_that_loses_nothing_has_no_warning(caplog):
    coloured = nx.Graph([(1, 2, {"colour": "red", "seen": True}), (2, 2)])
    for G in (triangle(), triangle().to_directed(), triangle(nx.MultiGraph), coloured):
        solve_tsp(G)
    assert not caplog.records
