"""Draw, pick, generate, import or download the user's graph, and see what each edit does."""

import streamlit as st

from below2n.course.graph.choosing import EXAMPLE
from below2n.graphs.frozen import from_gallery
from below2n.hosts.app import shell
from below2n.hosts.app.graph import choosing, editor, live
from below2n.hosts.app.graph.importing import import_panel
from below2n.hosts.app.session import current, tab
from below2n.hosts.app.widgets.header import header
from below2n.topics.registry import ALGORITHMS

shell.enter()
example = from_gallery(EXAMPLE)
graph = current.picked() or example
header("Graph", graph, change=False)

left, right = st.columns([5, 3], gap="medium")
with left:
    editor.show(example)

# Whoever has picked a graph and begins to edit it wants to see what that does.
edited = tab.stamp() != st.session_state.get("stamp shown")
st.session_state["stamp shown"] = tab.stamp()
if edited and st.session_state.get("beside") in ("Gallery", "Generate"):
    st.session_state["beside"] = "Live"
panel, gallery, generator, importer, downloads = right.tabs(
    ["Live", "Gallery", "Generate", "Import", "Download"], key="beside", on_change="rerun"
)
with panel:
    live.show(graph)
with importer:  # even while hidden, or it would forget what was brought
    import_panel()
if gallery.open:
    with gallery:
        choosing.gallery_panel(graph.G.name)
if generator.open:
    with generator:
        choosing.generator_panel()
if downloads.open:
    with downloads:
        choosing.download_panel(graph.G)

with st.container(horizontal=True, vertical_alignment="center"):
    st.markdown("Run on this graph:", width="content")
    for topic in ALGORITHMS:
        if st.button(f"{topic.menu_title} →"):
            current.adopt(example)  # or that page would open on its own
            st.switch_page(shell.script(topic.key))
