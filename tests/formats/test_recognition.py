"""Text is recognised, or its doubt is named, or it is refused: never read as another graph."""

import pytest

from below2n.graphs.errors import LimitError
from below2n.graphs.formats import Options, attempt, keep_nearest

from .graphs import content, expected, reading, refusal

PATH = "a~b; b~c"
WEIGHTED = "a~b=2; b~c=3.5"
SQUARE = "1~2=5; 2~3=3; 3~4=4; 1~4=2"
RIGHT_ANGLE = "A~B=3; B~C=4; A~C=5"


def square(gap, diagonal=0):
    rows = "d 5 g 2 / 5 d 3 g / g 3 d 4 / 2 g 4 d"
    return rows.replace("d", str(diagonal)).replace("g", str(gap))


@pytest.mark.parametrize(
    ("text", "graph"),
    [
        ("a-b 2 b-c 3.5", WEIGHTED),
        ("a - b - 2 / b - c - 3.5", WEIGHTED),
        ("a b 2; b c 3.5", WEIGHTED),
        ("a b, b c", PATH),
        ("a,b b,c", PATH),
        ("a-b b-c", PATH),
        ("a, b = 2 / b, c = 3.5", WEIGHTED),
        ("a b $2 / b c $3.50", WEIGHTED),
        ("a,b,2 km / b,c,3.5 Kilometres", WEIGHTED),
        ("'a','b',2 / 'b','c',3.5", WEIGHTED),
        ("From a to b is 2 km. / From b to c is 3.5 km.", WEIGHTED),
        ("1. a-b / 2. b-c", PATH),
        ("u -- w: 2 / w -- v: 3", "u~w=2; w~v=3"),
        ("New York-Bonn 3 / Bonn-Linz 4", "New York~Bonn=3; Bonn~Linz=4"),
        ("New York   Bonn   3 / Bonn   Linz   4", "New York~Bonn=3; Bonn~Linz=4"),
        (
            "New York -- Saint-Malo: 2 / Saint-Malo -- Pau: 3",
            "New York~Saint-Malo=2; Saint-Malo~Pau=3",
        ),
        ("WA OR / OR CA / CA NV", "WA~OR; OR~CA; CA~NV"),
        ("ab / bc", PATH),
        ("f e / e d / d f / source d / d target", "f~e; e~d; d~f; source~d; d~target"),
        ("a;b;1 / b;c;2 / c;a;3 / start;a", "a~b; b~c=2; c~a=3; start~a"),
        ("hub y / y 3 / y x / 2 3 / 2 y", "hub~y; y~3; y~x; 2~3; 2~y"),
        ("A B / A C / A D / B C", "A~B; A~C; A~D; B~C"),
        ("Ann 1 / Bob 2 / Cy 1", "Ann~1; Bob~2; Cy~1"),
        ("10 20 / 20 30 / 30 10", "10~20; 20~30; 30~10"),
        ("V = {1, 2, 3, 4}, E = {12, 23}", "1~2; 2~3; 4"),
        ("G = ({a, b, c, z}, {{a, b}, {b, c}})", PATH + "; z"),
        ("$E = \\{ \\{a,b\\}, \\{b,c\\} \\}$", PATH),
        ("N(a) = {b} / N(b) = {a, c} / N(c) = {b}", PATH),
        ("V={a,b,c} E={ab,bc}", PATH),
        ("e1 = {a, b} / e2 = {b, c}", PATH),
        ("a to b - 2 miles / b to c - 3.5 miles", WEIGHTED),
        ("d[0][1] = 5 / d[1][2] = 6", "0~1=5; 1~2=6"),
        ("G.add_edge('a', 'b') / G.add_node('z') / G.add_edge('b', 'c')", PATH + "; z"),
        (">>> g / defaultdict(<class 'list'>, {0: [1], 1: [0], 2: []})", "0~1; 2"),
        ("[(2, 'a', 'b'), (3.5, 'b', 'c'), (1, 'c', 'a')]", WEIGHTED + "; c~a"),
        ("[[1], [0, 2], [1], []]", "0~1; 1~2; 3"),
        ("Vertex 0: 1 2 / Vertex 1: 0 / Vertex 2: 0", "0~1; 0~2"),
        ("a: b-2 / b: a-2, c-3.5 / c: b-3.5", WEIGHTED),
        ("a: b 2 / b: a 2 c 3.5 / c: b 3.5", WEIGHTED),
        ("a: /   b: 2 / b: /   c: 3.5", WEIGHTED),
        ("Ann: maths, art / Bob: art", "Ann~maths; Ann~art; Bob~art"),
        ("A 0 0 / B 30 0 / C 30 40", "A~B=30; B~C=40; A~C=50"),
        ("A(0,0), B(3,0), C(3,4)", RIGHT_ANGLE),
        ("A: x=0, y=0 / B: x=3, y=0 / C: x=3, y=4", RIGHT_ANGLE),
        ("x = [0, 3, 3] / y = [0, 0, 4]", "1~2=3; 2~3=4; 1~3=5"),
        (square(0), SQUARE),
        (square("x", "x"), SQUARE),
        ("| " + square(0).replace(" / ", " | / | ") + " |", SQUARE),
        ("A: 0 1 0 / B: 1 0 1 / C: 0 1 0", "A~B; B~C"),
        ("4 2 / 0 1 7 / 1 2 8", "0~1=7; 1~2=8; 3"),
    ],
)
def test_a_clean_text_is_read_without_a_doubt(text, graph):
    found = reading(text)
    assert content(found.graph) == expected(graph)
    assert not found.doubts


@pytest.mark.parametrize(
    ("text", "taken", "flags", "other"),
    [
        (square(-1), SQUARE, "--no-edge 0", SQUARE + "; 1~3=-1; 2~4=-1"),
        (square(9999), SQUARE + "; 1~3=9999; 2~4=9999", "--no-edge 9999", SQUARE),
        (square("NaN"), None, "--no-edge nan", SQUARE),
        ("4 3 / 1 2 / 2 3 / 1 4", "3~4; 1~2; 2~3; 1~4", "--header", "1~2; 2~3; 1~4"),
        ("4 3 / 0 1 / 1 2 / 2 3", "0~1; 1~2; 2~3", "--no-header", "0~1; 1~2; 2~3; 3~4"),
        ("1 2 / 2 3 / -1 -1", "1~2; 2~3", "--layout edges", "1~2; 2~3; -1"),
        ("a b / b c / c a / END", PATH + "; c~a", "--layout edges", PATH + "; c~a; END"),
        ("0 0 / 3 0 / 3 4", "0~3; 3~4", "--layout points", "1~2=3; 2~3=4; 1~3=5"),
        ("0 1 3 / 1 2 / 2 3 / 3", "0~1=3; 1~2; 2~3", "--layout neighbours", "0~1; 0~3; 1~2; 2~3"),
        ("w,j / 1,1 / 1,2", "1~2", "--biadjacency --layout edges", "r1~c1; r1~c2"),
        ("from,to,km,min / a,b,2,9 / b,c,3.5,9", PATH, "--weight km", WEIGHTED),
        ("graph { a -- b [len=2]; b -- c [len=3.5] }", PATH, "--weight len", WEIGHTED),
        ("{'a': ['b'], 'B': ['c']}", "a~b; B~c", "--merge-names", "a~B; B~c"),
    ],
)
def test_a_doubt_names_the_flag_that_gives_the_other_reading(text, taken, flags, other):
    found = attempt(text.replace(" / ", "\n").encode(), "", Options())
    assert content(found.graph) == expected(taken) if taken else found.error
    (doubt,) = (doubt for doubt in found.doubts if doubt.note().endswith(f"({flags})."))
    corrected = reading(text, **doubt.corrections)
    assert content(corrected.graph) == expected(other)
    assert doubt not in corrected.doubts


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Find the shortest tour of the graph below", "looks like prose"),
        ("Graph with 6 nodes and 9 edges", "summary of a graph"),
        ("G = nx.cycle_graph(5)", "a program"),
        ("G.add_edge(1, 2) / G.remove_edge(1, 2)", "“G.remove_edge” would have to be run"),
        ("edges = [(i, i + 1) for i in range(5)]", "A loop is not data"),
        ("[[0 5 ... 2] / [5 0 ... 0] / ... / [2 0 ... 0]]", "cut short"),
        ("A[Alby] --> B[Brook] / B --> C[Cove]", "“B[Brook]”"),
        ("Alby 12 / Brook 70 / Cove 33", "a name and a number"),
        ("a/b 12 / b/c 70 / c/a 33", "“c/a”"),
        ("V = {1, 2, ..., 4} / E = {(1, 2), (2, 3)}", "cut short"),
        ("{'a': ['b', '']}", "empty name"),
        ("from: a, to: b / from: a, to: c / from: b, to: c", "names of fields"),
        ("New York, Boston 3 / New York, Erie 4 / Boston, Erie 5", "part of a name"),
        ("New York, Boston (3 km) / Boston, Erie (5 km)", "part of a name"),
        ("1 2 2 3 3 1", "thrown away"),
        ("3, 3, 2, 2, 2", "thrown away"),
        ("A B 4 C 8 / B A 4 C 7 / C A 8 B 7", "would be lost"),
        ("x / 10 / 40 / 70", "no edge"),
        ("V = {A, B, C} / E = {AB, BZ}", "“Z”, which is not among the vertices"),
        ("name,lat,lon / a,95,0 / b,0,0", "Line 2: No place has the latitude 95"),
    ],
)
def test_a_reading_that_does_not_account_for_the_text_is_refused(text, cause):
    assert cause in str(refusal(text))


@pytest.mark.parametrize(
    ("text", "graph"),
    [
        ("-1,2 / 1,-2 / 0,2", "-1~2; 1~-2; 0~2"),
        ("1 3 5 / 2 3 14 / x 3 13", "1~3=5; 2~3=14; x~3=13"),
    ],
)
def test_an_edge_list_with_odd_names_is_not_taken_for_points(text, graph):
    assert content(reading(text).graph) == expected(graph)


def test_quotes_or_a_layout_make_anything_a_name():
    assert "put it in quotes" in str(refusal("a b / b ="))
    assert list(reading('a b / b "="').graph) == ["a", "b", "="]
    assert list(reading("a b / b =", layout="edges").graph) == ["a", "b", "="]


def test_nothing_in_a_literal_is_run(tmp_path):
    path = tmp_path / "made"
    refusal(f"edges = [(1, 2, open({str(path)!r}, 'w').write('x'))]")
    assert not path.exists()


@pytest.mark.parametrize(
    "text",
    [
        "town,Longitude,Latitude / Pole,0,90 / Quito,-78.5,0 / Samar,101.5,0",
        "Pole: 90° N, 0° E / Quito: 0° S, 78°30′ W / Samar: 0° N, 101.5° E",
    ],
)
def test_places_are_joined_along_the_globe(text):
    G, quarter = reading(text).graph, 10007.56  # km: the mean radius times π/2
    assert G.nodes["Quito"]["pos"] == (-78.5, 0)
    assert [w for *_, w in G.edges(data="weight")] == pytest.approx([quarter, quarter, 2 * quarter])


def test_each_point_keeps_its_nearest_neighbours():
    G = keep_nearest(reading("name,x,y / a,0,0 / b,1,0 / c,3,0 / d,7,0").graph, 1)
    assert content(G) == expected("a~b=1; b~c=2; c~d=4")
    assert G.nodes["d"]["pos"] == (7, 0)


def test_no_edge_applies_to_every_format():
    assert content(reading("a b 2 / b c 3.5 / a c -1", no_edge=-1).graph) == expected(WEIGHTED)
    head = "DIMENSION: 3 / EDGE_WEIGHT_TYPE: EXPLICIT / EDGE_WEIGHT_FORMAT: UPPER_ROW"
    text = f"{head} / EDGE_WEIGHT_SECTION / 2 9999 3"
    assert "--no-edge 9999" in reading(text).notes[0]
    assert content(reading(text, no_edge="9999").graph) == expected("1~2=2; 2~3=3")


def test_the_new_forms_keep_the_limits():
    points = "x,y\n" + "".join(f"{k},{k % 7}\n" for k in range(501))
    for text in (points, "g = " + "[" * 51 + "]" * 51, "[" + "'a', " * 160_000 + "]"):
        assert isinstance(refusal(text), LimitError)


def test_counts_hold_for_more_rows_than_decide_the_layout():
    edges = "".join(f"{u} {v} 7\n" for u in range(40) for v in range(u))
    for text in (f"1\n40 780\n{edges}", f"40 780\n{edges}" + "5 2\n" * 20):
        G = reading(text).graph
        assert (len(G), G.size(), G.size("weight")) == (40, 780, 7 * 780)
