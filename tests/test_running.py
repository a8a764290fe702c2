"""What the sessions of one server share: the cache and the places for heavy runs."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from ui import cache, running
from ui.text import percent, total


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
        values = list(pool.map(lambda _: cache.remember("once", make, waited.set), range(4)))
    assert (values, made) == (["value"] * 4, [True])


def test_a_heavy_run_waits_its_turn_and_may_give_up():
    def give_up(message):
        raise InterruptedError(message)

    with (
        running.heavy_place(give_up),
        pytest.raises(InterruptedError, match="behind 1 heavy run"),
        running.heavy_place(give_up),
    ):
        pass
    with running.heavy_place(give_up):  # both have left the line
        pass


def test_rounded_numbers_say_that_they_are():
    assert [total(n) for n in (449, 2**70, 3 * 10**20)] == ["449", "2⁷⁰", "about 3.0 × 10²⁰"]
    shares = [percent(*pair) for pair in [(0, 5), (5, 5), (999, 1000), (1, 3), (1, 10**9)]]
    assert shares == ["0%", "100%", "over 99%", "33%", "1.0 × 10⁻⁷%"]
