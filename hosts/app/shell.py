"""The frame around every page: navigation, styles, and what the address asks for."""

from contextvars import ContextVar
from copy import copy
from functools import cache
from pathlib import Path

import streamlit as st

from ...course.downloads import bundle
from ...course.pages import PAGES
from .lessons import available
from .runs import gc_tuning, scheduler
from .session import controls, links, tab

ROOT = Path(__file__).parents[2]

_inside = ContextVar("inside", default=False)


def script(page: str) -> Path:
    return ROOT / "pages" / f"{page}.py"


@cache
def pages() -> list[st.Page]:
    """Made once, since that takes a hundred calls to the file system."""
    return [
        st.Page(script(page), title=title, default=page == "start") for page, title in PAGES.items()
    ]


@scheduler.page()
def run() -> None:
    scheduler.switch_threads_often()
    gc_tuning.collect_less_often()
    gc_tuning.spare_imports()
    # An emoji, because a Material icon would be fetched from a font host.
    st.set_page_config(page_icon="🔷", layout="wide")
    page = st.navigation([*map(copy, pages())], position="top")  # it marks the one that may run
    st.set_page_config(page_title=f"{page.title} · Below 2ⁿ")
    st.html(ROOT / "web" / "shared" / "app.css")
    with st.container(key="quiet-menu"):
        module = bundle.script("shared/app").replace("export ", "")
        st.html(f"<script>{{ {module} }}</script>", unsafe_allow_javascript=True)
    links.follow(page.url_path, available.lessons)
    tab.receive()
    controls.take_changes()
    tab.send()
    token = _inside.set(True)
    try:
        page.run()
    finally:
        _inside.reset(token)


def enter() -> None:
    """Every page's first call: on a fresh server, a deep link runs the page without app.py."""
    if not _inside.get():
        run()
        st.stop()
