from math import comb, inf

import networkx as nx
import pytest

from below2n.algorithms import forecast
from below2n.algorithms.matchings import fill_bipartite, run_count
from below2n.algorithms.run import Budget, Run
from below2n.algorithms.tsp import run_tsp
from below2n.graphs.frozen import FrozenGraph, from_gallery
from below2n.graphs.model import Indexed
from below2n.topics import registry
from below2n.topics.base.runs import PENDING, Runner
from below2n.topics.base.settings import Settings


def estimate(descent):
    return forecast.largest_layer(descent, inf)


def largest(work):
    work(run := Run())
    return max(layer.sets for layer in run.layers)


def test_the_forecast_is_exact_for_complete_graphs():
    complete = Indexed.of(nx.complete_graph(20))
    assert estimate(forecast.paths(complete, 0)) == pytest.approx(comb(19, 9))
    assert estimate(forecast.paths(complete, 1, paired=True)) == pytest.approx(comb(9, 4))
    bipartite = Indexed.of(nx.complete_bipartite_graph(12, 12))
    assert estimate(forecast.matched_sets(bipartite, range(12))) == pytest.approx(comb(12, 6))


@pytest.mark.parametrize("example", ["heawood", "grid-4", "benzenoid-2", "cycle-14", "menage-5"])
def test_the_forecast_does_not_overstate_a_sparse_graph(example):
    g = from_gallery(example).g
    A, B = map(sorted, nx.bipartite.sets(nx.Graph(list(g.edges()))))
    paths = largest(lambda run: run_tsp(g, None, "trimmed", run))
    assert estimate(forecast.paths(g, 0)) <= 2 * paths  # it is a sample
    covers = largest(lambda run: run_count(g, "cover-dp", run))
    assert estimate(forecast.paths(g, 1, paired=True)) <= 2 * covers
    matched = largest(lambda run: fill_bipartite(g, A, B, run))
    assert estimate(forecast.matched_sets(g, A)) <= 2 * matched


@pytest.mark.parametrize(
    ("G", "hopeless"),
    [
        (nx.complete_graph(40), True),
        (nx.grid_2d_graph(12, 12), True),
        (nx.complete_graph(22), False),
        (nx.cycle_graph(300), False),
        (nx.lollipop_graph(18, 100), False),  # its first layers grow as fast as those of K₁₈
    ],
)
def test_hopelessness_is_a_matter_of_work_and_not_of_size(G, hopeless):
    assert forecast.outgrows(forecast.paths(Indexed.of(G), 0), Budget()) == hopeless


def test_the_covers_of_a_dense_map_are_hopeless_for_their_entries():
    graphs = nx.complete_graph(52), nx.complete_graph(30), from_gallery("c60").G
    verdicts = [forecast.too_many_covers(Indexed.of(G), Budget()) for G in graphs]
    assert verdicts == [True, False, False]


class Noting(Runner):
    def __init__(self, *, insists):
        super().__init__()
        self.insists, self.started = insists, []

    def run(self, key, *_):
        self.started.append(key[0])
        return PENDING


@pytest.mark.parametrize(
    ("topic", "method"), [("tsp", "trimmed"), ("inclusion_exclusion", "inclusion-exclusion")]
)
@pytest.mark.parametrize("insists", [False, True])
def test_a_hopeless_run_starts_only_when_asked(topic, method, insists):
    runner = Noting(insists=insists)
    registry.named(topic).scenes(from_gallery("grid-10"), Settings({}), runner)
    assert (method in runner.started, runner.declined) == (insists, not insists)


def test_a_map_opens_on_its_thinning_before_any_run_has_ended():
    G = nx.complete_graph(8)
    nx.set_edge_attributes(G, {(u, v): v - u for u, v in G.edges}, "weight")
    for graph, opening in [(FrozenGraph(G), ["thinning"]), (from_gallery("villages"), [])]:
        scenes = registry.named("tsp").scenes(graph, Settings({}), Noting(insists=False))
        assert [scene.key for scene in scenes if scene.opens] == opening
