"""`show` takes whatever graph the library takes."""

import base64
import gzip
import json
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

from below2n.algorithms import InputError, LimitError
from below2n.notebook import show
from below2n.topics.registry import TOPICS

from ..topics.helpers import AWKWARD


def scenes(player):
    return json.loads(gzip.decompress(base64.b64decode(player.data.scenes)))


def answer(player):
    return scenes(player)[-1]["cards"][0]["heading"]


@pytest.mark.parametrize("topic", TOPICS)
def test_every_topic_draws_a_graph_whose_vertices_are_tuples(topic):
    vertices = scenes(show(nx.grid_2d_graph(2, 3), topic))[0]["panels"][0]["vertices"]
    assert [v["label"] for v in vertices] == [f"({i}, {j})" for i in range(2) for j in range(3)]


def test_weights_stay_exact_and_the_graph_stays_as_it_was():
    G = nx.MultiGraph()
    G.add_edge(1, "1", length=Fraction(1, 3))
    G.add_edge(1, "1", length=9)
    G.add_edge("1", 2, length=0.1)
    G.add_edge(2, 1, length=np.int64(2))
    G.add_edge(2, 2, length=0)
    nx.set_node_attributes(G, {1: np.zeros(2), 2: (1, 2, 3), "1": "here"}, "pos")
    edges = list(G.edges(data="length"))
    assert answer(show(G, "/tsp", weight="length")) == "The cheapest tour costs 73/30"
    assert list(G.edges(data="length")) == edges


@pytest.mark.parametrize(
    ("G", "topic", "error", "cause"),
    [
        (nx.path_graph(4), "moon", InputError, "no topic “moon”"),
        (nx.petersen_graph(), "bipartite", InputError, "odd cycle"),
        (nx.path_graph(501), "tsp", LimitError, "at most 500"),
        ([(0, 1)], "tsp", InputError, "networkx graph"),
    ],
)
def test_what_cannot_be_shown_gets_its_reason(G, topic, error, cause):
    with pytest.raises(error, match=cause):
        show(G, topic)


def test_names_stay_text(tmp_path):
    G = nx.cycle_graph(AWKWARD)
    G.name = '"></iframe><i>'
    player = show(G)
    player.save(tmp_path / "run.html")
    assert player._repr_html_().count("<") == 2
    assert "<i>" not in (tmp_path / "run.html").read_text(encoding="utf-8")


def test_it_needs_no_streamlit():
    program = (
        "import sys, networkx as nx; from below2n.notebook import show; "
        "show(nx.cycle_graph(4))._repr_html_(); print('streamlit' in sys.modules)"
    )
    printed = subprocess.check_output(
        [sys.executable, "-c", program], cwd=Path(__file__).parents[2]
    )
    assert printed.strip() == b"False"
