"""Section 6's trade-off: what each value of α shows, and what it costs to make."""

from fractions import Fraction
from functools import cache
from itertools import combinations
from math import comb

import networkx as nx
import pytest

from below2n.algorithms.matchings.bipartite_dp import fill, prepare
from below2n.algorithms.run import Budget, Run
from below2n.graphs.frozen import from_gallery
from below2n.topics.base.runs import PENDING, Runner

from .helpers import all_scenes, check_consistent, dial_frames, frozen


@cache
def trade_off(key):
    return all_scenes("trade-off", from_gallery(key))[0]


def at(scene, alpha, layer):
    frames = dial_frames(scene)[scene["dial"]["values"].index(alpha)]
    return next(frame for frame in frames if frame["layer"] == layer)


def card(scene, frame, kind):
    return next(scene["cards"][i] for i in frame["cards"] if scene["cards"][i]["kind"] == kind)


@pytest.mark.parametrize("key", ["sparse", "heawood", "benzenoid"])
@pytest.mark.parametrize("alpha", [2.05, 2.4, 3.55, 3.65, 8.0])
def test_each_alpha_shows_its_own_plan_cut_and_run(key, alpha):
    g, exact, run = from_gallery(key).g, Fraction(str(alpha)), Run()
    plan = prepare(g, Run(), exact)
    fill(g, plan.A, plan.B, run)
    scene, k = trade_off(key), len(plan.A)
    overview = at(scene, alpha, "overview")
    assert overview["marks"]["special"][: len(plan.B0)] == [f"g{b}" for b in plan.B0]
    assert overview["marks"]["near"] == [f"g{a}" for a in plan.A0]
    assert overview["cursor"][0] == alpha
    subsets = card(scene, overview, "map")
    cut, possible, *_ = subsets["cut"]
    assert cut == max(size for size in range(k) if size <= (1 - 1 / exact) * k)
    assert possible == [comb(k - len(plan.B0) * (i <= cut), i) for i in range(k + 1)]
    assert len(subsets["cells"]) + sum(layer[2] for layer in subsets["layers"]) == run.sets
    assert all(rank < possible[size] for size, rank in subsets["cells"])  # blue lies on purple
    assert f"reaches {run.sets:,} sets" in overview["say"]
    check_consistent(scene | {"frames": [at(scene, alpha, f["layer"]) for f in scene["frames"]]})


def test_the_example_shows_the_trick_and_a_benzenoid_admits_its_loss():
    won, lost = (at(trade_off(key), 3.55, "overview")["say"] for key in ["sparse", "benzenoid"])
    assert "2 squares in B₀" in won and "reaches 523 sets, against 1,681 in A's own order." in won
    assert "reaches 277 sets, but A's own order reaches only 174." in lost


def test_empty_promises_are_named():
    assert "B₀ is empty" in at(trade_off("heawood"), 3.55, "early sets")["say"]
    assert "5,940, which exceeds 2ᵏ" in at(trade_off("benzenoid"), 3.55, "late sets")["say"]
    assert "exceeds" not in at(trade_off("benzenoid"), 8.0, "late sets")["say"]


def test_3_55_is_the_first_notch_that_serves_every_degree():
    scene = trade_off("heawood")
    serving = [a for a in scene["dial"]["values"] if "covers every" in at(scene, a, "3.55")["say"]]
    assert serving[0] == 3.55


def test_the_questions_have_the_answers_of_brute_force_and_cannot_be_guessed():
    scene, answers = trade_off("benzenoid"), set()
    for alpha in [2.05, 3.55]:
        plan = prepare(from_gallery("benzenoid").g, Run(), Fraction(str(alpha)))
        subsets = (X for size in range(13) for X in combinations(plan.B, size))
        avoiding = sum(set(plan.B0).isdisjoint(X) for X in subsets)
        assert at(scene, alpha, "early sets")["ask"]["right"] == [str(avoiding)]
        assert f"{avoiding:,}" not in at(scene, alpha, "the cut")["say"]
        waiting = at(scene, alpha, "A₀")["ask"]
        assert not waiting["marks"]["near"] and 0 < len(waiting["right"]) <= 24 / 6
        answers.add(avoiding)
    assert len(answers) == 2
    assert "ask" not in at(scene, 8.0, "early sets")  # B₀ is empty


@pytest.mark.parametrize("alpha", [2.05, 2.06, 2.33, 7.99])
def test_a_link_sets_one_alpha_for_the_run_and_the_dial(alpha):
    run, scene, *_ = all_scenes("bipartite", from_gallery("benzenoid"), {"alpha": alpha})
    values = scene["dial"]["values"]
    assert values[scene["dial"]["first"]] == alpha and values == sorted(set(values))
    assert (values[0], values[-1], len(values)) == (2.05, 8, 120)
    assert run["legend"]["special"].endswith(f"α = {alpha}")
    assert run["map"]["cut"] == card(scene, scene["frames"][0], "map")["cut"]


@pytest.mark.parametrize(("stored", "shown"), [(2, "2"), (2.7, "2.67"), (10.5, "10.5")])
def test_a_link_sets_the_d_of_the_exponents(stored, shown):
    (scene,) = all_scenes("trade-off", from_gallery("benzenoid-3"), {"graph.d": stored})
    assert f"(d = {shown})" in card(scene, scene["frames"][0], "chart")["title"]
    assert ("note" in scene) == (stored != 2.7)


def test_the_other_orders_are_one_job_that_waits_for_the_first():
    class Counted(Runner):
        def run(self, key, *rest):
            keys.append(key)
            return PENDING if len(keys) > ready else super().run(key, *rest)

    for ready, jobs, ending in [(0, 1, "measured."), (1, 2, "measured."), (2, 2, "own order.")]:
        keys = []
        (scene,) = all_scenes("trade-off", from_gallery("sparse"), runner=Counted())
        assert len(keys) == jobs and scene["frames"][0]["say"].endswith(ending), ready
    assert len(keys[1][-1]) == 3  # B₀ has 0, 1 or 3 squares, besides the run's 2


def test_an_order_that_was_cut_short_is_not_shown_as_a_saving():
    (scene,) = all_scenes("trade-off", from_gallery("sparse"), runner=Runner(Budget(states=2000)))
    assert "1,681 in A's own order" in at(scene, 3.55, "overview")["say"]
    unfinished = at(scene, 5.0, "overview")
    assert "not measured" in unfinished["say"] and not card(scene, unfinished, "map")["layers"]


@pytest.mark.parametrize("G", [nx.path_graph(4), nx.star_graph(3), nx.cycle_graph(4)])
def test_the_smallest_graphs_have_the_same_steps_at_every_alpha(G):
    (scene,) = all_scenes("trade-off", frozen(G))
    (layers,) = {tuple(frame["layer"] for frame in frames) for frames in dial_frames(scene)}
    assert {"overview", "H", "the crossing", "3.55"} <= set(layers)


@pytest.mark.parametrize(
    ("G", "d"), [(nx.star_graph(5), "2"), (nx.complete_bipartite_graph(4, 6), "4.8")]
)
def test_a_graph_without_a_table_is_charted_with_its_own_degree_or_the_least(G, d):
    (scene,) = all_scenes("trade-off", frozen(G))
    assert any(card.get("title", "").endswith(f"(d = {d})") for card in scene["cards"])


def test_the_question_on_the_crossing_points_towards_it():
    (scene,) = all_scenes("trade-off", from_gallery("heawood"))
    for alpha, frames in zip(scene["dial"]["values"], dial_frames(scene), strict=True):
        (frame,) = [frame for frame in frames if frame["layer"] == "the crossing"]
        if abs(alpha - 3.2014) > 0.05:  # the crossing for d = 3
            assert frame["ask"]["right"] == ["Raise α" if alpha < 3.2014 else "Lower α"]
