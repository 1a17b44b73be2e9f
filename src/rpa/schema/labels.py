"""Whether each of a file's labels has something to name."""

from collections.abc import Iterator
from typing import Any

from rpa.schema.spec import Spec

UNWRITTEN = ("base", "all")  # names that a file has without writing them


def idle_labels(spec: Spec) -> list[str]:
    names = {*UNWRITTEN, *_names(spec.written() | {"labels": None})}
    # A rate is named by its last part, as survival.adult is.
    return [key for key in spec.labels if not {key, key.rpartition(".")[2]} & names]


def _names(node: Any) -> Iterator[str]:
    if isinstance(node, str):
        yield from (node, *node.split("."))
    elif isinstance(node, dict | list):
        for part in [*node, *node.values()] if isinstance(node, dict) else node:
            yield from _names(part)
