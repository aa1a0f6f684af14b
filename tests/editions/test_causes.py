"""`impact` names what really made the difference to a design, and nothing else."""

import pytest

PART = """
    inputs:
      P: {label: Load, unit: kip, at_least: 0, load: factored}
      w: {label: Width, unit: in, above: 0}
      k: {label: Kind, choices: [plain, ribbed], default: plain}
    provisions:
      - {id: phi, clause: "1", says: Factor., value: 0.8}
      - {id: R_1, clause: "2", says: One mode., unit: kip, value: 10 kip/in * w}
      - {id: R_2, clause: "3", says: Another mode., unit: kip, value: 50 kip}
      - {id: R_rib, clause: "4", says: A rib., unit: kip, value: 5 kip}
      - {id: R, clause: "5", says: Sum., unit: kip, value: "min(R_1, R_2) + if(k == ribbed, R_rib, 0 kip)"}
      - {id: phi_R, clause: "6", says: Design strength., unit: kip, value: phi * R}
      - {id: strength, clause: "7", says: Strong enough., require: P <= phi_R}
      - {id: fit, clause: "8", says: It fits., review: [w]}
"""
INPUTS = {"P": "12 kip", "w": "2 in"}  # R = 20 kip, and the utilization is 12 / 16
ATTESTED = {"fit": {"by": "AB", "date": "2026-03-02"}}


@pytest.fixture
def compare(run, write, editions):
    def compare(amendment, *checks, part=PART):
        checks = checks or [{"inputs": INPUTS, "attest": ATTESTED}]
        path = write("case.yaml", {"code": "old", "type": "part", "checks": list(checks)})
        result = run(
            "impact", path, "--from", "old", "--to", "new", *editions(part, amendment), "--format", "json"
        )
        assert result.exit_code == 0, result.stderr
        found = {check["mark"]: check for check in result.json()["checks"]}
        return found if len(checks) > 1 else found["1"]

    return compare


@pytest.mark.parametrize(
    ("changes", "causes", "utilization"),
    [
        ("phi: {value: 0.5}", ["phi"], 1.2),
        ("phi: {value: 0.5}, R_1: {value: 15 kip/in * w}", ["R_1", "phi"], 0.8),
        # In a term of min that governs in neither, and in a branch not taken.
        ("phi: {value: 0.5}, R_2: {value: 40 kip}, R_rib: {value: 9 kip}", ["phi"], 1.2),
        ("R_2: {value: 15 kip}", ["R_2"], 1.0),
        # Changed and downstream, but with the same result from the same operands.
        ("phi: {value: 0.5}, phi_R: {value: 'min(phi * R, 99 kip)'}", ["phi"], 1.2),
        ("phi: {value: 0.5}, strength: {require: 'P <= min(phi_R, 99 kip)'}", ["phi"], 1.2),
        ("strength: {require: 1.2 * P <= phi_R}", ["strength"], 0.9),
        # Two changes that cancel move nothing.
        ("phi: {value: 0.4}, R_1: {value: 20 kip/in * w}", [], 0.75),
    ],
)
def test_causes(compare, changes, causes, utilization):
    check = compare(f"change: {{{changes}}}")
    assert sorted(check["causes"]) == [f"part.{name}" for name in causes]
    assert (check["utilization_before"], check["utilization_after"]) == pytest.approx((0.75, utilization))
    assert (check["before"], check["after"]) == ("pass", "fail" if utilization > 1 else "pass")


def test_naming_part_of_a_formula_is_no_cause(compare):
    check = compare("""
        change: {phi: {value: 0.5}, phi_R: {value: R_reduced}}
        add: [{id: R_reduced, clause: "9", says: Reduced., unit: kip, value: phi * R}]
    """)
    assert check["causes"] == ["part.phi"]


def test_an_added_requirement_is_a_cause_only_where_it_applies(compare):
    check = compare("""
        add:
          - {id: wide, clause: "9", says: Wide., require: w >= 3 in, of: detailing}
          - {id: rib, clause: "9", says: Rib., when: k == ribbed, require: w >= 4 in}
    """)
    assert (check["after"], check["trend"], check["causes"]) == ("fail", "worse", ["part.wide"])


def test_a_requirement_that_is_removed_or_no_longer_applies_is_a_cause(compare):
    for amendment in ("remove: [strength]", "change: {strength: {when: k == ribbed}}"):
        assert compare(amendment)["causes"] == ["part.strength"]


def test_a_changed_default_is_a_cause_only_where_it_is_used(compare):
    amendment = "inputs: {k: {label: Kind, choices: [plain, ribbed], default: ribbed}}"
    checks = compare(amendment, {"inputs": INPUTS}, {"inputs": INPUTS | {"k": "plain"}})
    assert (checks["1"]["causes"], checks["2"]["causes"]) == (["part.k"], [])


def test_a_newly_needed_input_never_reads_as_a_cure(compare):
    amendment = "inputs: {t: {label: T, unit: in, above: 0}}\nchange: {R_1: {value: 10 ksi * t * w}}"
    check = compare(amendment, {"inputs": INPUTS | {"P": "30 kip"}})
    assert (check["before"], check["after"], check["trend"]) == ("fail", "incomplete", "undecided")
    assert (check["newly_needed"], check["causes"]) == (["t"], ["part.R_1"])


def test_a_choice_that_the_edition_lacks_does_not_give_way_to_the_default(compare):
    amendment = """
        inputs: {k: {label: Kind, choices: [plain], default: plain}}
        change: {R: {value: R_1}}
    """
    check = compare(amendment, {"inputs": INPUTS | {"k": "ribbed"}, "attest": ATTESTED})
    assert (check["before"], check["after"]) == ("pass", "error")
    assert "ribbed" in check["notes"][0]


def test_a_change_is_carried_down_a_chain(compare):
    checks = compare(
        "change: {R_2: {value: 60 kip}, R_rib: {value: 6 kip}}",
        {"mark": "C", "assembly": "J", "inputs": {"P": "=B.P / 2", "w": "2 in"}},
        {"mark": "B", "assembly": "J", "inputs": {"P": "=0.6 * A.R", "w": "4 in"}},
        {"mark": "A", "assembly": "J", "inputs": {"P": "1 kip", "w": "9 in"}},
    )
    # A.R goes from 50 to 60 kip, so C carries 15 and then 18 kip against 16.
    assert (checks["C"]["utilization_before"], checks["C"]["utilization_after"]) == (15 / 16, 18 / 16)
    assert [(cause["id"], cause["mark"]) for cause in checks["C"]["cause_details"]] == [("part.R_2", "A")]
    assert [check["after"] for check in checks.values()] == ["fail", "fail", "review"]


def test_a_link_to_a_value_that_is_gone_leaves_the_check_incomplete(compare):
    checks = compare(
        "remove: [R_rib]\nchange: {R: {value: R_1}}",
        {"mark": "A", "inputs": INPUTS},
        {"mark": "B", "inputs": {"P": "=A.R_rib", "w": "2 in"}},
        {"mark": "C", "inputs": {"P": "=B.P", "w": "2 in"}},
    )
    assert [checks[mark]["after"] for mark in "ABC"] == ["review", "incomplete", "incomplete"]
    assert "R_rib" in checks["B"]["notes"][0]


def test_an_attestation_that_no_longer_matches_is_reported(run, write, editions, compare):
    path = write("seen.yaml", {"code": "old", "type": "part", "checks": [{"inputs": INPUTS}]})
    trail = run("check", path, *editions(PART, ""), "--format", "json", "--no-record").json()["checks"][0][
        "trail"
    ]
    seen = next(step["seen"] for step in trail if step["id"] == "part.fit")
    attested = {"inputs": INPUTS, "attest": {"fit": ATTESTED["fit"] | {"seen": seen}}}
    check = compare("change: {fit: {review: [w, P]}}", attested)
    assert (check["before"], check["after"], check["causes"]) == ("pass", "review", ["part.fit"])
    assert "no longer matches" in check["notes"][0]
    check = compare("remove: [fit]", attested)
    assert check["after"] == "pass"
    assert "attestation of fit" in check["notes"][0]


def test_a_cause_is_found_inside_a_root_and_a_list(compare):
    part = """
        inputs:
          P: {label: Load, unit: kip, at_least: 0}
          legs: {label: Legs, unit: in, above: 0, list: true}
        provisions:
          - {id: grip, clause: "1", says: Grip., unit: ksi, value: 2 ksi}
          - {id: each, clause: "2", says: Each leg., unit: kip/in, value: grip * legs}
          - {id: C, clause: "3", says: Force., unit: kip, value: c * sum(each)}
          - {id: c, clause: "4", says: Root., unit: in, solve: C == P, between: [0, 9 in], no_solution: No.}
          - {id: depth, clause: "5", says: Shallow., require: c <= 4 in, guards: [c]}
    """
    check = {"inputs": {"P": "12 kip", "legs": ["1 in", "2 in"]}}
    for name, formula in {"grip": "1 ksi", "each": "grip * legs / 2", "C": "c * sum(each) / 2"}.items():
        found = compare(f"change: {{{name}: {{value: {formula}}}}}", check, part=part)
        assert (found["causes"], found["utilization_after"]) == ([f"part.{name}"], pytest.approx(1))


def test_a_name_that_changes_its_kind_is_a_cause(compare):
    amendment = """
        change:
          phi: {value: weak, choices: [weak, strong]}
          phi_R: {value: "if(phi == weak, 0.5, 0.9) * R"}
    """
    assert sorted(compare(amendment)["causes"]) == ["part.phi", "part.phi_R"]
