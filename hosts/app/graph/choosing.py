"""The panels beside the editor that get a graph without drawing it, or take one away."""

from dataclasses import asdict
from functools import cache
from typing import Any

import streamlit as st

from ....course.graph import choosing
from ....course.graph.thumbnails import GalleryData, thumbnails
from ....graphs.errors import InputError
from ....graphs.gallery import GALLERY
from ....graphs.model import Graph
from ..session import current, settings
from ..widgets import components, forms
from ..widgets.escaping import escape_markdown


def take_pick() -> None:
    picked = st.session_state["gallery"].get("picked")
    if isinstance(picked, str) and picked in GALLERY:
        current.use_example(picked)


@cache
def gallery_data(shown: str) -> dict[str, Any]:
    return asdict(GalleryData(thumbnails(), shown))


def gallery_panel(name: str) -> None:
    """The examples, with the one called `name` marked and described."""
    shown, _ = choosing.BY_NAME.get(name, ("", 0))
    components.mount(
        "editor/gallery", key="gallery", data=gallery_data(shown), on_picked_change=take_pick
    )
    form = choosing.gallery_form(name)
    forms.show("gallery", form, lambda family, size: current.use_example(f"{family}-{size}"))


def generator_panel() -> None:
    def act(key: str, value: object) -> None:
        st.session_state["generator's problem"] = ""
        if key != choosing.GENERATE:
            return settings.put(key, value)
        try:
            current.replace(choosing.Generator(settings.reader()).graph())
        except InputError as error:
            st.session_state["generator's problem"] = str(error)

    forms.show("generator", choosing.Generator(settings.reader()).form(), act)
    if problem := st.session_state.get("generator's problem"):
        st.error(escape_markdown(problem))


def download_panel(G: Graph) -> None:
    forms.show("download", choosing.download_form(G, settings.reader()))
