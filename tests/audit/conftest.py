import sqlite3
from contextlib import closing

import pytest

TIE = """
    inputs:
      P: {label: Load, unit: kip, at_least: 0 kip}
      grade: {label: Grade, choices: [mild, high], default: mild}
    provisions:
      - id: R
        clause: "1"
        says: The strength.
        unit: kip
        cases:
          - {when: grade == mild, value: 8 kip}
          - {value: 16 kip}
      - {id: is_light, clause: "2", says: Whether the load is light., value: P < 5 kip}
      - {id: holds, clause: "3", says: The load is within the strength., require: P <= R}
"""


@pytest.fixture
def tie(pack):
    """A user's pack whose part holds 8 kip, or 16 kip in the high grade."""
    return pack(TIE)


@pytest.fixture
def check(run, write, tie):
    """Checks and records a part under so many kip."""

    def check(kips, *options, mark="T1"):
        case = {"code": "demo", "checks": [{"mark": mark, "type": "part", "inputs": {"P": f"{kips} kip"}}]}
        return run("check", write("job.yaml", case), "--provisions", tie, *options)

    return check


@pytest.fixture
def check_schedule(run, write, tie):
    def check_schedule(*options):
        rows = "mark,P [kip],grade\nS1,2,mild\nS2,12,mild\nS3,12,high\nS4,heavy,mild\n"
        arguments = ("--code", "demo", "--type", "part", "--provisions", tie)
        return run("check", write("rows.csv", rows), *arguments, *options)

    return check_schedule


@pytest.fixture
def sql(tmp_path):
    """Runs statements on the store, as a database browser would, and gives the rows of the last."""

    def sql(*statements, store="clausework.db"):
        with closing(sqlite3.connect(tmp_path / store, isolation_level=None)) as db:
            return [db.execute(statement).fetchall() for statement in statements][-1]

    return sql
