"""Ground motion prediction equations.

    result = groundmotion.predict("BA08-TR", ["PGA", "SA(1)"], mag=7.1, rake=180, rjb=[5, 20, 80], vs30=270)
    result.median[1, 0]  # SA(1) at 5 km, in g

`models()` lists the models, and `inputs()` lists the keywords with their units.
"""

from . import _library
from ._catalog import Model, inputs, model, models
from ._predictor import Predictor, predict
from ._results import Notice, Result

__all__ = ["Model", "Notice", "Predictor", "Result", "inputs", "model", "models", "predict"]
__version__ = _library.version()
