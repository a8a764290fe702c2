"""Names that look alike, as "Oslo" and "oslo" do. They differ, unless the user merges them."""

import re
import unicodedata

from .source import Source
from .values import quote


def spellings(names: list[str], source: Source) -> list[str]:
    """Each name, or on request the first spelling of it."""
    first: dict[str, str] = {}
    merged = [first.setdefault(likeness(name), name) for name in names]
    twins = next((pair for pair in zip(merged, names, strict=True) if pair[0] != pair[1]), ())
    merge = source.choose("merge_names", False, [False, True] if twins else ())
    if shown := " and ".join(map(quote, twins)):
        text = f"{shown} were read as different vertices, but look alike and could be one"
        source.doubt(text, merge_names=True)
        if merge:
            source.note(f"{shown} were read as one vertex.")
    return merged if merge else names


def likeness(name: str) -> str:
    """
    >>> likeness("New  York") == likeness("new york."), likeness("07") == likeness("7.0")
    (True, True)
    """
    number = re.fullmatch(r"0*(\d+)(?:[.,]0+)?", name)
    visible = "".join(c for c in name if unicodedata.category(c) != "Cf")
    plain = " ".join(unicodedata.normalize("NFKC", visible).casefold().split()).replace(", ", ",")
    return number[1] if number else re.sub(r"\.(?!\d)", "", plain).strip(",;:!?()[] ") or plain
