"""Reading text as people save it, and writing files whole or not at all."""

import codecs
import io
import os
import secrets
from pathlib import Path

from clausework.base.errors import InputError, Place, Problem

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        message = f"cannot be read: {error.strerror or error}. Check the path."
        raise InputError(Problem("unreadable", message, Place(str(path)))) from None
    if len(data) > limit:
        message = f"is over the file size limit of {limit // 1_000_000} MB. Split it."
        raise InputError(Problem("limit", message, Place(str(path))))
    return data


def decode(data: bytes, name: str) -> str:
    """Text with `\\n` line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252."""
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return io.IncrementalNewlineDecoder(None, translate=True).decode(text, True).rstrip("\x1a")
    raise InputError(Problem("encoding", "is not a text file. Save it as UTF-8.", Place(name)))


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    start = data[:200]
    if b"\0" in start:
        return ("utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be",)
    return "utf-8", "cp1252"


def write_whole(path: Path, data: bytes) -> None:
    """Replace the file in one step, so that a failure or Ctrl-C leaves the old one as it was."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name}.{secrets.token_hex(4)}.part")
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # a pipe or a device is written to, never replaced
            return
        try:
            with draft.open("xb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        message = f"cannot be written: {error.strerror or error}. Close it, or choose another path."
        raise InputError(Problem("unwritable", message, Place(str(path)))) from None
