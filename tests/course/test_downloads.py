"""Downloads for print."""

import re

import networkx as nx
import pytest

from below2n.course.downloads import printing, tikz
from below2n.course.downloads.sheet import Sheet
from below2n.graphs.frozen import FrozenGraph, from_gallery
from below2n.topics import registry
from below2n.topics.base.settings import Settings
from below2n.topics.bipartite.curves import exponents
from below2n.topics.cycle_covers import contraction
from below2n.topics.inclusion_exclusion import arcs
from below2n.topics.scene.panels import GraphPanel

from ..topics.helpers import AWKWARD


def printed(topic, graph):
    return registry.named(topic).printed(graph, Settings({}))


def test_a_crowded_graph_is_printed_with_all_its_edges():
    graph = FrozenGraph(nx.complete_graph(56))
    assert not GraphPanel(graph).edges  # on a screen, only those that a step marks
    panels = printed("tsp", graph)
    assert tikz.document(panels).count(r"\draw[edge") == 56 * 55 // 2
    outlines = re.findall(r' d="([^"]*)"', printing.graphs(panels, "svg").decode())
    assert max(outline.count("C") for outline in outlines) == 56 * 55 // 2
    assert len(printed("inclusion_exclusion", graph)[2].edges) == 56 * 55


def test_tikz_tells_sides_and_pairs_apart():
    assert tikz.document(printed("bipartite", from_gallery("cube"))).count("vertex, square]") == 4
    contracted = tikz.document(printed("cycle_covers", from_gallery("cube")))
    assert (contracted.count("draw[pair]"), contracted.count("draw[merged pair]")) == (4, 4)


def test_a_printed_page_is_no_larger_than_its_graph():
    G = nx.path_graph(5)
    nx.set_node_attributes(G, {v: (v, 0) for v in G}, "pos")
    panels = printed("tsp", FrozenGraph(G))
    box = re.search(rb"/MediaBox \[ 0 0 (\S+) (\S+)", printing.graphs(panels, "pdf"))
    width, height = (float(points) / 72 * 2.54 for points in box.groups())
    xs = [z.real for z in Sheet(panels[0]).at.values()]
    assert 0 < width - (max(xs) - min(xs)) < 1.5 and height < 2  # centimetres


def test_tikz_keeps_names_inert():
    graph = FrozenGraph(nx.cycle_graph(AWKWARD))
    document = tikz.document(
        arcs.construction(graph).panels + list(contraction.side_by_side(graph))
    )
    assert document.count(r"\begin{tikzpicture}") == 5
    labels = re.findall(r"\\node\[vertex\].*? \{(.*)\};", document)
    assert r"50\% \& \textbackslash{}z" in labels
    assert r"\$a\_1\$" in labels


@pytest.mark.filterwarnings("ignore:Glyph")  # a machine may lack a font for 東京
def test_print_keeps_names_as_typed():
    graph = FrozenGraph(nx.cycle_graph([*AWKWARD[:-1], "$\\frac{$"]))
    drawn = printing.graphs(arcs.construction(graph).panels, "svg").decode()
    assert drawn.count("<!-- $a_1$ -->") == 3
    assert printing.chart(exponents(3), "$\\frac{$", "pdf").startswith(b"%PDF")
