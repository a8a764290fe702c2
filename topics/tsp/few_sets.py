"""Why a sparse graph has few states: each lies in deg2sets, which Lemma 3.4 counts."""

from itertools import pairwise

from ...algorithms.run import Run
from ...algorithms.structure.deg2 import all_sets
from ...algorithms.tsp import TourResult
from ...algorithms.tsp.full import table_size
from ...graphs.frozen import FrozenGraph
from ...graphs.model import Indexed
from ..scene.frames import Frame, Marks, Reason, Scene
from ..scene.panels import GraphPanel
from ..scene.quiz import MAX_VERTICES, ask_vertex
from ..scene.words import Words

COUNTED = 12  # vertices; the deg2sets of a larger graph take too long to list in passing
LONGEST = 7  # vertices in the example of a path
CREDIT = (
    "Björklund, Husfeldt, Kaski and Koivisto first trimmed the table, and proved that this "
    "gets below 2ⁿ when the maximum degree is bounded."
)


def some_path(g: Indexed, a: int, *, downwards: bool = False) -> list[int]:
    """From a through about half of the vertices, unless it gets stuck sooner."""
    path, length = [a], min(max(g.n // 2 + 1, 3), LONGEST)
    while len(path) < length and (onward := [v for v in g.adj[path[-1]] if v not in path]):
        path.append(onward[-1 if downwards else 0])
    return path


def few_sets(graph: FrozenGraph, a: int, result: TourResult | None) -> list[Scene]:
    """The part, unless the start has no path with an inner vertex to show."""
    g, G, words = graph.g, GraphPanel(graph), Words(graph.g.names)
    path = max(some_path(g, a), some_path(g, a, downwards=True), key=len)
    if len(path) < 3:
        return []
    v, inner = path[-1], path[1:-1]
    family, ends = f"deg2sets(G, {words[a]}, {words[v]})", f"{words[a]} and {words[v]}"
    marks: Marks = {"set": G.vs(inner), "now": G.vs([a, v]), "done": G.es(pairwise(path))}
    tags = dict.fromkeys(marks["set"], "2 edges") | dict.fromkeys(marks["now"], "1 edge")
    state = (
        f"The entry t[{words.set(sorted(path))}][{words[v]}] exists because a path does: "
        f"{words.path(path)}. Its edges F meet each inner vertex twice, and each end once."
    )
    member = (
        f"{family} holds every set that some edges F meet like that: its vertices twice, {ends} "
        f"at most once, the others never. So it holds {words.set(sorted(inner))}."
    )
    theorem = (
        f"{CREDIT} This paper's Lemma 3.4 shows that a bounded average degree is enough to "
        "keep deg2sets that small, which proves Theorem 1.1."
    )
    frames = [
        Frame(state, marks, "an entry", tags=tags),
        Frame(member, marks, "deg2sets", tags=tags),
        *ruled_out(G, words, a),
        Frame(bound(g, a, result), marks, "the bound"),
        Frame(theorem, marks, "the theorem"),
    ]
    scene = Scene("Why few sets", [G], frames, key="few-sets")
    scene.legend = {"set": "inner vertices", "now": "the two ends", "done": "the edges F"}
    return [scene]


def ruled_out(G: GraphPanel, words: Words, a: int) -> list[Frame]:
    """A set with one inner vertex that lacks two neighbours in it, if one is near at hand."""
    g, path = G.g, some_path(G.g, a, downwards=True)
    near = {x: [u for u in g.adj[x] if u in path] for x in range(g.n) if x not in path}
    lacking = [x for x in near if len(near[x]) < 2]
    if len(path) < 3 or not lacking:
        return []
    x, v = max(lacking, key=lambda x: len(near[x])), path[-1]
    inner = sorted([*path[1:-1], x])
    has = "only one neighbour" if near[x] else "no neighbour"
    say = (
        f"{words[x]} has {has} among the filled vertices, so no F meets it twice. "
        f"{words.set(inner)} is not in deg2sets(G, {words[a]}, {words[v]}), and gets no entry."
    )
    given: Marks = {"set": G.vs(inner), "now": G.vs([a, v])}
    culprit: Marks = {"bad": [G.v(x)], "done": G.es((u, x) for u in near[x])}
    frame = Frame(say, given | culprit, "a set that fails")

    def why_not(u: int) -> str:
        if u in (a, v):
            return f"{words[u]} is an end, and needs no second edge."
        return f"{words[u]} {'has two filled neighbours' if u in path else 'is not in the set'}."

    prompt = (
        f"No path from {words[a]} to {words[v]} visits exactly the filled vertices. Click the "
        "inner vertex that rules it out."
    )
    if g.n <= MAX_VERTICES:
        frame.ask = ask_vertex(prompt, given, G, [x], Reason(say, culprit), why_not)
    return [frame]


def bound(g: Indexed, a: int, result: TourResult | None) -> str:
    say = (
        "Each entry t[X][v] after the first has its own member of a deg2sets, X without its two "
        "ends, so the sizes of these families, summed over v, bound the work."
    )
    if not result or g.n > COUNTED:
        return say
    members = sum(len(all_sets(g, a, v, Run())) for v in range(g.n) if v != a)
    return (
        f"{say} Here that is {result.states - 1:,} entries against {members:,} members; a "
        f"complete graph has {table_size(g.n) - 1:,} of each."
    )
