"""Widgets that neither lose a change nor are set back.

A new run can end the one before it at any moment, even inside a callback, and a widget that the
server sets overwrites whatever the user is doing to it. So no widget is ever set: to show another
value it is replaced by a new one. And each run begins by comparing every widget with the value that
it was last known to have, so a change is taken however many runs were cut short.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any
from uuid import uuid4

import streamlit as st


@dataclass
class Control:
    key: str  # of the widget
    value: Any
    store: Callable[[Any], object]


def controls() -> dict[str, Control]:
    by_name: dict[str, Control] = st.session_state.setdefault("controls", {})
    return by_name


def clicks() -> list[Callable[[], object]]:
    actions: list[Callable[[], object]] = st.session_state.setdefault("clicks", [])
    return actions


def is_same(a: Any, b: Any) -> bool:
    """A widget lists several choices in the order in which they were clicked."""
    return set(a) == set(b) if isinstance(a, list) and isinstance(b, list) else bool(a == b)


def key_for(name: str, value: object, store: Callable[[Any], object]) -> str:
    """The key for a widget whose default is `value`. What the user sets goes to `store`."""
    control = controls().get(name)
    if not control or control.key not in st.session_state or not is_same(control.value, value):
        control = controls()[name] = Control(f"{name} {uuid4().hex[:8]}", value, store)
    control.store = store
    return control.key


def uploader(label: str, name: str, store: Callable[[Any], object]) -> None:
    """`store` is given each new file, or None when it is removed."""
    control = controls().get(name)
    kept = control.value if control and control.key in st.session_state else None
    st.file_uploader(label, key=key_for(name, kept, store))


def reset(name: str) -> None:
    controls().pop(name, None)


def on_click(action: Callable[[], object]) -> Callable[[], None]:
    """A button's callback. It only notes the click, which no other run can interrupt."""
    return partial(clicks().append, action)


def take_changes() -> None:
    """The shell calls this before any page runs. Clicks come last, so that they see the changes."""
    for control in list(controls().values()):
        value = st.session_state.get(control.key, control.value)
        if not is_same(value, control.value):
            control.store(value)
            control.value = value
    waiting = clicks()
    while waiting:
        try:
            waiting[0]()
        except Exception:
            del waiting[0]  # or every later run would fail on it too
            raise
        del waiting[0]
