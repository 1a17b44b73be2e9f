"""How the engine is compiled: once, cached, and free of the interpreter lock."""

import hashlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import numba
from llvmlite import ir
from numba.core import cgutils, sigutils, types
from numba.core.caching import FunctionCache
from numba.extending import intrinsic

SOURCE = b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py")))


class WaryCache(FunctionCache):
    """Numba's cache, except that whatever is wrong with its files only costs a compilation."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            found = super().load_overload(signature, context)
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
    dispatcher = helper(function)
    with suppress(RuntimeError):  # neither the install folder nor the user's cache can be written
        dispatcher._cache = WaryCache(function)
    return dispatcher


def helper(function: Callable[..., Any]) -> Any:
    """A part of a kernel, which is cached with it."""
    # Counting references to arrays that the threads share would double the time of a small model.
    return numba.njit(nogil=True, error_model="numpy", _nrt=False)(function)


def inlined(function: Callable[..., Any]) -> Any:
    return numba.njit(inline="always", error_model="numpy")(function)


def threads() -> int:
    """All the cores, unless NUMBA_NUM_THREADS says otherwise."""
    return max(1, numba.config.NUMBA_NUM_THREADS)


@intrinsic
def prefetch(_: Any, table: Any, row: Any, column: Any) -> Any:
    """Ask the processor for table[row, column] ahead of its use. It changes no result."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        kind = signature.args[0]
        array = context.make_array(kind)(context, builder, arguments[0])
        item = cgutils.get_item_pointer(context, builder, kind, array, arguments[1:])
        pointer, word = cgutils.voidptr_t, ir.IntType(32)
        shape = ir.FunctionType(ir.VoidType(), [pointer, word, word, word])
        hint = cgutils.get_or_insert_function(builder.module, shape, "llvm.prefetch.p0")
        builder.call(hint, [builder.bitcast(item, pointer), word(0), word(3), word(1)])

    return types.void(table, types.intp, types.intp), generate
