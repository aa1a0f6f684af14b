"""The tables of a store, and the steps that lead from each format version to the next."""

import sqlite3
from collections.abc import Iterator

from sqlite_utils import Database

APPLICATION_ID = b"CLWK"

_VERSION_1 = """
CREATE TABLE runs (
    id INTEGER PRIMARY KEY,
    recorded_at TEXT NOT NULL,
    recorded_by TEXT NOT NULL,
    version TEXT NOT NULL,
    kind TEXT NOT NULL,
    file TEXT NOT NULL,
    options TEXT NOT NULL,
    verdict TEXT NOT NULL,
    check_count INTEGER NOT NULL,
    result TEXT NOT NULL,
    input_files TEXT NOT NULL,
    provision_files TEXT NOT NULL,
    value_files TEXT NOT NULL,
    checks_digest TEXT NOT NULL,
    previous TEXT NOT NULL,
    digest TEXT NOT NULL
);
CREATE TABLE checks (
    run INTEGER NOT NULL REFERENCES runs(id),
    position INTEGER NOT NULL,
    mark TEXT NOT NULL,
    code TEXT NOT NULL,
    type TEXT NOT NULL,
    verdict TEXT NOT NULL,
    utilization REAL,
    governing TEXT,
    combination TEXT,
    result TEXT,
    PRIMARY KEY (run, position)
) WITHOUT ROWID;
CREATE TABLE files (
    digest TEXT NOT NULL PRIMARY KEY,
    content BLOB NOT NULL
);
"""

# Step n makes version n. A released step is never edited, and no step may change what a digest covers.
MIGRATIONS = [_VERSION_1]


def version_of(db: Database) -> int:
    return int(db.execute("PRAGMA user_version").fetchone()[0])


def migrate(db: Database) -> None:
    """Brings an empty or older store up to date, within the caller's transaction if there is one."""
    start = version_of(db)
    for version, script in enumerate(MIGRATIONS[start:], start + 1):
        db.executescript(script)
        db.execute(f"PRAGMA application_id = {int.from_bytes(APPLICATION_ID)}")
        db.execute(f"PRAGMA user_version = {version}")


def departures(db: Database) -> Iterator[tuple[str, bool]]:
    """Each way in which the tables differ from the format's, and whether that makes the store unusable."""
    with Database(sqlite3.connect(":memory:"), execute_plugins=False) as model:
        migrate(model)
        expected = _layout(model)
    found = _layout(db)
    for name, columns in expected.items():
        if found.get(name) != columns:
            yield f"the table {name} {'has had its columns changed' if name in found else 'is missing'}", True
    for name in sorted(found.keys() - expected.keys()):
        yield f"the table {name} is no part of the record", False
    for (name,) in db.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall():
        yield f"the trigger {name} is no part of the record", True


def _layout(db: Database) -> dict[str, list[tuple[str, str, int]]]:
    tables = [name for name in db.table_names() if not name.startswith("sqlite_")]
    query = "SELECT name, type, pk FROM pragma_table_xinfo(?)"
    return {name: db.execute(query, [name]).fetchall() for name in tables}
