import shlex
import signal
import sys

import pytest
from click.testing import CliRunner

from below2n.algorithms.experiments import fit
from below2n.algorithms.experiments.sweep import Limits, Plan, measure
from below2n.hosts.command.main import main
from below2n.hosts.command.sweep import command_line

from .helpers import lines_in, rows_in, started, timeless, wait_until

SMALL = "--families regular --sizes 6:10:2 --degrees 3 --seeds 2"


@pytest.fixture
def out(tmp_path):
    return tmp_path / "rows.csv"


def sweep(out, flags=SMALL):
    return CliRunner().invoke(main, ["sweep", "--out", str(out), *shlex.split(flags)])


def test_the_command_shown_on_the_page_makes_the_same_rows(out):
    plan = Plan(("trimmed", "frontier"), ("regular", "hubs"), (6, 8, 10, 16), (2.5, 3.0), (0, 1))
    limits = Limits(500, 50)
    result = sweep(out, command_line(plan, limits).removeprefix("below2n sweep"))
    expected = timeless(measure(case, limits) for case in plan.cases())
    assert result.exit_code == 0
    assert timeless(rows_in(out)) == expected
    for curve in fit.curves(expected, "sets"):
        assert f"{curve.fit.c:.3f}" in result.stdout
    assert "not run: A regular graph needs a whole d" in result.stderr
    assert "leaves out n ≥ 16, where 2 of 2 runs hit the budget" in result.stderr


@pytest.mark.parametrize("lost", [0, 1, 2, 40, 200])
def test_resuming_keeps_whole_lines_and_adds_the_rest(out, lost):
    sweep(out)
    whole, rows = out.read_bytes(), timeless(rows_in(out))
    kept = whole[: len(whole) - lost]
    out.write_bytes(kept)
    assert sweep(out, f"{SMALL} --sizes 6:12:2").exit_code == 0
    assert out.read_bytes().startswith(kept.rpartition(b"\n")[0])
    assert timeless(rows_in(out))[:6] == rows
    assert lines_in(out) == 1 + 8


@pytest.mark.parametrize(
    ("change", "flags", "message"),
    [
        (lambda _: b"my thesis", "", "not a sweep"),
        (lambda _: b"a,b\n1,2\n", "", "not a sweep"),
        (lambda data: data.replace(b",", b";"), "", "saved by another program"),
        (lambda data: data.replace(b"sweep-1", b"sweep-2"), "", "newer release"),
        (lambda data: data[:-5], "--max-states 7", "--max-states 100000000 --max-memory 1000"),
    ],
)
def test_a_file_that_cannot_be_resumed_is_left_alone(out, change, flags, message):
    sweep(out)
    out.write_bytes(before := change(out.read_bytes()))
    result = sweep(out, f"{SMALL} --seeds 3 {flags}")
    assert (result.exit_code, out.read_bytes()) == (2, before)
    assert message in result.stderr


@pytest.mark.parametrize(
    ("flags", "status", "message"),
    [
        ("--methods quick", 2, "'quick' is not one of trimmed"),
        ("--sizes 8-12", 2, "FROM:TO"),
        ("--sizes 12:8", 2, "upwards"),
        ("--sizes 8:12:0", 2, "upwards"),
        ("--sizes 8.5", 2, "whole"),
        ("--sizes 501", 2, "from 1 to 500"),
        ("--degrees nan", 2, "not a number"),
        ("--degrees 0:400:0.000001", 3, "limit of 20,000"),
        ("--sizes 1:500 --seeds 100", 3, "300,000 rows"),
        ("--scheduler ''", 2, "needs an address"),
    ],
)
def test_bad_flags(out, flags, status, message):
    result = sweep(out, flags)
    assert (result.exit_code, out.exists()) == (status, False)
    assert message in result.stderr


def test_nothing_to_run_and_nowhere_to_write(out):
    for result, message in [
        (sweep(out, "--methods bipartite-dp"), "None of these combinations exists"),
        (sweep(out.parent), "not an ordinary file"),
        (sweep(out.parent / "no" / "such.csv"), "Cannot write"),
    ]:
        assert result.exit_code == 2
        assert message in result.stderr


def test_without_dask(out, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    result = sweep(out, "--scheduler inproc://unused")
    assert result.exit_code == 2
    assert "needs Dask" in result.stderr


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_ctrl_c_ends_a_run_of_hours_and_keeps_the_rows(out):
    flags = "--methods inclusion-exclusion --sizes 6,8,60 --degrees 3 --max-states 2000000000"
    with started(*flags.split(), "--seeds", 1, "--out", out) as process:
        try:
            wait_until(lambda: lines_in(out) == 5)
            process.send_signal(signal.SIGINT)
            _, said = process.communicate(timeout=30)
        finally:
            process.kill()
    assert process.returncode == 130
    assert said.startswith("Interrupted.")
    assert [row.status for row in rows_in(out)] == ["done"] * 4
