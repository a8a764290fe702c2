"""`bounded`, `auto` and `thin`, on inputs that are large enough to be pruned."""

import csv
import math
import random
from fractions import Fraction
from itertools import combinations, pairwise, permutations

import networkx as nx
import pytest

from below2n.algorithms import Budget, BudgetExceeded, compiled, read_graph, solve_tsp
from below2n.algorithms.run import Run
from below2n.algorithms.tsp import run_tsp, thin
from below2n.algorithms.tsp.beyond import bounded
from below2n.algorithms.tsp.beyond.heuristic import Heuristic
from below2n.algorithms.tsp.beyond.obstacles import has_obstacle
from below2n.algorithms.tsp.beyond.thinning import Squeeze
from below2n.algorithms.tsp.kernels import trimmed as trimmed_kernel
from below2n.graphs.model import Indexed

from ...oracles import atlas, cheapest_tour, walk_cost
from .test_kernels import cost_of, every_kind_of_weight, weighted

pytestmark = pytest.mark.slow

MAPS = ["burma14", "ulysses16", "gr17", "gr24", "fri26", "bayg29", "dantzig42", "att48", "eil51"]
MAPS += ["berlin52", "st70"]


@pytest.fixture(scope="module", autouse=True)
def kernels():
    assert compiled.load(bounded.KERNELS, Run())


@pytest.fixture
def poor_heuristic(monkeypatch):
    """Only the nearest-neighbour tour, so that the table has to find the answer."""
    improve = Heuristic.improve
    monkeypatch.setattr(Heuristic, "improve", lambda h, p, pi, *_: improve(h, p, pi, 0, 2**61))


def problems(kind):
    for seed in range(8):
        shapes = [
            nx.complete_graph(11),
            nx.gnm_random_graph(14, 36, seed),
            nx.random_regular_graph(3, 22, seed),
        ]
        for G in shapes:
            g = weighted(G, kind, seed)
            yield g, seed, None
            yield g, 9, seed


def check(g, a, b):
    """Compare with the paper's table. Returns both runs."""
    run, unpruned = Run(), Run()
    expected = cost_of(g, a, b, trimmed_kernel.solve(g, a, b, unpruned))
    assert cost_of(g, a, b, bounded.solve(g, a, b, run)) == expected
    assert len(run.layers) <= len(unpruned.layers)
    for ours, theirs in zip(run.layers, unpruned.layers, strict=False):
        assert ours.size == theirs.size
        assert ours.sets <= min(ours.states, theirs.sets) and ours.states <= theirs.states
    return run, unpruned


def random_map(n, seed, distance=math.dist):
    dice = random.Random(seed)
    cities = [(1000 * dice.random(), 1000 * dice.random()) for _ in range(n)]
    return nx.Graph((p, q, {"weight": distance(p, q)}) for p, q in combinations(cities, 2))


@every_kind_of_weight
def test_agrees_with_trimmed(kind):
    for problem in problems(kind):
        check(*problem)


@every_kind_of_weight
def test_a_poor_known_tour_costs_only_states(kind, poor_heuristic):
    runs = [check(*problem) for problem in problems(kind)]
    filled = [
        (run.states, unpruned.states) for run, unpruned in runs if run.progress == 1 < run.states
    ]
    assert len(filled) >= 10
    assert sum(ours for ours, _ in filled) < sum(theirs for _, theirs in filled)


def test_sets_wider_than_a_word(monkeypatch):
    """On a ring of blocks that are entered and left at fixed vertices, the optima add up."""
    monkeypatch.setattr(Squeeze, "search", lambda *_, **__: None)
    dice, G, expected = random.Random(1), nx.Graph(), 0
    for first in range(0, 132, 6):
        block = nx.complete_graph(range(first, first + 6))
        nx.set_edge_attributes(block, {edge: dice.random() for edge in block.edges}, "weight")
        expected += cheapest_tour(block, (first, first + 5)) + 1
        G.update(block)
        G.add_edge(first + 5, (first + 6) % 132)
    result = solve_tsp(G, method="bounded")
    assert (result.exact_cost, len(result.layers)) == (expected, 132)


@pytest.mark.parametrize("kind", ["ties", "floats", "last digit decides"])
def test_uncompiled_and_changing_over_give_the_same_run(kind, poor_heuristic, monkeypatch):
    g = weighted(nx.gnm_random_graph(12, 30, 2), kind)

    def outcome():
        run = Run()
        return bounded.solve(g, 0, None, run), run.layers

    expected = outcome()
    assert len(expected[1]) == g.n
    for work in math.inf, 30_000, 5_000:
        monkeypatch.setattr(compiled, "_loaders", {})
        monkeypatch.setattr(compiled, "PLAIN_WORK", work)
        assert outcome() == expected


@pytest.mark.parametrize("name", MAPS)
def test_published_optima(name, corpus):
    with (corpus / "expected.tsv").open(encoding="utf-8") as table:
        rows = {row["file"]: row for row in csv.DictReader(table, delimiter="\t")}
    optimum = int(rows[f"tsplib/{name}.tsp"]["tour"])
    G = read_graph(corpus / "tsplib" / f"{name}.tsp")
    result = solve_tsp(G, budget=Budget(states=100_000))
    assert (result.cost, result.method) == (optimum, "bounded")
    assert sorted(result.tour) == sorted(G)
    assert walk_cost(G, [*result.tour, result.tour[0]]) == optimum

    g = Indexed.of(G)
    thinning = thin(g, None, Run())
    assert 0.99 * optimum <= thinning.lower <= optimum <= thinning.upper
    assert 2 * len(thinning.edges) / g.n < 4.5
    thinned = G.edge_subgraph((g.names[u], g.names[v]) for u, v in thinning.edges)
    assert (len(thinned), solve_tsp(thinned).cost) == (g.n, optimum)


def test_the_buckyball_has_a_tour(corpus):
    assert solve_tsp(read_graph(corpus / "pace" / "BuckyBall.gr")).cost == 60


@pytest.mark.parametrize(
    ("G", "cost"),
    [
        (nx.tutte_graph(), None),
        (nx.generalized_petersen_graph(17, 2), None),  # G(n, 2) has none when n ≡ 5 mod 6
        (nx.generalized_petersen_graph(19, 2), 38),
    ],
)
def test_famous_graphs(G, cost):
    assert solve_tsp(G, budget=Budget(states=20_000)).cost == cost


@pytest.mark.parametrize(
    ("G", "ends", "cost"),
    [
        (nx.grid_2d_graph(8, 8), None, 64),
        (nx.grid_2d_graph(8, 8), ((0, 0), (0, 7)), 63),
        (nx.grid_2d_graph(8, 8), ((0, 0), (7, 7)), None),
        (nx.grid_2d_graph(21, 21), None, None),
        (nx.grid_2d_graph(21, 21), ((0, 0), (20, 20)), 440),
        (nx.cycle_graph(500), None, 500),
        (nx.path_graph(500), (499, 0), 499),
        (nx.disjoint_union(nx.complete_graph(40), nx.complete_graph(40)), None, None),
        (nx.barbell_graph(40, 0), None, None),
        (nx.complete_multipartite_graph(21, 10, 10), None, None),
    ],
)
def test_decided_without_a_table(G, ends, cost):
    assert solve_tsp(G, ends, "bounded", budget=Budget(states=1)).cost == cost


def test_an_obstacle_is_never_claimed_falsely():
    claims = [
        (G, (0, b) if b else None)
        for G in atlas(6)
        for b in [None, *range(1, len(G))]
        if len(G) >= 3 and has_obstacle(Indexed.of(G), 0, b)
    ]
    assert len(claims) > 500
    assert all(cheapest_tour(G, ends) is None for G, ends in claims)


def test_an_enormous_weight_does_not_blunt_the_bound():
    G = random_map(40, 1)
    best = solve_tsp(G)
    G.edges[best.tour[0], best.tour[20]]["weight"] = 1e300
    assert solve_tsp(G, budget=Budget(states=10_000)).exact_cost == best.exact_cost


def test_towns_far_apart_do_not_stall_the_bound():
    dice = random.Random(1)
    cities = [
        (5000 * (i % 3) + dice.randrange(100), 4000 * (i % 2) + dice.randrange(100))
        for i in range(48)
    ]
    G = nx.Graph((p, q, {"weight": round(math.dist(p, q))}) for p, q in combinations(cities, 2))
    thinning = thin(Indexed.of(G), None, Run())
    assert thinning.lower > 0.99 * thinning.upper


@every_kind_of_weight
@pytest.mark.parametrize("ends", [None, (5, 2)])
def test_thinning_keeps_every_optimal_tour(kind, ends):
    a, b = ends or (0, 0)
    for seed in range(8):
        g = weighted(nx.gnm_random_graph(8, 14 + 2 * seed, seed), kind, seed)
        walks = (list(pairwise([a, *via, b])) for via in permutations(set(range(8)) - {a, b}))
        tours = [
            (Fraction(sum(g.adj[u][v] for u, v in walk), g.scale), walk)
            for walk in walks
            if all(v in g.adj[u] for u, v in walk)
        ]
        thinning = thin(g, ends, Run())
        assert set(thinning.edges) <= set(g.edges())
        assert thinning.upper in [None, *(cost for cost, _ in tours)]
        optimum = min((cost for cost, _ in tours), default=None)
        for cost, walk in tours:
            if cost == optimum:
                assert thinning.lower <= cost
                assert {(min(edge), max(edge)) for edge in walk} <= set(thinning.edges)


@pytest.mark.parametrize(
    ("G", "ends", "edges", "upper"),
    [
        (nx.empty_graph(0), None, [], None),
        (nx.empty_graph(1), (0, 0), [], 0),
        (nx.path_graph(2), None, [], None),
        (nx.path_graph(2), (0, 1), [(0, 1)], 1),
        (nx.cycle_graph(3), (0, 1), [(0, 2), (1, 2)], 2),
        (nx.star_graph(5), None, [], None),
    ],
)
def test_thinning_tiny_graphs(G, ends, edges, upper):
    thinning = thin(Indexed.of(G), ends, Run())
    assert (thinning.edges, thinning.lower, thinning.upper) == (edges, upper or 0, upper)


@pytest.mark.parametrize(
    ("budget", "limit"),
    [
        (Budget(states=5000), "states"),
        (Budget(memory=12_000_000), "memory"),
        (Budget(seconds=0.3), "seconds"),
    ],
)
def test_a_hard_input_ends_by_its_budget(budget, limit):
    with pytest.raises(BudgetExceeded) as caught:
        solve_tsp(nx.generalized_petersen_graph(245, 2), method="bounded", budget=budget)
    assert caught.value.limit == limit


@pytest.mark.parametrize(
    "activity", ["Looking for a good tour", "Raising the lower bound", "Testing each edge", ""]
)
def test_every_phase_can_be_cancelled(activity):
    def cancel(run):
        if run.activity == activity and (activity or run.layers):
            raise InterruptedError

    with pytest.raises(InterruptedError):
        run_tsp(Indexed.of(random_map(100, 1)), None, "bounded", Run(watch=cancel))
