"""Printing and progress for the commands."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

import click
from rich.console import Console
from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

from ...algorithms.run import Budget, Run

Command = TypeVar("Command", bound=Callable[..., None])

QUIET_SECONDS = 0.5  # a shorter run shows no progress
LOG_SECONDS = 5  # between lines of progress, where standard error is no terminal


def say(text: str, *, err: bool = False) -> None:
    """Print text with nothing in it that a terminal would act on, or could not encode."""
    inert = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)
    encoding = (sys.stderr if err else sys.stdout).encoding or "utf-8"
    click.echo(inert.encode(encoding, "backslashreplace").decode(encoding), err=err)


def warn(text: str) -> None:
    say(text, err=True)


def max_seconds_option(default: float | None) -> Callable[[Command], Command]:
    return click.option(
        "--max-seconds",
        type=click.FloatRange(0, min_open=True),
        default=default,
        show_default=True,
        help="For each graph; inf for no limit.",
    )


@contextmanager
def shown_run(budget: Budget) -> Iterator[Run]:
    """A run within the budget, which shows its progress on standard error once it takes a while."""
    console = Console(file=sys.stderr)  # fixed now, since `check` replaces sys.stderr at times
    columns = BarColumn(), TimeElapsedColumn(), TextColumn("{task.description}", markup=False)
    progress = Progress(*columns, console=console, transient=True, redirect_stdout=False)
    task = progress.add_task("", total=1)
    logged = 0

    def watch(run: Run) -> None:
        nonlocal logged
        seconds = run.seconds
        doing = run.activity or f"{run.states:,} states in {len(run.layers)} layers"
        if console.is_terminal and seconds > QUIET_SECONDS:
            progress.update(task, completed=run.progress, description=doing)
            progress.start()
        elif seconds > (logged + 1) * LOG_SECONDS:
            logged = int(seconds // LOG_SECONDS)
            warn(f"After {seconds:.0f} s: {doing}")

    try:
        yield Run(budget, watch=watch)
    finally:
        if progress.live.is_started:
            progress.stop()
