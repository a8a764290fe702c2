"""The written proofs: their links, their formulas, and the numbers in them."""

import re
from math import e, exp, log
from pathlib import Path

import networkx as nx
import pytest

from below2n.algorithms import count_perfect_matchings, deg2sets
from below2n.algorithms.structure import entropy
from below2n.graphs.frozen import from_gallery
from below2n.topics import registry

from .helpers import all_scenes, frozen, resolved

KEYS = "proof", "inclusion_exclusion", "cycle_covers", "bipartite"


def text_of(key):
    return (Path(__file__).parents[2] / "topics" / key / "written.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("key", KEYS)
def test_each_passage_opens_the_frame_that_it_names_first(key):
    topic = registry.named(key)
    scenes = all_scenes(topic.picture, from_gallery(topic.example))
    assert scenes[-1]["title"] == "Written proof"
    passages = scenes[-1]["cards"][0]["passages"]
    linked = [passage["position"] for passage in passages if "position" in passage]
    named = re.findall(r"<!-- see ([^:;]+?)(?:: ([^;]+?))?(?:;.*)? -->", text_of(key))
    for (part, layer), (i, step) in zip(named, resolved(scenes, linked), strict=True):
        frame = scenes[i]["frames"][step]
        assert scenes[i]["key"] == part
        assert layer in ("", frame.get("layer"), f"line {frame.get('line')}")
    assert 2 <= sum("hidden" in passage for passage in passages) <= 3
    assert not any("bad-formula" in p["html"] or "$" in p["html"] for p in passages)


def test_a_graph_without_the_frames_still_has_the_text():
    *_, written = all_scenes("proof", frozen(nx.empty_graph(3)))
    assert not any("position" in passage for passage in written["cards"][0]["passages"])


@pytest.mark.parametrize("d", [1, 1.5, 2, 3, 10, 30])
def test_the_estimates_of_lemma_3_4(d):
    r, p = 20 * d**3 / exp(20 * d), 2 ** -(2 * d + 1)
    assert r <= 1 and r * log(e / r) <= 400 * d**4 * exp(-20 * d) <= p / 2


def test_the_numbers_of_theorem_1_3():
    text = text_of("bipartite")
    for alpha in 3.55, 3.25, 3:
        assert f"{entropy.H(1 / alpha):.4f}" in text
    for d in 2, 3:
        assert f"{entropy.best_alpha(d):.4f}" in text


def test_the_examples_in_the_exercises():
    assert frozenset({1}) in deg2sets(nx.cycle_graph(8), 0, 2)
    assert count_perfect_matchings(nx.cycle_graph(10), "cover-dp").sets == 2**5
