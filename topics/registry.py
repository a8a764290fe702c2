"""Every topic, in the order of the navigation. The rest of the app finds them here."""

from collections.abc import Mapping
from typing import NamedTuple, TypeVar

from ..graphs.errors import InputError
from . import bipartite, cycle_covers, inclusion_exclusion, proof, tsp
from .base.topic import SceneMaker, Topic

T = TypeVar("T")

TOPICS = {
    topic.key: topic
    for topic in [
        tsp.TOPIC,
        inclusion_exclusion.TOPIC,
        cycle_covers.TOPIC,
        bipartite.TOPIC,
        proof.TOPIC,
    ]
}


class Picture(NamedTuple):
    """What a lesson's step can show."""

    topic: Topic
    scenes: SceneMaker


ALGORITHMS = [topic for topic in TOPICS.values() if topic.pitch]
PICTURES = {
    name: Picture(topic, scenes)
    for topic in TOPICS.values()
    for name, scenes in {topic.picture: topic.scenes, **topic.pictures}.items()
}
CERTIFICATES = {
    title: certificate
    for topic in TOPICS.values()
    for title, certificate in topic.certificates.items()
}
BY_METHOD = {method: topic for topic in TOPICS.values() for method in topic.methods}


def named(key: str) -> Topic:
    return chosen(TOPICS, key, "topic")


def picture(name: str) -> Picture:
    return chosen(PICTURES, name, "picture")


def teaching(method: str) -> Topic:
    return chosen(BY_METHOD, method, "topic for the method")


def chosen(options: Mapping[str, T], key: str, noun: str) -> T:
    if key not in options:
        raise InputError(f"There is no {noun} “{key}”. Choose from {', '.join(options)}.")
    return options[key]
