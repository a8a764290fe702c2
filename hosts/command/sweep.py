"""`below2n sweep`: its options, its progress, and the table of fits at its end."""

import os
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager
from decimal import Decimal
from pathlib import Path
from re import fullmatch
from typing import Any

import click
from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

from ...algorithms.experiments import cluster, fit, resuming
from ...algorithms.experiments.sweep import (
    FAMILIES,
    IMPOSSIBLE,
    METHODS,
    Case,
    Limits,
    Plan,
    Row,
    on_threads,
)
from ...algorithms.experiments.sweep_file import MAX_NUMBER, MAX_ROWS, degree_text
from ...graphs.errors import InputError, LimitError
from ...graphs.model import MAX_VERTICES

INTERRUPTED = 130  # the shell's status for Ctrl-C
LOG_SECONDS = 5  # between lines of progress, where standard error is no terminal
NUMBER = r"\d{1,9}(?:\.\d{1,6})?"


def name_list_parser(choices: Iterable[str]) -> Callable[[Any, Any, str], tuple[str, ...]]:
    def convert(_context: Any, _option: Any, text: str) -> tuple[str, ...]:
        chosen = tuple(dict.fromkeys(part.strip() for part in text.split(",")))
        if unknown := [name for name in chosen if name not in choices]:
            raise click.BadParameter(f"{unknown[0]!r} is not one of {', '.join(choices)}.")
        return chosen

    return convert


def number_list_parser(kind: type, least: int) -> Callable[[Any, Any, str], tuple[Any, ...]]:
    def convert(_context: Any, _option: Any, text: str) -> tuple[Any, ...]:
        values = sorted({value for part in text.split(",") for value in expand(part.strip())})
        if not least <= values[0] <= values[-1] <= MAX_VERTICES:
            raise click.BadParameter(f"each must be from {least} to {MAX_VERTICES}.")
        if kind is int and any(value % 1 for value in values):
            raise click.BadParameter("each must be a whole number.")
        return tuple(map(kind, values))

    return convert


def expand(text: str) -> list[Decimal]:
    """
    >>> [str(value) for value in expand("2:3:0.5")], len(expand("8:12")), len(expand("7"))
    (['2.0', '2.5', '3.0'], 5, 1)
    """
    found = fullmatch(rf"({NUMBER})(?::({NUMBER})(?::({NUMBER}))?)?", text)
    if not found:
        raise click.BadParameter(f"{text!r} is not a number, FROM:TO or FROM:TO:STEP.")
    first, last, step = Decimal(found[1]), Decimal(found[2] or found[1]), Decimal(found[3] or 1)
    if last < first or not step:
        raise click.BadParameter(f"{text!r} must go upwards, in steps above 0.")
    if (last - first) / step >= MAX_ROWS:
        raise LimitError(f"{text} has more values than the limit of {MAX_ROWS:,} runs.")
    return [first + i * step for i in range(int((last - first) / step) + 1)]


def listed(values: Iterable[object]) -> str:
    return ",".join(degree_text(v) if isinstance(v, float) else str(v) for v in values)


def command_line(plan: Plan, limits: Limits) -> str:
    """The command that makes this sweep's rows."""
    return (
        f"below2n sweep --methods {listed(plan.methods)} --families {listed(plan.families)} "
        f"--sizes {listed(plan.sizes)} --degrees {listed(plan.degrees)} --seeds {len(plan.seeds)} "
        f"--max-states {limits.states} --max-memory {limits.megabytes}"
    )


def list_option(name: str, callback: Callable[..., Any], about: str) -> Callable[[Any], Any]:
    default = listed(getattr(Plan, name))
    return click.option(f"--{name}", default=default, callback=callback, metavar="LIST", help=about)


@click.command(context_settings={"show_default": True})
@list_option("methods", name_list_parser(METHODS), f"Of {', '.join(METHODS)}.")
@list_option("families", name_list_parser(FAMILIES), f"Of {', '.join(FAMILIES)}.")
@list_option(
    "sizes", number_list_parser(int, 1), "Numbers of vertices; 10:30:2 is a range with both ends."
)
@list_option("degrees", number_list_parser(float, 0), "Average degrees, written like the sizes.")
@click.option(
    "--seeds",
    type=click.IntRange(1, MAX_ROWS),
    default=len(Plan.seeds),
    help="How many random graphs of each kind.",
)
@click.option(
    "--max-states", type=click.IntRange(1, MAX_NUMBER), default=10**8, help="For each run."
)
@click.option(
    "--max-memory", type=click.IntRange(1, 10**7), default=1000, help="In MB, for each run."
)
@click.option("--out", type=click.Path(path_type=Path), default="sweep.csv", help="The CSV file.")
@click.option(
    "--jobs", type=click.IntRange(1, 256), default=min(os.cpu_count() or 1, 4), help="Threads."
)
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster, not on threads.")
def sweep(
    seeds: int,
    max_states: int,
    max_memory: int,
    out: Path,
    jobs: int,
    scheduler: str | None,
    **lists: Any,
) -> None:
    """Count sets and states over sizes, degrees and seeds.

    Rows are added to the CSV file as they finish, and the same command takes up an interrupted
    sweep. The app's Growth page opens the file.
    """
    plan, limits = Plan(**lists, seeds=tuple(range(seeds))), Limits(max_states, max_memory)
    check_runs(plan.runs)
    rows = {row.case: row for row in resuming.earlier_rows(out, limits)}
    cases = plan.cases()
    missing = [case for case in cases if case not in rows]
    check_runs(len(rows) + len(missing))
    if rows:
        tell(f"{len(cases) - len(missing):,} of {len(cases):,} runs are in the file already.")
    try:
        if missing:
            run_cases(missing, limits, out, jobs, scheduler, rows)
    except KeyboardInterrupt:
        tell(f"Interrupted. The finished rows are in {out}; the same command goes on from there.")
        raise click.exceptions.Exit(INTERRUPTED) from None
    report([rows[case] for case in cases])
    tell(f"{len(rows):,} rows are in {out}.")


def check_runs(runs: int) -> None:
    if runs > MAX_ROWS:
        raise LimitError(f"That makes {runs:,} rows; the limit for one file is {MAX_ROWS:,}.")


def run_cases(
    cases: list[Case],
    limits: Limits,
    out: Path,
    jobs: int,
    scheduler: str | None,
    rows: dict[Case, Row],
) -> None:
    with ExitStack() as stack:
        if scheduler is None:
            coming = on_threads(cases, limits, jobs)
        else:
            client = stack.enter_context(cluster.connect(scheduler))
            if not client.nthreads():
                tell("The scheduler has no workers yet. Waiting for one.")
            coming = cluster.on_cluster(client, cases, limits)
        add = stack.enter_context(resuming.appending(out))
        advance = stack.enter_context(progress(len(cases)))
        for row in stack.enter_context(closing(coming)):
            add(row)
            rows[row.case] = row
            advance()


@contextmanager
def progress(total: int) -> Iterator[Callable[[], None]]:
    console = Console(stderr=True)
    columns = BarColumn(), MofNCompleteColumn(), TimeElapsedColumn()
    bar = Progress(*columns, console=console, transient=True, disable=not console.is_terminal)
    task, logged = bar.add_task("", total=total), time.monotonic()

    def advance() -> None:
        nonlocal logged
        bar.advance(task)
        if not console.is_terminal and time.monotonic() - logged > LOG_SECONDS:
            logged = time.monotonic()
            tell(f"{bar.tasks[0].completed:,.0f} of {total:,} runs done")

    with bar:
        yield advance


def report(rows: list[Row]) -> None:
    for reason in fit.impossible(rows):
        tell(f"Note: {reason}")
    if all(row.status == IMPOSSIBLE for row in rows):
        raise InputError("None of these combinations exists.")
    table = [("method", "family", "d", "fitted n", "c of sets (seeds)", "c of states (seeds)")]
    for sets, states in zip(fit.curves(rows, "sets"), fit.curves(rows, "states"), strict=True):
        name = sets.method, sets.family, degree_text(sets.d)
        sizes = f"{sets.fit.sizes[0]}-{sets.fit.sizes[-1]}" if sets.fit else "too few"
        table.append((*name, sizes, base_text(sets.fit), base_text(states.fit)))
        if sets.left_out:
            tell("Note: the fit of {}, {}, d = {} leaves out {}.".format(*name, sets.left_out))
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for cells in table:
        click.echo("  ".join(map(str.ljust, cells, widths)).rstrip())


def base_text(found: fit.Fit | None) -> str:
    if not found:
        return ""
    if not found.spread:
        return f"{found.c:.3f}"
    least, greatest = found.spread
    return f"{found.c:.3f} ({least:.3f}-{greatest:.3f})"


def tell(text: str) -> None:
    click.echo(text, err=True)
