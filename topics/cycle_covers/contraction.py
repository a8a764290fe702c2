"""Section 5.2's G′: building it beside G, and its cycle covers beside G's matchings."""

from contextlib import suppress
from fractions import Fraction
from itertools import islice

import networkx as nx

from ...algorithms.run import BudgetExceeded, Run
from ...algorithms.structure.covers import Label, clashes, cycle_covers
from ...graphs.frozen import FrozenGraph
from ..matchings.drawing import some_matching
from ..scene.frames import Frame, Marks, Question, Reason, Scene
from ..scene.panels import Vertex
from ..scene.quiz import Quiz, ask_vertex
from ..scene.text import several
from .panels import Contraction, side_by_side

ONE_BY_ONE = 200  # edges; more are carried over in one step
BROWSED = 60  # matchings
CLASHING = 5  # covers
SEARCH_STEPS = 5000


def construction(graph: FrozenGraph) -> Scene:
    G, H = side_by_side(graph)
    scene = Scene(
        "Build G′",
        [G, H],
        legend={"pair": "a pair", "done": "a perfect matching", "now": "this step, in both graphs"},
        key="build",
    )
    g, k = graph.g, graph.g.n // 2
    matching = some_matching(g)
    say = "G′ merges each pair into one vertex, and keeps every edge. "
    if matching:
        say += "A perfect matching meets both halves of each, so it covers G′ by cycles."
    else:
        say += "Step on to build it."
    marks: Marks = {"done": G.es(matching) + H.es(matching)}
    opening = (
        "To build G′, begin with the vertices of G, in pairs that need not be edges. The first "
        f"pair is {H.names[0]} = {H.words.set([0, 1])}."
    )
    H.note = f"This is not the G′ of §5.1, which has red edges. {H.note}".strip()
    scene.frames += [Frame(say, marks, "the idea", finished=True), Frame(opening)]
    quiz = Quiz(scene, gap=2)
    merge_pairs(scene, H, quiz)
    edges = list(g.edges())
    if len(edges) <= ONE_BY_ONE:
        carry_edges(scene, H, edges, quiz)
    else:
        scene.note = f"With more than {ONE_BY_ONE} edges, they all carry over in the last step."
        for edge in H.edges.values():
            edge.appears = len(scene.frames)
    say = (
        f"G′ has G's {several(len(edges), 'edge')} on half as many vertices, so the average degree "
        f"doubles, from {degree(len(edges), g.n)} to {degree(len(edges), k)}. Point at an edge to "
        "light its twin."
    )
    scene.frames.append(Frame(say, layer="built"))
    return scene


def degree(m: int, n: int) -> str:
    """The average degree, exactly if two decimals can hold it."""
    d = Fraction(2 * m, n)
    return f"{float(d):g}" if (100 * d).denominator == 1 else f"about {float(d):.2f}"


def merge_pairs(scene: Scene, H: Contraction, quiz: Quiz) -> None:
    G, words = H.G, H.words
    scale = 0.72 / (max(abs(complex(v.x, v.y)) for v in G.vertices) or 1)  # inside the ring
    for i, pair in enumerate(H.pairs):
        pair.appears = len(scene.frames)
        x, y = 2 * i, 2 * i + 1
        for half, twin in ((H.vertices[z], G.vertices[z]) for z in (x, y)):
            half.appears, to = pair.appears, (pair.appears, half.x, half.y)
            start = round(scale * twin.x, 4), round(scale * twin.y, 4)
            H.vertices.append(Vertex(f"{half.id}.", twin.label, *start, merges=to))
        first, second = len(G.g.adj[x]), len(G.g.adj[y])
        say = (
            f"{words[x]} and {words[y]} merge, as the two halves of {H.names[i]}. Each brings its "
            f"edges, so the degree there will be {first} + {second} = {first + second}."
        )
        frame = Frame(say, {"now": H.whole([i])}, "merging")
        scene.frames.append(frame)
        if quiz.wants("degree", "once"):
            prompt = (
                f"{words[x]} and {words[y]} merge next. What degree will their vertex have in G′? "
                "A loop counts twice."
            )
            marks: Marks = {"now": [G.pairs[i].id, *G.vs([x, y])]}
            frame.ask = Question(prompt, "number", [str(first + second)], Reason(say), marks)


def carry_edges(scene: Scene, H: Contraction, edges: list[Label], quiz: Quiz) -> None:
    joined: set[tuple[int, int]] = set()
    kinds = loop, parallel, first = "A loop", "A parallel edge", "The first between its ends"
    for x, y in edges:
        i, j = x // 2, y // 2
        edge = H.edges[H.e(x, y)]
        edge.appears = len(scene.frames)
        kind = loop if i == j else parallel if (i, j) in joined else first
        lands = {
            loop: f"a loop at {H.names[i]}",
            parallel: f"a parallel edge between {H.names[i]} and {H.names[j]}",
            first: f"an edge between {H.names[i]} and {H.names[j]}",
        }[kind]
        say = (
            f"{H.words.edge(x, y)} becomes {lands}. Its label {edge.label} names the halves that "
            "it meets."
        )
        frame = Frame(say, {"now": H.both([(x, y)])}, "carrying edges")
        scene.frames.append(frame)
        if quiz.wants("landing", kind):
            prompt = f"What will the edge {H.words.edge(x, y)} be in G′, as it stands?"
            marks: Marks = {"now": H.G.walk([x, y])}
            frame.ask = Question(prompt, "choice", [kind], Reason(say), marks, choices=list(kinds))
        joined.add((i, j))


def search(graph: FrozenGraph, most: int, *, disjoint: bool) -> tuple[list[list[Label]], bool]:
    """Some covers with disjoint labels, or some without; and whether there are no more."""
    found: list[list[Label]] = []
    steps = SEARCH_STEPS * 10 // max(graph.g.n, 10)  # a step takes time in proportion to n
    covers = cycle_covers(graph.g, Run(steps=steps), disjoint=disjoint)
    with suppress(BudgetExceeded):
        found += islice((cover for cover in covers if disjoint or clashes(cover)), most)
        return found, len(found) < most
    return found, False


def cycles(cover: list[Label]) -> str:
    parts = nx.connected_components(nx.Graph((x // 2, y // 2) for x, y in cover))
    lengths = sorted(map(len, parts), reverse=True)
    plural = "s" if len(lengths) > 1 else ""
    return f"{several(len(lengths), 'cycle')} (length{plural} {', '.join(map(str, lengths))})"


def bijection(graph: FrozenGraph, count: int | None) -> Scene:
    G, H = side_by_side(graph)
    scene = Scene(
        "Matchings and covers",
        [G, H],
        legend={
            "pair": "a pair",
            "done": "counted",
            "set": "a cover that is not counted",
            "bad": "labels clash",
        },
        key="covers",
    )
    matchings, complete = search(graph, BROWSED, disjoint=True)
    if not matchings and (matching := some_matching(graph.g)):
        matchings = [matching]
    if not complete and len(matchings) != count:
        scene.note = f"Shown: {several(len(matchings), 'matching')}, not all of them."
    for number, matching in enumerate(matchings, start=1):
        say = (
            f"Matching {number}{f' of {count}' if count else ''} is, in G′, a cover by "
            f"{cycles(matching)}: each enters a vertex by one half and leaves by the other."
        )
        scene.frames.append(Frame(say, {"done": H.both(matching)}, "matchings"))
    if not matchings and (complete or count == 0):
        scene.frames.append(Frame("G has no perfect matching, so no cover of G′ is counted."))
    clashing, complete = search(graph, CLASHING, disjoint=False)
    quiz = Quiz(scene, gap=2)
    for cover in clashing:
        scene.frames.append(clash(H, cover))
        if quiz.wants("clash", clashes(cover)[0]) and 3 * len(clashes(cover)) <= graph.g.n:
            scene.frames[-1].ask = ask_missed(H, cover, scene.frames[-1].say)
    if not clashing:
        say = "No cycle cover of this G′ has labels that clash."
        say = say if complete else "A short search found no cover whose labels clash."
        scene.frames.append(Frame(say, layer="clashes"))
    say = (
        "Lemma 5.4: if no labels clash, the two edges at each vertex of G′ meet both its halves, "
        "so the labels are a perfect matching of G. Matchings and such covers are the same edges, "
        "and equal in number."
    )
    marks: Marks = {"done": H.both(matchings[0])} if matchings else {}
    scene.frames.append(Frame(say, marks, "one to one"))
    return scene


def clash(H: Contraction, cover: list[Label]) -> Frame:
    twice = clashes(cover)
    x = twice[0]
    labels = " and ".join(H.edges[H.e(*label)].label for label in cover if x in label)
    say = (
        f"This is a cycle cover of G′ too, but {labels} clash: both meet the half {H.words[x]}, "
        f"and nothing meets {H.words[x ^ 1]}. It is no matching of G, so it is not counted."
    )
    tags = dict.fromkeys(H.halves(twice), "twice")
    tags |= dict.fromkeys(H.halves([v ^ 1 for v in twice]), "missed")
    return Frame(say, {"set": H.both(cover), "bad": H.halves(twice)}, "clashes", tags=tags)


def ask_missed(H: Contraction, cover: list[Label], say: str) -> Question:
    missed = [x ^ 1 for x in clashes(cover)]
    return ask_vertex(
        "The blue edges cover G′ by cycles. Click a vertex of G that their labels leave out.",
        {"set": H.es(cover)},
        H.G,
        missed,
        Reason(say, {"set": H.G.es(cover), "now": H.halves(missed)}),
        lambda v: f"A blue edge meets the half {H.words[v]}.",
    )
