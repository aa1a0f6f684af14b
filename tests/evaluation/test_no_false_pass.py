"""The rules that stand between a design and a pass that should not be one."""

import pytest

import clausework
from support import BARE_CORBEL

SIGNED = {"by": "AB", "date": "2026-03-02"}


@pytest.fixture
def check(corbel):
    """Checks the passing example with some inputs changed; None leaves one out."""
    entry = corbel["checks"][0]

    def check(attest=None, **changes):
        attest = entry["attest"] | (attest or {})
        return clausework.check("aci318-25", "corbel", entry["inputs"] | changes, attest=attest)

    return check


def test_the_example_passes_on_its_section_size(check):
    result = check()
    assert (result.verdict, result.governing) == ("pass", "corbel.section_size")
    assert result.utilization == pytest.approx(104 / 117.6)
    assert result.values["A_sc_req"].to("mm^2").value == pytest.approx(1.24275 * 645.16, rel=1e-5)


def test_the_same_corbel_in_si_gives_the_same_result():
    inch, kip = 25.4, 4.4482216152605
    lengths = {"a_v": 4.5, "b_w": 14, "h": 15.375, "d": 14, "h_edge": 8, "l_brg": 5, "w_brg": 14}
    metric = {name: f"{size * inch} mm" for name, size in lengths.items()}
    metric |= {"V_u": f"{104 * kip} kN", "N_uc": f"{6.4 * kip} kN", "A_sc": f"{1.86 * inch**2} mm2"}
    metric |= {"f_c": f"{4000 * kip / inch**2} N/mm2", "f_y": f"{60000 * kip / inch**2} MPa"}
    us, si = (clausework.check("aci318-25", "corbel", BARE_CORBEL | changes) for changes in ({}, metric))
    assert (si.verdict, si.utilization) == (us.verdict, pytest.approx(104 / 117.6, rel=1e-12))


def test_leaving_out_a_needed_input_never_passes(check, corbel):
    # With 2 in of cover on its tail the angle of the hook does not matter, so it is not needed.
    passes = [name for name in corbel["checks"][0]["inputs"] if check(**{name: None}).verdict == "pass"]
    assert passes == ["hook"]


def test_only_the_inputs_on_the_path_taken_are_asked_for(check):
    assert check(V_sustained=None).missing == ["V_sustained"]
    assert check(V_sustained=None, bearing_pad=False).missing == ["T"]


def test_a_restraint_force_of_zero_does_not_pass_unjustified(check):
    assert check(N_uc="0 kip").verdict == "fail"
    assert check(N_uc="0 kip", V_sustained=None).verdict == "incomplete"
    assert check(N_uc="0 kip", V_sustained="0 kip").verdict == "review"


def test_equality_passes_and_a_hair_more_fails_visibly(check):
    assert check(V_u="117.6 kip").verdict == "pass"
    step = check(V_u="117.60004 kip").step("section_size")
    assert (step.status, step.substituted) == ("fail", "117.60004 kip <= 117.6 kip")


@pytest.mark.parametrize("load", range(90, 112, 3))
def test_a_required_amount_typed_back_as_printed_passes(check, load):
    printed = check(V_u=f"{load} kip").step("A_sc_req").shown
    assert check(V_u=f"{load} kip", A_sc=printed, bar="#5").step("primary_steel").status == "pass"


def test_an_equation_with_no_root_fails_its_guard_in_words(check):
    result = check(V_u="400 kip", a_v="14 in")
    steel = result.step("primary_steel")
    assert (result.verdict, result.utilization, result.governing) == ("fail", None, steel.id)
    assert (steel.status, steel.compares) == ("fail", ("A_sc", "A_sc_req"))
    assert "no solution" in steel.reason
    assert (result.step("A_f").status, result.step("stirrups").status) == ("not_computed", "not_computed")


def test_demand_on_no_capacity_fails_and_governs(check):
    result = check(A_h="0 in^2", V_u="200 kip")
    assert (result.verdict, result.utilization, result.governing) == ("fail", None, "corbel.stirrups")


def test_detailing_can_fail_a_check_without_setting_its_utilization(check):
    result = check(h_edge="5 in")
    assert (result.verdict, result.governing) == ("fail", "corbel.edge_depth")
    assert result.utilization == pytest.approx(104 / 117.6)


def test_out_of_scope_outranks_fail_and_values_are_still_worked_out(check):
    result = check(a_v="15 in")
    assert (result.verdict, result.governing) == ("out_of_scope", "corbel.shear_span")
    assert result.values["M_u"].value == pytest.approx(104 * 15 + 6.4 * 1.375)


def test_a_rejection_fails(check):
    result = check({"corbel.front_anchorage": SIGNED | {"met": False}})
    assert (result.verdict, result.governing) == ("fail", "corbel.front_anchorage")


def test_an_attestation_lapses_when_the_inputs_it_saw_change(check):
    signed = {"corbel.front_anchorage": SIGNED | {"seen": check().step("front_anchorage").seen}}
    assert check(signed).verdict == "pass"
    assert check(signed, f_y="60000 psi").verdict == "pass"
    assert check(signed, A_sc="5-#6").step("front_anchorage").status == "review"


@pytest.mark.parametrize(
    ("attest", "message"),
    [
        ({"corbel.primary_steel": SIGNED}, "cannot be attested"),
        ({"corbel.front_anchor": SIGNED}, "Did you mean corbel.front_anchorage"),
        ({"corbel.front_anchorage": {"by": "AB"}}, "who and when"),
        ({"corbel.front_anchorage": True}, "who and when"),
        ({"corbel.front_anchorage": SIGNED | {"date": "soon"}}, "not a date"),
        ({"corbel.front_anchorage": SIGNED | {"met": ""}}, "true or false"),
        ({"corbel.front_anchorage": SIGNED | {"meet": False}}, "Did you mean met"),
    ],
)
def test_a_faulty_attestation_is_refused(check, attest, message):
    with pytest.raises(clausework.InputError, match=message):
        check(attest)


GUARDED = """
    inputs:
      demand: {label: d, signed: true}
      capacity: {label: c, signed: true, may_be_none: true}
      factor: {label: Overload, at_least: 1, default: 1.5, assumption: The highest is taken.}
      applies: {label: a, kind: boolean}
    provisions:
      - {id: enough, clause: "1", says: s, when: applies, require: capacity >= factor * demand}
    """


@pytest.mark.parametrize(
    ("demand", "capacity", "applies", "verdict", "utilization"),
    [
        (2, 4, True, "pass", 0.75),
        (0, 0, True, "pass", 0),
        (1, 0, True, "fail", None),
        (1, -1, True, "fail", None),
        (1, "none", True, "error", None),
        (2, 4, False, "incomplete", None),
        (2, 4, None, "incomplete", None),
    ],
)
def test_utilization_and_verdict_at_the_edges(pack, demand, capacity, applies, verdict, utilization):
    inputs = {"demand": demand, "capacity": capacity, "applies": applies}
    result = clausework.check("demo", "part", inputs, provisions=pack(GUARDED))
    assert (result.verdict, result.utilization) == (verdict, utilization)
    assert result.assumptions == ["factor = 1.5 (Overload). The highest is taken."] * bool(applies)


def test_a_type_without_requirements_is_computed_and_never_passes(pack):
    folder = pack(
        'provisions: [{id: y, clause: "1", says: s, value: 2}, {id: z, clause: "1", says: s, scope: y < 3}]'
    )
    assert clausework.check("demo", "part", {}, provisions=folder).verdict == "computed"
