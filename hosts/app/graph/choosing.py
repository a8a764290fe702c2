"""Two ways to get a graph without drawing it: the gallery and the generators."""

from dataclasses import asdict, astuple
from functools import cache
from typing import Any
from uuid import uuid4

import streamlit as st

from ....course.graph import choosing
from ....course.graph.editing import MAX_BOUND
from ....course.graph.thumbnails import GalleryData, thumbnails
from ....graphs.errors import InputError
from ....graphs.gallery import GALLERY
from ....graphs.generators import FAMILIES, generate
from ..session import current, settings
from ..widgets import components
from ..widgets.escaping import escape_markdown
from . import editor


def follower(name: str, value: float) -> str:
    """A key for a widget that shows a value which the editor changes too.

    It is renewed when the two differ. Setting the widget instead would race with the next edit,
    which may still carry the widget's old value and so undo the user's work.
    """
    key: str = st.session_state.setdefault(name, uuid4().hex)
    if st.session_state.get(key) != value:
        key = st.session_state[name] = uuid4().hex
    return key


def take_pick() -> None:
    picked = st.session_state["gallery"].get("picked")
    if isinstance(picked, str) and picked in GALLERY:
        current.use_example(picked)


@cache
def gallery_data(shown: str) -> dict[str, Any]:
    return asdict(GalleryData(thumbnails(), shown))


def gallery_panel(name: str) -> None:
    """The examples, with the one called `name` marked and described."""
    shown, size = choosing.BY_NAME.get(name, ("", 0))
    components.mount(
        "editor/gallery", key="gallery", data=gallery_data(shown), on_picked_change=take_pick
    )
    if not shown:
        st.caption(choosing.GALLERY_HINT)
        return
    st.markdown(f"**{name}.** {GALLERY[shown].shows}")
    if sizes := GALLERY[shown].sizes:
        key = follower(f"size of {shown}", size)

        def resize() -> None:
            # Streamlit also calls this when a quick edit still carries a slider that has gone.
            if (wanted := st.session_state.get(key, size)) != size:
                current.use_example(f"{shown}-{wanted}")

        st.slider("Size", sizes[0], sizes[-1], size, key=key, on_change=resize)


def generator_panel() -> None:
    family = settings.select(
        "Family",
        choosing.FAMILY,
        list(FAMILIES),
        choosing.FIRST_FAMILY,
        format_func=lambda key: FAMILIES[key].title,
    )
    st.caption(FAMILIES[family].about)
    left, right = st.columns(2)
    with left:
        n = settings.whole_number(*astuple(choosing.VERTICES))
        seed = settings.whole_number(*astuple(choosing.SEED))
    with right:
        d = degree_bound()
    weighted = settings.get(choosing.WEIGHTS, False, lambda value: isinstance(value, bool))
    st.checkbox(
        choosing.WEIGHTS_LABEL,
        disabled=family in choosing.WITH_OWN_WEIGHTS,
        **settings.bound(choosing.WEIGHTS, weighted),
    )
    if st.button("Generate", type="primary"):
        try:
            current.replace(generate(family, n, d, seed, weighted=weighted))
        except InputError as error:
            st.error(escape_markdown(error))
        else:
            st.rerun()


def degree_bound() -> float:
    d = editor.degree_bound()
    key = follower("generator's bound", d)

    def store() -> None:
        if (wanted := st.session_state.get(key, d)) != d:
            settings.put(editor.BOUND, wanted)

    st.number_input(
        choosing.BOUND.label,
        0.0,
        MAX_BOUND,
        d,
        step=0.5,
        format="%g",
        key=key,
        on_change=store,
    )
    return d
