"""What the sessions of one server share: the cache and the places for heavy runs."""

import gc
import threading
import time
import weakref
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from queue import SimpleQueue

import pytest

from below2n.algorithms.experiments.sweep import Limits, Plan, measure
from below2n.algorithms.run import Budget
from below2n.graphs.frozen import FrozenGraph, from_gallery
from below2n.hosts.app.growth import job
from below2n.hosts.app.runs import cache, gc_tuning, limits, queue, scheduler
from below2n.hosts.app.runs.executor import QuickRun, ServerExecutor
from below2n.topics.base.runs import Job, outcome_of
from below2n.topics.scene.text import percent, total
from scripts.harness import wait_until


def test_the_cache_is_bounded_by_size():
    for i in range(30):
        cache.remember(("bounded", i), lambda: bytes(cache.MAX_BYTES // 10))
    assert cache.remember(("bounded", 29), lambda: b"new") != b"new"
    assert cache.remember(("bounded", 0), lambda: b"new") == b"new"


def test_a_value_that_many_ask_for_is_made_once():
    waited, made = threading.Event(), []

    def make():
        made.append(waited.wait(30))
        return "value"

    with ThreadPoolExecutor(4) as pool:
        values = list(
            pool.map(lambda _: cache.remember("once", make, waiting=waited.set), range(4))
        )
    assert (values, made) == (["value"] * 4, [True])


def test_a_heavy_run_waits_its_turn_and_may_give_up():
    def give_up(message):
        raise InterruptedError(message)

    with (
        queue.HEAVY.place(give_up),
        pytest.raises(InterruptedError, match="behind 1 heavy run"),
        queue.HEAVY.place(give_up),
    ):
        pass
    with queue.HEAVY.place(give_up):  # both have left the line
        pass


def test_a_wait_that_keeps_the_processor_busy_is_not_counted(monkeypatch):
    clock = [0.0]
    monkeypatch.setattr(time, "monotonic", lambda: clock[0])
    monkeypatch.setattr(time, "thread_time", lambda: clock[0])
    run = queue.QueuedRun(Budget(seconds=1), "", lambda *_: None)
    clock[0] += 0.25
    with run.waiting():  # as for an import
        clock[0] += 30
    clock[0] += 0.25
    run.shared("busy wait", lambda run: run.pulse())
    assert run.seconds == 0.5 and run.line is not queue.HEAVY


def test_a_run_that_waits_for_a_place_holds_no_table():
    class Table:
        pass

    tables, messages = [], SimpleQueue()

    def work(run):
        table = Table()
        tables.append(weakref.ref(table))
        run.finish_layer(0, 7, 1, of=1)
        run.need(memory=2 * limits.LIGHT_MEMORY)
        return "done"

    run = queue.QueuedRun(Budget(), "", lambda text, _: messages.put(text))
    with ThreadPoolExecutor(1) as pool:
        with queue.HEAVY.place(print):
            working = pool.submit(run.shared, "holds no table", partial(outcome_of, work))
            while "behind 1 heavy run" not in messages.get(timeout=60):
                pass
            assert [table() for table in tables] == [None]
        outcome = working.result(60).value
    assert (outcome.value, outcome.states) == ("done", 7)


def test_light_runs_take_turns_too_but_never_wait_for_a_heavy_one(monkeypatch):
    monkeypatch.setattr(limits, "INSTANT_SECONDS", float("-inf"))
    messages = SimpleQueue()
    run = queue.QueuedRun(Budget(), "", lambda text, _: messages.put(text))
    with ThreadPoolExecutor(1) as pool, queue.HEAVY.place(print):
        with queue.LIGHT.place(print), queue.LIGHT.place(print):
            working = pool.submit(run.shared, "light", lambda run: run.pulse() or "done")
            assert "behind 2 short runs" in messages.get(timeout=60)
        assert working.result(60).value == "done"


def draw_page(drawn, name):
    with scheduler.page():
        drawn.append(name)


def test_pages_are_drawn_one_at_a_time_in_order_of_arrival(monkeypatch):
    monkeypatch.setattr(scheduler, "QUICK_SECONDS", 10**6)
    drawn = []
    with ThreadPoolExecutor(5) as pool, scheduler.page():
        for name in range(5):
            pool.submit(draw_page, drawn, name)
            wait_until(
                lambda name=name: len(scheduler._quick) == name + 2, "a page to join the line"
            )
        assert drawn == []
    assert drawn == [0, 1, 2, 3, 4]


def test_a_slow_page_does_not_hold_up_the_next(monkeypatch):
    monkeypatch.setattr(time, "thread_time", lambda: 0)  # it has not cost much, but does not end
    drawn = []
    with ThreadPoolExecutor(1) as pool, scheduler.page():
        pool.submit(draw_page, drawn, "next").result(60)
    assert drawn == ["next"]


def test_long_work_gives_way_to_pages_but_not_for_good(monkeypatch):
    def pause():
        monkeypatch.setattr(time, "thread_time", lambda: 100)
        began = time.monotonic()
        scheduler.give_way()
        return time.monotonic() - began

    monkeypatch.setattr(time, "thread_time", lambda: 0)
    with ThreadPoolExecutor(1) as pool, scheduler.page():
        assert pool.submit(pause).result(60) >= scheduler.LONGEST_PAUSE


def test_a_brief_attempt_gives_way_too(monkeypatch):
    paused = []
    monkeypatch.setattr(scheduler, "give_way", lambda: paused.append(True))
    QuickRun(Job("brief", "", print, Budget()), ServerExecutor.brief).pulse()
    assert paused


def test_garbage_is_collected_after_a_heavy_run_and_not_during_it():
    def work(run):
        run.need(memory=2 * limits.LIGHT_MEMORY)
        return gc.isenabled()

    run = queue.QueuedRun(Budget(), "", lambda *_: None)
    assert run.shared("collections", work).value is False
    assert gc.isenabled()


def test_collections_wait_for_the_last_of_several_heavy_runs():
    with gc_tuning.put_off():
        with gc_tuning.put_off():
            pass
        assert not gc.isenabled()
    assert gc.isenabled()


def test_rounded_numbers_say_that_they_are():
    assert [total(n) for n in (449, 2**70, 3 * 10**20)] == ["449", "2⁷⁰", "about 3.0 × 10²⁰"]
    shares = [percent(*pair) for pair in [(0, 5), (5, 5), (999, 1000), (1, 3), (1, 10**9)]]
    assert shares == ["0%", "100%", "over 99%", "33%", "1.0 × 10⁻⁷%"]


def test_a_large_row_of_a_sweep_waits_in_the_same_queue(monkeypatch):
    def large_run(case, allowed, start):
        start(allowed.budget()).need(memory=2 * limits.LIGHT_MEMORY)
        return measure(case, allowed)

    monkeypatch.setattr(job, "measure", large_run)
    plan = Plan(("trimmed",), ("regular",), (8,), (3.0,), (77,))
    sweeps = [job.Job(plan, Limits(999, 99)) for _ in range(2)]
    messages = SimpleQueue()
    with ThreadPoolExecutor(2) as pool:
        with queue.HEAVY.place(print):
            working = [pool.submit(job.work, sweep, messages.put) for sweep in sweeps]
            heard = set()
            while len(heard) < 2:  # one waits for the place, and the other for that one's row
                heard.add(messages.get(timeout=60))
            assert queue.SHARED in heard and not any(sweep.rows for sweep in sweeps)
        for future in working:
            future.result(60)
    assert not any(sweep.missing for sweep in sweeps)


def attempt(key, work, seconds):
    run = queue.QueuedRun(Budget(seconds=seconds), "", lambda *_: None)
    return run.shared(key, partial(outcome_of, work)).value


def test_a_time_out_is_not_handed_to_the_next_user():
    def endless(run):
        while True:
            run.pulse()

    assert "0.01 seconds" in attempt("busy moment", endless, 0.01).problem
    assert attempt("busy moment", lambda run: "done", 0.01).value == "done"
    assert attempt("busy moment", endless, 0.01).value == "done"


def test_time_without_a_processor_does_not_count(monkeypatch):
    def descheduled(run):
        later = time.monotonic() + 100
        monkeypatch.setattr(time, "monotonic", lambda: later)
        run.pulse()
        return "done"

    assert attempt("descheduled", descheduled, 3).value == "done"


def test_dragging_a_vertex_keeps_the_runs_but_not_the_pictures():
    graph = from_gallery("villages")
    dragged, reweighed = graph.G.copy(), graph.G.copy()
    dragged.nodes["a"]["pos"] = (9, 9)
    reweighed.edges["a", "b"]["weight"] = 2.5
    assert FrozenGraph(dragged).run_key == graph.run_key != FrozenGraph(reweighed).run_key
    assert FrozenGraph(dragged).key != graph.key
