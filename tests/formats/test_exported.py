"""Tables as Python's csv module writes them, with names that look like some notation."""

import csv
import io
from itertools import combinations

import networkx as nx
import pytest

from below2n.graphs.formats import read

from .graphs import content, expected, reading
from .test_writers import LIKE_DRESSING

NAMES = {
    "codes": ["A-1", "A-2", "B-1", "C-10"],
    "dates": ["2020-01-01", "2020-01-02", "2021-03-04", "2019-12-31"],
    "hyphens": ["Baden-Baden", "Saint-Malo", "Aix-en-Provence", "Lyon"],
    "dashes": ["Paris - Nord", "Paris - Est", "Nice – Ville", "Lille"],
    "words": ["Trinidad and Tobago", "Antigua and Barbuda", "Road to Rio", "Peru"],
    "brackets": ["(old town)", "Paris (Gare Nord)", "Halle(Saale)", "Bern [CH]"],
    "colons": ["chr1:100", "GO:0001", "10.0.0.1:80", "ex:Bob"],
    "calls": ["main()", "parse(x)", "init()", "Fe2(SO4)3"],
}


def assert_read_back(edges, separator, headings, weighted):
    rows = [[u, v, 10 + 7 * k if weighted else 1] for k, (u, v) in enumerate(edges)]
    file = io.StringIO()
    table = [headings, *rows] if headings else rows
    csv.writer(file, delimiter=separator).writerows(row[: 2 + weighted] for row in table)
    G = nx.Graph()
    G.add_weighted_edges_from(rows)
    assert content(read(file.getvalue().encode()).graph) == content(G)


@pytest.mark.parametrize("separator", ",;\t ")
@pytest.mark.parametrize("kind", NAMES)
def test_cells_that_come_again_are_names(kind, separator):
    for headings in None, ["Station A", "Station B", "Distance"], ["from", "to", "km"]:
        for weighted in False, True:
            assert_read_back(combinations(NAMES[kind], 2), separator, headings, weighted)


@pytest.mark.parametrize("separator", ",;\t")
def test_under_headings_any_cell_is_a_name(separator):
    for name in [*LIKE_DRESSING, "x = 1", "{a}", "http://a.org/?b=1"]:
        edges = [(name, end) for end in "xyz"]
        assert_read_back(edges, separator, ["Origin", "Destination", "Cost"], weighted=True)


@pytest.mark.parametrize(
    ("text", "graph"),
    [
        ("Rooms / from,to / A-1,B-2 / C-3,D-4", "A-1~B-2; C-3~D-4"),
        ("A-1 -- B-2 7 / B-2 -- C-3 8", "A-1~B-2=7; B-2~C-3=8"),
        (
            "Saint-Malo -> Baden-Baden / Baden-Baden -> Pau",
            "Saint-Malo~Baden-Baden; Baden-Baden~Pau",
        ),
        ("Q and A -- Sales / Q and A -- IT", "Q and A~Sales; Q and A~IT"),
        ("Halle(Saale): Bonn, Ulm / Ulm: Halle(Saale)", "Halle(Saale)~Bonn; Halle(Saale)~Ulm"),
        ("x,y,z / 0,2,0 / 2,0,7 / 0,7,0", "x~y=2; y~z=7"),
    ],
)
def test_other_forms_keep_such_names_too(text, graph):
    assert content(reading(text).graph) == expected(graph)


def test_edges_that_stand_two_to_a_line_are_still_edges():
    assert content(reading("a-b,b-c / c-d,d-a").graph) == expected("a~b; b~c; c~d; d~a")


@pytest.mark.parametrize(("name", "twin"), [("ab", "a\u200bb"), ("(0, 1)", "(0,1)")])
def test_a_difference_that_is_hard_to_see_is_a_doubt(name, twin):
    (doubt,) = reading(f"from;to / {name};c / c;{twin}").doubts
    assert doubt.corrections == {"merge_names": True}
