"""The Graph page, driven as a user drives it. What Python holds is read from the JSON download."""

import json
from itertools import pairwise, permutations
from math import dist

import networkx as nx
import pytest
from playwright.sync_api import expect

from below2n.graphs import gallery, linkformat
from below2n.graphs.formats import native
from below2n.graphs.generators import FAMILIES, generate

from .conftest import App

CORNERS = {"a": (0.2, 0.2), "b": (0.8, 0.2), "c": (0.7, 0.8), "d": (0.3, 0.7)}


class Editor:
    def __init__(self, app, path="/graph", *, touch=False):
        self.app, self.page = app, app.page
        if path:
            self.page.goto(app.address + path)
        self.tap = self.page.touchscreen.tap if touch else self.page.mouse.click
        self.hint = self.page.locator(".editor .hint")
        self.verdict = self.page.locator(".editor .verdict")
        expect(self.hint).not_to_be_empty()
        self.wait_for_server()

    def wait_for_server(self):
        self.app.wait_for_edits()

    def spot(self, across, down):
        box = self.page.locator(".canvas").bounding_box()
        return box["x"] + across * box["width"], box["y"] + down * box["height"]

    def places(self):
        return self.page.locator(".canvas").evaluate(
            """canvas => Object.fromEntries([...canvas.querySelectorAll(".vertex")].map(vertex => {
                const box = vertex.querySelector(".shape").getBoundingClientRect();
                return [vertex.dataset.name, [box.x + box.width / 2, box.y + box.height / 2]];
            }))"""
        )

    def at(self, *names):
        """Where a vertex is, or the middle of an edge."""
        places = self.places()
        return [sum(places[name][axis] for name in names) / len(names) for axis in (0, 1)]

    def draw(self, vertices, edges=()):
        self.app.press("Clear")
        for name in vertices:
            self.tap(*self.spot(*CORNERS[name]))
        for u, v in edges:
            self.join(u, v)

    def join(self, u, v):
        self.tap(*self.at(u))
        self.tap(*self.at(v))

    def drag(self, start, end):
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=4)
        self.page.mouse.up()

    def retype(self, part, text):
        self.tap(*self.at(*part))
        self.page.locator(".selection input").fill(text)
        self.page.keyboard.press("Enter")

    def expect_size(self, n, m):
        for place, count in enumerate((n, m)):
            expect(self.page.locator(".counts b").nth(place)).to_have_text(f"{count:,}")

    def saved(self):
        self.wait_for_server()
        self.app.tab("Download")
        self.app.settle()
        with self.page.expect_download() as download:
            self.app.press("Download JSON")
        return native.from_dict(json.loads(download.value.path().read_text(encoding="utf-8")))


def weights(G):
    return {"".join(sorted((u, v))): w for u, v, w in G.edges(data="weight")}


def link_to(G, page="/graph"):
    return f"{page}?link={linkformat.encode(native.to_dict(G), {})}"


def heading(app):
    return app.page.locator(".heading span")


def test_a_graph_drawn_with_the_mouse_steps_to_its_cheapest_tour(host):
    cost = {"ab": 12, "bc": -2.5, "cd": 0, "ad": 40, "ac": 7, "bd": 1}
    editor = Editor(host)
    editor.draw("abcd", ["ab", "bc", "cd", "ad", "ac"])
    editor.drag(editor.at("b"), editor.at("d"))
    for edge, weight in cost.items():
        editor.tap(*editor.at(*edge))
        host.page.keyboard.type(f"{weight}\n")
    expect(host.page.locator(".counts")).to_have_text("n 4m 6average degree 3maximum degree 3")
    host.press("Travelling salesman →", at_once=True)

    tours = ("a" + "".join(rest) + "a" for rest in permutations("bcd"))
    best = min(sum(cost["".join(sorted(step))] for step in pairwise(tour)) for tour in tours)
    expect(host.page.locator("h1")).to_have_text("Travelling salesman")
    host.settle()
    said = [host.sentence.inner_text()]
    slider = host.page.get_by_role("slider", name="Step")
    while slider.input_value() != slider.get_attribute("max"):
        host.press("Next step")
        said.append(host.sentence.inner_text())
    assert f"{best:g}" in said[-1]
    for sentence in reversed(said[:-1]):
        host.press("Previous step")
        assert host.sentence.inner_text() == sentence


def test_edits_leave_the_rest_in_place_and_can_be_undone(host):
    editor = Editor(host)
    expect(host.page.get_by_text("Bipartite →").first).to_be_in_viewport(ratio=1)
    before = editor.places()
    corner = editor.spot(0.9, 0.85)
    editor.drag(before["h"], corner)
    expect(heading(host)).to_contain_text("Eight villages")
    editor.tap(*before["a"])
    host.page.keyboard.press("Delete")
    expect(heading(host)).to_contain_text("Your graph · n 7")
    after = editor.places()
    assert after.pop("h") == pytest.approx(corner, abs=1)
    assert after == {name: before[name] for name in "bcdefg"}

    host.press("Tidy")
    expect(editor.hint).not_to_contain_text("Tidying")
    assert editor.places()["b"] != before["b"]
    for _ in range(3):
        host.page.keyboard.press("Control+z")
    assert editor.places() == before
    expect(heading(host)).to_contain_text("Eight villages · n 8")
    host.press("Redo")
    host.press("Redo")
    assert list(editor.saved()) == list("bcdefgh")


def test_an_edge_goes_round_the_vertices_in_its_way(app):
    editor = Editor(app)
    editor.join("a", "h")  # straight through d and g
    course = app.page.locator(".canvas .edge:not(.marked) .line").evaluate(
        """lines => {
            const newest = lines.cloneNode();
            newest.setAttribute("d", lines.getAttribute("d").match(/M[^M]*$/)[0]);
            return Array.from({ length: newest.getTotalLength() }, (_, length) => {
                const point = newest.getPointAtLength(length).matrixTransform(lines.getScreenCTM());
                return [point.x, point.y];
            });
        }"""
    )
    radius = float(app.page.locator(".canvas .shape").first.get_attribute("r"))
    for centre in editor.at("d"), editor.at("g"):
        assert min(dist(centre, point) for point in course) > radius + 2
    editor.tap(*course[len(course) * 3 // 5])
    app.page.keyboard.type("7\n")
    assert weights(editor.saved())["ah"] == 7


def test_a_finger_draws_and_drags_on_a_phone(new_host):
    phone = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}
    with new_host(**phone) as host:
        editor = Editor(host, touch=True)
        editor.draw("abc", ["ab", "bc"])
        editor.retype("ab", "5")
        start, end = editor.at("c"), editor.spot(0.3, 0.5)
        screen = host.context.new_cdp_session(host.page)
        for kind, points in ("touchStart", [start]), ("touchMove", [end]), ("touchEnd", []):
            touches = [{"x": x, "y": y} for x, y in points]
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": touches})
        expect(editor.page.locator(".canvas .vertex.now")).to_have_count(0)  # it has been let go
        assert editor.at("c") == pytest.approx(end, abs=1)
        assert weights(editor.saved()) == {"ab": 5, "bc": 1}


def test_the_keyboard_alone_does_everything(app, serious_findings):
    editor = Editor(app)
    keyboard = app.page.keyboard

    def reach(role, name):
        target = app.page.locator(".editor").get_by_role(role, name=name, exact=True)
        for _ in range(60):
            side = target.evaluate(
                """target => {
                    const focused = target.getRootNode().activeElement;
                    return focused ? target.compareDocumentPosition(focused) : 2;
                }"""
            )
            if not side:
                return
            keyboard.press("Shift+Tab" if side & 4 else "Tab")
        pytest.fail(f"Tab does not reach {name}")

    def press(name):
        reach("button", name)
        keyboard.press("Enter")

    def enter(name, *cells):
        reach("textbox", name)
        for i, cell in enumerate(cells, 1):
            keyboard.type(cell)
            keyboard.press("Enter" if i == len(cells) else "Tab")

    press("Clear")
    press("Table")
    for row in ("r", "c", "2"), ("c", "x", ""), ("x", "r", "4"):
        enter("From", *row)
    enter("Weight of c – x", "-0.25")
    press("Delete edge x – r")
    assert serious_findings(app.page) == []
    press("Vertices")
    enter("New vertex", "")
    enter("New vertex", "gone")
    enter("Name of x", "y")
    press("Delete vertex gone")
    x, y = editor.at("a")
    press("Move a with the arrow keys")
    keyboard.press("ArrowUp")
    assert editor.at("a") == pytest.approx([x, y - 12], abs=1)
    assert serious_findings(app.page) == []
    G = editor.saved()
    assert (list(G), weights(G)) == (["r", "c", "y", "a"], {"cr": 2, "cy": -0.25})


def test_what_cannot_be_done_is_explained_and_changes_nothing(app):
    editor = Editor(app)
    for part, text, why in ("a", "b", "already a vertex “b”"), ("ab", "1,5", "is not a weight"):
        editor.retype(part, text)
        expect(editor.hint).to_contain_text(why)
        app.page.keyboard.press("Escape")
    app.press("Table")
    for u, v, why in ("z", "z", "loops"), ("b", "a", "already joined"), ("z", "", "needs a name"):
        app.page.get_by_placeholder("From").fill(u)
        app.page.get_by_placeholder("To", exact=True).fill(v)
        app.page.keyboard.press("Enter")
        expect(editor.hint).to_contain_text(why)
    expect(app.page.get_by_role("button", name="Undo")).to_be_disabled()
    editor.expect_size(8, 12)


def test_awkward_names_and_long_weights_come_back_as_they_went(host):
    G = nx.empty_graph(["z", "__proto__", "10", "2", "$a_1$", "東京"])
    lengths = [2**53 + 1, 0.1 + 0.2, -(10**40) - 1, 1e-7, 1]
    G.add_weighted_edges_from((u, v, w) for (u, v), w in zip(pairwise(G), lengths, strict=True))
    editor = Editor(host, link_to(G))
    editor.retype(["z"], "<b>x</b>")
    editor.retype(["$a_1$", "東京"], str(10**30 + 7))
    expect(host.page.locator(".canvas text", has_text="<b>x</b>")).to_be_visible()
    G.edges["$a_1$", "東京"]["weight"] = 10**30 + 7
    G, back = nx.relabel_nodes(G, {"z": "<b>x</b>"}), editor.saved()
    assert (list(back), weights(back)) == (list(G), weights(G))


def test_a_burst_of_edits_arrives_whole(host):
    editor = Editor(host, "/graph?example=grid")
    spots = [editor.spot(0.1 + i % 8 / 10, 0.2 + i // 8 / 4) for i in range(24)]
    host.press("Clear")
    for spot in spots:
        editor.tap(*spot)
    host.go("Cycle covers", at_once=True)
    expect(host.page.locator("h1")).to_contain_text("Cycle covers")
    expect(heading(host)).to_contain_text("n 24")


def test_a_replacement_is_undone_also_after_a_page_switch(host):
    editor = Editor(host)
    editor.draw("abc", ["ab"])
    host.tab("Gallery")
    host.press("Grid")
    editor.expect_size(16, 24)
    expect(host.page.get_by_text(gallery.GALLERY["grid"].shows)).to_be_visible()
    host.settle()
    host.page.get_by_role("slider", name="Size").press("ArrowRight")
    editor.expect_size(25, 40)
    host.go("Start")
    host.go("Graph")
    host.press("Undo")
    host.press("Undo")
    editor.expect_size(3, 1)
    assert weights(editor.saved()) == {"ab": 1}


def test_a_graph_replaced_before_the_editor_was_opened_can_be_brought_back(host):
    host.open(link_to(nx.cycle_graph("abc"), "/bipartite"))
    host.page.get_by_role("button", name="Try:").click()
    expect(heading(host)).not_to_contain_text("Your graph")
    host.go("Graph")
    host.press("Undo")
    expect(heading(host)).to_contain_text("Your graph · n 3")


def test_the_generator_shares_the_bound_and_explains_a_refusal(host):
    editor = Editor(host)
    host.page.get_by_label("Bound d").select_text()
    host.page.keyboard.type("2.5")
    expect(editor.verdict).to_contain_text("Over the bound by 2 edges")
    host.tab("Generate")
    expect(host.page.get_by_label("Average degree at most d")).to_have_value("2.5")
    host.press("Generate")
    editor.expect_size(14, 17)
    expect(editor.verdict).to_contain_text("Within the bound")
    host.choose("Family", FAMILIES["regular"].title)
    host.press("Generate")
    expect(host.alerts.filter(has_text="needs a whole d")).to_be_visible()
    assert weights(editor.saved()) == weights(generate("hubs", 14, 2.5, 1))


def test_five_hundred_vertices_are_paged_and_are_the_limit(app):
    G = generate("regular", 500, 8)
    editor = Editor(app, link_to(G))
    expect(app.page.locator(".canvas .note")).to_contain_text("of the 2,000 edges")
    editor.tap(*editor.spot(0.02, 0.03))
    expect(editor.hint).to_contain_text("at most 500 vertices")
    app.press("Table")
    app.press("Next rows")
    expect(app.page.locator(".edges .pager")).to_contain_text("11–20 of 2,000")
    app.page.locator(".edges").get_by_placeholder("Find").fill("499")
    expect(app.page.locator(".edges .pager")).to_contain_text("1–8 of 8")
    app.press(f"Delete edge {min(G['499'], key=int)} – 499")
    assert editor.saved().degree("499") == 7


def test_the_dark_theme_passes_axe_with_a_refusal_showing(browser, server, serious_findings):
    with App(browser, server, color_scheme="dark") as app:
        editor = Editor(app, "/graph?example=roads")
        app.press("Table")
        editor.retype(["Łódź"], "Lublin")
        expect(editor.hint).to_contain_text("already")
        assert serious_findings(app.page) == []
