"""A load that helps may be absent, one that reverses is followed, and none is taken at the wrong level."""

import pytest

import clausework

# 0.75 x 1.0 x 1.55 in^2 x 60 ksi = 69.75 kip with no compression; 40 kip of it would add 30 kip.
PLANE = {
    **{"A_c": "288 in^2", "A_vf": "5-#5", "f_c": "4 ksi", "f_y": "60 ksi", "alpha": "90 deg"},
    **{"concrete": "normalweight", "interface": "roughened", "V_u": "80 kip", "N_ut": "0 kip"},
}
UNLOADED = {name: value for name, value in PLANE.items() if name != "V_u"}


@pytest.fixture
def planes(run, write):
    def planes(**parts):
        checks = [{"mark": mark, "inputs": inputs} for mark, inputs in parts.items()]
        case = {"code": "aci318-25", "type": "shear-friction", "loads": {"W": "strength"}, "checks": checks}
        done = run("check", write("case.yaml", case), "--format", "json", "--no-record")
        return {check["mark"]: check for check in done.json()["checks"]}

    return planes


def test_live_load_alone_cannot_clamp_a_factored_shear():
    result = clausework.check("aci318-25", "shear-friction", PLANE | {"N_u": {"L": "40 kip"}})
    assert result.utilization == pytest.approx(80 / 69.75)
    assert (result.verdict, result.combinations[-1].name) == ("fail", "no load")


def test_nor_can_it_in_a_batch():
    inputs = UNLOADED | {"V_u [kip]": [60, 80], "N_u.L [kip]": [40, 40]}
    batch = clausework.check_many("aci318-25", "shear-friction", inputs)
    assert list(batch.utilization) == pytest.approx([60 / 69.75, 80 / 69.75])


def test_nor_down_a_chain_of_links(planes):
    unloaded = {name: value for name, value in UNLOADED.items() if name != "N_ut"}
    checks = planes(
        A=unloaded | {"V_u": {"L": "40 kip"}, "N_ut": {"L": "0 kip"}},
        B=unloaded | {"V_u": "=A.V_u", "N_ut": "=A.N_ut"},
        C=PLANE | {"N_u": "=B.V_u"},
    )
    assert checks["C"]["utilization"] == pytest.approx(80 / 69.75)
    assert [item["name"] for item in checks["B"]["combinations"]] == ["1.6L", "1.0L"]


@pytest.mark.parametrize(("tension", "is_lost"), [("0 kip", True), ("=A.N_ut", False)])
def test_a_link_does_not_lose_a_load_that_reverses(planes, tension, is_lost):
    checks = planes(
        A=PLANE | {"V_u": "10 kip", "N_u": {"D": "10 kip", "W": "20 kip"}},
        B=PLANE | {"V_u": "65 kip", "N_u": "=A.N_u", "N_ut": tension},
    )
    assert checks["B"]["verdict"] == ("out_of_scope" if is_lost else "fail")
    assert any("A.N_ut" in step.get("reason", "") for step in checks["B"]["trail"]) == is_lost


@pytest.mark.parametrize(("basis", "missing"), [("service", True), ("strength", False)])
def test_an_earthquake_at_service_level_does_not_suit(basis, missing):
    inputs = PLANE | {"V_u": {"D": "20 kip", "E": "5 kip"}}
    result = clausework.check(
        "aci318-25", "shear-friction", inputs, loads={"E": basis, "seismic_category": "b"}
    )
    assert ("loads.E" in result.missing) == missing


@pytest.mark.parametrize("mark", ["C1.1", "C1.a", "2.3", "É1", "B/2", "A(1)", "C-1.2", "Top plate"])
def test_a_link_takes_any_mark_without_quotes(planes, mark):
    checks = planes(**{mark: PLANE, "C1": PLANE | {"V_u": f"=0.5 * {mark}.V_u + 1.5 kip"}})
    assert checks["C1"]["inputs"]["V_u"]["value"] == pytest.approx(41.5)


def test_the_opposite_of_a_load_that_is_unknown_is_unknown_too(planes):
    checks = planes(
        A=UNLOADED,
        B=PLANE | {"N_u": "=A.V_u"},
        C=PLANE | {"V_u": "10 kip", "N_ut": "=B.N_ut"},
    )
    assert checks["C"]["verdict"] == "incomplete"
