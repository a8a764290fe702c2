"""The parts of /verify without a browser: their scenes, and awkward graphs."""

import networkx as nx
import pytest
from streamlit.testing.v1 import AppTest

from below2n.algorithms.matchings.inclusion_exclusion import count_as_printed
from below2n.algorithms.run import Run
from below2n.graphs import gallery
from below2n.graphs.frozen import FrozenGraph
from below2n.hosts.app import verify
from below2n.topics.inclusion_exclusion import directions
from below2n.topics.registry import CERTIFICATES


def frozen(G):
    return FrozenGraph(nx.relabel_nodes(G, str))


def script():
    import streamlit as st

    from below2n.hosts.app import verify
    from below2n.hosts.app.session import controls

    controls.take_changes()
    for part in st.session_state.parts:
        verify.PARTS[part](st.session_state.graph)


def shown(graph, *parts, **settings):
    """All the text of these parts."""
    app = AppTest.from_function(script, default_timeout=120)
    app.session_state.parts, app.session_state.graph = parts, graph
    app.session_state.settings = settings
    app.run()
    assert not app.exception
    kinds = [*app.markdown, *app.caption, *app.info, *app.success, *app.warning, *app.error]
    return "\n".join(element.value for element in kinds).replace("\\", "")


@pytest.mark.parametrize("G", [nx.empty_graph(1), nx.path_graph(2), nx.complete_graph(3)])
def test_verify_on_tiny_graphs_explains_and_finds_nothing_false(G):
    assert "Confirmed by a proof" in shown(frozen(G), next(iter(verify.PARTS)))
    for make in CERTIFICATES.values():
        exhibit = make(frozen(G), Run())
        assert exhibit.about and all(check.holds for check in exhibit.checks)


@pytest.mark.parametrize("key", ["cycle-6", "complete-2", "complete-4", "petersen"])
def test_the_two_directions_add_up_to_the_printed_formula(key):
    graph = FrozenGraph(gallery.example(key))
    scene = directions.both_ways(graph)
    assert scene.frames[-2].say.endswith(f": {count_as_printed(graph.g, Run())} so far.")
    for frame in scene.frames[:-1]:
        forth, back = ([scene.panels[1].edges[id] for id in frame.marks[r]] for r in ("set", "now"))
        assert not {arc.u for arc in forth} & {arc.u for arc in back}
        for arcs in (forth, back):
            assert {arc.u for arc in arcs} == {arc.v for arc in arcs}
            assert len({arc.label for arc in arcs}) == graph.g.n // 2
