"""Inputs in unusual forms, each with the graph that it means. Rules have since met many."""

ROADS = "A~B=4; B~C=7; C~D=3; D~E=9; E~A=6; A~C=8"
PLAIN = "A~B; B~C; C~D; D~E; E~A; A~C"
NUMBERED = "1~2=4; 2~3=7; 3~4=3; 4~5=9; 5~1=6; 1~3=8"
FROM_0 = "0~1=4; 1~2=7; 2~3=3; 3~4=9; 4~0=6; 0~2=8"
RECTANGLE = "A~B=3; B~C=4; C~D=3; D~A=4; A~C=5; B~D=5"
EDGES = [("A", "B", 4), ("B", "C", 7), ("C", "D", 3), ("D", "E", 9), ("E", "A", 6), ("A", "C", 8)]
CORNERS = [("A", 0, 0), ("B", 3, 0), ("C", 3, 4), ("D", 0, 4)]


def roads(pattern, joint="\n"):
    """{0} and {1} are the ends, {2} the weight, {3} and {4} the ends from 1, {5} and {6} from 0."""
    numbers = [[ord(v) - start for start in (64, 65) for v in edge[:2]] for edge in EDGES]
    return joint.join(pattern.format(*e, *k) for e, k in zip(EDGES, numbers, strict=True))


def corners(pattern, joint="\n"):
    return joint.join(pattern.format(*corner) for corner in CORNERS)


UNUSUAL = {
    "Cypher": ("CREATE " + roads("({0})-[:ROAD {{km: {2}}}]->({1})", ",\n"), ROADS),
    "SQL": (
        "INSERT INTO roads (a, b, km) VALUES\n" + roads("('{0}', '{1}', {2})", ",\n") + ";",
        ROADS,
    ),
    "Lisp": ("'(" + roads("({0} {1} {2})", " ") + ")", ROADS),
    "Go": ("edges := []Edge{\n" + roads("\t{{From: {5}, To: {6}, Cost: {2}}},") + "\n}", FROM_0),
    "Java objects": (roads('roads.add(new Edge("{0}", "{1}", {2}));'), ROADS),
    "JSON lines": (roads('{{"src": "{0}", "dst": "{1}", "w": {2}}}'), ROADS),
    "YAML records": (roads("- from: {0}\n  to: {1}\n  cost: {2}"), ROADS),
    "TOML": (roads('[[edge]]\nfrom = "{0}"\nto = "{1}"\ncost = {2}\n'), ROADS),
    "INI": ("[A]\nB = 4\nC = 8\nE = 6\n[B]\nC = 7\n[C]\nD = 3\n[D]\nE = 9", ROADS),
    "AMPL": ("param: ROADS: cost :=\n" + roads("  {0} {1} {2}") + " ;", ROADS),
    "MiniZinc": (
        "n = 5;\ndist = [| 0,4,8,0,6\n | 4,0,7,0,0\n | 8,7,0,3,0\n | 0,0,3,0,9\n | 6,0,0,9,0 |];",
        NUMBERED,
    ),
    "MATLAB vectors": ("s = [1 2 3 4 5 1];\nt = [2 3 4 5 1 3];\nw = [4 7 3 9 6 8];", NUMBERED),
    "SciPy's print": (roads("  ({5}, {6})\t{2}"), FROM_0),
    "PlantUML": ("@startuml\n" + roads("{0} -- {1} : {2}") + "\n@enduml", ROADS),
    "DOT without its head": (roads('{0} -- {1} [label="{2}"];'), ROADS),
    "Turtle": (roads(":{0} :roadTo :{1} ."), PLAIN),
    "weight first": (roads("{2}: {0}-{1}"), ROADS),
    "sentences": (
        "A is connected to B, C and E.\nB is connected to C.\nC is connected to D.\n"
        "D is connected to E.",
        PLAIN,
    ),
    "N(v)": (
        "N(A) = {B, C, E}\nN(B) = {A, C}\nN(C) = {A, B, D}\nN(D) = {C, E}\nN(E) = {A, D}",
        PLAIN,
    ),
    "two rows": ("Road  AB  BC  CD  DE  EA  AC\nMiles  4  7  3  9  6  8", ROADS),
    "transposed": ("from,A,B,C,D,E,A\nto,B,C,D,E,A,C\nkm,4,7,3,9,6,8", ROADS),
    "German": (roads("von {0} nach {1}: {2} km"), ROADS),
    "walk with weights": ("A -4- B -7- C -3- D -9- E -6- A -8- C", ROADS),
    "angle brackets": (roads("<{0},{1},{2}>", " "), ROADS),
    "wide commas": (roads("{0}，{1}，{2}"), ROADS),
    "ticks": (",A,B,C,D,E\nA,,✓,✓,,✓\nB,✓,,✓,,\nC,✓,✓,,✓,\nD,,,✓,,✓\nE,✓,,,✓,", PLAIN),
    "x= y=": (corners("{0}: x={1}, y={2}"), RECTANGLE),
    "WKT": ("name;geometry\n" + corners("{0};POINT ({1} {2})"), RECTANGLE),
    "City k at": (corners("City {0} at ({1}, {2})"), RECTANGLE),
    "points, then edges": (
        corners("{0} {1} {2}") + "\n\nA B\nB C\nC D\nD A",
        "A~B=3; B~C=4; C~D=3; D~A=4",
    ),
}
