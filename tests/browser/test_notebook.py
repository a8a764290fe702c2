"""A notebook that imports the installed wheel is executed, converted, and stepped in a browser."""

import os
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from .conftest import App

nbformat = pytest.importorskip("nbformat")

CELLS = [
    "import networkx as nx\nfrom below2n import notebook\nprint(notebook.__file__)",
    'notebook.show(nx.cycle_graph(5), "tsp")',
    'cube = notebook.show(nx.hypercube_graph(3), "bipartite")\ncube.save("cube.html")\ncube',
]


def test_two_players_survive_nbconvert_and_leave_each_other_alone(browser, installed, tmp_path):
    cells = [nbformat.v4.new_code_cell(source) for source in CELLS]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), tmp_path / "class.ipynb")
    # The usual template fetches scripts for mathematics and diagrams, which are not needed here.
    offline = ["--HTMLExporter.require_js_url=data:,", "--HTMLExporter.mathjax_url=data:,"]
    subprocess.run(
        [sys.executable, "-m", "nbconvert", "--execute", "--to=html", *offline, "class.ipynb"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(installed)},
        check=True,
    )
    with App(browser, "nowhere") as app:
        page = app.page
        page.goto((tmp_path / "class.html").as_uri())
        expect(
            page.get_by_text(str(installed / "below2n" / "notebook" / "__init__.py"))
        ).to_be_visible()
        tour, count = (page.frame_locator("iframe").nth(i) for i in range(2))
        tour.get_by_role("button", name="Next step").click()
        page.keyboard.press("ArrowRight")
        expect(tour.get_by_role("slider", name="Step", exact=True)).to_have_value("2")
        expect(count.get_by_role("slider", name="Step", exact=True)).to_have_value("0")
        count.get_by_role("button", name="Last step").click()
        expect(count.locator(".sentence")).to_contain_text("G has 9 perfect matchings")
        expect(count.locator(".transport")).to_be_in_viewport(ratio=1)
        expect(tour.get_by_role("slider", name="Step", exact=True)).to_have_value("2")
        page.goto((tmp_path / "cube.html").as_uri())
        app.press("Last step")
        expect(app.sentence).to_contain_text("G has 9 perfect matchings")
