"""Scenes on their way to the browser. web/shared/messages.d.ts is written from the same classes."""

import base64
import gzip
import hashlib
import json
from dataclasses import MISSING, dataclass, fields
from functools import cache
from typing import Any

from .frames import Scene


@dataclass
class PlayerData:
    """All that the player is given."""

    scenes: str  # packed
    id: str  # changes with the scenes
    subject: str  # while this stays the same, new scenes arrive without moving the user
    start: str = ""  # the position to open on, written as in a link; if empty, the player chooses
    linked: str = ""  # the position in the page's address, which overrides that
    question: str = ""
    idea: str = ""
    focus: bool = False  # the player takes the keyboard at once
    name: str = ""  # with which the names of its downloads begin


@dataclass
class SaveRunData:
    """An HTML file with a gap, which the browser fills with the player's data and place."""

    before: str
    after: str
    ready: bool  # no run is under way


@dataclass
class StillData:
    """The last frame of one scene, without controls."""

    scenes: str
    id: str
    height: int  # 0 is as tall as its notes need


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def player_data(scenes: str, subject: str = "") -> PlayerData:
    """For packed scenes. Without a `subject`, any change to them starts the player afresh."""
    id = digest(scenes)
    return PlayerData(scenes, id, subject or id)


@cache
def optional_fields(kind: type) -> frozenset[str]:
    """Those that are empty by default. They are left out while they are, to keep frames small."""
    return frozenset(
        f.name
        for f in fields(kind)
        if f.default_factory in (list, dict) or (f.default is not MISSING and not f.default)
    )


def as_json(part: Any) -> object:
    """An object goes as its `message()` if it has one, and as its fields if not."""
    if hasattr(part, "message"):
        return part.message()
    kind = part.__class__
    optional = optional_fields(kind)
    return {
        name: value
        for name, value in vars(part).items()
        # Where the default is None, 0 and False are values like any other.
        if value or name not in optional or (value == 0 and getattr(kind, name, 0) is None)
    }


def to_text(message: object) -> str:
    return json.dumps(
        message, default=as_json, separators=(",", ":"), ensure_ascii=False, check_circular=False
    )


def pack(scenes: list[Scene]) -> str:
    """Zipped JSON as text. Frames repeat each other, so this is some twenty times smaller."""
    return base64.b64encode(gzip.compress(to_text(scenes).encode(), 3, mtime=0)).decode()
