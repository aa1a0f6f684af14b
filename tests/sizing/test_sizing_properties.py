"""Each answer is held against `check`, one design at a time."""

import itertools
import random

import pytest

import clausework
from clausework import Library, sizing
from clausework.packs.sizing import read_sizing
from clausework.projects.casefile import Case, Entry, read_case
from clausework.projects.project import check_case
from support import BARE_CORBEL

LIBRARY = Library()
EDITIONS = [code for code in LIBRARY.codes() if code.startswith("aci318")]
OWN_TYPES = [
    (code, type)
    for code in LIBRARY.codes()
    for type in LIBRARY.types(code)
    if LIBRARY.shelf.text(f"{code}/{type}.design.yaml")
]
SAMPLE = [pair for number, pair in enumerate(OWN_TYPES) if "corbel" in pair[1] or number % 5 == 0]
# Nominal areas, in^2.
PRIMARY = {f"{n}-#{size}": n * area for size, area in {5: 0.31, 6: 0.44, 8: 0.79}.items() for n in (2, 3, 5)}
STIRRUPS = {"4-#3": 0.44, "4-#4": 0.8, "8-#4": 1.6}


def case_of(code, type, inputs):
    return Case((Entry("1", code, type, inputs),))


def passes(code, type, inputs):
    try:
        return not clausework.check(code, type, inputs, provisions=LIBRARY).verdict.is_unmet
    except clausework.InputError:
        return False


def random_corbel(seed):
    chance = random.Random(seed)
    dead, live = chance.randint(20, 45), chance.randint(5, 50)
    return chance.choice(EDITIONS), BARE_CORBEL | {
        "V_u": {"D": f"{dead} kip", "L": f"{live} kip"} if seed % 4 == 3 else f"{dead + 2 * live} kip",
        "N_uc": f"{chance.randint(0, 15)} kip",
        "a_v": f"{chance.uniform(3, 11):.1f} in",
        "f_c": f"{chance.choice([4, 5, 7])} ksi",
        "concrete": chance.choice(["normalweight", "sand_lightweight"]),
        "h_edge": "12 in",
    }


@pytest.mark.parametrize("seed", [0, 1, 2, 4, 7])
def test_a_design_passes_and_no_lighter_candidate_does(seed):
    code, inputs = random_corbel(seed)
    only = {"A_sc": "2, 3, 5, #5, #6, #8", "A_h": ", ".join(STIRRUPS), "h": "12..24 in by 4 in"}
    found = sizing.design(case_of(code, "corbel", inputs), LIBRARY, list(only), only=only)
    weights = {
        (bars, ties, h): 150 * 14 * h + 490 * (PRIMARY[bars] + STIRRUPS[ties])
        for bars, ties, h in itertools.product(PRIMARY, STIRRUPS, (12, 16, 20, 24))
    }
    candidates = (
        {"A_sc": bars, "A_h": ties, "h": f"{h} in", "d": f"{h - 1.375} in"}
        for bars, ties, h in sorted(weights, key=weights.get)
    )
    lightest = next(changes for changes in candidates if passes(code, "corbel", inputs | changes))
    assert found.checks[0].best.inputs == lightest
    assert not check_case(read_case(found.text.encode(), "out.yaml"), LIBRARY).verdict.is_unmet


@pytest.mark.parametrize("seed", range(8))
def test_the_capacity_of_a_corbel_passes_as_printed_and_no_more_does(seed):
    code, inputs = random_corbel(seed)
    (found,) = sizing.capacity(case_of(code, "corbel", inputs), LIBRARY, "V_u").checks
    assert passes(code, "corbel", inputs | {"V_u": str(found.value)})
    for more in (1.005, 1.5, 20):
        assert not passes(code, "corbel", inputs | {"V_u": f"{found.value.value * more} kip"})


@pytest.mark.parametrize(("code", "type"), SAMPLE)
def test_types_of_each_pack_can_be_sized_from_their_templates(code, type):
    ruleset = LIBRARY.ruleset(code, type)
    declared, inputs = read_sizing(LIBRARY, ruleset), dict(ruleset.template)
    if names := [name for name in declared.variables if name in inputs][:2]:
        (found,) = sizing.design(case_of(code, type, inputs), LIBRARY, names).checks
        assert passes(code, type, inputs | found.best.inputs)
    for load in [name for name in inputs if ruleset.inputs[name].load][:1]:
        (found,) = sizing.capacity(case_of(code, type, inputs), LIBRARY, load).checks
        if found.status == "unlimited":
            assert passes(code, type, inputs | {load: f"{found.given.value * 1000} {found.given.unit}"})
            continue
        assert passes(code, type, inputs | {load: str(found.value)})
        inputs[load] = f"{found.value.value * 1.005 or 0.001} {found.value.unit}"
        assert not passes(code, type, inputs)
        case = case_of(code, type, inputs)
        for id, cures in sizing.cures(case, check_case(case, LIBRARY), LIBRARY).get("1", {}).items():
            for cure in cures:
                cured = inputs | {cure.input: cure.bars or str(cure.value)} | cure.together
                assert clausework.check(code, type, cured, provisions=LIBRARY).step(id).status == "pass"
