"""Text that is typed or pasted: strip its markup, then read it as a literal or a table."""

import re

from ..errors import InputError, LimitError
from .literals import shapes, syntax
from .plausibility import Unaccounted
from .source import Drafts, Source
from .strip_markup import undressed
from .tables import exported, table

HEAD = 20_000  # characters by which a refused text is described
ADVICE = "Write one edge on each line, as in “a b 3”, or bring a matrix or a list of points."

# These only word a refusal. Whether a text is refused never depends on them.
LOOKALIKES = {
    "a TikZ picture": r"\\(draw|node|path|Edge)\b",
    "a Mermaid diagram": r"^\s*(graph|flowchart) (LR|RL|TD|TB|BT)\b",
    "DOT without its first line, “graph {”": r"(--|->) *\S+ *\[\w+=",
    "Mathematica's input": r"\bGraph\[|\\\[\w+Edge\]",
    "igraph's printout": r"^IGRAPH |^\+ \d+/\d+ edges",
    "a molecule in the MOL format": r"V[23]000$",
    "a molecule in SMILES": r"\A\s*(?=\S*[Cc]\S*[Cc])[BCNOSPFHIclnosr\d()\[\]=#@+/\\-]{5,}(\s|$)",
    "a board or a drawing made of characters": r"\A\s*([-.#*+|/\\ XxOo_]+\n){2}",
    "networkx's multiline adjacency list": r"^\S+ \d+\n\S+ \{.*\}$",
    "a summary of a graph, without its edges": r"with \d+ nodes and \d+ edges|[Gg]raph object at",
    "a graph's name (the app has a gallery)": r"(?i)\A[^\n=(]{0,20}\bgraph\b[^\n=(]{0,20}\s*\Z",
    "SQL or another query language": r"^\s*(INSERT|CREATE|SELECT|MATCH) ",
    "a model in AMPL": r"^\s*(param|set)\b.*:=",
    "a file in sections, such as LEMON's": r"^(@[a-z]+s|SECTION \w+|\[+[a-zA-Z]+\]+)$",
    "YAML": r"^\s*- \w+: .*\n +\w+: ",
    "a program, and none is ever run": r"^\s*(def|for|while|import|#include|class)\b|\w\.\w+\(",
    "a printout that was cut short": r"\s(\.\.\.|…)[\s,]",
    "XML or HTML": r"\A\s*<(\w+)[^<>]*>(?s:.*)</\1>",
    "a web address, and none is ever fetched": r"\A\s*https?://\S+\s*\Z",
    "prose": r"(\b[a-z]{2,},? ){6}|\b(is|are|the) [a-z]{3,} ",
}


def parse(text: str, source: Source) -> Drafts:
    try:
        # Where a program wrote the text, whatever looks like dressing is part of a name.
        is_exact = syntax.LIKE_JSON.match(text) or exported.has_headings(text)
        plain = text if is_exact else undressed(text)
        separator = exported.separator_of(plain)
        data = None if separator else syntax.parse(plain, source)
        source.typed, source.is_guessed = (None, False) if source.is_json else (plain, True)
        return table.parse(plain, source, separator) if data is None else shapes.read(data, source)
    except LimitError:
        raise
    except InputError as error:
        kind = resemblance(text)
        if kind and not (source.doubts and source.line):
            raise InputError(f"The text looks like {kind}. {error} {ADVICE}") from None
        if isinstance(error, Unaccounted) or not (source.line or source.doubts):
            raise InputError(f"{error} {ADVICE}") from None
        raise


def resemblance(text: str) -> str | None:
    head = "\n".join(line[:200] for line in text[:HEAD].split("\n")) + "\n"
    found = (kind for kind, marks in LOOKALIKES.items() if re.search(marks, head, re.MULTILINE))
    return next(found, None)
