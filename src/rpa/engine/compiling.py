"""How the engine is compiled: once, cached, and free of the interpreter lock."""

import hashlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import numba
from numba.core import sigutils
from numba.core.caching import FunctionCache

SOURCE = b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py")))


class WaryCache(FunctionCache):
    """Numba's cache, except that whatever is wrong with its files only costs a compilation."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            # Numba's own method first loads all that compiling needs, which takes 0.15 s.
            found = self._load_overload(signature, context)
        except Exception:  # a damaged pickle can raise anything
            with suppress(OSError):
                self.flush()
            return None
        # Processes that compile at once can leave the index pointing at another variant's code.
        wanted, _ = sigutils.normalize_signature(signature)
        return found if found and tuple(found.signature.args) == tuple(wanted) else None

    def save_overload(self, signature: Any, data: Any) -> None:
        with suppress(OSError):
            super().save_overload(signature, data)


def compiled(function: Callable[..., Any]) -> Any:
    # Numba files its cache by name and watches only the function's own file, so a change to
    # another file of the engine would leave stale code running.
    function.__qualname__ += "_" + hashlib.sha256(SOURCE).hexdigest()[:8]
    dispatcher = _jit(function)
    with suppress(RuntimeError):  # neither the install folder nor the user's cache can be written
        dispatcher._cache = WaryCache(function)
    return dispatcher


def helper(function: Callable[..., Any]) -> Any:
    """A part of a kernel, which is cached with it. Python cannot call it."""
    return _jit(function, forceinline=True, no_cpython_wrapper=True)


def called(function: Callable[..., Any]) -> Any:
    """A part of a kernel that is too long to copy to each place that calls it."""
    return _jit(function)


def _jit(function: Callable[..., Any], **options: bool) -> Any:
    # Counting references to arrays that the threads share would double the time of a small model.
    plain = {"nogil": True, "error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}
    return numba.njit(**plain, **options)(function)
