"""The lessons on offer: those that ship, and then a lecturer's own."""

from functools import lru_cache
from pathlib import Path

from ...graphs.errors import InputError
from .file import Lesson, parse

SHIPPED = Path(__file__).parents[2] / "lessons"

parsed = lru_cache(maxsize=64)(parse)  # by content, so an edited file is read anew


def read_lessons(own: Path | None = None) -> tuple[dict[str, Lesson], list[str]]:
    """The lessons by name, and why each faulty file is left out.

    A lecturer's file replaces a shipped lesson that has the same name.
    """
    lessons, problems = {}, []
    for folder in filter(None, [SHIPPED, own]):
        if not (paths := sorted(folder.glob("*.toml"))):
            problems.append(f"{folder} holds no lesson: no file's name ends in .toml.")
        for path in paths:
            try:
                lessons[path.stem] = parsed(path.read_bytes())
            except (InputError, OSError) as error:
                problems.append(f"{path.name}: {error}")
    return lessons, problems
