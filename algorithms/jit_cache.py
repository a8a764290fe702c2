"""numba's cache on disk, changed so that no fault in it can stop a kernel from running."""

import hashlib
import pickle
from contextlib import suppress
from typing import Any

from numba.core import caching, serialize

from .jit import require_compiler


class Files(caching.CompileResultCacheImpl):  # type: ignore[misc]
    def get_filename_base(self, fullname: str, abiflags: str) -> str:
        """A short name, since a path on Windows may have only 260 characters."""
        return digest(super().get_filename_base(fullname, abiflags).encode())[:8]

    def reduce(self, compiled: Any) -> tuple[str, bytes]:
        data = serialize.dumps(super().reduce(compiled))
        return digest(data), data

    def rebuild(self, context: Any, stored: tuple[str, bytes]) -> Any:
        """numba has no checksum of its own, and would run damaged machine code."""
        checksum, data = stored
        if digest(data) != checksum:
            raise ValueError("The cached code is damaged.")
        return super().rebuild(context, pickle.loads(data))


class Cache(caching.FunctionCache):  # type: ignore[misc]
    _impl_class = Files

    def load_overload(self, signature: Any, context: Any) -> Any:
        """None makes numba compile the loop."""
        compiled = None
        with suppress(Exception):  # unpickling a damaged file can raise anything
            # Looking first saves the half second in which numba prepares to load.
            if self._cache_file._load_index():
                compiled = super().load_overload(signature, context)
        if compiled is None:
            require_compiler()
        return compiled

    def save_overload(self, signature: Any, compiled: Any) -> None:
        with suppress(Exception):  # the disk may be full, or the files may belong to another user
            try:
                super().save_overload(signature, compiled)
            except Exception:
                self.flush()  # replaces a damaged index
                super().save_overload(signature, compiled)


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
