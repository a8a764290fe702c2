import json
import os
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import networkx as nx
import pytest
from click.testing import CliRunner

from below2n.algorithms import matchings
from below2n.algorithms.tsp import caveat
from below2n.hosts.command import main

from .formats.graphs import corpus_rows

ROOT = Path(__file__).parents[1]
SQUARE = "a b 1\nb c 1\nc d 1\nd a 1\na c 5\nb d 7"


def run(command, text=None, *flags):
    arguments = command.split() if text is None else [*command.split(), "-", *flags]
    return CliRunner().invoke(main.main, arguments, input=text, catch_exceptions=False)


def answers(result):
    assert result.exit_code == 0, result.stderr
    return [json.loads(line, parse_float=Decimal) for line in result.stdout.splitlines()]


def test_a_tour_and_a_path():
    (cycle,) = answers(run("tour --json --method trimmed", SQUARE))
    assert list(cycle) == ["cost", "tour", "states", "sets", "method"]
    assert (cycle["cost"], cycle["method"]) == (4, "trimmed")
    assert cycle["tour"] in (list("abcd"), list("adcb"))
    (path,) = answers(run("tour --json --from a --to c", SQUARE))
    assert (path["cost"], path["tour"][0], path["tour"][-1]) == (9, "a", "c")


def test_the_integer_programme_says_what_its_proof_rests_on():
    (found,) = answers(run("tour --json --method integer-programme", SQUARE))
    assert (found["cost"], found["caveat"]) == (4, caveat("integer-programme"))
    assert "floating-point" in run("tour --method integer-programme", SQUARE).stdout


def test_no_tour_is_an_answer():
    (found,) = answers(run("tour --json", "a b 7"))
    assert (found["cost"], found["tour"]) == (None, None)
    assert run("tour", "a b 7").stdout.split()[:4] == ["cost", "none", "tour", "none"]


def test_numbers_keep_every_digit():
    (found,) = answers(run("tour --json", "a b 100000000000000000000\nb c 0.1\nc a 0.2"))
    assert found["cost"] == Decimal("100000000000000000000.3")
    (found,) = answers(run("count --json", nx.to_graph6_bytes(nx.complete_graph(32))))
    assert list(found) == ["count", "states", "sets", "method"]
    assert found["count"] == 191898783962510625


@pytest.mark.parametrize("method", matchings.METHODS)
def test_disconnected_graphs_by_every_method(method):
    for text, count in [("a-b b-c c-d d-a e-f f-g g-h h-e", 4), ("a b\nb c\nd e\ne f", 0)]:
        assert answers(run(f"count --json --method {method}", text))[0]["count"] == count


def test_a_line_for_each_graph_or_for_the_one_picked():
    assert [found["count"] for found in answers(run("count --json", "Cl\nC~\nC?"))] == [2, 3, 0]
    assert [found["count"] for found in answers(run("count --json --graph 2", "Cl\nC~"))] == [3]


def test_corrections():
    assert answers(run("count --json --biadjacency", "1 1 1\n" * 3))[0]["count"] == 6
    (found,) = answers(run("tour --json --decimal ,", "a;b;1.000\nb;c;1\nc;a;1"))
    assert found["cost"] == 1002


def test_a_doubt_names_the_flag_that_settles_it():
    points = "0 0\n3 0\n3 4"
    assert "(--layout points)" in run("tour", points).stderr
    settled = run("tour --json --layout points", points)
    assert (answers(settled)[0]["cost"], settled.stderr) == (12, "Points, 3 vertices, 3 edges\n")
    matrix = "0 5 -1 2\n5 0 3 0\n-1 3 0 4\n2 0 4 0"
    assert answers(run("info --json --no-edge -1", matrix))[0]["edges"] == 5


@pytest.mark.parametrize("command", ["tour", "count"])
def test_one_line_says_how_an_input_without_a_grammar_was_read(command):
    in_pieces = "a b\nb c\nd e\ne f\ng h\nh i"
    assert run(command, in_pieces).stderr == "Edge list, 9 vertices, 6 edges, in 3 pieces\n"
    assert run(command, "{'a': ['b'], 'b': []}").stderr == "Adjacency list, 2 vertices, 1 edge\n"
    assert not run(command, "p edge 2 1\ne 1 2").stderr


def test_notes_go_to_standard_error():
    result = run("info --json", "a a\na b")
    (found,) = answers(result)
    assert (found["vertices"], found["edges"], found["format"]) == (2, 1, "Edge list")
    assert result.stderr == f"Note: {found['notes'][0]}\n"
    assert "loop" in result.stderr


@pytest.mark.parametrize(
    ("command", "text", "status", "cause"),
    [
        ("info missing.csv", None, 2, "Cannot read missing.csv"),
        ("info", "a b x", 2, "Line 1"),
        ("tour --from z --to a", SQUARE, 2, "'z'"),
        ("tour --from a", SQUARE, 2, "--to"),
        ("tour --method quick", SQUARE, 2, "quick"),
        ("count --method ryser", SQUARE, 2, "not bipartite"),
        ("info", "p edge 501 0", 3, "500 vertices"),
        ("tour --method trimmed --max-states 5", SQUARE, 3, "Finished layer"),
        ("tour --method trimmed --max-seconds 1e-9", SQUARE, 3, "seconds"),
    ],
)
def test_exit_statuses(command, text, status, cause):
    result = run(command, text)
    assert (result.exit_code, result.stdout) == (status, "")
    assert cause in result.stderr


def test_names_are_neither_markup_nor_terminal_escapes():
    shown = run("tour", "x,[bold]\n[bold],\x1b]0;title\n\x1b]0;title,x").stdout
    assert "[bold]" in shown
    assert "\\x1b]0;title" in shown
    assert "\x1b" not in shown


def test_a_long_run_reports_progress(monkeypatch):
    monkeypatch.setattr("below2n.hosts.command.terminal.LOG_SECONDS", 1e-9)
    result = run("tour --json --method trimmed", SQUARE)
    assert answers(result)[0]["cost"] == 4
    assert "states in" in result.stderr


def test_flags_without_a_command_start_the_app_on_this_computer_only(monkeypatch):
    started = []
    monkeypatch.setattr(os, "environ", {"STREAMLIT_BROWSER_GATHER_USAGE_STATS": "as set"})
    monkeypatch.setattr("streamlit.web.cli.main", lambda args, prog_name: started.append(args))
    run("")
    run("--server.port 8600")
    app = str(ROOT / "app.py")
    assert started == [["run", app], ["run", app, "--server.port", "8600"]]
    assert os.environ["STREAMLIT_SERVER_ADDRESS"] == "127.0.0.1"
    assert os.environ["STREAMLIT_BROWSER_GATHER_USAGE_STATS"] == "as set"


def test_it_runs_as_a_module_where_the_console_is_not_unicode():
    result = subprocess.run(
        [sys.executable, "-m", "below2n.hosts.command.main", "tour", "-"],
        input="東京 b\nb c\nc 東京".encode(),
        capture_output=True,
        cwd=ROOT,
        env=os.environ | {"PYTHONIOENCODING": "cp1252"},
        check=True,
    )
    assert b"\\u6771\\u4eac" in result.stdout


def test_the_corpus(corpus):
    for row in corpus_rows(corpus):
        result = CliRunner().invoke(main.main, ["info", "--json", str(corpus / row["file"])])
        if "REFUSE" in row["notes"]:
            assert result.exit_code == (3 if "limit" in row["notes"] else 2)
        else:
            found = answers(result)[0]
            assert [found["vertices"], found["edges"]] == [int(row["vertices"]), int(row["edges"])]


def test_count_takes_a_pairing():
    ring = "".join(f"{v} {(v + 1) % 12}\n" for v in range(12))
    flags = "--json", "--pairing"
    (given,) = answers(run("count --method cover-dp", ring, *flags, "in-order"))
    (repaired,) = answers(run("count --method cover-dp", ring, *flags, "avoid-loops"))
    assert given["count"] == repaired["count"] == 2
    assert repaired["sets"] < given["sets"] == 2**6
