"""The provisions as related SQLite tables, with a full-text index. docs/store.md describes them."""

import json
import sqlite3
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from sqlite_utils import Database

from clausework.base.errors import InputError, Place, Problem
from clausework.base.files import write_whole
from clausework.language.printer import show
from clausework.language.tree import Cases
from clausework.packs.library import Library
from clausework.packs.model import Provision, Ruleset
from clausework.reports.catalogue import all_notes, branches

APPLICATION_ID = b"CLWP"
FORMAT_VERSION = 1
# The columns of `provisions` that are indexed, and the weight of a match in each.
SEARCHED = {"clause": 10, "name": 6, "says": 8, "notes": 3, "formula": 2, "context": 1}

_SCHEMA = """
CREATE TABLE codes (
    code TEXT PRIMARY KEY, title TEXT, short TEXT, units TEXT, standing TEXT,
    based_on TEXT REFERENCES codes(code), research INTEGER
);
CREATE TABLE types (
    id INTEGER PRIMARY KEY, code TEXT REFERENCES codes(code), type TEXT, title TEXT, about TEXT, digest TEXT
);
CREATE TABLE inputs (
    id INTEGER PRIMARY KEY, type_id INTEGER REFERENCES types(id), code TEXT REFERENCES codes(code),
    type TEXT, name TEXT, label TEXT, kind TEXT, unit TEXT, choices TEXT, bounds TEXT, default_value TEXT,
    optional INTEGER, is_list INTEGER, clause TEXT, help TEXT
);
CREATE TABLE provisions (
    id INTEGER PRIMARY KEY, type_id INTEGER REFERENCES types(id), code TEXT REFERENCES codes(code),
    type TEXT, name TEXT, role TEXT, clause TEXT, says TEXT, standing TEXT, condition TEXT, formula TEXT,
    unit TEXT, notes TEXT, context TEXT
);
CREATE TABLE cases (
    provision_id INTEGER REFERENCES provisions(id), position INTEGER, condition TEXT, clause TEXT,
    says TEXT, standing TEXT, formula TEXT, PRIMARY KEY (provision_id, position)
);
CREATE TABLE dependencies (
    provision_id INTEGER REFERENCES provisions(id), name TEXT,
    uses_provision_id INTEGER REFERENCES provisions(id), uses_input_id INTEGER REFERENCES inputs(id),
    PRIMARY KEY (provision_id, name)
);
"""


def provision_database(library: Library, codes: Iterable[str] = ()) -> Database:
    """In memory: the given codes and their bases, or else all codes."""
    wanted = list(dict.fromkeys(codes)) or library.codes()
    db = Database(sqlite3.connect(":memory:", check_same_thread=False), execute_plugins=False)
    db.executescript(_SCHEMA)
    with db.atomic():
        packs = {pack.code: pack for code in wanted for pack in library.chain(code)}.values()
        rows = [
            (p.code, p.title, p.short, p.units, p.standing, p.based_on or None, p.research) for p in packs
        ]
        _insert(db, "codes", rows)
        for code in wanted:
            for type in library.rulesets(code):
                _add_type(db, library.ruleset(code, type))
    db.table("provisions").enable_fts(list(SEARCHED), tokenize="porter unicode61")
    return db


def export_provisions(library: Library, path: Path) -> dict[str, int]:
    """Writes the database whole, over nothing but an earlier export. Gives the rows in each table."""
    _refuse_other_files(path)
    with provision_database(library) as db:
        db.execute(f"PRAGMA application_id = {int.from_bytes(APPLICATION_ID)}")
        db.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
        write_whole(path, db.conn.serialize())
        return {name: db.table(name).count for name in ("codes", "types", "inputs", "provisions")}


def _refuse_other_files(path: Path) -> None:
    try:
        with path.open("rb") as file:
            header = file.read(100)
    except FileNotFoundError:
        return
    except OSError as error:
        message = f"cannot be written: {error.strerror or error}. Choose another path."
        raise InputError(Problem("unwritable", message, Place(str(path)))) from None
    if header and (header[68:72] != APPLICATION_ID or int.from_bytes(header[60:64]) > FORMAT_VERSION):
        message = "is not an export that this version may replace, so it was left alone. Choose another name."
        raise InputError(Problem("unwritable", message, Place(str(path))))


def _insert(db: Database, table: str, rows: list[Any]) -> None:
    if rows:
        db.conn.executemany(f"INSERT INTO {table} VALUES ({', '.join('?' * len(rows[0]))})", rows)


def _next_id(db: Database, table: str) -> int:
    return int(db.execute(f"SELECT coalesce(max(id), 0) + 1 FROM {table}").fetchone()[0])


def _add_type(db: Database, ruleset: Ruleset) -> None:
    owner = (_next_id(db, "types"), ruleset.code, ruleset.type)
    specs = {name: part for spec in ruleset.inputs.values() for name, part in spec.columns()}
    inputs = {name: id for id, name in enumerate(specs, _next_id(db, "inputs"))}
    ids = {name: id for id, name in enumerate(ruleset.provisions, _next_id(db, "provisions"))}
    rules = ruleset.provisions.values()
    input_rows = [
        (
            *(inputs[name], *owner, name, spec.label, spec.form, spec.unit, json.dumps(spec.choices)),
            " and ".join(f"{op} {show(bound.tree)}" for op, bound in spec.bounds),
            json.dumps(spec.default) if isinstance(spec.default, list | dict) else spec.default,
            *(spec.optional, spec.is_list, spec.clause, spec.help),
        )
        for name, spec in specs.items()
    ]
    cases = [
        (ids[rule.name], position, when, own.clause, own.says, own.standing, show(end))
        for rule in rules
        if isinstance(rule.body.tree, Cases)
        for position, (when, end, own) in enumerate(branches(rule.body.tree), 1)
    ]
    uses = [(ids[rule.name], name, ids.get(name), inputs.get(name)) for rule in rules for name in rule.uses]
    _insert(db, "types", [(*owner, ruleset.title, ruleset.about, ruleset.digest)])
    _insert(db, "inputs", input_rows)
    _insert(db, "provisions", [(ids[rule.name], *owner, *_described(ruleset, rule)) for rule in rules])
    _insert(db, "cases", cases)
    _insert(db, "dependencies", uses)


def _described(ruleset: Ruleset, rule: Provision) -> tuple[str, ...]:
    own, *cases = all_notes(rule)
    notes = [rule.label, own.reading, own.caution]
    notes += [text for case in cases for text in (case.clause, case.says, case.reading, case.caution)]
    labels = [ruleset.inputs[name].label for name in rule.uses if name in ruleset.inputs]
    conditions = [show(condition.tree) for condition in rule.when]
    return (
        *(rule.name, rule.role, own.clause, own.says, own.standing),
        " and ".join(f"({text})" if len(conditions) > 1 else text for text in conditions),
        "" if rule.role == "review" else show(rule.body.tree),
        rule.unit,
        "\n".join(dict.fromkeys(filter(None, notes))),
        "\n".join([ruleset.type, ruleset.title, *labels]),
    )
