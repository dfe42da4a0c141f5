"""The base class, with the rules that OpenQuake sets for a subclass."""

from inspect import isfunction

import numpy as np

from ..const import StdDev

registry = {}

DECLARATIONS = [
    "DEFINED_FOR_INTENSITY_MEASURE_COMPONENT",
    "DEFINED_FOR_INTENSITY_MEASURE_TYPES",
    "DEFINED_FOR_STANDARD_DEVIATION_TYPES",
    "DEFINED_FOR_TECTONIC_REGION_TYPE",
    "REQUIRES_DISTANCES",
    "REQUIRES_RUPTURE_PARAMETERS",
    "REQUIRES_SITES_PARAMETERS",
]


class GMPE:
    _toml = ""

    def __init_subclass__(cls):
        methods = {name for name, member in vars(cls).items() if isfunction(member) and not name.startswith("__")}
        assert methods == {"compute"}, "A GSIM may have no methods of its own."
        assert cls.compute.__annotations__["ctx"] is np.recarray
        assert all(name in vars(cls) for name in DECLARATIONS)
        assert StdDev.TOTAL in cls.DEFINED_FOR_STANDARD_DEVIATION_TYPES
        registry[cls.__name__] = cls

    def __repr__(self):
        return self._toml or f"[{type(self).__name__}]"

    def __eq__(self, other):
        return repr(self) == repr(other)

    def __hash__(self):
        return hash(repr(self))
