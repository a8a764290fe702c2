import html
import re

import pytest
from playwright.sync_api import expect

from below2n.course.lessons.file import parse
from below2n.graphs import linkformat

from ..course.test_lessons import LESSONS, VERSION_1
from .hosts import PYTHON


def screen(page):
    return page.locator(".heading span")


def expect_text(page, lesson, step):
    words = html.unescape(re.sub("<[^>]*>", "", lesson.html(step.text)))
    expect(page.locator(".lesson-bar .text")).to_have_text(words)


def finish(host, lesson):
    """Through every screen, to the last. The challenge is solved by its model solution."""
    page, last = host.page, [*lesson.screens][-1]
    for name, step in lesson.screens.items():
        if step:
            expect_text(page, lesson, step)
            host.settle()
            expect(page.locator(".player")).to_be_visible()
        else:
            expect(screen(page)).to_have_text("the challenge")
            expect(page.locator(".editor .counts")).to_contain_text(
                f"n {len(lesson.challenge.start.G)}"
            )
            expect(page.locator(".live .board")).to_be_visible()
            expect(page.get_by_text("Solved:")).to_have_count(0)
            show_a_solution(host)
            expect(page.get_by_text("Solved:")).to_be_visible()
        if name != last:
            host.press("Go on")


def show_a_solution(host):
    solution = host.page.get_by_role("button", name="Show a solution")
    if not solution.is_visible():
        host.page.get_by_text("Hint", exact=True).click()
    expect(solution).to_be_visible()
    host.settle()
    solution.click()


def test_every_lesson_can_be_finished(host):
    host.open("/lessons")
    for path in LESSONS:
        finish(host, parse(path.read_bytes()))
        if path != LESSONS[-1]:
            host.press("Next lesson")


def test_back_goes_back_a_screen_and_a_double_click_skips_none(host):
    page = host.open("/lessons")
    page.get_by_role("button", name="Go on").click()
    expect(screen(page)).to_contain_text("2 of")
    host.settle()
    page.get_by_role("button", name="Go on").hover()
    page.mouse.down()
    page.mouse.up()
    expect(screen(page)).to_contain_text("3 of")
    host.settle()
    page.mouse.down(click_count=2)  # the second half, after the next screen has arrived
    page.mouse.up(click_count=2)
    host.settle()
    expect(screen(page)).to_contain_text("3 of")
    for move, number in [(page.go_back, 2), (page.go_back, 1), (page.go_forward, 2)]:
        move()
        expect(screen(page)).to_contain_text(f"{number} of")
        host.settle()
    page.reload()
    expect(screen(page)).to_contain_text("2 of")


def test_a_new_tab_remembers_the_place_and_what_is_solved(host):
    lesson = parse(LESSONS[3].read_bytes())
    link = linkformat.encode(
        None, {"lesson": LESSONS[3].stem, "lesson screen": [*lesson.screens][-1]}
    )
    page = host.open(f"/lessons?link={link}")
    show_a_solution(host)
    expect(page.get_by_label("Lesson", exact=True)).to_contain_text("✓ 4.")
    tab = host.context.new_page()
    tab.goto(f"{host.address}/lessons")
    expect(tab.locator("h1")).to_have_text(lesson.title)
    expect(screen(tab)).to_have_text("the challenge")
    expect(tab.locator("option", has_text="✓")).to_have_text(f"✓ 4. {lesson.title}")
    expect(tab.get_by_text("Solved:")).to_be_visible(timeout=PYTHON)  # the drawing is back too
    tab.goto(f"{host.address}/lessons?link={linkformat.encode(None, {})}")  # a link comes first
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
