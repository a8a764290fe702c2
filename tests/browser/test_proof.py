import networkx as nx
from playwright.sync_api import expect

from below2n.graphs import linkformat
from below2n.graphs.frozen import FrozenGraph, from_gallery

from .conftest import App


def vertex(app, name):
    return app.page.get_by_role("button", name=f"Vertex {name}", exact=True)


def link(graph, settings):
    """As the releases wrote it."""
    return f"/proof?link=1{linkformat.encode(graph.saved, settings)[1:]}"


def test_the_parts_share_one_line_and_keep_their_own_dials(app, serious_findings):
    page = app.open("/proof")
    expect(app.sentence).to_contain_text("one is ruled out")
    tops = page.locator(".tabs button").evaluate_all("all => all.map(tab => tab.offsetTop)")
    assert len(tops) == 7 and len(set(tops)) == 1
    app.press("Few hubs (3.2)")
    app.press("Last step")
    app.press("Previous step")
    expect(app.sentence).to_contain_text("works here is D = 3")
    page.get_by_role("slider", name="α").fill("1")
    expect(app.sentence).to_contain_text("works here is D = 1")
    app.press("The count (3.4)")
    expect(page.get_by_role("slider", name="D", exact=True)).to_have_value("6")
    assert not serious_findings(page)
    app.press("Few hubs (3.2)")
    expect(page.get_by_role("slider", name="α")).to_have_value("1")


def test_clicks_build_X_without_moving_the_user(app, serious_findings):
    settings = {"proof.part": "deg2sets (3.3)", "graph.t": "3", "graph.X": []}
    page = app.open(link(from_gallery("cycle-6"), settings) + "&scene=1&step=4")
    expect(app.sentence).to_contain_text("X = ∅ is in deg2sets")
    expect(page.locator(".vertex.pickable")).to_have_count(4)
    page.locator(".player").evaluate("""player => {
            window.firstPlayer = player;
            player.ontransitionrun = (e) => (window.slid ||= e.propertyName === "transform");
        }""")
    vertex(app, "1").press("Enter")
    expect(app.sentence).to_contain_text("X = {1} is not in deg2sets")
    expect(vertex(app, "1")).to_be_focused()
    assert not page.evaluate("window.slid")
    page.locator(".vertex.pickable").evaluate_all(  # all before the first is answered
        "all => all.slice(1).forEach(v => v.dispatchEvent(new Event('click', { bubbles: true })))"
    )
    expect(app.sentence).to_contain_text("X = {1,2,4,5} is not in deg2sets")
    app.press("Another")
    expect(app.sentence).to_contain_text("is in deg2sets")
    assert not serious_findings(page)
    app.press("All")
    app.press("s and t")
    page.get_by_role("combobox", name="and end at t").click()
    page.get_by_role("option", name="5").click()
    expect(app.sentence).to_contain_text("X = {1,2,4} is not")
    assert page.evaluate("firstPlayer.isConnected")


def test_a_downloaded_proof_offers_no_click(app, tmp_path):
    page = app.open("/proof")
    app.press("Download")
    with page.expect_download() as download:
        app.press("This run as one HTML file")
    download.value.save_as(tmp_path / "proof.html")
    page.goto((tmp_path / "proof.html").as_uri())
    app.press("deg2sets (3.3)")
    app.press("Last step")
    expect(app.sentence).to_contain_text("is in deg2sets")
    expect(page.locator(".pickable, .actions > *")).to_have_count(0)


def test_a_first_edition_link_into_the_second_greedy_pass(app):
    settings = {"proof.part": "Disjoint neighbourhoods (3.1)"}
    page = app.open(link(from_gallery("hubs"), settings) + "&scene=1&step=1&predict=1")
    expect(app.sentence).to_contain_text("4 is unmarked and has degree 1")
    expect(page.get_by_role("button", name="Predict")).to_have_attribute("aria-pressed", "true")


def test_names_stay_text_on_a_phone(browser, server):
    graph = FrozenGraph(nx.path_graph(["**b**", "<b>x</b>", "$a_1$", "東京"]))
    with App(browser, server, viewport={"width": 390, "height": 800}) as app:
        page = app.open(link(graph, {"proof.part": "deg2sets (3.3)"}))
        expect(app.sentence).to_contain_text("X = {<b>x</b>,$a_1$} is in deg2sets")
        assert page.get_by_test_id("stMain").evaluate("e => e.scrollWidth <= e.clientWidth")
