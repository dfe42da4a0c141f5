"""The tables of expected values, which the .NET tests use too, and the examples of the manual."""

import csv
import re
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parents[2]
TABLES = ROOT / "tests" / "GroundMotion.Tests" / "Data" / "models"
TOLERANCE = 2e-6

# This is the first scenario of the tables, and its ln PGA in BA08.csv.
FIRST_SCENARIO = {"mag": 5, "rake": -180, "rjb": 30, "vs30": 400}
FIRST_LN_PGA = -3.416087


def near(expected):
    return pytest.approx(expected, abs=TOLERANCE)


def read_table(name):
    with open(TABLES / f"{name}.csv", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def scenarios():
    """An array for each input of the tables' scenarios."""
    rows = read_table("scenarios")
    return {name: np.array([float(row[name]) for row in rows]) for name in rows[0] if name != "id"}


def measures_of(table):
    return list(dict.fromkeys(row["im"] for row in table))


def assert_matches(table, result):
    """Holds a result for `scenarios()` to each cell of a table. An empty cell stands for an absent output."""
    assert table
    scenario_ids = [row["id"] for row in read_table("scenarios")]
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
