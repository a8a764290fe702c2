"""A lesson's last step: the student draws, and the goals are checked as they do."""

from dataclasses import replace
from functools import partial

import streamlit as st

from ui import current, editor
from ui.current import Held
from ui.lessons.file import Challenge
from ui.lessons.goals import MEASURES, Goal, Value, spoken
from ui.running import BUDGET, compute
from ui.text import emphasised

QUICK = replace(BUDGET, states=200_000, seconds=3)


def measured(held: Held, goal: Goal) -> Value | None:
    measure = MEASURES[goal.measure]
    return compute((goal.measure, held.key), "Checking", partial(measure.of, held), QUICK).value


def show(challenge: Challenge) -> bool:
    """Whether the user's graph meets every goal."""
    held = current.picked() or challenge.start
    left, right = st.columns([2, 1], gap="medium")
    with left:
        editor.show(held)
    with right:
        with st.container(key="quiet-goals"):
            values = {goal.measure: measured(held, goal) for goal in challenge.goals}
        lines, solved = ["| | Goal | Wanted | Yours |", "|---|---|---|---|"], True
        for goal in challenge.goals:
            value = values[goal.measure]
            met = value is not None and goal.is_met(value)
            yours = "too large to check" if value is None else spoken(value)
            title = MEASURES[goal.measure].title
            lines.append(f"| {'✓' if met else '✕'} | {title} | {goal.wanted()} | {yours} |")
            solved &= met
        st.markdown("\n".join(lines))
        if solved:
            st.success("Solved: your graph meets every goal. It follows you to the other pages.")
        st.button("Start afresh", on_click=current.replace, args=[challenge.start.G])
        if not solved and (challenge.hint or challenge.solution):
            with st.expander("Hint"):
                st.markdown(emphasised(challenge.hint))
                if challenge.solution:
                    st.button(
                        "Show a solution", on_click=current.replace, args=[challenge.solution.G]
                    )
    return solved
