"""The page of a topic: a header, and below it the player with all that the topic has to show."""

from functools import partial

from ...topics import registry
from ...topics.scene.packing import PlayerData, digest
from . import shell
from .runs.picture_first import Presentation
from .session import current, links, settings
from .widgets import download_menu, menu, player
from .widgets.header import header
from .widgets.unsuited import unsuited


def topic_page(key: str) -> None:
    shell.enter()
    topic = registry.named(key)
    graph = current.shown((links.is_of_first_edition() and topic.first_example) or topic.example)
    toolbar = header(topic.title, graph)
    if objection := topic.objection(graph):
        unsuited(graph, objection.why, topic.example, objection.cycle)
    if topic.menu:
        with toolbar:
            menu.show(topic.menu(graph, settings.reader()))
    values = settings.among(topic.settings)
    shown = Presentation(topic.key, topic.scenes, graph, values, in_place=topic.in_place)
    scenes, charts, *_ = shown.packed
    data = PlayerData(scenes, digest(scenes), shown.subject, name=shown.name)
    data.question, data.idea = topic.question, topic.idea
    player.play(data, upgrade=partial(topic.upgrade, graph, settings.reader()))
    with toolbar:
        figures = partial(topic.printed, graph, settings.reader())
        sheet = shown.packed.sheet if topic in registry.ALGORITHMS else None
        download_menu.show(
            topic.title, graph, data, figures, charts, sheet, ready=not shown.is_waiting
        )
    shown.finish()
