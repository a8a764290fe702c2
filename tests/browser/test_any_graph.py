"""The player on graphs that are unlike our examples."""

import re
from itertools import combinations
from math import dist
from pathlib import Path
from random import Random

import networkx as nx
import pytest
from playwright.sync_api import expect

from below2n import notebook
from below2n.graphs import gallery
from below2n.graphs.errors import InputError
from below2n.topics.registry import TOPICS

from .hosts import App

OVERLAPS = (Path(__file__).parent / "overlaps.js").read_text(encoding="utf-8")
OVERLAPS = OVERLAPS[OVERLAPS.index("function") :]


def measured(n=6):
    chance, G = Random(1), nx.Graph()
    G.add_nodes_from((v, {"pos": (9 * chance.random(), 9 * chance.random())}) for v in range(n))
    for u, v in combinations(G, 2):
        G.add_edge(u, v, weight=dist(G.nodes[u]["pos"], G.nodes[v]["pos"]))
    return G


def named(names):
    return nx.relabel_nodes(nx.complete_bipartite_graph(3, 3), dict(enumerate(names)))


def coinciding():
    G = nx.cycle_graph(4)
    nx.set_node_attributes(G, {0: (0, 0), 1: (1, 0), 2: (1, 0), 3: (2, 0)}, "pos")
    return G


GRAPHS = {
    "computed weights": measured(),
    "long names": named(f"The {word} of Applied Sciences" for word in "ABCDEF"),
    "Hebrew": named(["חיפה", "עכו", "צפת", "אילת", "יפו", "לוד"]),
    "coinciding": coinciding(),
    "examples": None,
}


@pytest.fixture
def play(browser, tmp_path):
    with App(browser, "nowhere") as app:

        def play(G, topic="tsp"):
            notebook.show(G, topic).save(tmp_path / "run.html")
            app.page.goto((tmp_path / "run.html").as_uri())
            expect(app.sentence).to_be_visible()
            return app.page

        yield play


def go_to(page, share):
    script = """(range, share) => {
        range.value = Math.round(share * range.max);
        range.dispatchEvent(new Event("input"));
        return Promise.all(range.getRootNode().getAnimations().map((move) => move.finish()));
    }"""
    page.locator(".transport input").evaluate(script, share)
    page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")


@pytest.mark.parametrize("kind", GRAPHS)
def test_no_text_covers_another_in_any_part(play, kind):
    found, seen = set(), 0
    for key, topic in TOPICS.items():
        try:
            page = play(GRAPHS[kind] or gallery.example(topic.example), key)
        except InputError:
            continue  # the graph does not suit the topic
        for tab in page.locator(".tabs button").all():
            tab.click()
            for share in 0, 0.3, 0.7, 1:
                go_to(page, share)
                place, seen = f"{key}, {tab.inner_text()}, {share}", seen + 1
                found |= {f"{place}: {pair}" for pair in page.locator(".player").evaluate(OVERLAPS)}
                assert "\ufff9" not in page.locator(".player").text_content(), place
    assert seen > 40 and not found, "\n".join(sorted(found))


def test_computed_weights_are_rounded_with_the_exact_value_in_reach(play):
    G = measured()
    page = play(G)
    page.locator(".tabs button").first.click()
    page.keyboard.press("ArrowRight")
    assert not re.search(r"\d{5}", page.locator(".player").inner_text())
    page.locator(".sentence .term").first.click()
    expect(page.get_by_text(f"Exact value. {G[0][1]['weight']}")).to_be_visible()


def test_long_names_leave_the_written_entry_and_the_set_in_view(play):
    page = play(GRAPHS["long names"])
    while "size 4" not in page.locator(".position").inner_text():
        page.keyboard.press("ArrowRight")
    expect(page.locator("dd.writes b").first).to_be_in_viewport(ratio=1)
    page.keyboard.press("t")
    expect(page.locator(".dp tbody .labels span").first).to_be_in_viewport(ratio=1)
    assert page.locator(".dp tbody .labels span").first.bounding_box()["width"] > 60


def test_a_bent_edge_stays_inside_the_drawing(play):
    page = play(coinciding())
    outer = page.locator(".stage").bounding_box()
    for line in page.locator(".panels .edge .line").all():
        box = line.bounding_box()
        assert outer["y"] <= box["y"] <= box["y"] + box["height"] <= outer["y"] + outer["height"]
