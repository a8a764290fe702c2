"""`below2n site`."""

from pathlib import Path

import click
from rich.console import Console
from rich.progress import Progress

from ...graphs.errors import InputError
from .terminal import say, warn

EXISTING = click.Path(exists=True, file_okay=False, path_type=Path)


@click.command()
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path))
@click.option("--lessons", type=EXISTING, metavar="FOLDER", help="Your own lesson files, to add.")
@click.option(
    "--pyodide",
    type=EXISTING,
    metavar="FOLDER",
    help="npm's pyodide package.  [default: node_modules/pyodide, if it is there]",
)
def site(folder: Path, lessons: Path | None, pyodide: Path | None) -> None:
    """Write the course as static web pages into FOLDER.

    Other files in FOLDER are left alone.
    """
    try:
        write(folder, lessons, pyodide)
    except OSError as error:
        raise InputError(f"{error.filename}: {error.strerror}.") from None


def write(path: Path, own: Path | None, given: Path | None) -> None:
    # Imported only now, so that the other commands start quickly.
    from ...course.lessons.folders import read_lessons
    from ..site import build, runtime
    from ..site.folder import Folder

    pyodide, folder = runtime.find(given), Folder(path)
    lessons, problems = read_lessons(own)
    if problems:
        raise InputError(problems[0])
    if not folder.written:
        folder.check("index.html")  # before the wait
    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as progress:
        task = progress.add_task("Running the lessons and examples")
        files = build.Site(
            lessons, pyodide, lambda done, total: progress.update(task, completed=done, total=total)
        ).files
    folder.write(files)
    megabytes = sum(map(len, files.values())) / 1e6
    say(f"Wrote {len(lessons)} lessons and the examples to {path} ({megabytes:.0f} MB).")
    if not pyodide:
        warn(
            "Pyodide was not found, so this is left out: running or generating a graph of one's "
            "own, the live panel, changed settings, and the checking of challenges. "
            f"{runtime.HOW_TO_GET}; or name its folder with --pyodide."
        )
    elif (version := runtime.version_in(pyodide)) != runtime.VERSION:
        warn(f"Note: this is Pyodide {version}, and the site is tested with {runtime.VERSION}.")
