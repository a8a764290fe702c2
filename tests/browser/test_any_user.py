"""Screen readers, colour blindness, other keyboards and small screens."""

from itertools import combinations
from math import dist

import numpy as np
import pytest
from playwright.sync_api import expect

from below2n.graphs import gallery

from .hosts import App
from .test_editor import Editor
from .test_player import step
from .test_screens import UPRIGHT, phone

# Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB.
TRITANOPIA = [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]]
FILLS = """shapes => shapes.map((shape) => {
    const pen = document.createElement("canvas").getContext("2d");
    pen.fillStyle = getComputedStyle(shape).fill;
    pen.fillRect(0, 0, 1, 1);
    return [...pen.getImageData(0, 0, 1, 1).data].slice(0, 3);
})"""


def test_a_screen_reader_gets_the_edges_the_marks_and_the_counts(app):
    page = app.open("/tsp")
    app.press("Last step")
    spoken = page.locator(".player .spoken")
    expect(spoken).to_contain_text("Green (on the cheapest tour): ")
    for u, v, weight in gallery.example("villages").edges(data="weight"):
        expect(spoken).to_contain_text(f"edge {u} to {v} ({weight})")
    first = gallery.example("villages").degree["a"]
    expect(page.get_by_role("img", name=f"Size 2: {first} of 7 reached.")).to_be_visible()
    app.open("/tsp?part=few-sets")
    app.press("Next step")
    expect(spoken).to_contain_text("Filled in blue")
    said = spoken.text_content().partition("Filled in blue")[2].partition(": ")[2].partition(".")[0]
    filled = page.locator(".panels .vertex.set .inside").all_text_contents()
    assert filled and set(filled) <= set(said.split(", "))


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_legends_colours_differ_under_tritanopia(browser, server, scheme):
    with App(browser, server, color_scheme=scheme) as app:
        fills = app.open("/tsp").locator(".legend .shape").evaluate_all(FILLS)
    linear = (np.array(fills) / 255) ** 2.2
    seen = 255 * np.clip(linear @ np.array(TRITANOPIA).T, 0, 1) ** (1 / 2.2)
    assert len(seen) == 3 and min(dist(a, b) for a, b in combinations(seen, 2)) > 80


def test_shortcuts_on_a_cyrillic_layout_and_enter_in_an_input_method(app):
    editor, page = Editor(app), app.page
    editor.join("a", "e")
    editor.expect_size(8, 13)
    page.locator(".canvas").dispatch_event("keydown", {"key": "я", "code": "KeyZ", "ctrlKey": True})
    editor.expect_size(8, 12)
    editor.tap(*editor.at("a"))
    name = page.locator(".selection input")
    name.fill("とうきょう")
    name.dispatch_event("keydown", {"key": "Enter", "code": "Enter", "isComposing": True})
    expect(name).to_be_focused()
    app.open("/tsp")
    expect(step(page)).to_have_value("0")
    page.locator(".player").dispatch_event("keydown", {"key": "е", "code": "KeyT"})
    expect(page.get_by_role("button", name="Table")).to_have_attribute("aria-pressed", "true")


def test_a_phone_points_to_the_map_below_the_graph(browser, server):
    with phone(browser, server, UPRIGHT) as app:
        page = app.open("/tsp")
        cue = page.get_by_role("button", name="↓ Subset map")
        expect(cue).to_be_in_viewport(ratio=0.9)
        cue.tap()
        expect(page.locator(".map > svg")).to_be_in_viewport(ratio=0.9)
