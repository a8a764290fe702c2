"""The lessons on offer: the server's, and one that the user has opened."""

import os
from pathlib import Path

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from ....course.lessons.file import Lesson, parse
from ....course.lessons.folders import read_lessons
from ....course.lessons.progress import Place
from ....graphs.errors import InputError
from ..session import controls
from ..widgets.escaping import escape_markdown
from . import bar

OPENED = "opened"


def lessons(*, warn: bool = False) -> dict[str, Lesson]:
    own = os.environ.get("BELOW2N_LESSONS")
    found, problems = read_lessons(Path(own) if own else None)
    for problem in problems if warn else []:
        st.warning(escape_markdown(f"Some lessons are left out. {problem}"))
    if "own lesson" in st.session_state:
        found[OPENED] = st.session_state["own lesson"]
    return found


def take_upload(upload: UploadedFile | None) -> None:
    st.session_state.pop("lesson problem", None)
    if upload:
        try:
            lesson = st.session_state["own lesson"] = parse(upload.getvalue())
            bar.go_to(Place(OPENED, next(iter(lesson.screens))))
        except InputError as error:
            st.session_state["lesson problem"] = str(error)


def files_menu(name: str, lesson: Lesson) -> None:
    with st.popover("Write your own"):
        st.markdown("A lesson is a text file. Copy this one, edit it, and open it here.")
        st.download_button("Download this lesson", lesson.source, f"{name}.toml", on_click="ignore")
        controls.uploader("Open a lesson file", "lesson file", take_upload)
        if problem := st.session_state.get("lesson problem"):
            st.error(escape_markdown(problem))
