"""Widgets whose values outlive a page switch and travel in links.

A key that starts with "graph." belongs to the current graph and is forgotten with it.
"""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, TypeVar, cast

import streamlit as st

from ....topics.base.settings import Settings

T = TypeVar("T")
N = TypeVar("N", int, float)


def stored() -> dict[str, Any]:
    values: dict[str, Any] = st.session_state.setdefault("settings", {})
    return values


def among(keys: Sequence[str]) -> dict[str, Any]:
    return {key: value for key, value in stored().items() if key in keys}


def forget(prefix: str) -> None:
    st.session_state["settings"] = {k: v for k, v in stored().items() if not k.startswith(prefix)}


def put(key: str, value: object) -> None:
    stored()[key] = value


def reader() -> Settings:
    return Settings(stored())


def get(key: str, default: T, valid: Callable[[Any], bool]) -> T:
    return reader().get(key, default, valid)


def number(key: str, low: N, high: N, default: N) -> N:
    return reader().number(key, low, high, default)


def one_of(key: str, options: Sequence[T], default: T) -> T:
    return reader().one_of(key, options, default)


def bound(key: str, value: object, store: Callable[[Any], None] | None = None) -> dict[str, Any]:
    """The arguments that make any widget show `value`, and `store` what the user sets."""
    take = store or partial(put, key)
    widget = f"setting.{key}"
    st.session_state[widget] = value
    return {"key": widget, "on_change": lambda: take(st.session_state[widget])}


def slider(label: str, key: str, low: N, high: N, default: N, **options: Any) -> N:
    value = number(key, low, high, default)
    return cast(N, st.slider(label, low, high, **bound(key, value), **options))


def whole_number(label: str, key: str, low: int, high: int, default: int, **options: Any) -> int:
    value = number(key, low, high, default)
    st.number_input(label, low, high, **bound(key, value), **options)
    return value


def select(label: str, key: str, choices: Sequence[T], default: T, **options: Any) -> T:
    value = one_of(key, choices, default)
    st.selectbox(label, choices, **bound(key, value), **options)
    return value


def segments(label: str, key: str, choices: Sequence[T], **options: Any) -> T:
    value = one_of(key, choices, choices[0])
    options.setdefault("label_visibility", "collapsed")
    st.segmented_control(label, choices, required=True, **bound(key, value), **options)
    return value
