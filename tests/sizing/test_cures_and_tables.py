import csv
import io
from xml.etree import ElementTree

import openpyxl
import pytest

from clausework import Library, sizing
from clausework.projects.project import check_case
from support import EXAMPLES, case_in

LIBRARY = Library()
OVER = ("--for", "V_u", "--over", "h=12 in..16 in by 4 in", "--over", "A_sc=1-#3,2-#6,6-#5")
# By section size, 0.75 x 800 psi x 14 in x d. By 2-#6, (0.88 in^2 - 6.4 / 45) x 1.5 x 63 = 69.72 kip.
EXPECTED = [[None, 69.72, 89.25], [None, 69.72, 122.8]]


def cures(path):
    case = case_in(path)
    return sizing.cure_texts(sizing.cures(case, check_case(case, LIBRARY), LIBRARY)).get("1", {})


def test_a_cure_is_rounded_to_the_safe_side(bare):
    assert cures(bare(A_sc="2-#6"))["corbel.primary_steel"][0] == "A_sc of at least 1.25 in^2 (such as 3-#6)"
    assert cures(bare(A_h="2-#4"))["corbel.stirrups"][0] == "A_h of at least 0.551 in^2 (such as 4-#4)"


def test_a_cure_names_what_moves_with_it(bare):
    # 120 kip / (0.75 x 800 psi x 14 in) = 14.29 in
    assert cures(bare(V_u="120 kip"))["corbel.section_size"][:2] == [
        "d of at least 14.3 in (with h = 15.675 in)",
        "b_w of at least 14.3 in",
    ]


def test_no_cure_breaks_another_clause_or_lessens_a_load(bare):
    # A depth of 40 in would do, but then its least steel, 1.49 in^2, is more than it has.
    found = cures(bare(V_u="10 kip", a_v="40 in", A_sc="3-#6"))
    assert found["corbel.shear_span"] == ["a_v of at most 14 in"]
    assert "corbel.restraint" not in cures(bare(V_u="5 kip"))


def test_a_failing_check_says_what_would_cure_it(run, bare):
    case, cure = bare(A_sc="1.0 in^2"), "A_sc of at least 1.25 in^2"
    assert cure in " ".join(run("check", case, "--no-record").stdout.split())
    assert (
        cure
        in run("check", case, "--no-record", "--format", "json").json()["cures"]["1"]["corbel.primary_steel"]
    )
    assert "It would be met with" in run("check", case, "--no-record", "--format", "html").stdout
    assert "cures" not in run("check", EXAMPLES / "corbel.yaml", "--no-record", "--format", "json").json()


def test_a_recorded_run_is_shown_again_with_its_cures(run, bare):
    first = run("check", bare(V_u="120 kip"), "--store", "runs.db").stdout
    assert "with h = 15.675 in" in " ".join(first.split())
    assert run("audit", "show", 1, "--store", "runs.db", "--format", "text").stdout == first


def test_a_table_has_the_governing_clause_in_each_cell(run, bare):
    rows = list(csv.DictReader(io.StringIO(run("table", bare(), *OVER, "--format", "csv").stdout)))
    assert [row["V_u [kip]"] for row in rows] == [str(value or "") for row in EXPECTED for value in row]
    assert [row["clause"] for row in rows] == ["", "16.5.5.1", "16.5.2.4"] * 2
    assert (rows[0]["d"], rows[0]["status"]) == ("10.625 in", "none")
    assert "primary_steel" in rows[0]["note"]


def test_the_other_formats_agree(run, bare, tmp_path):
    for suffix in ("xlsx", "svg"):
        run("table", bare(), *OVER, "-o", f"table.{suffix}")
    sheet = openpyxl.load_workbook(tmp_path / "table.xlsx")["Table"]
    assert [[cell.value for cell in sheet[row][1:]] for row in (5, 7)] == [
        ["none", *row[1:]] for row in EXPECTED
    ]
    assert sheet["D6"].value == "16.5.2.4 section_size"
    tips = [tip.text for tip in ElementTree.parse(tmp_path / "table.svg").iterfind(".//{*}path/{*}title")]
    assert "h = 16 in, A_sc = 6-#5: 122.8 kip, 16.5.2.4 section_size" in tips
    cells = run("table", bare(), *OVER, "--format", "json").json()["cells"]
    assert [cell["capacity"] and cell["capacity"]["value"] for cell in cells] == [*EXPECTED[0], *EXPECTED[1]]
    assert "16 in none a 69.72 a 122.8 b" in " ".join(run("table", bare(), *OVER).stdout.split())


def test_a_table_runs_over_words_and_marks_what_is_refused(run, bare):
    words = run("table", bare(), "--for", "V_u", "--over", "interface", "--format", "json").json()
    assert words["over"]["interface"][0] == "monolithic"
    assert words["cells"][0]["capacity"]["value"] == 117.6
    over = ("--over", "h=14 in", "--over", "d=12 in, 15 in")
    cells = run("table", bare(), "--for", "V_u", *over, "--format", "json").json()["cells"]
    assert [cell["status"] for cell in cells] == ["found", "refused"]


def test_a_mark_stays_text_in_the_chart(run, write, corbel):
    corbel["checks"][0]["mark"] = "<b>&1"
    result = run("table", write("case.yaml", corbel), "--for", "V_u", "--over", "a_v=4 in", "--format", "svg")
    assert "<b>&1: Bracket" in "".join(ElementTree.fromstring(result.stdout).itertext())


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["V_u=1 kip"], "other than V_u"),
        (["h=8..48 in by 1 in", "--over", "b_w=8..48 in by 1 in"], "past the limit"),
        (["concrete=heavy"], 'cannot be "heavy"'),
        (["h=12 in", "--format", "xlsx"], "needs a file"),
    ],
)
def test_a_table_that_cannot_be_made_says_why(run, bare, arguments, message):
    result = run("table", bare(), "--for", "V_u", "--over", *arguments)
    assert (result.exit_code, message in result.stderr) == (2, True), result.stderr
