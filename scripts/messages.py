"""Write web/shared/messages.d.ts from the Python classes, so both sides have one typed form.

Run it after changing a message: `python -m scripts.messages`. A test fails until then.
"""

import json
from dataclasses import is_dataclass
from pathlib import Path
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints, is_typeddict

from below2n.course.graph.editing import EditorData, Edits, ServerState
from below2n.course.graph.hunt import Move
from below2n.course.graph.live import LiveData
from below2n.course.graph.thumbnails import GalleryData
from below2n.course.lessons.hand_in import HandIn
from below2n.course.lessons.progress import LessonBarData
from below2n.hosts.site import messages as site
from below2n.topics.scene.frames import Scene
from below2n.topics.scene.packing import PlayerData, SaveRunData, StillData, optional_fields

FILE = Path(__file__).parents[1] / "web" / "shared" / "messages.d.ts"
MESSAGES: list[type] = [PlayerData, SaveRunData, StillData, Scene, LessonBarData, HandIn]
MESSAGES += [EditorData, Edits, ServerState, LiveData, Move, GalleryData]
MESSAGES += site.ALL
SIMPLE = {
    str: "string",
    int: "number",
    float: "number",
    bool: "boolean",
    NoneType: "null",
    object: "any",
}


def typescript(kind: Any, met: list[type]) -> str:
    """A type as it arrives through JSON. The classes that it names are added to `met`."""
    origin, arguments = get_origin(kind), get_args(kind)
    if origin is Literal:
        return " | ".join(map(json.dumps, arguments))
    inner = [typescript(argument, met) for argument in arguments]
    if origin in (Union, UnionType):
        return " | ".join(dict.fromkeys(inner))
    if origin is list:
        return f"Array<{inner[0]}>"
    if origin is tuple:
        return f"[{', '.join(inner)}]"
    if origin is dict:
        return f"Partial<Record<{inner[0]}, {inner[1]}>>"
    if kind in SIMPLE:
        return SIMPLE[kind]
    if hasattr(kind, "message"):
        return typescript(get_type_hints(kind.message)["return"], met)
    if issubclass(kind, tuple):
        fields = get_type_hints(kind).items()
        return f"[{', '.join(f'{name}: {typescript(of, met)}' for name, of in fields)}]"
    if not is_dataclass(kind) and not is_typeddict(kind):
        raise TypeError(f"{kind} has no form in JSON.")
    if kind not in met:
        met.append(kind)
    return str(kind.__name__)


def interface(kind: Any, met: list[type]) -> str:
    optional = kind.__optional_keys__ if is_typeddict(kind) else optional_fields(kind)
    lines = [
        f"  {name}{'?' if name in optional else ''}: {typescript(of, met)};\n"
        for name, of in get_type_hints(kind).items()
    ]
    return f"/** {kind.__module__} */\nexport interface {kind.__name__} {{\n{''.join(lines)}}}\n"


def declarations() -> str:
    met = list(MESSAGES)
    interfaces = [interface(kind, met) for kind in met]  # the list grows as classes are met
    return "\n".join(["// Written by scripts/messages.py; do not edit.\n", *interfaces])


if __name__ == "__main__":
    FILE.write_text(declarations(), encoding="utf-8")
