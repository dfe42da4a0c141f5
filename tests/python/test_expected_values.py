import numpy as np
import pytest

import groundmotion
from repository import TABLES, assert_matches, measures_of, read_table, scenarios


def test_every_table_has_a_model():
    tables = {path.stem for path in TABLES.glob("*.csv")} - {"scenarios"}

    assert {model.id for model in groundmotion.models()} == tables


@pytest.mark.parametrize("model", groundmotion.models(), ids=lambda model: model.id)
def test_model_matches_its_table(model):
    table = read_table(model.id)

    assert_matches(table, groundmotion.predict(model.id, measures_of(table), **scenarios()))


@pytest.mark.parametrize("unknown", [None, np.nan, np.ma.masked], ids=["None", "NaN", "masked"])
@pytest.mark.parametrize("model_id, absent", [("BJF97", "rake"), ("BSSA14", "rake"), ("BSSA14", "z1pt0")])
def test_model_matches_its_table_without_an_optional_input(model_id, absent, unknown):
    table = read_table(f"absent-inputs/{model_id}.no-{absent}")
    inputs = {**scenarios(), absent: unknown}

    assert_matches(table, groundmotion.predict(model_id, measures_of(table), **inputs))
