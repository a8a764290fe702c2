"""Drawing a form with Streamlit's widgets. topics/base/forms.py says what one can hold."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from functools import partial
from typing import Any

import streamlit as st

from ....topics.base.forms import (
    Button,
    Checkbox,
    Checklist,
    Download,
    Drawing,
    Form,
    Item,
    NumberInput,
    Select,
    Text,
)
from ..session import controls, settings
from . import components
from .escaping import escape_markdown

Act = Callable[[str, Any], object]

WRITERS: dict[str, Callable[[str], object]] = {
    "plain": st.markdown,
    "caption": st.caption,
    "info": st.info,
    "success": st.success,
    "warning": st.warning,
    "error": st.error,
}


def show(
    name: str, form: Form, act: Act = settings.put, afresh: Callable[[], Form] | None = None
) -> None:
    """`name` sets its widgets apart from those of other forms.

    Where a button's value depends on other controls, give the function that makes the form
    `afresh`: a quick click can arrive together with a change to one of them.
    """
    Widgets(name, act, afresh or (lambda: form)).form(form)


def lines(text: str, around: str = "") -> str:
    return "  \n".join(f"{around}{escape_markdown(line)}{around}" for line in text.splitlines())


def text(item: Text) -> None:
    if item.tone == "code":
        st.code(item.text, language=None)
    elif item.tone == "html":  # st.html would drop the MathML
        components.mount("shared/prose-mount", data=item.text)
    else:
        gap = " " if item.lead.endswith(" ") else ""  # Markdown wants it outside the asterisks
        WRITERS[item.tone](lines(item.lead.strip(), "**") + gap + lines(item.text))


def checklist(item: Checklist) -> None:
    rows = [["", *item.headings], ["---"] * (len(item.headings) + 1)]
    for ticked, cells in item.rows:
        rows.append([":green[**✓**]" if ticked else ":red[**✕**]", *map(escape_markdown, cells)])
    st.markdown("\n".join(f"| {' | '.join(row)} |" for row in rows))


def download(item: Download) -> None:
    st.download_button(
        item.label,
        item.make,
        item.name,
        item.mime,
        key=f"download {item.name}",
        on_click="ignore",
        type="primary" if item.primary else "secondary",
    )


@dataclass
class Widgets:
    name: str
    act: Act
    afresh: Callable[[], Form]

    def item(self, item: Item, *, wide: bool = False) -> None:
        match item:
            case Form():
                self.form(item)
            case Text():
                text(item)
            case Checklist():
                checklist(item)
            case Download():
                download(item)
            case Drawing():
                st.image(item.svg, width="stretch")
            case Select():
                self.select(item)
            case NumberInput():
                self.number(item)
            case Checkbox():
                st.checkbox(item.label, item.value, key=self.key(item), disabled=item.disabled)
            case Button():
                self.button(item, wide=wide)

    def form(self, form: Form) -> None:
        if form.layout == "pairs":
            for start in range(0, len(form.items), 2):
                columns = st.columns(2, gap="xsmall")
                for column, item in zip(columns, form.items[start:], strict=False):
                    with column:
                        self.item(item)
            return
        with self.frame(form):
            for item in form.items:
                self.item(item, wide=form.layout == "card")

    def frame(self, form: Form) -> AbstractContextManager[object]:
        match form.layout:
            case "row":
                return st.container(horizontal=True, vertical_alignment="center")
            case "card":
                return st.container(border=True, gap="xsmall")
            case "folded" | "unfolded":
                return st.expander(form.title, expanded=form.layout == "unfolded")
        return nullcontext()

    def key(self, item: Checkbox | NumberInput) -> str:
        return controls.key_for(f"{self.name} {item.key}", item.value, partial(self.act, item.key))

    def select(self, item: Select) -> None:
        values = [option.value for option in item.options]
        labels = {option.value: option.label for option in item.options}
        value = item.value if item.value in values else None
        key = controls.key_for(f"{self.name} {item.key}", value, partial(self.act, item.key))
        shared: dict[str, Any] = {"key": key, "format_func": lambda v: labels.get(v, str(v))}
        index = None if value is None else values.index(value)
        match item.style:
            case "list":
                st.selectbox(item.label, values, index, **shared)
            case "radio":
                st.radio(item.label, values, index, **shared)
            case "slider":
                st.select_slider(item.label, values, value, **shared)
            case "switch":
                shared |= {"required": True, "label_visibility": "collapsed"}
                st.segmented_control(item.label, values, default=value, **shared)

    def number(self, item: NumberInput) -> None:
        shared: dict[str, Any] = {"min_value": item.low, "max_value": item.high}
        shared |= {"value": item.value, "key": self.key(item)}
        if item.style == "slider":
            st.slider(item.label, **shared)
        elif item.style == "decimal":
            st.number_input(item.label, step=0.5, format="%g", **shared)
        else:
            st.number_input(item.label, **shared)

    def button(self, item: Button, *, wide: bool) -> None:
        def press() -> None:
            for now in self.afresh().walk():
                if isinstance(now, Button) and (now.key, now.label) == (item.key, item.label):
                    self.act(now.key, now.value)

        st.button(
            escape_markdown(item.label),
            key=f"{self.name} {item.key} {item.label}",
            on_click=controls.on_click(press),
            type="primary" if item.primary else "secondary",
            disabled=item.disabled,
            width="stretch" if wide else "content",
        )
