"""The `below2n` command: start the app, or answer for the graphs in a file."""

import json
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager
from dataclasses import fields
from fractions import Fraction
from pathlib import Path
from typing import Any, get_args

import click
import networkx as nx

from ...algorithms import matchings, tsp
from ...algorithms.matchings.pairing import IN_ORDER, PAIRINGS
from ...algorithms.run import Budget, BudgetExceeded, Run
from ...graphs.errors import InputError, LimitError
from ...graphs.formats import Options, Reading, load, read_all
from ...graphs.formats.limits import MAX_BYTES
from ...graphs.formats.source import Layout
from ...graphs.model import Indexed, average_degree, exact_text
from ...topics.scene.text import several
from .check import check
from .mark import mark
from .site import site
from .sweep import sweep
from .terminal import Command, max_seconds_option, say, shown_run, warn

APP = Path(__file__).resolve().parents[2] / "app.py"
BAD_INPUT, PAST_LIMIT = 2, 3


class Program(click.Group):
    """Hands flags without a command to Streamlit, and turns errors into exit statuses."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if not args or (args[0].startswith("-") and args[0] not in ctx.help_option_names):
            args = ["app", *args]
        return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except BudgetExceeded as error:
            warn(f"Error: {error}")
            for size, states, sets in error.layers:
                warn(f"Finished layer {size}: {states:,} states, {sets:,} sets")
            ctx.exit(PAST_LIMIT)
        except InputError as error:
            warn(f"Error: {error}")
            ctx.exit(PAST_LIMIT if isinstance(error, LimitError) else BAD_INPUT)


@click.group(cls=Program, context_settings={"help_option_names": ["-h", "--help"]})
def main() -> None:
    """Below 2^n: exact tours and counts of perfect matchings on sparse graphs.

    With no command it starts the app, and takes Streamlit's flags, such as --server.port 8600.

    Exit status: 0 an answer ("no tour" is one), 1 a failed check, 2 bad input, 3 past a limit.
    """


@main.command(hidden=True, context_settings={"ignore_unknown_options": True})
@click.argument("flags", nargs=-1, type=click.UNPROCESSED)
def app(flags: tuple[str, ...]) -> None:
    """Start the app."""
    from streamlit.web import cli as streamlit

    os.environ.setdefault("STREAMLIT_SERVER_ADDRESS", "127.0.0.1")
    os.environ.setdefault("STREAMLIT_BROWSER_GATHER_USAGE_STATS", "false")
    streamlit.main(["run", str(APP), *flags], prog_name="streamlit")


def with_options(*options: Callable[[Any], Any]) -> Callable[[Command], Command]:
    def decorate(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


file_options = with_options(
    click.argument("file"),
    click.option("--json", "as_json", is_flag=True, help="Print one JSON object for each graph."),
    click.option("--graph", type=click.IntRange(1), help="Read only this graph of many, from 1."),
    click.option(
        "--layout", type=click.Choice(get_args(Layout)), help="What the rows of a table are."
    ),
    click.option("--no-edge", metavar="VALUE", help="The entry that means no edge, such as -1."),
    click.option(
        "--biadjacency/--adjacency",
        default=None,
        help="Whether a matrix's rows and columns are different vertices.",
    ),
    click.option("--header/--no-header", default=None, help="Whether a table has headings."),
    click.option("--source", metavar="COLUMN", help="One end of each edge: heading or number."),
    click.option("--target", metavar="COLUMN", help="The other end."),
    click.option("--weight", metavar="COLUMN", help="The column or attribute of weights, or none."),
    click.option("--decimal", type=click.Choice([".", ","]), help="The decimal mark."),
    click.option("--merge-names", is_flag=True, default=None, help="Read Oslo and oslo as one."),
    click.option("--encoding", metavar="NAME", help="Of a text file, such as cp1250."),
    click.option("--sheet", metavar="NAME", help="Of a workbook."),
)
budget_options = with_options(
    click.option("--max-states", type=click.IntRange(1), default=Budget.states, show_default=True),
    click.option(
        "--max-memory",
        type=click.IntRange(1),
        default=Budget.memory // 10**6,
        show_default=True,
        help="In MB.",
    ),
    max_seconds_option(Budget.seconds),
)


@main.command()
@file_options
def info(**flags: Any) -> None:
    """Show how FILE is understood. FILE may be - for standard input."""
    for reading in graphs(flags, summarised=False):
        G = reading.graph
        report(
            reading,
            flags,
            name=G.name,
            format=reading.format,
            vertices=len(G),
            edges=G.number_of_edges(),
            average_degree=float(average_degree(G)),
            maximum_degree=max((degree for _, degree in G.degree), default=0),
            weights=reading.weights,
            **({"notes": reading.notes} if flags["as_json"] else {}),
        )


@main.command()
@click.option("--from", "a", metavar="A", help="With --to, find a path from A to B, not a cycle.")
@click.option("--to", "b", metavar="B")
@click.option("--method", type=click.Choice(tsp.METHODS), default="auto", show_default=True)
@budget_options
@file_options
def tour(a: str | None, b: str | None, method: str, **flags: Any) -> None:
    """Find the cheapest tour through every vertex of FILE."""
    if (a is None) != (b is None):
        raise InputError("A path needs both --from and --to.")
    for reading in graphs(flags):
        with watched(flags) as run:
            found = tsp.run_tsp(
                Indexed.of(reading.graph), None if a is None else (a, b), method, run
            )
        work = {"states": found.states, "sets": found.sets, "method": found.method}
        work |= {"caveat": found.caveat} if found.caveat else {}
        report(reading, flags, cost=found.exact_cost, tour=found.tour, **work)


@main.command()
@click.option("--method", type=click.Choice(matchings.METHODS), default="auto", show_default=True)
@click.option(
    "--pairing",
    type=click.Choice(PAIRINGS),
    default=IN_ORDER,
    show_default=True,
    help="How cover-dp pairs the vertices. Theorem 1.2 needs avoid-loops.",
)
@budget_options
@file_options
def count(method: str, pairing: str, **flags: Any) -> None:
    """Count the perfect matchings of FILE."""
    for reading in graphs(flags):
        with watched(flags) as run:
            found = matchings.run_count(
                Indexed.of(reading.graph, weighted=False), method, run, pairing
            )
        work = {"states": found.states, "sets": found.sets, "method": found.method}
        report(reading, flags, count=found.count, **work)


main.add_command(check)
main.add_command(mark)
main.add_command(site)
main.add_command(sweep)


def graphs(flags: dict[str, Any], *, summarised: bool = True) -> Iterator[Reading]:
    """The graphs of the file. The reader's notes on each go to standard error."""
    piped = flags["file"] == "-"
    data = sys.stdin.buffer.read(MAX_BYTES + 1) if piped else load(flags["file"])
    name = "" if piped else Path(flags["file"]).name
    options = Options(**{field.name: flags[field.name] for field in fields(Options)})
    for reading in read_all(data, name, options):
        which = f" on graph {reading.number}" if reading.total > 1 else ""
        if summarised and reading.is_guessed:
            warn(summary(reading))
        for note in reading.notes:
            warn(f"Note{which}: {note}")
        yield reading


def summary(reading: Reading) -> str:
    """How an input was read, so that a wrong guess shows before its answer is trusted."""
    G = reading.graph
    parts = [reading.format, several(len(G), "vertex", "vertices"), several(G.size(), "edge")]
    pieces = nx.number_connected_components(G)
    return ", ".join([*parts, f"in {pieces} pieces"] if pieces > 1 else parts)


def watched(flags: dict[str, Any]) -> AbstractContextManager[Run]:
    return shown_run(Budget(flags["max_states"], flags["max_memory"] * 10**6, flags["max_seconds"]))


def report(reading: Reading, flags: dict[str, Any], **facts: object) -> None:
    if flags["as_json"]:
        pairs = (f'"{key}": {as_json(value)}' for key, value in facts.items())
        click.echo("{" + ", ".join(pairs) + "}")
        return
    if reading.total > 1:
        click.echo(f"Graph {reading.number} of {reading.total}")
    width = max(map(len, facts))
    for key, value in facts.items():
        say(f"{key.replace('_', ' '):{width}}  {as_text(value)}")


def as_json(value: object) -> str:
    """A cost is written with all its digits, which a float could not hold."""
    return exact_text(value) if isinstance(value, Fraction) else json.dumps(value)


def as_text(value: object) -> str:
    if isinstance(value, Fraction):
        return exact_text(value)
    if isinstance(value, list):
        return " -> ".join(value)
    return "none" if value is None else f"{value:.2f}" if isinstance(value, float) else str(value)


if __name__ == "__main__":
    main()
