"""The repair of Theorem 1.2."""

import networkx as nx
import pytest
from hypothesis import given

from below2n.algorithms import InputError, count_perfect_matchings
from below2n.algorithms.experiments import crosscheck
from below2n.algorithms.matchings import pairing
from below2n.algorithms.run import Run
from below2n.graphs.model import Indexed, average_degree

from ...oracles import graphs, matching_count


@given(graphs(least=2, most=10).filter(lambda G: len(G) % 2 == 0))
def test_at_most_d_loops_are_left_and_the_count_is_the_same(G):
    g = pairing.with_few_loops(Indexed.of(G))
    looped = [pair for pair in zip(g.names[::2], g.names[1::2], strict=True) if G.has_edge(*pair)]
    assert len(looped) <= average_degree(G)
    assert all(G.degree[u] + G.degree[v] >= len(G) for u, v in looped)
    assert count_perfect_matchings(G, "cover-dp", pairing="avoid-loops").count == matching_count(G)


def test_a_cycle_reaches_every_set_in_the_given_order_which_stays_the_default():
    G = nx.cycle_graph(16)
    assert count_perfect_matchings(G, "cover-dp").sets == 2**8
    repaired = count_perfect_matchings(G, "cover-dp", pairing="avoid-loops")
    assert repaired.sets < 2**8
    trial = crosscheck.attempt(crosscheck.MATCHINGS, "cover-dp", G, Indexed.of(G), Run())
    assert (trial.answer, trial.states) == (2, repaired.states)


def test_the_figure_in_the_docs():
    assert (
        count_perfect_matchings(nx.cycle_graph(32), "cover-dp", pairing="avoid-loops").sets == 6793
    )


def test_an_odd_graph_and_an_unknown_pairing():
    assert count_perfect_matchings(nx.cycle_graph(5), "cover-dp", pairing="avoid-loops").count == 0
    with pytest.raises(InputError, match="in-order, avoid-loops"):
        count_perfect_matchings(nx.cycle_graph(4), pairing="best")
