"""`check`, and `below2n check`, on the functions that students really write."""

import math
import re
import signal
import subprocess
import sys
import threading
from decimal import Decimal
from fractions import Fraction
from itertools import permutations

import networkx as nx
import numpy as np
import pytest
from click.testing import CliRunner

from below2n.algorithms import InputError, check
from below2n.algorithms.experiments import homework
from below2n.algorithms.experiments.crosscheck_hunt import all_graphs, random_graphs
from below2n.graphs import linkformat
from below2n.hosts.command import main

from ...oracles import cheapest_tour, matching_count
from ..processes import ROOT, printed_by

COUNT = """
def count(G):
    if not G:
        return 1
    u = next(iter(G))
    return sum(count(G.subgraph(set(G) - {u, v})) for v in G[u])
"""


@pytest.fixture(autouse=True)
def few_graphs(request, monkeypatch):
    if not request.node.get_closest_marker("slow"):
        monkeypatch.setattr(homework, "all_graphs", lambda seed: all_graphs(seed, most=4))
        monkeypatch.setattr(homework, "RANDOM_GRAPHS", 0)


def held_karp(G):
    """It relies on the vertices being 0 … n−1."""
    n, t = len(G), {(1, 0): 0}
    arcs = list(G.to_directed().edges(data="weight"))
    for X in range(1, 1 << n, 2):
        for u, v, w in arcs:
            if (X, u) in t and not X >> v & 1:
                t[X | 1 << v, v] = min(t.get((X | 1 << v, v), math.inf), t[X, u] + w)
    closed = (t.get(((1 << n) - 1, v), math.inf) + G[0][v]["weight"] for v in G[0])
    return min(closed, default=math.inf)


@pytest.mark.slow
def test_a_right_function_passes_on_all_the_graphs():
    result = check(held_karp, "tour")
    assert result and result.ok and result.graph is None
    assert f"{4 + 11 + 34 + 156 + 1044 + 200:,} graphs, of 3 to 10 vertices" in str(result)


@pytest.mark.parametrize(
    "kind",
    [int, float, Fraction, Decimal, np.uint8, np.float32, np.array, complex, lambda x: x - 1e-12],
)
def test_any_kind_of_number_will_do(kind):
    assert check(lambda G: kind(matching_count(G)), "matchings").ok


@pytest.mark.parametrize("none", [None, math.inf, np.inf, Decimal("inf")])
def test_no_tour_is_none_or_infinity(none):
    assert check(lambda G: cheapest_tour(G) or none, "tour").ok


@pytest.mark.parametrize("none", [0, -1, False, math.nan, -math.inf, 10**400, "inf", []])
def test_nothing_else_means_no_tour(none):
    result = check(lambda G: cheapest_tour(G) or none, "tour")
    assert (result.ok, len(result.graph), result.graph.size()) == (False, 3, 0)
    assert result.expected is None and result.got is none


@pytest.mark.parametrize(
    ("function", "vertices", "edges", "expected", "got"),
    [
        (lambda G: matching_count(G) > 0, 4, 4, 2, True),
        (lambda G: matching_count(G) or None, 1, 0, 0, None),
        (lambda G: matching_count(G) * 1.001, 2, 1, 1, 1.001),
        (lambda G: str(matching_count(G)), 1, 0, 0, "0"),
        (lambda G: matching_count(G) if nx.is_connected(G) else 0, 4, 2, 1, 0),
    ],
)
def test_the_smallest_graph_with_a_wrong_count(function, vertices, edges, expected, got):
    result = check(function, "matchings")
    assert not result
    assert (len(result.graph), result.graph.size()) == (vertices, edges)
    assert (result.expected, result.got) == (expected, got)
    assert (matching_count(result.graph), function(result.graph)) == (expected, got)


def test_a_wrong_tour_comes_with_a_link_to_its_graph():
    def first_found(G):
        cycles = ([0, *rest, 0] for rest in permutations(range(1, len(G))))
        return next((nx.path_weight(G, c, "weight") for c in cycles if nx.is_path(G, c)), None)

    result = check(first_found, "tour")
    assert (len(result.graph), result.graph.size()) == (4, 6)  # no smaller graph has two tours
    assert cheapest_tour(result.graph) == result.expected < result.got == first_found(result.graph)
    linked, _ = linkformat.decode(result.link.partition("/graph?link=")[2])
    assert nx.to_dict_of_dicts(nx.relabel_nodes(linked, int)) == nx.to_dict_of_dicts(result.graph)
    assert result.link in str(result)


def test_a_failure_on_a_larger_graph_is_shrunk(monkeypatch):
    monkeypatch.setattr(homework, "random_graphs", lambda *_: random_graphs(0, 10))
    result = check(lambda G: -1 if len(G) > 4 else matching_count(G), "matchings")
    assert (list(result.graph), result.graph.size()) == ([0, 1, 2, 3, 4], 0)


def test_a_tuple_is_explained():
    assert "the number alone" in str(check(lambda G: (cheapest_tour(G), list(G)), "tour"))


def test_it_may_ruin_its_graph_and_print(capsys):
    def ruinous(G):
        count = matching_count(G)
        print("counted", count)
        G.clear()
        return min(count, 2)

    result = check(ruinous, "matchings")
    assert (result.graph.size(), result.expected, result.got) == (6, 3, 2)
    assert re.findall("counted .", str(result)) == ["counted 3"]
    assert capsys.readouterr() == ("", "")


def test_a_count_meets_no_weights():
    assert check(lambda G: matching_count(G) * nx.to_numpy_array(G).max(), "matchings").ok


def recurses(G):
    return recurses(G)


@pytest.mark.parametrize(
    ("function", "error"),
    [
        (lambda G: G[7], KeyError),
        (lambda G: sys.exit(0), SystemExit),
        (lambda G: input(), EOFError),
        (lambda G, start: 0, TypeError),
        (recurses, RecursionError),
    ],
)
def test_an_error_is_a_failure(function, error):
    result = check(function, "tour")
    assert isinstance(result.got, error) and len(result.graph) == 3
    assert error.__name__ in str(result)
    assert "homework_call" not in str(result) and len(str(result)) < 3000


def test_an_endless_loop_is_stopped_and_shown():
    def endless(G):
        while True:
            print("again")

    threads = set(threading.enumerate())
    result = check(endless, "matchings", seconds=0.2)
    assert isinstance(result.got, TimeoutError) and len(str(result)) < 3000
    for thread in set(threading.enumerate()) - threads:
        thread.join(60)
        assert not thread.is_alive()


@pytest.mark.skipif(sys.platform == "win32", reason="It sends a POSIX signal.")
def test_interrupting_the_check_ends_the_loop():
    ended, given_up = threading.Event(), threading.Event()

    def endless(G):
        try:
            given_up.wait(0.05)  # until the check is waiting
            signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)
            while not given_up.is_set():
                pass
        finally:
            ended.set()

    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            check(endless, "matchings")
        assert ended.wait(10)
    finally:
        given_up.set()
        signal.signal(signal.SIGINT, handler)


@pytest.mark.slow
def test_endless_recursion_is_an_error_whatever_the_limit():
    script = """
import functools, sys
from below2n.algorithms import check

@functools.cache
def through_c(n):
    sys.setrecursionlimit(10**6)
    return sum(through_c(n + 1) for _ in "x")

sys.setrecursionlimit(10**6 + 1)
print(type(check(lambda G: through_c(0), "tour").got).__name__, sys.getrecursionlimit())
"""
    assert printed_by(script) == "RecursionError 1000001"


def test_deep_recursion_is_allowed():
    def depth(n):
        return n and 1 + depth(n - 1)

    assert check(lambda G: matching_count(G) + depth(3000) - 3000, "matchings").ok


REMEMBERING = {
    "a default": """
def count(G, memo={}):
    if len(G) not in memo:
        memo[len(G)] = right(G)
    return memo[len(G)]
""",
    "a helper's table": """
table = [[None] for _ in range(11)]
def look_up(G):
    if table[len(G)][0] is None:
        table[len(G)][0] = right(G)
    return table[len(G)][0]
def count(G):
    return sum(look_up(H) for H in [G])
""",
    "a global sum": """
total = 0
def count(G):
    global total
    total += right(G)
    return total
""",
    "a cache": """
import functools
@functools.cache
def solve(n):
    return right(graph)
def count(G):
    global graph
    graph = G
    return solve(len(G))
""",
    "a decorator": """
def memoised(f):
    memo = {}
    return lambda G: memo.setdefault(len(G), f(G))
count = memoised(right)
""",
    "an object": """
class Solver:
    def __init__(self):
        self.memo = {}
    def count(self, G):
        return self.memo.setdefault(len(G), right(G))
count = Solver().count
""",
    "a memo that was filled before the check": """
def count(G, memo={}):
    return memo.setdefault(len(G), right(G))
count.__defaults__[0][2] = 1
""",
}


def defined(source, right):
    scope = {"right": right}
    exec(source, scope)
    return scope["count"]


@pytest.mark.parametrize("kind", REMEMBERING)
def test_what_is_kept_between_calls_is_named_as_the_cause(kind):
    result = check(defined(REMEMBERING[kind], matching_count), "matchings")
    assert not result and "right when it is called alone" in str(result)


@pytest.mark.parametrize("kind", REMEMBERING)
def test_a_memo_is_not_blamed_for_another_mistake(kind):
    result = check(defined(REMEMBERING[kind], lambda G: 7), "matchings")
    assert not result and "alone" not in str(result)


def test_a_wrong_table_of_base_cases_is_no_memo():
    source = "BASE = {2: 1}\ndef count(G): return BASE.get(len(G), right(G))"
    result = check(defined(source, matching_count), "matchings")
    assert not result and "alone" not in str(result)


def test_the_search_for_a_memo_leaves_it_as_it_is():
    count = defined(REMEMBERING["a default"], matching_count)
    check(count, "matchings")
    assert count.__defaults__ == ({1: 0, 2: 0},)


@pytest.mark.parametrize(
    "arguments", [(3, "tour", 1), (len, "tsp", 1), (len, ["tour"], 1), (len, "tour", 0)]
)
def test_bad_arguments(arguments):
    function, problem, seconds = arguments
    with pytest.raises(InputError):
        check(function, problem, seconds=seconds)


@pytest.fixture
def command(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "path", sys.path.copy())
    monkeypatch.setattr(sys, "argv", sys.argv.copy())
    folder = tmp_path / ("work" if sys.platform == "win32" else "C:work")
    folder.mkdir()
    (folder / "sibling_of_mine.py").write_text(COUNT)

    def run(source, target="mine.py:count"):
        for name in "mine.py", "mine.ipynb":
            (folder / name).write_text(source, encoding="utf-8")
        return CliRunner().invoke(main.main, ["check", f"{folder / target}", "--problem=matchings"])

    return run


def test_a_file_with_top_level_code_and_a_sibling(command):
    source = """
from __future__ import annotations
import argparse, dataclasses
from sibling_of_mine import count

@dataclasses.dataclass
class State:
    X: int

argparse.ArgumentParser().parse_args()
print("loading")
if __name__ == "__main__":
    input()
"""
    done = command(source)
    assert done.exit_code == 0
    assert done.stdout.startswith("Passed")


@pytest.mark.parametrize(
    "line",
    [
        "input = sys.stdin.buffer.readline",
        "sys.stdin.reconfigure(encoding='utf-8'); sys.stdin.fileno()",
        "sys.stdout.reconfigure(encoding='utf-8', line_buffering=True)",
        "sys.stdout = io.TextIOWrapper(sys.stdout.buffer, encoding='utf-8')",
        "sys.stderr.buffer.write(bytes(range(256)))",
    ],
)
def test_the_standard_streams_are_whole(command, line):
    assert command(f"import io, sys\n{line}\nprint('é')\n{COUNT}").exit_code == 0


def test_a_failure_names_the_line(command):
    done = command("import sys\ndef count(G):\n    sys.exit(0)")
    assert done.exit_code == 1
    assert 'mine.py", line 3, in count' in done.stdout


@pytest.mark.parametrize(
    ("source", "target", "message"),
    [
        (COUNT, "mine.py", "Name a file and a function"),
        (COUNT, "absent.py:count", "cannot be read"),
        (COUNT, "mine.py:cuont", "It defines count."),
        ('{"cells": [{"execution_count": null}]}', "mine.ipynb:count", 'check(count, "matchings")'),
        ("count = 3", "mine.py:count", "has no function count"),
        ("def count(G)", "mine.py:count", "SyntaxError"),
        ("import absent_module", "mine.py:count", "absent_module"),
        (COUNT + "n = input()", "mine.py:count", "__main__"),
        (COUNT + "raise SystemExit", "mine.py:count", "could not be loaded"),
    ],
)
def test_bad_input_has_status_2(command, source, target, message):
    done = command(source, target)
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


@pytest.mark.slow
def test_the_example_in_the_docs(tmp_path):
    section = (ROOT / "docs" / "checking.md").read_text(encoding="utf-8")
    source, session = re.findall(r"```\w+\n(.*?)```", section, re.DOTALL)[:2]
    typed, *shown = session.splitlines()

    def run(source):
        (tmp_path / "printed.py").write_text(source, encoding="utf-8")
        arguments = typed.replace("printed.py", "{}").split()[2:]
        arguments = [argument.format(tmp_path / "printed.py") for argument in arguments]
        program = [sys.executable, "-m", "below2n.hosts.command.main", *arguments]
        return subprocess.run(program, cwd=ROOT, capture_output=True, text=True)

    done = run(source)
    *report, link = done.stdout.splitlines()
    assert (done.returncode, report) == (1, shown[:-1])
    assert link.startswith(shown[-1].removesuffix("…"))

    wrong, right = re.search(r"`(.*)` to `(.*)`", section).groups()
    repaired = {}
    exec(source.replace(wrong, right), repaired)
    for G in [*all_graphs(0, most=4), nx.cycle_graph(6), nx.complete_graph(6)]:
        assert repaired["count"](nx.convert_node_labels_to_integers(G)) == matching_count(G)
