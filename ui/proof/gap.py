"""Lemma 3.2: the degree tail against its two bounds."""

import math
from fractions import Fraction

import streamlit as st

from algorithms.graphs.model import Indexed
from algorithms.structure.gap import above, gap
from ui import charts, player, settings
from ui.charts import BLUE, GREY, PURPLE, Chart, Look, Series
from ui.current import Held
from ui.scenes.scene import Frame, Scene
from ui.scenes.stage import GraphPanel
from ui.text import several, total


def show(held: Held) -> None:
    left, right = st.columns(2, gap="large")
    with right:
        label = "α: how many times fewer hubs we ask for"
        alpha = Fraction(
            settings.slider(label, "proof.alpha", 1.0, 16.0, 4.0, step=0.5, format="%g")
        )
        D = gap(held.g, alpha)
        charts.show(tail(held.g, alpha, D), 370)
        hubs, allowed = above(held.g, D), 2 * held.G.size() / (alpha * D)
        st.markdown(
            f"The first threshold that works is **D = {D}**: $|V_{{>{D}}}|$ = {len(hubs)} ≤ "
            f"nd/(αD) = {float(allowed):.2f}. The lemma promises one no later than "
            f"$\\lfloor e^\\alpha \\rfloor$ = {total(math.floor(math.exp(alpha)))}."
        )
    with left:
        st.markdown(
            r"**Lemma 3.2.** At most $nd/D$ vertices have degree above $D$. That cannot be nearly "
            r"tight for every $D$ at once: for any $\alpha > 0$, some $D \le e^\alpha$ has at most "
            r"$nd/(\alpha D)$ of them."
        )
        G = GraphPanel(held)
        degrees = {G.v(v): f"degree {len(held.g.adj[v])}" for v in hubs} if len(hubs) <= 6 else {}
        scene = Scene("", [G], [Frame("", {"now": G.vs(hubs)}, tags=degrees)])
        scene.legend = {"now": f"{several(len(hubs), 'vertex', 'vertices')} of degree above {D}"}
        player.still(scene, "gap", height=470)


def tail(g: Indexed, alpha: Fraction, found: int) -> Chart:
    nd, Ds = sum(map(len, g.adj)), range(1, max(*map(len, g.adj), 3) + 1)
    marker = "circle" if len(Ds) <= 60 else ""

    def bound(name: str, divisor: Fraction, look: Look) -> Series:
        """Cut off at n: above that it says nothing, and would flatten the rest."""
        xs = [x for i in range(8, 8 * len(Ds) + 1) if nd <= divisor * (x := i / 8) * 1.5 * g.n]
        return Series(name, xs, [float(nd / divisor) / x for x in xs], look)

    series = [
        Series("degree above D", Ds, [len(above(g, D)) for D in Ds], Look(BLUE, "solid", marker)),
        bound("nd/D", Fraction(1), Look(GREY, "dot")),
        bound("nd/(αD)", alpha, Look(PURPLE, "dash")),
    ]
    return Chart(
        "The degree tail", "threshold D", "vertices", series, rules={found: f"D = {found}"}
    )
