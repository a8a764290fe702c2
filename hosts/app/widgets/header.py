"""The line at the top of a page: its title, the graph, and the page's few controls."""

import html

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from ....course.links import of_challenge
from ....graphs.frozen import FrozenGraph
from ..session import current, links
from ..shell import script
from . import components


def header(
    title: str, graph: FrozenGraph | str, *, change: bool = True, challenge: str = ""
) -> DeltaGenerator:
    """Returns the place for the page's own controls. A page without a graph gives a subtitle.

    With the name of a lesson as `challenge`, the link holds the drawing for its challenge.
    """
    with st.container(horizontal=True, vertical_alignment="center", key="header"):
        summary = html.escape(graph if isinstance(graph, str) else graph.summary)
        st.html(f"<div class='heading'><h1>{html.escape(title)}</h1><span>{summary}</span></div>")
        controls = st.container(horizontal=True, vertical_alignment="center", width="content")
        name = of_challenge(challenge) if challenge else current.PAGES
        links.button(current.picked(name) if isinstance(graph, str) else graph, challenge)
        if change and st.button("Change graph"):
            st.switch_page(script("graph"))
    with st.container(key="quiet-problems"):  # always there, so that nothing below is remounted
        links.report_problem()
    return controls


def terms_menu() -> None:
    """For a page whose words Streamlit draws, where a term cannot carry its own definition."""
    with st.popover("Terms"), st.container(width=420):
        components.mount("shared/glossary")
