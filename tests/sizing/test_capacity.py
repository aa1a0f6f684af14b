import pytest

from support import EXAMPLES

JSON = ("--format", "json")
PART = """
    inputs:
      P: {label: Force, unit: kip, at_least: 0}
      R: {label: Strength, unit: kip, above: 0}
    provisions:
      - {id: P_out, clause: "1", says: s, unit: kip, value: 2 * P}
"""


def requiring(*bodies):
    rules = (f'      - {{id: r{n}, clause: "{n}", says: s, {body}}}\n' for n, body in enumerate(bodies, 1))
    return PART + "".join(rules)


def found(result):
    (check,) = result.json()["checks"]
    return check


def spans(check):
    return [[end and end["value"] for end in (span["from"], span["to"])] for span in check["passing"]]


def test_the_published_corbel_carries_what_its_section_allows(run, bare):
    result = run("capacity", bare(), "--for", "V_u", *JSON)
    check = found(result)
    assert result.exit_code == 0
    assert (check["capacity"], check["governing"]) == ({"value": 117.6, "unit": "kip"}, "corbel.section_size")
    assert spans(check) == [[6.4, 117.6]]
    assert check["passing"][0]["below"]["id"] == "corbel.restraint"
    left_open = {clause["id"]: clause["status"] for clause in check["open"]}
    assert (left_open["corbel.bearing_reach"], left_open["corbel.bar_stress"]) == ("incomplete", "review")


@pytest.mark.parametrize("load", ["1 kip", "5000 kip", None])
def test_the_answer_does_not_depend_on_the_load_given(run, bare, load):
    assert found(run("capacity", bare(V_u=load), "--for", "V_u", *JSON))["capacity"]["value"] == 117.6


def test_a_capacity_is_rounded_down_in_the_units_asked_for(run):
    # 117.6 kip x 4.448222 = 523.11 kN
    text = run("capacity", EXAMPLES / "corbel.yaml", "--for", "V_u", "--units", "si").stdout
    assert "V_u = 523.1 kN" in text
    assert "16.5.2.4 section_size" in text
    assert max(map(len, text.splitlines())) <= 100


@pytest.mark.parametrize(
    ("bodies", "expected"),
    [
        (["require: P < R"], [[0, 49.99]]),
        (["require: P <= R", "require: P <= 10 kip or P >= 30 kip"], [[0, 10], [30, 50]]),
        (["require: P <= 777.8 kip", "scope: P >= 777.7 kip"], [[777.7, 777.8]]),
        (["require: P >= R"], [[50, None]]),
        (["require: P <= R", "scope: P >= 2 * R"], []),
    ],
)
def test_passing_need_not_be_monotonic(demo, bodies, expected):
    result = demo(requiring(*bodies), "capacity", "--for", "P", *JSON, A={"P": "1 kip", "R": "50 kip"})
    check, top = found(result), expected[-1][1] if expected else None
    assert spans(check) == expected
    assert check["capacity"] == (top and {"value": top, "unit": "kip"})
    assert check["status"] == ("found" if top else "unlimited" if expected else "none")
    assert result.exit_code == (not expected)
    assert [clause["id"] for clause in check["blocking"]] == ([] if expected else ["part.r1", "part.r2"])


def test_a_failure_is_not_escaped_where_the_clause_lacks_an_input(demo):
    text = requiring('require: "P <= if(P < 80 kip, 50 kip, R)"')
    assert found(demo(text, "capacity", "--for", "P", *JSON, A={"P": "1 kip"}))["capacity"]["value"] == 50


def test_a_value_at_which_nothing_is_checked_does_not_pass(demo):
    text = requiring("when: P < 80 kip, require: P <= R")
    assert spans(found(demo(text, "capacity", "--for", "P", *JSON, A={"R": "50 kip"}))) == [[0, 50]]


def test_the_range_of_an_input_can_stop_it(run, bare):
    check = found(run("capacity", bare(), "--for", "d", *JSON))
    assert (check["capacity"]["value"], check["governing"]) == (15.37, "inputs.d")


def test_one_service_load_is_raised_while_the_others_stay(run, bare):
    # 1.2 x 20 + 1.6 L = 117.6
    check = found(run("capacity", bare(V_u={"D": "20 kip", "L": "50 kip"}), "--for", "V_u.L", *JSON))
    assert check["capacity"]["value"] == 58.5
    # 1.4 D = 117.6
    check = found(run("capacity", bare(V_u={"D": "20 kip"}), "--for", "V_u.D", *JSON))
    assert check["capacity"]["value"] == 84


def test_service_loads_give_way_to_one_factored_value_and_it_says_so(run, bare):
    case = bare(V_u={"D": "20 kip", "L": "50 kip"}, N_uc={"D": "4 kip", "L": "10 kip"})
    check = found(run("capacity", case, "--for", "V_u", *JSON))
    assert spans(check) == [[20.8, 117.6]]  # 1.2 x 4 + 1.6 x 10
    assert "service loads" in check["notes"][0]


def test_a_part_further_down_the_load_path_can_govern(demo):
    parts = {"A": {"P": "1 kip", "R": "50 kip"}, "B": {"P": "=A.P_out", "R": "90 kip"}}
    parts["C"] = {"P": "=B.P_out + 4 kip", "R": "100 kip"}
    a, b, c = demo(requiring("require: P <= R"), "capacity", "--for", "P", *JSON, **parts).json()["checks"]
    assert [(check["capacity"]["value"], check["stopped_by"]["mark"]) for check in (a, b, c)] == [
        (24, "C"),
        (48, "C"),
        (100, "C"),
    ]
    assert "a link" in b["notes"][0]


def test_a_reversed_load_goes_to_its_opposite(run, write):
    # The worst combination is 1.4D, which pulls with 14 kip.
    def capacity(**loads):
        inputs = {"A_c": "240 in^2", "A_vf": "4-#6", "f_c": "5000 psi", "f_y": "60 ksi", "alpha": "90 deg"}
        inputs |= {"concrete": "normalweight", "interface": "roughened"} | loads
        case = write(
            "plane.yaml", {"code": "aci318-25", "type": "shear-friction", "checks": [{"inputs": inputs}]}
        )
        return found(run("capacity", case, "--for", "V_u", *JSON))["capacity"]["value"]

    assert capacity(N_u={"D": "-10 kip"}) == capacity(N_ut="14 kip") < capacity(N_ut="0 kip")


def test_a_finding_that_a_clause_is_not_met_stands(run, write, corbel):
    corbel["checks"][0]["attest"]["corbel.bar_stress"]["met"] = "false"
    check = found(run("capacity", write("case.yaml", corbel), "--for", "V_u", *JSON))
    assert [clause["id"] for clause in check["blocking"]] == ["corbel.bar_stress"]


def test_each_row_of_a_schedule_has_its_own(run, write):
    head = "mark,code,type,V_u,N_uc,a_v,b_w,h,d,f_c,f_y,concrete,interface\n"
    row = "{},aci318-25,corbel,50 kip,5 kip,4 in,{} in,16 in,14 in,4000 psi,60 ksi,normalweight,monolithic\n"
    result = run(
        "capacity", write("all.csv", head + row.format("A", 14) + row.format("B", 10)), "--for", "V_u", *JSON
    )
    assert [check["capacity"]["value"] for check in result.json()["checks"]] == [117.6, 84]


@pytest.mark.parametrize(
    ("name", "message"),
    [("Vu", "Did you mean V_u"), ("concrete", "not one number"), ("V_u.L", "not given as service loads")],
)
def test_what_has_no_capacity_is_refused(run, bare, name, message):
    result = run("capacity", bare(), "--for", name)
    assert (result.exit_code, message in result.stderr) == (2, True)
