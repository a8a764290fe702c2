import re
from pathlib import Path

from playwright.sync_api import expect

from below2n.algorithms.experiments import fit, sweep_file
from below2n.algorithms.experiments.sweep import Case, Limits, Plan, measure
from below2n.graphs import linkformat
from below2n.graphs.frozen import from_gallery
from below2n.hosts.app.growth.choices import OPENING
from scripts.harness import PROJECTOR

from ..algorithms.experiments.helpers import timeless

LIMITS = Limits(10**7, 1000)
VERSION_1 = Path(__file__).parents[1] / "algorithms" / "experiments" / "version_1.csv"


def link(**values):
    settings = {f"growth.{key}": value for key, value in values.items()}
    return "/growth?link=" + linkformat.encode(from_gallery("petersen").saved, settings)


def first_chart(page):
    return page.locator(".js-plotly-plot").first


def dots(page):
    return first_chart(page).locator(".scatterlayer .point")


def popover(page, name):
    page.get_by_test_id("stPopoverButton").filter(has_text=name).click()


def download(page):
    page.get_by_role("button", name=re.compile("Larger graphs|Continue")).wait_for()
    popover(page, "CSV")
    with page.expect_download() as coming:
        page.get_by_role("button", name="Download these rows").click()
    page.keyboard.press("Escape")
    return sweep_file.read(coming.value.path().read_bytes()).rows


def upload(app, name, data):
    popover(app.page, "CSV")
    app.upload(name, data)
    expect(app.page.locator(".heading")).to_contain_text(name)
    app.page.keyboard.press("Escape")
    app.settle()


def test_it_opens_on_a_finished_sweep_and_a_dot_opens_its_graph(app):
    page = app.open("/growth")
    rows = [measure(case, LIMITS) for case in OPENING.cases()]
    expect(dots(page)).to_have_count(40)
    for curve in fit.curves(rows, "sets"):
        entry = page.locator(".legend").get_by_text(f"c = {curve.fit.c:.2f}").first
        expect(entry).to_be_in_viewport(ratio=0.9)
    expect(first_chart(page).get_by_text("sets reached (log scale)")).to_be_in_viewport(ratio=0.9)
    expect(page.get_by_text("Hubs spoil the proof")).to_be_in_viewport()
    box = first_chart(page).bounding_box()
    assert box["y"] + box["height"] <= PROJECTOR["height"]
    assert timeless(download(page)) == timeless(rows)

    lowest = min((r for r in rows if r.case[2:4] == (16, 3)), key=lambda row: row.sets)
    boxes = dots(page).evaluate_all("dots => dots.map(dot => dot.getBoundingClientRect().toJSON())")
    box = max(boxes, key=lambda b: (round(b["x"] / 20), b["y"]))
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2, steps=3)
    expect(first_chart(page).locator(".hoverlayer")).to_contain_text(f"{lowest.sets} sets")
    page.mouse.down()
    page.mouse.up()
    expect(page).to_have_url(re.compile("/tsp"))
    expect(page.locator(".heading")).to_contain_text(lowest.case.graph().name)
    app.press("Result")
    expect(page.get_by_role("cell", name=f"{lowest.states:,}", exact=True)).to_be_attached()
    app.go("Growth")
    expect(dots(page)).to_have_count(40)


def test_a_link_that_names_no_sweep_opens_that_of_the_first_release(app):
    rows = download(app.open(link()))
    first = Plan(("trimmed",), ("regular", "hubs"), (8, 10, 12, 14), (3, 4, 5), tuple(range(5)))
    assert sorted(row.case for row in rows) == sorted(first.cases())


def test_the_keyboard_opens_a_run_too(app):
    page = app.open(link(methods=["cover-dp"], degrees=[3], seeds=1))
    page.get_by_role("combobox", name="Or choose a run").focus()
    page.keyboard.type("hubs, n = 12")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    button = page.get_by_role("button", name="Open in the player")
    expect(button).to_be_enabled()
    button.press("Enter")
    expect(page).to_have_url(re.compile("/cycle_covers"))
    expect(page.locator(".heading")).to_contain_text("A few hubs, seed 0 · n 12")


def test_points_appear_on_the_way_and_stop_keeps_them(app):
    page = app.page
    page.goto(app.address + link(degrees=[5], sizes=[8, 60], seeds=10))
    expect(dots(page).nth(20)).to_be_attached(timeout=90_000)
    page.get_by_test_id("stMain").get_by_role("button", name="Stop").click()
    said = page.get_by_text(re.compile(r"Stopped\. \d+ of 540 runs"))
    expect(said).to_be_visible()
    app.settle()
    done = int(said.inner_text().split()[1])
    expect(dots(page)).to_have_count(done)
    assert len(download(page)) == done
    app.press("Continue")
    expect(dots(page).nth(done)).to_be_attached(timeout=90_000)


def test_a_copied_link_restores_the_sweep(app):
    page = app.open("/growth")
    popover(page, "Change sweep")
    for name in ("4", "Regular"):
        page.get_by_test_id("stPopoverBody").get_by_text(name, exact=True).first.click()
        app.settle()
    page.keyboard.press("Escape")
    app.press("Larger graphs")
    expect(dots(page)).to_have_count(30)
    app.settle()
    app.press("Copy link")
    address = page.get_by_role("textbox", name="Link").input_value()
    app.open(address.removeprefix(app.address))
    cases = Plan(families=("one-hub",), sizes=(10, 12, 14, 16, 18, 20), degrees=(3.0,)).cases()
    assert sorted(row.case for row in download(page)) == sorted(cases)


def test_a_file_shows_what_it_leaves_out_and_its_text_stays_text(app):
    page = app.open("/growth")
    note = "<b>x</b> **b** $a_1$ 東京"
    odd = measure(Case("trimmed", "regular", 9, 3.0, 0), Limits(200, 1000))._replace(note=note)
    text = VERSION_1.read_text(encoding="utf-8") + sweep_file.line(odd)
    upload(app, "<i>mine.csv", text.replace(",", ";").replace(".", ",").encode("utf-16"))
    expect(dots(page)).to_have_count(5)
    expect(first_chart(page).get_by_text("at least this: hit the budget")).to_be_visible()
    expect(page.get_by_text("leaves out n ≥ 24")).to_be_visible()
    expect(page.get_by_text(note)).to_be_visible()

    app.press("Close file")
    app.settle()
    upload(app, "edges.csv", b"from,to\na,b\n")
    expect(page.get_by_role("alert")).to_contain_text("This is not a sweep")
    app.press("Close file")
    expect(dots(page)).to_have_count(40)


def test_one_click_adds_the_worst_found_and_the_theorems_term(app):
    settings = {"methods": ["bipartite-dp"], "families": ["bipartite"], "degrees": [3], "seeds": 1}
    page = app.open(link(sizes=[8, 12], **settings))
    expect(dots(page)).to_have_count(3)
    app.press("Add the worst found")
    expect(dots(page)).to_have_count(6, timeout=90_000)
    for words in "orst found", "Theorem 1.3":
        expect(first_chart(page).locator(".legend").get_by_text(words).first).to_be_visible()


def test_quick_changes_of_the_sweep_are_all_kept(app):
    page = app.open(link(families=["regular"], degrees=[3], sizes=[8, 10], seeds=1))
    popover(page, "Change sweep")
    app.settle()
    for degree in "2", "4", "5", "6":
        page.get_by_test_id("stPopoverBody").get_by_text(degree, exact=True).first.click(delay=60)
    app.settle()
    page.keyboard.press("Escape")
    assert {row.case.d for row in download(page)} == {2, 3, 4, 5, 6}
