"""Section 6: counting perfect matchings in a bipartite graph, and its entropy trade-off."""

from fractions import Fraction

import streamlit as st

from algorithms.matchings.bipartite_dp import ALPHA, prepare
from algorithms.matchings.sides import NotBipartite
from algorithms.run import Run
from algorithms.structure import entropy
from ui import charts, current, player, results, settings, shell, shows, state_charts, takeaway
from ui.charts import GREY, Look
from ui.header import header
from ui.scenes.bipartite import plan_picture, sided_panel
from ui.text import total

TITLE = "Bipartite matchings"
ALPHAS = 2.05, 8.0, float(ALPHA)  # least, greatest, first

shell.enter()
held = current.shown("benzenoid")
controls = header(TITLE, held)
alpha = Fraction(f"{settings.number('alpha', *ALPHAS):.2f}")
if not held.g.n:
    results.require_pairs(held, "benzenoid")
try:
    plan = prepare(held.g, Run(), alpha)
except NotBipartite as error:
    results.unsuited(held, str(error), "benzenoid", error.cycle)
k = len(plan.A) if plan else 0

with st.container(key="quiet-runs"):
    show = shows.bipartite(held, alpha)
    series = [state_charts.measured("reached, A₀ last", show.paper.layers)]
    rows = [("Sets X ⊆ B, with A₀ last", show.paper.sets, 1 << k)]
    if plan and k and not show.paper.problem:
        plain = show.paper
        if sorted(plan.A) != plan.A:
            plain = shows.table_in_order(held, sorted(plan.A), plan.B, "Running A in its own order")
        if not plain.problem:
            series.append(
                state_charts.measured("reached, own order", plain.layers, Look(GREY, marker="x"))
            )
            rows.append(("Sets X ⊆ B, with A in its own order", plain.sets, 1 << k))
player.play(show.scenes)

st.divider()
st.subheader("The entropy trade-off", anchor=False)
left, right = st.columns(2, gap="large")
with left:
    settings.slider("α: moves the cut between early and late layers", "alpha", *ALPHAS, step=0.05)
with right:
    own_d = min(round(float(plan.d), 1), 20.0) if plan and k else 3.0
    d = settings.slider(
        "d: the average degree, for the two exponents",
        "graph.d",
        2.0,
        20.0,
        own_d,
        step=0.1,
        format="%.1f",
    )
plots = [state_charts.trade_off(float(alpha), d)]
left, middle, right = st.columns([5, 4, 5])
with left:
    charts.show(plots[0], 460)
if plan and k:
    plots.append(state_charts.against_bounds(plan, alpha, series + results.beyond(show)))
    with middle:
        player.still(plan_picture(held, plan, alpha), "plan", height=370)
    with right:
        charts.show(plots[1], 460)
else:
    middle.info("This graph is settled before the table begins, so it has no B₀ and no layers.")
with controls:
    takeaway.menu(TITLE, held, show.scenes, lambda: [sided_panel(held)], plots)

left, right = st.columns(2, gap="large")
with left:
    results.answer(show, "bipartite-dp")
    if plan and k:
        results.totals(show, rows)
        bound = entropy.bounds(k, len(plan.B0), alpha)
        st.caption(
            f"After the reduction, k = {k}. The proof allows {total(bound.early)} early sets and "
            f"{total(bound.late)} late ones. Putting A₀ last is what the proof needs; at this size "
            "either order may reach fewer."
        )
right.markdown(
    "**The idea.** Match A one vertex at a time, and keep a count for each set X ⊆ B. With B₀'s "
    "neighbours last, early sets avoid B₀. Late sets are nearly all of B, so they are few anyway. "
    "A larger α shrinks the late part, but shrinks B₀ too; the best α balances the two.\n\n"
    r"**Theorem 1.3.** The perfect matchings of a bipartite graph of average degree at most $d$ "
    r"can be counted in time $O^*(2^{(1-1/(3.55d))n/2})$. The constant 3.55 serves every $d \ge 2$."
)
