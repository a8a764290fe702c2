from playwright.sync_api import expect

from below2n.graphs import linkformat


def test_alpha_moves_everything_in_a_downloaded_file_without_a_network(app, tmp_path):
    page = app.open("/bipartite")
    page.get_by_role("button", name="Download").click()
    with page.expect_download() as download:
        page.get_by_role("button", name="HTML file").click()
    download.value.save_as(tmp_path / "run.html")
    app.context.set_offline(True)
    page.goto((tmp_path / "run.html").as_uri())
    app.press("Trade-off")
    dial = page.get_by_role("slider", name="α", exact=True)

    def shows(alpha, B0, A0, late, reached):
        expect(dial).to_have_value(alpha)
        expect(page.locator(".chart .cursor text")).to_have_text(f"α = {alpha}")
        expect(page.locator("figure .vertex.special")).to_have_count(B0)
        expect(page.locator("figure .vertex.near")).to_have_count(A0)
        expect(page.locator(".map text.late")).to_have_text(f"late ≤ {late}")
        expect(page.locator(".map .tally b")).to_have_text(reached)

    shows("3.55", 2, 4, "12,616", "523")
    dial.fill("2.3")
    shows("2.3", 3, 6, "63,004", "249")
    dial.press("End")
    shows("8", 0, 0, "172", "1,681")
    app.press("Back to the run's 3.55")
    shows("3.55", 2, 4, "12,616", "523")

    app.press("Predict")
    page.get_by_role("slider", name="Step", exact=True).fill("4")
    app.press("Next step")
    expect(page.locator("figure .vertex.special").first).to_be_visible()
    page.get_by_label("Your answer").fill("65,536")
    app.press("Check")
    expect(app.sentence).to_contain_text("Right")


def test_a_link_of_the_first_edition_keeps_its_graph_and_its_alpha(app):
    page = app.open(f"/bipartite?link={linkformat.encode(None, {'alpha': 2.33})}&scene=0&step=1")
    expect(app.sentence).to_contain_text("⌊12/(2.33 · 2.5)⌋ = 2")
    app.press("Trade-off")
    expect(page.locator(".dial b")).to_have_text("α = 2.33")
    page.get_by_role("slider", name="α", exact=True).press("ArrowRight")
    expect(page.locator(".dial b")).to_have_text("α = 2.4")
