"""The live panel on a page. course/graph/live.py works out what it shows."""

import json

import streamlit as st

from ....course.graph import live
from ....course.graph.hunt import Hunt, Move
from ....course.graph.live import START, VIEW, LiveData, Memory
from ....graphs.frozen import FrozenGraph
from ....topics.base.settings import Settings
from ....topics.scene.packing import to_text
from ..session import current, settings, tab
from ..widgets import components

KEY = "live"


def take_choice() -> None:
    choice = st.session_state[KEY].get("choice")
    if isinstance(choice, dict):
        settings.put(START, str(choice.get("start")))
        settings.put(VIEW, str(choice.get("view")))


def show(graph: FrozenGraph) -> None:
    lineage, earlier = st.session_state.get("live memory", (None, None))
    if lineage != tab.lineage():
        earlier = None  # a history of edits ends where the graph is replaced
    data, memory = live.follow(graph, settings.reader(), earlier)
    st.session_state["live memory"] = tab.lineage(), memory
    mount(data, current.PAGES, next_move(graph, settings.reader(), memory))


def next_move(graph: FrozenGraph, chosen: Settings, memory: Memory | None = None) -> Move | None:
    """The answer to the panel's last request. A callback could be cut short by a click."""
    request = st.session_state.get(KEY, {}).get("worse")
    move: Move | None = st.session_state.get("move")
    if isinstance(request, int) and (move is None or move.request != request):
        hunt = st.session_state.setdefault("hunt", Hunt())
        move = st.session_state["move"] = hunt.next(graph, chosen, memory, request)
    return move


def mount(data: LiveData, name: str, move: Move | None) -> None:
    """For the user's graph of that name."""
    message = to_text({"live": data, "name": name, "stamp": tab.stamp(), "move": move})
    components.mount(
        "editor/live-mount",
        key=KEY,
        data=json.loads(message),
        on_choice_change=take_choice,
        on_worse_change=lambda: None,
    )
