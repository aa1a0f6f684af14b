"""A load that stands in a schedule is read, refused or pointed out, whichever command is given it."""

import pytest

OPTIONS = ("--code", "aci318-25", "--type", "corbel")


@pytest.fixture
def service(rows):
    """One corbel under 1.2 x 26 + 1.6 x 62 = 130.4 kip, on 117.6 kip. Dead load alone would be met."""
    head, first, _ = rows
    return [[head[0], "V_u.D [kip]", "V_u.L [kip]", *head[2:]], [first[0], "26", "62", *first[2:]]]


@pytest.mark.parametrize("heading", ["V_L [kip]", "V.L [kip]", "Live [kip]", "LL (kip)", "Vu live"])
def test_a_column_that_may_be_the_missing_kind_of_load_is_refused(check, service, heading):
    service[0][2] = heading
    result = check(service)
    assert result.exit_code == 2
    assert "Did you mean V_u.L?" in " ".join(result.stderr.split())


def test_a_subscript_is_read_as_its_letter(brief, service):
    service[0][2] = "V\u1d64.L [kip]"
    assert brief(service)["checks"][0]["utilization"] == pytest.approx(130.4 / 117.6)


def test_working_columns_beside_a_factored_load_are_carried_through(brief, rows):
    for row, cells in zip(rows, (["DL [kip]", "LL [kip]"], ["20", "50"], ["25", "62"]), strict=True):
        row += cells
    assert brief(rows)["unused"] == ["DL [kip]", "LL [kip]"]


def test_a_blank_among_service_loads_is_pointed_out(brief, service):
    assert brief(service)["notices"] == []
    service.append(["C2", "26", "", *service[1][3:]])
    (notice,) = brief(service)["notices"]
    assert notice.startswith("V_u.L is blank in row 3,")


@pytest.mark.parametrize("second", [["Mark", "V_u [kN]", "N_uc [kN]"], ["", "kN", "kN"]])
def test_rows_are_not_read_under_the_header_of_another_table(check, rows, second):
    result = check([*rows[:2], second, rows[2]])
    assert result.exit_code == 2
    assert "row 3 starts another table" in result.stderr


def test_a_header_and_its_units_may_be_repeated_on_each_page(brief, rows):
    head = [cell.partition(" ")[0] for cell in rows[0]]
    units = [cell.partition(" ")[2] for cell in rows[0]]
    assert brief([head, units, rows[1], head, units, rows[2]]) == brief(rows)


def test_explain_needs_only_its_own_row_and_those_it_is_linked_to(run, write, as_csv, rows):
    rows += [["C3", "=C2.V_u", *rows[1][2:]]]
    rows[1][1] = "lots"
    write("s.csv", as_csv(rows))

    def explain(mark):
        return run("explain", "s.csv", "section_size", "--mark", mark, *OPTIONS)

    assert explain("C3").stdout.startswith("section_size FAIL")
    assert "C2.V_u = 130 kip" in explain("C3").stdout
    assert explain("C1").exit_code == 2
    assert "cell B2" in explain("C1").stderr
    assert "no check marked C9" in explain("C9").stderr


@pytest.mark.parametrize(
    "command",
    [
        ("impact", "--from", "aci318-19", "--to", "aci318-25"),
        ("capacity", "--for", "V_u", "--mark", "C1"),
        ("explain", "section_size", "--mark", "C1"),
    ],
)
def test_every_command_names_the_columns_that_it_did_not_read(run, write, as_csv, rows, command):
    write("s.csv", as_csv([[*rows[0], "Uplift"], [*rows[1], "9"]]))
    write("job.yaml", {"code": "aci318-25", "type": "corbel", "schedule": "s.csv"})
    assert "Unused columns: Uplift." in run(command[0], "job.yaml", *command[1:]).output


def test_impact_does_not_write_over_the_schedule_that_a_case_file_names(run, write, as_csv, rows):
    path = write("s.csv", as_csv(rows))
    write("job.yaml", {"code": "aci318-25", "type": "corbel", "schedule": "s.csv"})
    result = run(
        "impact", "job.yaml", "--from", "aci318-19", "--to", "aci318-25", "--format", "text", "-o", path
    )
    assert (result.exit_code, path.read_text("utf-8")) == (2, as_csv(rows))


def test_impact_gives_the_fault_of_a_bad_row_once(run, write, as_csv, rows):
    rows[1][1] = "lots"
    write("s.csv", as_csv(rows))
    options = ("--from", "aci318-14", "--to", "aci318-25", "--type", "corbel", "--format", "json")
    (note,) = run("impact", "s.csv", *options).json()["checks"][0]["notes"]
    assert note.count("lots") == 1
    assert "is not an input" not in note
