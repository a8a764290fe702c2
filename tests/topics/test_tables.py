"""The player's tables, once filled, against what their entries mean."""

from collections import Counter
from fractions import Fraction
from itertools import permutations
from math import factorial

import networkx as nx
import pytest

from below2n.algorithms import count_perfect_matchings
from below2n.algorithms.matchings.bipartite_dp import prepare
from below2n.algorithms.run import Run
from below2n.graphs.frozen import from_gallery
from below2n.topics.scene.words import Words

from ..oracles import matching_count
from .helpers import all_scenes


def tabled(picture, graph):
    return next(scene for scene in all_scenes(picture, graph) if "table" in scene)


def filled(picture, graph):
    """The last value of each cell, by its row's labels and its column; nothing is read too soon."""
    scene, values = tabled(picture, graph), {}
    table = scene["table"]
    for frame in scene["frames"]:
        known = {row for row, _ in values}
        assert all(cell[0] in known for cell in frame.get("ask", {}).get("cells", []))
        for row, column, use, value in frame.get("cells", []):
            if use == "write":
                values[row, column] = value
            assert row in known or use == "write"
    labels = [tuple(row[1]) for row in table["rows"]]
    assert len(set(labels)) == len(labels) == len({row for row, _ in values})
    return {(*labels[row], table["columns"][column]): v for (row, column), v in values.items()}


def number(text):
    return Fraction(text.replace("−", "-"))


def test_the_salesmans_entries_are_the_cheapest_paths():
    graph = from_gallery("villages")
    cheapest = {("{a}", "a"): 0}
    for path in nx.all_simple_paths(graph.G, "a", set(graph.G) - {"a"}):
        key, cost = (
            (f"{{{','.join(sorted(path))}}}", path[-1]),
            nx.path_weight(graph.G, path, "weight"),
        )
        cheapest[key] = min(cheapest.get(key, cost), cost)
    assert filled("tsp", graph) == {key: str(cost) for key, cost in cheapest.items()}


def test_the_bipartite_entries_count_partial_matchings():
    graph = from_gallery("cube")
    plan, words = prepare(graph.g, Run()), Words(graph.g.names)
    ways = Counter(
        words.set([b for b in plan.B if b in partners])
        for size in range(len(plan.A) + 1)
        for partners in permutations(plan.B, size)
        if all(b in graph.g.adj[a] for a, b in zip(plan.A, partners, strict=False))
    )
    assert {key[0]: int(value) for key, value in filled("bipartite", graph).items()} == ways


@pytest.mark.parametrize("key", ["loops", "pairs", "petersen"])
def test_the_cover_entries_are_the_runs_states_and_add_up_to_the_count(key):
    graph = from_gallery(key)
    entries = filled("cycle-covers", graph)
    pairing = {"loops": "in-order", "pairs": "avoid-loops", "petersen": "in-order"}[key]
    assert len(entries) == count_perfect_matchings(graph.G, "cover-dp", pairing=pairing).states
    everything = tabled("cycle-covers", graph)["table"]["rows"][-1][1][1]
    covers = {
        int(key[-1][2:]): int(v) for key, v in entries.items() if key[:2] == ("t", everything)
    }
    assert sum(Fraction(v, factorial(r)) for r, v in covers.items()) == matching_count(graph.G)


@pytest.mark.parametrize("key", ["lantern", "complete-6"])
def test_each_term_follows_from_its_row_and_the_terms_add_up_to_the_count(key):
    graph = from_gallery(key)
    cells, total = filled("inclusion-exclusion", graph), 0
    sets = [I for I, column in cells if column == "term"]
    for I in sets:
        p1, p2, p3, *tuples = (int(cells.get((I, f"{x}[{j}]"), 0)) for x in "pt" for j in (1, 2, 3))
        assert tuples == [p3, 2 * p1 * p2, p1**3]
        term = sum(Fraction(count, factorial(r)) for r, count in enumerate(tuples, start=1))
        assert number(cells[I, "term"]) == (-1) ** I.count("ℓ") * term
        total += number(cells[I, "term"])
        assert number(cells[I, "sum"]) == total
    assert (len(sets), total) == (8, matching_count(graph.G))


@pytest.mark.slow
@pytest.mark.parametrize(("picture", "key"), [("tsp", "complete-13"), ("bipartite", "grid-8")])
def test_a_run_that_is_stepped_by_layer_says_why_it_has_no_table(picture, key):
    table = tabled(picture, from_gallery(key))["table"]
    assert not table["rows"]
    assert "stepped by layer" in table["caption"]
