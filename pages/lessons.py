"""Guided lessons: a few sentences at a time around the live pictures, then a challenge."""

import streamlit as st

from below2n.course.lessons import progress
from below2n.course.presentation import Request
from below2n.hosts.app import shell
from below2n.hosts.app.lessons import available, bar, challenge
from below2n.hosts.app.session import settings
from below2n.hosts.app.widgets import player
from below2n.hosts.app.widgets.header import header

shell.enter()
lessons = available.lessons(warn=True)
place = bar.current_place(lessons)
lesson = lessons[place.lesson]
step = lesson.screens[place.screen]

subtitle = progress.subtitle(lesson, place.screen)
with header(lesson.title, subtitle, change=False, challenge="" if step else place.lesson):
    available.files_menu(place.lesson, lesson)

above = st.container(key="lesson-bar")
attempt = None if step else challenge.show(place.lesson, lesson)
with above:
    bar.show(lessons, place, attempt)
if step:
    player.finish(player.present(Request.of_step(step, settings.stored())))
