import shutil
from dataclasses import replace

import pytest

from clausework.audit.store import Store


@pytest.fixture
def digests(check, check_schedule):
    """Three runs; the second is a schedule."""
    results = check(4, "--format", "json"), check_schedule("--format", "json"), check(9, "--format", "json")
    return [result.json()["run"]["digest"] for result in results]


@pytest.fixture
def after(digests, run, sql):
    """The verification of a copy of the store on which some statements were run."""

    def after(*statements, digest=None):
        shutil.copy("clausework.db", "copy.db")
        sql(*statements, store="copy.db")
        options = ["--digest", digest] if digest else []
        result = run("audit", "verify", "--store", "copy.db", "--format", "json", *options)
        assert result.exit_code == (0 if result.json()["whole"] else 1)
        return result.json()

    return after


def tables(sql):
    names = [name for (name,) in sql("SELECT name FROM sqlite_master WHERE type = 'table'")]
    assert names
    return {name: sql(f"SELECT name, pk FROM pragma_table_info('{name}')") for name in names}


def test_an_untouched_store_verifies_even_when_compacted_or_indexed(after, digests):
    found = after("VACUUM", "CREATE INDEX by_mark ON checks (mark)", "ANALYZE")
    assert (found["whole"], found["runs"], found["latest_digest"]) == (True, 3, digests[2])


def test_a_change_to_any_column_of_any_row_names_its_run(after, sql, run):
    for table, columns in tables(sql).items():
        keys = ", ".join(name for name, is_key in columns if is_key)
        for key in sql(f"SELECT {keys} FROM {table}"):
            where = f"WHERE ({keys}) = ({', '.join(map(repr, key))})"
            owner = key[0]
            if table == "files":
                lists = "input_files || provision_files || value_files"
                [(owner,)] = sql(f"SELECT min(id) FROM runs WHERE instr({lists}, '{key[0]}')")
            for column, _ in columns:
                other = f"CASE typeof({column}) WHEN 'text' THEN {column} || ' ' WHEN 'null' THEN 0"
                other += f" WHEN 'blob' THEN CAST({column} || ' ' AS BLOB) ELSE {column} + 10 END"
                found = after(f"UPDATE {table} SET {column} = {other} {where}")
                assert [f["run"] for f in found["findings"]][:1] == [owner], (table, key, column)


@pytest.mark.parametrize("value", ["x'ff'", "CAST(x'ff' AS TEXT)", "9e999"])
def test_a_value_of_any_type_is_caught_and_breaks_no_command(value, after, sql, run):
    for table, columns in tables(sql).items():
        for column in (name for name, is_key in columns if not is_key):
            assert not after(f"UPDATE {table} SET {column} = {value}")["whole"]
            for words in (["verify"], ["list"], ["list", "--format", "json"], ["show", 1]):
                result = run("audit", *words, "--store", "copy.db")
                assert result.exit_code == {"verify": 1, "list": 0, "show": 2}[words[0]]


def test_a_row_added_to_or_removed_from_any_table_is_caught(after, sql):
    for table, columns in tables(sql).items():
        keys = [name for name, is_key in columns if is_key]
        for key in keys:
            copied = ", ".join(f"{name} || '9'" if name == key else name for name, _ in columns)
            assert not after(f"INSERT INTO {table} SELECT {copied} FROM {table} LIMIT 1")["whole"]
        for row in sql(f"SELECT {', '.join(keys)} FROM {table}"):
            where = f"({', '.join(keys)}) = ({', '.join(map(repr, row))})"
            assert not after(f"DELETE FROM {table} WHERE {where}")["whole"]


def test_a_change_to_the_tables_themselves_is_caught(after, sql):
    for table in tables(sql):
        for change in ("DROP TABLE {}", "ALTER TABLE {} ADD COLUMN approved", "ALTER TABLE {} RENAME TO old"):
            assert f"table {table}" in str(after(change.format(table))["findings"])
    assert not after("CREATE TABLE approvals (run)")["whole"]
    assert not after("CREATE TRIGGER kind AFTER INSERT ON checks BEGIN DELETE FROM checks; END")["whole"]


def test_a_removed_run_is_named(after):
    found = after("DELETE FROM runs WHERE id = 2", "DELETE FROM checks WHERE run = 2")
    assert found["findings"][0] == {"run": 2, "message": "Run 2 was removed or renumbered."}


def test_reordered_runs_are_named(after):
    steps = ((2, 9), (3, 2), (9, 3))
    keys = (("runs", "id"), ("checks", "run"))
    swaps = [
        f"UPDATE {table} SET {key} = {new} WHERE {key} = {old}" for table, key in keys for old, new in steps
    ]
    assert after(*swaps)["findings"][0]["run"] == 2


def test_a_run_rewritten_with_a_fresh_digest_breaks_the_chain(after, digests):
    forged = replace(Store("clausework.db").load(2).run, verdict="pass").own_digest()
    found = after(f"UPDATE runs SET verdict = 'pass', digest = '{forged}' WHERE id = 2", digest=digests[2])
    assert (found["findings"][0]["run"], found["proven"]) == (2, None)


def test_only_a_digest_shows_that_the_end_was_cut_off(after, digests):
    cut = (
        "DELETE FROM files WHERE instr((SELECT input_files FROM runs WHERE id = 3), digest)",
        "DELETE FROM runs WHERE id = 3",
        "DELETE FROM checks WHERE run = 3",
    )
    assert after(*cut)["whole"]
    assert not after(*cut, digest=digests[2])["whole"]
    assert after(*cut, digest=digests[1][:12].upper())["proven"]["id"] == 2


def test_a_digest_proves_nothing_about_an_altered_run(after, digests):
    change = "UPDATE checks SET verdict = 'pass' WHERE run = 2"
    assert [bool(after(change, digest=digest)["proven"]) for digest in digests] == [True, False, False]


@pytest.mark.parametrize("digest", ["", "abc", "%" * 20])
def test_too_little_of_a_digest_is_refused(digest, check, run):
    check(4)
    assert run("audit", "verify", "--digest", digest).exit_code == 2


def test_recording_does_not_cover_up_damage(digests, check, run, sql):
    sql("DELETE FROM runs WHERE id = 3")
    assert check(9, "--format", "json").json()["run"]["id"] == 4
    assert "Run 3 was removed" in run("audit", "verify").stdout
    sql("UPDATE files SET content = x'00'")
    assert "not recorded" in check(9).stderr
    sql("DROP TABLE files")
    assert "not recorded" in check(9).stderr


def test_a_truncated_file_does_not_verify(digests, run, tmp_path):
    store = tmp_path / "clausework.db"
    store.write_bytes(store.read_bytes()[:10_000])
    result = run("audit", "verify")
    assert (result.exit_code, result.stdout[:12]) == (1, "NOT VERIFIED")
