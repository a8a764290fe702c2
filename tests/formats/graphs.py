"""Short ways to state what a file should give."""

import csv

import pytest

from below2n.graphs.errors import InputError
from below2n.graphs.formats import Options, read

AWKWARD_NAMES = ["<b>x</b>", "$a_1$", "**b**", "=1+1", "50% & \\z", "Łódź", "東京"]


def reading(text, name="", **corrections):
    """Read bytes, or text in which " / " stands for a line break."""
    data = text if isinstance(text, bytes) else text.replace(" / ", "\n").encode()
    return read(data, name, Options(**corrections))


def refusal(text, name="", **corrections):
    with pytest.raises(InputError) as caught:
        reading(text, name, **corrections)
    return caught.value


def content(G):
    """The vertices, and the weight of each edge."""
    return set(G), {frozenset((u, v)): w for u, v, w in G.edges(data="weight")}


def expected(spec):
    """The content of the graph "a~b=2; b~c; z", where z is isolated."""
    vertices, edges = set(), {}
    for item in spec.split("; "):
        pair, _, weight = item.partition("=")
        vertices.update(pair.split("~"))
        if "~" in pair:
            edges[frozenset(pair.split("~"))] = float(weight or 1)
    return vertices, edges


def corpus_rows(corpus):
    with (corpus / "expected.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    for row in rows:
        if "the group node is counted in n" in row["notes"]:  # but a yEd group is only a box
            row["vertices"] = str(int(row["vertices"]) - 1)
    return rows
