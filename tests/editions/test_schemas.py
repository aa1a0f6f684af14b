"""The schemas accept every shipped file, refuse slips, and know just the keys that the readers know."""

import json
from functools import cache

import pytest
import yaml
from jsonschema import Draft7Validator

from clausework.evaluation.attestations import ATTESTATION_KEYS
from clausework.evaluation.statuses import Status
from clausework.packs.bodies import BODY_KEYS, NOTE_KEYS
from clausework.packs.coverage import COVERAGE_KEYS, FATES
from clausework.packs.library import PACK_KEYS
from clausework.packs.model import STANDINGS
from clausework.packs.overlay import AMENDMENT_KEYS
from clausework.packs.records import BASES, FORMS, INPUT_KEYS, LOADS, PROVISION_KEYS
from clausework.packs.sheets import USE_KEYS
from clausework.projects.casefile import CASE_KEYS, CHECK_KEYS, PROJECT_KEYS
from clausework.quality.examples import EXAMPLE_KEYS
from clausework.schedules import covers
from support import EXAMPLES, ROOT

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@cache
def schema(name):
    found = json.loads((ROOT / "docs" / "schemas" / f"{name}.schema.json").read_text("utf-8"))
    Draft7Validator.check_schema(found)
    return found


def faults(name, text):
    """As an editor sees the file: numbers and truths are typed, and keys and dates are text."""
    data = json.loads(json.dumps(yaml.load(text, LOADER), default=str))
    return [f"{e.json_path}: {e.message[:200]}" for e in Draft7Validator(schema(name)).iter_errors(data)]


def schema_of(path):
    if not any((folder / "pack.yaml").is_file() for folder in path.parents[:2]):
        return "case"
    if path.name == "pack.yaml":
        return "pack"
    if path.parent.name == "coverage":
        return "coverage"
    return {(): "type", (".examples",): "examples"}.get(tuple(path.suffixes[:-1]))


@pytest.mark.parametrize("name", ["pack", "type", "examples", "coverage", "case"])
def test_every_shipped_file_meets_its_schema(name):
    shipped = [*(ROOT / "provisions").glob("*/**/*.yaml"), *EXAMPLES.rglob("*.yaml")]
    paths = [path for path in shipped if schema_of(path) == name]
    assert paths
    assert [(str(p), fault) for p in paths for fault in faults(name, p.read_text("utf-8"))] == []


@pytest.mark.parametrize(
    ("name", "path", "known"),
    [
        ("pack", "properties", PACK_KEYS),
        ("type", "properties", [*AMENDMENT_KEYS, "provisions"]),
        ("type", "definitions/input/properties", INPUT_KEYS),
        ("type", "definitions/input/properties/kind/enum", FORMS),
        ("type", "definitions/input/properties/load/enum", LOADS),
        ("type", "definitions/input/properties/basis/enum", BASES),
        ("type", "definitions/provision/properties", PROVISION_KEYS),
        ("type", "definitions/provision/properties/standing/enum", STANDINGS),
        ("type", "definitions/change/properties", PROVISION_KEYS),
        ("type", "definitions/addition/properties", [*PROVISION_KEYS, "after"]),
        ("type", "definitions/case/properties", ["when", *NOTE_KEYS, *BODY_KEYS]),
        ("type", "definitions/entry/properties", [*NOTE_KEYS, *BODY_KEYS]),
        ("type", "definitions/use/properties", USE_KEYS),
        ("examples", "definitions/example/properties", EXAMPLE_KEYS),
        ("examples", "definitions/example/properties/verdict/enum", [*Status, "remove"]),
        ("coverage", "definitions/clause/properties", COVERAGE_KEYS),
        ("coverage", "definitions/clause/properties/status/enum", FATES),
        ("case", "properties", [*CASE_KEYS, *covers._OWN_KEYS]),
        ("case", "properties/project/properties", PROJECT_KEYS),
        ("case", "definitions/check/properties", CHECK_KEYS),
        ("case", "definitions/attestation/properties", ATTESTATION_KEYS),
        ("case", "definitions/listed/properties", [*ATTESTATION_KEYS, "marks"]),
    ],
)
def test_a_schema_knows_what_its_reader_knows(name, path, known):
    node = schema(name)
    for key in path.split("/"):
        node = node[key]
    assert set(node) == set(known)


@pytest.mark.parametrize(
    ("name", "text", "blamed"),
    [
        ("pack", "{title: T, standing: source, based: aci318-19}", "based"),
        ("pack", "{title: T, standing: recalled}", "recalled"),
        ("type", "provisions: [{id: x, says: S, value: 1}]", "clause"),
        (
            "type",
            "provisions: [{when: a, provisions: [{id: x, clause: '1', says: S, formula: 1}]}]",
            "formula",
        ),
        ("type", "{provisions: [], change: {}}", "change"),
        ("type", "change: {x: {cases: [{if: a, value: 1}]}}", "cases"),
        ("type", "inputs: {b: {label: Width, units: in}}", "units"),
        ("examples", "[{name: N, statuses: {bearing: ok}}]", "ok"),
        ("case", "checks: [{mark: C1, input: {}}]", "input"),
        ("case", "checks: [{attest: {x: {by: AB}}}]", "date"),
    ],
)
def test_a_slip_is_refused(name, text, blamed):
    assert blamed in " ".join(faults(name, text))
