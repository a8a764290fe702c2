"""What the frames say and show must be true of the graph."""

from itertools import pairwise

import networkx as nx
import pytest
from hypothesis import given, settings

from below2n.algorithms import count_perfect_matchings, read_graph, solve_tsp
from below2n.graphs.frozen import FrozenGraph
from below2n.graphs.gallery import example
from below2n.graphs.model import exact_text
from below2n.topics.cycle_covers import contraction
from below2n.topics.cycle_covers.panels import side_by_side

from ..oracles import graphs, matching_count, walk_cost
from .helpers import check_consistent, check_map, frozen, marked_edges, scenes_of

few = settings(max_examples=15)


@few
@given(graphs(least=3, most=7))
def test_each_tsp_frame_draws_a_path_of_the_cost_that_it_reads(G):
    graph = frozen(G)
    scene = scenes_of("tsp", graph)[0]
    check_consistent(scene)
    check_map(scene, solve_tsp(G, method="trimmed"))
    for frame in [frame for frame in scene["frames"][1:-1] if frame["layer"] != "traceback"]:
        path = marked_edges(scene, frame, "set")
        assert not path or nx.is_tree(nx.Graph(path))
        assert exact_text(sum(walk_cost(graph.G, edge) for edge in path)) == frame["reads"][0][1]
    cost, last = solve_tsp(G).exact_cost, scene["frames"][-1]
    assert ("no tour" if cost is None else f"costs {exact_text(cost)}:") in last["say"]
    assert sum(walk_cost(graph.G, e) for e in marked_edges(scene, last, "done")) == (cost or 0)


def test_reachability_questions_have_true_answers():
    answers = set()
    for key in ("villages", "petersen", "roads", "cube"):
        G = example(key)
        start = next(iter(G))
        reached = {frozenset(path) for path in nx.all_simple_paths(G, start, set(G))}
        for frame in scenes_of("tsp", FrozenGraph(G))[0]["frames"]:
            if (ask := frame.get("ask", {})).get("kind") == "choice":
                X = frozenset(list(G)[int(id[1:])] for id in ask["marks"]["set"])
                assert ask["right"] == ["Yes" if X in reached else "No"]
                answers.update(ask["right"])
    assert answers == {"Yes", "No"}


@few
@given(graphs(least=2, most=8).filter(lambda G: len(G) % 2 == 0))
def test_cover_frames_draw_matchings(G):
    graph, count = frozen(G), matching_count(G)
    _, browse, table = scenes = scenes_of("cycle-covers", graph, {"graph.order": "in-order"})
    for scene in scenes:
        check_consistent(scene)
    check_map(table, count_perfect_matchings(G, "cover-dp"))
    for frame in table["frames"]:
        assert nx.is_matching(graph.G, set(marked_edges(table, frame, "done", "set", "now")))
    counted = {frozenset(marked_edges(browse, frame, "done")) for frame in browse["frames"]}
    counted -= {frozenset()}
    assert len(counted) == min(count, contraction.BROWSED)
    assert all(nx.is_perfect_matching(graph.G, set(matching)) for matching in counted)
    for frame in browse["frames"]:
        if clashing := marked_edges(browse, frame, "set"):
            assert not nx.is_matching(graph.G, set(clashing))
    assert f"G has {count} perfect" in table["frames"][-1]["say"]


@few
@given(graphs(least=2, most=6).filter(lambda G: len(G) % 2 == 0))
def test_the_running_sum_ends_at_the_count(G):
    build, summing = scenes_of("inclusion-exclusion", frozen(G))
    check_consistent(build)
    check_consistent(summing)
    assert len(build["panels"][2].get("edges", [])) == 2 * G.size()
    assert summing["frames"][-2]["writes"] == [["sum", str(matching_count(G))]]
    for frame in summing["frames"]:
        if walk := marked_edges(summing, frame, "set"):
            assert nx.is_strongly_connected(nx.DiGraph(walk))
    built = [frame for frame in build["frames"] if frame.get("layer") == "built"]
    if walks := marked_edges(build, built[-1], "done", panel=2):
        assert len(walks) == len(G) // 2
        assert sorted(tail for tail, _ in walks) == sorted(head for _, head in walks)


@few
@given(graphs(least=2, most=10, bipartite=True))
def test_bipartite_frames_draw_matchings(G):
    graph = frozen(G)
    (scene,) = scenes_of("bipartite", graph)
    check_consistent(scene)
    for frame in scene["frames"]:
        assert nx.is_matching(graph.G, set(marked_edges(scene, frame, "set", "now")))
    assert f"G has {matching_count(G)} perfect" in scene["frames"][-1]["say"]


@pytest.mark.parametrize(
    ("picture", "key", "method"),
    [("cycle-covers", "complete-18", "cover-dp"), ("bipartite", "grid-8", "bipartite-dp")],
)
@pytest.mark.slow
def test_a_long_count_is_stepped_by_layer(picture, key, method):
    G = example(key)
    scene = scenes_of(picture, FrozenGraph(G))[-1]
    assert "by layer" in scene["note"]
    check_map(scene, count_perfect_matchings(G, method))
    drawn = [marked_edges(scene, frame, "done", "set") for frame in scene["frames"]]
    assert all(nx.is_matching(G, set(edges)) for edges in drawn)
    assert nx.is_perfect_matching(G, set(drawn[-2]))


@pytest.mark.slow
def test_thinning_keeps_the_optimum_and_can_be_stepped(corpus):
    whole, thinning, sparse = scenes_of("tsp", FrozenGraph(read_graph(corpus / "tsplib/gr17.tsp")))
    assert "by layer" in whole["note"]
    assert "note" not in sparse
    assert all("costs 2085:" in scene["frames"][-1]["say"] for scene in (whole, thinning, sparse))
    stages = [set(frame["marks"]["special"]) for frame in thinning["frames"][1:]]
    assert all(later <= earlier for earlier, later in pairwise(stages))
    assert set(thinning["frames"][-1]["marks"]["done"]) & stages[-1] >= {
        id for id in sparse["frames"][-1]["marks"]["done"] if "-" in id
    }


def test_loops_and_parallel_edges_are_drawn_apart():
    _, contracted = side_by_side(FrozenGraph(example("complete-6")))
    shapes = {(edge.u, edge.v, edge.bend) for edge in contracted.routed()}
    assert len(shapes) == 15
