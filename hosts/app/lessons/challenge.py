"""A lesson's last screen: the student draws, and the goals are checked as they do."""

import streamlit as st

from ....course.lessons.challenge import SHARE, offered, panel, score
from ....course.lessons.file import Challenge
from ..graph import editor
from ..runs.executor import RUNNER
from ..session import current
from ..widgets import forms


def show(lesson: str, challenge: Challenge) -> bool:
    """Returns whether the drawing meets every goal."""
    name = current.of_challenge(lesson)

    def act(key: str, value: str) -> None:
        if key == SHARE:
            current.replace((current.picked(name) or challenge.start).G)
        else:
            current.replace(offered(challenge)[value].G, name)

    drawing, in_use = current.picked(name) or challenge.start, current.picked()
    left, right = st.columns([2, 1], gap="medium")
    with left:
        editor.show(challenge.start, name, bounded=False)
    with right:
        with st.container(key="quiet-goals"):
            marks = score(drawing, challenge.goals, RUNNER)
        shown = panel(challenge, drawing, marks, shared=bool(in_use and in_use.key == drawing.key))
        forms.show("challenge", shown.form, act)
    return shown.solved
