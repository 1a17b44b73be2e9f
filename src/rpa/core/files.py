"""Reading a user's file: its bytes, within a limit, and its text, in whatever encoding."""

import codecs
import hashlib
import unicodedata
from pathlib import Path

from rpa.core.errors import InputError

MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
WESTERN_LETTERS = set("àâäçéèêëîïôöùûüÿœæñáíóúãõßåøµ°±²³×–—‘’“”«»…€\xa0")


def read_bytes(path: Path, limit_mb: int) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise InputError("this is not a file.", "Give the path of a file.", str(path))
        with path.open("rb") as file:
            too_large = path.stat().st_size > limit_mb * 2**20
            content = b"" if too_large else file.read()
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"cannot be read ({reason}).", "Check the path.", str(path)) from None
    if too_large:
        problem = f"the file is larger than the limit of {limit_mb} MB."
        raise InputError(problem, "Check that it is the right file, or cut it down.", str(path))
    return content


def digest(path: Path) -> str:
    """The SHA-256 of a file, or nothing where it is gone."""
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return ""


def decode(content: bytes, place: str) -> tuple[str, str | None]:
    """The text with plain line ends, and the code page's name if it had to be worked out."""
    guess = None
    encoding = next((name for mark, name in MARKS if content.startswith(mark)), None)
    head = content[:4096]
    if encoding is None and head.count(0) > len(head) / 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        encoding = guess = None if encoding else _code_page(content)
        text = content.decode(encoding, errors="replace") if encoding else "\0"
    if "\0" in text:
        raise InputError("this is not a text file, or it is damaged.", "Save it as UTF-8.", place)
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return unicodedata.normalize("NFC", text.lstrip("\ufeff").rstrip("\x1a")), guess


def _code_page(content: bytes) -> str:
    # Statistical detection is unreliable on a few accents, so the likely pages get the first try.
    high = bytes(byte for byte in set(content) if byte > 127)
    for page in ("cp1252", "mac_roman", "cp850"):
        if all({c, c.lower()} & WESTERN_LETTERS for c in high.decode(page, errors="replace")):
            return page
    from charset_normalizer import from_bytes

    pages = [f"cp{number}" for number in (1252, 1250, 1251, 1253, 1254, 1257, 932, 936, 949)]
    best = from_bytes(content[:200_000], cp_isolation=pages).best()
    return best.encoding if best else "cp1252"
