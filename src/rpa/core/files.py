"""Reading a user's file: its bytes, within a limit, and its text, in whatever encoding."""

import codecs
import hashlib
import unicodedata
from pathlib import Path

from rpa.core.errors import InputError, brief, system_reason
from rpa.wording import Message

MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
WESTERN_LETTERS = set("àâäçéèêëîïôöùûüÿœæñáíóúãõßåø")
WESTERN_SIGNS = set("µ°ºª±²³×÷¼½¾•·§¶©®™¢£€¿¡´¨¬–—‘’“”«»…\xa0\xad")


def read_bytes(path: Path, limit_mb: int) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise InputError(Message("reading.errors.not_a_file"), place=str(path))
        with path.open("rb") as file:
            too_large = path.stat().st_size > limit_mb * 2**20
            content = b"" if too_large else file.read()
    except (OSError, ValueError) as error:
        problem = Message("reading.errors.unreadable", reason=system_reason(error))
        raise InputError(problem, place=str(path)) from None
    if too_large:
        raise InputError(Message("reading.errors.large_file", mb=limit_mb), place=str(path))
    return content


def digest(path: Path) -> str:
    """The SHA-256 of a file, or nothing where it is gone."""
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return ""


def decode(content: bytes, place: str, encoding: str | None = None) -> tuple[str, str | None]:
    """The text with plain line ends, and the code page's name if it had to be worked out."""
    text, guess = (_decoded_as(content, encoding, place), None) if encoding else _decoded(content)
    if "\0" in text:
        raise InputError(Message("reading.errors.not_text"), place=place)
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return unicodedata.normalize("NFC", text.lstrip("\ufeff").rstrip("\x1a")), guess


def _decoded_as(content: bytes, encoding: str, place: str) -> str:
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        problem = Message("reading.errors.other_encoding", encoding=brief(encoding), line=line)
    except (LookupError, ValueError):
        problem = Message("reading.errors.no_encoding", encoding=brief(encoding))
    raise InputError(problem, place=place)


def _decoded(content: bytes) -> tuple[str, str | None]:
    marked = next((name for mark, name in MARKS if content.startswith(mark)), None)
    head = content[:4096]
    if marked is None and head.count(0) > len(head) / 4:
        marked = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        return content.decode(marked or "utf-8"), None
    except UnicodeDecodeError:
        if marked:
            return "\0", None
    page = _code_page(content)
    return content.decode(page, errors="replace"), page


def _code_page(content: bytes) -> str:
    # Statistical detection is unreliable on a few accents, so the likely pages get the first try.
    high = bytes(byte for byte in set(content) if byte > 127)
    for page in ("cp1252", "mac_roman", "cp850"):
        letters = set(high.decode(page, errors="replace")) - WESTERN_SIGNS
        if {letter.lower() for letter in letters} <= WESTERN_LETTERS:
            return page
    from charset_normalizer import from_bytes

    pages = [f"cp{number}" for number in (1252, 1250, 1251, 1253, 1254, 1257, 932, 936, 949)]
    best = from_bytes(content[:200_000], cp_isolation=pages).best()
    return best.encoding if best else "cp1252"
