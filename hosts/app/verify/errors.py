"""The two errors in the paper's text, worked out live."""

from functools import cache

import networkx as nx
import streamlit as st

from ....algorithms.experiments.crosscheck import AS_PRINTED, WITH_PRINTED
from ....algorithms.run import Run
from ....algorithms.structure.counting import argument
from ....algorithms.structure.witness import witness
from ....graphs import named
from ....graphs.frozen import FrozenGraph, from_gallery
from ....graphs.model import average_degree
from ....topics.base.runs import Job
from ....topics.inclusion_exclusion import directions
from ....topics.proof import degree_two
from ..widgets import player
from . import methods, trials

COMPARED = AS_PRINTED, "inclusion-exclusion", "brute"


@cache
def path(names: str, title: str) -> FrozenGraph:
    G = named.drawn(nx.path_graph(names), {name: (i, 0) for i, name in enumerate(names)})
    G.name = title
    return FrozenGraph(G)


def overcount(graph: FrozenGraph) -> None:
    edge, petersen = path("ab", "A single edge"), from_gallery("petersen")
    drawn = [from_gallery("cycle-6"), edge, petersen]
    left, right = st.columns([7, 3], gap="medium")
    progress = st.container(key="runs", horizontal=True, vertical_alignment="center")
    with left:
        player.play_scenes("directions", lambda: [*map(directions.both_ways, drawn)])
    with right:
        st.markdown(
            "§5.1 counts sets of closed walks in G″. But each alternating cycle is there twice, "
            "once in each direction, so a matching with $r$ cycles is counted $2^r$ times."
        )
        graphs = {"One edge": edge, "C₆": drawn[0], "K₄": from_gallery("complete-4")}
        graphs |= {"Petersen": petersen, "This graph": graph}
        jobs = {title: jobs_for(graph) for title, graph in graphs.items()}
        with progress:
            rows = [row(title, jobs[title]) for title in graphs]
        st.markdown("\n".join(["| | Printed | Repaired | True |", "|---|--:|--:|--:|", *rows]))
        st.caption("“True” is by brute force. The repair is small, and Theorem 5.1 stands.")
        trials.offer_the_unfinished(job for each in jobs.values() for job in each.values())


def jobs_for(graph: FrozenGraph) -> dict[str, Job]:
    return {name: trials.job(graph, WITH_PRINTED, name, trials.SECONDS[0]) for name in COMPARED}


def row(title: str, jobs: dict[str, Job]) -> str:
    made = [trials.trial(name, job) for name, job in jobs.items()]
    cells = ["not run" if t.not_run or t.fault else methods.answer_text(t.answer) for t in made]
    return f"| {title} | {' | '.join(cells)} |"


def lonely_vertex(_: FrozenGraph) -> None:
    graph, (s, x, t) = path("sxt", "Three vertices"), range(3)
    d = average_degree(graph.G)
    proof = argument(graph.g, s, t, int(2 * d))
    Y, Z = proof.Y, proof.Z({x})
    left, right = st.columns([3, 2], gap="large")
    with left:
        F = witness(graph.g, s, t, {x}, Run()) or []
        player.still(degree_two.lonely(graph, s, t, proof, [x], F), "three", height=300)
    with right:
        st.markdown(
            "The proof of Lemma 3.4 says that F can reach a vertex of $Z_X$ only from the hubs "
            r"$Y$, and so $|Z_X| \le |Y|$. It forgets $s$ and $t$."
            f"\n\nTake the path s–x–t and X = {{x}}. A hub needs degree above 2d = {2 * d}, and x "
            "has no neighbour in X."
        )
        for source, claim, most in [("As printed", "", len(Y)), ("Repaired", " + 1", len(Y) + 1)]:
            line = f"{source}: |Zₓ| ≤ |Y|{claim} says {len(Z)} ≤ {most}."
            if len(Z) <= most:
                st.success(f"✓ {line}")
            else:
                st.error(f"✕ {line}")
        st.markdown(
            "Between them, s and t have two edges to give: enough for one more vertex. That costs "
            "only a polynomial factor, so the lemma stands."
        )
