"""Two ways to get a graph without drawing it: the gallery and the generators."""

import re

import streamlit as st

from algorithms import InputError
from algorithms.graphs.gallery import GALLERY
from algorithms.graphs.generators import FAMILIES, generate
from algorithms.graphs.model import MAX_VERTICES
from ui import current, editor, settings
from ui.text import plain

MAX_SEED = 10**9
BY_NAME = {
    entry.title.format(size): (family, size)
    for family, entry in GALLERY.items()
    for size in entry.sizes or [0]
}


def short_title(family: str) -> str:
    """The title without its size: "Cycle on {} vertices" is "Cycle"."""
    return re.sub(r"( on| for| of \w+)? \{.*", "", GALLERY[family].title)


def gallery_panel(name: str) -> None:
    """The list of examples, with the one called `name` marked."""
    family, size = BY_NAME.get(name, (None, 0))
    st.session_state["example"] = family
    st.pills(
        "Example",
        list(GALLERY),
        required=True,
        format_func=short_title,
        label_visibility="collapsed",
        key="example",
        on_change=lambda: current.use_example(st.session_state["example"]),
    )
    if family is None:
        st.caption("Pick an example. Undo brings your own graph back.")
        return
    st.markdown(f"**{name}.** {GALLERY[family].shows}")
    if sizes := GALLERY[family].sizes:
        key = f"size of {family}"
        st.session_state[key] = size
        st.slider(
            "Size",
            sizes[0],
            sizes[-1],
            key=key,
            on_change=lambda: current.use_example(f"{family}-{st.session_state[key]}"),
        )


def generator_panel() -> None:
    family = settings.select(
        "Family", "family", list(FAMILIES), "hubs", format_func=lambda key: FAMILIES[key].title
    )
    st.caption(FAMILIES[family].about)
    left, right = st.columns(2)
    with left:
        n = whole_number("Vertices n", "vertices", 1, MAX_VERTICES, 14)
        seed = whole_number("Seed", "seed", 0, MAX_SEED, 1)
    with right:
        d = editor.degree_bound()
        shared = settings.bound(editor.BOUND, d)
        st.number_input(
            "Average degree at most d", 0.0, editor.MAX_BOUND, step=0.5, format="%g", **shared
        )
    weighted = settings.get("random weights", False, lambda value: isinstance(value, bool))
    st.checkbox(
        "Random weights from 1 to 9",
        disabled=family == "nearest",
        **settings.bound("random weights", weighted),
    )
    if st.button("Generate", type="primary"):
        try:
            current.replace(generate(family, n, d, seed, weighted=weighted))
        except InputError as error:
            st.error(plain(error))
        else:
            st.rerun()


def whole_number(label: str, key: str, low: int, high: int, default: int) -> int:
    value = settings.number(key, low, high, default)
    st.number_input(label, low, high, **settings.bound(key, value))
    return value
