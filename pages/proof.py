"""Section 3: why few sets are reached, a lemma at a time."""

import streamlit as st

from ui import current, settings, shell
from ui.header import header
from ui.proof import PARTS

shell.enter()
held = current.shown("hubs")
header("Why it works", held)
part = settings.segments("Part of the proof", "proof.part", list(PARTS))
with st.container(key=f"part {part}"):
    PARTS[part](held)
