"""The pictures, arguments and questions of section 5, against brute force."""

import random
import re
from collections import Counter, defaultdict
from fractions import Fraction
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given, settings

from below2n.algorithms import count_perfect_matchings
from below2n.algorithms.matchings import cover_dp
from below2n.algorithms.matchings.inclusion_exclusion import arcs, nice_walks
from below2n.algorithms.run import Run
from below2n.graphs.frozen import FrozenGraph, from_gallery
from below2n.topics.base.forms import Button
from below2n.topics.base.settings import Settings
from below2n.topics.cycle_covers import TOPIC
from below2n.topics.inclusion_exclusion import walks
from below2n.topics.matchings import pairing

from ..oracles import graphs, matching_count
from .helpers import all_scenes, check_consistent, frozen, marked_edges

few = settings(max_examples=15)
even_graphs = graphs(least=2, most=8).filter(lambda G: len(G) % 2 == 0)


def parts(picture, graph, order=None):
    scenes = all_scenes(picture, graph, {pairing.SETTING: order})
    return {scene["key"]: scene for scene in scenes}


def layer(scene, name):
    return [frame for frame in scene["frames"] if frame.get("layer") == name]


def numbered_edges(scene, frame, *roles, panel=0):
    return [(int(u), int(v)) for u, v in marked_edges(scene, frame, *roles, panel=panel)]


def in_order(G):
    return nx.convert_node_labels_to_integers(G)


def test_both_graphs_show_the_pairs_and_each_edge_meets_its_own_halves():
    graph = from_gallery("petersen")
    order = random.Random(1).sample(range(10), 10)
    names = [str(graph.g.names[v]) for v in order]
    found = parts("cycle-covers", graph, order)
    for key in "build", "covers", "tables":
        for panel in found[key]["panels"]:
            name = {vertex["id"]: vertex["label"] for vertex in panel["vertices"]}
            assert [name[pair[end]] for pair in panel["pairs"] for end in "uv"] == names
            drawn = {frozenset((name[edge["u"]], name[edge["v"]])) for edge in panel["edges"]}
            assert drawn == {frozenset(map(str, edge)) for edge in graph.G.edges}
    (G2,) = parts("inclusion-exclusion", graph, order)["sum"]["panels"]
    assert [vertex["place"] for vertex in G2["vertices"]] == [f"v{i}" for i in "₀₁₂₃₄₅₆₇₈₉"]
    merged = found["tables"]["panels"][1]
    assert [pair["label"] for pair in merged["pairs"]] == [f"P{i}" for i in "₀₁₂₃₄"]
    assert G2["crowded"] and merged["crowded"]


@few
@given(even_graphs)
def test_a_refused_move_breaks_the_rule_that_it_names(G):
    found = parts("cycle-covers", frozen(in_order(G)), "in-order")
    for scene in found.values():
        check_consistent(scene)
    scene = found["tables"]
    for frame in scene["frames"]:
        if refused := numbered_edges(scene, frame, "bad"):
            path = numbered_edges(scene, frame, "set")
            held = {x for edge in path for x in edge}
            assert set(refused[0]) not in map(set, path)
            assert bool(held & set(refused[0])) == ("two labels would hold" in frame["say"])
            assert held & set(refused[0]) or min(refused[0]) // 2 < min(held) // 2


@few
@given(even_graphs)
def test_the_argument_for_the_saving_draws_what_it_says(G):
    graph = frozen(in_order(G))
    scene = parts("cycle-covers", graph, "in-order")["saving"]
    (frame,) = layer(scene, "degree two")
    F = numbered_edges(scene, frame, "set", "done")
    degrees = Counter(x // 2 for edge in F for x in edge)
    ends = {int(id[1:]) // 2 for id in frame.get("tags", {})}
    assert all(degree == (1 if i in ends else 2) for i, degree in degrees.items())
    run = Run(trace=True)
    cover_dp.count(graph.g, run)
    reached = {event.target.X for event in run.events if isinstance(event, cover_dp.Added)}
    for frame in layer(scene, "a set that is skipped"):
        assert sum({1 << int(id[1:]) // 2 for id in frame["marks"]["special"]}) not in reached


def sets_on_the_page(graph, order=None):
    return parts("cycle-covers", graph, order)["result"]["cards"][0]["table"][1][1]


def test_the_page_avoids_loops_and_says_so_unless_the_given_order_is_chosen():
    graph = from_gallery("cycle-12")
    repaired = count_perfect_matchings(graph.G, "cover-dp", pairing="avoid-loops")
    assert sets_on_the_page(graph) == str(repaired.sets)
    assert sets_on_the_page(graph, "in-order") == str(2**6)
    assert "6 loops" in parts("cycle-covers", graph)["tables"]["note"]
    assert "note" not in parts("cycle-covers", graph, "in-order")["tables"]
    assert "note" not in parts("cycle-covers", from_gallery("loops"))["tables"]
    offered = {b.label: b for b in TOPIC.menu(graph, Settings()).walk() if isinstance(b, Button)}
    assert offered["Reset"].disabled and offered["Avoid loops"].disabled
    assert offered["Given order"].value == "in-order"


def test_the_bound_is_claimed_only_after_the_loops_and_only_where_it_holds():
    def said(key, order=None):
        frames = parts("cycle-covers", from_gallery(key), order)["saving"]["frames"]
        assert [frame["layer"] for frame in frames[-3:]] == ["loops", "the bound", "space"]
        return frames[-2]["say"]

    assert "no saving" in said("cycle-12", "in-order")
    assert "Here the run reaches" in said("cycle-12")
    assert "reaches all 8" in said("complete-6") and "sparse" not in said("complete-6")


def test_a_complete_graph_shows_no_saving():
    found = parts("cycle-covers", from_gallery("complete-8"))
    assert [row[-1] for row in found["result"]["cards"][0]["table"][1:]] == ["100%", "100%"]
    assert found["tables"]["map"]["table"] == "115 entries that K₈ fills"


@few
@given(even_graphs)
def test_drawn_walks_are_the_ones_that_are_counted(G):
    g = frozen(G).g
    k, every = g.n // 2, arcs(g)
    for a in range(0, g.n, 2):
        p, examples = nice_walks(every, a, k), walks.one_of_each_length(every, a, k)
        for j in range(1, k + 1):
            listed = list(walks.all_of_length(every, a, j))
            assert len(listed) == p[j]
            assert examples[j] in listed if listed else j not in examples


def ledger(scene):
    head, *_, totals = scene["cards"][scene["frames"][-1]["cards"][0]]["table"]
    return dict(zip(head[1:], totals[1:], strict=True))


@pytest.mark.parametrize("key", ["lantern", "pairs", "petersen", "complete-4", "cycle-12"])
def test_the_list_that_misses_a_label_cancels_and_the_matching_stays(key):
    graph = frozen(in_order(from_gallery(key).G))
    k, scene = graph.g.n // 2, parts("inclusion-exclusion", graph)["cancelling"]
    check_consistent(scene)
    first = scene["frames"][0]
    blue, green = numbered_edges(scene, first, "set"), numbered_edges(scene, first, "done", panel=1)
    assert nx.is_perfect_matching(graph.G, {(str(u ^ 1), str(v)) for u, v in green})
    used = {tail // 2 for tail, _ in blue}
    assert len(used) < k
    assert ledger(scene) == {"blue": "0", "green": "+1"}
    if k <= 5:
        sets = [I for size in range(k + 1) for I in combinations(range(k), size)]
        rows = [scene["cards"][f["cards"][0]]["table"][-2] for f in layer(scene, "every set I")]
        labels = (re.findall("[₀-₉]", row[0]) for row in rows)
        shown = [tuple(ord(digit) - ord("₀") for digit in digits) for digits in labels]
        assert sorted(shown) == sorted(sets)
        for I, row in zip(shown, rows, strict=True):
            assert int(row[1].replace("−", "-")) == (0 if used & set(I) else (-1) ** len(I))


@few
@given(even_graphs)
def test_a_fraction_in_the_sum_is_explained(G):
    found = parts("inclusion-exclusion", frozen(G))
    for scene in found.values():
        check_consistent(scene)
    rows = [row for frame in found["sum"]["frames"] for row in frame.get("writes", [])]
    sums = [Fraction(value.replace("−", "-")) for name, value in rows if name == "sum"]
    assert sums[-1] == matching_count(G)
    assert bool(layer(found["sum"], "fractions")) == any(total.denominator > 1 for total in sums)


@pytest.mark.slow
@pytest.mark.parametrize("picture", ["inclusion-exclusion", "cycle-covers"])
def test_no_kind_of_question_has_a_usual_answer(picture):
    keys = "lantern", "pairs", "petersen", "cube", "wheel-6", "cycle-8", "complete-6", "villages"
    some = [from_gallery(key) for key in keys]
    some += [FrozenGraph(nx.gnm_random_graph(8, 12, seed)) for seed in range(8)]
    answers = defaultdict(Counter)
    for graph in some:
        for scene in all_scenes(picture, graph):
            for frame in (frame for frame in scene["frames"] if "ask" in frame):
                ask = frame["ask"]
                line = frame["line"] if scene["key"] == "sum" else None  # each asks its own
                answers[scene["key"], ask["kind"], line][ask["right"][0]] += 1
                assert ask["kind"] != "vertex" or 3 * len(ask["right"]) <= graph.g.n
    assert len(answers) >= 5
    for kind, counts in answers.items():
        assert max(counts.values()) <= 0.6 * counts.total(), (kind, counts)
