"""A sweep on a Dask cluster. Its scheduler gives the work of a lost worker to another."""

import logging
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from typing import Any, NoReturn

from ...graphs.errors import InputError
from . import release
from .sweep import Case, Limits, Row

CONNECT_SECONDS = 10


@contextmanager
def connect(address: str) -> Iterator[Any]:
    if not address.strip():  # Dask would look for a cluster of its own choosing
        raise InputError("--scheduler needs an address, such as tcp://127.0.0.1:8786.")
    try:
        from distributed import Client
    except ImportError as error:
        raise InputError(
            "--scheduler needs Dask: install below2n with its extra, cluster."
        ) from error
    for name in ("distributed", "distributed.client"):  # the errors below replace their tracebacks
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, RuntimeError, AssertionError) as error:
        raise InputError(f"No Dask scheduler answers at {address}: {error}") from error
    with client:
        yield client


def on_cluster(client: Any, cases: list[Case], limits: Limits) -> Generator[Row, None, None]:
    """The rows as they finish."""
    from distributed import KilledWorker, as_completed

    task = portable(tuple(limits))
    futures = client.map(task, [tuple(case) for case in cases], key="sweep", pure=False)
    asked = dict(zip(futures, cases, strict=True))
    try:
        for future in as_completed(futures, loop=client.loop):
            yield Row(asked[future], limits, *future.result())
    except ImportError as error:
        raise InputError(str(error)) from error
    except KilledWorker as error:
        raise InputError("Several workers died on one run. Try a lower --max-memory.") from error
    except (CancelledError, OSError) as error:
        raise InputError("The scheduler stopped answering.") from error


def portable(limits: tuple[int, ...]) -> Callable[[tuple[Any, ...]], tuple[Any, ...]]:
    """A task that can be unpickled without our modules, so a worker can say that it lacks them.

    An inner function is pickled whole, and only plain tuples go in and out. Every task checks
    the release, since a worker may join at any time.
    """
    digests = release.IMPORTED_DIGEST, release.graphs_digest()

    def task(case: tuple[Any, ...]) -> tuple[Any, ...]:
        from importlib import import_module
        from importlib.util import find_spec

        from distributed import get_worker

        def refuse(reason: str) -> NoReturn:
            raise ImportError(f"The worker at {get_worker().address} was refused: {reason}")

        if not find_spec("below2n"):
            refuse("Below 2ⁿ is not installed there.")
        try:
            its_release = import_module("below2n.algorithms.experiments.release")
            sweep = import_module("below2n.algorithms.experiments.sweep")
        except ImportError as error:
            refuse(f"it has another release of Below 2ⁿ, or an incomplete one. {error}.")
        if difference := its_release.difference(*digests):
            refuse(difference)
        return tuple(sweep.measure(sweep.Case(*case), sweep.Limits(*limits))[2:])

    return task
