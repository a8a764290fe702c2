"""A copy of a student's function that shares no memo, table or global variable with the original.

`copy.deepcopy` returns functions as they are, so they are rebuilt here.
"""

import sysconfig
from collections.abc import Callable
from contextlib import suppress
from copy import deepcopy
from functools import cache
from types import CellType, FunctionType
from typing import Any

from ..jit import blocks

LIBRARIES = tuple(map(sysconfig.get_path, ["stdlib", "purelib", "platlib"]))
CACHED = type(cache(len))


class Copy:
    """With `empty`, the dicts that the function can name start empty in the copy."""

    def __init__(self, function: Callable[[Any], Any], *, empty: bool) -> None:
        self.empty = empty
        self.emptied: list[dict[Any, Any]] = []
        self.copies: dict[int, Any] = {}  # by the original's id, as `deepcopy` keeps them
        self.function = self.copy(function)

    @property
    def lost_its_data(self) -> bool:
        """After a call: no emptied dict was filled again, so none of them was a memo."""
        return bool(self.emptied) and not any(self.emptied)

    def copy(self, value: Any) -> Any:
        if id(value) in self.copies:
            return self.copies[id(value)]
        if isinstance(value, CACHED):
            return self.copies.setdefault(id(value), cache(self.copy(value.__wrapped__)))
        if isinstance(value, FunctionType) and not value.__code__.co_filename.startswith(LIBRARIES):
            return self.copy_function(value)
        try:
            copied = deepcopy(value, self.copies)
        except Exception:  # such as a module or an open file
            return value
        if self.empty and isinstance(copied, dict) and copied:
            copied.clear()
            self.emptied.append(copied)
        return copied

    def copy_function(self, function: FunctionType) -> FunctionType:
        scope, cells = function.__globals__, function.__closure__ or ()
        new_scope = self.copies.setdefault(id(scope), dict(scope))
        new_cells = tuple(self.copies.setdefault(id(cell), CellType()) for cell in cells)
        new = FunctionType(function.__code__, new_scope, closure=new_cells)
        self.copies[id(function)] = new  # before its parts, which may lead back to it
        for code in blocks(function.__code__):
            new_scope |= {name: self.copy(scope[name]) for name in code.co_names if name in scope}
        for cell, new_cell in zip(cells, new_cells, strict=True):
            with suppress(ValueError):  # the variable has no value yet
                new_cell.cell_contents = self.copy(cell.cell_contents)
        new.__defaults__ = tuple(map(self.copy, function.__defaults__ or ()))
        new.__kwdefaults__ = {k: self.copy(v) for k, v in (function.__kwdefaults__ or {}).items()}
        new.__dict__ = {k: self.copy(v) for k, v in vars(function).items()}
        return new
