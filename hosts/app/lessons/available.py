"""The lessons on offer: those that ship, the server's own, and one that the user has opened."""

import os
from functools import lru_cache
from pathlib import Path

import streamlit as st

from ....course.lessons.file import Lesson, parse
from ....graphs.errors import InputError
from ..shell import ROOT
from ..widgets.escaping import escape_markdown
from . import bar

OPENED = "opened"

_parsed = lru_cache(maxsize=64)(parse)  # by content, so an edited file is read anew


def folders() -> list[Path]:
    own = os.environ.get("BELOW2N_LESSONS")
    return [ROOT / "lessons", *([Path(own)] if own else [])]


def lessons() -> dict[str, Lesson]:
    found = {}
    for path in (path for folder in folders() for path in sorted(folder.glob("*.toml"))):
        try:
            found[path.stem] = _parsed(path.read_bytes())
        except (InputError, OSError) as error:
            st.warning(escape_markdown(f"{path.name} is left out. {error}"))
    if "own lesson" in st.session_state:
        found[OPENED] = st.session_state["own lesson"]
    return found


def take_upload() -> None:
    st.session_state.pop("lesson problem", None)
    if upload := st.session_state["lesson file"]:
        try:
            st.session_state["own lesson"] = parse(upload.getvalue())
            bar.go_to(OPENED)
        except InputError as error:
            st.session_state["lesson problem"] = str(error)


def files_menu(name: str, lesson: Lesson) -> None:
    with st.popover("Write your own"):
        st.markdown("A lesson is a text file. Copy this one, edit it, and open it here.")
        st.download_button("Download this lesson", lesson.source, f"{name}.toml", on_click="ignore")
        st.file_uploader("Open a lesson file", key="lesson file", on_change=take_upload)
        if problem := st.session_state.get("lesson problem"):
            st.error(escape_markdown(problem))
