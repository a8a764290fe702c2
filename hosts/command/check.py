"""`below2n check`: load a student's function from its file, and print the report."""

import sys
from collections.abc import Callable
from pathlib import Path
from types import ModuleType
from typing import Any, cast

import click

from ...algorithms.experiments.homework import SECONDS, TASKS, run_check
from ...algorithms.experiments.homework_call import call
from ...algorithms.run import Budget
from ...graphs.errors import InputError
from .terminal import max_seconds_option, say, shown_run, warn

FAILED = 1
LOADING_SECONDS = 60  # at least; a file may import large libraries


@click.command()
@click.argument("target", metavar="FILE.py:FUNCTION")
@click.option("--problem", type=click.Choice(list(TASKS)), required=True)
@max_seconds_option(SECONDS)
def check(target: str, problem: str, max_seconds: float) -> None:
    """Test your own function against brute force.

    It takes a networkx graph on the vertices 0 to n-1. It returns the number of perfect matchings,
    or the cost of the cheapest tour (None or math.inf if there is none). This runs FILE's code.

    Exit status: 0 it passed, 1 it failed, 2 bad input.
    """
    function = load(target, problem, max(max_seconds, LOADING_SECONDS))
    with shown_run(Budget(seconds=None)) as run:
        result = run_check(function, problem, max_seconds, run)
    for line in result.report.splitlines():
        say(line)
    sys.exit(0 if result.ok else FAILED)


def split(target: str) -> tuple[Path, str]:
    r"""Split at the last colon, since a Windows path has one too.

    >>> split(r"C:\work\tsp.py:solve")[1]
    'solve'
    """
    file, _, name = target.rpartition(":")
    if not file or not name.isidentifier():
        raise InputError(f"Name a file and a function, as in mine.py:solve, not “{target}”.")
    return Path(file), name


def load(target: str, problem: str, seconds: float) -> Callable[[Any], Any]:
    """The file is run as an import would run it, with its folder first on the path."""
    path, name = split(target)
    if path.suffix.lower() == ".ipynb":
        raise InputError(
            f"“{path}” is a notebook. Save the function in a .py file, or run this in a cell: "
            f'from below2n.algorithms import check; check({name}, "{problem}")'
        )
    try:
        source = path.read_bytes()
    except OSError as error:
        raise InputError(f"“{path}” cannot be read: {error.strerror}.") from None
    # A file called random.py must not replace a module that is in use.
    is_free = path.stem not in sys.modules and path.stem != "__main__"
    module = ModuleType(path.stem if is_free else f"checked_{path.stem}")
    module.__file__ = str(path.resolve())
    sys.modules[module.__name__] = module
    sys.path.insert(0, str(path.resolve().parent))
    sys.argv = [str(path)]
    loading = call(lambda: exec(compile(source, path, "exec"), vars(module)), seconds)
    if loading.error:
        for line in loading.traceback().splitlines():
            warn(line)
        is_elsewhere = isinstance(loading.error, SyntaxError | ImportError)
        hint = ' Code that should not run on import belongs under `if __name__ == "__main__":`.'
        raise InputError(f"“{path}” could not be loaded.{'' if is_elsewhere else hint}")
    if not callable(function := vars(module).get(name)):
        own = [key for key, value in vars(module).items() if is_defined_in(module, value)]
        raise InputError(f"“{path}” has no function {name}. It defines {', '.join(own) or 'none'}.")
    return cast(Callable[[Any], Any], function)


def is_defined_in(module: ModuleType, value: object) -> bool:
    return callable(value) and getattr(value, "__module__", None) == module.__name__
