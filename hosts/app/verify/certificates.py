"""Certificates: evidence on the left, and on the right what an independent checker says of it."""

from functools import partial

import streamlit as st

from ....graphs.frozen import FrozenGraph
from ....topics.base.certificates import Exhibit
from ....topics.registry import CERTIFICATES
from ....topics.scene.frames import Frame, Scene
from ....topics.scene.panels import GraphPanel
from ..runs.executor import RUNNER
from ..session import settings
from ..widgets import player
from ..widgets.escaping import escape_markdown

PATIENCE = RUNNER.at_most(seconds=4)


def show(graph: FrozenGraph) -> None:
    left, right = st.columns([7, 3], gap="medium")
    with right:
        title = settings.one_of("verify.certificate", list(CERTIFICATES), "The tour")
        st.radio(
            "Certificate",
            list(CERTIFICATES),
            list(CERTIFICATES).index(title),
            key=settings.bound("verify.certificate", title),
        )
        with st.container(key="quiet-certificate"):
            work = partial(CERTIFICATES[title], graph)
            outcome = RUNNER.run(("certificate", graph.key, title), "Checking", work, PATIENCE)
        exhibit = outcome.value or Exhibit(f"Nothing was checked. {outcome.problem}")
        report(exhibit)
    with left:
        scene = exhibit.scene or Scene("", [GraphPanel(graph)], [Frame("")])
        if scene.title:  # a list to step through, not a single picture
            subject = "certificate", graph.key, title, exhibit.about
            player.play_scenes(subject, lambda: [scene], scene.position(exhibit.first_step))
        else:
            player.still(scene, "certificate", height=520)


def report(exhibit: Exhibit) -> None:
    if not exhibit.checks:
        st.info(escape_markdown(exhibit.about))
        return
    lines = [
        f"{'✓' if holds else '**✕ False:**'} {escape_markdown(claim)}"
        for claim, holds in exhibit.checks
    ]
    alert = st.success if all(check.holds for check in exhibit.checks) else st.error
    alert("  \n".join(lines))
    st.markdown(escape_markdown(exhibit.about))
    st.caption("The checker shares no code with the solvers.")
