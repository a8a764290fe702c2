"""Draw, pick, generate, import or download the graph that the other pages work on."""

import streamlit as st

from ui import choosing, current, shell
from ui.header import header

shell.enter()
held = current.shown("villages")
header("Graph", held, change=False)

left, right = st.columns([2, 1], gap="medium")
gallery, generator, importer, downloads = right.tabs(["Gallery", "Generate", "Import", "Download"])
with gallery:
    choosing.gallery_panel(held.G.name)
with generator:
    choosing.generator_panel()
