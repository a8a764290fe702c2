"""Guided lessons: a few sentences at a time around the live pictures, then a challenge."""

import streamlit as st

from below2n.course.lessons import progress
from below2n.hosts.app import shell
from below2n.hosts.app.lessons import available, bar, challenge, picture
from below2n.hosts.app.widgets.header import header

shell.enter()
lessons = available.lessons()
place = bar.current_place(lessons)
lesson = lessons[place.lesson]
at_challenge = place.screen == len(lesson.steps)

subtitle = progress.subtitle(lesson, place.screen)
with header(lesson.title, subtitle, change=False, challenge=place.lesson if at_challenge else ""):
    available.files_menu(place.lesson, lesson)

above = st.container(key="lesson-bar")
solved = at_challenge and challenge.show(place.lesson, lesson.challenge)
with above:
    bar.show(lessons, place, solved=solved)
if not at_challenge:
    picture.show(lesson.steps[place.screen])
