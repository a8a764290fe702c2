"""The static site: written by an installed wheel, and served from a sub-path with all else shut."""

import fcntl
import os
import subprocess
import sys
from itertools import pairwise
from urllib.parse import parse_qs, urlsplit

import networkx as nx
import pytest
from playwright.sync_api import expect

from below2n.course.lessons.file import parse
from below2n.graphs import linkformat
from below2n.graphs.formats import native
from below2n.graphs.frozen import from_gallery
from below2n.topics.registry import TOPICS
from scripts.harness import ROOT, serving_files, wait_until

from ..course.test_lessons import LESSONS
from .conftest import App, missing
from .test_editor import Editor
from .test_tour import draw_triangle, window  # noqa: F401

pytestmark = pytest.mark.slow

SUB_PATH = "courses/graph theory"
PYTHON = 300_000  # milliseconds for it to start, on a loaded machine
MARKUP = "<img src=x onerror=alert(1)></script>"
OWN_LESSON = f"""version = 2
title = "Mine {MARKUP}"
[[step]]
text = "Look at **{MARKUP}**."
picture = "tsp"
graph = "cycle-4"
[challenge]
text = "Make a triangle."
start = "a b\\nb c"
goals = {{ edges = 3, tour = true }}
"""


@pytest.fixture(scope="session")
def space(request, tmp_path_factory):
    """A web space with the site in it. Parallel workers share one."""
    pyodide = ROOT / "node_modules" / "pyodide"
    if not pyodide.is_dir():
        missing("Pyodide is not installed: run `npm ci`")
    top = tmp_path_factory.getbasetemp()
    top = top.parent if os.environ.get("PYTEST_XDIST_WORKER") else top
    with (top / "site.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (top / "space" / SUB_PATH / "index.html").exists():
            installed, own = request.getfixturevalue("installed"), tmp_path_factory.mktemp("own")
            (own / "übung.toml").write_text(OWN_LESSON, encoding="utf-8")
            flags = [top / "space" / SUB_PATH, "--lessons", own, "--pyodide", pyodide]
            command = [sys.executable, installed / "bin" / "below2n", "site", *flags]
            environment = os.environ | {"PYTHONPATH": str(installed)}
            subprocess.run(command, cwd=own, env=environment, check=True)
    return top / "space"


@pytest.fixture(scope="session")
def address(space):
    with serving_files(space) as root:
        yield f"{root}/{SUB_PATH.replace(' ', '%20')}"


class Site(App):
    """Without `python`, the worker never arrives: what is seen then was built beforehand."""

    def __init__(self, browser, address, *, python=True, **options):
        super().__init__(browser, address, **options)
        self.page.on("response", lambda got: got.status >= 400 and self.problems.append(got.url))
        if not python:
            self.context.route("**/worker-*.js", lambda route: route.abort())

    def open(self, path):
        self.page.goto(self.address + path)
        return self.page

    def go(self, title):
        self.page.get_by_role("navigation", name="Pages").get_by_role("link", name=title).click()

    def result(self):
        expect(self.page.locator(".body")).to_have_attribute("aria-busy", "false", timeout=PYTHON)
        self.press("Result")
        return self.page.locator(".player .words h2")

    def copied(self):
        self.press("Copy link")
        link = self.page.get_by_label("Link", exact=True).input_value()
        self.page.keyboard.press("Escape")
        return link

    def paste(self, text):
        self.go("Graph")
        self.page.get_by_role("tab", name="Import").click()
        self.page.get_by_label("Or paste a graph").fill(text)
        self.press("Read the text")
        self.page.get_by_role("button", name="Use this graph").click(timeout=PYTHON)


class SiteEditor(Editor):
    def __init__(self, site):
        self.app, self.page, self.tap = site, site.page, site.page.mouse.click
        expect(self.page.locator(".editor .hint")).not_to_be_empty()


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


def link(graph, settings):
    return f"?link={linkformat.encode(graph and graph.saved, settings)}"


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
        for step in parse(path.read_bytes()).steps:
            expect(page.locator(".lesson-bar .text")).to_have_text(step.text.replace("**", ""))
            expect(page.locator(".body[aria-busy=false] .player")).to_be_visible()
            ready_made.press("Go on")
        expect(page.locator(".goals .unmet").first).to_be_visible()
        page.get_by_text("Hint", exact=True).click()
        ready_made.press("Show a solution")
        expect(page.get_by_text("Solved:")).to_be_visible()
        ready_made.press("Next lesson")
    expect(page.locator("h1")).to_have_text(f"Mine {MARKUP}")
    expect(page.locator(".lesson-bar .text b")).to_have_text(MARKUP)
    expect(page.locator("img")).to_have_count(0)
    page.go_back()
    expect(page.locator(".heading span")).to_have_text("the challenge")
    expect(ready_made.open("/lessons/").locator("option", has_text="✓")).to_have_count(len(LESSONS))


def test_links_to_examples_and_lessons_need_no_python(ready_made):
    ready_made.open("/bipartite?scene=0&step=0")
    first = from_gallery(TOPICS["bipartite"].first_example)
    expect(ready_made.page.locator(".heading span")).to_have_text(first.summary)
    for graph in ["?example=villages", link(from_gallery("villages"), {"seed": 7})]:
        ready_made.open(f"/tsp{graph}&scene=0&step=117")
        expect(ready_made.sentence).to_contain_text("The cheapest tour costs 20")
    steps = [step for step in parse(LESSONS[3].read_bytes()).steps if step.edition == 1]
    page = ready_made.open("/lessons" + link(None, {"lesson": LESSONS[3].stem, "lesson step": 3}))
    expect(page.locator(".lesson-bar .text")).to_have_text(steps[3].text.replace("**", ""))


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
    for step in parse(LESSONS[0].read_bytes()).steps:
        expect(page.locator(".lesson-bar .text")).to_have_text(step.text.replace("**", ""))
        site.press("Go on")
    editor = SiteEditor(site)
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
    editor = SiteEditor(site)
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
        app.open(site.copied().removeprefix(site.address))
        expect(app.page.locator(".player .words h2")).to_have_text(heading)

    for title in ["Inclusion–exclusion", "Cycle covers"]:
        site.go(title)
        expect(site.result()).to_have_text("2 perfect matchings")
    site.go("Bipartite")
    expect(page.locator(".notice", has_text="Try:")).to_contain_text("cycle")
    page.get_by_role("button", name="Try:").click()
    expect(page.locator(".heading span")).to_have_text(from_gallery("sparse").summary)


def test_generating_importing_pairing_and_downloads(site, tmp_path):
    page = site.page
    site.go("Graph")
    page.get_by_role("tab", name="Generate").click()
    page.get_by_label("Family").select_option("regular")
    page.get_by_label("Vertices n").fill("7")
    site.press("Generate")
    expect(page.locator(".notice[data-kind=problem]")).to_be_visible(timeout=PYTHON)  # 7 · 3 is odd
    page.get_by_label("Vertices n").fill("8")
    site.press("Generate")
    expect(page.locator(".editor .counts")).to_contain_text("m 12")
    site.press("Tidy")
    expect(page.locator(".editor .hint")).not_to_contain_text("Tidying")

    site.paste("\n".join(f"{u},{v}" for u in ["<b>a</b>", "b", "c"] for v in "xyz"))
    page.get_by_role("tab", name="Download").click()
    with page.expect_download() as saved:
        site.press("Download GraphML")
    assert "<b>a</b>" in nx.read_graphml(saved.value.path())
    site.go("Bipartite")
    expect(site.result()).to_have_text("6 perfect matchings")
    site.go("Cycle covers")
    site.press("Pairing")
    site.press("Shuffle")
    expect(page.get_by_role("button", name="Reset")).to_be_enabled()
    page.keyboard.press("Escape")
    expect(site.result()).to_have_text("6 perfect matchings")
    site.press("Download")
    for label, start in [
        ("This run as one HTML file", "<!doctype"),
        ("A worksheet", "<!doctype"),
        ("The graphs as TikZ", "tikzpicture"),
    ]:
        with page.expect_download() as saved:
            site.press(label)
        assert start in saved.value.path().read_text(encoding="utf-8")


def test_a_long_run_stops_and_a_hopeless_one_names_the_app(site):
    page = site.page
    site.paste("\n".join(f"{u} {v}" for u, v in nx.complete_graph(22).edges))
    site.go("Travelling salesman")
    expect(site.sentence).to_be_visible(timeout=PYTHON)
    expect(page.locator(".activity")).to_contain_text("Running", timeout=PYTHON)
    site.press("Stop")
    expect(page.get_by_role("button", name="Run again")).to_be_visible(timeout=PYTHON)
    expect(page.locator(".player")).to_contain_text("The run was stopped.")
    site.paste("\n".join(f"{u} {v}" for u, v in nx.cycle_graph(80).edges))
    site.go("Inclusion–exclusion")
    expect(page.get_by_text("The installed app can do")).to_be_visible(timeout=PYTHON)


def test_a_first_edition_link_with_its_own_graph_and_the_proofs_clicks(browser, address):
    settings = {"proof.part": "deg2sets (3.3)", "graph.t": "3", "graph.X": []}
    with Site(browser, address) as site:
        page = site.open("/proof" + link(from_gallery("cycle-6"), settings) + "&scene=1&step=4")
        expect(page.locator(".activity progress")).to_be_visible()
        expect(site.sentence).to_contain_text("X = ∅ is in deg2sets", timeout=PYTHON)
        page.get_by_role("button", name="Vertex 1", exact=True).press("Enter")
        expect(site.sentence).to_contain_text("X = {1} is not in deg2sets")
        [text] = parse_qs(urlsplit(site.copied()).query)["link"]
    G, carried = linkformat.decode(text)
    assert native.to_dict(G) == from_gallery("cycle-6").saved
    assert carried == settings | {"graph.X": ["1"]}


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
