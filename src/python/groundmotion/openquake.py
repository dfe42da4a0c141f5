"""Makes every model a ground shaking intensity model (GSIM) of OpenQuake.

Importing this module registers `GroundMotionGMPE`, which a logic tree file can then name:

    <uncertaintyModel>
        [GroundMotionGMPE]
        model = "BA08-TR"
    </uncertaintyModel>

OpenQuake imports each file in its folder openquake/hazardlib/gsim, in the main process and in every worker. So put a
file there that has the line `import groundmotion.openquake`.
"""

# OpenQuake compares the annotation of `ctx` with numpy.recarray itself, so annotations may not be postponed here.

import json
import logging
import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, Optional, Union

import numpy as np
from openquake.hazardlib import const, imt
from openquake.hazardlib.contexts import KNOWN_DISTANCES, RuptureContext
from openquake.hazardlib.gsim.base import GMPE
from openquake.hazardlib.site import site_param_dt

from . import _catalog
from ._catalog import Model
from ._library import Floats
from ._predictor import predict

__all__ = ["GroundMotionGMPE"]

# Our inputs have OpenQuake's names and units, with z1pt0 in m and z2pt5 in km. Both sides also give motions in g, cm/s
# and cm. So no value is scaled, and OpenQuake's own lists say which inputs it can supply.
_RUPTURE_INPUTS = frozenset(RuptureContext._slots_)
_DISTANCE_INPUTS = frozenset(KNOWN_DISTANCES)
_SITE_INPUTS = frozenset(site_param_dt)

# Every rupture counts as a main shock, so its distance from one is never asked for.
_SUPPLIED_INPUTS = (_RUPTURE_INPUTS | _DISTANCE_INPUTS | _SITE_INPUTS) - {"aftershock", "crjb"}

# OpenQuake has no default for these inputs, and its error for a site model without one does not say how to go on.
_WAYS_ON = {
    "region": 'give all sites one, as in region = 4, or add without = ["region"] for region 0',
    "xvf": 'add without = ["xvf"], and backarc decides',
}

# A site model may mark an unknown basin depth with this number.
_UNKNOWN_DEPTH = -999
_BASIN_DEPTHS = ("z1pt0", "z2pt5")

# OpenQuake's backarc is 0 in the forearc, 1 in the backarc, and this on the arc itself.
_ALONG_ARC = 2

_REGIONS = range(6)
_DAMPING_PERCENT = 5

_TECTONIC_REGIONS = {
    "ShallowCrust": const.TRT.ACTIVE_SHALLOW_CRUST,
    "SubductionInterface": const.TRT.SUBDUCTION_INTERFACE,
    "SubductionSlab": const.TRT.SUBDUCTION_INTRASLAB,
}
_COMPONENTS = {
    "GeometricMean": const.IMC.GEOMETRIC_MEAN,
    "GMRotI50": const.IMC.GMRotI50,
    "RotD50": const.IMC.RotD50,
    "RandomHorizontal": const.IMC.RANDOM_HORIZONTAL,
    "LargerHorizontal": const.IMC.GREATER_OF_TWO_HORIZONTAL,
    "Vertical": const.IMC.VERTICAL,
    "VerticalToHorizontalRatio": const.IMC.VERTICAL_TO_HORIZONTAL_RATIO,
    "VerticalToAverageHorizontalRatio": const.IMC.VERTICAL_TO_HORIZONTAL_RATIO,
}
_SIGMAS = {"sigma": const.StdDev.TOTAL, "tau": const.StdDev.INTER_EVENT, "phi": const.StdDev.INTRA_EVENT}


class GroundMotionGMPE(GMPE):  # type: ignore[misc]
    """One of our models as a GSIM. Give either `model` or `model_file`.

    Args:
        model: The id of a built-in model, such as "BA08-TR".
        model_file: The path of a saved model. In a logic tree file, it is relative to that file. The model is
            pickled by its content, so a worker need not see the file.
        without: Optional inputs of the model that are left unknown, such as ["z1pt0"]. OpenQuake is asked for all the
            other optional inputs that it has.
        region: The attenuation region of ESHM20, from 0 to 5, for all the sites. OpenQuake is then not asked for it.

    Raises:
        ValueError: There is no such model, or OpenQuake cannot represent it.
    """

    # OpenQuake needs these on the class. Each instance replaces them with those of its model.
    DEFINED_FOR_TECTONIC_REGION_TYPE = const.TRT.ACTIVE_SHALLOW_CRUST
    DEFINED_FOR_INTENSITY_MEASURE_COMPONENT = const.IMC.GEOMETRIC_MEAN
    DEFINED_FOR_INTENSITY_MEASURE_TYPES: frozenset[Any] = frozenset()
    DEFINED_FOR_STANDARD_DEVIATION_TYPES = frozenset([const.StdDev.TOTAL])
    REQUIRES_RUPTURE_PARAMETERS: frozenset[str] = frozenset()
    REQUIRES_DISTANCES: frozenset[str] = frozenset()
    REQUIRES_SITES_PARAMETERS: frozenset[str] = frozenset()

    def __init__(
        self,
        *,
        model: Optional[str] = None,
        model_file: Union[str, "os.PathLike[str]", None] = None,
        without: Iterable[str] = (),
        region: Optional[int] = None,
    ) -> None:
        super().__init__()
        path = None if model_file is None else os.fspath(model_file)
        left_out = [without] if isinstance(without, str) else list(without)
        self._model = _find_model(model, path)
        _require_representable(self._model)
        self._fixed_inputs = _fix_region(self._model, region, left_out)
        self._inputs = _choose_inputs(self._model, [*left_out, *self._fixed_inputs])
        for name in sorted(self._inputs.intersection(_WAYS_ON)):
            logging.info("%s takes %s from the site model. If it has none, %s.", self._model.id, name, _WAYS_ON[name])

        self.DEFINED_FOR_TECTONIC_REGION_TYPE = _TECTONIC_REGIONS[self._model.tectonic_setting]
        self.DEFINED_FOR_INTENSITY_MEASURE_COMPONENT = _COMPONENTS[self._model.component]
        self.DEFINED_FOR_INTENSITY_MEASURE_TYPES = frozenset(map(_measure_type, self._model.measures))
        self.DEFINED_FOR_STANDARD_DEVIATION_TYPES = frozenset(_SIGMAS[name] for name in self._model.sigmas)
        self.REQUIRES_RUPTURE_PARAMETERS = self._inputs & _RUPTURE_INPUTS
        self.REQUIRES_DISTANCES = self._inputs & _DISTANCE_INPUTS
        self.REQUIRES_SITES_PARAMETERS = self._inputs & _SITE_INPUTS

        # OpenQuake compares GSIMs by this text. Without it, all instances that are made in code would count as one.
        settings = {"model": model, "model_file": path, "without": left_out or None, "region": region}
        self._toml = _as_toml(type(self).__name__, **settings)

    def compute(
        self,
        ctx: np.recarray,  # type: ignore[type-arg]
        imts: Sequence[Any],
        mean: Floats,
        sig: Floats,
        tau: Floats,
        phi: Floats,
    ) -> None:
        """Fills OpenQuake's arrays, which are indexed [measure, row]. An absent tau or phi is left as it is."""
        measures = [_measure_name(self._model, measure) for measure in imts]

        # The context also holds the inputs of the other GSIMs of the tree, which must not change our result.
        inputs = {name: _read_input(self._model, ctx, name) for name in self._inputs}
        if "backarc" in inputs:
            inputs["backarc"] = _settle_backarc(self._model, inputs["backarc"], inputs.get("xvf", np.nan))

        result = predict(self._model, measures, **inputs, **self._fixed_inputs)

        mean[:] = result.ln_median
        sig[:] = result.sigma
        if result.tau is not None:
            tau[:] = result.tau
            phi[:] = result.phi


def _find_model(model_id: Optional[str], path: Optional[str]) -> Model:
    if path is not None and model_id is None:
        return _catalog.model(Path(path))

    # OpenQuake finds and stores a file only if the name of its setting ends in "_file".
    if path is not None or not isinstance(model_id, str) or _catalog.is_saved_model(model_id):
        raise ValueError('Give either an id, as in model = "BA08-TR", or a path, as in model_file = "adjusted.json".')

    return _catalog.model(model_id)


def _require_representable(model: Model) -> None:
    if not model.sigmas:
        raise ValueError(f"OpenQuake cannot use {model.id}, because it has no standard deviation.")
    if model.distribution != "LogNormal":
        raise ValueError(f"OpenQuake cannot use {model.id}, because its scatter is not log-normal.")


def _fix_region(model: Model, region: Optional[int], left_out: Sequence[str]) -> dict[str, Any]:
    if region is None:
        return {}
    if "region" in left_out:
        raise ValueError('Give either region or without = ["region"], not both.')
    if type(region) is not int or region not in _REGIONS:
        raise ValueError(f"region = {region!r} is not an attenuation region of ESHM20, a whole number from 0 to 5.")

    return {"region": region}


def _choose_inputs(model: Model, left_out: Sequence[str]) -> frozenset[str]:
    for name in left_out:
        if name not in model.optional_inputs:
            optional = ", ".join(model.optional_inputs) or "none"
            raise ValueError(f"{name!r} is not an optional input of {model.id}, which has {optional}.")

    optional_inputs = _SUPPLIED_INPUTS.intersection(model.optional_inputs).difference(left_out)
    return optional_inputs.union(model.required_inputs)


def _measure_type(measure: str) -> Any:
    """OpenQuake's function for a kind of measure, such as imt.SA for "SA(0.2)"."""
    kind = measure.partition("(")[0]
    return getattr(imt, kind)


def _as_toml(table: str, **settings: object) -> str:
    # JSON writes a text, and a list of texts, as TOML does.
    given = {key: value for key, value in settings.items() if value is not None}
    lines = [f"{key} = {json.dumps(value, ensure_ascii=False)}" for key, value in given.items()]
    return "\n".join([f"[{table}]", *lines])


def _measure_name(model: Model, measure: Any) -> str:
    # OpenQuake's name for a measure does not show its damping.
    if measure.damping != _DAMPING_PERCENT:
        raise ValueError(f"{model.id} is for {_DAMPING_PERCENT}% damping, not {measure.damping}%.")

    return str(measure.string)


def _settle_backarc(model: Model, backarc: Any, xvf: Any) -> Any:
    """The models know only two sides of the arc. The flag is not used at a site whose xvf is known."""
    is_along_arc = backarc == _ALONG_ARC
    if np.any(is_along_arc & np.isnan(xvf)):
        raise ValueError(
            f"{model.id} knows only the forearc and the backarc, but a site has backarc = 2 (along the arc). "
            "Write 0 or 1 in the site model. OpenQuake's own BC Hydro model takes 2 for 1."
        )

    return np.where(is_along_arc, 0, backarc)


def _read_input(model: Model, ctx: Any, name: str) -> Any:
    values = getattr(ctx, name)
    if name not in _BASIN_DEPTHS:
        return values

    is_unknown = np.isnan(values) | (values == _UNKNOWN_DEPTH)
    if name in model.required_inputs and is_unknown.any():
        unit = _catalog.inputs()[name]
        raise ValueError(f"{model.id} needs {name} ({unit}) at every site, but it is -999 or NaN. It is not estimated.")

    return np.where(is_unknown, np.nan, values)
