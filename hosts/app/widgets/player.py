"""Putting scenes on the page: the player, and still pictures drawn by the same code."""

import json
from collections.abc import Callable, Hashable
from urllib.parse import urlencode

import streamlit as st

from ....graphs.linkformat import is_setting
from ....topics.base.topic import Query
from ....topics.scene.cards import Note
from ....topics.scene.frames import Scene
from ....topics.scene.packing import PlayerData, Position, digest, pack, to_text
from ....topics.scene.stills import notes_alone, still_data
from ..runs import cache
from ..session import settings
from . import components

POSITION = "part", "scene", "step", "edition", "predict", "table", "dial"  # in a link's query


def play(
    data: PlayerData, key: str = "player", *, upgrade: Callable[[Query], Query] = dict
) -> None:
    """The player fills the rest of the window. A link may name another first step."""

    def take_setting() -> None:
        match st.session_state[key].get("setting"):
            case [str(name), value] if is_setting(value):
                settings.put(name, value)

    query = st.query_params
    data.linked = urlencode(upgrade({name: query[name] for name in POSITION if name in query}))
    message = json.loads(to_text(data))
    components.mount("player/player", key=key, data=message, on_setting_change=take_setting)


def play_scenes(
    subject: Hashable, make: Callable[[], list[Scene]], start: Position | None = None
) -> None:
    """Scenes that need no run. `subject` must name all that they depend on."""
    scenes = cache.remember(("scenes", subject), lambda: pack(make()))
    play(PlayerData(scenes, digest(scenes), digest(scenes), start or Position()))


def notes(key: str, *cards: Note) -> None:
    still(notes_alone(*cards), key, height=0)


def still(scene: Scene, key: str, *, height: int = 380) -> None:
    """The scene's last frame."""
    components.mount("player/still", key=key, data=vars(still_data(scene, height)))
