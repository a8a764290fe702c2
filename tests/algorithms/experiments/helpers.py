import subprocess
import sys
import time

from below2n.algorithms.experiments import sweep_file

from ..processes import ROOT

SWEEP = [sys.executable, "-m", "below2n.hosts.command.main", "sweep"]


def timeless(rows):
    return sorted(row._replace(seconds=0) for row in rows)


def rows_in(path):
    return sweep_file.read(path.read_bytes()).rows


def lines_in(path):
    return path.read_bytes().count(b"\n") if path.exists() else 0


def started(*flags):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    return subprocess.Popen([*SWEEP, *map(str, flags)], cwd=ROOT, **pipes)


def wait_until(condition, seconds=90):
    """Another process sends no event when it writes a file, so this looks again and again."""
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)
