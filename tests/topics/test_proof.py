"""The scenes of section 3, against brute force."""

import math
import re
from itertools import combinations

import networkx as nx
import pytest

from below2n.algorithms import deg2sets
from below2n.algorithms.run import Budget
from below2n.course.migration import PROOF_PARTS
from below2n.graphs.frozen import FrozenGraph, from_gallery
from below2n.graphs.generators import FAMILIES, generate
from below2n.topics.base.runs import Runner
from below2n.topics.proof.greedy import passes

from .helpers import all_scenes, check_consistent, dial_frames, frozen, marked_edges

HUBS = from_gallery("hubs")
SMALL = ["petersen", "wheel-8", "cycle-7", "complete-5", "cube"]


def part(picture, graph, settings=None):
    (scene,) = all_scenes(f"proof-{picture}", graph, settings)
    return scene


def layers(frames):
    return {frame["layer"]: frame for frame in frames}


def notches(scene):
    return zip(scene["dial"]["values"], map(layers, dial_frames(scene)), strict=True)


def marked(graph, frame, role):
    return {graph.g.names[int(id[1:])] for id in frame["marks"].get(role, []) if "-" not in id}


def rows(scene, frame):
    tables = [scene["cards"][i].get("table", []) for i in frame["cards"]]
    return {row[0]: row[1] for table in tables for row in table}


def subsets(vertices):
    return [set(X) for size in range(len(vertices) + 1) for X in combinations(vertices, size)]


@pytest.mark.parametrize(
    "G",
    [
        nx.path_graph(3),
        nx.complete_graph(3),
        nx.star_graph(40),
        nx.disjoint_union(nx.path_graph(2), nx.empty_graph(5)),
        nx.disjoint_union(nx.cycle_graph(3), nx.cycle_graph(4)),
    ],
    ids=["path", "triangle", "star", "d below 1", "s and t apart"],
)
def test_awkward_graphs_get_every_part(G):
    *scenes, _ = all_scenes("proof", frozen(G))
    assert {scene["key"] for scene in scenes} == set(PROOF_PARTS.values())
    for scene in scenes:
        for frames in dial_frames(scene) if "dial" in scene else [scene["frames"]]:
            check_consistent(scene | {"frames": frames})
            assert len(frames) == len(scene["frames"])
    assert ("so d = 1 is used" in str(scenes[-1])) == (2 * G.size() < len(G))


@pytest.mark.slow
def test_a_graph_too_large_to_list_keeps_its_witness_and_its_count():
    graph, short = frozen(nx.complete_graph(40)), Runner(Budget(memory=10**6))
    definition, count = all_scenes("proof", graph, {"graph.X": list(graph.G)}, short)[3:5]
    own = definition["frames"][-1]
    assert "is in deg2sets: F is" in own["say"]
    assert rows(definition, own)["≤ deg2sets(G, s, t)"] == "too many to list"
    exact = layers(count["frames"])["counted exactly"]
    assert rows(count, exact)["≤ the proof's count"] == f"{2**38:,}"
    assert "No saving" in exact["say"]


@pytest.mark.parametrize("family", FAMILIES)
def test_greedy_questions_have_true_answers_that_a_guess_mostly_misses(family):
    graph = FrozenGraph(generate(family, 24, 3, 1))
    G = nx.relabel_nodes(nx.from_dict_of_lists({v: graph.G[v] for v in graph.G}), "g{}".format)
    questions = [frame.ask for frame in passes(graph)[0].frames if frame.ask]
    assert {question.kind for question in questions} == {"vertex"}
    for question in questions:
        near = nx.multi_source_dijkstra_path_length(G, question.marks["special"], cutoff=2)
        free = [v for v in G if v not in near and G.degree[v] * len(G) <= 4 * G.size()]
        assert question.right == free
        assert len(question.right) <= len(G) / 3


def test_no_click_on_the_default_graph_accepts_most_vertices():
    for scene in passes(HUBS):
        clicks = [f.ask for f in scene.frames if f.ask and f.ask.kind == "vertex"]
        assert clicks and all(len(question.right) <= 6 for question in clicks)


@pytest.mark.parametrize("key", ["hubs", *SMALL])
def test_the_tails_add_up_and_the_harmonic_sum_overflows(key):
    graph = from_gallery(key)
    degree, nd = dict(graph.G.degree), 2 * graph.G.size()
    scene = part(2, graph)
    for alpha, at in notches(scene):
        terms = re.search(r"Here (.*) = ", at["the tails add up"]["say"])[1]
        assert sum(map(int, terms.split(" + "))) == nd
        assert at["the tails add up"]["ask"]["right"] == [str(nd)]
        assert f"has degree {max(degree.values())}," in at["one vertex"]["say"]
        tail = {D: {v for v in degree if degree[v] > D} for D in range(1, len(degree))}
        D = min(D for D in tail if len(tail[D]) * alpha * D <= nd)
        assert at["the threshold"]["ask"]["right"] == [str(D)]
        assert marked(graph, at["the threshold"], "now") == tail[D]
        hubs = {v for v in tail[D] if degree[v] * len(degree) > 2 * nd}
        assert marked(graph, at["the hubs"], "now") == hubs
        _, supposed, own = scene["cards"][at["overflow"]["cards"][1]]["series"]
        assert D <= supposed["x"][-1] == math.floor(math.exp(alpha))
        assert own["y"][-1] <= nd < supposed["y"][-1]


@pytest.mark.parametrize("key", ["hubs", *SMALL])
def test_ready_made_sets_are_judged_as_deg2sets_judges_them(key):
    graph = from_gallery(key)
    s, *_, t = graph.G
    scene, members = part(4, graph), deg2sets(graph.G, s, t)
    for frame in scene["frames"]:
        X = marked(graph, frame, "set")
        assert (X in members) == ("is in deg2sets" in frame["say"])
        if X in members:
            F = nx.Graph(marked_edges(scene, frame, "done"))
            assert {v for v, degree in F.degree if degree == 2} == X == set(F) - {s, t}
        if "ask" in frame:
            assert frame["ask"]["right"] == ["Yes" if X in members else "No"]
    presets = scene["frames"][-1]["choice"]["presets"]
    assert frozenset(presets["Another"]) in members - {frozenset(X)}


def test_petersen_has_a_member_and_a_set_that_is_none_to_decide():
    frames = part(4, from_gallery("petersen"))["frames"]
    assert sorted(frame["ask"]["right"] for frame in frames if "ask" in frame) == [["No"], ["Yes"]]


def test_the_first_set_to_decide_is_sometimes_a_member_and_sometimes_not():
    graphs = [FrozenGraph(generate("regular", 14, 3, seed)) for seed in range(12)]
    answers = [part(4, graph)["frames"][1]["ask"]["right"] for graph in graphs]
    assert 3 <= answers.count(["Yes"]) <= 9


@pytest.mark.parametrize(
    ("X", "told"),
    [
        (["1"], "X = {1} is not in deg2sets: 1 has fewer than two neighbours"),
        (["2", "1", "0", "nobody"], "X = {1,2} is in deg2sets: F is a path from s to t."),
        (["1", "2", "4", "5"], "no choice of edges"),
        ([], "X = ∅ is in deg2sets: F is empty."),
    ],
)
def test_a_set_of_the_users_own(X, told):
    own = part(4, from_gallery("cycle-6"), {"graph.t": "3", "graph.X": X})["frames"][-1]
    assert told in own["say"]
    assert sorted(own["choice"]["names"].values()) == ["1", "2", "4", "5"]


@pytest.mark.parametrize("key", SMALL)
def test_gain_and_loss_are_what_they_are_said_to_be(key):
    graph = from_gallery(key)
    G, (s, *inner, t) = graph.G, graph.G
    scene, everything = part(5, graph), subsets(inner)
    for D, at in notches(scene):
        Y = {v for v in inner if G.degree[v] > D}
        H, A = G.subgraph(set(inner) - Y), marked(graph, at["the gain"], "special")
        alone = [sum(x in X and not X & set(H[x]) for x in A) for X in everything]
        gain = alone.count(0) / len(everything)
        loss = sum(len(Z) <= len(Y) + 1 for Z in subsets(A))
        count = sum(number <= len(Y) + 1 for number in alone)
        ledger, chain = rows(scene, at["the loss"]), rows(scene, at["counted exactly"])
        assert at["alone"]["ask"]["right"] == [str(len(Y) + 1)]
        assert ledger["Loss: ways to choose which are alone"] == str(loss)
        assert ledger["Gain × loss"] == f"{gain * loss:.2f}"
        assert chain["≤ the proof's count"] == str(count)
        assert chain["≤ deg2sets(G, s, t)"] == str(len(deg2sets(G, s, t)))
        assert len(deg2sets(G, s, t)) <= count <= gain * loss * len(everything)


def test_the_gain_wins_from_the_number_of_copies_that_is_named():
    say = layers(part(5, HUBS)["frames"])["a larger graph"]["say"]
    wins = (
        m for m in range(1, 99) if 0.75 ** (8 * m) * sum(math.comb(8 * m, j) for j in range(4)) < 1
    )
    assert say.endswith(f"from {next(wins)} copies.")


def test_the_count_tries_the_threshold_that_lemma_3_2_gives():
    scene = part(5, HUBS)
    chosen = rows(scene, layers(scene["frames"])["which D"])
    for alpha, at in notches(part(2, HUBS)):
        if alpha in (2, 4, 8, 16):
            D = int(at["the threshold"]["ask"]["right"][0])
            assert chosen[f"Lemma 3.2, α = {alpha:g}"] == str(max(D, 6))  # 2d = 6.8


def test_the_hubs_are_the_same_vertices_in_every_part():
    graph = from_gallery("hubs")
    hubs = {f"g{v}" for v in range(graph.g.n) if len(graph.g.adj[v]) > 2 * 3.4}
    frames = {f.get("layer"): f for s in all_scenes("proof", graph) for f in s["frames"]}
    assert len(hubs) == 2
    for layer in "proof and count", "the hubs", "Y, H and A":
        assert set(frames[layer]["marks"]["now"]) == hubs
    assert "hub" not in frames["the threshold"]["say"]


def test_a_graph_without_hubs_is_not_told_that_they_spoil_its_proof():
    idea, *_ = all_scenes("proof", from_gallery("petersen"))
    assert not any("spoil" in frame["say"] for frame in idea["frames"])
