"""What must hold of every topic, whichever ones there are."""

import re
from pathlib import Path

import networkx as nx
import pytest

from below2n.algorithms import InputError
from below2n.algorithms.experiments.sweep import METHODS
from below2n.graphs.frozen import FrozenGraph, from_gallery
from below2n.topics import registry
from below2n.topics.base.runs import PENDING, Runner
from below2n.topics.base.settings import Settings

from .helpers import all_scenes, check_consistent

ROOT = Path(__file__).parents[2]
every_topic = pytest.mark.parametrize("topic", registry.TOPICS.values(), ids=list(registry.TOPICS))


def scenes(topic, settings=None, runner=None):
    return all_scenes(topic.key.replace("_", "-"), from_gallery(topic.example), settings, runner)


@pytest.mark.parametrize("find", [registry.named, registry.picture, registry.teaching])
def test_an_unknown_name_is_an_error(find):
    with pytest.raises(InputError, match="“moon”"):
        find("moon")


def test_every_method_of_a_sweep_has_a_topic():
    assert set(METHODS) <= set(registry.BY_METHOD)


@every_topic
def test_a_topic_has_a_page_and_suits_its_own_example(topic):
    assert (ROOT / "pages" / f"{topic.key}.py").exists()
    assert topic.objection(from_gallery(topic.example)) is None
    for scene in scenes(topic):
        check_consistent(scene)
    keys = [scene["key"] for scene in scenes(topic)]
    assert len(set(keys)) == len(keys)  # or a link could not tell the parts apart


@every_topic
def test_a_topic_reads_only_the_settings_that_it_declares(topic):
    """Those are all that the key of its cached scenes holds."""
    read = set()

    class Watched(Settings):
        def get(self, key, default, valid):
            read.add(key)
            return super().get(key, default, valid)

    topic.scenes(from_gallery(topic.example), Watched({"graph.find": "path"}), Runner())
    assert read == set(topic.settings)


@every_topic
@pytest.mark.parametrize("junk", ["x", 1e99, [0, 0]])
def test_settings_that_make_no_sense_read_as_the_defaults(topic, junk):
    sound = {"graph.find": "path"}  # so that the path's ends are read too
    assert scenes(topic, dict.fromkeys(topic.settings, junk) | sound) == scenes(topic, sound)
    assert scenes(topic, {"graph.find": junk}) == scenes(topic)


@every_topic
def test_there_is_a_picture_before_any_run_has_ended(topic):
    class Later(Runner):
        def run(self, *_):
            return PENDING

    first, *others = scenes(topic, runner=Later())
    assert first["panels"][0]["vertices"]
    for scene in [first, *others]:
        check_consistent(scene)
        assert scene["frames"]


def texts(message):
    if isinstance(message, str):
        yield message
    elif isinstance(message, dict | list):
        parts = message.values() if isinstance(message, dict) else message
        yield from (text for part in parts for text in texts(part))


@every_topic
@pytest.mark.parametrize("G", [nx.path_graph("xy"), nx.star_graph("wxyz"), nx.path_graph("wxyz")])
def test_one_thing_is_never_spoken_of_in_the_plural(topic, G):
    plural = re.compile(r"\b(the|all|its|has|and) 1 (?!is\b)[a-z]+s\b|\b(all|of the) 1 ", re.I)
    graph = FrozenGraph(G)
    scenes = [] if topic.objection(graph) else all_scenes(topic.picture, graph)[:-1]
    assert not [text for text in texts(scenes) if plural.search(text)]


def test_the_headline_asks_for_what_is_chosen():
    def asked(settings):
        return registry.named("tsp").asked(from_gallery("villages"), Settings(settings))

    assert "round trip" in asked({})
    assert "path from a to c" in asked({"graph.find": "path", "graph.to": "c"})
