"""The boxes into which a graph is uploaded or pasted. course/graph/importing.py reads it."""

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from ....course.graph import importing
from ....course.graph.importing import Import
from ..session import current
from ..widgets import forms

NOTHING = None, ""  # no file and no text


def import_panel() -> None:
    if "import.text" not in st.session_state:  # a page switch has emptied the inputs, not the user
        st.session_state["import inputs"] = NOTHING
    file = st.file_uploader(importing.UPLOAD, key="import.file", help=importing.FORMATS)
    under_file = st.container()  # a reading stands right under the input that it came from
    text = st.text_area(importing.PASTE, key="import.text", placeholder=importing.SAMPLE)
    if brought := bring(file, text, pressed=st.button(importing.READ)):
        with under_file if brought.name else st.container():
            show(brought)


def bring(file: UploadedFile | None, text: str, *, pressed: bool) -> Import | None:
    """Take up the input that was just changed or, if that is now empty, the other one.

    This is no callback, because typing and then clicking starts two runs, which can lose both.
    """
    inputs = file.file_id if file else None, text
    before = st.session_state.get("import inputs", NOTHING)
    if pressed or inputs != before:
        if text.strip() and (pressed or text != before[1] or not file):
            st.session_state["import"] = Import(text.encode(errors="replace"), "")
        else:
            st.session_state["import"] = Import(file.getvalue(), file.name) if file else None
        st.session_state["import inputs"] = inputs
    return st.session_state.get("import")


def show(brought: Import) -> None:
    def act(key: str, value: object) -> None:
        if key != importing.USE:
            brought.act(key, value)
        elif (G := brought.graph()) is not None:
            current.replace(G)

    with st.spinner("Reading…"):
        form = brought.form()
    forms.show("import", form, act)
