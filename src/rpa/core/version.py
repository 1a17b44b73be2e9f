"""What program made a result."""

import hashlib
import platform
from functools import cache
from importlib.metadata import version
from pathlib import Path

LIBRARIES = ("fish-rpa", "numpy", "scipy", "numba", "matplotlib")


@cache
def versions() -> dict[str, str]:
    return {"python": platform.python_version(), "program": _source_digest()} | {
        name: version(name) for name in LIBRARIES
    }


def _source_digest() -> str:
    package, digest = Path(__file__).parents[1], hashlib.sha256()
    for path in sorted(package.rglob("*"), key=Path.as_posix):
        relative = path.relative_to(package)
        if path.suffix in (".py", ".yaml", ".html", ".css") and relative.parts[0] != "bundled":
            digest.update(relative.as_posix().encode() + path.read_bytes())
    return digest.hexdigest()[:16]
