"""The Download menu: the run as one HTML file, the graphs as TikZ, the charts for print."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from ....course.downloads import standalone, tikz
from ....course.downloads.worksheet import worksheet
from ....graphs.frozen import FrozenGraph
from ....topics.scene.cards import Chart
from ....topics.scene.exercises import Exercises
from ....topics.scene.packing import PlayerData, SaveRunData
from ....topics.scene.panels import Panel
from ....topics.scene.text import file_stem
from . import components

Printable = Chart | Callable[[], list[Panel]]


def download(label: str, name: str, make: Callable[[], str | bytes]) -> None:
    st.download_button(label, make, name, on_click="ignore", key=f"download {name}")


def printed(picture: Printable, graph: FrozenGraph, format: str) -> bytes:
    from ....course.downloads import printing

    if isinstance(picture, Chart):
        return printing.chart(picture, graph.summary, format)
    return printing.graphs(picture(), format)


def show(
    title: str,
    graph: FrozenGraph,
    data: PlayerData,
    panels: Callable[[], list[Panel]],
    plots: list[Chart],
    sheet: Exercises | str | None,
    *,
    ready: bool,
) -> None:
    """The player is `ready` when no run is under way. `sheet` may say why there is none."""
    # Filled only once it is opened, unless that would cancel a run.
    menu = st.popover("Download", key="downloads", on_change="rerun" if ready else "ignore")
    if ready and not menu.open:
        return
    with menu:
        page = SaveRunData(*standalone.around(title, graph.summary), ready)
        components.mount("player/save-run", key="save run", data=vars(page))
        st.caption(
            "It opens at this step and plays offline, predict mode included."
            if ready
            else "It can be saved once the runs have ended or been stopped."
        )
        if isinstance(sheet, Exercises):
            page_to_print = partial(worksheet, title, graph.summary, data.question, sheet)
            download("A worksheet", f"{data.name}-worksheet.html", page_to_print)
        elif sheet:
            st.button("A worksheet", disabled=True)
            st.caption(sheet if ready else "It can be made once the runs have ended.")
        download("The graphs as TikZ", f"{data.name}.tex", lambda: tikz.document(panels()))
        pictures: list[Printable] = [panels, *plots]
        for picture in pictures:
            caption, name = "The graphs", data.name
            if isinstance(picture, Chart):
                caption, name = picture.title, f"{data.name}-{file_stem(picture.title)}"
            with st.container(horizontal=True, vertical_alignment="center"):
                for format in ("pdf", "svg"):
                    make = partial(printed, picture, graph, format)
                    download(format.upper(), f"{name}.{format}", make)
                st.text(caption)
