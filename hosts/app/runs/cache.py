"""One bounded cache for the whole server. A key must name all that its value depends on.

Streamlit's own caches cannot hold work that draws a progress bar, and count entries, not bytes.
"""

import pickle
import threading
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any, TypeVar, cast
from weakref import WeakValueDictionary

from cachetools import LRUCache

T = TypeVar("T")

MAX_BYTES = 48_000_000


def size(value: object) -> int:
    # Pickled only to be measured; Python objects take several times their pickled size.
    return 1000 + (len(value) if isinstance(value, str | bytes) else 4 * len(pickle.dumps(value)))


@dataclass
class Making:
    """It lives for as long as anyone is making or awaiting a value."""

    lock: threading.Lock = field(default_factory=threading.Lock)
    value: Any = None


_entries: LRUCache[Hashable, Any] = LRUCache(MAX_BYTES, getsizeof=lambda entry: entry[1])
_making: WeakValueDictionary[Hashable, Making] = WeakValueDictionary()
_lock = threading.Lock()


def peek(key: Hashable) -> Any:
    """The value if it is there, or None; without waiting for anyone who is making it."""
    with _lock:
        return _entries.get(key, (None,))[0]


def remember(
    key: Hashable,
    make: Callable[[], T],
    *,
    waiting: Callable[[], object] = lambda: None,
    lasting: Callable[[T], bool] = lambda _: True,
) -> T:
    """When a whole class asks for one value, one makes it while the others are `waiting`.

    A value that is not `lasting` goes to those who waited for it, and to nobody who asks later.
    """
    with _lock:
        if key in _entries:
            return cast(T, _entries[key][0])
        making = _making.setdefault(key, Making())
    while not making.lock.acquire(timeout=0.1):
        waiting()
    try:
        if making.value is None:
            making.value = value = make()
            entry = (value, size(value)) if lasting(value) else None
            with _lock:
                if entry and entry[1] <= MAX_BYTES:
                    _entries[key] = entry
                _making.pop(key, None)
        return cast(T, making.value)
    finally:
        making.lock.release()
