"""Links and lessons of earlier releases, translated as they come in.

Those of editions 1 and 2 name a step by its number. Turning that into a layer and an offset needs
the frames, so web/shared/migration.js does it in the player. No other module knows of editions.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

from ..algorithms.matchings.pairing import IN_ORDER
from ..graphs.frozen import FrozenGraph, from_gallery
from ..topics import proof
from ..topics.base.settings import Settings
from ..topics.matchings import pairing
from ..topics.proof.count import BEST
from ..topics.proof.greedy import passes
from ..topics.scene.prose import to_html

# What has changed since edition 2: the defaults of some settings, and the examples of some pages.
OLD_DEFAULTS: dict[str, Any] = {pairing.SETTING: IN_ORDER, "graph.D": BEST}
OLD_EXAMPLES = {"cycle_covers": "pairs"}

# The rest is about edition 1.
FIRST_EXAMPLES = OLD_EXAMPLES | {"bipartite": "benzenoid"}
PROOF_PARTS = {  # the page showed one at a time, chosen by a setting
    "The idea": "idea",
    "Few hubs (3.2)": "few-hubs",
    "Disjoint neighbourhoods (3.1)": "disjoint",
    "deg2sets (3.3)": "deg2sets",
    "The count (3.4)": "count",
    "How small is ε?": "theorem",
}
COUNT_VIEWS = "Y, H and A", "One X, and its Zₓ"
WITHOUT_STEPS = {"trade-off", *(f"proof-{number}" for number in range(1, 7))}  # lessons' pictures


@dataclass
class MigrationData:
    """With this, a static site that has no Python can still open old links to its examples."""

    old_defaults: dict[str, object]
    old_examples: dict[str, str]
    first_examples: dict[str, str]
    first_screens: dict[str, list[str]]  # by lesson


@dataclass
class Address:
    page: str
    query: dict[str, str]
    settings: dict[str, Any]
    graph: FrozenGraph | None
    fallback: FrozenGraph | None = None  # the example that the page had then
    challenge: str = ""  # a lesson whose challenge gets the graph too

    def translate(self, first_screens: Callable[[], Mapping[str, Sequence[str]]]) -> None:
        """Rewrite it in today's terms. `first_screens` are those that each lesson had at first."""
        self.challenge = self.settings.pop("graph.challenge", "")
        if "lesson step" in self.settings:
            self.name_screen(first_screens())
        names = self.query.keys()
        if self.query.get("link", "").startswith("1.") or names & {"scene", "step"}:
            self.settings = OLD_DEFAULTS | self.settings
            is_first = not names & {"edition", "part"}
            if example := (FIRST_EXAMPLES if is_first else OLD_EXAMPLES).get(self.page):
                self.fallback = from_gallery(example)
            if is_first:
                self.translate_edition_1()

    def name_screen(self, first_screens: Mapping[str, Sequence[str]]) -> None:
        settings, lessons = Settings(self.settings), list(first_screens)
        screens = first_screens[settings.one_of("lesson", lessons, lessons[0])]
        screen = screens[settings.number("lesson step", 0, len(screens) - 1, 0)]
        del self.settings["lesson step"]
        self.settings.setdefault("lesson screen", screen)

    def translate_edition_1(self) -> None:
        if whole(self.query.get("step", "")):
            # That edition started every run, so the step may be one of a run that looks hopeless.
            self.settings[f"graph.anyway.{self.page}"] = True
        if self.page == "proof" and ("proof.part" in self.settings or "scene" in self.query):
            self.name_part_of_proof()

    def name_part_of_proof(self) -> None:
        """The link has its part among the settings, and counts scenes within that part."""
        settings = Settings(self.settings)
        part = PROOF_PARTS[settings.one_of("proof.part", list(PROOF_PARTS), "The idea")]
        scene, step = (whole(self.query.pop(name, "")) for name in ("scene", "step"))
        if part == "disjoint":
            scenes = passes(self.graph or from_gallery(proof.TOPIC.example))[: scene + 1]
            *earlier, own = (len(each.frames) for each in scenes)
            step = sum(earlier) + min(step, own - 1)
        elif part == "count":
            step = COUNT_VIEWS.index(settings.one_of("proof.view", COUNT_VIEWS, COUNT_VIEWS[0]))
        elif part != "idea":
            step = 0  # the part had no player, so the link's step is left over from another
        self.query |= {"part": part, "step": str(step), "edition": "1"}


def whole(text: str) -> int:
    return int(text) if text.isdecimal() and len(text) < 10 else 0


def lesson_position(version: int, picture: str, named: dict[str, Any]) -> dict[str, Any]:
    """The position of a step in a lesson file of version 1 or 2, which may give numbers."""
    if version == 1 and picture in WITHOUT_STEPS:
        return {"scene": 0, "edition": 1, "dial": named["dial"]}
    position = named | {"edition": version}
    if not isinstance(position["part"], str):
        position["scene"] = max((position.pop("part") or 1) - 1, 0)
    if not isinstance(position["layer"], str):
        position["step"] = max(position.pop("layer") or 0, 0)
    return position


def first_screens(screens: Sequence[str], steps: Sequence[Mapping[str, Any]]) -> list[str]:
    """The screens that links of edition 1 count: not the steps that a file marks as added since."""
    added = [step.get("edition", 1) != 1 or "name" in step for step in steps]
    return [screen for screen, new in zip(screens, [*added, False], strict=True) if not new]


def lesson_settings(version: int) -> dict[str, Any]:
    """Those with which the pictures of a lesson file are made."""
    return OLD_DEFAULTS if version < 3 else {}


def lesson_html(version: int) -> Callable[[str], str]:
    return to_html if version >= 3 else as_typed


def as_typed(text: str) -> str:
    """Before version 3, a lesson's only markup was **bold**."""
    parts = escape(" ".join(text.split())).split("**")
    return "".join(f"<b>{part}</b>" if i % 2 else part for i, part in enumerate(parts))
