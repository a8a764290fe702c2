"""Download the graph in a format of the user's choice, knowing what it cannot hold."""

import re
from functools import partial

import streamlit as st

from algorithms.graphs.formats import WRITERS
from algorithms.graphs.model import Graph
from ui.text import plain

PURPOSES = {
    "JSON": "This app's own format",
    "CSV": "For spreadsheets",
    "GraphML": "For Gephi and networkx",
    "DOT": "For Graphviz",
    "graph6": "For nauty and SageMath",
    "TSPLIB": "For TSP solvers",
}


def download_panel(G: Graph) -> None:
    kind = st.radio("Format", WRITERS, captions=[PURPOSES[k] for k in WRITERS], horizontal=True)
    writer = WRITERS[kind]
    if losses := writer.losses(G):
        st.warning("  \n".join(map(plain, losses)))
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


def file_stem(name: str) -> str:
    """Letters and digits of any script, and nothing that a file system treats specially."""
    return re.sub(r"\W+", "-", name)[:60].strip("-") or "graph"
