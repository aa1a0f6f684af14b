import hashlib
import json
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

from clausework.audit import connection, schema
from clausework.audit.store import Store
from clausework.packs.library import Library
from clausework.schedules.jobs import read_job, run_job

FIXTURE = Path(__file__).with_name("store-format-1.sql")
PRELUDE = """
import os, sys
from pathlib import Path
from clausework.audit import store
from clausework.packs.library import Library
from clausework.schedules.jobs import read_job, run_job
job, library = read_job(Path("job.yaml")), Library(["demo"])
outcome = run_job(job, library)
"""


def test_a_check_is_recorded_beside_its_input(run, write, corbel, sql, monkeypatch):
    monkeypatch.setenv("CLAUSEWORK_USER", "AB")
    path = write("jobs/corbel.yaml", corbel)
    result = run("check", path, "--format", "json").json()
    store = "jobs/clausework.db"
    assert sql("SELECT id, digest, recorded_by, version, verdict FROM runs", store=store) == [
        (result["run"]["id"], result["run"]["digest"], "AB", result["version"], "pass")
    ]
    assert json.loads(sql("SELECT result FROM checks", store=store)[0][0]) == result["checks"][0]
    assert (path.read_bytes(),) in sql("SELECT content FROM files", store=store)
    assert sql("PRAGMA journal_mode", store=store) == [("delete",)]


def test_the_store_may_be_named_or_declined(check, tmp_path):
    assert "run" not in check(4, "--no-record", "--format", "json").json()
    shown = check(4, "--store", "other.db").stdout
    assert [path.name for path in tmp_path.glob("*.db*")] == ["other.db"]
    assert Store("other.db").load(1).run.digest in shown


def test_provisions_and_inputs_are_stored_once(check, sql):
    counts = []
    for kips in (4, 4, 6):
        check(kips)
        counts += sql("SELECT count(*) FROM files")[0]
    assert counts == [counts[0], counts[0], counts[0] + 1]
    assert sql("SELECT run, utilization FROM checks") == [(1, 0.5), (2, 0.5), (3, 0.75)]


def test_the_digests_are_made_as_documented(check, sql):
    def digest(data):
        return hashlib.sha256(json.dumps(data, separators=(",", ":")).encode()).hexdigest()

    check(4, mark="Tÿ'; DROP TABLE runs; --")
    check(0)
    runs = sql("SELECT * FROM runs")
    assert [row[-1] for row in runs] == [digest(row[:-1]) for row in runs]
    assert [row[-2] for row in runs] == ["", runs[0][-1]]
    assert runs[0][-3] == digest([row[1:] for row in sql("SELECT * FROM checks WHERE run = 1")])


@pytest.mark.parametrize("kind", ["text", "database", "wal", "newer"])
def test_a_foreign_or_newer_file_is_refused_untouched(kind, check, run, write, sql, tmp_path):
    if kind == "text":
        write("clausework.db", "minutes of the meeting")
    elif kind == "newer":
        check(4)
        sql("PRAGMA user_version = 99")
    else:
        sql(f"PRAGMA journal_mode = {'wal' if kind == 'wal' else 'delete'}", "CREATE TABLE runs (laps)")
    before = {path: path.read_bytes() for path in tmp_path.glob("clausework.db*")}
    results = [
        check(4),
        *(run("audit", *words) for words in (["list"], ["verify"], ["show", 1], ["replay", 1])),
    ]
    for result in results:
        assert result.exit_code == 2
        assert ("newer" if kind == "newer" else "not a clausework record") in result.stderr
    assert {path: path.read_bytes() for path in tmp_path.glob("clausework.db*")} == before


@pytest.mark.parametrize("words", [["list"], ["verify"], ["show", 1], ["replay", 1]])
def test_a_missing_store_is_not_made_by_reading(words, run, tmp_path):
    result = run("audit", *words)
    assert (result.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert "no record" in result.stderr


@pytest.mark.parametrize("store", ["no/such/folder.db", "demo", "job.yaml"])
def test_a_result_that_cannot_be_recorded_is_still_shown(store, check):
    result = check(4, "--store", store, "--format", "json")
    assert (result.exit_code, result.json()["verdict"], "run" in result.json()) == (2, "pass", False)
    assert "not recorded" in result.stderr


def test_a_store_that_stays_locked_is_given_up(check, monkeypatch):
    check(4)
    monkeypatch.setattr(connection, "PATIENCE", 0)
    with closing(sqlite3.connect("clausework.db")) as other:
        other.execute("BEGIN EXCLUSIVE")
        result = check(4)
    assert (result.exit_code, result.stdout[:4]) == (2, "PASS")
    assert "Another program" in result.stderr


def test_no_output_replaces_the_store(check, run):
    assert check(4, "--format", "json", "-o", "clausework.db").exit_code == 2
    check(4)
    for options in ((), ("--no-record",), ("--store", "other.db")):
        assert check(4, "--format", "json", "-o", "clausework.db", *options).exit_code == 2
    assert run("audit", "show", 1, "--format", "json", "-o", "clausework.db").exit_code == 2
    assert Store("clausework.db").verify().runs == 1


def test_eight_processes_recording_at_once_all_land(check, write):
    check(4, "--no-record")
    script = """
import multiprocessing
def record(start):
    start.wait(120)
    for _ in range(3):
        store.Store("new.db").record(job, outcome, library)
if __name__ == "__main__":
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    start = context.Barrier(8)
    for _ in range(8):
        context.Process(target=record, args=[start]).start()
    for child in multiprocessing.active_children():
        child.join()
"""
    done = subprocess.run([sys.executable, write("writers.py", PRELUDE + script)], capture_output=True)
    found = Store("new.db").verify()
    assert (found.runs, found.findings) == (24, ()), done.stderr


def test_threads_may_share_a_store(check, tie):
    check(4)
    job, library, store = read_job(Path("job.yaml")), Library([tie]), Store("clausework.db")
    outcome = run_job(job, library)
    with ThreadPoolExecutor(4) as pool:
        ids = pool.map(lambda _: store.load(store.record(job, outcome, library).id).run.id, range(8))
    assert sorted(ids) == list(range(2, 10))


@pytest.mark.parametrize("earlier", [0, 1])
def test_a_process_killed_while_writing_leaves_a_store_that_verifies(earlier, check, run, tmp_path):
    check(4, *([] if earlier else ["--no-record"]))
    script = """
def die(self, db, digest, content):
    db.execute("INSERT INTO files VALUES ('half', zeroblob(6000000))")
    os._exit(9)
store.Store._keep = die
store.Store("clausework.db").record(job, outcome, library)
"""
    assert subprocess.run([sys.executable, "-c", PRELUDE + script]).returncode == 9
    # It outgrew SQLite's cache, so the file itself was half written.
    assert (tmp_path / "clausework.db").stat().st_size > 1_000_000
    found = run("audit", "verify", "--format", "json").json()
    assert (found["whole"], found["runs"]) == (True, earlier)
    assert check(4, "--format", "json").json()["run"]["id"] == earlier + 1


def test_ctrl_c_leaves_no_half_written_run(check, run, tmp_path, monkeypatch):
    def interrupt(self):
        raise KeyboardInterrupt

    check(4)
    before = (tmp_path / "clausework.db").read_bytes()
    monkeypatch.setattr("sqlite_utils.Database.commit", interrupt)
    assert check(6).exit_code == 130
    assert [path.read_bytes() for path in tmp_path.glob("clausework.db*")] == [before]


@pytest.fixture
def first_format(tmp_path):
    """A store written by the first release. Never regenerate it."""
    with closing(sqlite3.connect(tmp_path / "clausework.db")) as db:
        db.executescript(FIXTURE.read_text("utf-8"))
    return tmp_path / "clausework.db"


def test_a_store_of_the_first_format_opens_whole(first_format, run, check):
    assert run("audit", "verify", "--format", "json").json()["runs"] == 2
    assert run("audit", "show", 1, "--format", "json").json()["checks"][0]["utilization"] == 6 / 8
    for id in (1, 2):
        shown = run("audit", "show", id, "--format", "md")
        assert (shown.exit_code, Store(first_format).load(id).run.digest in shown.stdout) == (0, True)
    assert check(4, "--format", "json").json()["run"]["id"] == 3
    assert run("audit", "verify").exit_code == 0


def test_an_older_store_is_migrated_only_by_writing(first_format, run, check, sql, monkeypatch):
    monkeypatch.setattr(schema, "MIGRATIONS", [*schema.MIGRATIONS, "CREATE TABLE later (id INTEGER);"])
    before = first_format.read_bytes()
    assert (run("audit", "verify").exit_code, first_format.read_bytes()) == (0, before)
    check(4)
    assert sql("PRAGMA user_version") == [(len(schema.MIGRATIONS),)]
    assert (run("audit", "verify").exit_code, sql("SELECT count(*) FROM runs")) == (0, [(3,)])


def test_a_migration_that_fails_changes_nothing(first_format, check, monkeypatch):
    monkeypatch.setattr(
        schema, "MIGRATIONS", [*schema.MIGRATIONS, "DELETE FROM checks; DROP TABLE nothing_such;"]
    )
    before = first_format.read_bytes()
    assert (check(4).exit_code, first_format.read_bytes()) == (2, before)
