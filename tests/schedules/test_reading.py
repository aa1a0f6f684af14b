"""Files as people save them give the result of a clean one, and doubtful ones name the cell."""

import pytest

from clausework.base import limits

A_SC_REQ = 1.24275  # see support.py


def assert_as_clean(result):
    first, second = result["checks"]
    assert [first["mark"], second["mark"]] == ["C1", "C2"]
    assert [first["verdict"], second["verdict"]] == ["incomplete", "fail"]
    assert [first["utilization"], second["utilization"]] == pytest.approx([104 / 117.6, 130 / 117.6])
    assert first["values"]["A_sc_req"]["value"] == pytest.approx(A_SC_REQ, rel=1e-5)
    assert first["values"]["M_u"]["value"] == pytest.approx(104 * 4.5 + 6.4 * 1.375)


def with_cell(rows, heading, text, row=1):
    rows[row][[cell.split()[0] for cell in rows[0]].index(heading)] = text
    return rows


def only_error(result):
    first, second = result["checks"]
    assert (result["verdict"], first["verdict"], second["verdict"]) == ("error", "error", "fail")
    assert first["utilization"] is None
    (error,) = first["errors"]
    return error["message"]


SAVED = {
    "clean": lambda text: text,
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16 with tabs": lambda text: text.replace(",", "\t").encode("utf-16"),
    "Windows-1252": lambda text: f"Bâtiment Süd\n{text}".encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "semicolons": lambda text: text.replace(",", ";"),
    "decimal commas": lambda text: text.replace(",", ";").replace(".", ","),
    "German thousands": lambda text: text.replace(",", ";").replace(".", ",").replace("4000", "4.000,0"),
    "French thousands": lambda text: text.replace(",", ";").replace(".", ",").replace("4000", "4\u202f000"),
    "US thousands": lambda text: text.replace("4000", '"4,000"'),
    "sep line": lambda text: "sep=;\n" + text.replace(",", ";"),
    "titles": lambda text: f"Riverside garage, level 2\nType,corbel,Code,ACI\n\n{text}",
    "empty rows and columns": lambda text: "".join(
        f",{n.replace(',', ',,')},\n,,\n" for n in text.splitlines()
    ),
    "spaces": lambda text: text.replace(",", " ,\u00a0"),
    "padded quotes": lambda text: text.replace("6-#5", ' "6-#5" '),
    "Unicode minus": lambda text: text.replace("6-#", "6\u2212#"),
    "choices in any case": lambda text: text.replace("normalweight", "Normal Weight").replace("mono", "MONO"),
    "loose headings": lambda text: text.replace("V_u", "VU").replace("f_c", "f'c").replace("mark", "Mark"),
    "a unit in the cell": lambda text: text.replace(",104,", ",104000 lb,").replace(",4.5,", ',4 1/2",'),
    "a unit after the name": lambda text: text.replace("V_u [kip]", "Vu kips"),
    "a row of dashes": lambda text: text.replace("\nC1", "\n,-,-,-\nC1"),
    "a repeated header": lambda text: text.replace("\nC2", "\n" + text.splitlines()[0] + "\nC2"),
}


@pytest.mark.parametrize("how", SAVED)
def test_a_file_as_people_save_it_gives_the_clean_result(brief, rows, as_csv, how):
    assert_as_clean(brief(SAVED[how](as_csv(rows))))


def test_units_may_stand_in_a_row_under_the_header(brief, rows):
    rows[0] = [cell.split()[0] for cell in rows[0]]
    rows.insert(1, ["", "kip", "(kip)", "[in]", "in", "psi", "-"])
    assert_as_clean(brief(rows))


@pytest.mark.parametrize(
    ("heading", "text", "cell", "cause"),
    [
        ("V_u", "1,250", "B2", "ambiguous"),
        ("f_c", "4.000", "F2", "ambiguous"),
        ("V_u", "lots", "B2", "does not start with a number"),
        ("V_u", "nan", "B2", "does not start with a number"),
        ("V_u", "1_0", "B2", "in V_u"),
        ("V_u", "80 in", "B2", "is a length"),
        ("V_u", "#DIV/0!", "B2", "formula with no value"),
        ("V_u", "\u2212104", "B2", "at least 0"),
        ("a_v", "4-Jan", "D2", "date"),
        ("b_w", "14", "G2", "has no unit"),
        ("d", "16 in", "H2", "less than h"),
        ("interface", "glued", "L2", "cannot be"),
    ],
)
def test_a_bad_row_names_its_cell_and_the_others_are_checked(brief, rows, heading, text, cell, cause):
    message = only_error(brief(with_cell(rows, heading, text)))
    assert f"cell {cell} (row 2, column {heading}" in message
    assert cause in message


def test_a_point_before_three_digits_is_doubted_among_decimal_commas(brief, rows, as_csv):
    text = as_csv(rows, ";").replace(".", ",").replace(";4000;", ";4.000;", 1)
    assert "ambiguous" in only_error(brief(text))


def test_an_unquoted_comma_does_not_shift_a_row(brief, rows, as_csv):
    assert "cells, but the header has" in only_error(brief(as_csv(rows).replace("4000", "4,000", 1)))


def test_ditto_marks_do_not_swallow_a_row(brief, rows, as_csv):
    head, first, second = as_csv(rows).splitlines()
    result = brief(f'{head},note\n{first},"\n{second},"\n')
    assert result["verdict"] == "error"
    assert "runs on to line 3" in result["checks"][0]["errors"][0]["message"]


def test_a_blank_cell_is_not_given(brief, rows):
    first, second = brief(with_cell(rows, "N_uc", ""))["checks"]
    assert first["verdict"] == "incomplete"
    assert "N_uc" in first["missing"]
    assert "N_uc" not in second["missing"]


def test_a_mark_is_text_and_is_used_once(brief, rows):
    rows[1][0] = rows[2][0] = "007"
    first, second = brief(rows)["checks"]
    assert (first["mark"], first["verdict"], second["verdict"]) == ("007", "incomplete", "error")


def test_other_columns_are_carried_through(brief, rows):
    others = ["Level", "Notes", "Grid", "Qty", "Date", "Location", "Weight [lb]", "#f_cc", "ID", "Drawing"]
    result = brief([rows[0] + others, *(row + ["x"] * len(others) for row in rows[1:])])
    assert result["unused"] == others
    assert result["checks"][0]["unused"]["Level"] == "x"


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("N_uc [kip]", "N_u [kip]", "Did you mean N_uc?"),
        ("N_uc [kip]", "V_u_live [kip]", "Did you mean V_u?"),
        ("b_w", "b_v", "Did you mean b_w?"),
        ("interface", "interfase", "Did you mean interface?"),
        ("N_uc [kip]", "Vu [kip]", "already given in column B"),
        ("N_uc [kip]", "N_uc [in]", "measures a length"),
        ("N_uc [kip]", "N_uc [ton]", "ton"),
    ],
)
def test_a_faulty_heading_stops_the_run(check, rows, old, new, said):
    rows[0][rows[0].index(old)] = new
    done = check(rows)
    assert (done.exit_code, done.stdout) == (2, "")
    assert said in done.stderr
    assert "row 1" in done.stderr


def test_a_heading_that_could_be_either_of_two_inputs_is_refused(run, write, pack):
    folder = pack("""
        inputs: {f_y: {label: a, unit: ksi, above: 0}, F_y: {label: b, unit: ksi, above: 0}}
        provisions: [{id: ok, clause: "1", says: s, require: f_y <= F_y}]
        """)
    options = ("--code", "demo", "--type", "part", "--provisions", folder, "--no-record")
    done = run("check", write("s.csv", "mark,FY [ksi]\nA,3\n"), *options)
    assert "cell B1" in done.stderr
    assert "f_y or F_y" in done.stderr
    assert "0.750" in run("check", write("s.csv", "mark,F_y [ksi],f_y [ksi]\nA,4,3\n"), *options).stdout


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("", "no header"),
        ("mark,V_u [kip]\n,\n", "no rows"),
        ('mark,V_u [kip]\nC1,"104\nC2,130\n', "not closed"),
        ("mark,d,h,s\nA,1 in,2 in,3 in\nmark,d,h,s,b_w\nB,1 in,2 in,3 in,4 in\n", "above the header"),
    ],
)
def test_a_file_with_no_sound_table_is_an_error(check, text, said):
    done = check(text)
    assert done.exit_code == 2
    assert said in done.stderr


def test_columns_say_what_to_check(run, write, rows, as_csv):
    named = [["Code", "Type"], ["ACI 318-19", "Corbel"], ["aci318-25", "corbell"]]
    write("s.csv", as_csv([a + b for a, b in zip(named, rows, strict=True)]))
    first, second = run("check", "s.csv", "--format", "json", "--no-record").json()["checks"]
    assert (first["code"], first["type"]) == ("aci318-19", "corbel")
    assert "cell B3" in second["errors"][0]["message"]
    assert "--code" in run("check", write("t.csv", as_csv(rows)), "--no-record").stderr


@pytest.mark.parametrize(
    ("limit", "value", "said"),
    [
        ("SCHEDULE_BYTES", 100, "file size limit"),
        ("SCHEDULE_ROWS", 2, "row limit"),
        ("SCHEDULE_COLUMNS", 5, "column limit"),
        ("SCHEDULE_CELLS", 20, "cell limit"),
        ("CELL_CHARACTERS", 10, "characters in a cell"),
    ],
)
def test_a_limit_is_refused_by_name(check, rows, monkeypatch, limit, value, said):
    monkeypatch.setattr(limits, limit, value)
    done = check(rows)
    assert done.exit_code == 2
    assert said in done.stderr
