"""“Every method” on /verify: what it confirms with its defaults, and in which order."""

import csv

import networkx as nx
import pytest
from streamlit.testing.v1 import AppTest

from below2n.algorithms import read_graph, tsp
from below2n.algorithms.experiments.crosscheck import MATCHINGS, TOUR, verdict
from below2n.graphs import gallery
from below2n.graphs.frozen import FrozenGraph
from below2n.hosts.app.verify import methods

from .test_verify_parts import frozen, script, shown


def until_a_verdict():
    import streamlit as st

    from below2n.algorithms.experiments.crosscheck import verdict
    from below2n.hosts.app.verify.trials import SECONDS, Comparison, advance

    state = st.session_state
    state.comparison = Comparison.of(state.graph, state.problem, SECONDS[0])
    while verdict(state.comparison.trials) == "unconfirmed" and advance([state.comparison]):
        pass


def confirmed(G, problem):
    """The answer, by the page's own order and budgets. Their clock is processor time."""
    app = AppTest.from_function(until_a_verdict, default_timeout=1200)
    app.session_state.graph, app.session_state.problem = FrozenGraph(G), problem
    assert not app.run().exception
    trials = app.session_state.comparison.trials
    assert verdict(trials) == "agree", (G.name, trials)
    assert not app.session_state.executor.cut_short, (
        G.name,
        trials,
    )  # no time was wasted before it
    return trials[-1].answer


@pytest.mark.slow
@pytest.mark.parametrize("key", gallery.GALLERY)
def test_both_answers_are_confirmed_for_the_gallery(key):
    G = gallery.example(key)
    confirmed(G, TOUR)
    if len(G) % 2:
        assert "Confirmed by a proof.** The count is 0" in shown(FrozenGraph(G), methods.TITLE)
    else:
        count, published = confirmed(G, MATCHINGS), gallery.published(G)
        assert not published or count == published.matchings


@pytest.mark.slow
def test_the_tour_is_confirmed_for_every_map_up_to_64_cities(corpus):
    with (corpus / "expected.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    maps = [row for row in rows if row["tour"] and int(row["vertices"]) <= 64]
    assert "tsplib/berlin52.tsp" in {row["file"] for row in maps}
    for row in maps:
        cost = None if row["tour"] == "none" else int(row["tour"])
        assert confirmed(read_graph(corpus / row["file"]), TOUR) == cost, row["file"]


@pytest.mark.slow
def test_rows_say_what_is_beyond_the_paper_and_what_a_proof_rests_on():
    text = shown(frozen(nx.petersen_graph()), methods.TITLE, **{"verify.seconds": 5})
    assert "| integer-programme* | **none exists** :small[by a floating-point proof]" in text
    assert tsp.caveat("integer-programme") in text
    assert "| pfaffian* | *The graph is not planar.*" in text
    assert "| bipartite-dp, ryser | *The graph is not bipartite.*" in text
    assert "| trimmed | **none exists** | 238 |" in text


@pytest.mark.slow
def test_one_button_repeats_all_that_ran_out_of_time(monkeypatch):
    def out_of_time(g, a, b, run):
        run.stop_for_time()

    app = AppTest.from_function(script, default_timeout=120)
    app.session_state.parts, app.session_state.graph = [methods.TITLE], frozen(nx.bull_graph())
    with monkeypatch.context() as patch:
        for name in set(tsp.SOLVERS) - {"brute"}:
            patch.setitem(tsp.SOLVERS, name, out_of_time)
        app.run()
    assert "Only one method finished" in app.warning[0].value
    (again,) = app.button
    again.click().run()
    assert "6 methods agree" in app.success[0].value
    assert not app.button
