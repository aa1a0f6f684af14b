"""Input and output that is unusual, and yet means one plain thing."""

import os
import stat
import subprocess
import sys

import numpy as np
import pytest

import clausework
from support import BARE_CORBEL, EXAMPLES

CORBEL = EXAMPLES / "corbel.yaml"


@pytest.mark.parametrize(
    "command",
    [
        ("diff", "aci318-14", "aci318-19", "--type", "corbel", "--format", "json"),
        ("impact", CORBEL, "--from", "aci318-25", "--to", "aci318-19", "--format", "json"),
        ("capacity", CORBEL, "--for", "V_u", "--format", "json"),
        ("design", CORBEL, "--vary", "A_sc"),
        ("check", CORBEL, "--no-record", "--format", "json"),
    ],
    ids=lambda command: command[0],
)
def test_no_output_replaces_a_record_of_runs(run, tmp_path, command):
    store = tmp_path / "runs.db"
    run("check", CORBEL, "--store", store)
    before = store.read_bytes()
    done = run(*command, "-o", store)
    assert (done.exit_code, store.read_bytes()) == (2, before)
    assert "is a record of runs" in done.stderr


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_output_to_a_pipe_goes_through_it_and_leaves_it_in_place(run, tmp_path):
    os.mkfifo(pipe := tmp_path / "out.txt")
    reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    run("check", CORBEL, "--no-record", "-o", pipe)
    text = os.read(reader, 100_000)
    os.close(reader)
    assert b"PASS" in text and stat.S_ISFIFO(pipe.stat().st_mode)


def test_standard_output_that_cannot_be_written_is_no_verdict():
    command = [sys.executable, "-m", "clausework", "check", CORBEL, "--no-record"]
    with CORBEL.open("rb") as read_only:
        done = subprocess.run(command, stdout=read_only, stderr=subprocess.PIPE, text=True, check=False)
    assert done.returncode == 2 and done.stderr.startswith("standard output cannot be written")


def test_null_leaves_out_what_is_optional(run, write, corbel):
    corbel |= {"inputs": None, "loads": None, "type": None}
    corbel["project"]["checker"] = None
    corbel["checks"][0] |= {"assembly": None, "code": None}
    corbel["checks"][0]["attest"]["corbel.bar_stress"] |= {"seen": None, "note": None}
    found = run("check", write("case.yaml", corbel), "--no-record", "--format", "json").json()
    assert found["verdict"] == "pass"
    assert "assemblies" not in found and "checker" not in found["project"]


def test_null_for_an_input_is_refused_since_it_may_mean_none(run, write, corbel):
    corbel["checks"][0]["inputs"]["l_anchor"] = None
    done = run("check", write("case.yaml", corbel), "--no-record")
    assert done.exit_code == 2 and "l_anchor is null. Leave it out" in done.stderr


def test_feet_with_unmarked_inches_are_not_read_as_feet():
    with pytest.raises(clausework.InputError, match="b_w"):
        clausework.check("aci318-25", "corbel", BARE_CORBEL | {"b_w": "1'1"})


def test_a_capital_k_is_a_kip_where_no_temperature_fits(pack):
    folder = pack("""
        inputs:
          M: {label: M, unit: kip*in, above: 0}
          k: {label: k, unit: W/(m*K), above: 0}
          n: {label: n, list: true, above: 0}
        provisions: [{id: v, clause: "1", says: s, value: M * sum(n), unit: kip*in}]
        """)
    inputs = {"M": "2 K-FT", "k": "3 W/(m*K)", "n": np.array([1.0, 2.0])}
    result = clausework.check("demo", "part", inputs, provisions=folder)
    assert (result.values["v"].value, result.inputs["k"].value.value) == (72, 3)


def test_an_unknown_system_of_units_is_refused():
    with pytest.raises(clausework.InputError, match="us or si"):
        clausework.check("aci318-25", "corbel", BARE_CORBEL, units="metric")


@pytest.mark.parametrize("command", ["lint", "verify"])
def test_every_type_named_is_taken(run, pack, write, command):
    text = """
        inputs: {x: {label: x, above: 0}, spare: {label: y, above: 0}}
        provisions: [{id: small, clause: "1", says: s, require: x <= 1}]
        """
    folder = pack(text)
    for name in ("other", "third"):
        write(f"demo/{name}.yaml", (folder / "part.yaml").read_text())
    done = run(command, "demo", "--type", "part", "--type", "other", "--provisions", folder)
    assert [f"{name}.yaml" in done.stdout for name in ("part", "other", "third")] == [True, True, False]


@pytest.mark.parametrize("command", ["lint", "verify"])
def test_a_type_that_no_code_has_is_not_clean(run, command):
    done = run(command, "--type", "corbell")
    assert done.exit_code == 2 and "Did you mean corbel?" in done.stderr


@pytest.mark.parametrize("leaf", ["cautions: [Mind.]", "colour: red"])
def test_modules_that_multiply_at_each_level_do_not_hang(run, pack, write, leaf):
    def uses(level):
        return "use: {" + ", ".join(f"u{i}: {{module: m{level}}}" for i in range(10)) + "}\n"

    folder = pack("provisions: []\n" + uses(10))
    write("demo/modules/m0.yaml", f"provisions: []\n{leaf}\n")
    for level in range(1, 11):
        write(f"demo/modules/m{level}.yaml", "provisions: []\n" + uses(level - 1))
    done = run("show", "demo", "part", "--provisions", folder)
    assert done.exit_code == (2 if "colour" in leaf else 0)


def test_a_chain_too_long_to_explain_is_refused_by_name(run, pack, write):
    steps = "".join(f"- {{id: v{i + 1}, clause: '1', says: s, value: v{i} + 1}}\n" for i in range(1200))
    folder = pack(f"inputs: {{v0: {{label: x, above: 0}}}}\nprovisions:\n{steps}")
    case = write("case.yaml", {"code": "demo", "checks": [{"type": "part", "inputs": {"v0": 1}}]})
    done = run("explain", case, "v1200", "--provisions", folder)
    assert done.exit_code == 2 and "nesting limit" in done.stderr


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize(
    ("name", "rule", "side"), [("low", "above", "demand"), ("high", "below", "capacity")]
)
def test_a_limit_typed_back_passes_though_it_is_an_input_or_limits_both_ways(pack, units, name, rule, side):
    folder = pack("""
        inputs:
          x: {label: x, unit: kip, above: 0}
          low: {label: low, unit: kip, above: 0}
          high: {label: high, unit: kip, above: 0}
        provisions:
          - {id: third, clause: "1", says: s, unit: kip, value: x / 3}
          - {id: below, clause: "2", says: s, require: high <= third}
          - {id: above, clause: "3", says: s, require: low >= third}
          - {id: below_x, clause: "4", says: s, require: high <= x}
          - {id: above_x, clause: "5", says: s, require: low >= x}
        """)
    for size in ("80 kip", "70 kip"):
        inputs = {"x": size, "low": "1 kip", "high": "1 kip"}
        first = clausework.check("demo", "part", inputs, provisions=folder, units=units)
        for step in map(first.step, (rule, f"{rule}_x")):
            shown = getattr(step, side).shown
            again = clausework.check("demo", "part", inputs | {name: shown}, provisions=folder)
            assert shown in step.substituted and again.step(step.name).status == "pass"
