import math
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from below2n.algorithms import InputError, count_perfect_matchings, solve_tsp
from below2n.graphs.gallery import GALLERY, example, published
from below2n.graphs.generators import FAMILIES, generate
from below2n.graphs.layout import spread, tidy
from below2n.graphs.model import average_degree, exact

from .oracles import graphs


@pytest.mark.parametrize("family", FAMILIES)
@given(n=st.integers(1, 24), tenths=st.integers(0, 90), seed=st.integers(0, 99))
def test_generators_keep_the_bound_and_repeat(family, n, tenths, seed):
    d = tenths // 10 if family == "regular" else tenths / 10
    try:
        G = generate(family, n, d, seed)
    except InputError:
        assert family in ("regular", "planted-tour", "planted-matching", "one-hub")
        return
    assert len(G) == n
    assert average_degree(G) <= exact(d)
    assert nx.number_of_selfloops(G) == 0
    assert nx.utils.graphs_equal(G, generate(family, n, d, seed))


def test_regular_graphs():
    assert generate("regular", 6, 0).size() == 0
    assert {degree for _, degree in generate("regular", 10, 7).degree} == {7}
    with pytest.raises(InputError, match="parity"):
        generate("regular", 7, 3)


@pytest.mark.parametrize("seed", range(5))
def test_what_is_planted_is_there(seed):
    assert solve_tsp(generate("planted-tour", 12, 2.5, seed)).cost == 12
    assert count_perfect_matchings(generate("planted-matching", 12, 1.5, seed)).count
    assert nx.is_bipartite(generate("bipartite", 12, 4, seed))


@pytest.mark.parametrize(("n", "d"), [(10, 3), (10, 4), (12, 5), (20, 2.5), (200, 3)])
def test_one_hub_has_a_hub_that_is_not_the_start_and_all_the_edges_that_d_allows(n, d):
    for seed in range(5):
        G = generate("one-hub", n, d, seed)
        assert max(degree for v, degree in G.degree if v != "0") > 2 * d
        assert G.size() == n * d // 2


@pytest.mark.parametrize(("n", "d"), [(8, 3), (10, 5), (50, 2)])
def test_one_hub_refuses_where_no_hub_fits(n, d):
    with pytest.raises(InputError, match="hub"):
        generate("one-hub", n, d)


def test_hubs_grow_with_n():
    for n in (20, 80, 320):
        assert max(degree for _, degree in generate("hubs", n, 3).degree) >= n / 6


@pytest.mark.parametrize(
    "key",
    [
        "petersen",
        "dodecahedron",
        "heawood",
        "cube",
        "c60",
        "complete-7",
        "complete-10",
        "grid-4",
        "grid-6",
        "grid-8",
        "aztec-2",
        "aztec-4",
        "benzenoid-1",
        "benzenoid-2",
        "benzenoid-3",
        "menage-3",
        "menage-5",
        "menage-8",
    ],
)
def test_the_gallery_has_its_published_counts(key):
    G = example(key)
    assert count_perfect_matchings(G).count == published(G).matchings


def test_an_edited_example_has_no_published_count():
    G = example("petersen")
    G.remove_edge("0", "1")
    assert published(G) is None


@pytest.mark.parametrize("key", GALLERY)
def test_every_example_is_drawn_with_its_vertices_apart(key):
    G = example(key)
    assert len({G.nodes[v]["pos"] for v in G}) == len(G)


@pytest.mark.parametrize("key", ["nothing", "grid-99", "grid-", "petersen-3"])
def test_unknown_examples_are_named(key):
    with pytest.raises(InputError, match=key.partition("-")[0]):
        example(key)


@given(graphs())
def test_tidy_keeps_vertices_apart(G):
    assert all(math.dist(p, q) > 0.1 for p, q in combinations(tidy(G).values(), 2))


def test_equal_points_are_parted():
    assert all(math.dist(p, q) > 0.1 for p, q in combinations(spread([(5, 5)] * 4), 2))
