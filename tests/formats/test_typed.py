"""Inputs as people type and paste them. typed/expected.tsv has the graph that each author meant.

must = read    the right graph
       note    the right graph, or a doubt whose correction gives it
       refuse  the right graph, or a refusal that shows a form that works
"""

import csv
import re
import tomllib
from pathlib import Path

import networkx as nx
import pytest

from below2n.algorithms import count_perfect_matchings, solve_tsp
from below2n.graphs.formats import Options, Reading, attempt
from below2n.graphs.formats.freeform import ADVICE
from below2n.graphs.formats.tables.signs import SIGNS

from .graphs import expected
from .unusual import UNUSUAL

FOLDER = Path(__file__).with_name("typed")
with (FOLDER / "expected.tsv").open(encoding="utf-8") as table:
    ROWS = {row["file"]: row for row in csv.DictReader(table, delimiter="\t")}
SPELLINGS = tomllib.loads(FOLDER.with_name("spellings.toml").read_text("utf-8"))["input"]
ONE_WAY = {"matrix_asymmetric.txt", "tsplib_asym_as_tsp.tsp"}  # no undirected graph is right


def is_meant(found, meant):
    G = nx.Graph((*ends, {"weight": w}) for ends, w in expected(meant)[1].items())
    return nx.is_isomorphic(found.graph, G, edge_match=dict.__eq__)


def is_right(found, row):
    if not isinstance(found, Reading):
        return False
    G = found.graph
    if (len(G), G.size()) != (int(row["vertices"]), int(row["edges"])):
        return False
    if count_perfect_matchings(G).count != int(row["matchings"]):
        return False
    cost = solve_tsp(G, method="trimmed").cost if row["tour"] else None
    if row["tour"] in ("", "none"):
        return cost is None
    return cost == pytest.approx(float(row["tour"]), abs=1e-3)


@pytest.mark.parametrize("name", sorted(ROWS.keys() - ONE_WAY))
def test_an_input_gets_what_it_is_owed(name):
    row, data = ROWS[name], (FOLDER / name).read_bytes()
    found = attempt(data, name, Options())
    if row["must"] == "read" or is_right(found, row):
        assert is_right(found, row)
    elif row["must"] == "note":
        others = [attempt(data, name, Options(**doubt.corrections)) for doubt in found.doubts]
        assert any(is_right(other, row) for other in others)
    else:
        assert "edge list" in str(found.error) or ADVICE in str(found.error)


@pytest.mark.parametrize("name", sorted(ONE_WAY))
def test_a_one_way_matrix_is_named_with_an_instance(name):
    found = attempt((FOLDER / name).read_bytes(), name, Options())
    assert "asymmetric: “1” → “2” is 3, but the way back is 15" in " ".join(found.notes)


@pytest.mark.parametrize("form", UNUSUAL)
def test_an_unusual_form_is_read_rightly_or_refused(form):
    text, meant = UNUSUAL[form]
    found = attempt(text.encode(), "", Options())
    if isinstance(found, Reading):
        assert is_meant(found, meant)
    else:
        assert ADVICE in str(found.error) or found.doubts


@pytest.mark.parametrize("case", SPELLINGS, ids=lambda case: case["text"][:30])
def test_a_spelling_is_read_or_noted_or_refused_for_its_cause(case):
    found = attempt(case["text"].encode(), "", Options())
    assert isinstance(found, Reading) != case.get("refused", False)
    said = " ".join(found.notes) if isinstance(found, Reading) else str(found.error)
    assert case["says"] in said if "says" in case else not said
    if "graph" in case:
        assert is_meant(found, case["graph"])


def test_the_docs_print_the_signs():
    docs = (FOLDER.parents[2] / "docs" / "formats.md").read_text(encoding="utf-8")
    printed = re.findall(r"^\| ([+-]\d+) \| (.*) \|$", docs.replace("| −", "| -"), re.MULTILINE)
    assert sorted(printed) == sorted((f"{sign.points:+}", sign.text) for sign in SIGNS)
