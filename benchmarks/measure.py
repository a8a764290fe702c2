"""Starts the workers, and makes the environment that the peers run in."""

import json
import math
import os
import signal
import subprocess
import sys
import venv
from functools import cache
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

from .worker import CAP_SECONDS

ROOT = Path(__file__).resolve().parents[1]
PEERS = ROOT / ".venv-peers"


class Failed(Exception):
    """Nothing could be measured; the message says why."""


class Case(NamedTuple):
    name: str
    n: int
    edges: tuple[tuple[int, int, int], ...]


class Measured(NamedTuple):
    answer: int | float | None
    seconds: float  # the median of its calls
    peak: int  # bytes, of the whole process
    capped: bool = False  # stopped at CAP_SECONDS, without an answer

    def agrees_with(self, ours: "Measured") -> bool:
        """Exactly, unless this solver answers in floats."""
        if isinstance(self.answer, float) and ours.answer is not None:
            return math.isclose(self.answer, ours.answer, rel_tol=1e-9)
        return self.answer == ours.answer


@cache
def peers_python() -> Path:
    """The peers' interpreter. Its packages are installed whenever peers.txt has changed."""
    python, installed = PEERS / "bin" / "python", PEERS / "peers.txt"
    wanted = Path(__file__).with_name("peers.txt").read_text()
    if installed.exists() and installed.read_text() == wanted:
        return python
    print(f"Installing the peers in {PEERS.name}", file=sys.stderr)
    venv.create(PEERS, with_pip=True, symlinks=True)
    lines = [line for line in wanted.splitlines() if line and not line.startswith("#")]
    for flags in ([], ["--no-deps"]):
        names = [line.split()[0] for line in lines if ("--no-deps" in line) == bool(flags)]
        pip = [str(python), "-m", "pip", "install", "--quiet", *flags, *names]
        if subprocess.run(pip, stdout=sys.stderr).returncode:
            raise Failed(f"pip could not install {', '.join(names)}")
    installed.write_text(wanted)
    return python


@cache
def measure(solver: str, warm_up: Case | None, cases: tuple[Case, ...]) -> list[Measured]:
    """Each case in turn, in one fresh process, after one call on `warm_up` that is not timed.

    Without a `warm_up`, each case is solved only once.
    """
    print(f"  {solver} on {', '.join(case.name for case in cases)}", file=sys.stderr)
    python = peers_python() if "_peers:" in solver else sys.executable
    job = json.dumps([solver, warm_up[1:] if warm_up else None, [case[1:] for case in cases]])
    worker = subprocess.run(
        [python, "-m", "benchmarks.worker"], input=job, capture_output=True, text=True, cwd=ROOT
    )
    lines = [line for line in worker.stdout.splitlines() if line.startswith("[")]
    was_ready, results = bool(lines), [Measured(*json.loads(line)) for line in lines[1:]]
    if worker.returncode == -signal.SIGALRM and was_ready:
        rest = cases[len(results) + 1 :]
        results.append(Measured(None, CAP_SECONDS, 0, capped=True))
        return results + (measure(solver, warm_up, rest) if rest else [])
    if worker.returncode:
        last_words = worker.stderr.strip().rpartition("\n")[2]
        raise Failed(f"{solver} ended with status {worker.returncode}. {last_words}")
    return results


def cold_tour(file: Path, method: str) -> Measured:
    """The whole command `below2n tour` with an empty cache: the median of three processor times."""
    command = [sys.executable, "-m", "below2n.hosts.command.main", "tour", str(file), "--json"]
    seconds = []
    for _ in range(3):
        before = os.times()
        with TemporaryDirectory() as cache:
            env = os.environ | {"NUMBA_CACHE_DIR": cache}
            done = subprocess.run(
                [*command, "--method", method], capture_output=True, cwd=ROOT, env=env
            )
        if done.returncode:
            raise Failed(f"{method} ended with status {done.returncode} on {file.name}")
        after = os.times()
        user = after.children_user - before.children_user
        seconds.append(user + after.children_system - before.children_system)
    return Measured(json.loads(done.stdout)["cost"], median(seconds), 0)
