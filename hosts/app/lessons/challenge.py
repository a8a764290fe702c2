"""A lesson's challenge: the student draws, and the goals are checked as they do."""

import streamlit as st

from ....course.graph.editing import placed
from ....course.graph.live import VIEW
from ....course.lessons.challenge import SHARE, offered, panel, picture_settings, score
from ....course.lessons.file import Lesson
from ....course.lessons.progress import Attempt
from ....course.links import of_challenge
from ....topics.base.settings import Settings
from ..graph import editor, live
from ..runs.executor import RUNNER
from ..session import current
from ..widgets import forms


def show(lesson_name: str, lesson: Lesson) -> Attempt:
    name, challenge = of_challenge(lesson_name), lesson.challenge
    settings = picture_settings(challenge)

    def act(key: str, value: str) -> None:
        if key == SHARE:
            current.replace((current.picked(name) or challenge.start).G)
        else:
            current.replace(offered(challenge)[value].G, name)

    own, in_use = current.picked(name), current.picked()
    drawing = own or challenge.start
    left, *middle, right = st.columns([10, 7, 7] if settings[VIEW] else [2, 1])
    with left:
        editor.show(challenge.start, name, bounded=False)
    with right:
        with st.container(key="quiet-goals"):
            marks = score(drawing, challenge.goals, RUNNER)
        shown = panel(lesson, drawing, marks, shared=bool(in_use and in_use.key == drawing.key))
        forms.show("challenge", shown.form, act)
    if shown.picture:
        with middle[0]:
            live.mount(shown.picture, name, live.next_move(drawing, Settings(settings)))
    return Attempt(shown.score, placed(own) if own else None)
