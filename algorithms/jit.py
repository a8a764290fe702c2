"""Compiles a loop with numba, and keeps the machine code on disk until its source changes.

numba builds into a loop the constants that it names and the helpers that it calls, but notices
edits only to the loop's own file. So the name of a cached loop holds a fingerprint of all of them.
It is taken from what Python has loaded, since the files may have changed under a running server.
"""

import hashlib
import pickle
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, wraps
from types import CodeType, FunctionType, ModuleType
from typing import Any, TypeVar, cast

F = TypeVar("F", bound=Callable[..., Any])

LOOP_OPTIONS = {"nogil": True}
# Counting references to arrays would cost more than a helper's work, so helpers allocate none.
HELPER_OPTIONS = {"_nrt": False, "forceinline": True}

_may_compile = ContextVar("may_compile", default=True)


class NotCached(Exception):
    """A loop would have to be compiled, where only reading the cache was allowed."""


@contextmanager
def compiler(*, allowed: bool) -> Iterator[None]:
    token = _may_compile.set(allowed)
    try:
        yield
    finally:
        _may_compile.reset(token)


def require_compiler() -> None:
    if not _may_compile.get():
        raise NotCached


def kernel(loop: F) -> F:
    """Marks a loop that only ever runs compiled."""

    @wraps(loop)
    def run_compiled(*arguments: Any) -> Any:
        return machine_code(loop)(*arguments)

    return cast(F, run_compiled)


@cache
def machine_code(loop: FunctionType) -> Any:
    """The loop as numba's function, which is compiled or read from disk at its first call."""
    from numba import njit

    for helper in functions_in(loop)[1:]:
        allow_as_helper(helper)
    # numba names the cache's files after this.
    loop.__qualname__ = f"{loop.__name__}_{fingerprint(loop)}"
    compiled = njit(**LOOP_OPTIONS)(loop)
    try:
        from .jit_cache import Cache

        compiled._cache = Cache(loop)  # as njit(cache=True) does with numba's own class
    except Exception:  # no folder can be written to, or a later numba caches in another way
        require_compiler()
    return compiled


@cache
def allow_as_helper(function: FunctionType) -> None:
    from numba.extending import register_jitable

    register_jitable(**HELPER_OPTIONS)(function)


def fingerprint(loop: FunctionType) -> str:
    """Changes whenever the loop does, or any helper or constant that it comes to use."""
    facts: list[object] = [LOOP_OPTIONS, HELPER_OPTIONS]
    for function in functions_in(loop):
        facts.append(function.__defaults__)
        for code in blocks(function.__code__):
            literals = [value for value in code.co_consts if not isinstance(value, CodeType)]
            facts += code.co_code, code.co_names, literals
        for name, value in named_by(function):
            if callable(value) or isinstance(value, ModuleType):
                facts.append((name, getattr(value, "__name__", "")))
            else:
                facts.append((name, pickle.dumps(value)))
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:16]


def functions_in(loop: FunctionType) -> list[FunctionType]:
    """The loop, and after it the helpers that it calls, directly or through other helpers."""
    found = [loop]
    for function in found:
        for _, value in named_by(function):
            is_ours = isinstance(value, FunctionType) and same_package(value.__module__, function)
            if is_ours and value not in found:
                found.append(value)
    return found


def named_by(function: FunctionType) -> Iterator[tuple[str, Any]]:
    """The globals that a function names, and what it takes from our modules: `packed.TAIL`."""
    names = [name for code in blocks(function.__code__) for name in code.co_names]
    scopes = [function.__globals__]
    for scope in scopes:
        for name in names:
            if name in scope:
                value = scope[name]
                yield name, value
                is_ours = isinstance(value, ModuleType) and same_package(value.__name__, function)
                if is_ours and all(vars(value) is not seen for seen in scopes):
                    scopes.append(vars(value))


def blocks(code: CodeType) -> Iterator[CodeType]:
    """A function's code, and that of the functions and comprehensions inside it."""
    yield code
    for value in code.co_consts:
        if isinstance(value, CodeType):
            yield from blocks(value)


def same_package(module: str, function: FunctionType) -> bool:
    return module.partition(".")[0] == function.__module__.partition(".")[0]
