"""Keeping the session in step with the browser's tab. course/graph/editing.py has the messages."""

from uuid import uuid4

import streamlit as st

from ....course.graph import editing
from ....course.graph.editing import Edit, Edits, Replacement, ServerState
from ....graphs import linkformat
from ....graphs.errors import InputError
from ..widgets import components
from ..widgets.escaping import escape_markdown
from . import current, settings

KEY = "tab-sync"


def stamp() -> int:
    """That of the last edits to arrive."""
    return int(st.session_state.get("edits stamp", 0))


def lineage() -> tuple[str, int]:
    """Stays the same for as long as the pages' graph changes by the user's edits alone."""
    return current.revision(), st.session_state.get("restored at", 0)


def receive() -> None:
    """Take the tab's edits. The shell calls this before any page runs.

    The tab's edits are a widget's state, and the widget belongs to no single page. So they come
    with every click, also with one that leaves the page, and before that click has its effect.
    """
    message = st.session_state.get(KEY, {}).get("edits")
    arrived = message.get("stamp") if isinstance(message, dict) else None
    if isinstance(arrived, int) and arrived != stamp():
        try:
            take(editing.checked(Edits, message))
        except InputError as error:
            st.toast(f"Your graph could not be kept. {escape_markdown(error)}")
        # Only now: the next click can end this run at any use of the session's state.
        st.session_state["edits stamp"] = arrived


def send() -> None:
    """Tell the tab what has arrived, and offer it the graphs that the user has chosen."""
    state = ServerState(
        session=st.session_state.setdefault("session", uuid4().hex),
        stamp=stamp(),
        replacements={
            name: Replacement(revision=copy.revision, graph=editing.placed(copy.graph))
            for name, copy in current.copies().items()
            if not copy.edited
        },
        settings=linkformat.encode(None, settings.stored()),
        linked="link opened" in st.session_state,
    )
    components.mount("editor/sync", key=KEY, data=state, on_edits_change=lambda: None)


def take(edits: Edits) -> None:
    for name, edit in edits["graphs"].items():
        take_edit(name, edit)
    if edits["restoring"]:
        st.session_state["restored at"] = edits["stamp"]
    if edits["settings"]:
        settings.replace(linkformat.decode(edits["settings"])[1])


def take_edit(name: str, edit: Edit) -> None:
    revision = current.revision(name)
    if revision and revision != edit["revision"]:
        return  # made to a graph that has since been replaced
    graph = editing.graph_from(edit["graph"])
    current.copies()[name] = current.Copy(graph, revision, edited=True)
    if revision:
        st.query_params.clear()  # the address may name the graph as it was
