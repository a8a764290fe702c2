"""What a page shows in place of its content when the graph does not suit it."""

from collections.abc import Sequence
from typing import NoReturn

import streamlit as st

from ....course import presentation
from ....graphs.frozen import FrozenGraph
from ..session import current
from . import components, forms


def unsuited(graph: FrozenGraph, why: str, example: str, cycle: Sequence[int] = ()) -> NoReturn:
    shown = presentation.unsuited(graph, why, example, cycle)
    forms.show("unsuited", shown.form, lambda _, key: current.use_example(key))
    if shown.picture:
        components.mount("player/still", key="unsuited", data=vars(shown.picture))
    st.stop()
