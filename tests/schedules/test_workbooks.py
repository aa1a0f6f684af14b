import datetime
import io
import zipfile

import openpyxl
import pytest
import xlsxwriter

from clausework.base import limits


def workbook(sheets, change=lambda sheet: None):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"strings_to_numbers": True, "default_date_format": "d-mmm"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
        change(sheet)
    return file.getvalue()


def test_a_formula_gives_its_stored_value(brief, rows):
    data = workbook({"Level 2": rows}, lambda sheet: sheet.write_formula("B2", "=1.2*20+1.6*50", None, 104))
    assert brief(data, "s.xlsx")["checks"][0]["utilization"] == pytest.approx(104 / 117.6)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda sheet: sheet.write_formula("B2", "=1/0", None, "#DIV/0!"), "#DIV/0!"),
        (lambda sheet: sheet.write_formula("B2", "=1.2*20+1.6*50"), "no value"),
        (lambda sheet: sheet.write_datetime("B2", datetime.datetime(2026, 1, 2)), "date"),
        (lambda sheet: sheet.write_boolean("B2", True), "does not start with a number"),
    ],
)
def test_a_cell_with_no_number_is_neither_blank_nor_zero(brief, rows, change, cause):
    first, second = brief(workbook({"Level 2": rows}, change), "s.xlsx")["checks"]
    assert (first["verdict"], second["verdict"]) == ("error", "fail")
    assert first["errors"][0]["file"].endswith("s.xlsx[Level 2]")
    assert "cell B2" in first["errors"][0]["message"]
    assert cause in first["errors"][0]["message"]


def test_a_formula_that_was_never_calculated_is_an_error(brief, rows):
    book, file = openpyxl.Workbook(), io.BytesIO()
    rows[1][1] = "=100+4"
    for row in rows:
        book.active.append(row)
    book.save(file)
    assert [check["verdict"] for check in brief(file.getvalue(), "s.xlsx")["checks"]] == ["error", "fail"]


def test_a_cell_merged_down_serves_each_of_its_rows(brief, rows):
    data = workbook({"S": rows}, lambda sheet: (sheet.merge_range("B2:B3", ""), sheet.write("B2", 130)))
    assert [c["utilization"] for c in brief(data, "s.xlsx")["checks"]] == pytest.approx([130 / 117.6] * 2)


def test_a_sheet_may_be_named_for_its_type(run, write, rows):
    sheets = {
        "Read me": [["Loads of March"]],
        "Corbels": rows,
        "shear-friction": [["mark", "V_u"], ["F1", "9 kip"]],
    }
    write("s.xlsx", workbook(sheets))
    result = run("check", "s.xlsx", "--code", "aci318-25", "--format", "json", "--no-record").json()
    assert [check["type"] for check in result["checks"]] == ["corbel", "corbel", "shear-friction"]
    assert "Read me" in result["notices"][0]


def test_a_stray_cell_far_away_is_refused_before_it_fills_the_memory(check, rows):
    done = check(workbook({"S": rows}, lambda sheet: sheet.write("XFD1048576", 1)), name="s.xlsx")
    assert "column limit" in done.stderr


def test_the_unpacked_size_is_limited(check, rows, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_UNPACKED_BYTES", 1000)
    assert "unpacked size limit" in check(workbook({"S": rows}), name="s.xlsx").stderr


def test_what_is_no_workbook_is_refused(check, rows):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as file:
        file.writestr("a.txt", "a")
    for data in (b"", b"mark,V_u", archive.getvalue(), workbook({"S": rows})[:900]):
        done = check(data, name="s.xlsx")
        assert done.exit_code == 2
        assert "not an XLSX workbook" in done.stderr
