"""Why section 5.2 is fast: the tables' sets lie in deg2sets(G′), which Lemma 3.4 bounds."""

from itertools import combinations
from random import Random

from ...algorithms.matchings import CountResult
from ...algorithms.matchings.pairing import avoiding_loops, has_too_many_loops, loops
from ...algorithms.structure.covers import Label
from ...graphs.frozen import FrozenGraph
from ..base.runs import Outcome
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
        "The cycles and the path that an entry counts are such an F.",
    ],
)
LOOPS = Note(
    "First, few loops",
    paragraphs=[
        "Lemma 3.4 does not allow loops: a loop covers its pair alone, so each can double the "
        "number of sets. The paper overlooks this.",
        "But we may choose the pairs. Swapping partners leaves **at most d loops**, which cost "
        "only the constant factor 2^{d}.",
    ],
)
LEMMA = Note(
    "Lemma 3.4, for G′ without its loops",
    paragraphs=[
        "With n/2 vertices and average degree at most 2d, each deg2sets has "
        "O*(2^{(1 − ε_{2d})n/2}) members.",
        "Each set costs polynomial time, so the time has the same bound: **Theorem 1.2**.",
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
    k = graph.g.n // 2
    scene.frames.append(degree_two(H, witness))
    if stranded := without_neighbour(H):
        scene.frames.append(stranded)
    for frame in scene.frames:
        frame.cards = scene.keep(DEGREE_TWO)
    marks: Marks = {"special": [id for i in loops(graph.g) for id in H.walk([2 * i, 2 * i + 1])]}
    scene.frames.append(Frame(about_loops(graph), marks, "loops", cards=scene.keep(LOOPS)))
    scene.frames.append(Frame(about_bound(graph, paper), {}, "the bound", cards=scene.keep(LEMMA)))
    stored = f", here {paper.states:,} for {several(paper.sets, 'set')}" if paper.value else ""
    say = (
        f"The price is memory: the tables store their non-zero entries{stored}. "
        f"The signed sum visits all {total(2**k)} subsets, but holds one at a time."
    )
    scene.frames.append(Frame(say, layer="space", cards=scene.keep(SPACE)))
    return scene


def about_loops(graph: FrozenGraph) -> str:
    g, count = graph.g, len(loops(graph.g))
    if not count:
        return "These pairs give G′ no loop, so the lemma applies as it stands."
    has, d = f"These pairs give G′ {several(count, 'loop')}", degree(graph.G.size(), g.n)
    if not has_too_many_loops(g):
        return f"{has}. That is few enough: G's average degree d is {d}."
    left = len(loops(g, avoiding_loops(g, list(range(g.n)))))
    return (
        f"{has}, although G's average degree d is only {d}. Loops alone reach {total(2**count)} "
        f"of the {total(2 ** (g.n // 2))} subsets. Swapping partners would leave {left or 'none'}."
    )


def about_bound(graph: FrozenGraph, paper: Outcome[CountResult]) -> str:
    k, m = graph.g.n // 2, graph.G.size()
    if has_too_many_loops(graph.g):
        return "With this many loops, Lemma 3.4 gives no saving. Theorem 1.2 needs other pairs."
    say = (
        f"G′ has G's edges on half as many vertices, so its average degree, {degree(m, k)}, is "
        "twice G's. If d is fixed and n is large, Lemma 3.4 therefore keeps the sets few."
    )
    if not paper.value:
        return say
    if paper.sets == 2**k:
        return f"{say} This graph is too small for its degree, and reaches all {total(2**k)}."
    return f"{say} Here the run reaches {paper.sets:,} of {total(2**k)}."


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
