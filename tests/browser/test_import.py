"""The import and download panels, in the app and on the site."""

import pytest
from playwright.sync_api import expect

from below2n.algorithms import read_graph
from tests.formats.graphs import AWKWARD_NAMES, corpus_rows

from .hosts import Site

NEEDS_THE_APP = {"ukraine_city_distances.csv"}  # its encoding must be guessed from statistics


@pytest.fixture
def panel(host):
    host.open("/graph")
    host.tab("Import")
    return host.page.get_by_role("tabpanel", name="Import")


def download(host, kind):
    host.tab("Download")
    host.page.get_by_role("radiogroup", name="Format").get_by_text(kind).click()
    host.settle()
    with host.page.expect_download() as started:
        host.press(f"Download {kind}")
    return started.value


def test_every_corpus_file_through_the_upload_box(host, panel, corpus):
    for row in corpus_rows(corpus):
        path = corpus / row["file"]
        host.upload(path.name, path.read_bytes())
        summary = panel.locator("[data-testid=stMarkdownContainer], .text").filter(
            has_text=path.name
        )
        if isinstance(host, Site) and path.name in NEEDS_THE_APP:
            expect(host.alerts).to_contain_text("Open it in the installed app")
        elif "REFUSE" in row["notes"]:
            expect(summary).to_contain_text("asymmetric" if "asym" in row["notes"] else "limit")
        else:
            size = f"· {row['vertices']} vertices · {int(row['edges']):,} edges"
            expect(summary).to_be_visible()
            if "which did you mean" in summary.inner_text():
                host.press("Same vertices")
            expect(summary).to_contain_text(size)


def test_a_doubt_is_drawn_and_the_user_chooses(host, panel):
    host.paste("1 1 0\n0 1 1\n1 0 1")
    expect(panel).to_contain_text("could also be an edge list")
    expect(panel.locator("img")).to_have_count(3)
    expect(panel.get_by_role("button", name="Use this graph")).to_have_count(0)
    host.press("Two sides")
    expect(panel).to_contain_text("Biadjacency matrix · 6 vertices · 6 edges")
    host.settle()
    panel.get_by_text("Correct the reading").click()
    host.choose("Rows and columns", "Same vertices")
    host.press("Matrix")
    expect(host.subtitle).to_contain_text("Eight villages")
    host.press("Use this graph")
    expect(host.subtitle).to_contain_text("n 3 · d 2.0")


def test_points_can_keep_only_their_nearest_neighbours(host, panel):
    host.paste("10 20\n40 20\n70 20\n70 60\n40 60\n10 60")
    host.press("Points")
    expect(panel).to_contain_text("Points · 6 vertices · 15 edges")
    host.settle()
    panel.get_by_role("slider").press("Home")
    expect(panel).to_contain_text("Points · 6 vertices · 6 edges")
    host.press("Use this graph")
    expect(host.subtitle).to_contain_text("n 6 · d 2.0")


def test_one_graph_of_many(host, panel):
    host.upload("two.g6", b"Cl\nC~\n")
    host.settle()
    expect(panel).to_contain_text("4 vertices · 4 edges")
    host.settle()
    panel.get_by_label("Which graph of the 2").fill("2")
    host.page.keyboard.press("Enter")
    expect(panel).to_contain_text("4 vertices · 6 edges")


def test_a_refusal_keeps_the_graph_and_offers_the_way_out(host, panel):
    host.paste("a b\nb c\nc a")
    host.press("Use this graph")
    expect(host.subtitle).to_contain_text("n 3 · d 2.0")
    host.paste("\\draw (a) -- (b);")
    expect(panel).to_contain_text("looks like a TikZ picture")
    host.paste("a;b;1.234")
    expect(panel).to_contain_text("Line 1: “1.234” could mean")
    expect(panel.get_by_role("button", name="Use this graph")).to_have_count(0)
    expect(host.subtitle).to_contain_text("n 3 · d 2.0")
    expect(panel).not_to_contain_text("--decimal")
    host.press("Decimal mark: Comma (1,5)")
    expect(panel.locator("code, .code")).to_have_text("a – b   1234")


def test_a_reading_outlasts_a_page_switch_but_not_an_emptied_box(host, panel):
    host.paste("a b\nb c")
    host.go("Start")
    host.go("Graph")
    host.tab("Import")
    expect(panel).to_contain_text("3 vertices · 2 edges")
    host.paste("a b")
    expect(panel).to_contain_text("2 vertices · 1 edge")
    host.paste("")
    expect(panel).not_to_contain_text("Pasted text")


def test_names_stay_text_from_upload_to_download(host, panel):
    rows = [f"{name},hub" for name in AWKWARD_NAMES] + ["**b**,**b**"]
    host.upload("*my* $x$.csv", "\n".join(["from,to", *rows]).encode())
    host.settle()
    expect(panel.locator("p").get_by_text("*my* $x$.csv")).to_be_visible()
    expect(panel).to_contain_text("The loop at “**b**” was dropped")
    expect(panel.locator("code, .code")).to_contain_text("<b>x</b> – hub")
    host.press("Use this graph")
    host.settle()
    for kind in ("JSON", "CSV"):
        file = download(host, kind)
        assert file.suggested_filename == f"my-x.{kind.lower()}"
        assert set(read_graph(file.path())) == {"hub", *AWKWARD_NAMES}
    download(host, "graph6")
    expect(host.page.get_by_text("The names give way to the numbers")).to_be_visible()
