import pytest

import clausework
from support import EXAMPLES

LIBRARY = clausework.Library()


@pytest.mark.parametrize("code", LIBRARY.codes())
def test_every_new_case_file_runs_as_it_is_and_attests_nothing(run, code):
    for type in LIBRARY.types(code):
        assert run("new", code, type, "-o", f"{type}.yaml").exit_code == 0
        result = clausework.check_file(f"{type}.yaml").checks[0]
        assert result.verdict in ("pass", "review", "computed"), type
        assert not result.warnings, type
        assert all(step.status != "attested" for step in result.trail)


def test_new_does_not_overwrite(run, write):
    path = write("mine.yaml", "precious")
    assert (run("new", "cp65", "nib", "-o", path).exit_code, path.read_text()) == (2, "precious")


def test_explain_goes_down_to_the_inputs(run):
    text = run("explain", EXAMPLES / "corbel.yaml", "corbel.A_sc_req").stdout
    assert text.startswith("A_sc_req = 1.243 in^2  [16.5.5.1]")
    assert "greatest: 2 / 3 * A_vf + A_n" in text
    assert "V_u = 104 kip, given" in text
    assert "Did you mean A_sc_req" in run("explain", EXAMPLES / "corbel.yaml", "Asc_req").stderr


@pytest.mark.parametrize("query", ["corbel.primary_steel", "primary_steel", "16.5.5.1", "16.5.5"])
def test_show_finds_a_provision_by_id_or_clause(run, query):
    found = run("show", "aci318-25", query, "--format", "json").json()["provisions"]
    assert {p["id"]: p["formula"] for p in found}["corbel.primary_steel"] == "A_sc >= A_sc_req"


def test_codes_lists_types_and_coverage(run):
    assert "dapped-end" in run("codes").stdout
    (code,) = run("codes", "aci318-25", "--coverage", "--format", "json").json()["codes"]
    assert {item["clause"]: item["status"] for item in code["coverage"]}["16.5.6.3"] == "review"
    assert "Inputs" in run("show", "pci-6", "weld-group").stdout
    assert run("show", "pci-6", "99.9").exit_code == 2
