import numpy as np
import pytest

import clausework
from support import BARE_CORBEL


def many(inputs, **options):
    given = {key.split()[0].split(".")[0] for key in inputs}
    others = {name: text for name, text in BARE_CORBEL.items() if name not in given}
    return clausework.check_many("aci318-25", "corbel", others | inputs, **options)


def test_arrays_give_verdicts_utilizations_and_full_results():
    loads = np.array([104.0, 130.0])
    batch = many({"V_u [kip]": loads})
    loads[:] = 0
    assert batch.verdict.tolist() == ["incomplete", "fail"]
    assert (batch.verdict == "fail").tolist() == [False, True]
    assert batch.utilization == pytest.approx([104 / 117.6, 130 / 117.6])
    assert batch[-1].utilization == pytest.approx(130 / 117.6)
    assert batch.value("A_sc_req", "mm^2")[0] == pytest.approx(1.24275 * 25.4**2, rel=1e-5)
    assert batch.governing.tolist() == ["corbel.section_size"] * 2


@pytest.mark.parametrize("form", [list, np.array, lambda words: np.array(words, object)])
def test_words_may_be_a_list_or_an_array(form):
    words = ["monolithic", "roughened", "Not roughened"] * 700 + ["monolithic", "ROUGHENED"]
    assert many({"interface": form(words)}).value("mu")[[0, 1, 2, -1]].tolist() == [1.4, 1.0, 0.6, 1.0]


def test_one_misspelt_word_among_many_is_found():
    words = np.array(["monolithic", "roughened"] * 2000)
    words[3001] = "roughenes"
    with pytest.raises(clausework.InputError, match="index 3001"):
        many({"interface": words})


def test_a_row_out_of_range_is_an_error_and_is_not_checked():
    batch = many({"b_w [in]": [-14, 14], "d [in]": [14, 14]})
    assert batch.verdict.tolist() == ["error", "incomplete"]
    assert batch.utilization[0] == np.inf
    assert "b_w" in batch.errors[0][0].message
    with pytest.raises(clausework.InputError, match="b_w"):
        batch[0]


def test_utilization_is_infinite_for_no_capacity_and_nan_only_for_none():
    assert many({"A_h [in^2]": [0.0]}).utilization.tolist() == [np.inf]
    assert np.isnan(clausework.check_many("aci318-25", "corbel", {"d [in]": [14, 15]}).utilization).all()


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"V_u [kip]": np.array([104, np.nan])}, "index 1 is nan"),
        ({"V_u [kip]": [104, np.inf]}, "index 1 is inf"),
        ({"V_u [kip]": [None, float("nan")]}, "not a number"),
        ({"V_u [kip]": float("nan")}, "not a number"),
        ({"V_u": np.array([104.0])}, "no unit"),
        ({"V_u [in]": np.array([104.0])}, "measures a length"),
        ({"Vu [kip]": [104]}, "Did you mean V_u"),
        ({"V_u [kip]": [1, 2], "d [in]": [14]}, "one length"),
        ({"V_u [kip]": []}, "one length"),
        ({"V_u [kip]": np.ones((2, 2))}, "dimensions"),
        ({"V_u.X [kip]": [1, 2]}, "no factor"),
        ({"V_u": ["=2.V_u", "3 kip"]}, "cannot be a link"),
    ],
)
def test_what_cannot_be_read_is_refused(inputs, said):
    with pytest.raises(clausework.InputError, match=said):
        many(inputs)


@pytest.mark.parametrize("cells", [[None, 6.4], np.ma.masked_invalid([np.nan, 6.4])])
def test_none_or_a_mask_is_not_given(cells):
    assert ["N_uc" in result.missing for result in many({"N_uc [kip]": cells})] == [True, False]


def test_service_loads_and_attestations(corbel):
    (entry,) = corbel["checks"]
    inputs = entry["inputs"] | {"V_u": {"D": "20 kip", "L [kip]": np.array([50, 0, 70])}}
    batch = clausework.check_many("aci318-25", "corbel", inputs, attest=entry["attest"])
    assert batch.verdict.tolist() == ["pass", "pass", "fail"]
    assert batch.utilization[[0, 2]] == pytest.approx([104 / 117.6, 136 / 117.6])
    assert batch.schedule.combinations[1] == "1.4D"


def test_no_result_depends_on_the_other_rows_or_the_blocks():
    chance = np.random.default_rng(8)
    columns = {"V_u [kip]": chance.uniform(-5, 900, 70_000), "d [in]": chance.uniform(3, 16, 70_000)}
    whole, order = many(columns), chance.permutation(70_000)[:999]
    some = many({name: values[order] for name, values in columns.items()})
    assert len(set(some.verdict)) == 4
    assert (some.verdict == whole.verdict[order]).all()
    np.testing.assert_array_equal(some.utilization, whole.utilization[order])
