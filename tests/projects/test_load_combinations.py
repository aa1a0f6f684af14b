import pytest

import clausework
from support import BARE_CORBEL

PLANE = {
    **{"A_c": "288 in^2", "A_vf": "5-#5", "f_c": "4 ksi", "f_y": "60 ksi", "alpha": "90 deg"},
    **{"concrete": "normalweight", "interface": "roughened", "V_u": "30 kip", "N_ut": "0 kip"},
}


def corbel(V_u, code="aci318-25", loads=None, **changes):
    return clausework.check(code, "corbel", BARE_CORBEL | {"V_u": V_u} | changes, loads=loads)


def test_service_loads_are_factored_and_the_hardest_combination_is_shown():
    result = corbel({"D": "20 kip", "L": "50 kip"})
    assert [item.name for item in result.combinations] == [
        "1.4D",
        "1.2D + 1.6L",
        "1.2D + 1.0L",
        "1.2D",
        "0.9D",
    ]
    assert (result.inputs["V_u"].value.value, result.inputs["N_uc"].value.value) == (104, 6.4)
    assert result.step("section_size").combination == "1.2D + 1.6L"
    assert result.step("restraint").combination == "0.9D"


def test_effects_are_concurrent():
    result = corbel({"D": "60 kip", "L": "5 kip"}, N_uc={"L": "10 kip"})
    moments = {item.name: item.row.display.value("M_u").value for item in result.combinations}
    assert moments["1.4D"] == pytest.approx(84 * 4.5)
    assert moments["1.2D + 1.6L"] == pytest.approx(80 * 4.5 + 16 * 1.375)


@pytest.mark.parametrize(
    ("code", "kind", "basis", "greatest"),
    [
        ("aci318-08", "W", "service", 1.2 * 50 + 1.6 * 20),
        ("aci318-11", "W", "strength", 1.2 * 50 + 20),
        ("aci318-19", "S", "service", 1.2 * 50 + 1.6 * 20),
        ("aci318-25", "S", "strength", 1.2 * 50 + 20),
    ],
)
def test_wind_and_snow_need_a_basis_that_suits_the_edition(code, kind, basis, greatest):
    loads = {"D": "50 kip", kind: "20 kip"}
    assert corbel(loads, code, {kind: basis}).inputs["V_u"].value.value == pytest.approx(greatest)
    other = "service" if basis == "strength" else "strength"
    for stated in ({}, {kind: other}):
        result = corbel(loads, code, stated)
        assert (result.verdict, result.step(f"combinations.{kind}_basis").status) == ("incomplete",) * 2


def test_wind_acts_both_ways_and_uplift_is_out_of_scope():
    result = corbel({"D": "20 kip", "W": "19 kip"}, loads={"W": "strength"}, N_uc="0 kip")
    assert result.verdict == "out_of_scope"
    assert [item.name for item in result.combinations if item.reason] == ["0.9D - 1.0W"]


def test_a_reversed_load_goes_to_the_input_for_the_opposite_sign():
    inputs = PLANE | {"N_u": {"D": "10 kip", "W": "-30 kip"}}
    result = clausework.check("aci318-25", "shear-friction", inputs, loads={"W": "strength"})
    assert (result.inputs["N_u"].value.value, result.inputs["N_ut"].value.value) == (0, 30 - 0.9 * 10)


def test_a_variable_load_that_helps_is_also_left_out():
    inputs = PLANE | {"V_u": {"L": "30 kip"}, "N_u": {"Lr": "40 kip", "R": "40 kip", "S": "40 kip"}}
    result = clausework.check("aci318-25", "shear-friction", inputs, loads={"S": "strength"})
    assert result.values["A_vf_req"].value == pytest.approx(1.6 * 30 / (0.75 * 60))


@pytest.mark.parametrize(("category", "status"), [(None, "incomplete"), ("C", "review"), ("B", None)])
def test_earthquake_needs_its_category_and_from_c_a_review(category, status):
    result = corbel({"D": "50 kip", "E": "5 kip"}, seismic_category=category)
    assert {step.id: step.status for step in result.trail}.get("combinations.seismic") == status


def test_the_live_load_may_be_halved_beside_wind():
    loads = {"W": "strength", "reduced_live_load": True}
    result = corbel({"D": "50 kip", "L": "10 kip", "W": "30 kip"}, loads=loads)
    assert result.inputs["V_u"].value.value == 60 + 5 + 30


def test_a_kind_of_load_without_a_factor_is_refused_unless_given_one():
    with pytest.raises(clausework.InputError, match="no factor for a load of kind T"):
        corbel("104 kip", N_uc={"T": "4 kip"})
    assert corbel("104 kip", N_uc={"T": "4 kip"}, loads={"T": 1.6}).inputs["N_uc"].value.value == 6.4
    with pytest.raises(clausework.InputError, match="takes its factors from"):
        corbel({"L": "4 kip"}, loads={"L": 1.0})


def test_loads_by_kind_are_refused_where_they_have_no_meaning():
    with pytest.raises(clausework.InputError, match="never factored"):
        corbel("104 kip", V_sustained={"D": "20 kip"})
    with pytest.raises(clausework.InputError, match="takes one value"):
        corbel("104 kip", d={"D": "14 in"})
    with pytest.raises(clausework.InputError, match="cp65 has no load combinations"):
        clausework.check("cp65", "corbel", {"V": {"D": "100 kN"}})


def test_a_service_level_input_is_not_factored():
    result = clausework.check("elkady-2013", "insulated-wall-corbel", {"V_ser": "20 kip"})
    assert not result.combinations


def test_a_linked_check_is_tried_under_every_combination_of_its_source(run, write):
    head = BARE_CORBEL | {"V_u": {"D": "20 kip", "L": "50 kip"}}
    checks = [
        {"mark": "A", "type": "corbel", "inputs": head},
        {"mark": "B", "type": "shear-friction", "inputs": PLANE | {"N_u": "=A.V_u"}},
    ]
    path = write("case.yaml", {"code": "aci318-25", "checks": checks})
    linked = run("check", path, "--format", "json", "--no-record").json()["checks"][1]
    assert linked["inputs"]["N_u"]["value"] == 0.9 * 20  # the least compression is the worst


def test_a_users_pack_can_add_a_combination(write):
    write("office/pack.yaml", "{title: Office, based_on: aci318-25, standing: inherited, keep_numbers: true}")
    path = write(
        "office/combinations.yaml", 'add: [{id: U_o, clause: "O1", says: s, unit: kip, value: 2 * D}]'
    )
    result = clausework.check(
        "office", "corbel", BARE_CORBEL | {"V_u": {"D": "50 kip"}}, provisions=path.parent
    )
    assert result.inputs["V_u"].value.value == 100
