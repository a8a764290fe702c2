"""The question in one picture, and the way on."""

import streamlit as st

from below2n.course import start
from below2n.course.lessons.progress import place_in
from below2n.hosts.app import shell
from below2n.hosts.app.lessons import available, bar
from below2n.hosts.app.session import links
from below2n.hosts.app.widgets import player
from below2n.topics.base.settings import Settings
from below2n.topics.registry import ALGORITHMS

shell.enter()
links.report_problem()
words = start.WORDS
st.title(words.title, anchor=False)
st.markdown(words.lead)
for column, (title, scene) in zip(
    st.columns(2, gap="large"), start.pictures().items(), strict=True
):
    with column:
        st.subheader(title, anchor=False)
        player.still(scene, title, height=start.PICTURE_HEIGHT)

for column, topic in zip(st.columns(len(ALGORITHMS)), ALGORITHMS, strict=True):
    with column.container(border=True, gap=None, height="stretch"):
        st.page_link(shell.script(topic.key), label=f"**{topic.menu_title} →**")
        st.markdown(topic.pitch)
with st.container(horizontal=True, vertical_alignment="center"):
    if st.button(words.to_lessons, type="primary"):
        bar.go_to(place_in(available.lessons(), Settings()))
        st.switch_page(shell.script("lessons"))
    if st.button(words.to_graph):
        st.switch_page(shell.script("graph"))
    st.page_link(shell.script("background"), label=words.to_background)
    st.caption(f"{words.credit} ([{words.paper}]({words.paper_address})).")
