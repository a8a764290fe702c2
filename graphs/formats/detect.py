"""Which format a text is in. Its content decides, and its file name where that leaves doubt."""

import re
from collections.abc import Callable
from pathlib import PurePath

from ..errors import InputError
from . import freeform
from .source import Drafts, Source
from .standard import dimacs, dot, gml, graph6, graphml, matrix_market, tsplib

Parser = Callable[[str, Source], Drafts]

HEAD = 200_000  # characters in which a format shows itself, even after long comments
START = r"\A\s*+"
LINE = r"^[ \t]*+"
DOT_START = rf"({LINE}|{START}/\*(?s:.*?)\*/\s*+)"

NOT_READ = {
    "Pajek": LINE + r"\*(vertices[ \t]+\d|(arcs|edges)(list)?[ \t]*$)",
    "GEXF": START + r"(<[?!][^>]*+>\s*+)*+<gexf[\s>]",
    "HTML": START + r"<(!doctype html|html[\s>])",
    "LEDA": LINE + r"LEDA\.GRAPH",
    "UCINET DL": START + r"dl[\s,]++n[rc]?[ \t]*+=",
    "Tulip": START + r"\(tlp ",
    "GDF": START + "nodedef>",
    "digraph6": START + r"(>>digraph6<<|&[?-~]++$)",
    "TGF": START + r"(\d++( [^\d\n].*+)?\n){2,}+#\n\d++ \d",
    "draw.io": START + r"(<\?[^>]*+>\s*+)?<mx(file|GraphModel)",
    "DIMACS CNF": LINE + r"p[ \t]++w?cnf[ \t]++\d",
}
SUFFIXES_NOT_READ = {".gexf": "GEXF", ".tgf": "TGF", ".metis": "METIS"}

MARKS: dict[Parser, str] = {
    graphml.parse: START + r"<(\?xml|!--|!doctype|(\w+:)?graphml)",
    matrix_market.parse: LINE + "%{1,2}MatrixMarket",
    freeform.parse: START + r"""(\[\s*+)?\{\s*+(["'}]|\w+:)""",  # a name in it may be any mark
    dot.parse: DOT_START + r"(strict\s++)?(di)?graph\b(?![ \t]*+[=:(\[])[^{\n]*+\s*+\{(?!')",
    gml.parse: LINE + r'((creator|version) ++("[^"]*+"|\S++) ++){0,2}graph\s*+\[(?!\s*+[{\'"\d])',
    tsplib.parse: LINE + r"(DIMENSION[ \t]*+:[ \t]*+\d|(NODE_COORD|EDGE_(WEIGHT|DATA))_SECTION)",
    dimacs.parse: LINE + rf"p[ \t]++({'|'.join(dimacs.PROBLEMS)})[ \t]++\S++[ \t]++\S",
    graph6.parse: START + r"(>>(graph|sparse)6<<|:[?-~]++[ \t]*+$)",
}
SUFFIXES: dict[Parser, tuple[str, ...]] = {
    graphml.parse: (".graphml", ".xml"),
    matrix_market.parse: (".mtx",),
    dot.parse: (".dot", ".gv"),
    gml.parse: (".gml",),
    tsplib.parse: (".tsp", ".hcp", ".atsp"),
    dimacs.parse: (".col", ".clq", ".gr"),
    graph6.parse: (".g6", ".s6"),
}
TABLE_START = START + r"(\[\s*+[\[(]|[\w.]++([ \t,;-]++[\w.]++){1,2}[ \t]*+$)"


def parser_for(text: str, source: Source) -> Parser:
    def shows(pattern: str) -> bool:
        return bool(re.search(pattern, text[:HEAD], re.IGNORECASE | re.MULTILINE))

    suffix = PurePath(source.name).suffix.lower()
    if graph6.begins(text):  # first, as its letters include brackets and braces
        return graph6.parse
    for kind, pattern in NOT_READ.items():
        if shows(pattern):
            raise not_read(kind)
    for parser, pattern in MARKS.items():
        if shows(pattern):
            return parser
    if suffix in SUFFIXES_NOT_READ:
        raise not_read(SUFFIXES_NOT_READ[suffix])
    if dimacs.lacks_problem_line(text[:HEAD]) and source.options.layout is None:
        return dimacs.parse
    for parser, suffixes in SUFFIXES.items():
        # A damaged file gets its own format's error, but a misnamed table is still read.
        if suffix in suffixes and (suffix == ".mtx" or not shows(TABLE_START)):
            return parser
    return freeform.parse


def not_read(kind: str) -> InputError:
    return InputError(
        f"This is a file in the {kind} format, which is not read. "
        "Export the graph as GraphML, GML or a CSV edge list."
    )
