import logging
import multiprocessing
import pickle
import tomllib
from concurrent.futures import ProcessPoolExecutor
from xml.etree import ElementTree

import numpy as np
import pytest
from openquake.hazardlib import imt
from openquake.hazardlib.const import IMC, TRT, StdDev
from openquake.hazardlib.gsim.base import registry

import groundmotion
from groundmotion.openquake import GroundMotionGMPE
from repository import (
    FIRST_LN_PGA,
    assert_matches,
    branch_of,
    code_blocks,
    folder_of,
    inputs_of,
    measures_of,
    near,
    read_table,
    scenarios,
)

LOG_NORMAL_MODELS = [model for model in groundmotion.models() if model.sigmas and model.distribution == "LogNormal"]
WORKER_SECONDS = 120
OPENQUAKE_TYPES = {"vs30measured": bool, "backarc": np.uint8, "region": np.uint32}


def declared_inputs(gsim):
    return gsim.REQUIRES_RUPTURE_PARAMETERS | gsim.REQUIRES_DISTANCES | gsim.REQUIRES_SITES_PARAMETERS


def context(names, rows=None, **changes):
    """Scenarios, by default the crustal ones, as OpenQuake passes them: in packed records, with its own types."""
    rows = rows or read_table("scenarios")

    # The crustal tables are for an unknown Ry0 and region.
    columns = {"ry0": np.full(len(rows), np.nan), "region": np.zeros(len(rows)), **inputs_of(rows)}
    arrays = [columns[name].astype(OPENQUAKE_TYPES.get(name, float)) for name in sorted(names)]
    ctx = np.rec.fromarrays(arrays, names=sorted(names))
    for name, value in changes.items():
        ctx[name] = value
    return ctx


def to_imt(measure):
    kind, _, period = measure.rstrip(")").partition("(")
    return imt.SA(float(period)) if period else getattr(imt, kind)()


def compute(gsim, ctx, imts):
    """The mean, sigma, tau and phi, in one array that starts with zeros as OpenQuake's does."""
    outputs = np.zeros((4, len(imts), len(ctx)))
    assert gsim.compute(ctx, imts, *outputs) is None
    return outputs


def result_for(table, gsim, ctx):
    """The outputs that the GSIM declares, for the measures of a table."""
    measures = measures_of(table)
    mean, sigma, tau, phi = compute(gsim, ctx, [to_imt(measure) for measure in measures])
    if gsim.DEFINED_FOR_STANDARD_DEVIATION_TYPES == {StdDev.TOTAL}:
        assert not tau.any() and not phi.any()
        return groundmotion.Result(measures, (), mean, sigma)

    return groundmotion.Result(measures, (), mean, sigma, tau, phi)


def first_ln_pga(gsim):
    return compute(gsim, context(declared_inputs(gsim)), [imt.PGA()])[0, 0, 0]


def from_toml(text):
    [(name, settings)] = tomllib.loads(text).items()
    return registry[name](**settings)


@pytest.mark.parametrize("model", LOG_NORMAL_MODELS, ids=lambda model: model.id)
def test_model_matches_its_table_from_the_inputs_that_it_declares(model):
    gsim = GroundMotionGMPE(model=model.id)

    # OpenQuake has no aftershocks.
    rows = read_table(folder_of(model) + "scenarios")
    main_shocks = {row["id"] for row in rows if row["aftershock"] == "0"}
    table = [row for row in read_table(folder_of(model) + model.id) if row["id"] in main_shocks]

    assert_matches(table, result_for(table, gsim, context(declared_inputs(gsim), rows)), rows)


def test_ry0_comes_from_openquake_and_crjb_is_not_asked_for():
    gsim = GroundMotionGMPE(model="ASK14")
    table = [row for row in read_table("extra-inputs/ASK14") if row["aftershock"] == "0" and row["ry0"]]

    assert "ry0" in gsim.REQUIRES_DISTANCES and "crjb" not in declared_inputs(gsim)
    assert_matches(table, result_for(table, gsim, context(declared_inputs(gsim), table)), table)


def branch_in_a_region():
    """A branch of KO20-ESHM20, a region other than 0, and the rows of the table that are for both."""
    table = [row for row in read_table("extra-inputs/KO20-ESHM20") if row["region"] not in ("", "0")]
    branch = branch_of("KO20-ESHM20", table[0])
    region = table[0]["region"]
    rows = [row for row in table if branch_of("KO20-ESHM20", row) == branch and row["region"] == region]
    return branch, int(region), rows


def test_the_region_comes_from_the_site_model():
    branch, _, table = branch_in_a_region()
    gsim = GroundMotionGMPE(model=branch)

    assert_matches(table, result_for(table, gsim, context(declared_inputs(gsim), table)), table)


def test_one_region_can_serve_all_sites():
    branch, region, table = branch_in_a_region()
    gsim = from_toml(repr(GroundMotionGMPE(model=branch, region=region)))

    assert "region" not in declared_inputs(gsim)
    assert_matches(table, result_for(table, gsim, context(declared_inputs(gsim), table)), table)


@pytest.mark.parametrize(
    "settings, message",
    [
        ({"model": "KO20-ESHM20", "region": 6}, "from 0 to 5"),
        ({"model": "KO20-ESHM20", "region": 4, "without": ["region"]}, "not both"),
        ({"model": "BA08", "region": 4}, "'region' is not an optional input of BA08"),
    ],
)
def test_a_region_that_cannot_be_used_is_refused(settings, message):
    with pytest.raises(ValueError, match=message):
        GroundMotionGMPE(**settings)


@pytest.mark.parametrize("model_id, name", [("KO20-ESHM20", "region"), ("BCH16-SLAB-ESHM20", "xvf")])
def test_the_log_says_how_to_do_without_an_input_that_has_no_default(model_id, name, caplog):
    with caplog.at_level(logging.INFO):
        GroundMotionGMPE(model=model_id)

    assert f'without = ["{name}"]' in caplog.text


def test_a_site_along_the_arc_is_refused():
    gsim = GroundMotionGMPE(model="BCH16-SLAB")
    ctx = context(declared_inputs(gsim), read_table("subduction/scenarios"), backarc=2)

    with pytest.raises(ValueError, match="backarc = 2 .* Write 0 or 1"):
        compute(gsim, ctx, [imt.PGA()])


def test_a_site_along_the_arc_is_placed_by_its_xvf():
    gsim = GroundMotionGMPE(model="BCH16-SLAB-ESHM20")
    rows = read_table("subduction/scenarios")
    table = read_table("subduction/BCH16-SLAB-ESHM20")

    assert_matches(table, result_for(table, gsim, context(declared_inputs(gsim), rows, backarc=2)), rows)


@pytest.mark.parametrize(
    "model_id, region_type", [("Y97-INTER", TRT.SUBDUCTION_INTERFACE), ("Y97-SLAB", TRT.SUBDUCTION_INTRASLAB)]
)
def test_a_subduction_model_declares_its_tectonic_region(model_id, region_type):
    assert GroundMotionGMPE(model=model_id).DEFINED_FOR_TECTONIC_REGION_TYPE == region_type


def test_inputs_are_declared_in_their_groups():
    gsim = GroundMotionGMPE(model="CY08")

    assert gsim.REQUIRES_RUPTURE_PARAMETERS == {"mag", "rake", "dip", "ztor"}
    assert gsim.REQUIRES_DISTANCES == {"rrup", "rjb", "rx"}
    assert gsim.REQUIRES_SITES_PARAMETERS == {"vs30", "vs30measured", "z1pt0"}


@pytest.mark.parametrize(
    "model_id, component, measure_types",
    [
        ("BA08", IMC.GMRotI50, {imt.PGA, imt.PGV, imt.SA}),
        ("CB08", IMC.GMRotI50, {imt.PGA, imt.PGV, imt.PGD, imt.SA}),
        ("BSSA14", IMC.RotD50, {imt.PGA, imt.PGV, imt.SA}),
        ("ASB14", IMC.GEOMETRIC_MEAN, {imt.PGA, imt.PGV, imt.SA}),
        ("BJF97", IMC.RANDOM_HORIZONTAL, {imt.PGA, imt.SA}),
        ("KG04-V", IMC.VERTICAL, {imt.PGA, imt.SA}),
        ("KG04-H", IMC.GREATER_OF_TWO_HORIZONTAL, {imt.PGA, imt.SA}),
        ("GA11-VH", IMC.VERTICAL_TO_HORIZONTAL_RATIO, {imt.PGA, imt.PGV, imt.SA}),
    ],
)
def test_what_a_model_predicts_is_declared(model_id, component, measure_types):
    gsim = GroundMotionGMPE(model=model_id)

    assert gsim.DEFINED_FOR_INTENSITY_MEASURE_COMPONENT == component
    assert gsim.DEFINED_FOR_INTENSITY_MEASURE_TYPES == measure_types
    assert gsim.DEFINED_FOR_TECTONIC_REGION_TYPE == TRT.ACTIVE_SHALLOW_CRUST


@pytest.mark.parametrize("model_id, reason", [("MS-IST", "no standard deviation"), ("KG04-VH", "not log-normal")])
def test_a_model_that_openquake_cannot_represent_is_refused(model_id, reason):
    with pytest.raises(ValueError, match=f"{model_id}.*{reason}"):
        GroundMotionGMPE(model=model_id)


@pytest.mark.parametrize("unknown", [-999, np.nan])
def test_an_unknown_optional_depth_is_left_out_at_its_site_only(unknown):
    gsim = GroundMotionGMPE(model="BSSA14")
    ctx = context(declared_inputs(gsim))
    ctx.z1pt0[::2] = unknown
    unknown_ids = {row["id"] for row in read_table("scenarios")[::2]}
    table = [row for row in read_table("absent-inputs/BSSA14.no-z1pt0") if row["id"] in unknown_ids]
    table += [row for row in read_table("BSSA14") if row["id"] not in unknown_ids]

    assert_matches(table, result_for(table, gsim, ctx))
    np.testing.assert_array_equal(ctx.z1pt0[::2], unknown)


@pytest.mark.parametrize("unknown", [-999, np.nan])
@pytest.mark.parametrize("model_id, depth", [("CY08", "z1pt0"), ("CB08", "z2pt5")])
def test_an_unknown_required_depth_is_refused(model_id, depth, unknown):
    gsim = GroundMotionGMPE(model=model_id)
    ctx = context(declared_inputs(gsim), **{depth: unknown})

    with pytest.raises(ValueError, match=f"{model_id} needs {depth} .* -999 or NaN"):
        compute(gsim, ctx, [imt.PGA()])


def test_an_input_that_is_left_out_is_not_used_even_if_another_gsim_asks_for_it():
    gsim = GroundMotionGMPE(model="BSSA14", without=["z1pt0"])
    table = read_table("absent-inputs/BSSA14.no-z1pt0")

    assert gsim.REQUIRES_SITES_PARAMETERS == {"vs30"}
    assert_matches(table, result_for(table, gsim, context(scenarios())))


def test_a_required_input_cannot_be_left_out():
    with pytest.raises(ValueError, match="'z1pt0' is not an optional input of CY08"):
        GroundMotionGMPE(model="CY08", without=["z1pt0"])


@pytest.mark.parametrize("measure, message", [(imt.SA(20), "not extrapolated"), (imt.SA(1, damping=10), "5% damping")])
def test_a_measure_that_the_model_lacks_is_refused(measure, message):
    gsim = GroundMotionGMPE(model="BA08")

    with pytest.raises(ValueError, match=message):
        compute(gsim, context(declared_inputs(gsim)), [measure])


@pytest.mark.parametrize("settings", [{}, {"model": "BA08", "model_file": "a.json"}, {"model": "a.json"}])
def test_either_an_id_or_a_file_must_be_given(settings):
    with pytest.raises(ValueError, match="either an id"):
        GroundMotionGMPE(**settings)


def test_gsims_are_equal_only_if_their_settings_are():
    settings = [{"model": "BA08"}, {"model": "BA08"}, {"model": "BA08-TR"}, {"model": "BA08", "without": ["rake"]}]

    assert len({GroundMotionGMPE(**each) for each in settings}) == 3


def test_a_gsim_is_made_again_from_its_text(saved_model):
    gsim = from_toml(repr(GroundMotionGMPE(model_file=saved_model, without=["rake"])))

    assert declared_inputs(gsim) == {"mag", "rjb", "vs30"}


def test_a_gsim_that_has_been_used_can_be_pickled():
    gsim = GroundMotionGMPE(model="BA08")
    first_ln_pga(gsim)

    assert first_ln_pga(pickle.loads(pickle.dumps(gsim))) == near(FIRST_LN_PGA)


@pytest.mark.parametrize("start_method", multiprocessing.get_all_start_methods())
def test_a_worker_gets_a_saved_model_without_its_file(saved_model, start_method):
    gsim = GroundMotionGMPE(model_file=saved_model)
    first_ln_pga(gsim)
    saved_model.unlink()

    with ProcessPoolExecutor(1, multiprocessing.get_context(start_method)) as pool:
        ln_pga = pool.submit(first_ln_pga, gsim).result(WORKER_SECONDS)

    assert ln_pga == near(FIRST_LN_PGA + 0.25)


def test_the_logic_tree_of_the_manual_names_our_models(saved_model, monkeypatch):
    [(tree, _)] = code_blocks("docs/other-languages.md", "xml")
    saved_model.rename(saved_model.with_name("adjusted.json"))
    monkeypatch.chdir(saved_model.parent)

    gsims = [from_toml(node.text) for node in ElementTree.fromstring(tree).iter("uncertaintyModel")]

    turkish_ln_pga = float(read_table("BA08-TR")[0]["ln_median"])
    assert [first_ln_pga(gsim) for gsim in gsims] == near([turkish_ln_pga, FIRST_LN_PGA + 0.25])
