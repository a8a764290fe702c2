"""The session's copies of the user's graphs. Their owner is the browser's tab: see tab.py."""

import secrets
from dataclasses import dataclass

import streamlit as st

from ....course.links import PAGES as PAGES
from ....course.links import for_another_graph
from ....graphs.frozen import FrozenGraph, from_gallery
from ....graphs.model import Graph
from . import settings


@dataclass(frozen=True)
class Copy:
    graph: FrozenGraph
    revision: str  # changes when the graph is replaced, but not when it is edited
    edited: bool = False


def copies() -> dict[str, Copy]:
    by_name: dict[str, Copy] = st.session_state.setdefault("graphs", {})
    return by_name


def picked(name: str = PAGES) -> FrozenGraph | None:
    """The graph that the user chose or drew, if there is one."""
    return copies()[name].graph if name in copies() else None


def revision(name: str = PAGES) -> str:
    return copies()[name].revision if name in copies() else ""


def shown(default: str) -> FrozenGraph:
    """The user's graph, or until there is one the page's own example."""
    return picked() or from_gallery(default)


def offer(graph: FrozenGraph, name: str = PAGES) -> None:
    """Offer the tab a graph in place of its own, which the editor's Undo brings back."""
    copies()[name] = Copy(graph, secrets.token_hex(8))
    if name == PAGES:
        settings.replace(for_another_graph(settings.stored()))


def replace(G: Graph, name: str = PAGES) -> None:
    """As `offer`, for the user's own choice."""
    offer(FrozenGraph(G), name)
    st.query_params.clear()  # or a reload would bring back the graph that the address names


def adopt(example: FrozenGraph) -> None:
    """Make a page's example the user's graph. Without a revision, it yields to any in the tab."""
    copies().setdefault(PAGES, Copy(example, revision=""))


def use_example(key: str) -> None:
    replace(from_gallery(key).G)
