"""Why section 5.2 is fast: the tables' sets lie in deg2sets(G′), which Lemma 3.4 bounds."""

from itertools import combinations
from random import Random

from ...algorithms.matchings import CountResult
from ...algorithms.structure.covers import Label
from ...graphs.frozen import FrozenGraph
from ..base.runs import Outcome
from ..matchings import pairing
from ..scene.cards import Note
from ..scene.frames import Frame, Marks, Question, Reason, Scene
from ..scene.text import several, total
from .contraction import degree
from .panels import Contraction, side_by_side
from .tables import Witness

DEGREE_TWO = Note(
    "Definition 3.3",
    paragraphs=[
        "A set is in **deg2sets(G′, s, t)** if some edges F meet each of its vertices twice, s "
        "and t at most once, and no other vertex.",
        "The cycles and the path that an entry of t₂ counts are such an F. For an entry of t, "
        "drop one edge of a cycle first.",
    ],
)
LEMMA = Note(
    "Lemma 3.4, for G′",
    paragraphs=[
        "G′ has n/2 vertices and average degree 2d. So for each s and t, deg2sets has "
        "O*(2^{(1 − ε_{2d})n/2}) members. The Proof page shows why.",
        "The choices of s and t, the indices q, a, b and x, and the moves from an entry are only "
        "polynomially many. Only non-zero entries are stored or visited, so the time has the "
        "same bound: **Theorem 1.2**.",
    ],
)
LOOPS = Note(
    "A gap in the text: loops",
    paragraphs=[
        "Lemma 3.4 needs every vertex of the set to have a neighbour. A loop covers its pair "
        "alone, so each loop can double the number of sets.",
        "But the pairing is free: swap partners while that removes a loop. A pair that keeps its "
        "loop then has two edges to every other pair, and so degree n or more. The degrees add up "
        "to dn, so **at most d loops** are left. They cost a constant factor, 2^{d}.",
    ],
)
SPACE = Note(
    "Time for space",
    table=[
        ["", "Time", "Space"],
        ["§5.1, the signed sum", "O*(2^{n/2})", "polynomial"],
        ["§5.2, the tables", "O*(2^{(1 − ε_{2d})n/2})", "exponential"],
    ],
    marked_up_table=True,
)


def saving(graph: FrozenGraph, paper: Outcome[CountResult], witness: Witness | None) -> Scene:
    """`witness` is one of the things that some entry of t₂ counts."""
    _, H = side_by_side(graph)
    scene = Scene(
        "Why it is fast",
        [H],
        legend={"done": "closed cycles", "set": "the open path", "special": "this step's pairs"},
        key="saving",
    )
    g, k, m = graph.g, graph.g.n // 2, graph.G.size()
    scene.frames.append(degree_two(H, witness))
    if stranded := without_neighbour(H):
        scene.frames.append(stranded)
    for frame in scene.frames:
        frame.cards = scene.keep(DEGREE_TWO)
    say = (
        f"G′ has {several(k, 'vertex', 'vertices')} and G's {several(m, 'edge')}, so its average "
        f"degree is {degree(m, k)}, twice G's. So G′ is sparse too, and Lemma 3.4 bounds its sets."
    )
    scene.frames.append(Frame(say, layer="the bound", cards=scene.keep(LEMMA)))
    looped = pairing.loops(g, list(range(g.n)))
    say = "This pairing has no loop, so the lemma applies as it stands."
    if looped:
        left = len(pairing.loops(g, pairing.avoiding_loops(g, list(range(g.n)))))
        say = (
            f"This pairing has {several(len(looped), 'loop')}, and loops alone reach "
            f"{total(2 ** len(looped))} of the {total(2**k)} subsets. Swapping partners, as "
            f"Pairing → Avoid loops does, leaves {left or 'none'}."
        )
    marks: Marks = {"special": [id for i in looped for id in H.walk([2 * i, 2 * i + 1])]}
    scene.frames.append(Frame(say, marks, "loops", cards=scene.keep(LOOPS)))
    stored = f", here {paper.states:,} for {several(paper.sets, 'set')}" if paper.value else ""
    say = (
        f"The price is memory: the tables store their non-zero entries{stored}. "
        f"The signed sum visits all {total(2**k)} subsets, but holds one at a time."
    )
    scene.frames.append(Frame(say, layer="space", cards=scene.keep(SPACE)))
    return scene


def degree_two(H: Contraction, witness: Witness | None) -> Frame:
    if witness is None:
        say = (
            "An entry is non-zero only if cycles, and perhaps one path, cover its set X. Their "
            "edges meet each pair of X twice, apart from the path's ends s and t."
        )
        return Frame(say, layer="degree two")
    cycles, path = witness
    s, t = path[0][0] // 2, path[-1][1] // 2
    X = sorted({x // 2 for label in cycles + path for x in label})
    inner = [i for i in X if i not in (s, t)]
    say = (
        f"A non-zero entry of t₂ has X = {H.names.set(X)}. Its edges meet the ends s and t "
        f"once and the rest of X twice, so {H.names.set(inner)} is in "
        "deg2sets(G′, s, t)."
    )
    marks: Marks = {"done": drawn(H, cycles), "set": drawn(H, path)}
    return Frame(say, marks, "degree two", tags={H.v(2 * s + 1): "s", H.v(path[-1][1] ^ 1): "t"})


def drawn(H: Contraction, labels: list[Label]) -> list[str]:
    return [id for label in labels for id in H.walk(label)]


def without_neighbour(H: Contraction) -> Frame | None:
    """A set that no entry has: a pair with no loop, and one or two that it does not meet."""
    g, k = H.G.g, len(H.pairs)
    near = [{y // 2 for x in (2 * i, 2 * i + 1) for y in g.adj[x]} for i in range(k)]
    shuffled = Random(H.G.g.n + len(H.edges)).sample(range(k), k)  # or the first is the answer
    for i in shuffled:
        far = [j for j in shuffled if j != i and j not in near[i]]
        if i in near[i] or not far:
            continue
        joined = ([j, other] for j, other in combinations(far, 2) if other in near[j])
        X = sorted([i, *next(joined, far[:1])])
        say = (
            f"In X = {H.names.set(X)}, no edge joins {H.names[i]} to X, so no cycle or path can "
            "cover it. Every entry of this set is zero, and the run never visits it."
        )
        marks: Marks = {"special": H.vs(x for j in X for x in (2 * j, 2 * j + 1))}
        frame = Frame(say, marks | {"bad": H.vs([2 * i, 2 * i + 1])}, "a set that is skipped")
        alone = [j for j in X if not near[j] & set(X)]
        if len(X) == 3 and alone == [i]:
            prompt = f"No entry has X = {H.names.set(X)}. Which pair cannot be covered within X?"
            choices = [H.names[j] for j in X]
            frame.ask = Question(prompt, "choice", [H.names[i]], Reason(say), marks, [], choices)
        return frame
    return None
