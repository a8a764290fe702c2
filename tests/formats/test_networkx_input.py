"""The library's `weight=`, and its warnings about what a networkx graph loses."""

import math

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from below2n.algorithms import InputError, count_perfect_matchings, deg2sets, solve_tsp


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
        (nx.Graph([(1, 2, {"osmid": 7, "lanes": 2, "length": 3.5})]), {}, "weight='length'?"),
        (nx.Graph([(1, 2, {"osmid": 7, "lanes": "2", "km": 3.5})]), {}, "weight='km'?"),
        (nx.Graph([(1, 2, {"id": 7}), (2, 3, {"Length": 3})]), {}, "weight='Length'?"),
        (nx.Graph([(1, 2, {"osmid": 7, "length": "3.5"})]), {}, "float(data['length'])?"),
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


@pytest.mark.parametrize("no_road", [math.inf, math.nan, np.float32("inf")])
def test_an_infinite_weight_is_counted_with_a_warning_and_refused_in_a_tour(caplog, no_road):
    G = nx.from_numpy_array(1 - np.eye(4))
    G[0][2]["weight"] = no_road
    assert count_perfect_matchings(G).count == 3
    (message,) = caplog.messages
    assert f"0 – 2 weighs {no_road}" in message
    with pytest.raises(InputError, match=r"0 – 2.*finite number.*remove the edge"):
        solve_tsp(G)


@pytest.mark.parametrize("weight", [np.timedelta64(5, "m"), pd.Timedelta(minutes=5), "5", [5]])
def test_a_weight_that_is_no_number_is_refused_with_its_edge(weight):
    with pytest.raises(InputError, match=r"'a' – 'b'.*weight=lambda"):
        solve_tsp(nx.Graph([("a", "b", {"weight": weight})]))


def test_a_weight_function_gets_one_parallel_edge_at_a_time():
    G = triangle(nx.MultiGraph)
    G.add_edge("a", "b", weight=1)
    assert solve_tsp(G, weight=lambda u, v, data: data["weight"]).cost == 1 + 3 + 4.5
    for for_networkx in (
        lambda u, v, edges: min(data["weight"] for data in edges.values()),
        lambda u, v, edges: edges[0]["weight"],
    ):
        assert nx.shortest_path_length(G, "b", "c", for_networkx) == 3
        with pytest.raises(InputError, match="one parallel edge at a time"):
            solve_tsp(G, weight=for_networkx)


@pytest.mark.parametrize("call", [solve_tsp, count_perfect_matchings, lambda G: deg2sets(G, 0, 1)])
@pytest.mark.parametrize(
    ("given", "converter"),
    [
        (np.ones((3, 3)), "nx.from_numpy_array"),
        (pd.DataFrame(np.ones((3, 3))), "nx.from_pandas_adjacency"),
        (nx.adjacency_matrix(triangle()), "nx.from_scipy_sparse_array"),
        ([(0, 1)], "nx.Graph"),
        ("roads.csv", "read_graph"),
    ],
)
def test_what_is_no_graph_is_refused_with_the_way_to_convert_it(call, given, converter):
    with pytest.raises(InputError, match=converter):
        call(given)
