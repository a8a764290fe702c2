"""The one reader, behind upload, paste, the command and the library."""

import logging
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, fields
from pathlib import Path, PurePath
from typing import Any

from ..errors import InputError
from ..model import Graph
from .decoding import decode, gunzip, unzip
from .detect import parser_for
from .draft import SURROGATE
from .gaps import drop_marked_edges
from .limits import MAX_BYTES, MAX_NAME, check_size
from .source import Choice, Doubt, Drafts, Options, Source
from .tables import workbook
from .values import quote

NO_CORRECTIONS = Options()


@dataclass(frozen=True)
class Reading:
    """One graph of a file, and how the file was understood."""

    graph: Graph
    format: str
    weights: str | None  # the column or attribute that they came from; None if there are none
    remarks: tuple[str, ...]  # on what was dropped, merged or skipped
    doubts: tuple[Doubt, ...]
    choices: dict[str, Choice]  # the corrections on offer, by their name in `Options`
    number: int  # of this graph in the file, from 1
    total: int  # graphs in the file
    of_points: bool  # every pair is joined, by its distance
    is_guessed: bool = False  # the input has no grammar of its own, so its layout was a guess

    @property
    def notes(self) -> tuple[str, ...]:
        return (*(doubt.note() for doubt in self.doubts), *self.remarks)


@dataclass(frozen=True)
class Refusal:
    """Why a file was not read, and the corrections that might help."""

    error: InputError
    doubts: tuple[Doubt, ...]
    choices: dict[str, Choice]


def read_graph(path: str | os.PathLike[str], **corrections: Any) -> Graph:
    """The first graph of a file. Notes are logged as warnings; keywords are those of `Options`."""
    reading = read(load(path), Path(path).name, Options(**corrections))
    for note in reading.notes:
        logging.getLogger(__name__).warning("%s: %s", Path(path).name, note)
    return reading.graph


def load(path: str | os.PathLike[str]) -> bytes:
    """The bytes of a file, but no more than it takes to see that it is too large."""
    try:
        with Path(path).open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"Cannot read {os.fspath(path)}: {cause}.") from error


def read(data: bytes, name: str = "", options: Options = NO_CORRECTIONS) -> Reading:
    """Read the graph that `options` picks.

    >>> reading = read(b"from;to;Cost\\na;b;1,5\\nb;b;2")
    >>> reading.format, reading.weights, list(reading.graph.edges(data="weight")), reading.notes
    ('Edge list', 'Cost', [('a', 'b', 1.5)], ('The loop at “b” was dropped.',))
    """
    return next(read_all(data, name, options))


def read_all(data: bytes, name: str = "", options: Options = NO_CORRECTIONS) -> Iterator[Reading]:
    """Every graph of a file in turn, or only the one that `options` picks."""
    source = Source(name, options)
    try:
        yield from readings(data, source)
    except InputError as error:
        ways_out = (doubt.note() for doubt in source.doubts)
        raise type(error)(" ".join([str(error), *ways_out])) from None


def attempt(data: bytes, name: str, options: Options) -> Reading | Refusal:
    """`read` for a caller that offers corrections after a failure too."""
    source = Source(name, options)
    try:
        return next(readings(data, source))
    except InputError as error:
        return Refusal(error, tuple(source.doubts), source.choices)


def readings(data: bytes, source: Source) -> Iterator[Reading]:
    try:
        drafts = parse(data, source)
        picked = source.options.graph
        if picked is not None and not 1 <= picked <= drafts.total:
            raise InputError(f"There is no graph {picked}: the file has {drafts.total:,}.")
        file_notes, file_doubts = source.notes, source.doubts
        for number in [picked] if picked else range(1, drafts.total + 1):
            source.notes, source.doubts = list(file_notes), list(file_doubts)
            yield finish(drafts, number, source)
    except InputError as error:
        if not source.line:
            raise
        raise type(error)(f"{source.unit} {source.line}: {error}") from None


def parse(data: bytes, source: Source) -> Drafts:
    check_size(len(data))
    if data.startswith(b"\x1f\x8b"):
        data, source.name = gunzip(data), source.name.removesuffix(".gz")
    elif data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        members = unzip(data)
        if "xl/workbook.xml" in members:
            return workbook.parse(members, source)
        source.name, data = only_file(members)
    text = decode(data, source)
    if not text.strip():
        raise InputError("The input is empty.")
    return parser_for(text, source)(text, source)


def only_file(members: dict[str, bytes]) -> tuple[str, bytes]:
    if b"opendocument" in members.get("mimetype", b""):
        raise InputError("This is an OpenDocument file, which is not read. Save it as xlsx or CSV.")
    files = [item for item in members.items() if not item[0].startswith("__MACOSX/")]
    if len(files) != 1:
        raise InputError(f"The zip archive holds {len(files)} files, not one graph or a workbook.")
    return files[0]


def finish(drafts: Drafts, number: int, source: Source) -> Reading:
    if drafts.total > 1:
        source.choices["graph"] = Choice(number, range(1, drafts.total + 1))
    draft = drafts.build(number - 1)
    source.line = 0
    drop_marked_edges(draft, source)
    check_options(source)
    stem = re.sub(r"\.[A-Za-z]\w{0,6}$", "", PurePath(source.name).name)
    title = stem + (f" #{number}" if drafts.total > 1 else "")
    draft.name = SURROGATE.sub("\ufffd", draft.name or title.strip())[:MAX_NAME]
    weights = (draft.weight_name or "as given") if draft.weighted else None
    return Reading(
        draft.graph(),
        source.format,
        weights,
        (*source.notes, *draft.notes()),
        tuple(source.doubts),
        dict(source.choices),
        number,
        drafts.total,
        draft.of_points,
        source.is_guessed,
    )


def check_options(source: Source) -> None:
    """A correction that has no effect must not pass in silence."""
    if source.options.biadjacency and "biadjacency" not in source.consulted:
        raise InputError(f"Only a matrix can be read as biadjacency, and this is {source.format}.")
    for option in {field.name for field in fields(Options)} - source.consulted - {"graph"}:
        if getattr(source.options, option):
            source.note(f"The correction {quote(option)} does not apply to this file.")
