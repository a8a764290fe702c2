"""The graph that a topic is given."""

import hashlib
import json
from collections.abc import Hashable
from functools import cached_property, lru_cache
from typing import Any

from . import gallery, layout
from .formats import native
from .model import Graph, Indexed, average_degree


class FrozenGraph:
    """A graph that is not changed again, so that values derived from it can be cached."""

    def __init__(self, G: Graph) -> None:
        self.G = G

    @cached_property
    def g(self) -> Indexed:
        return Indexed.of(self.G)

    @cached_property
    def saved(self) -> dict[str, Any]:
        return native.to_dict(self.G)

    @cached_property
    def run_key(self) -> str:
        """A key for all that a run depends on: the vertices in order, the edges, the weights."""
        return digest([self.saved["vertices"], self.g.adj, self.g.scale])

    @cached_property
    def key(self) -> str:
        """A key for all that a picture depends on, which includes the positions and the name."""
        return digest(self.saved)

    @cached_property
    def pos(self) -> dict[Hashable, layout.Point]:
        own = layout.positions(self.G)
        return dict(zip(self.G, layout.spread(own[v] for v in self.G), strict=True))

    @property
    def title(self) -> str:
        return str(self.G.name or "Your graph")

    @cached_property
    def summary(self) -> str:
        return f"{self.title} · n {len(self.G)} · d {float(round(average_degree(self.G), 2))}"


def digest(content: object) -> str:
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()


@lru_cache(maxsize=32)
def from_gallery(key: str) -> FrozenGraph:
    return FrozenGraph(gallery.example(key))
