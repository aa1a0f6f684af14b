"""`impact` on the editions of ACI 318."""

import csv
import io

import pytest

import clausework
from support import BARE_CORBEL, EXAMPLES

# V_u / (0.75 b_w d) is 893 psi: over the 800 psi of 318-05, and under 480 + 0.08 x 6000 = 960 psi.
HIGH_SHEAR = BARE_CORBEL | {
    **{"V_u": "150 kip", "N_uc": "30 kip", "a_v": "5 in", "h": "18 in", "d": "16 in", "h_edge": "9 in"},
    **{"f_c": "6000 psi", "A_sc": "3-#8", "A_h": "6-#4", "w_brg": "12 in"},
}
# It has 1.76 in^2, and needs 1.648 with mu = 0.6, or 1.910 with mu = 0.6 x 0.85.
LIGHTWEIGHT = BARE_CORBEL | {
    **{"V_u": "60 kip", "N_uc": "10 kip", "a_v": "7 in", "h": "16 in", "h_edge": "7 in", "f_c": "5000 psi"},
    **{"f_y": "80 ksi", "concrete": "sand_lightweight", "interface": "not_roughened"},
    **{"A_sc": "4-#6", "A_h": "4-#4", "l_brg": "4 in", "w_brg": "10 in"},
}
# Its 528 in^2 of surface carry 80 psi up to 318-19, and 0.6 x 83.3 = 50 psi in 318-25.
TOPPING = {
    **{"method": "sectional", "V_u": "28 kip", "d": "22 in", "b_v": "24 in", "b_w": "12 in", "h_f": "3 in"},
    **{"f_c": "4000 psi", "concrete": "normalweight", "interface": "not_roughened"},
    **{"A_vf": "2-#4", "s": "12 in", "f_yt": "60 ksi"},
}


@pytest.fixture
def impact(run, write):
    """Gives the checks, worst first."""

    def impact(case, old, new, *options):
        path = write("case.yaml", case) if isinstance(case, dict) else case
        old, new = (f"aci318-{code}" if code.isdigit() else code for code in (old, new))
        result = run("impact", path, "--from", old, "--to", new, "--format", "json", *options)
        assert result.exit_code == 0, result.stderr
        return result.json()["checks"]

    return impact


def one(inputs, type="corbel", code="aci318-25", **more):
    return {"code": code, **more, "checks": [{"type": type, "inputs": inputs}]}


def moved(check, name):
    return next(move for move in check["moves"] if move["id"].endswith(f".{name}"))


def test_the_higher_stress_limit_of_318_08_cures_a_corbel(impact):
    (check,) = impact(one(HIGH_SHEAR, code="aci318-05"), "05", "08")
    assert (check["before"], check["after"], check["trend"]) == ("fail", "incomplete", "better")
    assert (check["utilization_before"], moved(check, "section_size")["after"]) == (
        pytest.approx(150 / 134.4),
        "pass",
    )
    assert sorted(check["causes"]) == ["corbel.v_friction_max", "corbel.v_max"]


def test_a_lightweight_corbel_fails_under_318_19_for_its_friction(impact):
    (check,) = impact(one(LIGHTWEIGHT), "25", "19")
    assert (check["after"], check["trend"], check["causes"]) == ("fail", "worse", ["corbel.mu"])
    assert moved(check, "primary_steel")["utilization_after"] == pytest.approx(1.90959 / 1.76, rel=1e-5)
    assert [check["cause_details"][0][key]["result"] for key in ("before", "after")] == ["0.6", "0.51"]


@pytest.mark.parametrize("old", ["05", "08", "11", "14", "19"])
def test_a_smooth_topping_fails_only_under_318_25(impact, old):
    (check,) = impact(one(TOPPING, "horizontal-shear"), old, "25")
    assert (check["before"] != "fail", check["after"]) == (True, "fail")
    assert (check["utilization_before"], check["utilization_after"]) == pytest.approx((28 / 31.68, 28 / 19.8))
    assert moved(check, "strength")["causes"] == ["horizontal-shear.V_nh"]
    assert check["causes"][0] == "horizontal-shear.V_nh"
    assert "horizontal-shear.mu" not in check["causes"]
    assert check["no_longer_taken"] == ["b_w"]


def test_inputs_that_come_and_go_do_not_stop_the_run(impact, corbel):
    (check,) = impact(corbel, "25", "14")
    assert (check["after"], check["no_longer_taken"]) == ("pass", ["bearing_pad", "V_sustained"])
    (check,) = impact(corbel, "11", "14")
    assert (check["causes"], check["notes"]) == ([], ["Neither edition takes bearing_pad, V_sustained."])
    del corbel["checks"][0]["inputs"]["V_sustained"]
    (check,) = impact(corbel, "14", "25")
    assert (check["before"], check["after"], check["newly_needed"]) == ("pass", "incomplete", ["V_sustained"])


@pytest.mark.parametrize(("old", "new"), [("14", "19"), ("19", "14"), ("05", "25")])
def test_what_is_newly_needed_agrees_with_the_two_checks(impact, old, new):
    inputs = BARE_CORBEL | {"anchorage": "hooked", "coating": "uncoated"}
    before, after = (clausework.check(f"aci318-{year}", "corbel", inputs).missing for year in (old, new))
    assert set(impact(one(inputs), old, new)[0]["newly_needed"]) == set(after) - set(before) != set()


@pytest.mark.parametrize(
    ("slip", "said"),
    [
        ({"Vu": "1 kip"}, "Did you mean V_u"),
        ({"d": "14"}, "no unit"),
        ({"d": "40 in"}, "less than h"),
        ({"V_sustained": "2 in"}, "a force"),
    ],
)
def test_a_slip_is_refused_as_check_refuses_it(run, write, slip, said):
    result = run(
        "impact", write("c.yaml", one(BARE_CORBEL | slip)), "--from", "aci318-14", "--to", "aci318-19"
    )
    assert result.exit_code == 2
    assert (result.stderr.count(said), result.stderr.count("c.yaml:")) == (1, 1)


def test_a_misspelt_type_or_shared_input_is_refused(run, write):
    for case in (one(BARE_CORBEL, "corble"), one(BARE_CORBEL) | {"inputs": {"fc": "4 ksi"}}):
        result = run("impact", write("c.yaml", case), "--from", "aci318-14", "--to", "aci318-19")
        assert result.exit_code == 2
        assert "Did you mean" in result.stderr


def test_other_codes_stay_and_a_missing_type_is_reported(impact):
    library = clausework.Library()
    listed = {"P": ("pci-6", "corbel"), "N": ("aci318-05", "nose-angle")}
    checks = [
        {
            "mark": mark,
            "code": code,
            "type": type,
            "inputs": clausework.check(code, type, {}).ruleset.template,
        }
        for mark, (code, type) in listed.items()
    ]
    checks = [check | {"inputs": {str(k): str(v) for k, v in check["inputs"].items()}} for check in checks]
    case = {"checks": [*checks, {"mark": "C", "type": "corbel", "inputs": HIGH_SHEAR}]}
    found = {check["mark"]: check for check in impact(case, "05", "08")}
    assert "nose-angle" not in library.types("aci318-08")
    assert (found["P"]["code_after"], found["P"]["trend"], found["P"]["causes"]) == ("pci-6", "same", [])
    assert (found["N"]["after"], found["N"]["trend"]) == ("incomplete", "undecided")
    assert "no type called nose-angle" in found["N"]["notes"][0]
    assert found["C"]["before"] == "fail"


@pytest.mark.parametrize(("kind", "old", "new"), [("W", "08", "11"), ("S", "19", "25")])
def test_a_new_basis_of_load_never_cures_a_design(impact, kind, old, new):
    # 1.2 x 40 + 1.6 x 50 = 128 kip is over the section's 117.6 kip; with a factor of 1.0 it is not.
    inputs = BARE_CORBEL | {"V_u": {"D": "40 kip", kind: "50 kip"}, "A_sc": "8-#5", "A_h": "8-#3"}
    if kind == "W":
        # Wind must not lift the corbel: 1.2 x 65 + 1.6 x 30 = 126 kip, and 108 kip at 1.0.
        inputs["V_u"] = {"D": "65 kip", "W": "30 kip"}
    (check,) = impact(one(inputs, loads={kind: "service"}), old, new)
    assert (check["before"], check["after"], check["trend"]) == ("fail", "incomplete", "undecided")
    assert (check["utilization_after"], moved(check, "section_size")["after"]) == (None, "incomplete")
    assert check["newly_needed"] == [f"loads.{kind}"]
    assert f"combinations.{kind}" in check["causes"]


def test_only_the_combination_that_governs_is_a_cause(impact, write):
    write("own/pack.yaml", "{title: Own, based_on: aci318-25, standing: inherited, keep_numbers: true}")
    folder = write("own/combinations.yaml", "change: {U_a: {value: 1.5 * D}, f_W: {value: 1.1}}").parent
    loads = {"dead": {"D": "70 kip", "L": "2 kip"}, "live": {"D": "20 kip", "L": "50 kip"}}
    checks = [
        {"mark": mark, "inputs": BARE_CORBEL | {"V_u": V_u, "N_uc": "0 kip"}} for mark, V_u in loads.items()
    ]
    found = {
        c["mark"]: c
        for c in impact({"type": "corbel", "checks": checks}, "25", "own", "--provisions", folder)
    }
    assert (found["dead"]["causes"], found["live"]["causes"]) == (["combinations.U_a"], [])
    assert found["dead"]["utilization_after"] == pytest.approx(105 / 117.6)


def test_a_schedule_is_compared_worst_first_and_a_bad_row_does_not_stop_it(impact, write):
    rows = {
        "A": BARE_CORBEL,
        "B": LIGHTWEIGHT,
        "C": BARE_CORBEL | {"d": "deep"},
        "D": BARE_CORBEL | {"d": "40 in"},
    }
    writer = csv.DictWriter(text := io.StringIO(), ["mark", *BARE_CORBEL], lineterminator="\n")
    writer.writeheader()
    writer.writerows({"mark": mark} | inputs for mark, inputs in rows.items())
    checks = impact(write("corbels.csv", text.getvalue()), "25", "19", "--type", "corbel")
    assert [(c["mark"], c["after"], c["causes"]) for c in checks] == [
        ("C", "error", []),
        ("D", "error", []),
        ("B", "fail", ["corbel.mu"]),
        ("A", "incomplete", []),
    ]


@pytest.mark.parametrize("code", [{}, {"code": "aci318-14"}])
def test_a_column_that_only_the_other_edition_takes_is_not_lost(impact, write, code):
    row = code | BARE_CORBEL | {"bearing_pad": "yes", "V_sustained": "30 kip"}
    path = write("corbels.csv", f"mark,{','.join(row)}\nC1,{','.join(row.values())}\n")
    (check,) = impact(path, "14", "19", "--type", "corbel")
    # 1.6 x 0.2 x 30 kip = 9.6 kip, against the 6.4 kip given.
    assert moved(check, "restraint_force")["utilization_after"] == pytest.approx(1.5)
    assert (check["after"], check["newly_taken"]) == ("fail", ["bearing_pad", "V_sustained"])


def test_a_case_file_that_names_a_schedule_keeps_its_shared_inputs_and_attestations(impact):
    checks = {check["mark"]: check for check in impact(EXAMPLES / "corbels.yaml", "25", "14")}
    assert (checks["C1"]["before"], checks["C3"]["before"]) == ("pass", "fail")
    assert "bearing_pad" in checks["C1"]["no_longer_taken"]


@pytest.mark.parametrize("format", ["text", "md", "html"])
def test_each_format_gives_the_cause_and_keeps_a_mark_as_text(run, write, format):
    case = {"checks": [{"mark": "<i>C1", "type": "corbel", "inputs": LIGHTWEIGHT}]}
    text = run(
        "impact", write("c.yaml", case), "--from", "aci318-25", "--to", "aci318-19", "--format", format
    ).stdout
    assert "0.6 to 0.51" in " ".join(text.split())
    assert ("<i>C1" in text) == (format == "text")


def test_the_office_standard_works_everywhere(run, impact):
    option = "--provisions", EXAMPLES / "office"
    for command in (["lint"], ["verify", "--mutate"]):
        result = run(*command, "office-19", *option)
        assert result.exit_code == 0, result.stdout
    result = run("check", EXAMPLES / "office" / "corbel.yaml", *option, "--format", "json", "--no-record")
    own = [step["id"] for step in result.json()["checks"][0]["trail"] if "office" in step]
    assert (result.exit_code, sorted(own)) == (0, ["corbel.N_uc_design", "corbel.edge_depth"])
    (check,) = impact(EXAMPLES / "office" / "corbel.yaml", "19", "office-19", *option)
    assert sorted(check["causes"]) == sorted(own)
