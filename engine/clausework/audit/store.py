"""The record of runs: adds to it, and reads it back."""

import getpass
import json
import os
from collections.abc import Mapping, Sequence
from dataclasses import astuple, dataclass, field, fields, replace
from datetime import date, datetime
from functools import lru_cache
from itertools import chain, compress, count
from operator import not_
from pathlib import Path
from typing import Any

from sqlite_utils import Database

from clausework.audit.connection import reading, require_tables, store_error, writing
from clausework.audit.runs import (
    CHECK_COLUMNS,
    RUN_COLUMNS,
    CheckRow,
    Run,
    checks_digest,
    digest_of,
    json_column,
    storable,
)
from clausework.audit.snapshots import Snapshot, provisions_used, snapshot_of
from clausework.audit.verification import Verification, fault_of, verify
from clausework.base.sequences import all_same
from clausework.base.version import __version__
from clausework.packs.library import Library
from clausework.projects.project import Project
from clausework.quantities.systems import System
from clausework.schedules.jobs import Job
from clausework.schedules.results import Schedule

DEFAULT_NAME = "clausework.db"
_JOB_OPTIONS = [item.name for item in fields(Job) if item.name not in ("name", "files")]
_ROWS_AT_ONCE = 100  # an old SQLite takes 999 values to a statement
_LARGEST_ID = 2**63 - 1


@dataclass(frozen=True)
class Record:
    """All that was kept of one run, found to be whole."""

    run: Run
    job: Job
    units: System | None
    provisions: dict[str, str] = field(repr=False)
    snapshot: Snapshot = field(repr=False)

    def library(self) -> Library:
        return Library.from_files(self.provisions)


@dataclass(frozen=True)
class Listed:
    """A run, with how many of its checks were asked for, and the first few of those."""

    run: Run
    matches: int
    checks: tuple[CheckRow, ...]

    def to_json(self) -> dict[str, Any]:
        return self.run.to_json() | {"matches": self.matches, "checks": [c.to_json() for c in self.checks]}


class Store:
    """Holds nothing open, so threads may share it. Only `record` makes the file. Faults raise StoreError."""

    def __init__(self, path: str | Path) -> None:
        self.path = Path(path)

    def record(
        self,
        job: Job,
        outcome: Project | Schedule,
        library: Library,
        units: System | None = None,
        *,
        by: str = "",
    ) -> Run:
        """`outcome` is what `run_job` gave for the same job, library and units."""
        snapshot = snapshot_of(outcome)
        provisions = {key: text.encode() for key, text in provisions_used(outcome, library).items()}
        contents: dict[str, bytes] = {}
        run = Run(
            id=0,
            recorded_at="",
            recorded_by=storable(by or _user()),
            version=__version__,
            kind=snapshot.kind,
            file=storable(job.name),
            options=json_column({name: getattr(job, name) for name in _JOB_OPTIONS} | {"units": units}),
            verdict=outcome.verdict.value,
            check_count=len(snapshot.checks),
            result=json_column(snapshot.head),
            input_files=_listing({job.name: job.files[job.name], **job.files}, contents),
            provision_files=_listing(provisions, contents),
            value_files=_listing(snapshot.value_files, contents),
            checks_digest=checks_digest(snapshot.checks),
            previous="",
        )
        with writing(self.path) as db:
            run = _chained(db, run)
            for digest, content in contents.items():
                self._keep(db, digest, content)
            db.execute(f"INSERT INTO runs ({RUN_COLUMNS}) VALUES ({_slots(astuple(run))})", astuple(run))
            _insert_checks(db, run.id, snapshot.checks)
        return run

    def _keep(self, db: Database, digest: str, content: bytes) -> None:
        if (kept := _content(db, digest)) is None:
            db.execute("INSERT INTO files (digest, content) VALUES (?, ?)", [digest, content])
        elif kept != content:
            message = "its copy of a file that this run needs was altered. Run: clausework audit verify"
            raise store_error(self.path, "damaged-store", message)

    def runs(
        self,
        *,
        mark: str = "",
        code: str = "",
        verdict: str = "",
        since: date | None = None,
        until: date | None = None,
        latest: int | None = None,
        checks: int = 20,
    ) -> list[Listed]:
        """Oldest first, the runs with a check that has all of the mark, code and verdict.

        Days are local to each run, and both ends count. `latest` limits the runs; `checks`, those listed.
        """
        asked = {
            name: storable(text) for name, text in (("mark", mark), ("code", code), ("verdict", verdict))
        }
        where = "run = :run" + "".join(f" AND {name} = :{name}" for name, text in asked.items() if text)
        columns = CHECK_COLUMNS.replace("result", "NULL")
        days = [(since or date.min).isoformat(), (until or date.max).isoformat()]
        found: list[Listed] = []
        with reading(self.path) as db:
            require_tables(db, self.path)
            query = f"SELECT {RUN_COLUMNS} FROM runs WHERE substr(recorded_at, 1, 10) BETWEEN ? AND ?"
            for row in db.execute(f"{query} ORDER BY id DESC", days).fetchall():
                if len(found) == latest:
                    break
                run = Run(*map(_plain, row))
                given, matches = asked | {"run": run.id, "most": checks}, run.check_count
                if any(asked.values()):
                    (matches,) = db.execute(f"SELECT count(*) FROM checks WHERE {where}", given).fetchone()
                if matches:
                    query = f"SELECT {columns} FROM checks WHERE {where} ORDER BY position LIMIT :most"
                    rows = [tuple(map(_plain, row)) for row in db.execute(query, given)]
                    found.append(Listed(run, matches, tuple(map(CheckRow._make, rows))))
        return found[::-1]

    def load(self, id: int) -> Record:
        """A run that does not match its digests is refused."""
        with reading(self.path) as db:
            require_tables(db, self.path)
            query = f"SELECT {RUN_COLUMNS} FROM runs WHERE id = ?"
            if not (row := 0 < id <= _LARGEST_ID and db.execute(query, [id]).fetchone()):
                message = f"there is no run {id}. To see those there are: clausework audit list"
                raise store_error(self.path, "unknown-run", message)
            run = Run(*row)
            if fault := fault_of(db, run, set()):
                message = f"run {id} was altered: {fault}. Run: clausework audit verify"
                raise store_error(self.path, "damaged-store", message)
            query = f"SELECT {CHECK_COLUMNS} FROM checks WHERE run = ? ORDER BY position"
            checks = db.execute(query, [id]).fetchall()
            inputs, provisions, values = (
                {name: _content(db, digest) for name, digest in json.loads(listing).items()}
                for listing in (run.input_files, run.provision_files, run.value_files)
            )
        options = json.loads(run.options)
        return Record(
            run,
            Job(
                next(iter(inputs)),
                inputs,
                **{name: options[name] for name in _JOB_OPTIONS if name in options},
            ),
            options["units"],
            {key: content.decode() for key, content in provisions.items()},
            Snapshot(run.kind, json.loads(run.result), checks, values),
        )

    def verify(self, digest: str | None = None) -> Verification:
        """With the digest from a report, or its start, it also looks for that run."""
        return verify(self.path, digest)


def _insert_checks(db: Database, run: int, checks: Sequence[Sequence[Any]]) -> None:
    """Many rows to a statement, and what they all share given once: handing values over is the slow part."""
    for start in range(0, len(checks), _ROWS_AT_ONCE):
        rows = checks[start : start + _ROWS_AT_ONCE]
        columns = list(zip(*rows, strict=True))
        shared = tuple(map(all_same, columns))
        values = [run, *(column[0] for column in compress(columns, shared))]
        values += chain.from_iterable(zip(*compress(columns, map(not_, shared)), strict=True))
        db.execute(_insert_statement(shared, len(rows)), values)


@lru_cache(maxsize=64)
def _insert_statement(shared: tuple[bool, ...], rows: int) -> str:
    own = count(1)
    terms = ", ".join("?" if is_shared else f"column{next(own)}" for is_shared in shared)
    row = f"({_slots((None,) * shared.count(False)) or 'NULL'})"
    return (
        f"INSERT INTO checks (run, {CHECK_COLUMNS}) SELECT ?, {terms} FROM (VALUES {', '.join([row] * rows)})"
    )


def _user() -> str:
    try:
        return os.environ.get("CLAUSEWORK_USER") or getpass.getuser()
    except (OSError, KeyError, ImportError):
        return "unknown"


def _listing(files: Mapping[str, bytes], contents: dict[str, bytes]) -> str:
    """Gives each file's digest by its name, and adds the files to `contents`."""
    digests = {name: digest_of(content) for name, content in files.items()}
    contents |= {digests[name]: content for name, content in files.items()}
    return json_column(digests)


def _chained(db: Database, run: Run) -> Run:
    last = db.execute("SELECT id, CAST(digest AS TEXT) FROM runs ORDER BY id DESC LIMIT 1").fetchone() or (
        0,
        "",
    )
    # If checks have outlived their run, its number is not used again, and the gap stays to be found.
    (orphaned,) = db.execute("SELECT CAST(max(run) AS INTEGER) FROM checks").fetchone()
    now = datetime.now().astimezone().isoformat(timespec="seconds")
    run = replace(run, id=max(last[0], orphaned or 0) + 1, recorded_at=now, previous=storable(last[1]))
    return replace(run, digest=run.own_digest())


def _content(db: Database, digest: str) -> Any:
    row = db.execute("SELECT content FROM files WHERE digest = ?", [digest]).fetchone()
    return row and row[0]


def _slots(values: tuple[Any, ...]) -> str:
    return ", ".join("?" * len(values))


def _plain(value: Any) -> Any:
    """An altered row may hold anything, and must still be listed."""
    return str(value) if isinstance(value, bytes) or value in (float("inf"), -float("inf")) else value
