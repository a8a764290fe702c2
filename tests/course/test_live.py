"""The panel beside the editor, against brute force."""

import base64
import gzip
import json
from itertools import combinations, count, pairwise, permutations
from random import Random

import networkx as nx
import pytest

from below2n.algorithms import count_perfect_matchings
from below2n.course.graph import editing, live
from below2n.course.graph.hunt import Hunt
from below2n.graphs.frozen import FrozenGraph, from_gallery
from below2n.graphs.generators import generate
from below2n.topics.base.settings import Settings


def follow(G, earlier=None, start=None, view=None):
    """The data, the scene as the browser gets it, and the memory."""
    data, memory = live.follow(
        FrozenGraph(G.copy()), Settings({live.START: start, live.VIEW: view}), earlier
    )
    [scene] = json.loads(gzip.decompress(base64.b64decode(data.scenes)))
    return data, scene, memory


def sets_reached(G, start):
    paths = (path for end in G for path in nx.all_simple_paths(G, start, end))
    return {frozenset(path) for path in paths} | {frozenset([start])}


def cheapest_tour(G):
    first, *rest = G
    tours = ([first, *order, first] for order in permutations(rest))
    costs = [nx.path_weight(G, tour, "weight") for tour in tours if nx.is_path(G, tour)]
    return str(min(costs, default="none"))


def matchings(G):
    return sum(nx.is_perfect_matching(G, set(some)) for some in combinations(G.edges, len(G) // 2))


def sets_at(cells, G, start):
    """Cells list the sets of each size in colexicographic order."""
    others = [v for v in G if v != start]

    def column(size):
        chosen = sorted(combinations(range(len(others)), size), key=lambda X: X[::-1])
        return [frozenset([start, *(others[i] for i in X)]) for X in chosen]

    return {column(size)[rank] for size, rank in cells}


@pytest.mark.parametrize("seed", range(4))
def test_counts_and_changed_cells_follow_random_edits(seed):
    rng, start = Random(seed), "c"
    G = nx.Graph()
    G.add_edges_from(pairwise("abcdefga"), weight=2)
    _, _, memory = follow(G, start=start)
    for step in range(8):
        before = sets_reached(G, start)
        if step == 3:
            G.remove_node(rng.choice("abd"))  # so that the vertices after it move up
        for u, v in rng.sample(list(combinations(G, 2)), 1 + step % 2):
            if G.has_edge(u, v):
                G.remove_edge(u, v)
            else:
                G.add_edge(u, v, weight=rng.randint(-3, 9))
        data, scene, memory = follow(G, memory, start)
        now, change = sets_reached(G, start), scene["map"]["change"]
        assert data.history[-1] == live.Counts(str(len(now)), cheapest_tour(G), str(matchings(G)))
        assert (data.history[-2].sets, data.all_sets) == (str(len(before)), str(2 ** (len(G) - 1)))
        assert sets_at(scene["map"]["cells"], G, start) == now
        assert sets_at(change["gained"], G, start) == now - before
        assert sets_at(change["lost"], G, start) == {X for X in before - now if set(G) >= X}
        assert memory.reach.change.losses == len(before - now)
    assert len(data.history) == live.REMEMBERED


def test_moving_and_renaming_keep_the_history_and_another_start_ends_it():
    G = nx.cycle_graph("abcde")
    _, _, memory = follow(G)
    G.add_edge("a", "c")
    data, scene, memory = follow(G, memory)
    G = nx.relabel_nodes(G, {"a": "z"})
    nx.set_node_attributes(G, {v: (i, i * i) for i, v in enumerate(G)}, "pos")
    same, same_scene, memory = follow(G, memory, start="a")
    assert (same.history, same_scene, same.start) == (data.history, scene, "z")
    other, scene, _ = follow(G, memory, start="d")
    assert (len(other.history), "change" in scene["map"]) == (1, False)


def test_a_map_of_bars_has_the_change_of_each_column():
    G = nx.cycle_graph(20)
    _, _, memory = follow(G)
    G.remove_edge(0, 19)  # of the two paths of each size, one is left
    data, scene, _ = follow(G, memory)
    assert [counts.sets for counts in data.history] == ["38", "20"]
    assert scene["map"]["change"]["by_column"] == [0] + [-1] * 18 + [0]


@pytest.mark.parametrize(
    ("key", "counts"),
    [
        ("petersen", ("128", "none", "6")),
        ("dodecahedron", ("5,539", "20", "36")),
        ("complete-13", ("4,096", "13", "0")),
    ],
)
def test_published_counts(key, counts):
    data, _ = live.follow(from_gallery(key), Settings())
    assert data.history == [live.Counts(*counts)]


def test_a_graph_too_large_says_so_and_keeps_the_counts_that_are_quick():
    data, scene, _ = follow(from_gallery("c60").G)
    [counts] = data.history
    assert (counts.sets[0], counts.tour, counts.matchings) == ("≥", live.TOO_LARGE, "12,500")
    assert "too large for a quick answer" in scene["frames"][0]["say"]
    assert "map" not in scene
    assert live.count_matchings(from_gallery("complete-40").g) is None


@pytest.mark.parametrize("view", [*live.VIEWS, ["junk"]], ids=str)
def test_every_view_has_a_picture_or_a_reason(view):
    odd_ones = [nx.empty_graph(n) for n in (0, 1, 2)] + [nx.path_graph(n) for n in (2, 3, 101)]
    for G in [*odd_ones, nx.star_graph(3), nx.complete_graph(4), nx.cycle_graph(6)]:
        _, scene, _ = follow(nx.relabel_nodes(G, str), view=view)
        assert scene["frames"][0]["say"]
    assert scene["panels"] or scene["map"]


def test_a_graph_that_is_not_bipartite_shows_an_odd_cycle():
    _, scene, _ = follow(from_gallery("petersen").G, view="bipartite")
    assert len(set(scene["frames"][0]["marks"]["bad"])) == 5 + 5  # vertices and edges


def hunted(graph, view):
    """Each move, with the graph that it leaves, until the search ends."""
    hunt, settings = Hunt(), Settings({live.VIEW: view})
    for request in count():
        move = hunt.next(graph, settings, None, request)
        graph = editing.graph_from(move.graph) if move.graph else graph
        yield move, graph.G
        if move.ended:
            return


def test_each_move_reaches_more_sets_and_keeps_the_vertices_and_the_weights():
    first = from_gallery("villages")
    reached = [len(sets_reached(first.G, "a"))]
    for move, G in hunted(first, "tsp"):
        if move.graph:
            reached.append(len(sets_reached(G, "a")))
            assert move.say == f"From {reached[-2]} to {reached[-1]} sets."
            assert move.panel.history[-1] == live.Counts(
                str(reached[-1]), cheapest_tour(G), str(matchings(G))
            )
            assert list(G) == list(first.G)
            assert sorted(w for *_, w in G.edges(data="weight")) == sorted(first.saved["weights"])
    assert len(reached) > 2 and reached == sorted(set(reached))
    assert f"no graph with more than {reached[-1]} sets. That does not prove" in move.say


def test_the_bipartite_search_stays_between_the_two_sides():
    first = FrozenGraph(generate("bipartite", 10, 2.4, 1))
    A = nx.bipartite.sets(first.G)[0]
    move, G = [*hunted(first, "bipartite")][-1]
    before, after = (count_perfect_matchings(H, "bipartite-dp").sets for H in (first.G, G))
    assert after > before and f"more than {after} sets" in move.say
    assert G.size() == first.G.size() and all((u in A) != (v in A) for u, v in G.edges)


def test_a_graph_too_large_to_search_is_refused_with_the_limit():
    [(move, _)] = hunted(from_gallery("c60"), "tsp")
    assert "150,000 steps" in move.say
