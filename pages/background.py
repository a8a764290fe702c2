"""The two problems, what the paper adds to what was known, and the terms that the app uses."""

import streamlit as st

from below2n.course import background
from below2n.hosts.app import shell
from below2n.hosts.app.widgets import components, player
from below2n.hosts.app.widgets.header import header

shell.enter()
header("Background", background.SUBTITLE, change=False)
pictures, history = st.columns([2, 5], gap="medium")
with pictures:
    for number, problem in enumerate(background.problems()):
        player.still(problem, f"problem {number}", height=background.PICTURE_HEIGHT)
with history:
    player.notes("history", *background.NOTES)
st.subheader("Terms", anchor=False)
components.mount("shared/glossary")
