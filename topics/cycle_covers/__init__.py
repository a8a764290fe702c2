"""Section 5.2: counting perfect matchings as labelled cycle covers."""

from functools import partial

from ..base.topic import Topic
from ..matchings import pairing
from . import certificates, live, parts

TOPIC = Topic(
    key="cycle_covers",
    title="Cycle covers",
    example="loops",
    scenes=parts.scenes,
    question="In how many ways can all the vertices be paired up along edges?",
    idea="Merge the vertices in pairs, so that a perfect matching becomes a cover by cycles.",
    pitch="Merge vertices in pairs, and matchings become cycles.",
    objection=pairing.objection,
    settings=[pairing.SETTING],
    menu=partial(pairing.menu, repair=True),
    figures=parts.figures,
    certificates={"Matchings ↔ cycle covers": certificates.bijection},
    methods=["cover-dp", "frontier"],
    live_view=live.VIEW,
)
