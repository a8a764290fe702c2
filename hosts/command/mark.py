"""`below2n mark`."""

from pathlib import Path

import click
from rich.console import Console
from rich.progress import track

from ...graphs.errors import InputError
from .site import EXISTING
from .terminal import say, warn


@click.command()
@click.argument("paths", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("--lessons", type=EXISTING, metavar="FOLDER", help="Your own lesson files.")
@click.option(
    "--out", type=click.Path(dir_okay=False, path_type=Path), default="marks.csv", show_default=True
)
def mark(paths: tuple[Path, ...], lessons: Path | None, out: Path) -> None:
    """Mark hand-in files: one CSV row for each student and lesson.

    PATHS are hand-in files, folders of them, or the zip that a course system exports.
    """
    # Imported only now, so that the other commands start quickly.
    from ...course.lessons import hand_in, marking
    from ...course.lessons.folders import read_lessons

    offered, problems = read_lessons(lessons)
    if problems:
        raise InputError(problems[0])
    try:
        if out.is_file() and not out.read_bytes().startswith(marking.to_csv([]).strip()):
            raise InputError(f"{out} exists and is not a table of marks. Choose another --out.")
        # Counted first, so that only one file is in memory at a time.
        total = sum(1 for _ in hand_in.files_in(paths, out.resolve()))
        if not total:
            raise InputError("There is no file to mark.")
        marks, console = marking.Marking(offered), Console(stderr=True)
        files = hand_in.files_in(paths, out.resolve())
        for file in track(
            files, "Marking", total, console=console, disable=not console.is_terminal
        ):
            marks.add(file)
        rows = list(marks.rows())
        out.write_bytes(marking.to_csv(rows))
    except OSError as error:
        raise InputError(f"{error.filename}: {error.strerror}.") from None
    say(f"Files marked: {len(marks.handed_in):,} of {total:,}. The marks are in {out}.")
    if noted := sum(bool(row.problem) for row in rows):
        warn(f"Rows with something in the column “problem”: {noted:,}.")
