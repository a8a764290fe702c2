"""The Download menu of a topic. Its first entry, the run itself, is web/player/save-run.js."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from importlib.util import find_spec

from ...topics.base.forms import Button, Download, Form, Item, Text
from ...topics.base.settings import Settings
from ...topics.registry import ALGORITHMS
from ...topics.scene.cards import Chart
from ...topics.scene.exercises import Exercises
from ...topics.scene.packing import SaveRunData
from ...topics.scene.panels import Panel
from ...topics.scene.text import file_stem
from ..presentation import Presentation
from . import standalone, tikz
from .worksheet import worksheet

Printable = Chart | Callable[[], list[Panel]]


@dataclass
class Downloads:
    run: SaveRunData
    form: Form


def downloads(shown: Presentation) -> Downloads:
    topic, graph, ready = shown.request.picture.topic, shown.request.graph, not shown.is_waiting
    about = "It opens at this step and plays offline, predict mode included."
    if not ready:
        about = "It can be saved once the runs have ended or been stopped."
    items: list[Item] = [Text(about, "caption")]
    if topic in ALGORITHMS:
        items += worksheet_items(shown)
    panels = partial(topic.printed, graph, Settings(shown.request.settings))
    name = f"{shown.file_stem}.tex"
    items.append(Download("The graphs as TikZ", name, lambda: tikz.document(panels())))
    if find_spec("matplotlib"):
        items.append(print_row(panels, "The graphs", shown.file_stem, graph.summary))
        for chart in shown.packed.charts:
            stem = f"{shown.file_stem}-{file_stem(chart.title)}"
            items.append(print_row(chart, chart.title, stem, graph.summary))
    else:
        items.append(Text("The installed app also prints to PDF and SVG.", "caption"))
    run = SaveRunData(*standalone.around(topic.title, graph.summary), ready)
    return Downloads(run, Form(items))


def worksheet_items(shown: Presentation) -> list[Item]:
    topic, graph, sheet = shown.request.picture.topic, shown.request.graph, shown.packed.sheet
    if isinstance(sheet, Exercises):
        make = partial(worksheet, topic.title, graph.summary, shown.request.question, sheet)
        return [Download("A worksheet", f"{shown.file_stem}-worksheet.html", make)]
    why = "It can be made once the runs have ended." if shown.is_waiting else sheet
    return [Button("A worksheet", "worksheet", disabled=True), Text(why, "caption")]


def print_row(picture: Printable, title: str, stem: str, summary: str) -> Form:
    def printed(format: str) -> bytes:
        from . import printing  # only now, because importing matplotlib is slow

        if isinstance(picture, Chart):
            return printing.chart(picture, summary, format)
        return printing.graphs(picture(), format)

    files = (Download(f.upper(), f"{stem}.{f}", partial(printed, f)) for f in ("pdf", "svg"))
    return Form([*files, Text(title, "plain")], "row")
