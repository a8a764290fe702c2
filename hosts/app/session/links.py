"""Links: opening the graph and settings that the address names, and making such an address."""

import json
from collections.abc import Callable, Mapping

import streamlit as st

from ....course.lessons.file import Lesson
from ....course.links import DRAWN_FOR, opened
from ....graphs import linkformat
from ....graphs.errors import InputError
from ....graphs.frozen import FrozenGraph
from ..runs import cache
from ..widgets import components
from ..widgets.escaping import escape_markdown
from . import current, settings


def follow(page: str, lessons: Callable[[], Mapping[str, Lesson]]) -> None:
    """Open what the address names, once: later clicks must not undo the user's changes."""
    query = st.query_params.to_dict()
    # An emptied address does not count as new: a click already on its way may bring the old one.
    if query in ({}, st.session_state.get("followed")):
        return
    try:
        asked = opened(page, query, settings.stored(), lessons)
    except InputError as error:
        st.session_state.update({"followed": query, "position": "", "link problem": str(error)})
        return
    if query.keys() & {"link", "example"} or asked.settings != settings.stored():
        st.session_state["link opened"] = True
    for name, graph in asked.graphs.items():
        current.offer(graph, name)
    if asked.fallback:
        current.adopt(asked.fallback)
    settings.replace(asked.settings)
    st.session_state.update({"position": asked.position, "followed": query})


def position() -> str:
    """Where the address says that the player is to begin."""
    is_current = st.query_params.to_dict() == st.session_state.get("followed")
    return str(st.session_state["position"]) if is_current else ""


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
    components.mount(
        "shared/link", key="link button", data=data | {"separator": "?"}, width="content"
    )
