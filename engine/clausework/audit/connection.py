"""Opens a store for one transaction. A file that is foreign or newer is refused before SQLite sees it."""

import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlite_utils import Database

from clausework.audit import schema
from clausework.base.errors import ClauseworkError, Place, Problem

PATIENCE = 30.0  # seconds to wait for another program to finish with the store
_ONE_WAIT = 0.5  # SQLite does not hear Ctrl-C while it waits
# On POSIX, closing any handle on a file drops all of the process's locks on it, so threads take turns.
_TURN = threading.RLock()
_ADVICE = {
    sqlite3.SQLITE_BUSY: "Another program is holding it. Close that, and try again.",
    sqlite3.SQLITE_CORRUPT: "Restore it from a backup.",
    sqlite3.SQLITE_NOTADB: "Restore it from a backup.",
}


class StoreError(ClauseworkError):
    """The record cannot be read or written."""


def store_error(path: Path, kind: str, message: str) -> StoreError:
    return StoreError(Problem(kind, message, Place(str(path))))


@contextmanager
def reading(path: Path) -> Iterator[Database]:
    """One unchanging view. An older store is migrated in a temporary copy, so the file stays as it is."""
    with _connected(path, create=False) as db:
        _begin(db, path, "BEGIN")
        db.execute("PRAGMA query_only = 1")
        if schema.version_of(db) == len(schema.MIGRATIONS):
            yield db
            return
        with closing(sqlite3.connect("", isolation_level=None)) as connection:
            db.conn.backup(connection)
            schema.migrate(copy := _database(connection))
            yield copy


@contextmanager
def writing(path: Path) -> Iterator[Database]:
    """All or nothing. The lock comes first: sqlite-utils' `atomic` would take it only at the first write."""
    with _connected(path, create=True) as db:
        _begin(db, path, "BEGIN EXCLUSIVE")
        if schema.version_of(db) < len(schema.MIGRATIONS):
            # Committed apart, so that a new file bears its mark before any large write can be cut short.
            schema.migrate(db)
            db.commit()
            _begin(db, path, "BEGIN EXCLUSIVE")
        require_tables(db, path)
        yield db
        db.commit()


def require_tables(db: Database, path: Path) -> None:
    for departure, is_grave in schema.departures(db):
        if is_grave:
            raise store_error(path, "damaged-store", f"is damaged: {departure}. Restore it from a backup.")


@contextmanager
def _connected(path: Path, *, create: bool) -> Iterator[Database]:
    """Closing the connection rolls back whatever was not committed."""
    doing = "written" if create else "read"
    try:
        with _TURN:
            _inspect(path, create)
            # Even a reader opens it for writing where it may, to roll back what a killed writer left.
            connection = sqlite3.connect(path.absolute(), timeout=_ONE_WAIT, isolation_level=None)
            with closing(connection):
                yield _database(connection)
    except OSError as error:
        message = f"cannot be {doing}: {error.strerror or error}. Check the path and its permissions."
        raise store_error(path, "unusable-store", message) from None
    except sqlite3.Error as error:
        code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        advice = _ADVICE.get(code, "Check the folder, its permissions and its free space.")
        kind = (
            "damaged-store" if code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB) else "unusable-store"
        )
        raise store_error(path, kind, f"cannot be {doing}: {error}. {advice}") from None


def _database(connection: sqlite3.Connection) -> Database:
    # Damaged text must reach the digest that will expose it, and not stop the reading.
    connection.text_factory = lambda data: data.decode(errors="surrogateescape")
    return Database(connection, recursive_triggers=False, execute_plugins=False)


def _inspect(path: Path, create: bool) -> None:
    """Reads the header directly, since SQLite may write to a file just by opening it."""
    if not path.exists():
        if create:
            return
        raise store_error(path, "no-store", "there is no record here. Name one with --store.")
    if not path.is_file():
        raise _foreign(path)
    if header := _header(path):
        _admit(path, header[68:72], int.from_bytes(header[60:64]))


def _header(path: Path) -> bytes:
    with _TURN, path.open("rb") as file:
        return file.read(100)


def is_store(path: Path) -> bool:
    """Of any format version."""
    try:
        return path.is_file() and _header(path)[68:72] == schema.APPLICATION_ID
    except OSError:
        return False


def _admit(path: Path, application: bytes, version: int) -> None:
    if application != schema.APPLICATION_ID or version < 1:
        raise _foreign(path)
    if version > len(schema.MIGRATIONS):
        message = (
            f"is a record in format {version}, which is newer than this clausework knows"
            f" ({len(schema.MIGRATIONS)}). It was left alone. Upgrade clausework."
        )
        raise store_error(path, "newer-store", message)


def _foreign(path: Path) -> StoreError:
    message = "is not a clausework record, so it was left alone. Name another file with --store."
    return store_error(path, "foreign-store", message)


def _begin(db: Database, path: Path, statement: str) -> None:
    deadline = time.monotonic() + PATIENCE
    while True:
        try:
            db.execute(statement)
            is_empty = not db.execute("SELECT count(*) FROM sqlite_master").fetchone()[0]
            break
        except sqlite3.OperationalError as error:
            db.rollback()
            if error.sqlite_errorcode & 0xFF != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
    # Again under the lock, for another program may have made or migrated the file meanwhile.
    application, version = db.execute("PRAGMA application_id").fetchone()[0], schema.version_of(db)
    if application or version or not is_empty:
        _admit(path, application.to_bytes(4, signed=True), version)
