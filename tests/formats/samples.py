"""One small file in each format. All hold the path a – b – c, with weights 2 and 3.5."""

NAMED = {
    "edges.csv": "Source,Target,Weight\na,b,2\nb,c,3.5\n",
    "typed.txt": "# roads\na -- b 2\nb-c 3.5\n",
    "lists.txt": "a: b(2)\nb: a(2) c(3.5)\n",
    "matrix.csv": ";a;b;c\na;0;2;-\nb;2;0;3,5\nc;-;3,5;0\n",
    "path.graphml": """<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="d0" for="edge" attr.name="Cost"><default>2</default></key>
<key id="d1" for="node" attr.name="label"/>
<graph edgedefault="undirected"><edge source="n0" target="b"/>
<node id="n0"><data key="d1">a</data></node><node id="b"/><node id="c"/>
<edge source="b" target="c"><data key="d0"> 3.5 </data></edge></graph></graphml>
""",
    "path.gml": """Creator "me" graph [ # roads
node [ id 1 label "&#97;" graphics [ x 0 y 1 ] ] node [ id 2 label "b" ] node [ id 3 label "c" ]
edge [ source 1 target 2 value 2 ] edge [ source 2 target 3 value 3.5 ] ]
""",
    "path.dot": """/* roads */ strict graph "a path" { rankdir=LR; node [shape=box]
edge [weight=2]; n0 [label=<<b>a</b>>]; n0:east -- { "b" } // near
subgraph cluster { edge [weight="3" + ".5"]; b -- c [color=red, style=bold] } }
""",
    "path.json": """{"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}],
"links": [{"source": "a", "target": "b", "weight": 2},
{"source": "b", "target": "c", "weight": 3.5}]}
""",
    "saved.json": """{"format": "below2n", "version": 1, "vertices": ["a", "b", "c"],
"from": [0, 1], "to": [1, 2], "weights": [2, 3.5], "x": [0, 1, 2], "y": [0, 0, 1]}
""",
}
NUMBERED = {
    "pasted.txt": "[[0, 2, 0],\n [2, 0, 3.5],\n [0, 3.5, 0]]\n",
    "path.col": "c roads\np edge 3 2\ne 1 2 2\ne 2 3 3.5\n",
    "path.mtx": "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 2\n3 2 3.5\n",
    "path.tsp": """NAME: path\nTYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT
EDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_DATA_FORMAT: ADJ_LIST\nEDGE_WEIGHT_SECTION\n2 99\n3.5
EDGE_DATA_SECTION\n2 1 3 -1\n-1\nDISPLAY_DATA_SECTION\n1 0 0\n2 1 0\n3 2 1\nEOF\n""",
}
OTHERS = {
    "points.tsp": "DIMENSION: 3\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 0 0\n2 3 0\n3 3 4\n",
    "many.g6": ">>graph6<<Cl\nC~\n:CcJ\n",
}
