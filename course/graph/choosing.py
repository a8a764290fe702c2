"""The forms of the Graph page: the gallery's sizes, the generator, and the downloads."""

from functools import partial

from ...graphs.formats import WRITERS
from ...graphs.gallery import GALLERY
from ...graphs.generators import FAMILIES, generate
from ...graphs.model import MAX_VERTICES, Graph
from ...topics.base.forms import (
    Button,
    Checkbox,
    Download,
    Form,
    Item,
    NumberInput,
    Option,
    Select,
    Text,
)
from ...topics.base.settings import Settings
from ...topics.scene.text import file_stem
from .editing import MAX_BOUND

EXAMPLE = "villages"
BY_NAME = {  # the family and the size of each graph in the gallery
    entry.title.format(size): (family, size)
    for family, entry in GALLERY.items()
    for size in entry.sizes or [0]
}
FAMILY, BOUND, WEIGHTS, FORMAT = "family", "degree bound", "random weights", "format"  # settings
GENERATE = "generate"
WITH_OWN_WEIGHTS = ["nearest"]  # families
PURPOSES = {
    "JSON": "this app's own format",
    "CSV": "for spreadsheets",
    "GraphML": "for Gephi and networkx",
    "DOT": "for Graphviz",
    "graph6": "for nauty and SageMath",
    "TSPLIB": "for TSP solvers",
}


def gallery_form(name: str) -> Form:
    """Describes the graph that has this name. The key of its slider is the gallery's key."""
    if name not in BY_NAME:
        return Form([Text("Pick an example. Undo brings your own graph back.", "caption")])
    family, size = BY_NAME[name]
    form = Form([Text(GALLERY[family].shows, "plain", lead=f"{name}. ")])
    if sizes := GALLERY[family].sizes:
        form.items.append(NumberInput("Size", family, sizes[0], sizes[-1], size, "slider"))
    return form


def degree_bound(settings: Settings) -> NumberInput:
    """The editor holds the graph against the same bound that the generator keeps to."""
    d = settings.number(BOUND, 0.0, MAX_BOUND, 3.0)
    return NumberInput("Average degree at most d", BOUND, 0.0, MAX_BOUND, d, "decimal")


class Generator:
    """The generator's settings."""

    def __init__(self, settings: Settings) -> None:
        def whole(label: str, key: str, low: int, high: int, default: int) -> NumberInput:
            return NumberInput(label, key, low, high, settings.number(key, low, high, default))

        self.family = settings.one_of(FAMILY, list(FAMILIES), "hubs")
        self.n = whole("Vertices n", "vertices", 1, MAX_VERTICES, 14)
        self.seed = whole("Seed", "seed", 0, 10**9, 1)
        self.d = degree_bound(settings)
        self.weighted = settings.values.get(WEIGHTS) is True

    def form(self) -> Form:
        families = [Option(key, family.title) for key, family in FAMILIES.items()]
        has_weights = self.family in WITH_OWN_WEIGHTS
        items: list[Item] = [
            Select("Family", FAMILY, families, self.family),
            Text(FAMILIES[self.family].about, "caption"),
            Form([self.n, self.d, self.seed], "pairs"),
            Checkbox("Random weights from 1 to 9", WEIGHTS, self.weighted, disabled=has_weights),
            Button("Generate", GENERATE, primary=True),
        ]
        return Form(items)

    def graph(self) -> Graph:
        n, seed = int(self.n.value), int(self.seed.value)
        return generate(self.family, n, self.d.value, seed, weighted=self.weighted)


def download_form(G: Graph, settings: Settings) -> Form:
    """Says beforehand what the chosen format cannot hold."""
    kind = settings.one_of(FORMAT, list(WRITERS), "JSON")
    formats = [Option(each, f"{each} · {PURPOSES[each]}") for each in WRITERS]
    writer = WRITERS[kind]
    note = Text(f"{kind} holds all of this graph.", "caption")
    if losses := writer.losses(G):
        note = Text("\n".join(losses), "warning")
    name, make = file_stem(G.name) + writer.suffix, partial(writer.write, G)
    file = Download(f"Download {kind}", name, make, writer.mime, primary=True)
    return Form([Select("Format", FORMAT, formats, kind, "radio"), note, file])
