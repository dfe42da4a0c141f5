import copy
import multiprocessing
import pickle
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import numpy as np
import pytest

import groundmotion
from groundmotion import Predictor
from repository import FIRST_LN_PGA, FIRST_SCENARIO, near

WORKER_SECONDS = 120


def first_ln_pga(predictor):
    return predictor.predict(**FIRST_SCENARIO).ln_median[0, 0]


def test_a_result_gives_the_unit_of_each_measure():
    result = groundmotion.predict("BA08", ["SA(0.33)", " pgv", "PGA"], **FIRST_SCENARIO)

    assert result.units == ("g", "cm/s", "g")


def test_a_ratio_is_not_in_g():
    assert groundmotion.predict("KG04-VH", ["PGA", "SA(1)"], **FIRST_SCENARIO).units == ("ratio", "ratio")


def test_the_median_is_the_exponential_of_its_logarithm():
    assert groundmotion.predict("BA08", "PGA", **FIRST_SCENARIO).median[0, 0] == near(np.exp(FIRST_LN_PGA))


def test_a_measure_may_be_asked_for_twice():
    result = groundmotion.predict("BA08", ["PGA", "PGV", "PGA"], **FIRST_SCENARIO)

    assert result.ln_median[[0, 2], 0] == near([FIRST_LN_PGA, FIRST_LN_PGA])


def test_a_period_is_not_extrapolated():
    with pytest.raises(ValueError, match=r"BA08 has no SA\(20\)"):
        Predictor("BA08", ["PGA", "SA(20)"])


@pytest.mark.parametrize("measures", ["PGA,PGV", ["SA(0,2)"], ["PGA", ""], ["MMI"], [0.2], 0.2, None, []])
def test_what_is_not_a_list_of_measures_is_refused(measures):
    with pytest.raises(ValueError, match="measure"):
        Predictor("BA08", measures)


def test_a_later_call_leaves_an_earlier_result_as_it_was():
    predictor = Predictor("BA08", "PGA")
    earlier = predictor.predict(**FIRST_SCENARIO).ln_median

    predictor.predict(mag=7, rjb=1, vs30=760)

    assert earlier[0, 0] == near(FIRST_LN_PGA)


def test_inputs_in_range_have_no_notices():
    assert Predictor("BA08", "PGA").check(**FIRST_SCENARIO) == []


def test_a_notice_counts_the_rows_outside_a_range():
    [notice] = Predictor("BA08", "PGA").check(mag=7, rjb=[10, 250, 20, 300, 350], vs30=400)

    assert (notice.kind, notice.input, notice.rows, notice.first_row) == ("OutOfRange", "rjb", 3, 1)
    assert "250" in notice.message


def test_a_depth_in_the_wrong_unit_has_a_notice():
    notices = Predictor("BSSA14", "PGA").check(**FIRST_SCENARIO, z1pt0=0.3)

    assert [(notice.kind, notice.input) for notice in notices] == [("SuspectValue", "z1pt0")]


def test_a_copy_outlives_its_original():
    predictor = Predictor("BA08", "PGA")
    duplicate = copy.copy(predictor)

    del predictor

    assert first_ln_pga(duplicate) == near(FIRST_LN_PGA)


def test_a_result_can_be_pickled():
    result = pickle.loads(pickle.dumps(groundmotion.predict("BA08", "PGA", **FIRST_SCENARIO)))

    assert result.ln_median[0, 0] == near(FIRST_LN_PGA)


def test_threads_share_a_predictor():
    predictor = Predictor("BA08", ["PGA", "SA(1)"])
    magnitudes = np.linspace(5, 8, 200)

    def predict(magnitude):
        return predictor.predict(mag=magnitude, rjb=np.linspace(0, 200, 2000), vs30=400).ln_median

    with ThreadPoolExecutor(8) as pool:
        together = list(pool.map(predict, magnitudes))

    assert np.array_equal(together, [predict(magnitude) for magnitude in magnitudes])


def test_each_thread_gets_its_own_error():
    predictor = Predictor("BA08", "PGA")

    def refusal(row):
        with pytest.raises(ValueError) as error:
            predictor.predict(mag=7, rjb=[10] * row + [-1, 10], vs30=400)
        return str(error.value).lower()

    with ThreadPoolExecutor(8) as pool:
        messages = list(pool.map(refusal, range(200)))

    assert all(f"row {row}" in message for row, message in enumerate(messages))


@pytest.mark.parametrize("start_method", multiprocessing.get_all_start_methods())
def test_a_worker_gets_a_saved_model_without_its_file(saved_model, start_method):
    predictor = Predictor(saved_model, "PGA")
    saved_model.unlink()

    with ProcessPoolExecutor(1, multiprocessing.get_context(start_method)) as pool:
        ln_pga = pool.submit(first_ln_pga, predictor).result(WORKER_SECONDS)

    assert ln_pga == near(FIRST_LN_PGA + 0.25)


def use_and_fork(predictor, generations):
    assert first_ln_pga(predictor) == near(FIRST_LN_PGA)
    assert groundmotion.predict("BA08", "PGA", **FIRST_SCENARIO).ln_median[0, 0] == near(FIRST_LN_PGA)
    if generations == 0:
        return

    child = multiprocessing.get_context("fork").Process(target=use_and_fork, args=(predictor, generations - 1))
    child.start()
    child.join(WORKER_SECONDS)
    child.kill()
    assert child.exitcode == 0
    assert first_ln_pga(predictor) == near(FIRST_LN_PGA)


@pytest.mark.skipif(sys.platform != "linux", reason="Only on Linux does the library work after a fork.")
def test_a_forked_child_and_grandchild_use_the_predictors_that_they_inherit():
    use_and_fork(Predictor("BA08", "PGA"), generations=2)
