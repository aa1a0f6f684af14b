"""A row of a schedule gives just what the same check gives in a case file, whatever the other rows."""

import random

import numpy as np
import pytest

import clausework
from clausework.base.errors import Refusal
from clausework.quantities.parsing import parse_quantity
from clausework.reports.starters import yaml_text
from clausework.schedules.remarks import remarks_of, warnings_of

LIBRARY = clausework.Library()
LOADS = {"W": "strength"}


def varied(ruleset, chance, kinds):
    """The type's example with some inputs scaled, changed, left out, or given by kind of load."""
    inputs = {}
    for name, spec in ruleset.inputs.items():
        value, luck = ruleset.template.get(name), chance.random()
        if luck < 0.03:
            continue
        if spec.choices and luck < 0.3 and not spec.is_list:
            value = chance.choice(spec.choices)
        elif spec.form == "boolean" and luck < 0.3 and not spec.is_list:
            value = chance.choice(["yes", "no"])
        elif isinstance(value, str) and spec.form == "number":
            value = scaled(value, chance, kinds if spec.load == "factored" else "", luck)
        if value is not None:
            inputs[name] = value
    return inputs


def scaled(text, chance, kinds, luck):
    try:
        size = parse_quantity(text)
    except Refusal:
        return text

    def times(*factors):
        return f"{size.value * chance.choice(factors):.6g} {size.unit}".strip()

    if kinds and luck < 0.8:
        return {kind: times(0.3, 0.5) if kind == "D" else times(0, 0.2, 0.6, -0.1) for kind in kinds}
    return times(0.5, 0.9, 1.1, 3) if luck < 0.25 else text


def schedule_of(designs, ruleset, write, as_csv):
    flat = [
        {
            f"{name}.{kind}" if kind else name: yaml_text(cell) if isinstance(cell, list) else cell
            for name, value in design.items()
            for kind, cell in (value.items() if isinstance(value, dict) else [("", value)])
        }
        for design in designs
    ]
    head = list(dict.fromkeys(name for row in flat for name in row))
    write(
        "s.csv", as_csv([["mark", *head], *([n, *(r.get(h, "") for h in head)] for n, r in enumerate(flat))])
    )
    cover = {"code": ruleset.code, "type": ruleset.type, "schedule": "s.csv", "loads": LOADS}
    return clausework.check_schedule(write("s.yaml", cover), provisions=LIBRARY)


def compare(code, type, kinds, size, write, as_csv, seed=8):
    ruleset, chance = LIBRARY.ruleset(code, type), random.Random(seed)
    designs = [varied(ruleset, chance, kinds) for _ in range(size)]
    schedule = schedule_of(designs, ruleset, write, as_csv)
    (group,) = schedule.groups
    sound = [row for row in range(size) if row not in schedule.errors and not kinds]
    if sound:
        names = {name for design in designs for name in design}
        columns = {name: [designs[row].get(name) for row in sound] for name in names}
        batch = clausework.check_many(code, type, columns, provisions=LIBRARY)
        assert (batch.verdict == schedule.verdicts[sound]).all()
        np.testing.assert_allclose(batch.utilization, schedule.utilizations[sound], 1e-9)
    for row, design in enumerate(designs):
        try:
            alone = clausework.check(code, type, design, loads=LOADS, provisions=LIBRARY)
        except clausework.InputError:
            assert row in schedule.errors, design
            assert schedule.verdicts[row] == "error"
            continue
        assert (schedule.verdicts[row], schedule.governing[row] or None) == (alone.verdict, alone.governing)
        if alone.verdict != "error" and alone.utilization is not None:
            assert schedule.utilizations[row] == pytest.approx(alone.utilization, rel=1e-9)
        else:
            assert not np.isfinite(schedule.utilizations[row])
        assert schedule.combinations[row] == next(
            (c.name for c in alone.combinations if c.row is alone.row), ""
        )
        assert {name: ranks[row] for name, ranks in group.statuses.items()} == {
            step.name: step.status.rank for step in alone.trail[len(alone.extra) :]
        }
        for name, values in group.values.items():
            if isinstance(value := alone.values.get(name), clausework.Quantity):
                assert values[row] == pytest.approx(value.base, rel=1e-7, abs=1e-9), name
            else:
                assert np.isnan(values[row]) == (name not in alone.values), name
        assert sorted(schedule.warnings.get(row, [])) == sorted(warnings_of(alone))
        own, wanted = schedule.remarks[row], remarks_of(alone)
        for kind in ("missing", "review", "assumptions", "cautions", "unconfirmed", "reasons"):
            assert set(getattr(own, kind)) == set(getattr(wanted, kind)), kind
        assert own.clauses.get(alone.governing) == wanted.clauses.get(alone.governing)
    return schedule


@pytest.mark.parametrize(
    ("code", "type", "kinds", "size"),
    [
        ("aci318-25", "corbel", "", 30),
        ("aci318-25", "corbel", "DLW", 12),
        ("aci318-25", "shear-friction", "DLWE", 12),
        ("aci318-08", "shear-friction", "DW", 8),
        ("aci318-25", "development-length", "", 20),
        ("pci-6", "weld-group", "", 5),
        ("pci-6", "bolt", "", 12),
    ],
)
def test_rows_agree_with_single_checks(write, as_csv, code, type, kinds, size):
    schedule = compare(code, type, kinds, size, write, as_csv)
    assert len(schedule.errors) < size / 2


def test_links_between_rows_are_followed(brief, rows):
    rows.append(["C3", *rows[1][1:]])
    rows[1][1], rows[2][1] = "=C2.V_u / 2", "=C3.phi_V_n_max"
    rows[2][2] = rows[1][2] = "=C3.N_uc"
    first, second, _ = brief(rows)["checks"]
    assert [first["utilization"], second["utilization"]] == pytest.approx([0.5, 1])


def test_a_link_to_a_bad_row_or_in_a_circle_is_an_error(brief, rows):
    rows += [
        [mark, load, *rows[1][2:]] for mark, load in [("A", "=B.V_u"), ("B", "=A.V_u"), ("C", "=C1.V_u")]
    ]
    rows[1][1] = "lots"
    checks = brief(rows)["checks"]
    assert [check["verdict"] for check in checks] == ["error", "fail", "error", "error", "error"]
    assert "C1, which could not be checked" in checks[4]["errors"][0]["message"]


def test_a_load_is_given_plain_or_by_kind_but_not_both(brief, rows):
    for row, cells in zip(rows, (["V_u.D [kip]", "Vu L (kip)"], ["20", "50"], ["20", "50"]), strict=True):
        row += cells
    rows[2][1] = ""
    first, second = brief(rows)["checks"]
    assert "both as one value and by kind" in first["errors"][0]["message"]
    assert (second["combination"], second["utilization"]) == ("1.2D + 1.6L", pytest.approx(104 / 117.6))


def test_a_bar_size_that_disagrees_with_the_bars_is_an_error(brief, rows):
    for row, cell in zip(rows, ["bar", "#5", "#7"], strict=True):
        row.append(cell)
    assert [check["verdict"] for check in brief(rows)["checks"]] == ["incomplete", "error"]
