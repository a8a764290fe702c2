"""The menu of a topic's settings. topics/base/menus.py says what is in it."""

import streamlit as st

from ....topics.base.menus import Menu
from ..session import settings


def show(menu: Menu) -> None:
    with st.popover(menu.title):
        if menu.about:
            st.markdown(menu.about)
        for each in menu.selections:
            if each.switch:
                settings.segments(
                    each.label, each.setting, each.options, format_func=str.capitalize
                )
            else:
                settings.select(each.label, each.setting, each.options, each.value)
        if menu.actions:
            with st.container(horizontal=True):
                for action in menu.actions:
                    change = action.setting, action.value
                    st.button(
                        action.label,
                        on_click=settings.put,
                        args=change,
                        disabled=not action.enabled,
                    )
