import csv
import io
import zipfile

import openpyxl
import pypdf
import pytest

import clausework
from support import EXAMPLES

FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "{=1+1}", "<r><t>x</r>", "http://example.com"]


def table(data):
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))


def words_in(path):
    if path.suffix == ".pdf":
        return " ".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    if path.suffix == ".xlsx":
        return " ".join(str(c) for sheet in openpyxl.load_workbook(path) for row in sheet.values for c in row)
    return path.read_text("utf-8").replace("\\", "")


def test_the_summary_puts_the_worst_first(check, rows):
    done = check(rows)
    assert done.exit_code == 1
    assert done.stdout.startswith("FAIL  2 checks: 1 fail, 1 incomplete.")
    assert done.stdout.index("C2") < done.stdout.index("C1")
    assert max(map(len, done.stdout.splitlines())) <= 100


@pytest.mark.parametrize("suffix", ["txt", "json", "csv", "xlsx", "md", "html", "pdf"])
def test_every_format_carries_what_stands_beside_the_verdict(check, rows, tmp_path, suffix):
    rows += [["C3", "104", "6.4", "4.5", "15.375", "4", *rows[1][6:]], ["C4", "lots", *rows[1][2:]]]
    done = check(rows, "-o", f"out.{suffix}")
    assert done.exit_code == 2
    assert "cell B5" in done.stderr
    text = " ".join(words_in(tmp_path / f"out.{suffix}").split())
    for said in ("f_c is 4 psi", "cell B5", "plant_cast", "front_anchorage", "Torsion", "16.5.2.4"):
        assert said in text


@pytest.mark.parametrize("suffix", ["txt", "json", "csv", "xlsx", "html"])
def test_cautions_and_unconfirmed_provisions_reach_each_format(run, write, pack, tmp_path, suffix):
    folder = pack("""
        inputs: {P: {label: Load, unit: kip, above: 0}}
        provisions:
          - id: cap
            clause: "1"
            says: Capacity.
            unit: kip
            cases:
              - {when: P > 5 kip, value: 9 kip, caution: Few tests., standing: unconfirmed}
              - {value: 8 kip}
          - {id: ok, clause: "2", says: Strong enough., require: P <= cap}
        """)
    write("s.csv", "mark,code,type,P [kip]\nA,demo,part,1\nB,demo,part,6\nC,demo,part,7\n")
    assert run("check", "s.csv", "--provisions", folder, "--no-record", "-o", f"o.{suffix}").exit_code == 0
    text = words_in(tmp_path / f"o.{suffix}")
    assert "Few tests." in text
    assert "part.cap" in text
    if suffix == "csv":
        assert [row["unconfirmed"] for row in table(text.encode())] == ["", "part.cap", "part.cap"]


def test_json_has_the_shape_of_a_case_file_result(check, rows):
    first = check(rows, "--format", "json", "--units", "si").json()["checks"][0]
    assert first["inputs"]["V_u"] == {"value": pytest.approx(462.615), "unit": "kN", "origin": "given"}
    assert any(step["id"] == first["governing"] for step in first["trail"])


def test_a_required_amount_in_the_csv_passes_when_typed_back(check, rows):
    required = table(check(rows, "--format", "csv").stdout_bytes)[0]["A_sc_req [in^2]"]
    rows[1][rows[0].index("A_sc")] = f"{required} in^2"
    first = table(check(rows, "--format", "csv").stdout_bytes)[0]
    assert (first["verdict"], float(first["utilization"])) == ("incomplete", pytest.approx(1))


def test_text_never_becomes_a_formula(check, rows, tmp_path):
    rows = [[*rows[0], "=note", "offset"], *([text, *rows[1][1:], text, "-5"] for text in FORMULAS)]
    check(rows, "-o", "out.csv")
    written = table((tmp_path / "out.csv").read_bytes())
    assert [row["'=note"] for row in written][:4] == [f"'{text}" for text in FORMULAS[:4]]
    assert [row["mark"] for row in written][:4] == [f"'{text}" for text in FORMULAS[:4]]
    assert written[0]["offset"] == "-5"
    check(rows, "-o", "out.xlsx")
    assert b"<f>" not in zipfile.ZipFile(tmp_path / "out.xlsx").read("xl/worksheets/sheet1.xml")
    marks = openpyxl.load_workbook(tmp_path / "out.xlsx")["Results"]["A"][1:]
    assert [(cell.value.strip(), cell.data_type) for cell in marks] == [(text, "s") for text in FORMULAS]


def test_the_workbook_is_ready_to_work_in(check, rows, tmp_path):
    check(rows, "-o", "out.xlsx")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    results = book["Results"]
    assert (results.freeze_panes, results.auto_filter.ref[:3]) == ("B2", "A1:")
    assert [str(cells.sqref) for cells in results.conditional_formatting] == ["E2:E3"]
    assert [cell.value for cell in results[3][3:7]] == [
        "fail",
        pytest.approx(130 / 117.6),
        "corbel.section_size",
        "16.5.2.4",
    ]
    assert [cell.value for cell in book["Failures"]["A"]] == ["mark", "C2"]


def test_a_case_file_can_be_written_as_a_table(run):
    (row,) = table(run("check", EXAMPLES / "corbel.yaml", "--format", "csv", "--no-record").stdout_bytes)
    assert (row["verdict"], row["V_u"], float(row["phi_V_n_max [kip]"])) == ("pass", "104 kip", 117.6)


def test_an_assembly_is_reported_by_its_weakest_part(brief, rows):
    (assembly,) = brief([[*row, name] for row, name in zip(rows, ["assembly", "J", "J"], strict=True)])[
        "assemblies"
    ]
    assert (assembly["verdict"], assembly["weakest"], assembly["failure"]) == ("fail", "C2", "brittle")


@pytest.mark.parametrize(("code", "type"), [("aci318-25", "corbel"), ("pci-6", "weld-group")])
@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_new_schedule_gives_what_a_new_case_file_gives(run, tmp_path, code, type, suffix):
    for name in ("new.yaml", f"new.{suffix}"):
        assert run("new", code, type, "-o", name).exit_code == 0
    (wanted,) = clausework.check_file(tmp_path / "new.yaml").checks
    schedule = clausework.check_schedule(tmp_path / f"new.{suffix}")
    assert (schedule.verdict, schedule.unused) == (wanted.verdict, ())
    assert schedule.utilizations[0] == pytest.approx(wanted.utilization)


def test_a_workbook_names_its_recorded_run(run, write, as_csv, rows, tmp_path):
    write("s.csv", as_csv(rows))
    run("check", "s.csv", "--code", "aci318-25", "--type", "corbel", "-o", "r.xlsx")
    digest = run("audit", "verify", "--format", "json").json()["latest_digest"]
    with zipfile.ZipFile(tmp_path / "r.xlsx") as book:
        assert f"Run 1, digest {digest}" in book.read("xl/sharedStrings.xml").decode()


def test_a_utilization_is_green_only_beside_a_pass(check, rows, tmp_path):
    check(rows, "-o", "r.xlsx")
    with zipfile.ZipFile(tmp_path / "r.xlsx") as book:
        assert 'E2&gt;=0,$D2="pass"' in book.read("xl/worksheets/sheet1.xml").decode()
