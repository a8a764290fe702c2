"""The live picture of a lesson's step."""

from ....course.lessons.file import Step
from ....topics import registry
from ....topics.scene.packing import PlayerData, digest
from ..runs.picture_first import Presentation
from ..session import settings
from ..widgets import player


def show(step: Step) -> None:
    topic, make = registry.picture(step.picture)
    values = settings.among(topic.settings) if topic.in_place else {}
    shown = Presentation(step.picture, make, step.graph, values, in_place=topic.in_place)
    scenes = shown.packed.scenes
    player.play(PlayerData(scenes, digest(scenes), shown.subject, step.start, name=shown.name))
    shown.finish()
