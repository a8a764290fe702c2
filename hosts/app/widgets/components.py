"""Mounting the browser's side on a Streamlit page."""

from pathlib import Path
from typing import Any

import streamlit as st

from ....course.downloads.bundle import script, styles


def mount(entry: str, **arguments: Any) -> Any:
    """Show the component whose code is web/<entry>.js and web/<entry>.css."""
    # Declared on every call, since a declaration belongs to the server that is running now.
    component = st.components.v2.component(Path(entry).name, js=script(entry), css=styles(entry))
    return component(**arguments)
