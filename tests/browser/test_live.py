"""The panel beside the editor."""

import re

from playwright.sync_api import expect

from below2n.algorithms import count_perfect_matchings, solve_tsp
from below2n.graphs import gallery

from ..course.test_live import sets_reached
from .hosts import PYTHON
from .test_editor import Editor


def test_each_edit_changes_the_map_and_the_counts(host, serious_findings):
    editor, G = Editor(host), gallery.example("villages")
    panel = host.page.locator(".live")
    status = panel.get_by_role("status", name="Reachable sets")
    lit = panel.locator(".map .lit")
    history = [len(sets_reached(G, "a"))]

    def expect_counts():
        history.append(len(sets_reached(G, "a")))
        expect(status).to_have_text(f"Sets reached {' → '.join(map(str, history))} of 128")
        expect(lit).to_have_attribute("d", re.compile(f"^(M[^M]*){{{history[-1]}}}$"))
        tour, matchings = solve_tsp(G).cost, count_perfect_matchings(G, "brute").count
        expect(panel.get_by_label("Cheapest tour").locator("b")).to_have_text(str(tour))
        expect(panel.get_by_label("Perfect matchings").locator("b")).to_have_text(str(matchings))

    for u, v in "ae", "bg":
        editor.join(u, v)
        G.add_edge(u, v, weight=1)
        expect_counts()
    changed = str(history[-1] - history[-2])
    expect(panel.locator("g.gained")).to_have_attribute("data-cells", changed)
    host.press("Undo")
    G.remove_edge("b", "g")
    expect_counts()
    expect(panel.locator("g.lost")).to_have_attribute("data-cells", changed)
    for part in panel, host.page.locator(".editor"):
        expect(part).to_be_in_viewport(ratio=1)
    assert serious_findings(host.page) == []

    host.page.reload()  # the drawing that comes back is no edit of the example
    expect(status).to_have_text(f"Sets reached {history[-1]} of 128")
    panel.get_by_label("Start vertex").select_option("d")
    expect(status).to_have_text(f"Sets reached {len(sets_reached(G, 'd'))} of 128")


def test_the_other_pictures_follow_a_graph_from_the_gallery(host):
    editor = Editor(host)
    panel = host.page.locator(".live")
    host.press("G′")
    expect(panel.locator(".panels .edge")).to_have_count(12)
    host.tab("Gallery")
    expect(host.page.locator(".gallery button svg")).to_have_count(len(gallery.GALLERY))
    host.press("Benzenoid")
    editor.expect_size(24, 30)
    editor.tap(*editor.spot(0.5, 0.5))  # a new vertex, which brings the panel back
    expect(panel.locator(".sentence")).to_be_visible()
    expect(panel.locator(".sentence")).to_contain_text("odd number of vertices")
    host.press("Undo")
    host.press("B₀ and A₀")
    expect(panel.locator(".panels .vertex.special")).to_have_count(1)  # ⌊12 / (3.55 · 2.5)⌋


def test_an_edge_that_the_search_moves_shows_no_weight_in_an_unweighted_graph(host):
    Editor(host)
    host.open("/graph?example=frucht")
    host.press("Make it worse")
    canvas = host.page.get_by_role("application")
    expect(canvas.locator(".edge.now").first).to_be_attached(timeout=PYTHON)
    expect(canvas.locator(".label")).to_have_count(0)


def test_make_it_worse_moves_edges_until_it_is_stopped_and_one_undo_takes_all_back(host):
    editor, G = Editor(host), gallery.example("villages")
    search = host.page.get_by_role("status", name="Search")
    sets = host.page.get_by_role("status", name="Reachable sets").locator("b")
    before = len(sets_reached(G, "a"))
    host.press("Make it worse")
    expect(search).to_contain_text(re.compile(r"From \d+ to \d+ sets"), timeout=PYTHON)
    expect(search).to_contain_text("That does not prove there is none.", timeout=PYTHON)
    editor.expect_size(8, 12)
    found = int(sets.inner_text())
    assert found == len(sets_reached(editor.saved(), "a")) > before
    host.tab("Live")
    host.press("Undo")
    expect(sets).to_have_text(str(before))
    host.press("Make it worse")
    host.page.locator(".hunt").get_by_role("button", name="Stop").click()
    expect(search).to_contain_text("Stopped.")
