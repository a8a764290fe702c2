"""The static site: written by an installed wheel, and served from a sub-path with all else shut."""

import re
from itertools import pairwise
from random import Random
from urllib.parse import parse_qs, urlsplit

import networkx as nx
import pytest
from playwright.sync_api import expect

from below2n.course.lessons.file import parse
from below2n.course.migration import OLD_DEFAULTS
from below2n.graphs import linkformat
from below2n.graphs.formats import native
from below2n.graphs.frozen import FrozenGraph, from_gallery
from below2n.topics.registry import TOPICS
from scripts.harness import wait_until

from ..course.test_lessons import LESSONS
from .conftest import MARKUP, SUB_PATH
from .hosts import PYTHON, App, Site
from .test_editor import Editor
from .test_lessons import expect_text, finish
from .test_tour import draw_triangle, window  # noqa: F401

pytestmark = pytest.mark.slow


@pytest.fixture
def ready_made(browser, address):
    with Site(browser, address, python=False) as site:
        yield site


@pytest.fixture(scope="module")
def shared_tab(browser, address):
    with Site(browser, address) as site:
        site.open("/")
        yield site


@pytest.fixture
def site(shared_tab):
    """One tab for several tests, so that Python starts once."""
    shared_tab.page.keyboard.press("Escape")
    yield shared_tab
    problems, shared_tab.problems[:] = list(shared_tab.problems), []
    assert not problems


def bring(site, text):
    site.go("Graph")
    site.tab("Import")
    site.paste(text)
    site.press("Use this graph")


def link(graph, settings):
    """As the releases wrote it."""
    return f"?link=1{linkformat.encode(graph and graph.saved, settings)[1:]}"


def test_every_page_opens_on_less_than_a_megabyte(browser, address, space):
    fetched = """() => performance.getEntries().filter((entry) => "decodedBodySize" in entry)
        .reduce((sum, entry) => sum + entry.decodedBodySize, 0)"""
    with Site(browser, address, python=False) as site:
        for name in ["", "start/", "background/", "graph/index.html", *TOPICS, "lessons/"]:
            page = site.open(f"/{name}")
            expect(page.locator(".board, .canvas").first).to_be_visible()
            assert 100_000 < page.evaluate(fetched) < 1_000_000, name
        expect(site.open("/growth").locator(".notice")).to_contain_text("in the installed app")


def test_every_lesson_is_ready_made_and_text_stays_text(ready_made):
    page = ready_made.open("/")
    page.get_by_role("link", name="Take the first lesson").click()
    for path in LESSONS:
        finish(ready_made, parse(path.read_bytes()))
        ready_made.press("Next lesson")
    expect(page.locator("h1")).to_have_text(f"Mine {MARKUP}")
    expect(page.locator(".lesson-bar .text b")).to_have_text(MARKUP)
    expect(page.locator("img")).to_have_count(0)
    page.go_back()
    expect(page.locator("h1")).to_have_text("How bad can it get?")
    expect(ready_made.open("/lessons/").locator("option", has_text="✓")).to_have_count(len(LESSONS))


def test_links_to_examples_and_lessons_need_no_python(ready_made):
    ready_made.open("/bipartite?scene=0&step=0")
    first = from_gallery("benzenoid")
    expect(ready_made.page.locator(".heading span")).to_have_text(first.summary)
    for graph in ["?example=villages", link(from_gallery("villages"), {"seed": 7})]:
        ready_made.open(f"/tsp{graph}&scene=0&step=117")
        expect(ready_made.sentence).to_contain_text("The cheapest tour costs 20")
    lesson = parse(LESSONS[3].read_bytes())
    step = lesson.screens[lesson.first_screens[3]]
    page = ready_made.open("/lessons" + link(None, {"lesson": LESSONS[3].stem, "lesson step": 3}))
    expect_text(page, lesson, step)


def test_a_python_that_cannot_start_says_so_and_offers_a_way_on(ready_made):
    page = ready_made.open("/tsp/?example=petersen")
    expect(page.get_by_text("Python could not start")).to_be_visible()
    ready_made.press("Try: Eight villages")
    expect(ready_made.result()).to_contain_text("20")


def test_a_dark_phone(browser, address, serious_findings):
    phone = {"viewport": {"width": 375, "height": 700}, "color_scheme": "dark"}
    with Site(browser, address, python=False, **phone) as site:
        page = site.open("/")
        for title in ["Start", "Background", "Graph", "Travelling salesman", "Lessons"]:
            site.go(title)
            expect(page.locator(".board, .canvas").first).to_be_visible()
            assert page.evaluate("document.documentElement.scrollWidth") <= 375, title
            assert not serious_findings(page, "body"), title


def test_a_lesson_is_finished_by_drawing(site):
    page = site.page
    site.go("Lessons")
    lesson = parse(LESSONS[0].read_bytes())
    for step in lesson.steps:
        expect_text(page, lesson, step)
        site.press("Go on")
    editor = Editor(site, None)
    for u, v in ["05", "13", "24", "68"]:
        editor.join(u, v)
    degree = page.get_by_role("row", name="Average degree")
    expect(degree).to_contain_text("2.8", timeout=PYTHON)
    expect(page.get_by_text("Solved:")).to_have_count(0)
    editor.join("7", "9")
    expect(page.get_by_text("Solved:")).to_be_visible()
    expect(page.get_by_label("Lesson", exact=True)).to_contain_text("✓ 1.")
    page.get_by_label("Lesson", exact=True).select_option("übung")
    site.press("Go on")
    expect(page.locator(".editor .counts")).to_contain_text("n 3")
    editor.join("a", "c")
    expect(page.get_by_text("Solved:")).to_be_visible()


def test_a_drawn_graph_is_stepped_to_its_answer_and_opens_in_the_app(site, browser, server):
    page = site.page
    site.go("Graph")
    editor = Editor(site, None)
    editor.draw("abcd", [*pairwise("abcda"), "ac"])
    editor.retype("ab", "7")
    tour = page.get_by_role("group", name="Cheapest tour")
    expect(tour.locator("b")).to_have_text("10", timeout=PYTHON)  # the only tour: 7 + 1 + 1 + 1
    page.get_by_role("link", name="Travelling salesman →").click()
    site.press("Next step")
    expect(site.sentence).to_contain_text("Extend a to b")
    site.press("Last step")
    expect(site.sentence).to_contain_text("costs 10")

    site.press("Tour or path")
    page.get_by_role("radio", name="Path").check()
    page.get_by_role("combobox", name="To", exact=True).select_option("b")
    page.keyboard.press("Escape")
    expect(site.result()).to_contain_text("3")  # a, d, c, b
    heading = site.result().inner_text()
    with App(browser, server) as app:
        app.open(site.copied())
        expect(app.page.locator(".player .words h2")).to_have_text(heading)

    for title in ["Inclusion–exclusion", "Cycle covers"]:
        site.go(title)
        expect(site.result()).to_have_text("2 perfect matchings")
    site.go("Bipartite")
    expect(site.alerts).to_contain_text("cycle")
    page.get_by_role("button", name="Try:").click()
    expect(page.locator(".heading span")).to_have_text(from_gallery("sparse").summary)


def test_the_downloads_of_a_run(site):
    page = site.page
    bring(site, "a b\nb c\nc d\nd a")
    site.go("Cycle covers")
    site.press("Download")
    for label, start in [
        ("This run as one HTML file", "<!doctype"),
        ("A worksheet", "<!doctype"),
        ("The graphs as TikZ", "tikzpicture"),
    ]:
        with page.expect_download() as saved:
            site.press(label)
        assert start in saved.value.path().read_text(encoding="utf-8")


def test_a_long_run_can_be_stopped(site):
    page = site.page
    bring(site, "\n".join(f"{u} {v}" for u, v in nx.complete_graph(22).edges))
    site.go("Travelling salesman")
    expect(page.locator(".activity")).to_contain_text("Running", timeout=PYTHON)
    site.press("Stop")
    expect(page.get_by_role("button", name="Run again")).to_be_visible(timeout=PYTHON)
    expect(page.locator(".player")).to_contain_text("The run was stopped.")


def test_a_first_edition_link_with_its_own_graph_and_the_proofs_clicks(browser, address):
    settings = {"proof.part": "deg2sets (3.3)", "graph.t": "3", "graph.X": []}
    with Site(browser, address) as site:
        page = site.open("/proof" + link(from_gallery("cycle-6"), settings) + "&scene=1&step=4")
        expect(site.sentence).to_contain_text("X = ∅ is in deg2sets", timeout=PYTHON)
        page.get_by_role("button", name="Vertex 1", exact=True).press("Enter")
        expect(site.sentence).to_contain_text("X = {1} is not in deg2sets")
        [text] = parse_qs(urlsplit(site.copied()).fragment)["link"]
    G, carried = linkformat.decode(text)
    assert native.to_dict(G) == from_gallery("cycle-6").saved
    assert carried == OLD_DEFAULTS | settings | {"graph.X": ["1"], "graph.anyway.proof": True}


def test_the_graph_is_drawn_before_python_has_started(browser, address):
    with Site(browser, address) as site:
        site.context.route("**/worker-*.js", lambda route: None)  # it never arrives
        site.page.goto(f"{address}/tsp/?example=petersen")
        expect(site.page.locator(".vertex")).to_have_count(10)
        site.page.goto(f"{address}/cycle_covers/")  # as a reload does, on the user's own graph
        expect(site.page.locator(".vertex")).to_have_count(10)


def test_a_script_that_fails_to_load_can_be_fetched_again(ready_made):
    page = ready_made.page
    page.route("**/player-player-*.js", lambda route: route.abort())
    ready_made.open("/tsp/")
    expect(ready_made.alerts).to_contain_text("could not be fetched")
    ready_made.press("Try again")
    expect(ready_made.sentence).to_be_visible()


def test_a_cached_page_of_an_earlier_site_mends_itself(ready_made, space):
    page, html = ready_made.page, (space / SUB_PATH / "tsp" / "index.html").read_text("utf-8")
    stale = re.sub(r"site-\w+\.js", "site-gone.js", html)
    page.route(
        "**/tsp/", lambda route: route.fulfill(body=stale, content_type="text/html"), times=1
    )
    page.goto(f"{ready_made.address}/tsp/")
    expect(ready_made.sentence).to_be_visible()
    assert ready_made.problems.pop().endswith("site-gone.js")


def test_a_long_link_never_reaches_the_web_server(browser, address):
    G, chance = nx.complete_graph(52), Random(0)
    nx.set_edge_attributes(G, {edge: chance.randrange(10**9) for edge in G.edges}, "weight")
    graph = FrozenGraph(G)
    with Site(browser, address) as site, site.another_user() as other:
        site.open(f"/graph/{link(graph, {})}")
        copied, asked = site.copied(), []
        other.page.on("request", lambda request: asked.append(request.url))
        Editor(other, copied).expect_size(52, 1326)
    assert len(copied) > 8000 and copied.startswith("/graph/#link=")
    assert max(len(url) for url in asked if url.startswith("http")) < 200


def test_a_short_visit_in_the_other_browsers(address, window):  # noqa: F811
    window.open(f"{address}/lessons/")
    window.click(".player button", "Next step")
    window.find(".player .sentence", "Extend a to b")
    window.click("nav a", "Graph")
    draw_triangle(window)
    window.click("a.button", "Travelling salesman")
    wait_until(lambda: window.all(".heading", "n 3 · d 2.0"), "Python", PYTHON / 1000)
    window.click(".player button", "Last step")
    window.find(".player .sentence", "costs 3")

    window.click("nav a", "Graph")
    window.click("[role=tab]", "Gallery")
    window.click(".gallery button", "Buckminster")
    window.find(".editor .counts", "n 60")
    window.click("nav a", "Travelling salesman")
    window.find(".activity", "Running")
    window.click(".activity button", "Stop")
    window.find(".player .note", "The run was stopped.")
    assert not window.errors()
