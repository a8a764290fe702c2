"""The gallery as small pictures. web/editor/gallery.js draws them."""

import re
from dataclasses import dataclass
from functools import cache

from ...graphs.frozen import from_gallery
from ...graphs.gallery import GALLERY


@dataclass
class Thumbnail:
    key: str
    title: str
    about: str
    places: list[tuple[float, float]]
    edges: list[tuple[int, int]]


@dataclass
class GalleryData:
    thumbnails: list[Thumbnail]
    chosen: str  # the key of the graph that the user has now, if it is one of them


def short_title(title: str) -> str:
    """A family's title without its size.

    >>> short_title("Cycle on {} vertices"), short_title("Aztec diamond of order {}")
    ('Cycle', 'Aztec diamond')
    """
    return re.sub(r"( on| for| of \w+)? \{.*", "", title)


@cache
def thumbnails() -> list[Thumbnail]:
    return [thumbnail(key) for key in GALLERY]


def thumbnail(key: str) -> Thumbnail:
    example, graph = GALLERY[key], from_gallery(key)
    places, edges = list(graph.pos.values()), list(graph.g.edges())
    return Thumbnail(key, short_title(example.title), example.shows, places, edges)
