"""Widgets whose values outlive a page switch and travel in links."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, TypeVar

import streamlit as st

from ....topics.base.settings import Settings
from . import controls

T = TypeVar("T")


def stored() -> dict[str, Any]:
    values: dict[str, Any] = st.session_state.setdefault("settings", {})
    return values


def replace(values: dict[str, Any]) -> None:
    st.session_state["settings"] = values


def put(key: str, value: object) -> None:
    stored()[key] = value


def reader() -> Settings:
    return Settings(stored())


def get(key: str, default: T, valid: Callable[[Any], bool]) -> T:
    return reader().get(key, default, valid)


def one_of(key: str, options: Sequence[T], default: T) -> T:
    return reader().one_of(key, options, default)


def bound(key: str, value: object) -> str:
    """The key for a widget whose default is `value`, and which changes this setting."""
    return controls.key_for(f"setting {key}", value, partial(put, key))


def whole_number(label: str, key: str, low: int, high: int, default: int, **options: Any) -> int:
    value = reader().number(key, low, high, default)
    st.number_input(label, low, high, value, key=bound(key, value), **options)
    return value


def select(label: str, key: str, choices: Sequence[T], default: T, **options: Any) -> T:
    value = one_of(key, choices, default)
    st.selectbox(label, choices, choices.index(value), key=bound(key, value), **options)
    return value


def segments(label: str, key: str, choices: Sequence[T], **options: Any) -> T:
    value = one_of(key, choices, choices[0])
    options.setdefault("label_visibility", "collapsed")
    st.segmented_control(
        label, choices, default=value, required=True, key=bound(key, value), **options
    )
    return value
