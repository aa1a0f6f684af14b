import pytest

import clausework

AREA = """
    title: Area
    inputs:
      b: {label: Width, unit: in, above: 0}
      h: {label: Depth, unit: in, above: 0}
      shape: {label: Shape, choices: [square, wedge], default: wedge}
    provisions:
      - id: A
        clause: "1.10"
        says: Area.
        unit: in^2
        by: shape
        table: {square: b * h, wedge: {value: b * h / 2, clause: "1.11"}}
    """
PART = """
    inputs: {w: {label: Width, unit: in, above: 0}}
    use:
      one: {module: area, with: {b: w, shape: square}, export: [{A: A_one}]}
      two: {module: area, with: {b: 2 * w}}
    provisions:
      - {id: enough, clause: "2.1", says: s, require: A_one + two.A >= 10 in^2}
    """
INPUTS = {"w": "2 in", "h": "3 in"}


@pytest.fixture
def base(pack, write):
    write("demo/modules/area.yaml", AREA)
    return pack(PART)


@pytest.fixture
def overlay(base, write):
    def overlay(head="keep_numbers: true", part="", area=""):
        write("next/part.yaml", part)
        write("next/modules/area.yaml", area)
        write("next/pack.yaml", f"title: Next\nbased_on: demo\nstanding: unconfirmed\n{head}")
        return clausework.check("next", "part", INPUTS, provisions=base.parent)

    return overlay


def test_a_module_serves_twice_and_brings_its_inputs(base):
    result = clausework.check("demo", "part", INPUTS, provisions=base)
    assert (result.values["A_one"].value, result.values["two.A"].value, result.verdict) == (6, 6, "pass")
    assert [result.step(name).clause for name in ("A_one", "two.A")] == ["1.10", "1.11"]
    assert result.inputs["shape"].origin == "default"


def test_an_overlay_changes_adds_and_leaves_its_base_alone(overlay, base):
    result = overlay(
        part="{remove: [enough], add: [{id: more, clause: '3', says: s, require: A_one >= 13 in^2}]}",
        area="change: {A: {value: 2 * b * h}}",
    )
    assert (result.values["A_one"].value, result.governing, result.verdict) == (12, "part.more", "fail")
    assert clausework.check("demo", "part", INPUTS, provisions=base).verdict == "pass"


def test_an_inherited_provision_keeps_neither_number_nor_standing_by_accident(overlay):
    with pytest.raises(clausework.PackError, match=r"keeps the number 1\.11"):
        overlay('renumber: {"1.10": "5", "2.1": "7"}')
    result = overlay('renumber: {"1.10": "5", "1.11": "6", "2.1": {clause: "7", standing: confirmed}}')
    found = [(step.clause, step.standing) for step in map(result.step, ("A_one", "two.A", "enough"))]
    assert found == [("5", "unconfirmed"), ("6", "unconfirmed"), ("7", "confirmed")]
    assert [step.name for step in result.unconfirmed] == ["A_one", "two.A"]


@pytest.mark.parametrize(
    "entry",
    ["change: {enuf: {says: t}}", "remove: [enuf]", "renumber: {enuf: '1'}", "inputs: {enuf: remove}"],
)
def test_an_overlay_entry_that_matches_nothing_is_an_error(overlay, entry):
    with pytest.raises(clausework.PackError, match=r"part\.yaml:1: enuf matches nothing"):
        overlay(part=entry)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("b: w, shape", "b: 2 kip, shape", "2 kip is a force"),
        ("b: w, shape", "b: two.A, shape", "is an area"),
        ("b: 2 * w", "width: 2 * w", "width is not a parameter"),
        ("b: w, shape", "b: A_one / w, shape", "A_one -> one.b -> A_one"),
        ("module: area, with: {b: 2", "module: part, with: {b: 2", "use each other"),
        ("module: area, with: {b: 2", "module: ../../x, with: {b: 2", "no module"),
        ("A: A_one", "A: w", "defined twice"),
        ("unit: in, above: 0", "unit: in", "needs `above`"),
    ],
)
def test_a_faulty_pack_is_refused_with_the_cause(base, pack, old, new, message):
    with pytest.raises(clausework.PackError) as caught:
        clausework.check("demo", "part", INPUTS, provisions=pack(PART.replace(old, new)))
    assert message in str(caught.value)


def test_a_users_pack_cannot_stand_in_for_a_built_in_one(write):
    with pytest.raises(clausework.InputError, match="already a pack called cp65"):
        clausework.Library([write("cp65/pack.yaml", "title: Mine").parent])
