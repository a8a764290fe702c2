import fcntl
import os
import subprocess
import sys
from functools import partial

import pytest
from playwright.sync_api import expect

from scripts.harness import ROOT, chromium, find_chromium, serving, serving_files

from .hosts import App, Site

expect.set_options(timeout=30_000)

SUB_PATH = "courses/graph theory"
MARKUP = "<img src=x onerror=alert(1)></script>"
OWN_LESSON = f"""version = 2
title = "Mine {MARKUP}"
[[step]]
text = "Look at **{MARKUP}**."
picture = "tsp"
graph = "cycle-4"
[challenge]
text = "Make a triangle."
start = "a b\\nb c"
goals = {{ edges = 3, tour = true }}
"""
OWN_QUIZ = """version = 3
title = "Ring road"
graph = "a b 4\\nb c 4\\nc d 4\\nd a 4"
[[step]]
text = 'The tour costs $\\sum_e c_e$. See [the paper](https://arxiv.org/abs/1302.3763).'
picture = "tsp"
question = { ask = "What does it cost?", answer = 16, why = "Four roads of 4." }
[[step]]
text = "Once more."
picture = "tsp"
question = { ask = "Is it bipartite?", choices = ["yes", "no"], answer = "yes" }
[challenge]
text = "Make the tour cost 10."
goals = { vertices = 4, cost = 10 }
"""


def missing(reason):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


@pytest.fixture(scope="session")
def browser():
    if not find_chromium():
        missing("Chromium is not on PATH")
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="session")
def server(browser):
    with serving() as (address, _):
        yield address


@pytest.fixture
def app(browser, server):
    with App(browser, server) as app:
        yield app


@pytest.fixture(scope="session")
def space(request, tmp_path_factory):
    """A web space with the site that an installed wheel wrote. Parallel workers share it."""
    pyodide = ROOT / "node_modules" / "pyodide"
    if not pyodide.is_dir():
        missing("Pyodide is not installed: run `npm ci`")
    top = tmp_path_factory.getbasetemp()
    top = top.parent if os.environ.get("PYTEST_XDIST_WORKER") else top
    with (top / "site.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (top / "space" / SUB_PATH / "index.html").exists():
            installed, own = request.getfixturevalue("installed"), tmp_path_factory.mktemp("own")
            (own / "übung.toml").write_text(OWN_LESSON, encoding="utf-8")
            (own / "übung2.toml").write_text(OWN_QUIZ, encoding="utf-8")
            flags = [top / "space" / SUB_PATH, "--lessons", own, "--pyodide", pyodide]
            command = [sys.executable, installed / "bin" / "below2n", "site", *flags]
            environment = os.environ | {"PYTHONPATH": str(installed)}
            subprocess.run(command, cwd=own, env=environment, check=True)
    return top / "space"


@pytest.fixture(scope="session")
def address(space):
    with serving_files(space) as root:
        yield f"{root}/{SUB_PATH.replace(' ', '%20')}"


@pytest.fixture(params=["app", "site"])
def new_host(request, browser):
    """Makes a tab. A test that asks for this, or for `host`, runs in the app and on the site."""
    kind, place = {"app": (App, "server"), "site": (Site, "address")}[request.param]
    return partial(kind, browser, request.getfixturevalue(place))


@pytest.fixture
def host(new_host):
    with new_host() as host:
        yield host


@pytest.fixture(scope="session")
def serious_findings():
    """axe-core's serious and critical findings in our own components."""
    source = ROOT / "node_modules" / "axe-core" / "axe.min.js"
    if not source.exists():
        missing("axe-core is not installed: run `npm ci`")

    def audit(page, within='[data-testid^="stBidiComponent"], .component'):
        expect(page.locator(".live.behind")).to_have_count(0)  # it is faded on purpose
        page.evaluate(source.read_text(encoding="utf-8"))
        report = page.evaluate("within => axe.run(within)", within)
        assert report["passes"], "axe found nothing to check"
        return [
            (finding["id"], [node["html"][:160] for node in finding["nodes"][:3]])
            for finding in report["violations"]
            if finding["impact"] in ("serious", "critical")
        ]

    return audit
