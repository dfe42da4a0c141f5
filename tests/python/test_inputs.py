import tracemalloc
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

import groundmotion
from repository import FIRST_LN_PGA, FIRST_SCENARIO, near, scenarios


def ln_pga(model="BA08", **changes):
    return groundmotion.predict(model, "PGA", **{**FIRST_SCENARIO, **changes}).ln_median[0].tolist()


def unaligned(values):
    array = np.zeros(8 * len(values) + 1, np.uint8)[1:].view(np.float64)
    array[:] = values
    return array


def read_only(values):
    array = np.array(values, float)
    array.flags.writeable = False
    return array


DISTANCES = {
    "list": [5, 30, 80],
    "tuple": (5.0, 30.0, 80.0),
    "int8": np.array([5, 30, 80], np.int8),
    "uint64": np.array([5, 30, 80], np.uint64),
    "float16": np.array([5, 30, 80], np.float16),
    "float32": np.array([5, 30, 80], np.float32),
    "longdouble": np.array([5, 30, 80], np.longdouble),
    "big-endian": np.array([5, 30, 80], ">f8"),
    "strided": np.array([5.0, 1, 30, 1, 80])[::2],
    "reversed": np.array([80.0, 30, 5])[::-1],
    "record field": np.array([(1, 5), (1, 30), (1, 80)], [("flag", bool), ("rjb", float)])["rjb"],
    "unaligned": unaligned([5, 30, 80]),
    "read-only": read_only([5, 30, 80]),
    "objects": [Decimal(5), 30, np.float32(80)],
    "nothing masked": np.ma.array([5, 30, 80]),
    "pandas": pd.Series([5, 30, 80], index=[2, 0, 1]),
    "pandas nullable": pd.Series([5, 30, 80], dtype="Int64"),
    "pandas categories": pd.Series([5, 30, 80], dtype="category"),
}

RAKES_WITH_A_GAP = {
    "None": [-180, None],
    "NaN": [-180, np.nan],
    "masked": np.ma.array([-180, 90], mask=[False, True]),
    "pandas NA": pd.Series([-180, pd.NA], dtype="Float64"),
}

NOT_NUMBERS = {
    "text": "30",
    "texts": ["30", "40"],
    "text among numbers": [30, "40", None],
    "pandas text": pd.Series(["30", "40"]),
    "masked text": np.ma.array(["30", "40"]),
    "bytes": b"30",
    "complex": [30 + 1j],
    "dates": np.array([30], "datetime64[D]"),
    "booleans": [True, False],
    "booleans with a gap": [True, None],
    "set": {30, 40},
    "generator": (distance for distance in [30, 40]),
}


@pytest.mark.parametrize("kind", DISTANCES)
def test_any_array_of_numbers_gives_the_result_of_each_number(kind):
    assert ln_pga(rjb=DISTANCES[kind]) == near([*ln_pga(rjb=5), FIRST_LN_PGA, *ln_pga(rjb=80)])


@pytest.mark.parametrize("distance", [30, 30.0, np.int16(30), np.array(30.0), Decimal(30), [30]])
def test_one_number_gives_one_scenario(distance):
    assert ln_pga(rjb=distance) == near([FIRST_LN_PGA])


@pytest.mark.parametrize("kind", RAKES_WITH_A_GAP)
def test_a_gap_makes_an_optional_input_unknown_in_its_row(kind):
    assert ln_pga(rake=RAKES_WITH_A_GAP[kind]) == near([FIRST_LN_PGA, *ln_pga(rake=None)])


@pytest.mark.parametrize("distance", [None, [30, None], [30, np.nan], np.ma.array([30, 40], mask=[False, True])])
def test_a_gap_in_a_required_input_is_refused(distance):
    with pytest.raises(ValueError, match="BA08 needs rjb"):
        ln_pga(rjb=distance)


@pytest.mark.parametrize("kind", NOT_NUMBERS)
def test_what_is_not_a_real_number_is_refused(kind):
    with pytest.raises(ValueError, match="rjb must hold real numbers"):
        ln_pga(rjb=NOT_NUMBERS[kind])


@pytest.mark.parametrize("distances", [np.ones((2, 2)), np.ones((3, 1)), [[1, 2], [3]], pd.DataFrame({"rjb": [5]})])
def test_more_than_one_dimension_is_refused(distances):
    with pytest.raises(ValueError, match="rjb .* one dimension"):
        ln_pga(rjb=distances)


@pytest.mark.parametrize("length", [0, 1, 2])
def test_arrays_of_different_lengths_are_refused(length):
    with pytest.raises(ValueError, match=f"rjb has 3, vs30 has {length}"):
        ln_pga(rjb=[5, 30, 80], vs30=[400] * length)


def test_empty_arrays_give_no_scenarios():
    result = groundmotion.predict("BA08", ["PGA", "PGV"], mag=7, rjb=[], vs30=[])

    assert result.median.shape == result.phi.shape == (2, 0)


@pytest.mark.parametrize("value", [90, None])
def test_a_misspelt_keyword_is_refused(value):
    with pytest.raises(ValueError, match="no input 'rak'.* rake"):
        ln_pga(rak=value)


@pytest.mark.parametrize("name, value", [("rjb", -999), ("vs30", np.inf), ("z2pt5", 2300), ("mag", 11)])
def test_an_impossible_value_is_refused_with_its_name_and_row(name, value):
    inputs = scenarios()
    inputs[name][3] = value

    with pytest.raises(ValueError, match=f"(?i)row 3.*{name}"):
        groundmotion.predict("CB08", "PGA", **inputs)


def test_a_flag_may_be_boolean():
    inputs = scenarios()
    from_numbers = groundmotion.predict("CY08", "PGA", **inputs)
    inputs["vs30measured"] = inputs["vs30measured"] == 1

    assert np.array_equal(groundmotion.predict("CY08", "PGA", **inputs).sigma, from_numbers.sigma)


def test_inputs_are_not_changed():
    rakes = np.ma.array([270.0, 90.0], mask=[False, True])

    ln_pga(rake=rakes)

    assert rakes.data.tolist() == [270, 90]


@pytest.mark.parametrize("wrap", [np.asarray, pd.Series])
def test_contiguous_float64_is_not_copied(wrap):
    distances = wrap(np.full(100_000, 30.0))
    predictor = groundmotion.Predictor("BA08", "PGA")

    tracemalloc.start()
    predictor.predict(mag=7, rjb=distances, vs30=400)
    _, peak_bytes = tracemalloc.get_traced_memory()
    tracemalloc.stop()

    # Each of the four outputs is as large as the input.
    assert 4 <= peak_bytes / distances.nbytes < 4.5
