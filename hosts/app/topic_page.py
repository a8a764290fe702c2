"""The page of a topic: a header, and below it the player with all that the topic has to show."""

from typing import Literal

import streamlit as st

from ...course.downloads.menu import downloads
from ...course.presentation import Presentation, Request
from ...topics import registry
from . import shell
from .session import current, settings
from .widgets import components, forms, player
from .widgets.header import header
from .widgets.unsuited import unsuited


def topic_page(key: str) -> None:
    shell.enter()
    topic = registry.named(key)
    graph = current.shown(topic.example)
    toolbar = header(topic.title, graph)
    if objection := topic.objection(graph):
        unsuited(graph, objection.why, topic.example, objection.cycle)
    if make := topic.menu:
        menu = make(graph, settings.reader())
        with toolbar, st.popover(menu.title):
            forms.show("menu", menu, afresh=lambda: make(graph, settings.reader()))
    shown = player.present(Request.of_topic(topic, graph, settings.stored()))
    with toolbar:
        download_menu(shown)
    player.finish(shown)


def download_menu(shown: Presentation) -> None:
    """It is filled only once it is opened, unless opening it would cancel a run."""
    on_change: Literal["ignore", "rerun"] = "ignore" if shown.is_waiting else "rerun"
    menu = st.popover("Download", key="downloads", on_change=on_change)
    if shown.is_waiting or menu.open:
        offered = downloads(shown)
        with menu:
            components.mount("player/save-run", key="save run", data=vars(offered.run))
            forms.show("downloads", offered.form)
