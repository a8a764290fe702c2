"""The Background page: the two problems, what was known before the paper, and what came after."""

from functools import cache

from ..algorithms.matchings import run_count
from ..algorithms.run import Run
from ..algorithms.tsp import run_tsp
from ..graphs.frozen import from_gallery
from ..topics.matchings.drawing import some_matching, touched
from ..topics.scene.cards import Note
from ..topics.scene.frames import Frame, Scene
from ..topics.scene.panels import GraphPanel

SUBTITLE = "Two problems, and what was known about them"
PICTURE_HEIGHT = 230

BARRIER = Note(
    "Why 2ⁿ is a barrier",
    paragraphs=[
        "The salesman's problem is **NP-hard**. Counting perfect matchings is **#P-complete**, "
        "even in bipartite graphs, where the count is the **permanent** of a 0–1 matrix (Valiant, "
        "1979). So nobody expects polynomial time for either.",
        "The **exponential-time hypothesis** says that 3-SAT needs exponential time. If it holds, "
        "then so do both problems, even on sparse graphs, and only the base can improve. Its "
        "**strong** form says that the base 2 is the best possible for SAT in general. Whether the "
        "salesman's base of 2, from 1962, can be beaten on all weighted graphs is still open.",
    ],
)

KNOWN = Note(
    "What the paper adds",
    marked_up_table=True,
    table=[
        ["Problem", "Graphs", "Time", "Space", "Due to"],
        ["Cheapest tour", "all", "O*(2^{n})", "exponential", "Bellman; Held and Karp (1962)"],
        [
            "",
            "maximum degree Δ",
            "O*(2^{(1 − ε_{Δ})n})",
            "exponential",
            "Björklund, Husfeldt, Kaski and Koivisto (2008)",
        ],
        ["", "average degree d", "O*(2^{(1 − ε_{d})n})", "exponential", "**Theorem 1.1**"],
        [
            "Counting",
            "all",
            "O*(2^{n/2})",
            "polynomial",
            "Björklund (2012); **Theorem 5.1** is a simpler proof",
        ],
        ["", "average degree d", "O*(2^{(1 − ε_{2d})n/2})", "exponential", "**Theorem 1.2**"],
        ["Counting, bipartite", "all", "O*(2^{n/2})", "polynomial", "Ryser (1963)"],
        [
            "",
            "average degree d",
            "O*(2^{(1 − 1/O(d log d))n/2})",
            "exponential",
            "Izumi and Wadayama (2012), after Servedio and Wan",
        ],
        ["", "average degree d", "O*(2^{(1 − 1/(3.55d))n/2})", "exponential", "**Theorem 1.3**"],
    ],
    paragraphs=[
        "Storing only the states that a path can reach is called trimming, and is due to "
        "Björklund, Husfeldt, Kaski and Koivisto. What this paper adds is the proof that it still "
        "saves when only the **average** degree is bounded. Each ε is a positive constant that "
        "depends on the degree alone."
    ],
)

OPEN_PROBLEMS = Note(
    "Its two open problems",
    paragraphs=[
        "**Can a graph of bounded average degree be coloured** with the fewest colours in "
        "O*(2^{(1 − ε)n}) time? And **can such savings be had in polynomial space?**",
        "Golovnev, Kulikov and Mihajlin took up both in “Families with infants” (arXiv 1311.2456, "
        "revised as 1410.2209). For bounded average degree they find the chromatic number in "
        "O*((2 − ε)^{n}) time, and count perfect matchings in O*((2 − ε)^{n/2}) time and "
        "polynomial space. They also take the salesman below base 2 in polynomial space; see "
        "their paper for how that time depends on the weights.",
    ],
)

NOTES = BARRIER, KNOWN, OPEN_PROBLEMS


@cache
def problems() -> list[Scene]:
    """The two problems, on one graph."""
    graph = from_gallery("villages")
    weighted = GraphPanel(graph, title="The travelling salesman", weights=True)
    best = run_tsp(graph.g, None, "trimmed", Run())
    order = [graph.g.index(name) for name in best.tour or []]
    tour = Frame(
        "Find the cheapest tour: a round trip along the edges that visits every vertex once. "
        f"Here it costs {best.cost}.",
        {"done": weighted.walk([*order, order[0]])},
    )
    bare = GraphPanel(graph, title="Counting perfect matchings")
    matching = Frame(
        "Count the perfect matchings: the ways to pair up all the vertices along edges. This is "
        f"one of {run_count(graph.g, 'brute', Run()).count}.",
        {"done": touched(bare, some_matching(graph.g))},
    )
    return [Scene("", [weighted], [tour]), Scene("", [bare], [matching])]
