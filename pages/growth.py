"""How the reached sets and states grow with n, measured on random and on searched graphs."""

from functools import partial

import streamlit as st

from below2n.algorithms import InputError
from below2n.algorithms.experiments import fit, sweep_file
from below2n.hosts.app import shell
from below2n.hosts.app.growth import choices, job, view
from below2n.hosts.app.session.controls import on_click
from below2n.hosts.app.widgets import forms
from below2n.hosts.app.widgets.escaping import escape_markdown
from below2n.hosts.app.widgets.header import header, terms_menu
from below2n.hosts.command.sweep import command_line
from below2n.topics.base.forms import Download

shell.enter()
choices.begin()
file = choices.opened()
subject = file[0] if file else "Each dot is one graph; click it to open it"
with header("Growth", subject, change=False):
    switches = st.container(horizontal=True, vertical_alignment="center", width="content")
    terms_menu()
    files = st.popover("CSV")
    if file:
        st.button("Close file", on_click=on_click(choices.close_file))
    else:
        with st.popover("Change sweep"):
            plan, limits = choices.form()
with files:
    choices.uploader()

if file:
    try:
        rows, notes = choices.read(file[1])
    except InputError as error:
        st.error(escape_markdown(error))
        st.stop()
    cases, sweep = [row.case for row in rows], None
elif not plan.runs:
    st.info("Choose at least one algorithm, one family and one degree under “Change sweep”.")
    st.stop()
elif plan.runs > choices.MOST_RUNS:
    st.info(
        f"That makes {plan.runs:,} runs, and this page does at most {choices.MOST_RUNS:,}. "
        "Choose fewer, or run this in a terminal and open its file here."
    )
    st.code(command_line(plan, limits), None, wrap_lines=True)
    st.stop()
else:
    sweep = job.job_for(plan, limits)
    cases, rows, notes = plan.cases(), list(sweep.rows.values()), []

with files:
    forms.download(Download("Download these rows", "sweep.csv", partial(sweep_file.write, rows)))
    if sweep:
        st.caption("The same sweep from a terminal:")
        st.code(command_line(plan, limits), None, wrap_lines=True)
with switches:
    shown = view.choose(cases, rows)

report = None
with st.container(horizontal=True, vertical_alignment="center", key="growth-status"):
    if sweep and sweep.missing and not sweep.paused:
        report = job.progress_bar(sweep)
    elif sweep and sweep.missing:
        st.markdown(f"{sweep.paused} {len(rows)} of {plan.runs} runs are done.", width="stretch")
        st.button("Continue", type="primary", on_click=on_click(sweep.resume))
    elif shown:
        st.markdown(view.headline(shown), width="stretch")
        if sweep:
            choices.worst_button(plan)
            choices.larger_button(plan)
    else:
        st.info("None of these combinations exists." if rows else "The file has no rows yet.")

if shown:
    view.charts(shown)
    view.about_hubs(shown)
notes = [*notes, *fit.impossible(rows), *(view.remarks(shown) if shown and not report else [])]
st.caption("  \n".join(map(escape_markdown, notes)))

if shown:
    view.picker(shown)
    st.divider()
    view.fits(shown)
    left, right = st.columns(2, gap="large")
    left.markdown(
        "**Reading the charts.** On a log scale cⁿ is a straight line, and a smaller c is a "
        "flatter one. Grey is what an algorithm stores if it ignores sparsity."
    )
    right.markdown(
        "**Measured, not proved.** Each c is fitted to these graphs at these sizes, where "
        "polynomial factors still tilt the lines. The theorems are about the worst graph and "
        "enormous n. Only Theorem 1.3 has a term that is small enough to draw."
    )
    right.page_link(shell.script("proof"), label="See what the proof gives →")

if sweep and report:
    job.work(sweep, report)
    st.rerun()
