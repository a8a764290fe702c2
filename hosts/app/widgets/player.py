"""Putting scenes on the page: the player, and still pictures drawn by the same code."""

import json
from collections.abc import Callable, Hashable

import streamlit as st

from ....course.presentation import AGAIN, Presentation, Request
from ....graphs.linkformat import is_setting
from ....topics.scene.cards import Note
from ....topics.scene.frames import Scene
from ....topics.scene.packing import PlayerData, pack, player_data, to_text
from ....topics.scene.stills import notes_alone, still_data
from ..runs import cache, scheduler
from ..runs.executor import executor
from ..session import links, settings
from . import components, forms


def play(data: PlayerData, key: str = "player") -> None:
    """The player fills the rest of the window. A link may name another first step."""

    def take_setting() -> None:
        match st.session_state[key].get("setting"):
            case [str(name), value] if is_setting(value):
                settings.put(name, value)

    data.linked = links.position()
    message = json.loads(to_text(data))
    components.mount("player/player", key=key, data=message, on_setting_change=take_setting)


def play_scenes(subject: Hashable, make: Callable[[], list[Scene]], start: str = "") -> None:
    """Scenes that need no run. `subject` must name all that they depend on."""
    data = player_data(cache.remember(("scenes", subject), lambda: pack(make())))
    data.start = start
    play(data)


def present(request: Request) -> Presentation:
    """Show what there is so far. Call `finish` once the rest of the page is drawn."""
    shown = Presentation(request, executor(), st.session_state.get("presentation"))
    st.session_state["presentation"] = shown
    play(shown.player())
    return shown


def finish(shown: Presentation) -> None:
    """Go on with the runs, and then draw the page again."""

    def act(key: str, value: object) -> None:
        if key == AGAIN:
            shown.run_again()
        else:
            settings.put(key, value)

    # The style sheet floats this beside the navigation, so that the player never moves for it.
    with st.container(key="runs", horizontal=True, vertical_alignment="center"):
        if shown.is_waiting:
            scheduler.step_aside()  # this user has a picture, and others may not
            shown.advance()
            st.rerun()
        forms.show("runs", shown.status(), act)


def notes(key: str, *cards: Note) -> None:
    still(notes_alone(*cards), key, height=0)


def still(scene: Scene, key: str, *, height: int = 380) -> None:
    """The scene's last frame."""
    components.mount("player/still", key=key, data=vars(still_data(scene, height)))
