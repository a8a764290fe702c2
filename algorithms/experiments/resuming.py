"""The file that a sweep adds its rows to, and resumes after an interruption."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ...graphs.errors import InputError
from ...graphs.formats import load
from . import sweep_file
from .sweep import Limits, Row

HEADER = sweep_file.HEADER.encode()


def earlier_rows(path: Path, limits: Limits) -> list[Row]:
    """What the file holds. Raises if rows made under `limits` cannot be added to it."""
    if path.exists() and not path.is_file():
        raise InputError(f"{path} is not an ordinary file. Choose another --out.")
    if not path.exists() or not (data := load(path)):
        return []
    try:
        rows = sweep_file.read(data).rows
    except InputError as error:
        raise type(error)(f"{path} was left as it is. {error}") from error
    if not data.replace(b"\r\n", b"\n").startswith(HEADER):
        raise InputError(
            f"{path} was saved by another program, so rows cannot be added. Choose another --out."
        )
    if other := next((row.limits for row in rows if row.limits != limits), None):
        raise InputError(
            f"{path} has rows made with --max-states {other.states} --max-memory "
            f"{other.megabytes}. Give the same budget to resume it, or choose another --out."
        )
    return rows


@contextmanager
def appending(path: Path) -> Iterator[Callable[[Row], None]]:
    """A function that writes a row through to a file which `earlier_rows` has accepted."""

    def add(data: bytes) -> None:
        with writing(path):
            while data:
                data = data[file.write(data) :]

    with writing(path):
        file = path.open("a+b", buffering=0)
    with file:
        file.seek(0)
        data = file.read()
        last = data.rpartition(b"\n")[2]
        if not data:
            add(HEADER)
        elif sweep_file.is_half_written(last.decode(errors="replace")):
            file.truncate(len(data) - len(last))
        elif last:
            add(b"\n")
        yield lambda row: add(sweep_file.line(row).encode())


@contextmanager
def writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from error
