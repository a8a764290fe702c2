"""The tab owns the user's graphs: they outlive reloads, lost messages and the server itself."""

from contextlib import ExitStack
from urllib.parse import urlsplit

import networkx as nx
import pytest
from playwright.sync_api import expect

from below2n.graphs import linkformat
from below2n.graphs.formats import native
from scripts.harness import serving

from .conftest import App
from .test_editor import Editor, heading, weights

FIRST_CHALLENGE = {"lesson": "1-held-karp", "lesson step": 6}


def lessons_link(G=None, **settings):
    saved = native.to_dict(G) if G else None
    return f"/lessons?link={linkformat.encode(saved, FIRST_CHALLENGE | settings)}"


def expect_salesman_on(app, edges):
    expect(app.page.locator("h1")).to_have_text("Travelling salesman")
    expect(app.page.locator(".player .panels .edge")).to_have_count(edges)


def test_a_reload_keeps_the_drawing_and_the_bound_and_no_other_user_sees_them(host):
    editor = Editor(host, "/graph?example=cube")
    editor.draw("abc", ["ab"])
    host.page.get_by_label("Bound d").fill("7")
    host.tab("Generate")
    expect(host.page.get_by_label("Average degree at most d")).to_have_value("7")
    with host.another_user() as other:
        Editor(other).expect_size(8, 12)
    host.page.reload()
    expect(heading(host)).to_contain_text("n 3")
    expect(host.page.get_by_label("Bound d")).to_have_value("7")
    assert weights(editor.saved()) == {"ab": 1}
    Editor(host, "/graph?example=petersen").expect_size(10, 15)
    host.press("Undo")
    expect(heading(host)).to_contain_text("n 3")


@pytest.mark.parametrize("leave", ["menu", "button", "reload"])
def test_an_edit_that_is_cut_off_on_its_way_is_not_lost(app, leave):
    line = {"open": True}

    def relay(socket):
        server = socket.connect_to_server()

        def forward(message):
            if line["open"]:
                server.send(message)
            else:
                app.page.evaluate("window.messageWasDropped = true")

        socket.on_message(forward)

    app.page.route_web_socket("**/_stcore/stream", relay)
    editor = Editor(app, "/graph?example=cycle-5")
    line["open"] = False
    editor.join("0", "2")
    app.page.wait_for_function("window.messageWasDropped")
    line["open"] = True
    if leave == "reload":
        app.page.reload()
        expect(heading(app)).to_contain_text("Your graph")
    if leave == "button":
        app.press("Travelling salesman →", at_once=True)
    else:
        app.go("Travelling salesman", at_once=leave == "menu")
    expect_salesman_on(app, 6)


def test_edits_made_while_the_server_is_down_are_what_is_run(browser):
    """One restart serves a tab for each way to leave the page."""
    with ExitStack() as tabs:
        with serving() as (address, _):
            by_button, by_menu, from_address = (
                Editor(tabs.enter_context(App(browser, address)), path)
                for path in ["/graph", "/graph", "/graph?example=villages"]
            )
            for editor in by_button, by_menu:
                editor.join("a", "e")
                expect(heading(editor.app)).to_contain_text("Your graph")
        for editor in by_button, by_menu, from_address:
            notice = editor.page.get_by_role("dialog").filter(has_text="Connection error")
            notice.get_by_role("button", name="Close").first.click()
            expect(notice).to_be_hidden()
            editor.join("b", "g")
            editor.join("c", "g")
        expect(by_button.page.get_by_text("Waiting for the counts")).to_be_visible()
        with serving(port=urlsplit(address).port):
            for editor, edges in (by_button, 15), (by_menu, 15), (from_address, 14):
                editor.expect_size(8, edges)
                expect(editor.page.get_by_role("button", name="Bipartite →")).to_be_enabled()
                if editor is from_address:  # it is not touched, and catches up by itself
                    waiting = editor.page.get_by_text("Waiting for the counts")
                    expect(waiting).to_be_hidden(timeout=60_000)
                # The tab answers a new session at once, which can cancel the click that began it.
                for _ in range(2):
                    if editor is by_menu:
                        editor.app.go("Travelling salesman", at_once=True)
                    else:
                        editor.app.press("Travelling salesman →", at_once=True)
                        editor.app.settle()
                    if editor.page.locator("h1").inner_text() != "Graph":
                        break
                expect_salesman_on(editor.app, edges)


def test_the_example_that_is_run_stays_the_users_graph(host):
    host.open("/graph")
    host.press("Cycle covers →")
    expect(host.page.locator("h1")).to_have_text("Cycle covers")
    expect(heading(host)).to_contain_text("Eight villages")
    host.page.reload()
    expect(heading(host)).to_contain_text("Eight villages")


def test_a_challenge_has_its_own_drawing_until_the_student_takes_it_along(host):
    editor = Editor(host, lessons_link())
    editor.draw("abcd", ["ab"])
    host.go("Cycle covers", at_once=True)
    expect(heading(host)).to_contain_text("Four pairs")
    host.go("Lessons")
    editor.expect_size(4, 1)
    host.page.reload()
    expect(host.page.get_by_role("row", name="Vertices").get_by_role("cell").last).to_have_text("4")
    link = host.copied()
    with host.another_user() as other:
        Editor(other, link).expect_size(4, 1)
        other.go("Cycle covers")
        expect(heading(other)).to_contain_text("Four pairs")
    host.page.get_by_role("button", name="Use this graph on the other pages").click()
    expect(host.page.get_by_text("The other pages now use this graph.")).to_be_visible()
    host.go("Cycle covers")
    expect(heading(host)).to_contain_text("Your graph · n 4")


def test_a_released_link_to_a_challenge_opens_its_drawing(host):
    link = lessons_link(nx.path_graph(3), **{"graph.challenge": FIRST_CHALLENGE["lesson"]})
    Editor(host, link).expect_size(3, 2)
