"""The rows of the record, and the digests that bind them."""

import hashlib
import json
from collections.abc import Iterable, Sequence
from dataclasses import astuple, dataclass, fields
from itertools import islice
from typing import Any, NamedTuple

_BATCH = 5_000


class CheckRow(NamedTuple):
    """A row of `checks`, without its run. `result` is JSON."""

    position: int
    mark: str
    code: str
    type: str
    verdict: str
    utilization: float | None
    governing: str | None
    combination: str | None
    result: str | None

    def to_json(self) -> dict[str, Any]:
        return {key: value for key, value in self._asdict().items() if key not in ("position", "result")}


@dataclass(frozen=True)
class Run:
    """A row of `runs`. `options`, `result` and the lists of files are JSON."""

    id: int
    recorded_at: str
    recorded_by: str
    version: str
    kind: str
    file: str
    options: str
    verdict: str
    check_count: int
    result: str
    input_files: str
    provision_files: str
    value_files: str
    checks_digest: str
    previous: str
    digest: str = ""

    def own_digest(self) -> str:
        """What `digest` must be."""
        return digest_of(_canonical(astuple(self)[:-1]))

    def files(self) -> list[tuple[str, str]]:
        """The name and digest of each file that it rests on."""
        lists = (self.input_files, self.provision_files, self.value_files)
        return [pair for text in lists for pair in json.loads(text).items()]

    def to_json(self) -> dict[str, Any]:
        keys = (
            "id",
            "recorded_at",
            "recorded_by",
            "version",
            "kind",
            "file",
            "verdict",
            "check_count",
            "digest",
        )
        return {key: getattr(self, key) for key in keys}


RUN_COLUMNS = ", ".join(field.name for field in fields(Run))
CHECK_COLUMNS = ", ".join(CheckRow._fields)


def digest_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def checks_digest(rows: Iterable[Sequence[Any]]) -> str:
    """That of the JSON array of the rows, taken a batch at a time."""
    digest, waiting, comma = hashlib.sha256(b"["), iter(rows), b""
    while batch := list(islice(waiting, _BATCH)):
        digest.update(comma + _canonical(batch)[1:-1])
        comma = b","
    digest.update(b"]")
    return digest.hexdigest()


def _canonical(values: Sequence[Any]) -> bytes:
    # No column that is hashed this way holds bytes, unless it was tampered with.
    return json.dumps(
        values, separators=(",", ":"), check_circular=False, default=lambda blob: {"blob": blob.hex()}
    ).encode()


def storable(text: str) -> str:
    """A file's name may hold bytes that are not text, which SQLite would refuse."""
    return text.encode(errors="backslashreplace").decode()


def json_column(data: Any) -> str:
    return storable(json.dumps(data, separators=(",", ":"), ensure_ascii=False, allow_nan=False))
