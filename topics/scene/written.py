"""The part “Written proof”: a topic's written.md, with a link from each passage to its frame.

In that file a comment starts each passage. `<!-- see count: alone; idea -->` links it to the first
of those places that this graph has: a part, with a layer or a line of the pseudocode.
`<!-- exercise -->` has no link, and `<!-- answer -->` is hidden until the reader asks for it.
"""

import re
from functools import cache
from pathlib import Path

from .cards import Article, Passage
from .frames import Frame, Scene
from .prose import to_html

COMMENT = re.compile(r"^<!-- (.*) -->$", re.MULTILINE)


@cache
def passages(module: str) -> list[tuple[str, str]]:
    """Each comment of the written.md beside a module, and the HTML that follows it."""
    _, *pieces = COMMENT.split(Path(module).with_name("written.md").read_text(encoding="utf-8"))
    return list(zip(pieces[::2], map(to_html, pieces[1::2]), strict=True))


def written_proof(module: str, parts: list[Scene]) -> Scene:
    article = Article(
        [
            Passage(html, first_of(comment, parts), hidden=comment == "answer")
            for comment, html in passages(module)
        ]
    )
    scene = Scene("Written proof", [], key="written")
    scene.frames.append(Frame("", cards=scene.keep(article)))
    return scene


def first_of(comment: str, parts: list[Scene]) -> str:
    """The position of the first place that exists; empty if there is none."""
    by_key = {part.key: part for part in parts}
    for place in comment.removeprefix("see ").split("; "):
        key, _, layer = place.partition(": ")
        for step, frame in enumerate(by_key[key].frames if key in by_key else []):
            if layer in ("", frame.layer, f"line {frame.line}"):
                return by_key[key].position(step)
    return ""
