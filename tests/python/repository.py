"""The tables of expected values, which the .NET tests use too, and the examples of the manual."""

import csv
import re
from pathlib import Path

import numpy as np
import pytest

import groundmotion

ROOT = Path(__file__).resolve().parents[2]
TABLES = ROOT / "tests" / "GroundMotion.Tests" / "Data" / "models"
TOLERANCE = 2e-6

# These columns of a table hold a number for a setting of the model.
SETTINGS = {
    "epsilon": "sigma_mu_epsilon",
    "sigma_mu_epsilon": "sigma_mu_epsilon",
    "c3_epsilon": "c3_epsilon",
    "dc1_shift": "dc1_shift",
    "dtheta6": "dtheta6",
}

# This is the first scenario of the tables, and its ln PGA in BA08.csv.
FIRST_SCENARIO = {"mag": 5, "rake": -180, "rjb": 30, "vs30": 400}
FIRST_LN_PGA = -3.416087


def near(expected):
    return pytest.approx(expected, abs=TOLERANCE)


def read_table(name):
    with open(TABLES / f"{name}.csv", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def folder_of(model):
    """The folder of a model's table and of its scenarios, as a prefix of their names."""
    return "" if model.tectonic_setting == "ShallowCrust" else "subduction/"


def scenarios(folder=""):
    """An array for each input of the tables' scenarios."""
    return inputs_of(read_table(f"{folder}scenarios"))


def inputs_of(rows):
    """An array for each input of some rows, with NaN for an empty cell."""
    names = [name for name in rows[0] if name in groundmotion.inputs()]
    return {name: np.array([float(row[name] or "nan") for row in rows]) for name in names}


def branch_of(model_id, row):
    """The id of the branch that has a row's settings."""
    settings = [f"@{setting}={row[column]}" for column, setting in SETTINGS.items() if row.get(column)]
    if row.get("ergodic") == "0":
        settings.append("@ergodic=no")
    return model_id + "".join(settings)


def measures_of(table):
    return list(dict.fromkeys(row["im"] for row in table))


def assert_matches(table, result, scenario_rows=None):
    """Holds a result for some scenarios, by default the crustal ones, to each cell of a table.

    An empty cell stands for an absent output.
    """
    assert table
    scenario_ids = [row["id"] for row in scenario_rows or read_table("scenarios")]
    for row in table:
        place = (result.measures.index(row["im"]), scenario_ids.index(row["id"]))

        # The table of a ratio holds the ratio itself, and not its logarithm.
        if "ratio" in row:
            assert result.median[place] == near(float(row["ratio"])), row
        else:
            assert result.ln_median[place] == near(float(row["ln_median"])), row

        for name in ("sigma", "tau", "phi"):
            output = getattr(result, name)
            if row.get(name):
                assert output[place] == near(float(row[name])), row
            else:
                assert output is None, row


def code_blocks(page, language):
    """The blocks of a language on a page, each with the text block under it, or with "" if there is none."""
    text = (ROOT / page).read_text(encoding="utf-8")
    return re.findall(rf"```{language}\n(.*?)```\n(?:\n```text\n(.*?)```)?", text, re.DOTALL)
