"""Hand-in files: their format, and finding them in folders and zip files.

web/lessons/hand-in-file.js writes them, and docs/lessons.md describes them.
"""

import io
import json
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import IO, NamedTuple, NotRequired, TypedDict, cast

from ...graphs.errors import InputError
from ..graph.editing import SavedGraph, has_form

FORMAT, VERSION = "below2n-hand-in", 1
MAX_BYTES = 1_000_000
MAX_NAME = 200  # characters
MAX_NESTING = 2  # a course system's zip may hold a zip that a student made
LITTER = "__MACOSX", "Thumbs.db", "desktop.ini"  # that operating systems leave in folders


class Work(TypedDict):
    digest: str  # of the lesson, when this was handed in
    screen: str
    solved: bool  # only for restoring the student's progress
    answers: dict[str, str]  # by the question's id
    graph: NotRequired[SavedGraph]


class HandIn(TypedDict):
    format: str
    version: int
    student: str
    lessons: dict[str, Work]


class File(NamedTuple):
    name: str
    data: bytes = b""  # cut off just after MAX_BYTES
    problem: str = ""  # why it could not be read


def parse(file: File) -> HandIn:
    if file.problem:
        raise InputError(file.problem)
    if not file.data.strip():
        raise InputError("The file is empty.")
    if len(file.data) > MAX_BYTES:
        raise InputError(f"The file is too large: a hand-in has at most {MAX_BYTES // 10**6} MB.")
    try:
        content = json.loads(file.data)
    except (ValueError, RecursionError):
        if FORMAT.encode() in file.data.replace(b"\0", b""):
            raise InputError(
                "The file is damaged: it is cut short, or is no longer JSON."
            ) from None
        content = None
    if not isinstance(content, dict) or content.get("format") != FORMAT:
        raise InputError("The file is not a hand-in of Below 2ⁿ.")
    if content.get("version") != VERSION:
        raise InputError(f"The file is not of version {VERSION}. It may need a newer release.")
    if not has_form(HandIn, content) or len(content["student"]) > MAX_NAME:
        raise InputError("The file is damaged: some of its contents are missing or have changed.")
    return cast(HandIn, content)


def files_in(paths: Iterable[Path], skipped: Path) -> Iterator[File]:
    """Every file among the paths, in their folders, and in any zip file among those."""
    for path in paths:
        inside = sorted(path.rglob("*")) if path.is_dir() else [path]
        for each in inside:
            name = each.relative_to(path.parent).as_posix()
            is_unwanted = is_litter(each.relative_to(path).as_posix()) or each.resolve() == skipped
            if is_unwanted or not each.is_file():
                continue
            try:
                with each.open("rb") as stream:
                    yield from unpacked(name, stream)
            except OSError as error:
                yield File(name, problem=f"The file cannot be read: {error.strerror}.")


def is_litter(name: str) -> bool:
    return any(part in LITTER or (part.startswith(".") and part != ".") for part in name.split("/"))


def unpacked(name: str, stream: IO[bytes], depth: int = 0) -> Iterator[File]:
    """The file itself, or those in it. Nothing is written to the disk."""
    data = stream.read(MAX_BYTES + 1)
    is_whole = depth == 0 or len(data) <= MAX_BYTES
    if not (name.lower().endswith(".zip") and is_whole and depth < MAX_NESTING):
        yield File(name, data)
        return
    try:
        archive = zipfile.ZipFile(io.BytesIO(data) if depth else stream)
    except Exception:  # zipfile's errors have no common class
        yield File(name, problem="The zip file is damaged.")
        return
    for member in archive.infolist():
        if not member.is_dir() and not is_litter(member.filename):
            inner = f"{name}/{member.filename}"
            try:
                yield from unpacked(inner, archive.open(member), depth + 1)
            except Exception:
                yield File(inner, problem="The file is damaged or encrypted in its zip file.")
