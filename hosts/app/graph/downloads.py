"""Download the graph in a format of the user's choice, knowing what it cannot hold."""

from functools import partial

import streamlit as st

from ....course.graph.choosing import PURPOSES
from ....graphs.formats import WRITERS
from ....graphs.model import Graph
from ....topics.scene.text import file_stem
from ..widgets.escaping import escape_markdown


def download_panel(G: Graph) -> None:
    kind = st.radio("Format", WRITERS, format_func=lambda k: f"{k} :gray[· {PURPOSES[k]}]")
    writer = WRITERS[kind]
    if losses := writer.losses(G):
        st.warning("  \n".join(map(escape_markdown, losses)))
    else:
        st.caption(f"{kind} holds all of this graph.")
    st.download_button(
        f"Download {kind}",
        partial(writer.write, G),  # runs only on a click
        file_name=file_stem(G.name) + writer.suffix,
        mime=writer.mime,
        on_click="ignore",
        type="primary",
    )
