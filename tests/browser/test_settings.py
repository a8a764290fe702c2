"""Menus and their settings, in the app and on the site."""

import networkx as nx
from playwright.sync_api import expect

from .test_pages import link


def test_reset_straight_after_shuffle_is_never_lost(host):
    page = host.open("/cycle_covers?example=dodecahedron")
    host.press("Pairing")
    reset = page.get_by_role("button", name="Reset")
    for pause in [0, 100, 300, 500]:
        host.press("Shuffle")
        page.wait_for_timeout(pause)
        host.press("Reset", at_once=True)
        host.settle()
        expect(reset).to_be_disabled()
    host.press("Shuffle")
    host.settle()
    expect(reset).to_be_enabled()


def test_quick_changes_end_on_the_last_one(host):
    page = host.open("/tsp")
    host.press("Tour or path")
    for choice in ["Path", "Tour"] * 3 + ["Path"]:
        page.get_by_role("radio", name=choice).click()
    host.settle()
    expect(page.get_by_role("radio", name="Path")).to_be_checked()
    expect(page.locator(".player .tag", has_text="end")).to_have_count(1)


def test_a_link_carries_a_setting_and_a_step_to_another_user(host):
    page = host.open(f"/tsp{link(nx.cycle_graph('abcde'))}")
    host.press("Tour or path")
    page.get_by_role("radio", name="Path").click()
    host.choose("To", "b")
    page.keyboard.press("Escape")
    page.get_by_role("slider", name="Step").fill("5")
    with host.another_user() as other:
        other.open(host.copied())
        expect(other.sentence).to_have_text(host.sentence.text_content())
        expect(other.result()).to_contain_text("costs 4")  # the long way round


def test_a_hopeless_run_is_started_on_request(host):
    page = host.open(f"/inclusion_exclusion{link(nx.cycle_graph(60))}")
    host.press("Result")
    expect(page.locator(".player")).to_contain_text("The run was not started")
    host.press("Run anyway")
    page.locator(".activity, .st-key-runs").get_by_role("button", name="Stop").click()
    expect(page.get_by_role("button", name="Run again")).to_be_visible()


def test_a_written_proof_leads_to_its_frames_hides_its_answers_and_prints(host):
    page = host.open("/cycle_covers?part=written")
    answer = page.get_by_text("In a complete graph every pair is looped")
    expect(answer).to_be_hidden()
    page.get_by_text("Answer", exact=True).nth(1).click()
    expect(answer).to_be_visible()
    assert page.locator("article math").first.bounding_box()["width"] > 20
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(page.locator(".player")).to_be_hidden()
    assert page.locator(".handout article").bounding_box()["height"] > 768
    page.evaluate("dispatchEvent(new Event('afterprint'))")
    page.emulate_media(media="screen")
    passage = page.locator("article section", has_text="Describe each such set")
    passage.get_by_role("button", name="See it").click()
    expect(host.sentence).to_contain_text("is in deg2sets")
    host.press("Written proof")
    expect(passage).to_be_in_viewport()
