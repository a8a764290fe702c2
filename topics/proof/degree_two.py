"""Definition 3.3: what a reached state has to do with deg2sets, and a set X of the user's own."""

from dataclasses import replace
from itertools import pairwise
from random import Random

import networkx as nx

from ...algorithms.bitsets import bitset, members
from ...algorithms.structure.counting import Argument
from ...algorithms.structure.witness import Edge, starved
from ...graphs.frozen import FrozenGraph
from ..scene.cards import Note
from ..scene.frames import Choice, Frame, Marks, Question, Reason, Scene
from ..scene.panels import GraphPanel
from ..scene.text import several
from ..scene.words import Words
from .instance import Instance

DEFINITION = Note(
    paragraphs=[
        "**Definition 3.3.** A set X, without s and t, is in **deg2sets(G, s, t)** if some edges F "
        "give degree 2 to each vertex of X, at most 1 to s and t, and 0 to the rest."
    ]
)


def tagged(G: GraphPanel, s: int, t: int, sets: dict[str, list[int]]) -> dict[str, str]:
    """For each vertex, the names of all that it is or belongs to."""
    tags: dict[str, str] = {}
    for name, vertices in {"s": [s], "t": [t], **sets}.items():
        for id in G.vs(vertices):
            tags[id] = f"{tags[id]}, {name}" if id in tags else name
    return tags


def definition(instance: Instance) -> Scene:
    G, s, t = GraphPanel(instance.graph), instance.s, instance.t
    scene = Scene("deg2sets (3.3)", [G], tags=tagged(G, s, t, {}), key="deg2sets")
    scene.legend = {"set": "X", "now": "s and t", "done": "edges of F", "bad": "too few neighbours"}
    path = instance.shortest_path(direct=False) or instance.shortest_path()
    ready = [a_state(instance, G, path), *to_decide(instance, G, path)]
    scene.frames = [replace(frame, cards=scene.keep(DEFINITION)) for frame in ready]
    own = own_set(instance, G)
    own.cards = scene.keep(DEFINITION, Note(table=instance.chain()))
    scene.frames.append(own)
    return scene


def drawn(instance: Instance, G: GraphPanel, X: list[int], F: list[Edge]) -> Marks:
    return {"set": G.vs(X), "now": G.vs([instance.s, instance.t]), "done": G.es(F)}


def a_state(instance: Instance, G: GraphPanel, path: list[int]) -> Frame:
    if path:
        say = (
            "The table stores a state only if a path leads to it, such as "
            f"{instance.words.path(path)}. Take its edges as F: its inside, "
            f"X = {instance.words.set(sorted(path[1:-1]))}, is in deg2sets."
        )
    else:
        say = (
            "The table stores a state only if a path leads to it, and with the path's edges as F "
            "its inside is in deg2sets. No path joins this s and t, so no state ends at t."
        )
    return Frame(say, drawn(instance, G, path[1:-1], list(pairwise(path))), "a reached state")


def to_decide(instance: Instance, G: GraphPanel, path: list[int]) -> list[Frame]:
    """A member that no path gives, and a set that is none, in an order that cannot be guessed."""
    rng, inside, frames = Random(instance.graph.run_key), path[1:-1], []

    def add(X: list[int], F: list[Edge] | None, layer: str, moral: str) -> None:
        frame = verdict(instance, G, sorted(X), F)
        reason = Reason(frame.say, {role: frame.marks[role] for role in ("done", "bad")})
        prompt = f"Is X = {instance.words.set(sorted(X))} in deg2sets?"
        right = ["No" if F is None else "Yes"]
        marks = drawn(instance, G, X, [])
        ask = Question(prompt, "choice", right, reason, marks, choices=["Yes", "No"])
        frames.append(replace(frame, say=f"{frame.say} {moral}", layer=layer, ask=ask))

    if cycle := instance.cycle_beside(path):
        F = [*pairwise(path), *pairwise([*cycle, cycle[0]])]
        moral = "Cycles are allowed: a bound on this larger family bounds the table too."
        add(inside + cycle, F, "a cycle", moral)
    ends = instance.s, instance.t
    inner = [v for v in range(instance.g.n) if v not in ends]
    near_misses = (sorted({*inside, *cycle} ^ {v}) for v in rng.sample(inner, len(inner)))
    if X := next((X for X in near_misses if starved(instance.g, *ends, X)), None):
        moral = "The count will use the plainest such case: a vertex that is alone."
        add(X, None, "too few neighbours", moral)
    return rng.sample(frames, len(frames))


def verdict(instance: Instance, G: GraphPanel, X: list[int], F: list[Edge] | None) -> Frame:
    hungry = starved(instance.g, instance.s, instance.t, X)
    if F is not None:
        why = f"is in deg2sets: F is {shape(F, instance.s)}."
    elif hungry:
        name = instance.words[hungry[0]]
        why = f"is not in deg2sets: {name} has fewer than two neighbours among X, s and t."
    else:
        why = (
            "is not in deg2sets: each vertex has two neighbours to offer, but no choice of edges "
            "gives all of them degree 2 at once."
        )
    marks = drawn(instance, G, X, F or [])
    marks["bad"] = G.vs(hungry)
    return Frame(f"X = {instance.words.set(X)} {why}", marks)


def shape(F: list[Edge], s: int) -> str:
    G = nx.Graph(F)
    parts = ["a path from s to t"] if s in G else []
    if cycles := nx.number_connected_components(G) - len(parts):
        parts.append(several(cycles, "cycle"))
    return " and ".join(parts) or "empty"


def own_set(instance: Instance, G: GraphPanel) -> Frame:
    free = {v: instance.words[v] for v in range(instance.g.n) if v not in (instance.s, instance.t)}
    names = instance.settings.get("graph.X", None, is_list_of_names)
    X = instance.some_member if names is None else [v for v in free if free[v] in names]
    found = instance.edges_for(X)
    if found.problem:
        say = f"X = {instance.words.set(X)} is not decided. {found.problem}"
        frame = Frame(say, drawn(instance, G, X, []))
    else:
        frame = verdict(instance, G, X, found.value)
    presets = {"All": list(free), "None": []}
    if listing := instance.listing.value:
        others = [other for other in listing.smallest if other != bitset(X)] or [0]
        presets = {"Another": members(Random(bitset(X)).choice(others))} | presets
    frame.layer = "your set"
    frame.choice = Choice(
        "graph.X",
        "Click vertices to change X.",
        {G.v(v): name for v, name in free.items()},
        [free[v] for v in X],
        {label: [free[v] for v in preset] for label, preset in presets.items()},
    )
    return frame


def is_list_of_names(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(name, str) for name in value)


def lonely(
    graph: FrozenGraph, s: int, t: int, proof: Argument, X: list[int], F: list[Edge]
) -> Scene:
    """One X with its Z_X, as a still picture."""
    G, Z = GraphPanel(graph), proof.Z(set(X))
    marks: Marks = {"set": G.vs(X), "now": G.vs(Z), "done": G.es(F)}
    say = (
        f"Zₓ = {Words(graph.g.names).set(Z)} is the part of X that is alone in H. F can reach it "
        f"only from Y, s and t, so |Zₓ| = {len(Z)} ≤ |Y ∖ {{s,t}}| + 1 = {proof.most_alone}."
    )
    scene = Scene("", [G], [Frame(say, marks)], tags=tagged(G, s, t, {"Y": proof.Y, "Zₓ": Z}))
    scene.legend = {"set": "X", "now": "Zₓ, also in X", "done": "edges of F"}
    return scene
