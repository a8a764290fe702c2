"""Edge lists, adjacency lists and matrices, as they are typed and saved."""

import io
import random
from itertools import combinations, product

import openpyxl
import pytest

from below2n.graphs.formats import Options, attempt

from .graphs import AWKWARD_NAMES, content, expected, reading, refusal

PATH = "a~b; b~c"
WEIGHTED = "a~b=2; b~c=3.5"
ABC = "A~B=2; A~C=3; B~C=4"
TRIANGLE = "1~2=2; 1~3=3; 2~3=4"
K4 = "1~2=5; 1~3=6; 1~4=7; 2~3=8; 2~4=9; 3~4=10"

# Each text, the graph that it means, and a word of its note, or None if it must have no note.
EDGE_LISTS = [
    ("a b / b c", PATH, None),
    ("a-b / b-c", PATH, None),
    ("a -- b; / b -- c;", PATH, None),
    ("a - b / b – c", PATH, None),
    ("a->b / b → c", PATH, None),
    ("a,b; / b,c;", PATH, None),
    ("a\t\tb / b\tc", PATH, None),
    ("a-b, b-c, c-d", "a~b; b~c; c~d", None),
    ("a b / b,c,3 / c-d / d -- a", "a~b; b~c=3; c~d; d~a", "no weight"),
    ("a,b / b,c / c d", "a~b; b~c; c~d", "unlike the others"),
    ("  a   b  2 /  / b c 3.5  ", WEIGHTED, None),
    ("a b\t2 / b\tc 3.5", WEIGHTED, None),
    ("a-b 2 / b-c 3.5", WEIGHTED, None),
    ("a-b,2 / b-c,3.5", WEIGHTED, None),
    ("a -- b: 2 / b -- c (3.5)", WEIGHTED, None),
    ("a b: 2 / b c: 3.5", WEIGHTED, None),
    ("a b 2 / b c 3,5", WEIGHTED, None),
    ("a b 2,5 / b c 3,5", "a~b=2.5; b~c=3.5", None),
    ("a;b;2 / b;c;3,5", WEIGHTED, None),
    ("a , b , 2 / b , c , 3.5", WEIGHTED, None),
    ('a,b,2 / b,c,"3,5"', WEIGHTED, None),
    ("1, 2, 7 / 2, 3, 8", "1~2=7; 2~3=8", None),
    ("```csv / a,b / b,c / ```", PATH, None),
    ("1 -- 2 -- 3;", "1~2; 2~3", None),
    ("My map of roads / a b / b c", PATH, "title"),
    ("My graph / a b / b c", PATH, "header"),
    ("My graph / a b 2 / b c 3.5", WEIGHTED, "header"),
    ("1,1,2,7 / 2,2,3,8 / 3,4,3,9", "1~2=7; 2~3=8; 3~4=9", "not used"),
    ("1 0.5 2", "1~0.5=2", "“0.5” was read as a name"),
    ("sep=; / a;b;2 / b;c;3,5", WEIGHTED, None),
    ("a b {'weight': 2} / b c {'color': 'red', 'weight': 3.5}", WEIGHTED, None),
    ("[('a', 'b', 2), ('b', 'c', 3.5)]", WEIGHTED, None),
    ("(1, 2), (2, 3), (3, 4)", "1~2; 2~3; 3~4", None),
    ("# roads / a b 2 # near / % more / b c 3.5", WEIGHTED, None),
    ("a,b,2 # near / b,c,3.5", WEIGHTED, None),
    ("| from | to | cost | / |---|---|---| / | a | b | 2 | / | b | c | 3.5 |", WEIGHTED, None),
    (" SOURCE , Target ,Length / a,b,2 / b,c,3.5", WEIGHTED, None),
    ("value,to,from / 2,b,a / 3.5,c,b", WEIGHTED, None),
    ("Id,Source,Target,Year,Cost (km) / 7,a,b,1999,2 / 8,b,c,2000,3.5", WEIGHTED, "Year"),
    ("source,target,year / a,b,1999 / b,c,2000", PATH, "not used"),
    ("from,to,km / a,b,2 / b,c,3.5", WEIGHTED, "taken for the weights"),
    ('from,to,about,cost / a,b,"two\nlines",2 / b,c,,3.5', WEIGHTED, "about"),
    ("u v w / a b 2 / b c 3.5", WEIGHTED, "header"),
    ("node1,node2 / Ann,Bob / Bob,Cecily", "Ann~Bob; Bob~Cecily", "header"),
    ("u,v / 1,2 / 2,3", "1~2; 2~3", "header"),
    ("x y / a b / b c", "x~y; a~b; b~c", "could also be a header"),
    ("v1 v2 / v3 v4", "v1~v2; v3~v4", None),
    ("a b / start end / b start", "a~b; start~end; b~start", None),
    ("source a / a target", "source~a; a~target", None),
    ('"","from","to" / "1","a","b" / "2","b","c"', PATH, None),
    ('"V1" "V2" / "1" 7 8 / "2" 8 9', "7~8; 8~9", "header"),
    ('"from" "to" / "1" 7 8 / "2" 8 9', "7~8; 8~9", "row numbers"),
    ('"from" "to" "cost" / "4" "a" "b" 2 / "9" "b" "c" 3.5', WEIGHTED, "row numbers"),
    ("from,to / a,b,2 / b,c,3.5", WEIGHTED, "taken for the weights"),
    (",0,1 / 0,7,8 / 1,8,9 / 2,9,7", "7~8; 8~9; 9~7", "header"),
    (",0,1,2 / 0,a,b,2 / 1,b,c,3.5", WEIGHTED, "header"),
    ("#,from,to / 1,7,8 / 2,8,9", "7~8; 8~9", None),
    ("1,a,b / 2,b,c", PATH, "not used"),
    ("a,b,red / b,c,blue", PATH, "not used"),
    ("Roads, 2024 /  / from,to,cost / a,b,2 / ,, / b,c,3.5", WEIGHTED, "title"),
    ("Roads;; / ;; / Stadt;Ziel;Länge / a;b;2 / b;c;3,5", WEIGHTED, "title"),
    ("Roads from town to town / from to cost / a b 2 / b c 3.5", WEIGHTED, "title"),
    ("My small road map / a b 2 / b c 3.5", WEIGHTED, "title"),
    (",,, / ,from,to,cost / ,a,b,2 / ,b,c,3.5", WEIGHTED, None),
    ("from,to / a,b / from,to / b,c", PATH, None),
    ("3 2 / 1 2 7 / 2 3 8", "1~2=7; 2~3=8", None),
    ("4 3 / 1 2 / 2 3 / 1 4", "3~4; 1~2; 2~3; 1~4", "could also be a header"),
    ("z / a b / b c / y", "a~b; b~c; y; z", "alone"),
    ('"p";"q" / "q";"r" / "r";"s" / "s";"p"', "p~q; q~r; r~s; s~p", None),
    ('"New York" Boston 3 / Boston "St. Louis" 4', "New York~Boston=3; Boston~St. Louis=4", None),
    ('"Bonn, DE" , Köln / Köln,"a ""b"""', 'Bonn, DE~Köln; Köln~a "b"', None),
    ("Bonn, DE;Köln / Köln;Linz, AT", "Bonn, DE~Köln; Köln~Linz, AT", None),
    ("Saint-Denis,Saint-Malo / Saint-Malo,Nice", "Saint-Denis~Saint-Malo; Saint-Malo~Nice", None),
    ("Saint-Malo Nice 3 / Nice Pau 4", "Saint-Malo~Nice=3; Nice~Pau=4", None),
    ("Gate 1 - Gate 2 / Gate 2 - Gate 3", "Gate 1~Gate 2; Gate 2~Gate 3", None),
    ("Gate 1,Gate 2 / Gate 2,Gate 3", "Gate 1~Gate 2; Gate 2~Gate 3", None),
    ("O'Hare L'Aquila / L'Aquila 't", "O'Hare~L'Aquila; L'Aquila~'t", None),
    ("10:30,11:00 / 11:00,12:15", "10:30~11:00; 11:00~12:15", None),
    ("c d 1 / p q 2 / e f 3 / d e 4", "c~d=1; p~q=2; e~f=3; d~e=4", None),
    ("name type / type graph", "name~type; type~graph", None),
    ("a b 0 / b c -2 / c d 1e-3 / d e −4", "a~b=0; b~c=-2; c~d=0.001; d~e=-4", None),
    ("a;b;1.172,5 / b;c;2.000", "a~b=1172.5; b~c=2000", None),
    ('a,b,"1,172.5" / b,c,"2,000"', "a~b=1172.5; b~c=2000", None),
    ("a;b;1 172 / b;c;0.5", "a~b=1172; b~c=0.5", None),
    ("a;b;1,234", "a~b=1.234", "decimal comma"),
    ("a b 0.12345678901234567890", "a~b=0.12345678901234568", "more digits"),
    ("a b 5 / b a 3", "a~b=3", "lighter"),
    ("a a / a b", "a~b", "loop at “a”"),
    ("Oslo Bern / oslo Rome", "Oslo~Bern; oslo~Rome", "look alike"),
    ("1 2 5 / 2 3 6 / 3 1 7", "1~2=5; 2~3=6; 3~1=7", "could also be a matrix"),
    ("from,to,cost / 0,1,2 / 1,0,3 / 2,3,0", "0~1=2; 2~3=0", "lighter"),
    ("0 1", "0~1", None),
]
ADJACENCY_LISTS = [
    ("a: b c / b: a / c: a / z:", "a~b; a~c; z", None),
    ("a: b c / b: a c / c: a", "a~b; a~c; b~c", "“c” does not list “b”"),
    ("start: a / a: start / end:", "start~a; end", None),
    (
        "Bern: Ulm / New York: Bern / New Haven: Bern",
        "Bern~Ulm; New York~Bern; New Haven~Bern",
        None,
    ),
    ('"Vertex 0": 1 2 / "Vertex 1": 0 / "Vertex 2": 0', "0~1; 0~2", None),
    ("a:b,c", "a~b; a~c", None),
    ("1: 2 3 / 2: 3", "1~2; 1~3; 2~3", None),
    ("New York: Bonn, Los Angeles / Bonn: New York", "New York~Bonn; New York~Los Angeles", None),
    ("a: b(2) / b: a:2 c:3.5", WEIGHTED, None),
    ("Friends / a: [b] / b: [a, c]", PATH, "title"),
]
MATRICES = [
    (",A,B,C / A,0,2,3 / B,2,0,4 / C,3,4,0", ABC, None),
    ("town;A;B;C / A;;2;3 / B;2;;4 / C;3;4;", ABC, None),
    ("  A B C / A - 2 3 / B 2 - 4 / C 3 4 -", ABC, None),
    ("A B C / 0 2 3 / 2 0 4 / 3 4 0", ABC, "could also be an edge list"),
    ("3 / A 0 2 3 / B 2 0 4 / C 3 4 0", ABC, None),
    ("Table of distances / A B C / A 0 2 3 / B 2 0 4 / C 3 4 0", ABC, "title"),
    ("Distances,,, / ,,, / ,A,B,C / A,0,2,3 / B,2,0,4 / C,3,4,0", ABC, "title"),
    (",A,B,C,About / A,0,2,3,x / B,2,0,4,y / C,3,4,0,z", ABC, "“About” was left out"),
    (",C,a,B / A,3,0,2 / B,4,2,0 / C,0,3,4", ABC, None),
    ('"","A","B","C" / "1",0,2,3 / "2",2,0,4 / "3",3,4,0', ABC, None),
    (",A,B,C / A,,2,3 / B,,,4 / C,,,", ABC, None),
    (",A,B,C / A,0 / B,2,0 / C,3,4,0", ABC, None),
    ("A B C / A 0 2 3 / B 0 4 / C 0", ABC, None),
    ("A / B 2 / C 3 4", ABC, "without the diagonal"),
    ("  A B / B 2 / C 3 4", ABC, None),
    ("A,B,C / ,2,3 / ,,4 / ,,", ABC, None),
    ("0 2 3 / 2 0 4 / 3 4 0", TRIANGLE, "could also be an edge list"),
    ("inf 2 3 / 2 Inf 4 / 3 4 ∞", TRIANGLE, "could also be"),
    ("0 / 2 0 / 3 4 0", TRIANGLE, None),
    ("0 2 3 / 0 4 / 0", TRIANGLE, None),
    (",2,3 / ,,4 / ,,", TRIANGLE, None),
    (",1,2,3 / 1,0,2,3 / 2,2,0,4 / 3,3,4,0", TRIANGLE, None),
    ("1 2 3 / 1 0 2 3 / 2 2 0 4 / 3 3 4 0", TRIANGLE, None),
    ("0,1,2 / 0,2,3 / 2,0,4 / 3,4,0", "0~1=2; 0~2=3; 1~2=4", "could also be"),
    ("5 / 6 8 / 7 9 10", K4, "without the diagonal"),
    ("5 6 7 / 8 9 / 10", K4, "without the diagonal"),
    (",5,6,7 / ,,8,9 / ,,,10", K4, "without the diagonal"),
    ("0 1 - / 1 0 1 / - 1 0", "1~2; 2~3", None),
    ("0 -1 2 / -1 0 0 / 2 0 0", "1~2=-1; 1~3=2", "could also be"),
    ("0;1,5 / 1,5;0", "1~2=1.5", None),
    ("0,1,0,0 / 0,0,2,0 / 1,0,0,0 / 0,3,0,0", "1~2; 2~3=2; 1~3; 2~4=3", "directed"),
    (",from,a,to / from,0,1,0 / a,1,0,1 / to,0,1,0", "from~a; a~to", None),
    ("[[0,1],[1,0]]", "1~2", "could also be"),
    ("A = np.array([[0, 2, 3], / [2, 0, 4], / [3, 4, 0],])", TRIANGLE, "could also be"),
    ("[[0. 2. 3.] / [2. 0. 4.] / [3. 4. 0.]]", TRIANGLE, "could also be"),
    ("[0 2 3; 2 0 4; 3 4 0]", TRIANGLE, "could also be"),
    ("[[null,2,3],[2,null,4],[3,4,null]]", TRIANGLE, "could also be"),
    (",x,y / a,1,0 / b,1,1 / c,0,1", "a~x; b~x; b~y; c~y", "bipartite"),
]


@pytest.mark.parametrize(("text", "graph", "note"), EDGE_LISTS + ADJACENCY_LISTS + MATRICES)
def test_a_table_gives_the_graph_that_it_means(text, graph, note):
    found = reading(text)
    assert content(found.graph) == expected(graph)
    assert note in " ".join(found.notes) if note else not found.notes


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("# nothing", "only comments"),
        ("C!", "Line 1: “C!” is neither"),
        ("a b 1 /  / b c x", "Line 3: The weight “x”"),
        ("a b nan / c d 1", "Line 1: The weight “nan”"),
        ("a b 1 / b c inf", "Line 2: The weight “inf”"),
        ("a b 1e999", "too large"),
        ("a,b,3 km / b,c,4 m", "Line 2: “3 km” and “4 m” have different units"),
        ("a,b,1 / b,,2", "Line 2: The edge lacks"),
        ('a,b / "b,c / c,d', "Line 2: A quotation mark"),
        ("from,to,cost / a,b,1,5", "Line 2: The row has 4 cells"),
        ("a b 1 / New York b 2 / b c 3", "Line 2: The row has 4 cells"),
        ("a;b;1.234 / b;c;5", "Line 1: “1.234” could mean 1.234 or 1234"),
        ("a\tb\t1,234", "could mean 1234 or 1.234"),
        ("a;b;0,5 / b;c;0.25", "Line 2: The number “0.25”"),
        ("1 2 3 4 / 2 3 / 3 4 / 4 5", "could also be lists of neighbours (--layout neighbours)"),
        ("0 1 1 0 / 1 0 1 / 1 1 0 1 / 0 1 1 0", "Line 2: The row has 3 entries"),
        ("0 1 1 0 / 1 0 x 1 / 1 1 0 1 / 0 1 1 0", "Line 2: The weight “x”"),
        ("0,nan / nan,0", "Line 1: The weight “nan”"),
        ("0 5 6 7 / 5 0 8 9 / 6 8 0 3", "3 rows and 4 columns"),
        (",A,B,X / B,2,0,4 / A,0,2,3 / C,3,4,0", "“X” has no row"),
        (",A,A,B / A,0,2,3 / A,2,0,4 / B,3,4,0", "Two vertices are named “A”"),
        (
            ",A,B,C / ,km,km,km / A,0,2,3 / B,2,0,4 / C,3,4,0",
            "Line 2: The matrix has a row of units",
        ),
        ("town,A,B,C / unit,km,km,km / A,0,2,3 / B,2,0,4 / C,3,4,0", "a row of units"),
        (",A,B,C / ,-,-,- / A,0,2,3 / B,2,0,4 / C,3,4,0", "a row of units"),
        ("name,x,y", "has the headings of points, but no rows"),
        ("lat;lon", "has the headings of points, but no rows"),
        ("1 -- 2 -- 3 5", "a vertex named “--”"),
        ("to,cost / a,1 / b,2", "two columns of vertices"),
        ("a,b / #N/A,c", "Line 2: “#N/A” is a spreadsheet's error"),
        ("é,è\nà,ü\n".encode() + b"\xe9,b", "Line 3: The file is not valid text"),
        ("[[0,1],[1,0]", "brackets"),
        ("a: b / b: c / what", "Line 3"),
    ],
)
def test_a_table_that_cannot_be_trusted_is_refused_with_its_cause(text, cause):
    assert cause in str(refusal(text))


@pytest.mark.parametrize(
    ("text", "corrections", "graph"),
    [
        ("0 2 3 / 2 0 4 / 3 4 0", {"layout": "edges"}, "0~2=3; 3~4=0"),
        ("1 2 3 / 2 1 4 / 3 4 1", {"layout": "matrix"}, TRIANGLE),
        ("a b c / b c / z", {"layout": "neighbours"}, "a~b; a~c; b~c; z"),
        ("1 1 0 / 0 1 1", {"biadjacency": True}, "r1~c1; r1~c2; r2~c2; r2~c3"),
        ("x y / a b / b c", {"header": True}, PATH),
        ("from to / a b", {"header": False}, "from~to; a~b"),
        ("p,q,r,s / 9,a,b,2 / 9,b,c,3.5", {"source": "Q", "target": "3", "weight": "s"}, WEIGHTED),
        ("a b 2 / b c 3", {"weight": "none"}, PATH),
        ("a;b;1.234", {"decimal": ","}, "a~b=1234"),
        ("Oslo Bern / oslo Rome", {"merge_names": True}, "Oslo~Bern; Oslo~Rome"),
    ],
)
def test_a_correction_is_on_offer_and_is_obeyed(text, corrections, graph):
    offered = attempt(text.replace(" / ", "\n").encode(), "", Options()).choices
    assert corrections.keys() <= offered.keys()
    assert content(reading(text, **corrections).graph) == expected(graph)


def test_a_correction_that_cannot_apply_is_not_passed_over():
    assert "no column “price”" in str(refusal("from,to,cost / a,b,1", weight="price"))
    assert "Only a matrix" in str(refusal("p edge 2 1 / e 1 2", biadjacency=True))
    assert "does not apply" in reading("p edge 2 1 / e 1 2", weight="cost").notes[0]


def test_order_is_the_files_and_biadjacency_rows_come_first():
    assert list(reading("z b / a z").graph) == ["z", "b", "a"]
    assert list(reading("[[1,1],[0,1]]", biadjacency=True).graph) == ["r1", "r2", "c1", "c2"]


def test_whole_weights_are_integers_to_the_last_digit():
    G = reading("a b 2.0 / b c 9007199254740993 / c d 1e25").graph
    weights = [w for _, _, w in G.edges(data="weight")]
    assert weights == [2, 2**53 + 1, 10**25]
    assert {type(w) for w in weights} == {int}


def test_weights_may_start_below_the_rows_that_decide_the_layout():
    assert reading("a;b\n" * 600 + "b;c;0,5").graph.edges["b", "c"]["weight"] == 0.5


@pytest.mark.parametrize("first", range(len(AWKWARD_NAMES)))
def test_awkward_names_are_read_as_typed(first):
    names = AWKWARD_NAMES[first:] + AWKWARD_NAMES[:first]
    text = "\n".join(f"{a},{b}" for a, b in zip(names, names[1:] + names[:1], strict=True))
    assert list(reading(text).graph) == names


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_unicode_encodings_and_line_ends(encoding, end):
    found = reading(end.join(["from,to", "Łódź,東京", "東京,a", ""]).encode(encoding))
    assert (list(found.graph), found.notes) == (["Łódź", "東京", "a"], ())


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", ["Zürich", "Besançon", "Málaga"]),
        ("cp1252", ["café", "b", "c"]),
        ("cp1250", ["Łódź", "Gdańsk", "Wrocław"]),
        ("cp1250", ["Plzeň", "Děčín", "Brno"]),
        ("cp1254", ["İzmir", "Muğla", "Şile"]),
        ("cp1251", ["Москва", "Самара", "Новгород"]),
        ("cp1253", ["Αθήνα", "Πάτρα", "Θεσσαλονίκη"]),
        ("cp932", ["東京", "さいたま", "おおさか"]),
    ],
)
def test_a_code_page_is_guessed_with_a_note_and_can_be_corrected(encoding, names):
    data = "{0};{1}\n{1};{2}".format(*names).encode(encoding)
    found = reading(data)
    assert list(found.graph) == names
    assert encoding in found.notes[0]
    assert "koi8_r" in found.choices["encoding"].values
    assert list(reading(data, encoding="koi8_r").graph) != names


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def test_a_workbook_is_read_from_its_likeliest_sheet():
    data = workbook(
        Empty=[],
        About=[["Edges of a map"]],
        Table=[[None, "A", "B", "C"], ["A", None, 2, 3], ["B", 2, None, 4], ["C", 3, 4]],
        Edges=[[None, "Roads"], [], [None, "From", "To", "Cost"], [None, 1, 2.0, 1.234]],
    )
    assert content(reading(data).graph) == expected("1~2=1.234")
    assert reading(data).choices["sheet"].values == ("About", "Table", "Edges")
    assert content(reading(data, sheet="Table").graph) == expected(ABC)


def test_a_formula_without_a_value_is_not_taken_for_a_blank():
    assert "formula" in str(refusal(workbook(Edges=[["a", "b", "=1+1"]])))


@pytest.mark.parametrize("separator", [",", ";", "\t", " ", "xlsx"])
def test_random_matrices_in_every_shape_give_their_graph(separator):
    rng = random.Random(1)
    shapes = product(
        range(4, 8), ["both", "top", "none"], ["full", "upper", "lower"], ["0", "-", ""]
    )
    for n, labels, part, gap in shapes:
        if not gap and (separator == " " or (separator == "xlsx" and labels != "both")):
            continue  # the blanks would leave no trace
        names = [str(v + 1) if labels == "none" else f"town{v}" for v in range(n)]
        weights = {p: rng.randint(1, 99) for p in combinations(range(n), 2) if rng.random() < 0.6}
        cells = {} if part == "lower" else dict(weights)
        cells |= {} if part == "upper" else {(v, u): w for (u, v), w in weights.items()}
        rows = [[str(cells.get((u, v), gap)) for v in range(n)] for u in range(n)]
        if labels == "both":
            rows = [["", *names]] + [[name, *row] for name, row in zip(names, rows, strict=True)]
        rows = [names, *rows] if labels == "top" else rows
        text = "\n".join(map(separator.join, rows))
        G = reading(workbook(Sheet=rows) if separator == "xlsx" else text).graph
        edges = {frozenset((names[u], names[v])): w for (u, v), w in weights.items()}
        assert (list(G), content(G)[1]) == (names, edges), text
