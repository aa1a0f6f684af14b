"""`diff` compares meaning."""

import pytest

import clausework
from clausework.editions.changes import diff
from support import BARE_CORBEL, EXAMPLES

PART = """
    inputs:
      a: {label: A, unit: psi, above: 0}
      b: {label: B, unit: psi, above: 0, default: 1 ksi}
      c: {label: C, unit: psi, above: 0}
      k: {label: K, choices: [red, green, blue]}
    provisions:
      - {id: x, clause: "1", says: X., unit: psi, %s}
      - {id: y, clause: "2", says: Y., unit: psi, value: 2 * x}
      - {id: enough, clause: "3", says: Enough., require: a <= y}
      - {id: apart, clause: "4", says: Apart., require: b <= c}
"""


def changes(run, *arguments):
    result = run("diff", *arguments, "--format", "json")
    assert result.exit_code == 0, result.stderr
    return {change["id"]: change for change in result.json()["changes"]}


def kinds(found):
    return {id: change["kind"] for id, change in found.items()}


def between(run, editions, old, new):
    old, new = (text if ":" in text else f'value: "{text}"' for text in (old, new))
    return changes(run, "old", "new", *editions(PART % old, f"change: {{x: {{says: Reworded., {new}}}}}"))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("a + b * 2", "(a)+((b*2))"),
        ("a + 1000 psi", "1 ksi + a"),
        ("a - b - c", "a - (c + b)"),
        ("a - b", "-b + a"),
        ("0.5 * a * b / c", "b / c * (a / 2)"),
        ("min(a, b, c)", "min(c, min(b, a))"),
        ("max(a, 2 * b)", "max(b * 2.0, a)"),
        ("if(a <= b and b < c, a, b)", "if(c > b and b >= a, a, b)"),
        ("if(k in [red, green], a, b)", "if(k == green or k == red, a, b)"),
        ("if(a < b, a, c)", "cases: [{when: a < b, value: a}, {value: c}]"),
        ("by: k, table: {red: a, green: a, blue: c}", "by: k, table: {blue: c, 'green, red': a}"),
    ],
)
def test_another_way_of_writing_is_no_change(run, editions, old, new):
    assert between(run, editions, old, new) == {}


@pytest.mark.parametrize(
    ("old", "new", "before", "after"),
    [
        ("a + 1000 psi", "a + 1000.001 psi", ["1000 psi"], ["1000.001 psi"]),
        ("a + 1 psi", "a + 1 ksi", ["1 psi"], ["1 ksi"]),
        ("a - b", "a + b", ["b"], ["b"]),
        ("a - b", "b - a", ["a", "b"], ["b", "a"]),
        ("a - b - c", "a - (b - c)", ["c"], ["c"]),
        ("a * b / c", "a * c / b", ["b", "c"], ["c", "b"]),
        ("min(a, b)", "max(a, b)", ["min(a, b)"], ["max(a, b)"]),
        ("min(a, 0.2 * b)", "min(0.3 * b, a)", ["0.2"], ["0.3"]),
        ("a", "max(a, 0.2 * b)", [], ["0.2 * b"]),
        ("if(a < b, a, c)", "if(a <= b, a, c)", ["a < b"], ["a <= b"]),
        ("by: k, table: {red: a, otherwise: c}", "by: k, table: {blue: a, otherwise: c}", ["red"], ["blue"]),
    ],
)
def test_a_change_is_found_and_its_term_is_marked(run, editions, old, new, before, after):
    found = between(run, editions, old, new)
    assert kinds(found) == {"part.x": "changed"}
    (difference,) = found["part.x"]["differences"]
    assert (difference["marked_before"], difference["marked_after"]) == (before, after)
    assert found["part.x"]["requirements"] == ["part.enough"]


def test_the_order_of_cases_that_can_overlap_counts(run, editions):
    first, second = "{when: a < b, value: a}", "{when: a < c, value: b}"
    old, new = (f"cases: [{one}, {two}, {{value: c}}]" for one, two in ((first, second), (second, first)))
    assert kinds(between(run, editions, old, new)) == {"part.x": "changed"}


@pytest.mark.parametrize(
    ("amendment", "id", "aspects"),
    [
        ("change: {apart: {when: k == red}}", "part.apart", ["when"]),
        ("change: {apart: {of: detailing}}", "part.apart", ["of"]),
        ("change: {apart: {scope: b <= c}}", "part.apart", ["role", "of"]),
        ("change: {apart: {guards: [x]}}", "part.apart", ["guards"]),
        ("inputs: {b: {label: B, unit: psi, above: 0, default: 2 ksi}}", "part.b", ["default"]),
        ("inputs: {c: {label: C, unit: psi, at_least: 0}}", "part.c", ["range"]),
        ("inputs: {k: {label: K, choices: [red, green]}}", "part.k", ["takes"]),
        ("refuse: [{when: a > c, input: a, because: Too high.}]", "part.a", ["refused"]),
    ],
)
def test_more_than_formulas_is_compared(run, editions, amendment, id, aspects):
    part = PART % "value: sqrt(a * c - b^2), no_solution: Too small."
    found = changes(run, "old", "new", *editions(part.replace("a <= y", "a <= y, guards: [x]"), amendment))
    assert kinds(found) == {id: "changed"}
    assert [difference["aspect"] for difference in found[id]["differences"]] == aspects


def test_an_input_in_other_words_and_units_is_no_change(run, editions):
    amendment = "inputs: {b: {label: Other, unit: ksi, above: 0 ksi, default: 1000 psi}}"
    assert changes(run, "old", "new", *editions(PART % "value: a", amendment)) == {}


def test_added_removed_and_renumbered(run, editions):
    amendment = """
        remove: [apart]
        add: [{id: cap, clause: "9", says: Cap., require: c <= y}]
        renumber: {"2": "2.1"}
    """
    found = changes(run, "old", "new", *editions(PART % "value: a", amendment))
    assert kinds(found) == {"part.apart": "removed", "part.cap": "added", "part.y": "renumbered"}
    assert (found["part.y"]["before"]["clause"], found["part.y"]["after"]["clause"]) == ("2", "2.1")


def test_318_19_drops_the_least_horizontal_tension(run):
    found = changes(run, "aci318-14", "aci318-19", "--type", "corbel")
    change = found["corbel.N_uc_design"]
    assert (change["before"]["formula"], change["after"]["formula"]) == ("max(N_uc, 0.2 * V_u)", "N_uc")
    assert change["differences"][0]["marked_before"] == ["0.2 * V_u"]
    assert "corbel.primary_steel" in change["requirements"]
    assert "corbel.section_size" not in change["requirements"]
    assert found["corbel.restraint_force"]["kind"] == "added"
    assert all(id.startswith("corbel.") for id in found)


def test_318_14_only_renumbers_the_corbel(run):
    found = changes(run, "aci318-11", "aci318-14", "--type", "corbel")
    assert set(kinds(found).values()) == {"renumbered"}
    assert [found["corbel.shear_span"][key]["clause"] for key in ("before", "after")] == [
        "11.8.1",
        "16.5.1.1",
    ]


def test_a_shared_module_shows_under_each_type_and_load_factors_show_too(run):
    found = changes(run, "aci318-19", "aci318-25")
    for id in ("corbel.mu", "shear-friction.mu", "horizontal-shear.mu"):
        assert found[id]["differences"][0]["marked_before"] == ["lambda"]
    assert "corbel.section_size" in found["combinations.f_S"]["requirements"]
    assert [each["aspect"] for each in found["combinations.S"]["differences"]] == ["basis"]


def test_a_type_that_one_edition_lacks_is_one_change(run):
    assert kinds(changes(run, "aci318-05", "aci318-08", "--type", "nose-angle")) == {"nose-angle": "removed"}


def test_the_office_standard_tightens_two_rules(run):
    found = changes(run, "aci318-19", "office-19", "--provisions", EXAMPLES / "office")
    assert kinds(found) == {"corbel.N_uc_design": "changed", "corbel.edge_depth": "changed"}
    assert all(change["after"]["office"] and "office" not in change["before"] for change in found.values())


@pytest.mark.parametrize(
    ("name", "mark"),
    [
        ("d.txt", "max(N_uc, {0.2 * V_u})"),
        ("d.md", r"max(N_uc, <b>0.2 \* V_u</b>)"),
        ("d.html", 'class="marked"'),
    ],
)
def test_each_format_marks_the_term(run, tmp_path, name, mark):
    assert run("diff", "aci318-14", "aci318-19", "--type", "corbel", "-o", name).exit_code == 0
    text = (tmp_path / name).read_text("utf-8")
    assert mark in text
    assert name != "d.txt" or max(map(len, text.splitlines())) <= 100


@pytest.mark.parametrize("format", ["md", "html"])
def test_a_packs_text_stays_text(run, editions, format):
    option = editions(PART % "value: a", "change: {x: {value: b, says: '<script>x</script> [a](b)'}}")
    text = run("diff", "old", "new", *option, "--format", format).stdout
    assert "&lt;script&gt;" in text
    assert "<script>" not in text


@pytest.mark.parametrize(
    ("arguments", "hint"),
    [(["aci318-19", "aci318-91"], "no code"), (["aci318-19", "cp65", "--type", "corble"], "corbel")],
)
def test_an_unknown_name_is_refused(run, arguments, hint):
    result = run("diff", *arguments)
    assert result.exit_code == 2
    assert hint in result.stderr


def test_editions_evaluated_in_turn_do_not_affect_each_other():
    codes = [f"aci318-{year}" for year in ("05", "25", "14", "19", "08", "11")]
    shared = clausework.Library()
    for code in codes:
        diff(shared, "aci318-25", code, "corbel")
    for code in codes:
        alone = clausework.check(code, "corbel", BARE_CORBEL, provisions=clausework.Library())
        assert clausework.check(code, "corbel", BARE_CORBEL, provisions=shared).to_json() == alone.to_json()
        assert alone.values["N_uc_design"].value == pytest.approx(6.4 if code[-2:] >= "19" else 20.8)
