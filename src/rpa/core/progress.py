"""How long work says how far it has come. An analysis prints nothing: whoever calls it listens."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar

Step = Callable[[], None]


@contextmanager
def unheard(description: str, steps: int | None) -> Iterator[Step]:
    yield lambda: None


listener: ContextVar[Callable[[str, int | None], AbstractContextManager[Step]]] = ContextVar(
    "listener", default=unheard
)


def task(description: str, steps: int | None = None) -> AbstractContextManager[Step]:
    """A context that gives a function to call after each step."""
    return listener.get()(description, steps)
