"""The start page: the question in one picture, and the words around it."""

from dataclasses import dataclass

from ..graphs.frozen import from_gallery
from ..topics.scene.frames import Scene
from ..topics.tsp.opening import reached_sets

PICTURE_HEIGHT = 270
EXAMPLES = {
    "complete-12": "Every road exists: every set",
    "frucht": "Three roads a city: few sets",
}


@dataclass(frozen=True)
class StartWords:
    title: str
    lead: str  # in which *this* is stressed
    to_lessons: str
    to_graph: str
    to_background: str
    credit: str
    paper: str
    paper_address: str


WORDS = StartWords(
    title="Can a sparse graph get below 2ⁿ?",
    lead="The classic exact algorithm for the travelling salesman keeps a table with a row for "
    "every set of cities. But it needs only the sets that some path visits exactly: the blue "
    "cells. That trimming was known to pay when every degree is small. The paper proves that a "
    "small *average* degree is enough, and does the same for counting perfect matchings.",
    to_lessons="New here? Take the first lesson",
    to_graph="Draw or load your own graph",
    to_background="Background and terms →",
    credit="After Marek Cygan and Marcin Pilipczuk, “Faster exponential-time algorithms in graphs "
    "of bounded average degree”",
    paper="arXiv 1302.3763",
    paper_address="https://arxiv.org/abs/1302.3763",
)


def pictures() -> dict[str, Scene]:
    """By their titles."""
    return {title: reached_sets(from_gallery(key)) for key, title in EXAMPLES.items()}
