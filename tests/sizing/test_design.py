import pytest
import yaml

from support import BARE_CORBEL, EXAMPLES

JSON = ("--format", "json")
TIE = """
    inputs:
      P: {label: Force, unit: kip, at_least: 0, load: factored}
      A: {label: Steel, kind: bars, size: bar, unit: in^2, above: 0}
      bar: {label: Size, kind: bar}
      l: {label: Embedment, unit: in, above: 0}
      l_big: {label: Embedment that large bars need, unit: in, above: 0}
      n: {label: Ties, kind: count, at_least: 1, default: 1}
    provisions:
      - {id: P_y, clause: "1", says: s, unit: kip, value: n * A * 50 ksi}
      - {id: steel, clause: "2", says: s, require: P <= P_y}
      - {id: bond, clause: "3", says: s, require: "l >= if(bar <= #8, 20 * bar, l_big)", of: detailing}
"""


def best(result):
    (check,) = result.json()["checks"]
    return check["design"]["inputs"]


def read(path):
    return yaml.load(path.read_text("utf-8"), yaml.BaseLoader)


def test_the_corbel_gets_the_least_steel_that_real_bars_give(run, bare):
    # 1.243 and 0.550 in^2 are needed. 4-#5 are 1.24 in^2, just too little.
    (check,) = run("design", bare(), "--vary", "A_sc,A_h", *JSON).json()["checks"]
    assert check["design"]["inputs"] == {"A_sc": "3-#6", "A_h": "6-#3"}
    assert check["runners_up"][0]["inputs"] == {"A_sc": "7-#4", "A_h": "6-#3"}
    weights = [choice["measure"]["value"] for choice in (check["design"], *check["runners_up"])]
    assert weights == sorted(weights)
    assert weights[0] == pytest.approx((150 * 14 * 15.375 + 490 * 1.98) / 144)


def test_d_moves_with_h(run, bare):
    # 104 kip / (0.75 x 800 psi x 14 in) = 12.38 in
    assert best(run("design", bare(), "--vary", "h", *JSON)) == {"h": "14 in", "d": "12.625 in"}
    assert best(run("design", bare(), "--vary", "d,h", *JSON)) == {"h": "14 in", "d": "12.625 in"}


def test_lengths_typed_in_millimetres_get_metric_steps(run, bare):
    chosen = best(run("design", bare(h="400 mm", d="360 mm"), "--vary", "h", *JSON))
    assert chosen == {"h": "375 mm", "d": "335 mm"}  # d of at least 314.5 mm


@pytest.mark.parametrize(
    ("only", "expected"),
    [
        ("A_sc=#7..#9", "2-#8"),
        ("A_sc=4..6, #5", "5-#5"),
        ("A_sc=2-#9, 3-#8, 2-#6", "2-#9"),
        ("h=16 in..", "16 in"),
        ("h=13..15 in by 1/4 in", "14 in"),
        ("h=13 7/8 in, 18 in", "13.875 in"),
        ("f_c=3,000 psi, 4,500 psi", "4500 psi"),
    ],
)
def test_a_user_can_narrow_the_candidates(run, bare, only, expected):
    name = only.partition("=")[0]
    assert best(run("design", bare(), "--vary", name, "--only", only, *JSON))[name] == expected


def test_steel_need_not_be_given_first(run, bare, tmp_path):
    run("design", bare(A_sc=None, A_h=None), "--vary", "A_sc,A_h", "-o", "out.yaml")
    assert read(tmp_path / "out.yaml")["checks"][0]["inputs"] == BARE_CORBEL | {"A_sc": "3-#6"}


def test_if_nothing_passes_the_clauses_and_their_inputs_are_named(run, bare, tmp_path):
    result = run("design", bare(V_u="140 kip"), "--vary", "A_sc,A_h", "-o", "out.yaml", *JSON)
    (blocking,) = result.json()["checks"][0]["blocking"]
    assert (result.exit_code, blocking["id"]) == (1, "corbel.section_size")
    assert {"b_w", "d", "f_c"} <= set(blocking["inputs"])
    assert not (tmp_path / "out.yaml").exists()
    assert "section_size" in run("design", bare(V_u="140 kip"), "--vary", "A_sc").stdout


def test_every_combination_of_service_loads_counts(run, bare):
    # 1.4D = 98 kip governs over 1.2D + 1.6L: (2/3) 98 / 63 + 0.142 = 1.179 in^2
    case = bare(V_u={"D": "70 kip", "L": "1 kip"})
    assert best(run("design", case, "--vary", "A_sc", "--only", "A_sc=#4", *JSON)) == {"A_sc": "6-#4"}


def test_a_type_without_a_design_file_is_sized_by_general_rules(demo):
    # 1.25 in^2 is needed. A #10 would do, but its bond cannot be checked; #6 need 15 in.
    part = {"P": "62.5 kip", "A": "1-#4", "l": "16 in"}
    assert best(demo(TIE, "design", "--vary", "A", *JSON, T=part)) == {"A": "3-#6"}
    assert best(demo(TIE, "design", "--vary", "A", *JSON, T=part | {"l": "10 in"})) == {"A": "12-#3"}
    assert best(demo(TIE, "design", "--vary", "n,l", *JSON, T=part)) == {"n": "7", "l": "10 in"}
    assert best(demo(TIE, "design", "--vary", "A", *JSON, T=part | {"A": "1H10", "l": "9 in"})) == {
        "A": "11-H10"
    }


def test_a_size_that_nothing_checked_holds_is_not_passed_off_as_a_design(run, bare):
    text = run("design", bare(f_y=None), "--vary", "A_h").stdout
    assert "No clause that was checked depends on A_h" in text
    assert "INCOMPLETE: inputs are missing" in text


def test_the_links_of_a_metric_corbel_keep_their_size_in_line(run):
    run("new", "cp65", "corbel", "-o", "in.yaml")
    assert best(run("design", "in.yaml", "--vary", "A_sh", "--only", "A_sh=4T13", *JSON))["link"] == "T13"


def test_an_input_that_typed_strengths_rest_on_is_not_varied(run):
    run("new", "aci318-05", "adhesive-anchor", "-o", "in.yaml")
    assert "h_ef cannot be varied" in run("design", "in.yaml", "--vary", "h_ef").stderr


def test_a_stated_bar_size_is_brought_into_line(demo):
    part = {"P": "62.5 kip", "A": "0.2 in^2", "bar": "#4", "l": "16 in"}
    assert best(demo(TIE, "design", "--vary", "A", *JSON, T=part)) == {"A": "3-#6", "bar": "#6"}


def test_a_part_is_not_made_stronger_than_the_next_can_take(demo):
    tie = {"P": "62.5 kip", "A": "1-#4", "l": "16 in"}
    weld = {"P": "=T.P_y", "A": "2-#7", "l": "30 in"}
    result = demo(TIE, "design", "--vary", "A", "--mark", "T", *JSON, T=tie, W=weld)
    assert {(c["mark"], c["id"]) for c in result.json()["checks"][0]["blocking"]} >= {("W", "part.steel")}
    # Sized together, the second takes the 66 kip at which the first yields.
    both = demo(TIE, "design", "--vary", "A", *JSON, W=weld, T=tie).json()
    assert [check["design"]["inputs"]["A"] for check in both["checks"]] == ["3-#6", "3-#6"]
    assert both["verdict"] == "pass"


def test_the_file_keeps_all_but_what_changed(run, write, tmp_path):
    text = (EXAMPLES / "corbel.yaml").read_text("utf-8")
    run("design", write("in.yaml", text.replace("\n", "\r\n").encode()), "--vary", "A_sc", "-o", "out.yaml")
    gone = ("      corbel.front_anchorage:", "      corbel.bar_stress:")
    kept = [line for line in text.replace('"6-#5"', '"3-#6"').splitlines() if not line.startswith(gone)]
    assert (tmp_path / "out.yaml").read_bytes().decode().split("\r\n") == [*kept, ""]
    assert run("check", "out.yaml", "--no-record").exit_code == 3


def test_an_attestation_stays_if_the_design_does(run, tmp_path):
    run("design", EXAMPLES / "corbel.yaml", "--vary", "A_h", "-o", "out.yaml")
    assert (tmp_path / "out.yaml").read_text("utf-8") == (EXAMPLES / "corbel.yaml").read_text("utf-8")


FLOW = "{" + ", ".join(f'{name}: "{value}"' for name, value in BARE_CORBEL.items()) + "}"
ATTEST = "{bar_stress: {by: AB, date: 2026-03-02}}"


@pytest.mark.parametrize(
    ("body", "keeps_comments"),
    [
        (f"inputs: {FLOW}\nchecks:\n- mark: A\n- mark: B", True),
        (
            f"inputs: {FLOW}\nchecks: [{{mark: A, inputs: {{}}, attest: {ATTEST}}}, {{mark: B}}]",
            True,
        ),
        (f"checks:\n- {{mark: B, inputs: &b {FLOW}}}\n- mark: A\n  inputs:\n    <<: *b # same", True),
        (f"checks:\n- {{mark: A, inputs: &a {FLOW}}}\n- {{mark: B, inputs: *a}}", False),
    ],
)
def test_sizing_one_check_leaves_those_that_share_its_inputs(run, write, tmp_path, body, keeps_comments):
    case = write("in.yaml", f"# Level 2\ncode: aci318-25\ntype: corbel\n{body}".encode())
    result = run("design", case, "--vary", "A_sc", "--mark", "A", "-o", "out.yaml")
    checks = run("check", "out.yaml", "--no-record", *JSON).json()["checks"]
    assert {check["mark"]: check["inputs"]["A_sc"]["value"] for check in checks} == {"A": 1.32, "B": 1.86}
    text = (tmp_path / "out.yaml").read_text("utf-8")
    assert "AB" not in text
    assert ("# Level 2" in text) == keeps_comments == ("without its comments" not in result.stdout)


def test_the_input_is_never_overwritten(run, bare):
    case = bare()
    before = case.read_bytes()
    assert run("design", case, "--vary", "A_sc", "-o", case).exit_code == 2
    assert case.read_bytes() == before


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["V_u"], "is a load"),
        (["bar"], "set by the bars of A_sc"),
        (["concrete"], "cannot be sized"),
        (["Asc"], "Did you mean A_sc"),
        ([","], "name the inputs"),
        (["f_y"], "lists no values"),
        (["h", "--only", "h=12..16"], 'Write it like "16 in"'),
        (["h", "--only", "h=20 in..12 in"], "smaller first"),
        (["h", "--only", "h=1 in..99 in by 0 in"], "more than zero"),
        (["h", "--only", "b_w=12 in"], "not varied"),
        (["A_sc", "--only", "A_sc=#12"], "no #12 bar"),
        (["A_sc,A_h,h,b_w,l_brg"], "Narrow them"),
    ],
)
def test_a_request_that_cannot_be_met_says_why(run, bare, arguments, message):
    result = run("design", bare(), "--vary", *arguments)
    assert (result.exit_code, message in result.stderr) == (2, True), result.stderr


def test_a_link_is_not_overwritten(demo):
    tie = {"P": "1 kip", "A": "1-#4", "l": "16 in"}
    result = demo(TIE, "design", "--vary", "l", A=tie, B=tie | {"l": "=A.l"})
    assert (result.exit_code, "is a link" in result.stderr) == (2, True)


def test_lint_reports_the_faults_of_a_design_file(run, write, pack):
    write(
        "demo/part.design.yaml",
        "vary:\n  Q: 1..2\n  l: {try: 2 kip, with: [n]}\nlightest: {label: x, sum: A}\n",
    )
    result = run("lint", "demo", "--provisions", pack(TIE))
    for line, fault in [(2, "Q is not an input"), (3, "l is a length"), (3, "n cannot move"), (4, "A is")]:
        assert any(f"design.yaml:{line}:" in text and fault in text for text in result.output.splitlines())


def test_a_load_that_reverses_out_of_range_is_named_as_what_blocks_every_design(run, write):
    inputs = {
        **{"V_u": {"D": "5 kip", "W": "40 kip"}, "N_u": "0 kip", "A_c": "240 in^2", "A_vf": "4-#6"},
        **{"f_c": "4000 psi", "concrete": "normalweight", "f_y": "60 ksi", "interface": "monolithic"},
    }
    case = {"code": "aci318-25", "type": "shear-friction", "loads": {"W": "strength"}}
    path = write("wind.yaml", case | {"checks": [{"inputs": inputs}]})
    result = run("design", path, "--vary", "A_vf", "--format", "json")
    assert result.exit_code == 1
    assert [clause["id"] for clause in result.json()["checks"][0]["blocking"]] == ["inputs.V_u"]
