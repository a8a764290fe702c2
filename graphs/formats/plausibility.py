"""What can be the name of a vertex, in text that has no grammar to say where a name ends."""

import re
from collections.abc import Collection, Iterator

from ..errors import InputError
from .numerals import is_number
from .values import quote

Pair = tuple[str, str]

SYNTAX = re.compile(
    r"""\A[!-/:-@\[-`{-~–—→↔…]++\Z  # nothing but punctuation:  =  ->  ...
    | \A[\\:,;|] | [:,;=|\\]\Z      # a command, or a separator that stayed:  \draw  a:
    | \w[ ]?(?:=|--|->|<-|=>|\|)    # two things joined:  AB=12  a->b
    | [)\]][ ]?=                    # an equation:  d(a,b)=3
    | :[ ]\w++\(\d                  # the start of a list:  a: b(3)
    | \A[-*+>][ ]                   # a bullet
    | ->|--[ ]?\w
    | ',[ ]|':[ ]                   # a piece of a literal""",
    re.VERBOSE,
)
BRACKETS = re.compile(r'\([^()]*+\)|\[[^\[\]]*+\]|\{[^{}]*+\}|"[^"]*+"')
PARTS = re.compile(r"[^\W_]++(?:\.\d++)?")
TERMINAL = re.compile("(?i:start|begin|source|target|goal|end|stop)")  # may well name a vertex
ABOUT = re.compile(  # words that speak of a graph
    r"(?i)(?:(?:di)?graph|node|vertex|vertice|edge|weight|citie|road|matrix|cycle|path|grid|tree"
    r"|complete|wheel|(?:hyper)?cube|(?:un)?directed|done|eof|input|output|answer|total|example"
    rf"|case|test|tour|matching|{TERMINAL.pattern})s?:?"
)


class Unaccounted(InputError):
    """The text is not in the form that it was tried as, nor in any other that is read."""


def syntax_in(names: Collection[str], pairs: Collection[Pair], text: str) -> Iterator[str]:
    """No name may hold syntax, unless it is in quotes or stands at both ends of edges."""
    tails, heads = {u for u, v in pairs if u != v}, {v for u, v in pairs if u != v}
    for name in sorted(names):
        is_stray = not name[:1].isalnum() and name not in tails and name not in heads  # @startuml
        recurs = name in tails and name in heads and name[0] != "|"
        is_odd = is_stray or (holds_syntax(name, names) and not recurs)
        if is_odd and f'"{name}"' not in text and f"'{name}'" not in text:
            yield (
                f"Read as edges, the text would have a vertex named {quote(name)}. "
                "If that is a name, put it in quotes."
            )


def holds_syntax(name: str, names: Collection[str]) -> bool:
    """
    >>> names = ["a", "b", "Paris"]
    >>> [holds_syntax(name, names) for name in ["=", "[(a", "a/b", "a[Alby]", "b(3)"]]
    [True, True, True, True, True]
    >>> [holds_syntax(name, names) for name in ["C++", "a'", "(0, 1)", "Paris (TX)", "a_b"]]
    [False, False, False, False, False]
    """
    if name.isalnum():
        return False
    if SYNTAX.search(name) or re.search(r'[()\[\]{}"]', BRACKETS.sub("", BRACKETS.sub("", name))):
        return True
    if is_number(name) or "_" in name:
        return False
    parts = PARTS.findall(name)
    is_list = len(parts) > 1 and all(part in names for part in parts)
    # Another name with marks on it:  b(3),  a[Alby],  *a*
    stem = re.match(r"(\w++)(?:[(（:]| ?[\[{])", name) or re.fullmatch(r"\W++(\w++)\W++", name)
    return is_list or bool(stem and stem[1] in names) or bool(re.fullmatch(r"\{.*\}", name))


def is_about(word: str) -> bool:
    return bool(ABOUT.fullmatch(word)) and not TERMINAL.fullmatch(word)
