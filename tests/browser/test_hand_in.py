"""The whole round on the built site: a lecturer's lesson, a student's work, and the marks."""

import csv

from playwright.sync_api import expect

from ..test_cli import run
from .conftest import OWN_QUIZ
from .hosts import PYTHON, Site
from .test_editor import Editor

STUDENT = "=Zoë 山田"


def open_quiz(site):
    page = site.open("/lessons/")
    page.get_by_label("Lesson", exact=True).select_option("übung2")
    expect(page.locator("h1")).to_have_text("Ring road")
    return page


def test_a_lesson_is_answered_solved_handed_in_marked_and_restored(browser, address, tmp_path):
    with Site(browser, address) as site:
        page = open_quiz(site)
        expect(page.locator(".lesson-bar math")).to_be_visible()
        expect(page.get_by_role("link", name="the paper")).to_be_visible()
        page.get_by_label("Your answer").fill("16")
        site.press("Check")
        expect(page.locator(".question")).to_contain_text("✓ Right: 16.Four roads of 4.")
        site.press("Go on")
        site.press("no")
        expect(page.locator(".question")).to_contain_text("✕ Not no, but yes.")
        site.press("Go on")
        editor = Editor(site, None)
        for edge in "ab", "cd":
            editor.retype(edge, "1")
        expect(page.get_by_text("Solved:")).to_be_visible(timeout=PYTHON)
        site.press("Hand in")
        page.get_by_label("Your name").fill(STUDENT)
        with page.expect_download() as saved:
            site.press("Save the file")
        saved.value.save_as(file := tmp_path / "class" / saved.value.suggested_filename)

    (tmp_path / "übung2.toml").write_text(OWN_QUIZ, encoding="utf-8")
    marks = tmp_path / "marks.csv"
    assert run(f"mark {file.parent} --lessons {tmp_path} --out {marks}").exit_code == 0
    rows = csv.DictReader(marks.read_text(encoding="utf-8-sig").splitlines())
    (row,) = [row for row in rows if row["lesson"] == "übung2"]
    assert [*row.values()][:-1] == [f"'{STUDENT}", "übung2", "yes", "2", "2", "1", "2", "2", "", ""]

    with Site(browser, address) as other_computer:
        page = open_quiz(other_computer)
        other_computer.press("Hand in")
        page.get_by_label("Or go on from a file").set_input_files(file)
        expect(page.get_by_label("Your name")).to_have_value(STUDENT)
        page.keyboard.press("Escape")
        expect(page.locator(".question")).to_contain_text("✓ Right: 16.")
        for _ in range(2):
            other_computer.press("Go on")
            other_computer.settle()
        expect(page.get_by_text("Solved:")).to_be_visible(timeout=PYTHON)
