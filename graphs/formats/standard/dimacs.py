"""DIMACS and PACE: a line "p edge n m", then "e u v" or just "u v", with or without a weight."""

import re

from ...errors import InputError
from ..draft import Draft
from ..source import Drafts, Source
from ..values import quote, whole

PROBLEMS = ("edge", "edges", "col", "clq", "sp", "tw", "ds", "td", "tdp", "tww", "cep", "vc")


def lacks_problem_line(text: str) -> bool:
    """Only "e 1 2" lines and comments, which a table would take for edges at a vertex e."""
    other = re.search(r"^[ \t]*+(?!c\b|e[ \t]++\d++[ \t]++\d)\S", text, re.MULTILINE)
    return not other and len(re.findall(r"^[ \t]*+e\b", text, re.MULTILINE)) > 1


def parse(text: str, source: Source) -> Drafts:
    draft = Draft()
    claimed, listed = None, 0
    for words in source.follow(enumerate(map(str.split, text.lower().split("\n")), 1)):
        if not words or words[0][0] in "c#%":
            continue
        if words[0] == "p":
            if claimed is not None:
                raise InputError("The file has a second “p” line.")
            claimed = read_problem(words, draft, source)
        elif claimed is None:
            raise InputError("A DIMACS file needs a line “p edge n m” before anything else.")
        elif words[0] in ("n", "v"):
            source.note("The lines that describe vertices (“n” or “v”) were ignored.")
        else:
            read_edge(words, draft)
            listed += 1
    if claimed is None:
        raise InputError("The DIMACS file has no line “p edge n m”.")
    if claimed not in (listed, len(draft.weights)):
        source.note(f"The “p” line announces {claimed} edges, but the file lists {listed}.")
    return Drafts.one(draft)


def read_problem(words: list[str], draft: Draft, source: Source) -> int:
    """Add the vertices, and return the number of edges announced."""
    if len(words) < 4 or words[1] not in PROBLEMS:
        raise InputError(f"Expected “p edge n m” or “p tw n m”, not {quote(' '.join(words))}.")
    source.format = "DIMACS" if words[1] in PROBLEMS[:5] else "PACE"
    draft.directed = words[1] == "sp"
    draft.declare_numbered(whole(words[2], "number of vertices"))
    return whole(words[3], "number of edges")


def read_edge(words: list[str], draft: Draft) -> None:
    fields = words[1:] if words[0] in ("e", "a") else words
    if len(fields) not in (2, 3):
        raise InputError(f"Expected two vertices and at most a weight: {quote(' '.join(words))}.")
    draft.edge(draft.numbered(fields[0]), draft.numbered(fields[1]), *fields[2:])
