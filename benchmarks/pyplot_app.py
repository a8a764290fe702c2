"""What stepping.py compares the player with: a rerun that redraws the graph at each step."""

import networkx as nx
import streamlit as st
from matplotlib.figure import Figure

G = nx.dodecahedral_graph()
st.title("Stepping with st.pyplot")
step = st.session_state["step"] = st.session_state.get("step", 0) + st.button("Next step")
figure = Figure()
colours = ["orange" if v == step % len(G) else "lightblue" for v in G]
nx.draw_networkx(G, nx.circular_layout(G), ax=figure.subplots(), node_color=colours)
st.pyplot(figure)
