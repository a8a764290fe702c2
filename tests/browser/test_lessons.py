import pytest
from playwright.sync_api import expect

from below2n.course.lessons.file import parse
from below2n.graphs import linkformat

from ..course.test_lessons import LESSONS, VERSION_1


def screen(page):
    return page.locator(".heading span")


def go_on(app, lesson):
    for number in range(len(lesson.steps)):
        expect(app.page.locator(".heading span")).to_contain_text(f"{number + 1} of")
        app.settle()
        expect(app.page.locator(".player, .still, .js-plotly-plot, table").first).to_be_visible()
        expect(app.page.get_by_test_id("stException")).to_have_count(0)
        expect(app.page.locator(".lesson-bar .text")).to_have_text(
            lesson.steps[number].text.replace("**", "")
        )
        app.press("Go on")
    expect(app.page.locator(".heading span")).to_have_text("the challenge")
    app.settle()


def show_a_solution(app):
    solution = app.page.get_by_role("button", name="Show a solution")
    if not solution.is_visible():
        app.page.get_by_text("Hint", exact=True).click()
    expect(solution).to_be_visible()
    app.settle()
    solution.click()


def test_every_lesson_can_be_finished(app):
    page = app.open("/lessons")
    for path in LESSONS:
        go_on(app, lesson := parse(path.read_bytes()))
        expect(page.get_by_text("Solved:")).to_have_count(0)
        expect(page.locator(".editor .counts")).to_contain_text(
            f"n {len(lesson.challenge.start.G)}"
        )
        show_a_solution(app)
        expect(page.get_by_text("Solved:")).to_be_visible()
        if path != LESSONS[-1]:
            app.press("Next lesson")


def test_back_goes_back_a_screen_and_a_double_click_skips_none(app):
    page = app.open("/lessons")
    page.get_by_role("button", name="Go on").click()
    expect(screen(page)).to_contain_text("2 of")
    app.settle()
    page.get_by_role("button", name="Go on").hover()
    page.mouse.down()
    page.mouse.up()
    expect(screen(page)).to_contain_text("3 of")
    app.settle()
    page.mouse.down(click_count=2)  # the second half, after the next screen has arrived
    page.mouse.up(click_count=2)
    app.settle()
    expect(screen(page)).to_contain_text("3 of")
    for move, number in [(page.go_back, 2), (page.go_back, 1), (page.go_forward, 2)]:
        move()
        expect(screen(page)).to_contain_text(f"{number} of")
        app.settle()
    page.reload()
    expect(screen(page)).to_contain_text("2 of")


def test_a_new_tab_remembers_the_place_and_what_is_solved(app):
    lesson = parse(LESSONS[3].read_bytes())
    link = linkformat.encode(None, {"lesson": LESSONS[3].stem, "lesson screen": len(lesson.steps)})
    page = app.open(f"/lessons?link={link}")
    show_a_solution(app)
    expect(page.get_by_label("Lesson", exact=True)).to_contain_text("✓ 4.")
    tab = app.context.new_page()
    tab.goto(f"{app.address}/lessons")
    expect(tab.locator("h1")).to_have_text(lesson.title)
    expect(screen(tab)).to_have_text("the challenge")
    expect(tab.locator("option", has_text="✓")).to_have_text(f"✓ 4. {lesson.title}")
    tab.goto(f"{app.address}/lessons?link={linkformat.encode(None, {})}")  # a link comes first
    expect(tab.locator(".lesson-bar select")).to_have_value(LESSONS[0].stem)


@pytest.mark.parametrize(
    ("source", "shown"),
    [(VERSION_1, "Look at this."), (VERSION_1.replace("cycle-covers", "film"), "no picture")],
    ids=["good", "faulty"],
)
def test_a_lecturer_opens_their_own_lesson(app, source, shown):
    page = app.open("/lessons")
    app.press("Write your own")
    app.upload("mine.toml", source.encode())
    expect(page.get_by_text(shown)).to_be_visible()
