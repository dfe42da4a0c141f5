import numpy as np
import pytest

import groundmotion
from repository import TABLES, assert_matches, branch_of, folder_of, inputs_of, measures_of, read_table, scenarios

ABSENT_INPUTS = sorted(path.stem for path in TABLES.glob("absent-inputs/*.csv"))
SUBDUCTION_BRANCHES = ["BCH16-INTER", "BCH16-SLAB", "BCH16-INTER-ESHM20", "BCH16-SLAB-ESHM20"]


def assert_branches_match(model_id, table, scenario_rows):
    inputs = inputs_of(scenario_rows)
    assert table
    for branch in {branch_of(model_id, row) for row in table}:
        rows = [row for row in table if branch_of(model_id, row) == branch]
        assert_matches(rows, groundmotion.predict(branch, measures_of(rows), **inputs), scenario_rows)


def test_every_table_has_a_model():
    paths = [*TABLES.glob("*.csv"), *TABLES.glob("subduction/*.csv")]

    assert {model.id for model in groundmotion.models()} == {path.stem for path in paths} - {"scenarios"}


@pytest.mark.parametrize("model", groundmotion.models(), ids=lambda model: model.id)
def test_model_matches_its_table(model):
    folder = folder_of(model)

    assert_branches_match(model.id, read_table(folder + model.id), read_table(folder + "scenarios"))


@pytest.mark.parametrize("unknown", [None, np.nan, np.ma.masked], ids=["None", "NaN", "masked"])
@pytest.mark.parametrize("name", ABSENT_INPUTS)
def test_model_matches_its_table_without_an_optional_input(name, unknown):
    model_id, absent = name.split(".no-")
    table = read_table(f"absent-inputs/{name}")
    inputs = {**scenarios(), absent: unknown}

    assert_matches(table, groundmotion.predict(model_id, measures_of(table), **inputs))


@pytest.mark.parametrize("model_id", ["ASK14", "KO20-ESHM20"])
def test_model_matches_its_table_of_further_inputs(model_id):
    table = read_table(f"extra-inputs/{model_id}")

    assert_branches_match(model_id, table, scenario_rows=table)


@pytest.mark.parametrize("model_id", SUBDUCTION_BRANCHES)
def test_subduction_branches_match_their_table(model_id):
    table = read_table(f"subduction/branches/{model_id}")

    assert_branches_match(model_id, table, read_table("subduction/scenarios"))
