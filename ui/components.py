"""The browser's side: ES modules from ui/web, joined into one script and mounted as components."""

import re
from functools import cache
from pathlib import Path
from typing import Any

import streamlit as st

WEB = Path(__file__).parent / "web"
IMPORT = re.compile(r'^import \{[^}]*\} from "\./([\w-]+)\.js";\n', re.MULTILINE)
CSS_IMPORT = re.compile(r'^@import "([\w-]+)\.css";\n', re.MULTILINE)


@cache
def script(entry: str) -> str:
    """A module after all that it imports: inline code has no address to import relative to.

    So the modules of one component share a scope, and their top-level names must differ.
    """
    sources: dict[str, str] = {}

    def add(module: str) -> None:
        source = (WEB / f"{module}.js").read_text(encoding="utf-8")
        for needed in IMPORT.findall(source):
            add(needed)
        sources[module] = IMPORT.sub("", source)

    add(entry)
    return "\n".join(sources.values())


@cache
def styles(entry: str) -> str:
    source = (WEB / f"{entry}.css").read_text(encoding="utf-8")
    return CSS_IMPORT.sub(lambda match: styles(match[1]), source)


def mount(name: str, **arguments: Any) -> Any:
    """Show the component whose code is ui/web/<name>.js and ui/web/<name>.css."""
    # Declared on every call, since a declaration belongs to the server that is running now.
    return st.components.v2.component(name, js=script(name), css=styles(name))(**arguments)
