"""A graph and settings as text for an address: the format version, a dot, then zipped JSON."""

import base64
import json
import zlib
from typing import Any

from .errors import InputError, LimitError
from .formats import native
from .model import Graph

# The two have the same form; course/migration.py says how a link of version 1 is understood.
VERSIONS = "1", "3"
VERSION = VERSIONS[-1]
MAX_LENGTH = 50_000  # characters; servers refuse an address not much longer
MAX_UNZIPPED = 5_000_000  # bytes, as for a file
MAX_SETTINGS = 20_000  # characters of JSON

DAMAGED = "The link is damaged; perhaps its end was cut off when it was copied."


def encode(saved: dict[str, Any] | None, settings: dict[str, Any]) -> str:
    content = json.dumps({"graph": saved, "settings": settings}, separators=(",", ":"))
    packed = base64.urlsafe_b64encode(zlib.compress(content.encode())).decode()
    return f"{VERSION}.{packed.rstrip('=')}"


def decode(text: str, max_length: int = MAX_LENGTH) -> tuple[Graph | None, dict[str, Any]]:
    if len(text) > max_length:
        raise LimitError(f"The link is longer than the limit of {max_length:,} characters.")
    version, dot, packed = text.partition(".")
    if dot and version.isdecimal() and len(version) < 4 and int(version) > int(VERSION):
        raise InputError(
            f"The link has format version {version}, and this release reads up to {VERSION}. "
            "Open it with a newer release of Below 2ⁿ."
        )
    if version not in VERSIONS:
        raise InputError(DAMAGED)
    content = unzip(packed)
    settings = content.get("settings")
    if not isinstance(settings, dict) or not all(map(is_setting, settings.values())):
        raise InputError(DAMAGED)
    if len(json.dumps(settings)) > MAX_SETTINGS:
        raise LimitError(f"The link's settings pass the limit of {MAX_SETTINGS:,} characters.")
    saved = content.get("graph")
    return None if saved is None else native.from_dict(saved), settings


def unzip(packed: str) -> dict[str, Any]:
    unzipper = zlib.decompressobj()
    try:
        raw = unzipper.decompress(base64.urlsafe_b64decode(packed + "=="), MAX_UNZIPPED + 1)
        content = json.loads(raw) if unzipper.eof else None
    except (ValueError, zlib.error, RecursionError):
        raise InputError(DAMAGED) from None
    if len(raw) > MAX_UNZIPPED:
        raise LimitError(f"The link unpacks to more than the limit of {MAX_UNZIPPED // 10**6} MB.")
    if not isinstance(content, dict):
        raise InputError(DAMAGED)
    return content


def is_setting(value: object) -> bool:
    """A plain value, or a flat list of them."""
    items = value if isinstance(value, list) else [value]
    return all(item is None or isinstance(item, str | int | float) for item in items)
