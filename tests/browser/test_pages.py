import re

import networkx as nx
import pytest
from playwright.sync_api import expect

from below2n.course.pages import PAGES
from below2n.graphs import linkformat
from below2n.graphs.formats import native
from below2n.graphs.generators import generate
from scripts.harness import serving

from ..topics.helpers import AWKWARD
from .conftest import App

MATCHING_PAGES = ["Inclusion–exclusion", "Cycle covers", "Bipartite"]


def link(G, settings=None):
    return f"?link={linkformat.encode(native.to_dict(G), settings or {})}"


def upload(app, path):
    page = app.open("/graph")
    app.tab("Import")
    app.upload(path.name, path.read_bytes())
    app.settle()
    app.press("Use this graph")
    app.settle()
    return page


@pytest.mark.parametrize("name", PAGES)
def test_a_page_opens_by_deep_link_on_a_fresh_server(browser, name):
    with serving() as (address, _), App(browser, address) as app:
        page = app.open("/" if name == "start" else f"/{name}")
        expect(page).to_have_title(f"{PAGES[name]} · Below 2ⁿ")
        expect(page.get_by_test_id("stSidebar")).to_have_count(0)
        expect(page.get_by_role("dialog")).to_have_count(0)


def test_burma14(app, corpus):
    page = upload(app, corpus / "tsplib/burma14.tsp")
    app.go("Travelling salesman")
    expect(app.result()).to_have_text("The cheapest tour costs 3323")
    app.press("Held–Karp on the whole graph")
    expect(page.locator(".note")).to_contain_text("stepped by layer")
    for part in page.locator(".tabs button").filter(has_not_text="Why few sets").all():
        part.click()
        page.keyboard.press("End")
        expect(app.sentence).to_contain_text("costs 3323")


def test_heawood_on_the_matching_pages(host, corpus):
    upload(host, corpus / "pace/HeawoodGraph.gr")
    for title in MATCHING_PAGES:
        host.go(title)
        expect(host.result()).to_have_text("24 perfect matchings")
        expect(host.sentence).to_contain_text("G has 24 perfect matchings")


def test_a_large_count_keeps_its_last_digit(app):
    page = app.open("/inclusion_exclusion?example=complete-32")
    app.press("Result")
    expect(app.sentence).to_contain_text("191898783962510625")
    expect(page.get_by_role("button", name="Play")).to_be_hidden()  # the Result has no steps


def test_another_pairing_changes_the_states_and_not_the_count(host):
    page = host.open("/cycle_covers?example=petersen")
    host.press("Pairing")
    host.press("Pair them")
    host.settle()
    page.keyboard.press("Escape")
    expect(host.result()).to_have_text("6 perfect matchings")
    expect(page.locator(".player")).to_contain_text("given order reach 22 sets and 90 entries")
    entries = page.get_by_role("row", name="Non-zero entries").get_by_role("cell").first
    expect(entries).not_to_have_text("90")


def test_a_graph_that_does_not_suit_gets_a_reason_and_an_offer(host):
    page = host.open("/bipartite?example=petersen")
    expect(host.alerts).to_contain_text("odd cycle")
    expect(page.locator(".vertex.bad")).to_have_count(5)
    page.get_by_role("button", name="Try:").click()
    expect(host.result()).to_have_text("24 perfect matchings")


@pytest.mark.parametrize(
    "G",
    [nx.empty_graph(0), nx.empty_graph(1), nx.path_graph(2), nx.empty_graph(4), nx.star_graph(3)],
    ids=["empty", "point", "edge", "no edges", "star"],
)
def test_degenerate_graphs_get_words(host, G):
    page = host.open(f"/tsp{link(G)}")
    for title in [*MATCHING_PAGES, "Travelling salesman"]:
        host.go(title)
        expect(page.locator(".player").or_(host.alerts).first).to_be_visible()
        expect(page.get_by_test_id("stException")).to_have_count(0)


def test_names_stay_text(host):
    G = nx.cycle_graph([*AWKWARD, ":smile: a->b www.x.org"])
    G.name = "<i>**x**</i>"
    page = host.open(f"/tsp{link(G)}")
    expect(page.locator(".heading span")).to_contain_text(G.name)
    assert page.locator(".player .vertex title").all_text_contents() == list(G)
    host.go("Bipartite")
    message = host.alerts.inner_text().replace("\u2060", "")
    assert [name for name in G if name not in message] == []
    expect(host.alerts.locator("a, b, strong, .katex")).to_have_count(0)


def test_a_link_restores_everything_on_a_new_server(app, browser):
    page = app.open(f"/tsp{link(generate('planted-tour', 9, 3, weighted=True))}")
    app.press("Tour or path")
    page.get_by_role("radio", name="Path").click()
    app.settle()
    page.keyboard.press("Escape")
    expect(page.locator(".player .tag", has_text="end")).to_have_count(1)
    page.get_by_role("slider", name="Step").fill("17")
    app.press("Copy link")
    copied = page.get_by_label("Link", exact=True).input_value()
    with serving() as (address, _), App(browser, address) as other:
        other.open(copied.removeprefix(app.address))
        expect(other.page.locator(".player")).to_have_text(page.locator(".player").text_content())
        mine, theirs = (
            p.locator(".player .panels .vertex").evaluate_all(
                "all => all.map(e => e.style.transform)"
            )
            for p in (page, other.page)
        )
        assert mine == theirs


def test_a_damaged_link_says_so(host):
    page = host.open(f"/tsp{link(nx.cycle_graph(9))[:-9]}")
    expect(host.alerts).to_contain_text("link is damaged")
    expect(page.locator(".player")).to_be_visible()


def test_a_link_of_the_first_edition_opens_the_same_moment(host):
    host.open("/tsp?example=villages&scene=0&step=117")
    expect(host.sentence).to_contain_text("The cheapest tour costs 20")
    host.open("/cycle_covers?example=petersen&scene=9&step=9999")
    expect(host.page.locator(".tabs [aria-pressed=true]")).to_have_text("Count the covers")


def test_heavy_runs_queue_stop_and_hit_the_budget(browser):
    with (
        serving(BELOW2N_MEMORY_MB="100", BELOW2N_SECONDS="600") as (address, _),
        App(browser, address) as first,
        App(browser, address) as second,
    ):
        first.page.goto(f"{address}/inclusion_exclusion{link(nx.circular_ladder_graph(25))}")
        expect(first.page.get_by_text("The answer is 167761")).to_be_visible(timeout=120_000)
        first.page.get_by_role("button", name="Next step").click()  # the picture has not waited
        expect(first.sentence).to_contain_text("A red edge joins")
        millions = re.compile(r"\d{3},\d{3} states so far|\d,\d{3},\d{3} states so far")
        expect(first.page.get_by_text(millions)).to_be_visible(timeout=120_000)  # so it is heavy
        second.page.goto(f"{address}/tsp?example=c60")
        expect(second.page.get_by_text("Waiting for a turn")).to_be_visible(timeout=120_000)
        first.page.get_by_test_id("stMain").get_by_role("button", name="Stop").click()
        expect(first.page.get_by_role("button", name="Run again")).to_be_visible()
        expect(first.page.get_by_role("slider", name="Step")).to_have_value("1")
        first.press("Result")
        expect(first.page.locator(".player .words h2")).to_have_text(
            "167761 perfect matchings"
        )  # the Lucas number L₂₅
        expect(first.page.locator(".player")).to_contain_text("The run was stopped")
        expect(second.page.locator(".note")).to_contain_text("100 MB", timeout=120_000)
        second.press("Next step")
        expect(second.sentence).to_contain_text("Layer 2: 3 states")
