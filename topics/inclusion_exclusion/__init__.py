"""Section 5.1: counting perfect matchings by inclusion–exclusion."""

from ..base.topic import Topic
from ..matchings import pairing
from . import certificates, live, parts

TOPIC = Topic(
    key="inclusion_exclusion",
    title="Inclusion–exclusion",
    example="lantern",
    scenes=parts.scenes,
    question="In how many ways can all the vertices be paired up along edges?",
    idea="Count closed walks, which is easy, and let those that miss a label cancel.",
    pitch="Count perfect matchings with almost no memory.",
    objection=pairing.objection,
    settings=[pairing.SETTING],
    menu=pairing.menu,
    figures=parts.figures,
    certificates={"The matchings": certificates.matchings},
    methods=["inclusion-exclusion"],
    live_view=live.VIEW,
)
