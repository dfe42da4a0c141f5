import json
import sys
from pathlib import Path

import pytest

# This comes last on the path, so the tests use the real OpenQuake where it is installed.
sys.path.append(str(Path(__file__).parent / "stand_in"))


@pytest.fixture
def saved_model(tmp_path):
    """BA08 with 0.25 added to ln PGA, and with a total sigma of 0.7 but no tau or phi."""
    hinges = {"c_mag": 0, "c_dist": 0, "c_site": 0, "M_hinge": 6.75, "R_hinge": 100, "V_hinge": 450}
    content = {
        "format": "groundmotion-model",
        "version": 1,
        "id": "BA08-ADJ",
        "form": "adjusted",
        "description": "Invented for a test.",
        "distance": "rjb",
        "base": "BA08",
        "ranges": {"mag": [4, 7.5], "rjb": [0, 200], "vs30": [200, 800]},
        "measures": [{"im": "PGA", "constant": 0.25, "sigma": 0.7, **hinges}],
    }
    path = tmp_path / "düzeltilmiş.json"
    path.write_text(json.dumps(content))
    return path
