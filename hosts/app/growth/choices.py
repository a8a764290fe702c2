"""What the user asks for: the sweep's settings, or a file of rows."""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import TypeVar

import streamlit as st
from streamlit.runtime.uploaded_file_manager import UploadedFile

from ....algorithms.experiments import sweep_file, worst
from ....algorithms.experiments.sweep import FAMILIES, METHODS, WORST, Limits, Plan
from ..runs import cache
from ..runs.limits import BUDGET
from ..session import controls, settings

T = TypeVar("T")

LEAST_N, MOST_N = 4, 100
STEPS = 1, 2, 4, 10
DEGREES = 2.0, 2.5, 3.0, 3.5, 4.0, 5.0, 6.0, 8.0, 10.0
MOST_SEEDS = 10
STATES = 10**4, 10**5, 10**6, 10**7
MOST_RUNS = 1000

# A hub has degree above 2d, so these are the smallest graphs that have room for one.
OPENING = Plan(families=("regular", "one-hub"), sizes=(10, 12, 14, 16), degrees=(3.0, 4.0))


def begin() -> None:
    """Choose the first sweep. What a link leaves out means the defaults of `Plan`, not OPENING."""
    stored = settings.stored()
    linked = "link" in st.query_params or any(key.startswith("growth.") for key in stored)
    plan = Plan() if linked else OPENING
    stored.setdefault("growth.families", list(plan.families))
    stored.setdefault("growth.degrees", list(plan.degrees))
    stored.setdefault("growth.sizes", [plan.sizes[0], plan.sizes[-1]])


def some(label: str, key: str, choices: Sequence[T], name: Callable[[T], str]) -> tuple[T, ...]:
    """Any of `choices`; unless set, those in the field `key` of `Plan`."""
    stored = settings.get(
        f"growth.{key}",
        list(getattr(Plan, key)),
        lambda values: isinstance(values, list) and all(value in choices for value in values),
    )
    chosen = [choice for choice in choices if choice in stored]
    widget = settings.bound(f"growth.{key}", chosen)
    st.pills(
        label,
        choices,
        selection_mode="multi",
        default=chosen,
        format_func=name,
        wrap=True,
        key=widget,
    )
    return tuple(chosen)


def is_span(value: object) -> bool:
    match value:
        case [int(least), int(most)]:
            return LEAST_N <= least <= most <= MOST_N
    return False


def span() -> tuple[int, int, int]:
    """The least n, the greatest, and the step."""
    least, most = settings.get("growth.sizes", (Plan.sizes[0], Plan.sizes[-1]), is_span)
    return least, most, settings.one_of("growth.step", STEPS, Plan.sizes[1] - Plan.sizes[0])


def method_name(method: str) -> str:
    return f"{method} (beyond the paper)" if METHODS[method].beyond else method


def form() -> tuple[Plan, Limits]:
    least, most, step = span()
    methods = some("Algorithms", "methods", list(METHODS), method_name)
    families = some("Graph families", "families", list(FAMILIES), lambda f: FAMILIES[f].title)
    degrees = some("Average degree d", "degrees", DEGREES, "{:g}".format)
    sizes = least, most
    st.slider("Vertices n", LEAST_N, MOST_N, sizes, key=settings.bound("growth.sizes", sizes))
    with st.container(horizontal=True):
        settings.select("n in steps of", "growth.step", STEPS, step)
        seeds = settings.select("Seeds", "growth.seeds", range(1, MOST_SEEDS + 1), len(Plan.seeds))
        states = settings.select(
            "States a run", "growth.states", STATES, STATES[-1], format_func="{:,}".format
        )
    every_size = tuple(range(least, most + 1, step))
    limits = Limits(states, max(BUDGET.memory // 10**6, 1))
    return Plan(methods, families, every_size, degrees, tuple(range(seeds))), limits


def larger_button(plan: Plan) -> None:
    """Two more sizes in one click."""
    least, _, step = span()
    more = tuple(range(least, min(plan.sizes[-1] + 2 * step, MOST_N) + 1, step))
    st.button(
        "Larger graphs",
        type="primary",
        on_click=controls.on_click(lambda: settings.put("growth.sizes", (least, more[-1]))),
        disabled=more == plan.sizes or replace(plan, sizes=more).runs > MOST_RUNS,
    )


def worst_button(plan: Plan) -> None:
    """The worst graphs found, beside the random ones, in one click."""
    if WORST not in plan.families and worst.START_FAMILY.keys() & plan.methods:
        add = partial(settings.put, "growth.families", [*plan.families, WORST])
        st.button("Add the worst found", on_click=controls.on_click(add))


def uploader() -> None:
    """Keeps the file in the session, so that it is still open after a visit to the player."""

    def take(file: UploadedFile | None) -> None:
        st.session_state["sweep file"] = (file.name, file.getvalue()) if file else None

    controls.uploader("Open a sweep", "sweep upload", take)


def opened() -> tuple[str, bytes] | None:
    """The name and the bytes of the file that is open."""
    return st.session_state.get("sweep file")


def close_file() -> None:
    st.session_state["sweep file"] = None
    controls.reset("sweep upload")


def read(data: bytes) -> sweep_file.Sweep:
    key = "sweep file", hashlib.sha256(data).digest()
    return cache.remember(key, lambda: sweep_file.read(data))
