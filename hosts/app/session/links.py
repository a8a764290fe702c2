"""Links: opening the graph and settings that the address names, and making such an address."""

import json

import streamlit as st

from ....course.links import DRAWN_FOR, opened
from ....graphs import linkformat
from ....graphs.errors import InputError
from ....graphs.frozen import FrozenGraph, from_gallery
from ..runs import cache
from ..widgets import components
from ..widgets.escaping import escape_markdown
from . import current, settings


def follow() -> None:
    """Open what the address names, once: later clicks must not undo the user's changes."""
    asked = st.query_params.get("link"), st.query_params.get("example")
    # An emptied address does not count as new: a click already on its way may bring the old one.
    if asked in ((None, None), st.session_state.get("followed")):
        return
    st.session_state["followed"] = link, example = asked
    try:
        if link is not None:
            open_link(link)
        elif example is not None:
            current.offer(from_gallery(example))
        st.session_state["link opened"] = True
    except InputError as error:
        st.session_state["link problem"] = str(error)


def is_of_first_edition() -> bool:
    """Whether the address is a link that names no edition, as the first edition's do not."""
    names = set(st.query_params)
    return bool(names & {"link", "scene", "step"}) and not names & {"edition", "part"}


def open_link(text: str) -> None:
    graphs, values = opened(text)
    for name, graph in graphs.items():
        current.offer(graph, name)
    st.session_state["settings"] = values


def report_problem() -> None:
    problem = st.session_state.get("link problem")
    if problem and ("link" in st.query_params or "example" in st.query_params):
        st.error(escape_markdown(problem))
    else:
        st.session_state.pop("link problem", None)


def button(graph: FrozenGraph | None, lesson: str = "") -> None:
    """“Copy link”. With a `lesson`, the graph is the drawing for its challenge."""
    values = settings.stored() | ({DRAWN_FOR: lesson} if lesson else {})
    link = cache.remember(
        ("link", graph and graph.key, json.dumps(values)),
        lambda: linkformat.encode(graph.saved if graph else None, values),
    )
    data = {"link": link[: linkformat.MAX_LENGTH + 1], "limit": linkformat.MAX_LENGTH}
    components.mount("shared/link", key="link button", data=data, width="content")
