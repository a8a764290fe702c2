"""The ES modules and style sheets of web/, joined into one text each. It needs no Streamlit."""

import re
from functools import cache
from pathlib import Path

WEB = Path(__file__).parents[2] / "web"
IMPORT = re.compile(r'^import \{[^}]*\} from "([\w./-]+)";\n', re.MULTILINE)
CSS_IMPORT = re.compile(r'^@import "([\w./-]+)";\n', re.MULTILINE)
# Indentation, blank lines and comments that begin a line make up a fifth of the code, so they are
# not sent. A string that spans several lines loses them too.
FOR_READERS = re.compile(r"^(?:\s++|//.*+|/\*(?s:.*?)\*/)++", re.MULTILINE)


@cache
def script(entry: str) -> str:
    """A module after all that it imports: inline code has no address to import relative to.

    So the modules of one component share a scope, and their top-level names must differ.
    """
    sources: dict[Path, str] = {}

    def add(module: Path) -> None:
        source = module.read_text(encoding="utf-8")
        for needed in IMPORT.findall(source):
            add((module.parent / needed).resolve())
        sources[module] = IMPORT.sub("", source)

    add(WEB / f"{entry}.js")
    return FOR_READERS.sub("", "\n".join(sources.values()))


@cache
def styles(entry: str) -> str:
    def joined(sheet: Path) -> str:
        source = sheet.read_text(encoding="utf-8")
        return CSS_IMPORT.sub(lambda match: joined(sheet.parent / match[1]), source)

    return FOR_READERS.sub("", joined(WEB / f"{entry}.css"))
