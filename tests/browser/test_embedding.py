"""The player inside other pages: a course page, and a notebook's cell."""

import networkx as nx
from playwright.sync_api import expect

from below2n import notebook

from .hosts import PYTHON, App

TALL = '<div style="height: 1500px"></div>'


def serve(host, body):
    """A course page at the host's own address, so that it may hold the host in a frame."""
    url = f"{host.address}/course.html"
    html = f"<!doctype html><meta charset=utf-8>{body}"
    host.page.route(url, lambda route: route.fulfill(body=html, content_type="text/html"))
    host.page.goto(url)


def expect_it_fits(frame):
    for part in ".panels", ".code li:last-child", ".map", ".sentence", ".transport":
        expect(frame.locator(f".player {part}")).to_be_in_viewport(ratio=0.98, timeout=PYTHON)


def test_the_embed_code_gives_a_player_that_fits_and_leaves_its_page_alone(host):
    page = host.open("/tsp")
    host.press("Next step")
    sentence = host.sentence.inner_text()
    host.press("Copy link")
    code = page.get_by_label("Embed code").input_value().replace('loading="lazy"', "")
    serve(host, f'<input autofocus>{TALL}<div style="width: 800px">{code}</div>')
    frame = page.frame_locator("iframe")
    expect(frame.locator(".sentence")).to_have_text(sentence, timeout=PYTHON)
    expect(page.locator("input")).to_be_focused()
    assert page.evaluate("scrollY") == 0
    page.locator("iframe").scroll_into_view_if_needed()
    expect_it_fits(frame)
    expect(frame.get_by_text("Copy link")).to_be_hidden()
    expect(frame.get_by_role("link", name="Background")).to_have_count(0)


def test_a_saved_run_in_a_frame_takes_no_focus(app, tmp_path):
    notebook.show(nx.cycle_graph(6)).save(tmp_path / "run.html")
    frame = '<iframe src="run.html?compact=1" width="800" height="600"></iframe>'
    (tmp_path / "page.html").write_text(f"<!doctype html><input autofocus>{frame}")
    app.page.goto((tmp_path / "page.html").as_uri())
    expect_it_fits(app.page.frame_locator("iframe"))
    expect(app.page.locator("input")).to_be_focused()


def test_a_cell_follows_the_theme_and_hands_back_shift_enter(browser):
    cell = notebook.show(nx.cycle_graph(6), height=520)._repr_html_()
    with App(browser, "http://127.0.0.1:9") as app:
        listener = "if (event.key === 'Enter' && event.shiftKey) document.title = 'run'"
        serve(app, f'<div tabindex="-1" style="color: white" onkeydown="{listener}">{cell}</div>')
        page, frame = app.page, app.page.frame_locator("iframe")
        assert page.locator("iframe").bounding_box()["height"] == 520
        expect_it_fits(frame)
        expect(frame.locator(".player")).to_have_css("background-color", "rgb(17, 21, 28)")
        page.locator("div").evaluate("cell => (cell.style.color = 'black')")
        expect(frame.locator(".player")).to_have_css("background-color", "rgb(255, 255, 255)")
        frame.get_by_role("button", name="Next step").click()
        page.keyboard.press("Shift+Enter")
        expect(page).to_have_title("run")
