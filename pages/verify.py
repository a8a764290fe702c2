"""No answer on trust: every method side by side, certificates, and a hunt for disagreement."""

import streamlit as st

from below2n.hosts.app import shell
from below2n.hosts.app.session import current, settings
from below2n.hosts.app.verify import PARTS
from below2n.hosts.app.widgets.header import header, terms_menu
from below2n.hosts.app.widgets.unsuited import unsuited

shell.enter()
graph = current.shown("cube")
with header("Verify", graph):
    terms_menu()
if not graph.g.n:
    unsuited(graph, "This graph has no vertices, so there is nothing to check.", "cube")
part = settings.segments("Check", "verify.part", list(PARTS))
with st.container(key=f"part {part}"):
    PARTS[part](graph)
