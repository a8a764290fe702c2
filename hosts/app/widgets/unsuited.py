"""What a page shows in place of its content when the graph does not suit it."""

from collections.abc import Sequence
from typing import NoReturn

import streamlit as st

from ....graphs.frozen import FrozenGraph
from ....topics.scene.stills import blaming
from . import player
from .escaping import escape_markdown
from .header import offer


def unsuited(graph: FrozenGraph, why: str, example: str, cycle: Sequence[int] = ()) -> NoReturn:
    """Say why, show the graph with the cycle that is to blame, offer one that fits, and stop."""
    st.info(escape_markdown(why))
    offer(example)
    if graph.g.n:
        player.still(blaming(graph, cycle), "unsuited", height=440)
    st.stop()
