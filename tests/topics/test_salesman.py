"""The salesman's traceback, questions and deg2sets part, against brute force."""

import random
from collections import Counter
from dataclasses import replace

import networkx as nx
import pytest

from below2n.algorithms import Budget
from below2n.algorithms.structure.deg2 import deg2sets
from below2n.algorithms.tsp import TourResult, caveat
from below2n.graphs.frozen import from_gallery
from below2n.topics.base.runs import Runner

from .helpers import all_scenes, check_consistent, frozen, marked_edges


class OtherTies(Runner):
    """As the compiled twins do, it finds another tour of the same cost: here, the reverse."""

    def run(self, *arguments):
        outcome = super().run(*arguments)
        if isinstance(result := outcome.value, TourResult) and result.tour:
            tour = [result.tour[0], *reversed(result.tour[1:])]
            return replace(outcome, value=replace(result, tour=tour))
        return outcome


def planted(seed, n=7, chords=5, weights=(1, 2)):
    rng, G = random.Random(seed), nx.cycle_graph(n)
    G.add_edges_from(rng.sample(sorted(nx.non_edges(G)), chords))
    nx.set_edge_attributes(G, {edge: rng.choice(weights) for edge in G.edges}, "weight")
    return frozen(G)


def parts(graph, settings=None, runner=None):
    return {scene["key"]: scene for scene in all_scenes("tsp", graph, settings, runner)}


def names(graph, ids):
    return [graph.g.names[int(id[1:])] for id in ids if "-" not in id]


def traced_back(graph, scene):
    """The vertices in the order of the tour, and the frames that find them."""
    first, *steps = [frame for frame in scene["frames"] if frame.get("layer") == "traceback"]
    found = [names(graph, frame["marks"]["now"])[0] for frame in steps]
    return [*reversed(found), *reversed(names(graph, first["marks"]["done"]))], steps


def paths_from(G, a):
    return [[a], *nx.all_simple_paths(G, a, set(G) - {a})]


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("find", ["tour", "path"])
def test_the_traceback_recovers_the_answer_and_accepts_every_tie(seed, find):
    graph = planted(seed)
    G, scene = graph.G, parts(graph, {"graph.find": find}, OtherTies())["held-karp"]
    check_consistent(scene)
    order, steps = traced_back(graph, scene)
    whole = [path for path in paths_from(G, "0") if len(path) == len(G)]
    if find == "tour":
        routes = [[*path, "0"] for path in whole if G.has_edge(path[-1], "0")]
    else:
        routes = [path for path in whole if path[-1] == "6"]
    least = min(nx.path_weight(G, route, "weight") for route in routes)
    cheapest = [route for route in routes if nx.path_weight(G, route, "weight") == least]
    assert order in cheapest
    assert scene["frames"][-1]["say"].endswith(f"costs {least}: {'→'.join(order)}.")
    finishing = [frame["say"] for frame in scene["frames"] if frame["layer"] == "finishing"]
    assert any(say.startswith("→".join(order[: len(G)])) for say in finishing)
    for done, frame in enumerate(steps):
        place = len(G) - 1 - done
        if ask := frame.get("ask"):
            before = {route[place - 1] for route in cheapest if route[place:] == order[place:]}
            assert set(names(graph, ask["right"])) == before
            assert not marked_edges(scene, ask, "set", "now")


@pytest.mark.parametrize(
    "graph",
    [planted(1), pytest.param(planted(2, 12, 50, range(1, 30)), marks=pytest.mark.slow)],
    ids=["whole", "thinned"],
)
def test_every_part_names_the_tour_that_is_traced_back(graph):
    scenes = parts(graph, runner=OtherTies())
    order, _ = traced_back(graph, scenes.get("thinned", scenes["held-karp"]))
    assert scenes["result"]["cards"][0]["line"] == " → ".join(order)
    for key in scenes.keys() - {"result", "few-sets"}:
        assert "→".join(order) in scenes[key]["frames"][-1]["say"]


def questions(graph):
    return [f["ask"] for f in parts(graph)["held-karp"]["frames"] if "ask" in f]


def test_no_answer_can_be_guessed():
    graphs = [planted(seed, 9, 4, range(1, 10)) for seed in range(10)]
    asked = [ask for graph in graphs for ask in questions(graph)]
    for kind, most in ("choice", 0.65), ("number", 0.2), ("vertex", 0.35):
        answers = [ask["right"] for ask in asked if ask["kind"] == kind]
        ((_, commonest),) = Counter(x for right in answers for x in right).most_common(1)
        assert len(answers) >= 30
        assert commonest <= most * len(answers)
    assert all(len(ask["right"]) <= 3 for ask in asked)


def test_a_complete_graph_is_not_asked_what_could_only_be_yes_or_the_size_of_the_set():
    asked = questions(from_gallery("complete-6"))
    assert {ask["kind"] for ask in asked} == {"vertex"}
    assert all(len(ask["right"]) <= 2 for ask in asked)


@pytest.mark.parametrize("key", ["villages", "petersen", "cycle-6", "complete-5"])
def test_the_sets_shown_are_in_deg2sets_or_not_as_is_said(key):
    graph = from_gallery(key)
    G, scene = graph.G, parts(graph)["few-sets"]
    check_consistent(scene)
    frames = {frame["layer"]: frame for frame in scene["frames"]}
    for layer, frame in frames.items():
        inner, ends = (names(graph, frame["marks"][role]) for role in ("set", "now"))
        assert (frozenset(inner) in deg2sets(G, *ends)) == (layer != "a set that fails")
        if ask := frame.get("ask"):
            lacking = [v for v in inner if G.subgraph(inner + ends).degree(v) < 2]
            assert names(graph, ask["right"]) == lacking
    assert ("a set that fails" in frames) == (key != "complete-5")
    a, *others = G
    entries = {(frozenset(path), path[-1]) for path in paths_from(G, a)[1:]}
    members = sum(len(deg2sets(G, a, v)) for v in others)
    assert f"{len(entries)} entries against {members} members" in frames["the bound"]["say"]


@pytest.mark.slow
def test_an_answer_from_the_integer_programme_says_what_it_rests_on():
    graph = planted(1, n=80, chords=120, weights=range(1, 100))
    scenes = parts(graph, runner=Runner(Budget(states=100)))  # too few even after thinning
    said = caveat("integer-programme")
    assert scenes["held-karp"]["frames"][-1]["say"].endswith(said)
    assert scenes["thinning"]["frames"][-1]["say"].endswith(said)
    assert said in str(scenes["result"])


def test_the_sweep_settles_what_the_paper_cannot_and_is_not_charted_as_sets():
    scenes = parts(frozen(nx.tutte_graph()), runner=Runner(Budget(states=2000)))
    assert scenes["held-karp"]["frames"][-1]["say"] == (
        "The method frontier settles it. There is no tour through every vertex."
    )
    assert "comes from the method frontier" in str(scenes["result"])
    assert "beyond the paper: " not in str(scenes["result"])
