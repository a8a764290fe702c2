"""The Growth page without a browser."""

from dataclasses import replace

import pytest
from streamlit.testing.v1 import AppTest

from below2n.algorithms.experiments import sweep_file
from below2n.algorithms.experiments.sweep import METHODS, Case, Limits, Plan, Row
from below2n.algorithms.structure.gap import above
from below2n.graphs.frozen import FrozenGraph
from below2n.graphs.model import average_degree
from below2n.hosts.app.growth import job, plots, view
from below2n.hosts.app.growth.choices import OPENING
from below2n.hosts.app.runs import limits
from below2n.hosts.app.shell import ROOT


def page(file=None, **values):
    app = AppTest.from_file(str(ROOT / "app.py"), default_timeout=90)
    app.session_state["settings"] = {f"growth.{key}": value for key, value in values.items()}
    app.session_state["sweep file"] = file and ("rows.csv", file)
    app.run().switch_page("pages/growth.py").run()
    assert not app.exception
    return app


def said(app):
    return " ".join(e.value for e in [*app.markdown, *app.caption, *app.info]).replace("\\", "")


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"families": []}, "Choose at least one"),
        ({"sizes": [4, 100], "seeds": 10}, "2,940 runs"),
        ({"methods": ["bipartite-dp"]}, "None of these combinations exists"),
        ({"sizes": [9, 9], "seeds": 1}, "No 3-regular graph has 9 vertices"),
        ({"sizes": [8, 8], "degrees": [3]}, "A fit needs 3 sizes"),
        ({"sizes": "big", "methods": [1], "seeds": -1, "step": 0, "states": [1]}, "At n = 14"),
        ({"methods": ["frontier"], "families": ["uniform"], "degrees": [2]}, "stored nothing"),
    ],
)
def test_odd_settings_get_an_explanation(values, message):
    assert message in said(page(**values))


@pytest.mark.parametrize("quantity", ["sets", "states"])
@pytest.mark.parametrize(("problem", "fitted"), [("tours", 2), ("matchings", 4)])
def test_every_method_is_drawn_with_its_own_problem(problem, fitted, quantity):
    values = {"families": ["bipartite"], "degrees": [3], "sizes": [6, 10], "seeds": 1}
    text = said(page(methods=list(METHODS), problem=problem, quantity=quantity, **values))
    assert text.count("| 6–10 |") == fitted
    assert text.count("| beyond the paper: ") == 1


@pytest.mark.slow
def test_the_largest_file_is_drawn_in_part_and_says_so():
    cases = Plan(sizes=tuple(range(401, 501)), degrees=tuple(map(float, range(20)))).cases()
    rows = [Row(case, Limits(10**6, 1), "done", case.n, case.n) for case in cases]
    assert len(rows) == sweep_file.MAX_ROWS
    assert "Only 1,500 of 9,000 runs have a dot" in said(page(sweep_file.write(rows).encode()))


def test_the_headline_uses_the_largest_size_with_no_run_cut_off():
    def row(n, seed, status, sets):
        return Row(Case("trimmed", "hubs", n, 3, seed), Limits(99, 1), status, sets, sets)

    rows = [row(5, 0, "done", 4), row(5, 1, "done", 8), row(7, 0, "done", 9)]
    rows.append(row(7, 1, "over-states", 100))
    shown = view.View([row.case for row in rows], rows, "sets")
    assert "At n = 5, `trimmed` reaches 4 to 8 sets: **25% to 50%**" in view.headline(shown)
    assert plots.tally(rows[-1]) == "at least 100 sets, at least 100 states"


def test_a_sweep_pauses_when_its_time_is_up_and_makes_no_row_of_that(monkeypatch):
    monkeypatch.setattr(limits, "BUDGET", replace(limits.BUDGET, seconds=0.05))
    plan = Plan(("inclusion-exclusion",), ("regular",), (4, 60), (3.0,), (0,))
    sweep = job.Job(plan, Limits(10**10, 9))
    job.work(sweep, lambda _: None)
    assert sweep.paused.startswith("Paused at inclusion-exclusion, Regular, n = 60")
    assert [case.n for case in sweep.rows] == [4]


def test_every_hub_graph_of_the_opening_sweep_has_a_hub_as_the_proof_means_it():
    cases = [case for case in OPENING.cases() if case.family != "regular"]
    assert len(cases) == OPENING.runs // 2
    for case in cases:
        graph = FrozenGraph(case.graph())
        assert above(graph.g, 2 * average_degree(graph.G))
