"""How long work says how far it has come. An analysis prints nothing: whoever calls it listens."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar

from rpa.wording import Words

Step = Callable[[], None]


@contextmanager
def unheard(description: Words, steps: int | None) -> Iterator[Step]:
    yield lambda: None


listener: ContextVar[Callable[[Words, int | None], AbstractContextManager[Step]]] = ContextVar(
    "listener", default=unheard
)


def task(description: Words, steps: int | None = None) -> AbstractContextManager[Step]:
    """A context that gives a function to call after each step."""
    return listener.get()(description, steps)
