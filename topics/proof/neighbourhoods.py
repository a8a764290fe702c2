"""Section 3's idea on the stage: a pattern ruled out, savings that multiply, and hubs."""

import cmath
import math
from collections.abc import Sequence
from fractions import Fraction

from ...algorithms.structure.disjoint import (
    Neighbours,
    average_degree,
    greedy,
    neighbours,
    share_left,
)
from ...graphs.model import Indexed
from ..scene.frames import Frame, Marks, Scene
from ..scene.panels import Edge, GraphPanel, Panel
from ..scene.text import percent, several, total
from ..scene.words import Words
from .instance import Instance
from .measures import hubs

DRAWN_DEGREE = 3  # a neighbourhood's patterns are drawn up to this degree
ONE_BY_ONE = 8  # neighbourhoods; the rest are added in one step
PATH_VERTICES = 6


def stars(G: GraphPanel, N: Neighbours, A: Sequence[int]) -> Marks:
    """The vertices of A, each with its neighbourhood."""
    spokes = [(x, y) for x in A for y in sorted(N[x])]
    return {"special": G.vs(A) + G.es(spokes), "near": G.vs(y for _, y in spokes)}


def set_aside(G: GraphPanel, vertices: Sequence[int]) -> list[str]:
    """The edges at these vertices, to be faded."""
    return [] if G.crowded else G.es((y, v) for y in vertices for v in G.g.adj[y])


class Patterns(Panel):
    """A small copy of N[x] for each of its subsets. Copy i holds the members in the bits of i."""

    def __init__(self, words: Words, closed: list[int]) -> None:
        self.size = size = len(closed)
        across = 4 if size > 2 else 2
        turns = [
            cmath.exp(1j * math.pi * ((2 * i + 1) / (size - 1) - 0.5)) for i in range(size - 1)
        ]
        star = [0j, *(0.26 * turn for turn in turns)]
        if size == 3:
            star = [0.16j, -0.2 - 0.16j, 0.2 - 0.16j]
        spots = [complex(i % across, -(i // across)) + z for i in range(2**size) for z in star]
        short = all(len(words[v]) <= 3 for v in closed)  # longer names would run into each other
        labels = [words[v] if short else "" for v in closed] * 2**size
        title = f"The {2**size} ways in which X can meet N[{words[closed[0]]}]"
        super().__init__("p", title, labels, ((z.real, z.imag) for z in spots))
        for centre in range(0, len(spots), size):
            for v in range(centre + 1, centre + size):
                self.add(Edge(self.e(centre, v), self.v(centre), self.v(v)))

    def members(self) -> list[str]:
        size = self.size
        return self.vs(i * size + j for i in range(2**size) for j in range(size) if i >> j & 1)

    def alone(self) -> list[str]:
        return self.vs([self.size])


def path_through(g: Indexed, x: int) -> list[int]:
    path = [x]
    for _ in range(PATH_VERTICES - 1):
        path.reverse()
        onward = [v for v in g.adj[path[-1]] if v not in path]
        path += sorted(onward, key=lambda v: len(g.adj[v]))[:1]
    return path


def idea(instance: Instance) -> Scene:
    G, N, words = GraphPanel(instance.graph), neighbours(instance.g), instance.words
    A = sorted((x for x, _ in greedy(N, average_degree(N))), key=lambda x: not N[x])
    scene = Scene("The idea", [G], key="idea")
    scene.legend = {"set": "in X", "bad": "ruled out", "special": "kept from being alone"}
    scene.legend["near"] = "its neighbours"
    scene.frames.append(one_pattern(scene, G, A[0], words))
    for k in [*range(1, min(len(A), ONE_BY_ONE)), len(A)]:
        say = multiplied(N, A[:k], words)
        scene.frames.append(Frame(say, stars(G, N, A[:k]), "savings multiply", panels="g"))
    scene.frames += spoiled(G, N, hubs(instance.graph), len(A), words)
    scene.frames.append(proof_and_count(instance, G))
    return scene


def proof_and_count(instance: Instance, G: GraphPanel) -> Frame:
    say = (
        "Hubs spoil this proof, but they need not raise the count: a path passes each of them only "
        "once, and their edges are missing elsewhere."
    )
    if not hubs(instance.graph):
        say = "With no hubs, the argument applies as it stands, though it rules out only some sets."
    if reached := instance.reached.value:
        say += (
            f" Here paths from {instance.words[instance.s]} reach "
            f"{percent(reached.sets, 2 * instance.subsets)} of the sets that hold it."
        )
    tags = dict.fromkeys(G.vs(hubs(instance.graph)), "hub")
    return Frame(say, {"now": list(tags)}, "proof and count", tags=tags, panels="g")


def one_pattern(scene: Scene, G: GraphPanel, x: int, words: Words) -> Frame:
    closed = [x, *G.g.adj[x]]
    marks: Marks = {"near": G.vs(closed[1:])}
    if len(closed) > 1:
        marks["set"] = G.walk(path_through(G.g, x))
    tags = {}
    if 1 < len(closed) <= DRAWN_DEGREE + 1:
        patterns = Patterns(words, closed)
        scene.panels.append(patterns)
        G.title = "G"
        marks |= {"set": marks["set"] + patterns.members(), "bad": patterns.alone()}
        tags = dict.fromkeys(patterns.alone(), "alone")
    say = (
        f"A path to or from vertex {words[x]} visits a neighbour of it too. So of the "
        f"{total(2 ** len(closed))} patterns that its vertices X could make on N[{words[x]}] = "
        f"{words.set(closed)}, one is ruled out: “{words[x]} alone”."
    )
    return Frame(say, marks, "one pattern", tags=tags)


def multiplied(N: Neighbours, A: list[int], words: Words) -> str:
    factors = [share_left(N, [x]) for x in A]
    left = as_percent(share_left(N, A))
    if len(A) == 1:
        return f"That leaves {fraction(factors[0])} of all subsets to the paths: {left}."
    if len(A) > ONE_BY_ONE:
        return f"All {len(A)} neighbourhoods are disjoint, and together they leave {left}."
    return (
        f"N[{words[A[-1]]}] shares no vertex with the others, so the savings multiply: "
        f"{' · '.join(map(fraction, factors))} leaves {left}."
    )


def fraction(share: Fraction) -> str:
    return str(share) if share.denominator < 10**4 else f"(1 − 1/{total(share.denominator)})"


def as_percent(share: Fraction) -> str:
    return percent(share.numerator, share.denominator)


def spoiled(G: GraphPanel, N: Neighbours, Y: list[int], before: int, words: Words) -> list[Frame]:
    d = average_degree(N)
    if not Y:
        say = (
            f"No vertex here has more than twice the average degree {float(d):.1f}, so there is no "
            "hub. In other graphs, a hub lies in the neighbourhoods of many vertices, and keeps "
            "them from being disjoint."
        )
        return [Frame(say, layer="hubs", panels="g")]
    hub = max(Y, key=lambda y: len(N[y]))
    tags = dict.fromkeys(G.vs(Y), "hub")
    say = (
        f"Hubs, with more than twice the average degree, spoil this. N[{words[hub]}] loses only 1 "
        f"pattern in {total(2 << len(N[hub]))}, and {words[hub]} lies in the neighbourhoods of all "
        "its neighbours, so at most one of those can be used."
    )
    around = G.es((hub, v) for v in N[hub])
    frames = [Frame(say, {"now": [G.v(hub), *around]}, "hubs", tags=tags, panels="g")]
    H = neighbours(G.g, without=Y)
    A = [x for x, _ in greedy(H, d)]
    marks = stars(G, H, A)
    marks["faded"] = set_aside(G, Y)
    say = (
        f"The paper sets the hubs aside. In the rest, the same greedy choice finds "
        f"{several(len(A), 'disjoint neighbourhood')}; with the hubs it found {before}."
    )
    frames.append(Frame(say, marks, "hubs", tags=tags, panels="g"))
    x = max(H, key=lambda x: (min(len(N[x] - H[x]), 2), x in A))
    if through := sorted(N[x] - H[x])[:2]:
        say = (
            f"The price: a path can reach {words[x]} through hubs, and skip its other neighbours. "
            "But a hub has only two edges on a path, so few hubs allow few such exceptions."
        )
        walk = G.walk([through[0], x, *through[1:]])
        frames.append(Frame(say, {"set": walk}, "hubs", tags=tags, panels="g"))
    return frames
