"""What a release stored opens the same moment today. The releases wrote the JSON files."""

import hashlib
import json
from pathlib import Path
from urllib.parse import urlencode

import pytest

from below2n.course import links, migration
from below2n.course.lessons.file import parse
from below2n.course.lessons.folders import read_lessons
from below2n.course.lessons.progress import place_in
from below2n.graphs.frozen import from_gallery
from below2n.topics.base.settings import Settings
from below2n.topics.proof.greedy import passes

from ..topics.helpers import all_scenes, resolved
from .lesson_helpers import frames_from

FIRST, SECOND, LESSON_STEPS = (
    json.loads(Path(__file__).with_name(f"{name}.json").read_bytes())
    for name in ("moments_version_1", "moments_version_2", "lesson_steps_version_2")
)
LESSONS, _ = read_lessons()
HUBS = from_gallery("hubs")
LESSON = """
version = {version}
title = "Mine"
[[step]]
text = "Look."
picture = "{picture}"
graph = '''{graph}'''
part = 2
at = 3
predict = true
[challenge]
text = "Draw."
start = "cycle-4"
goals = {{ vertices = 5 }}
"""
FIRST_PICTURES = {
    "1-held-karp": "tsp " * 6,
    "2-hubs": "proof-1 proof-3 tsp proof-2 proof-4 proof-5 proof-6",
    "3-inclusion-exclusion": "inclusion-exclusion " * 7,
    "4-cycle-covers": "cycle-covers " * 6,
    "5-entropy": "bipartite bipartite bipartite bipartite trade-off trade-off trade-off",
}


def scenes_then(name):
    picture, example = name.split()
    return all_scenes(picture, from_gallery(example), migration.OLD_DEFAULTS)


def frames_at(scenes, queries):
    places = resolved(scenes, [urlencode(query) for query in queries])
    return [scenes[scene]["frames"][step] for scene, step in places]


@pytest.mark.parametrize("name", FIRST)
def test_numbered_steps_of_edition_1(name):
    """The file has each part's length, and a digest of its layers and of the values written."""
    scenes = scenes_then(name)
    for number, (length, digest) in enumerate(FIRST[name]):
        frames = frames_at(scenes, [{"scene": number, "step": step} for step in range(length)])
        moments = [[f.get("layer", ""), [row[1] for row in f.get("writes", [])]] for f in frames]
        assert hashlib.sha256(json.dumps(moments).encode()).hexdigest()[:12] == digest


@pytest.mark.parametrize("name", SECOND)
def test_numbered_steps_of_edition_2(name):
    """The file has each part's key, and its layers in order with their lengths."""
    scenes, queries, expected = scenes_then(name), [], []
    for number, (key, layers) in enumerate(SECOND[name]):
        names = [layer for layer, length in layers for _ in range(length)]
        queries += [{"scene": number, "step": step, "edition": 2} for step in range(len(names))]
        expected += [(key or scenes[number]["key"], layer) for layer in names]
    places = resolved(scenes, [urlencode(query) for query in queries])
    found = [(scenes[i]["key"], scenes[i]["frames"][j].get("layer", "")) for i, j in places]
    assert found == expected
    assert len(set(places)) == len(places)


def screen_opened(settings):
    opened = links.opened("lessons", {}, settings, lambda: LESSONS)
    place = place_in(LESSONS, Settings(opened.settings))
    return LESSONS[place.lesson].screens[place.screen]


@pytest.mark.parametrize("name", FIRST_PICTURES)
def test_lesson_screens_of_edition_1(name):
    pictures = [*FIRST_PICTURES[name].split(), None]  # the challenge is last
    steps = [screen_opened({"lesson": name, "lesson step": i}) for i in range(len(pictures))]
    assert [step and step.picture for step in steps] == pictures


@pytest.mark.parametrize("name", LESSON_STEPS)
def test_lesson_screens_of_edition_2(name):
    """The file has each step's picture and the name of its graph."""
    expected = [*LESSON_STEPS[name], None]
    steps = [screen_opened({"lesson": name, "lesson screen": i}) for i in range(len(expected))]
    assert [step and [step.picture, step.graph.G.name] for step in steps] == expected


def opened(graph, settings, **query):
    """The frame of the proof that a link of edition 1 opens."""
    address = migration.Address("proof", {"link": "1.", **query}, settings, graph)
    address.translate(dict)
    return frames_at(all_scenes("proof", graph, address.settings), [address.query])[0]


@pytest.mark.parametrize(
    ("settings", "query", "told"),
    [
        ({}, {"scene": "0", "step": "5"}, "Hubs, with more than twice"),
        ({"proof.part": "The idea"}, {"scene": "0", "step": "999"}, "The price:"),
        ({"proof.part": "Few hubs (3.2)"}, {"scene": "1", "step": "4"}, "works here is D = 3"),
        ({"proof.part": "Few hubs (3.2)", "graph.alpha": 1.5}, {}, "works here is D = 1"),
        ({"proof.part": "deg2sets (3.3)", "graph.X": ["4"]}, {"step": "2"}, "X = {4} is not"),
        (
            {"proof.part": "deg2sets (3.3)", "graph.s": "3", "graph.t": "9", "graph.X": ["4"]},
            {},
            "X = {4} is in",
        ),
        ({"proof.part": "The count (3.4)"}, {"scene": "0", "step": "3"}, "of degree above 7"),
        ({"proof.part": "The count (3.4)", "graph.D": 0}, {}, "20 vertices of degree above 0"),
        (
            {"proof.part": "The count (3.4)", "proof.view": migration.COUNT_VIEWS[1]},
            {},
            "at most 3 can be alone",
        ),
        ({"proof.part": "How small is ε?"}, {"scene": "0", "step": "1"}, "The theorem's ε"),
        ({"proof.part": ["junk"]}, {"scene": "x", "step": "-1"}, "one is ruled out"),
    ],
)
def test_a_first_edition_link_opens_the_same_moment(settings, query, told):
    assert told in opened(HUBS, settings, **query)["say"]


@pytest.mark.parametrize(("scene", "step"), [(0, 0), (0, 4), (0, 99), (1, 0), (1, 7), (5, 99)])
@pytest.mark.parametrize("key", ["hubs", "cycle-6"])
def test_a_first_edition_link_into_either_greedy_pass(key, scene, step):
    graph, settings = from_gallery(key), {"proof.part": "Disjoint neighbourhoods (3.1)"}
    frames = passes(graph)[: scene + 1][-1].frames
    frame = opened(graph, settings, scene=str(scene), step=str(step))
    assert frame.get("marks", {}) == frames[: step + 1][-1].marks


def test_a_link_of_today_is_left_alone():
    query = {"part": "count", "layer": "alone", "offset": "0"}
    address = migration.Address("proof", dict(query), {"proof.part": "The idea"}, HUBS)
    address.translate(dict)
    assert (address.query, address.settings) == (query, {"proof.part": "The idea"})


@pytest.mark.parametrize(
    ("picture", "layer"),
    [
        ("proof-1", "one pattern"),
        ("proof-2", "the threshold"),
        ("proof-3", ""),
        ("proof-4", "your set"),
        ("proof-5", "Y, H and A"),
        ("proof-6", "how small is ε"),
    ],
)
def test_a_version_1_lesson_opens_on_what_the_part_showed(picture, layer):
    (step,) = parse(LESSON.format(version=1, picture=picture, graph="hubs").encode()).steps
    assert frames_from(step)[0].get("layer", "") == layer

    edgeless = LESSON.format(version=1, picture=picture, graph="graph { a; b; c }")
    (step,) = parse(edgeless.encode()).steps
    assert "has no edges" in all_scenes(picture, step.graph)[0]["frames"][0]["say"]


def test_only_version_1_ignores_the_place_of_a_step():
    def layer(version):
        source = LESSON.format(version=version, picture="trade-off", graph="sparse")
        return frames_from(parse(source.encode()).steps[0])[0]["layer"]

    assert (layer(1), layer(2)) == ("overview", "A₀")


@pytest.mark.parametrize("query", [{"link": "1."}, {"step": "3", "edition": "2"}])
def test_an_old_link_keeps_its_pairing_and_its_example(query):
    address = migration.Address("cycle_covers", query, {}, None)
    address.translate(dict)
    assert address.fallback.G.name == "Four pairs"
    tables = all_scenes("cycle-covers", from_gallery("cycle-12"), address.settings)[2]
    assert len(tables["map"]["cells"]) == 2**6


@pytest.mark.parametrize(("version", "is_in_order"), [(1, True), (2, True), (3, False)])
def test_an_old_lesson_keeps_its_pairing(version, is_in_order):
    source = LESSON.format(version=version, picture="cycle-covers", graph="cycle-12")
    (step,) = parse(source.replace("part = 2\nat = 3\n", "").encode()).steps
    tables = all_scenes(step.picture, step.graph, step.settings)[2]
    assert (len(tables["map"]["cells"]) == 2**6) == is_in_order
