"""The hand-over from plain Python to kernels: on a stand-in algorithm, then on the real ones."""

import itertools
import sys
import threading
import time
from importlib import import_module
from types import SimpleNamespace

import networkx as nx
import pytest

from below2n.algorithms import Budget, BudgetExceeded, compiled, jit, matchings, solve_tsp, tsp
from below2n.algorithms.compiled import COMPILING, PLAIN_WORK, READING, OutOfRange, load, with_twin
from below2n.algorithms.run import Layer, Run
from below2n.graphs import gallery
from below2n.graphs.model import Indexed

from .processes import printed_by

SMALL, LARGE = 100, 101  # steps of the stand-in, on either side of PLAIN_WORK
TOO_WIDE = 102  # for its twin


def solve(steps, run):
    run.finish_layer(0, 1, 1, of=1)
    for _ in range(steps):
        run.record("a step")
    run.finish_layer(1, 10, 10, of=1)
    return "plain"


@pytest.fixture
def twin(monkeypatch):
    """The module `stand_in`."""

    def solve(steps, run):
        run.finish_layer(0, 2, 2, of=1)
        if steps == TOO_WIDE:
            raise OutOfRange
        return "twin"

    module = SimpleNamespace(solve=solve, warm_up=lambda: None)
    monkeypatch.setitem(sys.modules, "stand_in", module)
    return module


@pytest.fixture
def uncached_twin(twin):
    twin.warm_up, twin.COMPILE_SECONDS = jit.require_compiler, 5
    return twin


@pytest.fixture
def clock(monkeypatch):
    """Stands still, unless the test moves it."""
    clock = SimpleNamespace(now=0.0)
    monkeypatch.setattr("below2n.algorithms.run.time", SimpleNamespace(monotonic=lambda: clock.now))
    return clock


either = with_twin(solve, "stand_in", lambda _: PLAIN_WORK / SMALL)


def test_a_small_input_stays_plain_until_the_twin_is_loaded(twin):
    run = Run()
    assert either(SMALL, run) == "plain"
    assert (run.states, run.progress) == (11, 1)
    load("stand_in", Run())
    assert either(SMALL, Run()) == "twin"


def test_work_adds_up_across_runs(twin):
    assert [either(30, Run()) for _ in range(5)] == 3 * ["plain"] + 2 * ["twin"]


def test_compiling_takes_more_work_to_justify_than_reading(uncached_twin):
    run = Run()
    assert (either(5 * SMALL, run), run.steps) == ("plain", 5 * SMALL)  # it never started again
    assert either(20, Run()) == "twin"


def test_small_runs_never_wait_for_the_compiler(uncached_twin):
    assert {either(10, Run()) for _ in range(100)} == {"plain"}


@pytest.mark.parametrize("budget", [Budget(seconds=1), Budget(memory=5000)])
def test_a_tight_budget_goes_to_the_compiler_sooner(uncached_twin, clock, budget):
    assert either(LARGE, Run(budget)) == "twin"


def test_a_small_run_does_not_wait_for_a_load_that_another_began(twin):
    def leave(run):
        if run.activity:
            raise InterruptedError

    release = threading.Event()
    twin.warm_up = lambda: release.wait(60)
    with pytest.raises(InterruptedError):
        either(LARGE, Run(watch=leave))
    assert either(SMALL, Run(watch=leave)) == "plain"
    release.set()


def test_a_small_run_does_not_queue_behind_the_compiler_of_another_method(twin):
    def watch(run):
        assert not run.activity

    with compiled._compiler_lock:
        assert {either(30, Run(watch=watch)) for _ in range(5)} == {"plain"}
    assert either(30, Run()) == "twin"


def test_the_plain_attempt_leaves_no_layers_and_keeps_earlier_ones(twin):
    run = Run()
    run.layers.append(Layer(0, 7, 7))
    assert either(LARGE, run) == "twin"
    assert run.layers == [Layer(0, 7, 7), Layer(0, 2, 2)]


def test_the_plain_attempt_can_be_cancelled_midway(twin):
    def cancel(run):
        raise InterruptedError(len(run.layers))

    with pytest.raises(InterruptedError, match="1"):
        either(SMALL, Run(watch=cancel))


def test_a_traced_run_is_always_plain(twin):
    load("stand_in", Run())
    run = Run(trace=True)
    assert (either(LARGE, run), len(run.events)) == ("plain", LARGE)


def test_plain_python_takes_over_out_of_range(twin):
    run = Run()
    assert (either(TOO_WIDE, run), run.states) == ("plain", 11)


def test_too_many_states_need_no_twin_to_confirm_it(twin):
    run = Run(Budget(states=5))
    with pytest.raises(BudgetExceeded, match="5 states") as stop:
        either(SMALL, run)
    assert list(stop.value.layers) == run.layers == [Layer(0, 1, 1)]
    assert not compiled.loader_of("stand_in").finished


def test_a_run_can_be_cancelled_while_it_says_that_it_compiles(twin):
    def watch(run):
        if run.activity != READING:
            raise KeyboardInterrupt(run.activity)

    release = threading.Event()
    twin.warm_up = lambda: jit.require_compiler() or release.wait()
    run = Run(watch=watch)
    try:
        with pytest.raises(KeyboardInterrupt, match=COMPILING):
            load("stand_in", run)
    finally:
        release.set()
    assert run.activity == ""
    assert load("stand_in", Run()) is twin


def test_waiting_for_the_compiler_is_not_charged_to_the_run(twin, clock):
    def slow_attempt(steps, run):
        run.step()
        run.pulse()
        clock.now += 20  # past the budget, which the twin gets afresh
        return solve(steps, run)

    def watch(run):
        if run.activity == READING:
            with run.waiting():  # a wait within a wait, as for a turn on the server
                clock.now += 30
            clock.now += 40
            release.set()

    release = threading.Event()
    twin.warm_up, twin.slow_attempt = release.wait, twin.solve
    run = Run(Budget(seconds=5), watch=watch)
    clock.now += 2
    assert with_twin(slow_attempt, "stand_in", lambda _: PLAIN_WORK / 2)(LARGE, run) == "twin"
    assert clock.now >= 92
    assert run.seconds == 2


def test_many_runs_share_one_compilation(twin):
    calls = []
    twin.warm_up = lambda: calls.append(1)
    threads = [threading.Thread(target=load, args=["stand_in", Run()]) for _ in range(8)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert calls == [1]


def test_a_failed_load_is_logged_once_and_plain_python_carries_on(twin, caplog):
    twin.warm_up = lambda: 1 / 0
    for steps in LARGE, SMALL, LARGE:
        run = Run()
        assert (either(steps, run), run.states) == ("plain", 11)
    assert caplog.text.count("ZeroDivisionError") == 1


def test_every_method_survives_a_failed_load(monkeypatch):
    def broken(name):
        if ".kernels." not in name:
            return import_module(name)
        tried.append(name)
        raise OSError("The cache is damaged.")

    tried = []
    monkeypatch.undo()  # the real kernels are asked for, but none is compiled
    monkeypatch.setattr(compiled, "_loaders", {})
    monkeypatch.setattr(compiled, "import_module", broken)
    monkeypatch.setattr(compiled, "PLAIN_WORK", 10)
    for G, count in (nx.cubical_graph(), 9), (nx.cycle_graph(4), 2):
        for method in tsp.METHODS:
            assert solve_tsp(G, method=method).cost == len(G)
        for method in matchings.METHODS:
            assert matchings.count_perfect_matchings(G, method).count == count
    assert len(tried) == len(set(tried)) == 7


@pytest.mark.parametrize("n", [40, 200])
@pytest.mark.parametrize("weights", [[1], [3, 1, 4, 1, 5]])
def test_a_long_cycle_stays_plain_however_busy_the_machine(n, weights, monkeypatch):
    """Here and below, conftest.py fails the test if kernels are asked for."""
    monkeypatch.setattr(time, "monotonic", itertools.count().__next__)  # a second at each look
    G = nx.cycle_graph(n)
    nx.set_edge_attributes(G, dict(zip(G.edges, itertools.cycle(weights))), "weight")
    no_hurry = Budget(seconds=None)
    for method in "trimmed", "bounded", "auto":
        assert solve_tsp(G, method=method, budget=no_hurry).cost == G.size("weight")
    for method in "bipartite-dp", "frontier", "auto":
        assert matchings.count_perfect_matchings(G, method, budget=no_hurry).count == 2


@pytest.mark.parametrize("key", gallery.GALLERY)
def test_no_example_waits_for_the_quickest_answer(key):
    g = Indexed.of(gallery.example(key))
    tsp.run_tsp(g, None, "bounded", Run())
    tsp.run_tsp(g, None, "auto", Run())
    matchings.run_count(g, "auto", Run())


@pytest.mark.slow
def test_small_inputs_never_import_numba():
    script = """
import sys
import networkx as nx
from below2n.algorithms import matchings, tsp
G = nx.cubical_graph()
assert {matchings.count_perfect_matchings(G, method).count for method in matchings.METHODS} == {9}
assert {tsp.solve_tsp(G, method=method).cost for method in tsp.METHODS} == {8}
print("numba" in sys.modules)
"""
    assert printed_by(script) == "False"


@pytest.mark.slow
def test_warming_up_leaves_nothing_to_compile_within_a_run():
    script = """
import threading
import networkx as nx
from below2n.algorithms import compiled, jit, matchings, tsp
from below2n.graphs.generators import generate

def with_first_call_noted(loop):
    machine_code = real(loop)
    def call(*arguments):
        known = len(machine_code.signatures)
        answer = machine_code(*arguments)
        if len(machine_code.signatures) > known:
            threads.add(threading.current_thread())
        return answer
    return call

real, threads = jit.machine_code, set()
jit.machine_code = compiled.machine_code = with_first_call_noted
compiled.PLAIN_WORK = 0
for method in "trimmed", "bounded":
    tsp.solve_tsp(nx.petersen_graph(), method=method)
    tsp.solve_tsp(generate("regular", 26, 3, weighted=True), ("0", "9"), method)
for method in matchings.METHODS:
    G = nx.cubical_graph() if method == "pfaffian" else nx.heawood_graph()
    matchings.count_perfect_matchings(G, method)
print(len(threads) > 1, threading.main_thread() in threads)
"""
    assert printed_by(script) == "True False"
