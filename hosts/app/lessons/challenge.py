"""A lesson's last step: the student draws, and the goals are checked as they do."""

import streamlit as st

from ....course.lessons.file import Challenge
from ....course.lessons.goals import Goal
from ....course.lessons.scoring import HEADINGS, SOLVED, score
from ....graphs.frozen import FrozenGraph
from ..graph import editor
from ..runs.page_runner import RUNNER
from ..session import current
from ..widgets.escaping import escape_all_but_bold


def scored(graph: FrozenGraph, goals: list[Goal]) -> bool:
    """Show the goals, and return whether the graph meets them all."""
    with st.container(key="quiet-goals"):
        found = score(graph, goals, RUNNER)
    lines = [f"| | {' | '.join(HEADINGS)} |", "|---|---|---|---|"]
    for mark in found.marks:
        sign = ":green[**✓**]" if mark.met else ":red[**✕**]"
        lines.append(f"| {sign} | {mark.goal} | {mark.wanted} | {mark.yours} |")
    st.markdown("\n".join(lines))
    if found.pairs:
        st.text(found.pairs)
    return found.solved


def show(lesson: str, challenge: Challenge) -> bool:
    """Returns whether the drawing meets every goal."""
    name = current.of_challenge(lesson)
    drawing = current.picked(name) or challenge.start
    left, right = st.columns([2, 1], gap="medium")
    with left:
        editor.show(challenge.start, name, bounded=False)
    with right:
        if solved := scored(drawing, challenge.goals):
            st.success(SOLVED)
        buttons = st.container(horizontal=True)
        buttons.button("Start afresh", on_click=current.replace, args=[challenge.start.G, name])
        offer_to_other_pages(drawing)
        if not solved and (challenge.hint or challenge.solution):
            with st.expander("Hint"):
                st.markdown(escape_all_but_bold(challenge.hint))
                if solution := challenge.solution:
                    st.button("Show a solution", on_click=current.replace, args=[solution.G, name])
    return solved


def offer_to_other_pages(drawing: FrozenGraph) -> None:
    in_use = current.picked()
    if in_use and in_use.key == drawing.key:
        st.caption("The other pages now use this graph.")
    elif st.button("Use this graph on the other pages", type="tertiary", icon=":material/output:"):
        current.replace(drawing.G)  # not in a callback, which would miss an edit that came with it
        st.rerun()
