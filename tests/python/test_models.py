import pickle
import subprocess
import sys
from importlib import metadata, resources

import pytest

import groundmotion
from repository import FIRST_LN_PGA, FIRST_SCENARIO, near, scenarios


def test_a_model_describes_itself():
    model = groundmotion.model("BA08")

    assert "Boore" in model.name and "2008" in model.citation
    assert (model.component, model.distribution) == ("GMRotI50", "LogNormal")
    assert model.sigmas == ("sigma", "tau", "phi")
    assert model.required_inputs == ("mag", "rjb", "vs30")
    assert model.optional_inputs == ("rake",)
    assert model.measures[:3] == ("PGA", "PGV", "SA(0.01)")
    assert (model.periods[0], model.periods[-1]) == (0.01, 10)


def test_an_id_in_small_letters_finds_the_same_model():
    assert groundmotion.model("ba08-tr") == groundmotion.model("BA08-TR") != groundmotion.model("BA08")


def test_openquakes_name_finds_the_same_model():
    assert groundmotion.model("ChiouYoungs2014") == groundmotion.model("CY14")


@pytest.mark.parametrize(
    "model_id, setting",
    [("ZH06", "ShallowCrust"), ("ZH06-INTER", "SubductionInterface"), ("ZH06-SLAB", "SubductionSlab")],
)
def test_a_model_has_its_tectonic_setting(model_id, setting):
    assert groundmotion.model(model_id).tectonic_setting == setting


def test_a_branch_keeps_its_settings_when_it_is_pickled():
    branch = groundmotion.model("KO20-ESHM20@c3_epsilon=1.732051")

    assert pickle.loads(pickle.dumps(branch)).id == "KO20-ESHM20@c3_epsilon=1.732051"


def test_inputs_have_their_units():
    units = groundmotion.inputs()

    assert units.keys() >= scenarios().keys()
    assert (units["z1pt0"], units["z2pt5"], units["vs30"]) == ("m", "km", "m/s")


def test_an_unknown_id_is_refused():
    with pytest.raises(ValueError, match="BA09"):
        groundmotion.model("BA09")


def test_text_is_not_cut_at_a_zero_character():
    with pytest.raises(ValueError, match="zero character"):
        groundmotion.model("BA08\0-TR")


@pytest.mark.parametrize("as_text", [False, True])
def test_a_saved_model_loads_by_its_path(saved_model, as_text):
    result = groundmotion.predict(str(saved_model) if as_text else saved_model, "PGA", **FIRST_SCENARIO)

    assert result.ln_median[0, 0] == near(FIRST_LN_PGA + 0.25)
    assert result.sigma[0, 0] == near(0.7)
    assert result.tau is None and result.phi is None


def test_a_file_that_has_changed_is_read_again(saved_model):
    groundmotion.predict(saved_model, "PGA", **FIRST_SCENARIO)
    saved_model.write_text(saved_model.read_text().replace("0.25", "0.75"))

    assert groundmotion.predict(saved_model, "PGA", **FIRST_SCENARIO).ln_median[0, 0] == near(FIRST_LN_PGA + 0.75)


def test_a_saved_model_is_pickled_by_its_content(saved_model):
    pickled = pickle.dumps(groundmotion.model(saved_model))
    saved_model.unlink()

    result = groundmotion.predict(pickle.loads(pickled), "PGA", **FIRST_SCENARIO)

    assert result.ln_median[0, 0] == near(FIRST_LN_PGA + 0.25)


def test_a_missing_file_is_refused_by_name(tmp_path):
    with pytest.raises(ValueError, match="absent.json"):
        groundmotion.model(tmp_path / "absent.json")


def test_a_damaged_file_is_refused_by_name(saved_model):
    saved_model.write_text("{")

    with pytest.raises(ValueError, match=saved_model.name):
        groundmotion.model(saved_model)


def test_a_path_is_never_taken_for_an_id(tmp_path):
    with pytest.raises(ValueError, match="does not end in .json"):
        groundmotion.model((tmp_path / "BA08").relative_to(tmp_path))


def test_the_package_has_the_version_of_its_library():
    assert metadata.version("groundmotion") == groundmotion.__version__


def test_the_package_needs_only_numpy():
    [requirement] = metadata.requires("groundmotion")
    script = "import sys, groundmotion; print(*sys.modules)"

    imported = subprocess.check_output([sys.executable, "-c", script], text=True).split()

    assert requirement.startswith("numpy")
    assert {"openquake", "pandas"}.isdisjoint(imported)


def test_the_package_is_marked_as_typed():
    assert resources.files("groundmotion").joinpath("py.typed").is_file()
