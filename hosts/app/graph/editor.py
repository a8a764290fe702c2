"""The graph editor on a page. Drawing and Undo happen in the browser: see web/editor/."""

import streamlit as st

from ....course.graph import choosing, editing
from ....course.graph.editing import EditorData, Tidied
from ....graphs.frozen import FrozenGraph
from ..session import current, settings
from ..widgets import components

KEY = "editor"


def tidied(graph: FrozenGraph) -> Tidied | None:
    """The answer to the editor's last request. Not a callback's: a click may cut that short."""
    request = st.session_state.get(KEY, {}).get("tidy")
    answer: Tidied | None = st.session_state.get("tidied")
    if not isinstance(request, int):
        return None
    if answer is None or answer["request"] != request:
        answer = st.session_state["tidied"] = editing.tidy(graph, request)
    return answer


def show(example: FrozenGraph, name: str = current.PAGES, *, bounded: bool = True) -> None:
    """Edit the user's graph of that name, which begins as the `example`.

    With `bounded`, the average degree is held against the user's bound d.
    """
    data = EditorData(
        name=name,
        example=editing.placed(example),
        limits=editing.LIMITS,
        bound=choosing.degree_bound(settings.reader()).value if bounded else None,
        tidied=tidied(current.picked(name) or example),
    )
    components.mount(
        "editor/mount",
        key=KEY,
        data=data,
        on_tidy_change=lambda: None,
        on_bound_change=lambda: settings.put(choosing.BOUND, st.session_state[KEY].get("bound")),
    )
