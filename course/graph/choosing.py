"""What the Graph page offers besides drawing: its example, the gallery's sizes, the generator."""

from dataclasses import dataclass

from ...graphs.gallery import GALLERY
from ...graphs.model import MAX_VERTICES
from .editing import MAX_BOUND


@dataclass(frozen=True)
class NumberField:
    label: str
    setting: str
    low: int
    high: int
    default: int


EXAMPLE = "villages"
GALLERY_HINT = "Pick an example. Undo brings your own graph back."
BY_NAME = {
    entry.title.format(size): (family, size)
    for family, entry in GALLERY.items()
    for size in entry.sizes or [0]
}

FAMILY, FIRST_FAMILY = "family", "hubs"
VERTICES = NumberField("Vertices n", "vertices", 1, MAX_VERTICES, 14)
SEED = NumberField("Seed", "seed", 0, 10**9, 1)
BOUND = NumberField("Average degree at most d", "degree bound", 0, int(MAX_BOUND), 3)
WEIGHTS, WEIGHTS_LABEL = "random weights", "Random weights from 1 to 9"
WITH_OWN_WEIGHTS = ["nearest"]  # families

PURPOSES = {  # of the formats that a graph is downloaded in
    "JSON": "this app's own format",
    "CSV": "for spreadsheets",
    "GraphML": "for Gephi and networkx",
    "DOT": "for Graphviz",
    "graph6": "for nauty and SageMath",
    "TSPLIB": "for TSP solvers",
}
