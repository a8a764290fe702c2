"""The bar above a lesson's picture. The browser keeps the progress: see web/lessons/bar.js."""

from dataclasses import asdict

import streamlit as st

from ....course.lessons.file import Lesson
from ....course.lessons.progress import LESSON, SCREEN, Attempt, Place, bar_data, place_in
from ..session import settings
from ..widgets import components

KEY = "lesson bar"
CHOSEN = "lesson chosen"  # by a link or a click, so the remembered place must not replace it


def store(place: Place) -> None:
    settings.put(LESSON, place.lesson)
    settings.put(SCREEN, place.screen)


def go_to(place: Place) -> None:
    store(place)
    st.session_state[CHOSEN] = True


def current_place(lessons: dict[str, Lesson]) -> Place:
    st.session_state.setdefault(CHOSEN, "link" in st.query_params)
    place = place_in(lessons, settings.reader())
    store(place)  # for “Copy link”
    return place


def take_request() -> None:
    match st.session_state[KEY].get("place"):
        case {"lesson": str(lesson), "screen": str(screen)}:
            go_to(Place(lesson, screen))


def show(lessons: dict[str, Lesson], place: Place, attempt: Attempt | None) -> None:
    data = bar_data(lessons, place)
    data.chosen, data.attempt = st.session_state[CHOSEN], attempt
    components.mount("lessons/bar", key=KEY, data=asdict(data), on_place_change=take_request)
