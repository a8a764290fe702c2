"""A real scheduler and real workers, each a process of its own that listens on loopback only."""

import json
import os
import signal
import socket
import subprocess
import sys
from contextlib import ExitStack

import pytest

from below2n.algorithms import InputError
from below2n.algorithms.experiments import cluster
from below2n.algorithms.experiments.sweep import Limits, Plan, measure
from below2n.hosts.command.sweep import command_line

from ..processes import ROOT, copy_of_the_algorithms, edit
from .helpers import lines_in, rows_in, started, timeless, wait_until

distributed = pytest.importorskip("distributed", reason="the extra `cluster` is not installed")

pytestmark = pytest.mark.slow

PLAN = Plan(("trimmed", "cover-dp"), ("regular", "hubs"), (9, 10, 12), (3.0, 4.0), tuple(range(12)))
LIMITS = Limits(1500, 100)
FLAGS = command_line(PLAN, LIMITS).split()[2:]
LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


class Cluster(ExitStack):
    def __init__(self, folder):
        super().__init__()
        self.folder = folder

    def keep(self, process):
        self.enter_context(process)
        self.callback(process.kill)
        return process

    def dask(self, program, *flags, path=""):
        command = [sys.executable, "-m", f"distributed.cli.dask_{program}", *flags, *LOOPBACK]
        environment = os.environ | {
            "PYTHONPATH": str(path),
            "DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT": "5s",  # spent on the dead worker
            "DASK_TEMPORARY_DIRECTORY": str(self.folder),
        }
        return self.keep(subprocess.Popen(command, cwd=self.folder, env=environment))

    def start(self):
        file = self.folder / "scheduler.json"
        self.scheduler = self.dask("scheduler", "--port", "0", "--scheduler-file", file)
        wait_until(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
        self.address = json.loads(file.read_text())["address"]

    def worker(self, path):
        return self.dask("worker", self.address, "--no-nanny", "--nthreads", "1", path=path)

    def sweep(self, out):
        return self.keep(started(*FLAGS, "--out", out, "--scheduler", self.address))


def listening(*processes):
    import psutil  # comes with Dask

    sockets = [s for process in processes for s in psutil.Process(process.pid).net_connections()]
    return {s.laddr.ip for s in sockets if s.status == psutil.CONN_LISTEN}


@pytest.fixture
def dask(tmp_path):
    with Cluster(tmp_path) as processes:
        processes.start()
        yield processes


def test_a_worker_stopped_midway_changes_no_row(dask, tmp_path):
    """The command and the lost worker know the package as `algorithms`, the other as installed."""
    (tmp_path / "site").mkdir()
    (tmp_path / "site" / "below2n").symlink_to(ROOT)
    lost, kept = dask.worker(ROOT), dask.worker(tmp_path / "site")
    out = tmp_path / "rows.csv"
    with distributed.Client(dask.address, set_as_default=False) as client:
        client.wait_for_workers(2, timeout=90)
        (address,) = (a for a, pid in client.run(os.getpid).items() if pid == lost.pid)
        assert listening(dask.scheduler, lost, kept) == {"127.0.0.1"}
        process = dask.sweep(out)
        wait_until(lambda: lines_in(out) > 10 and client.has_what()[address])
        assert client.processing()[address], "the worker has nothing left to lose"
        lost.kill()
    assert lines_in(out) < PLAN.runs
    _, said = process.communicate(timeout=120)
    assert process.returncode == 0, said
    assert lines_in(out) == 1 + PLAN.runs
    local = timeless(measure(case, LIMITS) for case in PLAN.cases())
    assert {row.status for row in local} == {"done", "over-states", "impossible"}
    assert timeless(rows_in(out)) == local


@pytest.mark.parametrize("older", [False, True])
def test_a_worker_with_other_source_under_the_same_version_is_refused(dask, tmp_path, older):
    checkout = copy_of_the_algorithms(tmp_path / "other")
    edit(checkout / "graphs/generators.py", "randint(1, 9)", "randint(1, 8)")
    if older:  # from before releases were compared
        (checkout / "algorithms/experiments/release.py").unlink()
    dask.worker(checkout)
    process = dask.sweep(out := tmp_path / "rows.csv")
    _, said = process.communicate(timeout=120)
    assert process.returncode == 2
    assert "The worker at tcp://127.0.0.1:" in said
    assert "another release" in said
    assert rows_in(out) == []


def test_a_scheduler_that_goes_away_is_named_as_the_cause(dask, tmp_path):
    dask.worker(ROOT)
    process = dask.sweep(out := tmp_path / "rows.csv")
    wait_until(lambda: lines_in(out) > 3)
    dask.scheduler.kill()
    _, said = process.communicate(timeout=120)
    assert process.returncode == 2
    assert "The scheduler stopped answering" in said
    assert "Traceback" not in said
    assert 3 <= len(rows_in(out)) < PLAN.runs


def test_ctrl_c_while_waiting_for_a_worker(dask, tmp_path):
    process = dask.sweep(out := tmp_path / "rows.csv")
    wait_until(lambda: lines_in(out) == 1)
    process.send_signal(signal.SIGINT)
    _, said = process.communicate(timeout=30)
    assert process.returncode == 130
    assert "no workers yet" in said
    assert "Traceback" not in said


def test_nothing_answers(monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.5)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        with pytest.raises(InputError, match="No Dask scheduler answers"), cluster.connect(address):
            pass
