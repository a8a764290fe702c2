"""Scenes as the browser gets them, and what must hold of any scene."""

import json
import subprocess
from pathlib import Path

import networkx as nx

from below2n.graphs.frozen import FrozenGraph
from below2n.topics import registry
from below2n.topics.base.runs import Runner
from below2n.topics.base.settings import Settings
from below2n.topics.scene.packing import to_text

SUMMARIES = "few-sets", "cancelling", "saving", "trade-off", "result", "written"
AWKWARD = ["<b>x</b>", "$a_1$", "**b**", "=1+1", "50% & \\z", "Łódź", "東京", "</script>"]


def all_scenes(picture, graph, settings=None, runner=None):
    scenes = registry.picture(picture).scenes(graph, Settings(settings), runner or Runner())
    return json.loads(to_text(scenes))


def scenes_of(picture, graph, settings=None):
    """The parts that step through an algorithm or a proof, without those that sum it up."""
    return [s for s in all_scenes(picture, graph, settings) if s["key"] not in SUMMARIES]


def resolved(scenes, positions):
    """The numbers of the scene and the step that the player opens for each position."""
    script = """
        import { json } from "node:stream/consumers";
        import { resolve } from "./web/shared/position.js";
        const [scenes, positions] = await json(process.stdin);
        console.log(JSON.stringify(positions.map((position) => resolve(scenes, position))));
    """
    command, given = ["node", "--input-type=module", "-e", script], json.dumps([scenes, positions])
    output = subprocess.check_output(command, input=given.encode(), cwd=Path(__file__).parents[2])
    return [(place["scene"], place["step"]) for place in json.loads(output)]


def dial_frames(scene):
    """The frames for each of the dial's values."""
    dial = scene["dial"]
    return [[dial["frames"][number] for number in steps] for steps in dial["steps"]]


def frozen(G):
    return FrozenGraph(nx.relabel_nodes(G, str))


def marked_edges(scene, frame, *roles, panel=0):
    """The edges with these roles, as pairs of vertex names."""
    drawn = scene["panels"][panel]
    name = {vertex["id"]: vertex["label"] for vertex in drawn["vertices"]}
    ids = {id for role in roles for id in frame.get("marks", {}).get(role, [])}
    return [(name[e["u"]], name[e["v"]]) for e in drawn.get("edges", []) if e["id"] in ids]


def check_consistent(scene):
    """Marks name parts that exist, and a question's answer is not among its wrong ones."""
    kinds = "vertices", "edges", "pairs"
    ids = {part["id"] for p in scene["panels"] for kind in kinds for part in p.get(kind, [])}
    for frame in scene["frames"]:
        ask = frame.get("ask", {})
        reasons = [ask.get("reason", {}), *ask.get("wrong", {}).values()]
        for shown in [frame, ask, *reasons]:
            assert {id for marked in shown.get("marks", {}).values() for id in marked} <= ids
        assert frame.get("line", 0) <= len(scene.get("code", []))
        assert not set(ask.get("right", [])) & set(ask.get("wrong", []))


def check_map(scene, result):
    lit = scene["map"]
    sets = len(lit["cells"]) + sum(layer[2] for layer in lit["layers"])
    states = len({write[2] for write in lit["writes"]}) + sum(layer[3] for layer in lit["layers"])
    assert (sets, states) == (result.sets, result.states)
    if lit["drawn"]:
        assert len(set(map(tuple, lit["cells"]))) == sets
        assert all(rank < lit["columns"][column][0] for column, rank in lit["cells"])
