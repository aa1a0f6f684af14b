import sqlite3
from contextlib import closing

import pytest

from clausework.packs.library import standard_library
from clausework.reports.database import provision_database
from clausework.reports.search import ProvisionIndex

PART = """
    inputs:
      P: {label: Zebra load, unit: kip, at_least: 0 kip}
    provisions:
      - {id: R, clause: "7.1", says: The hanger's quagga strength., value: 10 kip, unit: kip}
      - {id: holds, clause: "7.2", says: Strength of the quagga is NOT exceeded., require: P <= R}
"""


@pytest.fixture(scope="module")
def index():
    return ProvisionIndex(standard_library())


def test_words_are_found_across_codes(index):
    hits = index.search("bearing length")
    assert {"aci318-25", "pci-6"} <= {hit.code for hit in hits}
    assert "bearing length" in hits[0].says.lower()


def test_a_clause_number_finds_its_own_provisions_first(index):
    assert all(hit.clause.startswith("16.5.2") for hit in index.search("16.5.2")[:6])
    assert len(index.search("16.5.2")) >= 6


def test_a_symbol_is_found_as_engineers_write_it(index):
    found = {(hit.code, hit.id) for hit in index.search("f'c")}
    assert found == {(hit.code, hit.id) for hit in index.search("f_c")}
    assert ("aci318-25", "corbel.A_sc_min") in found


@pytest.mark.parametrize(
    "text",
    ['"shear', "-shear", "shear*", "(shear", "^shear", "shear:", "{shear}", "'shear';--", "\0shear\ud800"],
)
def test_punctuation_is_never_an_operator(index, text):
    assert set(index.search(text)) == set(index.search("shear")) != set()


def test_a_query_without_words_finds_nothing(index):
    assert index.search('" * -') == index.search("") == []


def test_search_takes_a_users_pack_and_any_text(run, pack):
    def found(*words):
        result = run("search", *words, "--code", "demo", "--provisions", pack(PART), "--format", "json")
        return [hit["id"] for hit in result.json()["provisions"]]

    assert found("quagga strength") == ["part.R", "part.holds"]
    assert found('"quagga strength"') == ["part.R"]
    assert found("quagga", "NOT", "exceeded") == found("zebras") == found("7.2") == ["part.holds"]
    assert found("-hanger") == found('quagga "hanger') == ["part.R"]
    text = run("search", "quagga", "--limit", 1, "--code", "demo", "--provisions", pack(PART)).stdout
    assert "demo: 7." in text
    assert "1 more" in text


def test_the_export_relates_its_tables_and_is_searchable(run, pack):
    assert run("export", "all.db", "--provisions", pack(PART)).exit_code == 0
    with closing(sqlite3.connect("all.db")) as db:
        assert db.execute("PRAGMA foreign_key_check").fetchall() == []
        assert {code for (code,) in db.execute("SELECT code FROM types")} == {
            "demo",
            *standard_library().codes(),
        }
        loose = "SELECT * FROM dependencies WHERE (uses_input_id IS NULL) = (uses_provision_id IS NULL)"
        assert db.execute(loose).fetchall() == []
        uses = db.execute(
            """SELECT i.label, u.clause FROM provisions_fts
            JOIN dependencies d ON d.provision_id = provisions_fts.rowid
            LEFT JOIN inputs i ON i.id = d.uses_input_id LEFT JOIN provisions u ON u.id = d.uses_provision_id
            WHERE provisions_fts MATCH 'quagga' ORDER BY d.name"""
        )
        assert uses.fetchall() == [("Zebra load", None), (None, "7.1")]


def test_the_export_replaces_only_an_earlier_export(run, write, monkeypatch):
    monkeypatch.setattr(
        "clausework.reports.database.provision_database",
        lambda library: provision_database(library, ["cp65"]),
    )
    assert [run("export", "all.db").exit_code for _ in range(2)] == [0, 0]
    other = write("notes.db", "an engineer's notes")
    result = run("export", other)
    assert (result.exit_code, other.read_text()) == (2, "an engineer's notes")
    assert "left alone" in result.stderr
