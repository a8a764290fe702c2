"""The editor's messages, and the rule for bending edges that it shares with the player."""

import json
import shutil
import subprocess
from pathlib import Path

import networkx as nx
import pytest

from below2n.algorithms import InputError
from below2n.course.graph import editing
from below2n.graphs.frozen import FrozenGraph, from_gallery
from below2n.graphs.gallery import GALLERY
from below2n.graphs.generators import generate
from below2n.topics.scene.panels import GraphPanel

ROOT = Path(__file__).parents[2]
PATH = {"name": "", "vertices": ["a", "b"], "from": [0], "to": [1]}
BENDS_IN_NODE = """
import { readFileSync } from "node:fs";
import { bends } from "./web/shared/routing.js";
const drawings = JSON.parse(readFileSync(0));
console.log(JSON.stringify(drawings.map(({ points, edges }) => bends(points, edges))));
"""


def edits(graph=PATH, **changes):
    graphs = {"pages": {"revision": "", "graph": graph}}
    return {"stamp": 1, "graphs": graphs, "restoring": False, "settings": ""} | changes


def test_a_graph_comes_back_from_the_browser_as_it_went():
    G = nx.Graph(name="Far")
    G.add_nodes_from(
        [("z", {"pos": (500, -3)}), ("東京", {"pos": (0, 0.5)}), ("2", {"pos": (9, 9)})]
    )
    G.add_weighted_edges_from([("z", "東京", 2**53 + 1), ("東京", "2", 0.1 + 0.2)])
    sent = json.loads(json.dumps(editing.placed(FrozenGraph(G))), parse_int=float)["saved"]
    sent["from"], sent["to"] = [list(map(int, sent[end])) for end in ("from", "to")]
    back = editing.checked(editing.Edits, edits(sent))["graphs"]["pages"]["graph"]
    assert nx.utils.graphs_equal(editing.graph_from(back).G, G)


@pytest.mark.parametrize(
    "message",
    [
        None,
        [],
        {"stamp": 1},
        edits(stamp="1"),
        edits(stamp=True),
        edits(tidy=True),
        edits(graphs=[]),
        edits(graphs={"pages": {"graph": PATH}}),
        edits(PATH | {"from": [0.5]}),
        edits(PATH | {"weights": [1]}),
        edits(PATH | {"x": [0, None], "y": [0, 1]}),
    ],
)
def test_a_message_of_another_form_is_refused(message):
    with pytest.raises(InputError, match="other than Edits"):
        editing.checked(editing.Edits, message)


@pytest.mark.skipif(not shutil.which("node"), reason="Node is not on PATH")
def test_the_editor_bends_edges_as_the_player_does():
    graphs = [from_gallery(key) for key in [*GALLERY, "complete-10", "grid-11"]]
    graphs += [FrozenGraph(generate("nearest", 16, 6, seed)) for seed in range(5)]
    graphs += [FrozenGraph(generate("hubs", 14, 5, seed)) for seed in range(5)]
    drawings = [
        {"points": [{"x": x, "y": y} for x, y in graph.pos.values()], "edges": [*graph.g.edges()]}
        for graph in graphs
    ]
    command = ["node", "--input-type=module", "--eval", BENDS_IN_NODE]
    printed = subprocess.check_output(command, input=json.dumps(drawings), cwd=ROOT, text=True)
    in_python = [[edge.bend for edge in GraphPanel(graph).routed()] for graph in graphs]
    assert [[round(bend, 3) for bend in bends] for bends in json.loads(printed)] == in_python
    assert sum(bend != 0 for bends in in_python for bend in bends) > 20
