"""The live panel on a page. course/graph/live.py works out what it shows."""

import json

import streamlit as st

from ....course.graph import live
from ....course.graph.live import START, VIEW
from ....graphs.frozen import FrozenGraph
from ....topics.scene.packing import to_text
from ..session import settings, tab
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
    chosen = settings.stored()
    data, memory = live.follow(
        graph, chosen.get(START), chosen.get(VIEW), earlier, settings.reader()
    )
    st.session_state["live memory"] = tab.lineage(), memory
    message = {"live": json.loads(to_text(data)), "stamp": tab.stamp()}
    components.mount("editor/live-mount", key=KEY, data=message, on_choice_change=take_choice)
